//! The k-core decomposition (Seidman 1983), by peeling level after level.

use crate::graph::{AdjacencyView, look_ahead};
use crate::runtime::prefetch::{CACHED_VERTICES, prefetch};
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result, VertexId};
use std::ops::Sub;

/// Finds for each vertex the largest `k` such that it lies in a subgraph where all degrees are `k`
/// or more, in O(n + m) time.
pub fn coreness(graph: &Graph, mode: Mode, job: &Job) -> Result<Vec<u32>> {
    Ok(peel(graph, mode, job)?.cores)
}

/// The coreness of each vertex, and a degeneracy order.
pub(crate) struct Peeling {
    pub cores: Vec<u32>,
    /// No vertex has more later neighbours than its coreness.
    pub order: Vec<VertexId>,
}

/// Removes the vertices of least degree again and again, in O(n + m) time.
pub(crate) fn peel(graph: &Graph, mode: Mode, job: &Job) -> Result<Peeling> {
    let adjacency = graph.adjacency_view(mode.reversed(), job)?;
    let degrees = crate::query::degrees(graph, mode, true, job)?;
    // Degrees are read at random, so the narrower they are the more of them stay in the cache.
    match degrees.iter().max().copied().unwrap_or(0) {
        0..=0xff => peel_by(
            adjacency,
            degrees.into_iter().map(|degree| degree as u8).collect_vec(job)?,
            job,
        ),
        0x100..=0xffff => peel_by(
            adjacency,
            degrees.into_iter().map(|degree| degree as u16).collect_vec(job)?,
            job,
        ),
        _ => peel_by(adjacency, degrees, job),
    }
}

fn peel_by<T>(adjacency: AdjacencyView, mut degrees: Vec<T>, job: &Job) -> Result<Peeling>
where
    T: Copy + Ord + From<bool> + Into<u32> + Sub<Output = T>,
{
    let mut remaining = (0..degrees.len() as u32).collect_vec(job)?;
    let (mut peeled, mut count) = (memory::zeroed(remaining.len() + 1, job)?, 0);
    while let Some(level) = remaining.iter().map(|&vertex| degrees[vertex as usize]).min() {
        job.check()?;
        let mut done = count;
        // To save a branch, each vertex is written, and then overwritten unless it is peeled.
        for &vertex in &remaining {
            peeled[count] = vertex;
            count += usize::from(degrees[vertex as usize] == level);
        }
        // Once all are queued, which in the last level is early, their arcs change nothing.
        while done < count && count < degrees.len() {
            job.check_at(done)?;
            look_ahead(adjacency.indexes(), &peeled[done..count]);
            for index in adjacency.indexes() {
                if done + 2 < count && size_of_val(&*degrees) > 4 * CACHED_VERTICES {
                    let soon = index.neighbors(peeled[done + 2]);
                    soon.iter().for_each(|&other| prefetch(&degrees, other as usize));
                }
                for &other in index.neighbors(peeled[done]) {
                    let degree = degrees[other as usize];
                    degrees[other as usize] = degree - T::from(degree > level);
                    peeled[count] = other;
                    count += usize::from(degree.into() == level.into() + 1);
                }
            }
            done += 1;
        }
        let mut kept = 0;
        for place in 0..remaining.len() {
            remaining[kept] = remaining[place];
            kept += usize::from(degrees[remaining[place] as usize] > level);
        }
        remaining.truncate(kept);
    }
    peeled.truncate(count);
    Ok(Peeling { cores: degrees.into_iter().map(T::into).collect_vec(job)?, order: peeled })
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
                coreness(&edges.into_graph().unwrap(), Mode::All, &Job::default()),
                Ok(vec![copies, copies, 1])
            );
        }
    }

    #[test]
    fn agrees_with_deleting_until_nothing_changes() {
        for (graph, mode) in small_graphs().zip(MODES.into_iter().cycle()) {
            let (arcs, found) =
                (arcs_of(&graph, mode), coreness(&graph, mode, &Job::default()).unwrap());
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
