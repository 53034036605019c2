//! Turns each point's list of neighbours into edges.

use super::cloud::Cloud;
use super::search::{Group, Neighbor};
use crate::collections::bits;
use crate::runtime::prelude::*;
use crate::runtime::workspace::map_with_workspace;
use crate::{EdgeList, Job, NONE, Result};
use rayon::prelude::*;

/// Which neighbours are joined.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Joining {
    /// An arc from each point to each of its neighbours.
    Directed,
    /// An edge where either is the other's neighbour.
    Union,
    /// An edge where each is the other's neighbour.
    Mutual,
    /// The edges of `Union`, with the Jaccard index of the two neighbourhoods.
    Shared,
}

/// Edges in order of the point that found them, and then nearest first.
#[derive(Debug, Clone, PartialEq)]
pub struct PointGraph {
    pub edges: EdgeList,
    pub distances: Vec<f64>,
    /// For [`Joining::Shared`]. A neighbourhood includes its own point here, so none is zero.
    pub jaccard: Option<Vec<f64>>,
}

pub fn join(cloud: &Cloud, groups: &[Group], joining: Joining, job: &Job) -> Result<PointGraph> {
    let n = cloud.len();
    let mut lists: Vec<&[Neighbor]> = memory::filled(&[][..], n, job)?;
    for (&row, neighbors) in groups.iter().flat_map(|group| group.rows.iter().zip(&group.neighbors))
    {
        lists[row as usize] = neighbors;
    }
    // Group by group, since the lists that a group reads then stay in the cache.
    job.begin(groups.len());
    let new_set = || memory::zeroed::<u64>(n.div_ceil(64), job);
    let overlaps = map_with_workspace(groups.par_iter(), job, new_set, |set, group| {
        let mut found = memory::with_capacity(group.neighbors.iter().map(Vec::len).sum(), job)?;
        for &row in &group.rows {
            job.check()?;
            add_overlaps(row, &lists, joining, set, &mut found);
        }
        job.advance(1).map(|()| found)
    })?;
    let mut overlaps_of: Vec<&[u32]> = memory::filled(&[][..], n, job)?;
    for (group, mut rest) in groups.iter().zip(overlaps.iter().map(Vec::as_slice)) {
        for &row in &group.rows {
            (overlaps_of[row as usize], rest) = rest.split_at(lists[row as usize].len());
        }
    }

    let count = overlaps.iter().flatten().filter(|&&overlap| overlap != NONE).count();
    let mut graph = PointGraph {
        edges: EdgeList::sized(n as f64, count as f64, joining == Joining::Directed, job)?,
        distances: memory::with_capacity(count, job)?,
        jaccard: (joining == Joining::Shared)
            .then(|| memory::with_capacity(count, job))
            .transpose()?,
    };
    let mut meter = WorkMeter::default();
    for (row, (list, overlaps)) in (0..).zip(lists.iter().zip(overlaps_of)) {
        meter.add(list.len(), job)?;
        for (&(cost, other), &overlap) in list.iter().zip(overlaps).filter(|pair| *pair.1 != NONE) {
            graph.edges.push(row, other);
            graph.distances.push(cloud.distance_of(f64::from_bits(cost)));
            if let Some(jaccard) = &mut graph.jaccard {
                let sizes = list.len() + lists[other as usize].len() + 2;
                jaccard.push(f64::from(overlap) / (sizes - overlap as usize) as f64);
            }
        }
    }
    Ok(graph)
}

/// Adds for each neighbour of `row` [`NONE`] if it gives no edge from here, and else the number of
/// points that their neighbourhoods share, if that is wanted. `set` is empty before and after.
fn add_overlaps(
    row: u32,
    lists: &[&[Neighbor]],
    joining: Joining,
    set: &mut [u64],
    found: &mut Vec<u32>,
) {
    let neighborhood = |row: u32| lists[row as usize].iter().map(|it| it.1).chain([row]);
    neighborhood(row).for_each(|member| bits::insert(set, member));
    found.extend(lists[row as usize].iter().map(|&(cost, other)| {
        let is_mutual = || lists[other as usize].binary_search(&(cost, row)).is_ok();
        match joining {
            Joining::Mutual if other < row || !is_mutual() => NONE,
            Joining::Union | Joining::Shared if other < row && is_mutual() => NONE,
            Joining::Shared => neighborhood(other).filter(|&it| bits::has(set, it)).count() as u32,
            _ => 0,
        }
    }));
    neighborhood(row).for_each(|member| bits::remove(set, member));
}
