//! The number of steps from one vertex to all others.
//!
//! Direction-optimising search (Beamer, Asanović and Patterson 2012): the frontier pushes to its
//! neighbours until that would read more than for each unreached vertex to look for a reached one.
//! Both run on sets of bits, which stay in the cache, and in parallel once the frontier is large.

use crate::collections::bits;
use crate::graph::{AdjacencyView, look_ahead};
use crate::runtime::parallel::BLOCK;
use crate::runtime::prefetch::CACHED_VERTICES;
use crate::runtime::prelude::*;
use crate::runtime::simd;
use crate::{Csr, Graph, Job, Mode, NONE, Result, VertexId};
use rayon::prelude::*;

/// An unreached vertex takes about as long to pull as pushing along so many arcs does.
const ARCS_PER_PULL: usize = 8;
/// The vertices of the frontier that one thread pushes from at a time.
const VERTICES_PER_TASK: usize = 64;
const FIRST_NEIGHBORS: usize = 4;

/// The number of steps from `source` to each vertex, in O(n + m) time. [`NONE`] marks those that
/// are not reached within `limit` steps.
pub fn hop_counts(
    graph: &Graph,
    source: VertexId,
    mode: Mode,
    limit: u32,
    job: &Job,
) -> Result<Vec<u32>> {
    let (forward, n) = (graph.adjacency_view(mode, job)?, graph.vertex_count());
    // Building a second index would cost more than pulling saves.
    let backward = graph
        .is_indexed(mode.reversed())
        .then(|| graph.adjacency_view(mode.reversed(), job))
        .transpose()?;
    let (mut hops, mut unreached) = (memory::filled(NONE, n, job)?, Vec::new());
    bits::fill(&mut unreached, n, job)?;
    bits::remove(&mut unreached, source);
    hops[source as usize] = 0;
    let (mut frontier, mut next, mut unreached_count) = (vec![source], Vec::new(), n - 1);
    let mut depth = 0;
    while !frontier.is_empty() && unreached_count > 0 && depth < limit {
        depth += 1;
        let arcs: usize = frontier.iter().map(|&vertex| forward.degree(vertex)).sum();
        if arcs > BLOCK || depth % 256 == 0 {
            job.check()?;
        }
        let found = match backward.filter(|_| arcs > ARCS_PER_PULL * unreached_count + n / 64) {
            Some(backward) => Some(pull(backward, &unreached, job)?),
            None if arcs > BLOCK.max(n / 8) => {
                Some(push_in_parallel(forward, &frontier, &unreached, job)?)
            }
            None => None,
        };
        if let Some(found) = found {
            unreached.iter_mut().zip(&found).for_each(|(word, found)| *word &= !found);
            next.clear();
            memory::reserve(&mut next, bits::count(found.iter().copied()), job)?;
            bits::members(found.into_iter()).for_each(|vertex| next.push(vertex));
        } else {
            next.try_resize(arcs.min(n) + 1, 0, job)?;
            let count = push(forward, &frontier, &mut unreached, &mut next);
            next.truncate(count);
        }
        next.iter().for_each(|&vertex| hops[vertex as usize] = depth);
        unreached_count -= next.len();
        std::mem::swap(&mut frontier, &mut next);
    }
    Ok(hops)
}

/// Moves the frontier's neighbours from `unreached` to `next`, and counts them. To save a branch,
/// each neighbour is written, and then overwritten unless it is new.
fn push(
    adjacency: AdjacencyView,
    frontier: &[VertexId],
    unreached: &mut [u64],
    next: &mut [u32],
) -> usize {
    let (mut count, is_cached) = (0, adjacency.vertex_count() < CACHED_VERTICES);
    for &index in adjacency.indexes() {
        for (position, &vertex) in frontier.iter().enumerate() {
            if !is_cached {
                look_ahead(&[index], &frontier[position..]);
            }
            for &neighbor in index.neighbors(vertex) {
                next[count] = neighbor;
                count += usize::from(bits::has(unreached, neighbor));
                bits::remove(unreached, neighbor);
            }
        }
    }
    count
}

