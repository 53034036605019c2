//! Cohesive blocks (Moody and White 2003): for each k, the maximal sets of vertices that stay
//! connected when fewer than k are removed.
//!
//! Such a set lies in the k-core, and on one side of any smaller separator, with the separator
//! counted on both. Trimming and splitting in turn leaves exactly the sets (Wen and others 2019).

use super::connectivity::{each_short_fan, vertex_connectivity};
use crate::collections::Lists;
use crate::connectivity::{blocks, weak_components};
use crate::measures::coreness;
use crate::transform::{collapse_directions, induced, simplify};
use crate::{Graph, Job, Mode, NONE, Result, VertexId};

/// The whole graph comes first, and then one generation after another.
#[derive(Debug, Default)]
pub struct CohesiveBlocks {
    pub members: Lists,
    pub cohesion: Vec<u32>,
    pub parents: Vec<u32>,
}

/// A subgraph, and the ids that its vertices have in the whole.
struct Part {
    graph: Graph,
    ids: Vec<VertexId>,
}

impl Part {
    fn within(&self, vertices: &[VertexId]) -> Result<Self> {
        let mut vertices = vertices.to_vec();
        vertices.sort_unstable();
        let ids = vertices.iter().map(|&vertex| self.ids[vertex as usize]).collect();
        Ok(Self { graph: induced(&self.graph, &vertices)?.edges.into_graph()?, ids })
    }

    /// Smaller sets that together hold every `k`-connected one, unless this is one itself.
    fn split(&self, k: usize, job: &Job) -> Result<Option<Lists>> {
        let (graph, mut sets) = (&self.graph, Lists::default());
        let cores = coreness(graph, Mode::All)?;
        let core: Vec<_> = graph.vertices().filter(|&v| cores[v as usize] as usize >= k).collect();
        if core.len() < graph.vertex_count() {
            return sets.push(&core).map(|()| Some(sets));
        }
        let pieces = match k {
            1 => weak_components(graph).and_then(|c| Lists::group(&c.membership, c.sizes.len()))?,
            _ => blocks(graph)?.vertices,
        };
        if pieces.len() > 1 || k <= 2 {
            return Ok((pieces.len() > 1).then_some(pieces));
        }
        each_short_fan([&graph.simple_neighbors(Mode::All)?; 2], k, job, |fan, _| {
            let mut is_far = vec![true; graph.vertex_count()];
            fan.near_side().iter().for_each(|&vertex| is_far[vertex as usize] = false);
            sets.push(&[fan.near_side(), &fan.separator()].concat())?;
            sets.push_from(graph.vertices().filter(|&vertex| is_far[vertex as usize]))?;
            Ok(0)
        })?;
        Ok((!sets.is_empty()).then_some(sets))
    }

    fn connected_sets(self, k: usize, job: &Job) -> Result<Vec<Self>> {
        let (mut pending, mut found) = (vec![self], Vec::new());
        while let Some(part) = pending.pop() {
            job.check()?;
            let Some(sets) = part.split(k, job)? else {
                found.push(part);
                continue;
            };
            for set in sets.iter().filter(|set| set.len() > k) {
                pending.push(part.within(set)?);
            }
        }
        found.sort_by(|a, b| a.ids.cmp(&b.ids));
        Ok(found)
    }
}

/// The hierarchy of cohesive blocks.
pub fn cohesive_blocks(graph: &Graph, job: &Job) -> Result<CohesiveBlocks> {
    let undirected = collapse_directions(graph)?.edges.into_graph()?;
    let graph = simplify(&undirected, false)?.edges.into_graph()?;
    let whole = Part { ids: graph.vertices().collect(), graph };
    let mut found = CohesiveBlocks::default();
    let mut pending = std::collections::VecDeque::from([(whole, NONE)]);
    while let Some((part, parent)) = pending.pop_front() {
        let (block, cohesion) =
            (found.parents.len() as u32, vertex_connectivity(&part.graph, job)?);
        found.members.push(&part.ids)?;
        found.cohesion.push(cohesion as u32);
        found.parents.push(parent);
        if !part.ids.is_empty() {
            let children = part.connected_sets(cohesion + 1, job)?;
            pending.extend(children.into_iter().map(|child| (child, block)));
        }
    }
    Ok(found)
}
