//! Strongly connected components, numbered so that every edge leads to the same or a later one.
//!
//! Tarjan's (1972) search, with an explicit stack and the single array of Pearce (2016).

use super::Components;
use super::giant::{Giant, likely_giant};
use crate::runtime::prefetch::{AHEAD, prefetch};
use crate::runtime::prelude::*;
use crate::{Csr, Graph, Job, Mode, Result, VertexId};

const UNSEEN: u32 = 0;
/// The fewest edges for which the giant component is found by sweeps. Smaller graphs fit the cache.
const GIANT_FROM: usize = 1 << 14;

struct Frame<'a> {
    vertex: VertexId,
    /// When the vertex was entered.
    stamp: u32,
    unexplored: std::slice::Iter<'a, VertexId>,
}

/// Finds the strongly connected components, in O(n + m) time.
pub fn strong_components(graph: &Graph, job: &Job) -> Result<Components> {
    let index = graph.adjacency(Mode::Out, job)?;
    let is_dense = graph.edge_count() >= GIANT_FROM.max(2 * graph.vertex_count());
    let giant = if is_dense { likely_giant(&index, job)? } else { None };
    components_around(&index, giant, job)
}

/// Finds the components by depth-first search, except for `giant`, which is known.
fn components_around(index: &Csr, giant: Option<Giant>, job: &Job) -> Result<Components> {
    let low = memory::filled(UNSEEN, index.vertex_count(), job)?;
    let mut search = Search { index, low, sizes: Vec::new(), clock: 0 };
    if let Some(Giant { members, non_ancestors }) = giant {
        search.close_all_from(non_ancestors.into_iter(), job)?;
        close(&members, &mut search.low, &mut search.sizes, job)?;
    }
    search.close_all_from(0..index.vertex_count() as u32, job)?;
    let Search { mut low, mut sizes, .. } = search;
    sizes.reverse();
    low.iter_mut().for_each(|label| *label = sizes.len() as u32 - 1 - !*label);
    Ok(Components { membership: low, sizes })
}

struct Search<'a> {
    index: &'a Csr,
    /// The lowest stamp that an open vertex reaches; for a closed one, its component counted
    /// down from the top, which is above every stamp.
    low: Vec<u32>,
    sizes: Vec<u32>,
    clock: u32,
}

impl Search<'_> {
    /// Gives a component to every vertex that the roots reach.
    fn close_all_from(&mut self, roots: impl Iterator<Item = VertexId>, job: &Job) -> Result<()> {
        let (index, low) = (self.index, &mut self.low[..]);
        let (mut path, mut open, mut step) = (Vec::<Frame>::new(), Vec::new(), 0);
        for root in roots {
            for &next in index.all_neighbors()[index.range(root).end..].iter().skip(AHEAD).take(2) {
                prefetch(low, next as usize);
                index.prefetch_range(next);
            }
            let mut entering = (low[root as usize] == UNSEEN).then_some(root);
            loop {
                if let Some(vertex) = entering.take() {
                    self.clock += 1;
                    low[vertex as usize] = self.clock;
                    open.try_push(vertex, job)?;
                    let unexplored = index.neighbors(vertex).iter();
                    for &next in unexplored.clone().skip(1).take(AHEAD) {
                        prefetch(low, next as usize);
                        index.prefetch_range(next);
                    }
                    path.try_push(Frame { vertex, stamp: self.clock, unexplored }, job)?;
                }
                let Some(frame) = path.last_mut() else { break };
                job.check_at(step)?;
                step += 1;
                let mut lowest = low[frame.vertex as usize];
                entering = frame.unexplored.by_ref().copied().find(|&next| {
                    index.prefetch_range(next);
                    let reached = low[next as usize];
                    lowest = lowest.min(reached.wrapping_sub(1).saturating_add(1));
                    reached == UNSEEN
                });
                low[frame.vertex as usize] = lowest;
                if entering.is_some() {
                    continue;
                }
                let Frame { vertex, stamp, .. } = path.pop().expect("the frame was just read");
                if lowest == stamp {
                    let start = open.iter().rposition(|&v| v == vertex).expect("it is open");
                    close(&open[start..], low, &mut self.sizes, job)?;
                    open.truncate(start);
                } else if let Some(parent) = path.last() {
                    low[parent.vertex as usize] = low[parent.vertex as usize].min(lowest);
                }
            }
        }
        Ok(())
    }
}

/// Records the members as the next component.
#[inline]
fn close(members: &[VertexId], low: &mut [u32], sizes: &mut Vec<u32>, job: &Job) -> Result<()> {
    members.iter().for_each(|&member| low[member as usize] = !(sizes.len() as u32));
    sizes.try_push(members.len() as u32, job)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::make::{Orientation, ring};
    use crate::testing::{floyd_warshall, random_graph, small_graphs};

    #[test]
    fn joins_exactly_the_vertices_that_reach_each_other() {
        let both_ways =
            [false, true].map(|helped| small_graphs().map(move |graph| (graph, helped)));
        for (graph, is_helped) in both_ways.into_iter().flatten() {
            let index = graph.adjacency(Mode::Out, &Job::default()).unwrap();
            let giant = likely_giant(&index, &Job::default()).unwrap().filter(|_| is_helped);
            let Components { membership, sizes } =
                components_around(&index, giant, &Job::default()).unwrap();
            let distance = floyd_warshall(&graph, Mode::Out, None);
            for a in 0..graph.vertex_count() {
                let mutual = |&b: &usize| (distance[a][b] + distance[b][a]).is_finite();
                let expected: Vec<_> = (0..graph.vertex_count()).filter(mutual).collect();
                assert!(expected.iter().all(|&b| membership[a] == membership[b]));
                assert_eq!(sizes[membership[a] as usize] as usize, expected.len());
            }
            assert!(graph.edges().all(|(a, b)| membership[a as usize] <= membership[b as usize]));
        }
    }

    #[test]
    fn a_long_cycle_does_not_overflow_the_stack() {
        let cycle =
            ring(1_000_000, Orientation::Out, true, &Job::default()).unwrap().into_graph().unwrap();
        assert_eq!(strong_components(&cycle, &Job::default()).unwrap().sizes, [1_000_000]);
    }

    #[test]
    fn a_giant_component_found_by_sweeps_is_the_one_that_the_search_finds() {
        let graph = random_graph(10_000, 25_000, true, 3);
        let index = graph.adjacency(Mode::Out, &Job::default()).unwrap();
        assert!(
            likely_giant(&index, &Job::default())
                .unwrap()
                .is_some_and(|giant| giant.members.len() > 5000)
        );
        let swept = strong_components(&graph, &Job::default()).unwrap().membership;
        let searched = components_around(&index, None, &Job::default()).unwrap().membership;
        for (a, b) in graph.edges().map(|(a, b)| (a as usize, b as usize)) {
            assert!(swept[a] <= swept[b]);
            assert_eq!(swept[a] == swept[b], searched[a] == searched[b]);
        }
        assert_eq!(swept.iter().max(), searched.iter().max());
    }
}