/// The set of the frontier's unreached neighbours. Each thread fills a set of its own.
fn push_in_parallel(
    adjacency: AdjacencyView,
    frontier: &[VertexId],
    unreached: &[u64],
    job: &Job,
) -> Result<Vec<u64>> {
    let new_set = || memory::zeroed::<u64>(unreached.len(), job);
    let tasks = frontier.chunks(VERTICES_PER_TASK).collect_vec(job)?;
    let found = tasks.par_iter().enumerate().with_min_len(tasks.len().div_ceil(8)).try_fold(
        Vec::new,
        |mut set, (number, task)| {
            if set.is_empty() {
                set = new_set()?;
            }
            let upcoming = &frontier[number * VERTICES_PER_TASK..];
            for (position, &vertex) in task.iter().enumerate() {
                look_ahead(adjacency.indexes(), &upcoming[position..]);
                for index in adjacency.indexes() {
                    index.neighbors(vertex).iter().for_each(|&next| bits::insert(&mut set, next));
                }
            }
            job.check().map(|()| set)
        },
    );
    let united = found.try_reduce_with(|mut set, other| {
        set.iter_mut().zip(other).for_each(|(word, other)| *word |= other);
        Ok(set)
    });
    let mut found = united.unwrap_or_else(new_set)?;
    found.iter_mut().zip(unreached).for_each(|(word, unreached)| *word &= unreached);
    Ok(found)
}

/// The set of unreached vertices that have a reached neighbour, which can only be in the frontier.
fn pull(adjacency: AdjacencyView, unreached: &[u64], job: &Job) -> Result<Vec<u64>> {
    const WORDS: usize = BLOCK / 64;
    let mut found = memory::zeroed::<u64>(unreached.len(), job)?;
    let blocks = found.par_chunks_mut(WORDS).zip(unreached.par_chunks(WORDS)).enumerate();
    blocks.try_for_each(|(block, (found, own))| {
        let mut left = memory::with_capacity(bits::count(own.iter().copied()), job)?;
        bits::members(own.iter().copied())
            .for_each(|place| left.push((block * BLOCK) as u32 + place));
        for index in adjacency.indexes() {
            simd::widest(
                #[inline(always)]
                || drop_neighbors_of_reached(index, unreached, &mut left),
            );
        }
        found.copy_from_slice(own);
        left.into_iter().for_each(|vertex| bits::remove(found, vertex % BLOCK as u32));
        job.check()
    })?;
    Ok(found)
}

/// Keeps of `vertices` those whose neighbours are all unreached.
#[inline(always)]
fn drop_neighbors_of_reached(index: &Csr, unreached: &[u64], vertices: &mut Vec<VertexId>) {
    let is_unreached = |vertex: &VertexId| bits::has(unreached, *vertex);
    // The first few neighbours settle most vertices, and are tested without a branch.
    let mut kept = 0;
    for position in 0..vertices.len() {
        index.prefetch_row_start(&vertices[position..]);
        let vertex = vertices[position];
        let first = index.neighbors(vertex).first_chunk::<FIRST_NEIGHBORS>();
        vertices[kept] = vertex;
        kept += usize::from(
            first.is_none_or(|first| first.iter().fold(true, |all, it| all & is_unreached(it))),
        );
    }
    vertices.truncate(kept);
    vertices.retain(|&vertex| index.neighbors(vertex).iter().all(is_unreached));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use crate::traversal::breadth_first;

    #[test]
    fn agrees_with_a_plain_search_whether_it_pushes_or_pulls() {
        let job = &Job::default();
        let larger = [(true, 90_000), (true, 400_000), (false, 200_000)];
        for graph in larger.map(|(directed, edges)| random_graph(40_000, edges, directed, 1)) {
            for mode in MODES {
                let expected = breadth_first(&graph, &[7], mode, None, job).unwrap().depths;
                assert!(hop_counts(&graph, 7, mode, NONE, job).unwrap() == expected);
            }
        }
    }
}
