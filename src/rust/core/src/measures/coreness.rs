//! The k-core decomposition (Seidman 1983), by peeling level after level.

use crate::graph::{AdjacencyView, look_ahead};
use crate::runtime::prefetch::{CACHED_VERTICES, prefetch};
use crate::{Graph, Mode, Result, VertexId};
use std::ops::Sub;

/// By vertex, the largest `k` such that it lies in a subgraph where all degrees are `k` or more.
pub fn coreness(graph: &Graph, mode: Mode) -> Result<Vec<u32>> {
    Ok(peel(graph, mode)?.cores)
}

pub(crate) struct Peeling {
    pub cores: Vec<u32>,
    /// No vertex has more later neighbours than its coreness.
    pub order: Vec<VertexId>,
}

pub(crate) fn peel(graph: &Graph, mode: Mode) -> Result<Peeling> {
    let adjacency = graph.adjacency_view(mode.reversed())?;
    let degrees = crate::query::degrees(graph, mode, true)?;
    // Degrees are read at random, so the narrower they are the more of them stay in the cache.
    Ok(match degrees.iter().max().copied().unwrap_or(0) {
        0..=0xff => peel_by(adjacency, degrees.into_iter().map(|degree| degree as u8).collect()),
        0x100..=0xffff => {
            peel_by(adjacency, degrees.into_iter().map(|degree| degree as u16).collect())
        }
        _ => peel_by(adjacency, degrees),
    })
}

fn peel_by<T>(adjacency: AdjacencyView, mut degrees: Vec<T>) -> Peeling
where
    T: Copy + Ord + From<bool> + Into<u32> + Sub<Output = T>,
{
    let mut remaining: Vec<_> = (0..degrees.len() as u32).collect();
    let (mut peeled, mut count) = (vec![0; remaining.len() + 1], 0);
    while let Some(level) = remaining.iter().map(|&vertex| degrees[vertex as usize]).min() {
        let mut done = count;
        // Each vertex is written down, and kept only if it is due: no branch.
        for &vertex in &remaining {
            peeled[count] = vertex;
            count += usize::from(degrees[vertex as usize] == level);
        }
        // Once all are due, which in the last level is early, their arcs change nothing.
        while done < count && count < degrees.len() {
            look_ahead(adjacency.indexes(), &peeled[done..count]);
            for index in adjacency.indexes() {
                if done + 2 < count && size_of_val(&*degrees) > 4 * CACHED_VERTICES {
                    let soon = index.neighbors(peeled[done + 2]);
                    soon.iter().for_each(|&other| prefetch(&degrees, other as usize));
                }
                for &other in index.neighbors(peeled[done]) {
                    let degree = degrees[other as usize];
                    degrees[other as usize] = degree - T::from(degree > level);
                    if degree.into() == level.into() + 1 {
                        peeled[count] = other;
                        count += 1;
                    }
                }
            }
            done += 1;
        }
        remaining.retain(|&vertex| degrees[vertex as usize] > level);
    }
    peeled.truncate(count);
    Peeling { cores: degrees.into_iter().map(T::into).collect(), order: peeled }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn degrees_of_every_width_are_kept_whole() {
        for copies in [254, 255, 256, 65_534, 65_535, 65_536] {
            let mut edges = crate::EdgeList::new(3, false);
            edges.extend(std::iter::repeat_n((0, 1), copies as usize).chain([(1, 2)]));
            assert_eq!(
                coreness(&edges.into_graph().unwrap(), Mode::All),
                Ok(vec![copies, copies, 1])
            );
        }
    }

    #[test]
    fn agrees_with_deleting_until_nothing_changes() {
        for (graph, mode) in small_graphs().zip(MODES.into_iter().cycle()) {
            let (arcs, found) = (arcs_of(&graph, mode), coreness(&graph, mode).unwrap());
            for k in 0..8 {
                let mut core: Vec<_> = graph.vertices().collect();
                for _ in graph.vertices() {
                    let inside = core.clone();
                    core.retain(|&v| {
                        arcs.iter().filter(|arc| arc.0 == v && inside.contains(&arc.1)).count() >= k
                    });
                }
                assert_eq!(
                    graph
                        .vertices()
                        .filter(|&v| found[v as usize] as usize >= k)
                        .collect::<Vec<_>>(),
                    core
                );
            }
        }
    }
}
