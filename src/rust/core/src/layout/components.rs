//! Laying out components one by one.

use super::packing::pack;
use super::{Layout, Point, WeightedGraph};
use crate::collections::Lists;
use crate::connectivity::weak_components;
use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};
use rayon::prelude::*;

/// Runs `work` on each component, which it gets with the ids of its vertices in the whole.
pub fn map_components<T: Send>(
    weighted: &WeightedGraph,
    job: &Job,
    work: impl Fn(&WeightedGraph, &[VertexId]) -> Result<T> + Sync,
) -> Result<(Lists, Vec<T>)> {
    let found = weak_components(weighted.graph(), job)?;
    let members = Lists::group(&found.membership, found.sizes.len(), job)?;
    if members.len() == 1 {
        let whole = work(weighted, members.get(0))?;
        return Ok((members, vec![whole]));
    }
    let mut local = memory::zeroed::<u32>(weighted.vertex_count(), job)?;
    members.iter().flat_map(|ids| ids.iter().zip(0..)).for_each(|(&v, i)| local[v as usize] = i);
    let isolate = WeightedGraph::new(1, std::iter::empty(), job, f64::min)?;
    let results = (0..members.len()).into_par_iter().map(|component| {
        job.check()?;
        let (ids, local) = (members.get(component), &local);
        if ids.len() == 1 {
            return work(&isolate, ids);
        }
        let own = ids.iter().flat_map(|&a| {
            let later = weighted.arcs(a as usize).iter().filter(move |arc| arc.0 > a);
            later.map(move |&(b, weight)| (local[a as usize], local[b as usize], weight))
        });
        work(&WeightedGraph::new(ids.len(), own, job, f64::min)?, ids)
    });
    let results = results.try_collect_vec(job)?;
    Ok((members, results))
}

/// Runs `lay_out` on each component of two or more vertices, and packs all components together.
pub fn by_components<const D: usize>(
    weighted: &WeightedGraph,
    job: &Job,
    lay_out: impl Fn(&WeightedGraph, &[VertexId]) -> Result<Layout<D>> + Sync,
) -> Result<Layout<D>> {
    let (members, layouts) = map_components(weighted, job, |component, ids| {
        let points = if ids.len() == 1 {
            memory::filled(Point::ZERO, 1, job)?
        } else {
            lay_out(component, ids)?
        };
        Ok((component.mean_drawn_length(&points), points))
    })?;
    let gap =
        layouts.iter().max_by_key(|(_, points)| points.len()).map_or(1.0, |&(length, _)| length);
    let mut layouts = layouts.into_iter().map(|(_, points)| points).collect_vec(job)?;
    if layouts.len() > 1 {
        pack(&mut layouts, gap, job)?;
    }
    let mut points = memory::filled(Point::ZERO, weighted.vertex_count(), job)?;
    for (&vertex, point) in members.items_from(0).iter().zip(layouts.into_iter().flatten()) {
        points[vertex as usize] = point;
    }
    Ok(points)
}
