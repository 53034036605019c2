//! Weakly connected components, numbered by their first vertex.
//!
//! A lock-free union-find reads the edge list directly, so no index is built. Roots are linked
//! towards the smaller id, which makes the outcome independent of the order of the unions
//! (Anderson and Woll 1991). Where a dense graph has its index already, a breadth-first search
//! first takes the giant component, most of whose edges it never reads.

use super::Components;
use crate::runtime::parallel::BLOCK;
use crate::runtime::prefetch::{AHEAD, prefetch};
use crate::runtime::prelude::*;
use crate::traversal::hop_counts;
use crate::{Graph, Job, Mode, NONE, Result, VertexId};
use rayon::prelude::*;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

/// With fewer edges for each vertex, a search is no quicker than the unions.
const LEAST_EDGES_PER_VERTEX: usize = 3;

/// Finds the weakly connected components, in O(n + m log n) time at worst and close to
/// O(n + m) in practice.
pub fn weak_components(graph: &Graph, job: &Job) -> Result<Components> {
    let n = graph.vertex_count();
    if graph.known.is_connected.get() == Some(&true) {
        return Ok(Components { membership: memory::zeroed(n, job)?, sizes: vec![n as u32] });
    }
    let found = match graph.is_indexed(Mode::Out) && graph.edge_count() > LEAST_EDGES_PER_VERTEX * n
    {
        true => components_around_giant(graph, job)?,
        false => components_along(graph, job, |_, _| true)?,
    };
    graph.known.is_connected.get_or_init(|| found.sizes.len() == 1);
    Ok(found)
}

/// Finds the weakly connected components along the edges whose ends pass `follows`.
pub(crate) fn components_along(
    graph: &Graph,
    job: &Job,
    follows: impl Fn(VertexId, VertexId) -> bool + Sync,
) -> Result<Components> {
    let parents = graph.vertices().map(AtomicU32::new).collect_vec(job)?;
    let blocks = graph.tails().par_chunks(BLOCK).zip(graph.heads().par_chunks(BLOCK));
    blocks.try_for_each(|(tails, heads)| {
        for (edge, (&tail, &head)) in tails.iter().zip(heads).enumerate() {
            if let Some((&a, &b)) = tails.get(edge + 2 * AHEAD).zip(heads.get(edge + 2 * AHEAD)) {
                prefetch(&parents, a as usize);
                prefetch(&parents, b as usize);
            }
            if follows(tail, head) {
                unite(&parents, tail, head);
            }
        }
        job.check()
    })?;
    numbered(parents, job)
}

/// Joins what a well-connected vertex reaches, and then the ends of the other vertices' arcs.
fn components_around_giant(graph: &Graph, job: &Job) -> Result<Components> {
    let index = graph.adjacency(Mode::Out, job)?;
    let sample = graph.tails().iter().step_by(graph.edge_count() / 64 + 1);
    let pivot = *sample.max_by_key(|&&tail| index.degree(tail)).expect("there is an edge");
    let hops = hop_counts(graph, pivot, Mode::Out, NONE, job)?;
    let first = hops.iter().position(|&hops| hops != NONE).expect("it reaches itself") as u32;
    let others = (0..).zip(&hops).filter(|it| *it.1 == NONE).map(|it| it.0).collect_vec(job)?;
    // This collects in place.
    let parent = |(vertex, hops): (usize, u32)| if hops == NONE { vertex as u32 } else { first };
    let parents: Vec<_> = hops.into_iter().enumerate().map(parent).map(AtomicU32::new).collect();
    others.par_chunks(BLOCK / 8).try_for_each(|vertices| {
        for &vertex in vertices {
            index.neighbors(vertex).iter().for_each(|&next| unite(&parents, vertex, next));
        }
        job.check()
    })?;
    numbered(parents, job)
}

/// The trees of a union-find, in order of their roots.
fn numbered(parents: Vec<AtomicU32>, job: &Job) -> Result<Components> {
    // This collects in place.
    let mut membership: Vec<u32> = parents.into_iter().map(AtomicU32::into_inner).collect();
    let mut sizes = Vec::new();
    // A parent precedes its child, so it has been given its component already.
    for vertex in 0..membership.len() {
        let parent = membership[vertex] as usize;
        if parent == vertex {
            membership[vertex] = sizes.len() as u32;
            sizes.try_push(0, job)?;
        } else {
            membership[vertex] = membership[parent];
        }
        sizes[membership[vertex] as usize] += 1;
    }
    Ok(Components { membership, sizes })
}

#[inline]
fn unite(parents: &[AtomicU32], mut a: VertexId, mut b: VertexId) {
    if parents[a as usize].load(Relaxed) == parents[b as usize].load(Relaxed) {
        return;
    }
    loop {
        (a, b) = (root(parents, a), root(parents, b));
        let (low, high) = (a.min(b), a.max(b));
        if a == b || parents[high as usize].compare_exchange(high, low, Relaxed, Relaxed).is_ok() {
            return;
        }
    }
}

/// Finds the root of a vertex, with path halving. A racing store is harmless, as any ancestor is a
/// valid parent.
fn root(parents: &[AtomicU32], mut vertex: VertexId) -> VertexId {
    loop {
        let parent = parents[vertex as usize].load(Relaxed);
        let grandparent = parents[parent as usize].load(Relaxed);
        if parent == grandparent {
            return parent;
        }
        parents[vertex as usize].store(grandparent, Relaxed);
        vertex = grandparent;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::connectivity::strong_components;
    use crate::testing::{floyd_warshall, random_graph, small_graphs, with_threads};

    #[test]
    fn joins_exactly_the_vertices_with_a_path_between_them() {
        for graph in small_graphs() {
            let membership = weak_components(&graph, &Job::default()).unwrap().membership;
            for (a, row) in floyd_warshall(&graph, Mode::All, None).iter().enumerate() {
                for (b, distance) in row.iter().enumerate() {
                    assert_eq!(membership[a] == membership[b], distance.is_finite());
                }
            }
        }
    }

    #[test]
    fn an_index_changes_nothing() {
        let job = &Job::default();
        for (crowded, directed) in [(10, true), (900, false), (2000, true), (2000, false)] {
            let mut edges: Vec<_> = random_graph(crowded, 7000, true, 1).edges().collect();
            edges.extend(random_graph(2200, 1000, true, 2).edges());
            let graph = crate::testing::graph_of(2200, directed, &edges);
            graph.adjacency(Mode::Out, job).unwrap();
            assert_eq!(weak_components(&graph, job), components_along(&graph, job, |_, _| true));
        }
    }

    #[test]
    fn racing_threads_agree_with_depth_first_search() {
        let graph = random_graph(200_000, 120_000, false, 1);
        let found = with_threads(4, || weak_components(&graph, &Job::default()).unwrap());
        let mut sizes = [found.sizes, strong_components(&graph, &Job::default()).unwrap().sizes];
        sizes.iter_mut().for_each(|sizes| sizes.sort());
        assert_eq!(sizes[0], sizes[1]);
    }
}
