//! Minimal (s,t)-separators (Berry, Bordat and Cogis 2000).

use crate::collections::Lists;
use crate::connectivity::weak_components;
use crate::graph::sorted_set;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result, VertexId};
use rustc_hash::FxHashSet;

/// Whether a set of vertices is a separator, and a minimal one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Separation {
    /// Whether two other vertices are joined only through the set.
    pub separates: bool,
    /// Whether that is so, and for no subset.
    pub is_minimal: bool,
}

/// Tests whether a set of vertices is a separator, in O(n + m log n) time.
///
/// # Panics
/// If a member is not a vertex.
pub fn separation(graph: &Graph, set: &[VertexId], job: &Job) -> Result<Separation> {
    let (whole, neighbors) =
        (weak_components(graph, job)?, graph.simple_neighbors(Mode::All, job)?);
    let set = sorted_set(set, job)?;
    let (mut counts, mut are_full) = (memory::zeroed::<u32>(whole.sizes.len(), job)?, true);
    BorderSearch::new(&neighbors, job)?.each_border(&set, |border| {
        counts[whole.membership[border[0] as usize] as usize] += 1;
        are_full &= border.len() == set.len();
        Ok(())
    })?;
    let separates = counts.iter().any(|&count| count > 1);
    Ok(Separation { separates, is_minimal: separates && are_full })
}

/// Lists up to `limit` sets that are a minimal separator of some two vertices. Each vertex of the
/// graph, and each member of each separator, costs a search of O(n + m log n) time.
///
/// Removing a vertex and its neighbours leaves components whose borders are such separators;
/// removing a separator and the neighbours of one of its members gives the next ones.
pub fn minimal_separators(graph: &Graph, limit: usize, job: &Job) -> Result<Lists> {
    let (neighbors, mut found) = (graph.simple_neighbors(Mode::All, job)?, Lists::default());
    let (mut search, mut seen) =
        (BorderSearch::new(&neighbors, job)?, FxHashSet::<Vec<_>>::default());
    let (mut vertices, mut done) = (graph.vertices(), 0);
    let mut removed = Vec::new();
    while found.len() < limit {
        let set = match vertices.next() {
            Some(vertex) => vec![vertex],
            None if done == found.len() => break,
            None => {
                done += 1;
                memory::copied(found.get(done - 1), job)?
            }
        };
        for &member in &set {
            job.check()?;
            removed.clear();
            removed.try_extend_from_slice(&set, job)?;
            removed.try_extend_from_slice(neighbors.get(member as usize), job)?;
            search.each_border(&removed, |border| {
                if found.len() < limit && !seen.contains(border) {
                    found.push(border, job)?;
                    memory::reserve(&mut seen, 1, job)?;
                    seen.insert(memory::copied(border, job)?);
                }
                Ok(())
            })?;
        }
    }
    Ok(found)
}

/// Searches the components that are left when vertices are removed.
struct BorderSearch<'a> {
    neighbors: &'a Lists,
    is_removed: Vec<bool>,
    /// The last component to have reached each vertex. They are numbered on from call to call.
    reached_by: Vec<usize>,
    component: usize,
    pending: Vec<VertexId>,
    border: Vec<VertexId>,
    meter: WorkMeter,
    job: &'a Job,
}

impl<'a> BorderSearch<'a> {
    fn new(neighbors: &'a Lists, job: &'a Job) -> Result<Self> {
        let n = neighbors.len();
        Ok(Self {
            neighbors,
            is_removed: memory::zeroed(n, job)?,
            reached_by: memory::zeroed(n, job)?,
            component: 0,
            pending: memory::with_capacity(n, job)?,
            border: memory::with_capacity(n, job)?,
            meter: WorkMeter::default(),
            job,
        })
    }

    /// Visits the border of each component that has one: the removed vertices next to it, in order.
    fn each_border(
        &mut self,
        removed: &[VertexId],
        mut visit: impl FnMut(&[VertexId]) -> Result<()>,
    ) -> Result<()> {
        let Self { neighbors, is_removed, reached_by, component, pending, border, meter, job } =
            self;
        removed.iter().for_each(|&vertex| is_removed[vertex as usize] = true);
        let earlier = *component;
        for &start in removed.iter().flat_map(|&vertex| neighbors.get(vertex as usize)) {
            if is_removed[start as usize] || reached_by[start as usize] > earlier {
                continue;
            }
            *component += 1;
            reached_by[start as usize] = *component;
            pending.push(start);
            border.clear();
            while let Some(vertex) = pending.pop() {
                let others = neighbors.get(vertex as usize);
                meter.add(others.len(), job)?;
                for &other in others {
                    if std::mem::replace(&mut reached_by[other as usize], *component) != *component
                    {
                        if is_removed[other as usize] { &mut *border } else { &mut *pending }
                            .push(other);
                    }
                }
            }
            border.try_sort(job)?;
            visit(border)?;
        }
        removed.iter().for_each(|&vertex| is_removed[vertex as usize] = false);
        Ok(())
    }
}
