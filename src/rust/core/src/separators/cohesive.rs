//! Cohesive blocks (Moody and White 2003): for each k, the maximal sets of vertices that stay
//! connected when fewer than k are removed.
//!
//! Such a set lies in the k-core, and on one side of any smaller separator, with the separator
//! counted on both. Trimming and splitting in turn leaves exactly the sets (Wen and others 2019).

use crate::collections::Lists;
use crate::connectivity::{blocks, weak_components};
use crate::flow::{each_short_fan, vertex_connectivity};
use crate::measures::coreness;
use crate::runtime::prelude::*;
use crate::transform::{collapse_directions, induced, simplify};
use crate::{Graph, Job, Mode, NONE, Result, VertexId};

/// The tree of cohesive blocks in breadth-first order, so the whole graph comes first.
#[derive(Debug, Default)]
pub struct CohesiveBlocks {
    pub members: Lists,
    /// The vertex connectivity of each block.
    pub cohesion: Vec<u32>,
    /// The block that each lies in; [`NONE`] for the first.
    pub parents: Vec<u32>,
}

/// A subgraph, and the ids that its vertices have in the whole.
struct Subgraph {
    graph: Graph,
    ids: Vec<VertexId>,
}

impl Subgraph {
    fn within(&self, vertices: &[VertexId], job: &Job) -> Result<Self> {
        let mut vertices = memory::copied(vertices, job)?;
        vertices.try_sort(job)?;
        let ids = vertices.iter().map(|&vertex| self.ids[vertex as usize]).collect_vec(job)?;
        Ok(Self { graph: induced(&self.graph, &vertices, job)?.edges.into_graph()?, ids })
    }

    /// Smaller sets that together hold every `k`-connected one, unless this is one itself.
    fn split(&self, k: usize, job: &Job) -> Result<Option<Lists>> {
        let (graph, mut sets) = (&self.graph, Lists::default());
        let cores = coreness(graph, Mode::All, job)?;
        let core: Vec<_> =
            graph.vertices().filter(|&v| cores[v as usize] as usize >= k).collect_vec(job)?;
        if core.len() < graph.vertex_count() {
            return sets.push(&core, job).map(|()| Some(sets));
        }
        let pieces = match k {
            1 => weak_components(graph, job)
                .and_then(|c| Lists::group(&c.membership, c.sizes.len(), job))?,
            _ => blocks(graph, job)?.vertices,
        };
        if pieces.len() > 1 || k <= 2 {
            return Ok((pieces.len() > 1).then_some(pieces));
        }
        each_short_fan([&graph.simple_neighbors(Mode::All, job)?; 2], k, job, |fan, _| {
            let mut is_far = memory::filled(true, graph.vertex_count(), job)?;
            fan.near_side().iter().for_each(|&vertex| is_far[vertex as usize] = false);
            sets.push_from(fan.near_side().iter().copied().chain(fan.separator()?), job)?;
            sets.push_from(graph.vertices().filter(|&vertex| is_far[vertex as usize]), job)?;
            Ok(0)
        })?;
        Ok((!sets.is_empty()).then_some(sets))
    }

    /// The maximal `k`-connected subgraphs.
    fn connected_sets(self, k: usize, job: &Job) -> Result<Vec<Self>> {
        let (mut pending, mut found) = (vec![self], Vec::new());
        while let Some(subgraph) = pending.pop() {
            job.check()?;
            let Some(sets) = subgraph.split(k, job)? else {
                found.try_push(subgraph, job)?;
                continue;
            };
            for set in sets.iter().filter(|set| set.len() > k) {
                job.check()?;
                pending.try_push(subgraph.within(set, job)?, job)?;
            }
        }
        found.try_sort_by(job, |a, b| a.ids.cmp(&b.ids))?;
        Ok(found)
    }
}

/// Finds the hierarchy of cohesive blocks. Each block, and each split on the way to one, costs up
/// to a call of [`vertex_connectivity`] on its subgraph.
pub fn cohesive_blocks(graph: &Graph, job: &Job) -> Result<CohesiveBlocks> {
    let undirected = collapse_directions(graph, job)?.edges.into_graph()?;
    let graph = simplify(&undirected, false, job)?.edges.into_graph()?;
    let whole = Subgraph { ids: graph.vertices().collect_vec(job)?, graph };
    let mut found = CohesiveBlocks::default();
    let mut pending = std::collections::VecDeque::from([(whole, NONE)]);
    while let Some((subgraph, parent)) = pending.pop_front() {
        job.check()?;
        let (block, cohesion) =
            (found.parents.len() as u32, vertex_connectivity(&subgraph.graph, job)?);
        found.members.push(&subgraph.ids, job)?;
        found.cohesion.try_push(cohesion as u32, job)?;
        found.parents.try_push(parent, job)?;
        if !subgraph.ids.is_empty() {
            let children = subgraph.connected_sets(cohesion + 1, job)?;
            memory::reserve(&mut pending, children.len(), job)?;
            pending.extend(children.into_iter().map(|child| (child, block)));
        }
    }
    Ok(found)
}
