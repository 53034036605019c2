//! The k-core decomposition (Seidman 1983), by peeling level after level.

use crate::graph::{AdjacencyView, look_ahead};
use crate::runtime::prefetch::{CACHED_VERTICES, prefetch};
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result, VertexId};
use num_traits::PrimInt;

/// An unsigned integer that is wide enough for a graph's degrees.
trait Degree: PrimInt + From<bool> + Into<u32> {}

impl<T: PrimInt + From<bool> + Into<u32>> Degree for T {}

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

/// Peels level by level. No degree falls below the level, so each ends as the vertex's coreness.
fn peel_by<T: Degree>(adjacency: AdjacencyView, mut degrees: Vec<T>, job: &Job) -> Result<Peeling> {
    let n = degrees.len();
    let mut remaining = (0..n as u32).collect_vec(job)?;
    let (mut peeled, mut count) = (memory::zeroed(n + 1, job)?, 0);
    let mut level = degrees.iter().copied().min().unwrap_or(T::zero());
    while count < n {
        job.check()?;
        let mut done = count;
        count += queue_level(&mut remaining, &degrees, level, &mut peeled[count..]);
        // Once all are queued, which in the last level is early, their arcs change nothing.
        while done < count && count < n {
            job.check_at(done)?;
            look_ahead(adjacency.indexes(), &peeled[done..count]);
            for index in adjacency.indexes() {
                if done + 2 < count && size_of_val(&*degrees) > 4 * CACHED_VERTICES {
                    let soon = index.neighbors(peeled[done + 2]);
                    soon.iter().for_each(|&other| prefetch(&degrees, other as usize));
                }
                let row = index.neighbors(peeled[done]);
                count += lower_degrees(row, &mut degrees, level, &mut peeled[count..]);
            }
            done += 1;
        }
        level = level.saturating_add(T::one());
    }
    peeled.truncate(count);
    Ok(Peeling { cores: degrees.into_iter().map(T::into).collect_vec(job)?, order: peeled })
}

/// Leaves in `remaining` the vertices above the level, writes those at it to `queue`, and returns
/// their number.
#[inline(never)]
fn queue_level<T: Degree>(
    remaining: &mut Vec<VertexId>,
    degrees: &[T],
    level: T,
    queue: &mut [VertexId],
) -> usize {
    let (mut kept, mut queued) = (0, 0);
    let own = &mut remaining[..];
    // To save a branch, each vertex is written, and then overwritten unless it belongs.
    for place in 0..own.len() {
        let vertex = own[place];
        let degree = degrees[vertex as usize];
        (own[kept], queue[queued]) = (vertex, vertex);
        kept += usize::from(degree > level);
        queued += usize::from(degree == level);
    }
    remaining.truncate(kept);
    queued
}

/// Lowers the degree of each vertex in `row`, writes those that fall to the level to `queue`, and
/// returns their number.
#[inline(never)]
fn lower_degrees<T: Degree>(
    row: &[VertexId],
    degrees: &mut [T],
    level: T,
    queue: &mut [VertexId],
) -> usize {
    let mut queued = 0;
    for &other in row {
        let degree = degrees[other as usize];
        degrees[other as usize] = degree - (degree > level).into();
        queue[queued] = other;
        queued += usize::from(degree.into() == level.into() + 1);
    }
    queued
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
