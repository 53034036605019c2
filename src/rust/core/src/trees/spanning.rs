//! Spanning forests, as edges. Directions are ignored.

use crate::collections::disjoint_sets::DisjointSets;
use crate::graph::sorted_set;
use crate::rng::rng_from;
use crate::runtime::prefetch::{AHEAD, prefetch};
use crate::runtime::prelude::*;
use crate::traversal::breadth_first;
use crate::{EdgeId, Graph, Job, Mode, NONE, Result, VertexId};
use rand::RngExt;

/// Finds a minimum spanning forest by Kruskal's (1956) method, in O(n + m log m) time, with ties
/// going to the earlier edge. With no weights it is the forest of a breadth-first search. Edges
/// come in increasing order.
///
/// # Panics
/// If there are more weights than edges.
pub fn minimum_spanning_forest(
    graph: &Graph,
    weights: Option<&[f64]>,
    job: &Job,
) -> Result<Vec<EdgeId>> {
    let forest = match weights {
        Some(weights) => kruskal(graph, weights, job)?,
        None => breadth_first_forest(graph, job)?,
    };
    sorted_set(&forest, job)
}

/// Takes children in order of id, each by its latest edge to the parent, or else from it.
fn breadth_first_forest(graph: &Graph, job: &Job) -> Result<Vec<EdgeId>> {
    let (view, n) = (graph.adjacency_view(Mode::All, job)?, graph.vertex_count());
    let mut is_new = memory::filled(true, n, job)?;
    // To save a branch, each arc is written, and then overwritten unless its end is new.
    let mut arcs = memory::zeroed::<(VertexId, EdgeId)>(n + 1, job)?;
    let (mut done, mut count) = (0, 0);
    for root in graph.vertices() {
        arcs[count] = (root, NONE);
        count += usize::from(std::mem::take(&mut is_new[root as usize]));
        while done < count && count < n {
            job.check_at(done)?;
            let (parent, known) = (arcs[done].0, count);
            for index in view.indexes().iter().rev() {
                if let Some(&(soon, _)) = arcs[..count].get(done + AHEAD) {
                    prefetch(index.neighbors(soon), 0);
                    prefetch(index.edges(soon), 0);
                }
                for arc in index.arcs(parent) {
                    arcs[count] = arc;
                    count += usize::from(std::mem::take(&mut is_new[arc.0 as usize]));
                }
            }
            if graph.is_directed() {
                arcs[known..count].sort_unstable();
            }
            done += 1;
        }
    }
    arcs[..n].iter().map(|arc| arc.1).filter(|&edge| edge != NONE).collect_vec(job)
}

fn kruskal(graph: &Graph, weights: &[f64], job: &Job) -> Result<Vec<EdgeId>> {
    let mut by_weight: Vec<(f64, EdgeId)> = weights.iter().copied().zip(0..).collect_vec(job)?;
    by_weight.try_sort_by(job, |a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)))?;
    let mut trees = DisjointSets::new(graph.vertex_count(), job)?;
    let mut forest = memory::with_capacity(graph.vertex_count().min(weights.len()), job)?;
    for (step, (_, edge)) in by_weight.into_iter().enumerate() {
        job.check_at(step)?;
        let (from, to) = graph.ends(edge);
        if trees.join(from, to) {
            forest.push(edge);
        }
    }
    Ok(forest)
}

/// Draws a uniformly random spanning tree of each component that holds one of `roots`, by Wilson's
/// (1996) loop-erased random walks. The expected time is that of a walk's reaching the roots,
/// O(nm) at worst.
///
/// # Panics
/// If a root is not a vertex.
pub fn random_spanning_forest(
    graph: &Graph,
    roots: &[VertexId],
    seed: u64,
    job: &Job,
) -> Result<Vec<EdgeId>> {
    let search = breadth_first(graph, roots, Mode::All, None, job)?;
    let index = graph.adjacency(Mode::All, job)?;
    let mut rng = rng_from(seed);
    let mut in_tree: Vec<bool> = search.depths.iter().map(|&depth| depth == 0).collect_vec(job)?;
    let mut exits = memory::filled(NONE, graph.vertex_count(), job)?;
    let (mut forest, mut steps) = (memory::with_capacity(search.order.len(), job)?, 0);
    for &start in &search.order {
        // Remembering only the last way out of each vertex erases the walk's loops.
        let mut vertex = start;
        while !in_tree[vertex as usize] {
            steps += 1;
            job.check_at(steps)?;
            let choice = rng.random_range(0..index.degree(vertex) as u32) as usize;
            exits[vertex as usize] = index.edges(vertex)[choice];
            vertex = index.neighbors(vertex)[choice];
        }
        vertex = start;
        while !std::mem::replace(&mut in_tree[vertex as usize], true) {
            job.check_at(forest.len())?;
            forest.push(exits[vertex as usize]);
            vertex = graph.other_end(exits[vertex as usize], vertex);
        }
    }
    Ok(forest)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::connectivity::weak_components;
    use crate::testing::*;
    use std::collections::HashMap;

    #[test]
    fn no_spanning_subset_of_the_edges_is_lighter() {
        for graph in small_graphs().filter(|graph| graph.edge_count() <= 9) {
            let weights = random_weights(&graph, &[-1.0, 0.0, 2.0, 3.5]);
            let whole = weak_components(&graph, &Job::default()).unwrap();
            let size = graph.vertex_count() - whole.sizes.len();
            let subset =
                |bits: u32| (0..9).filter(|edge| bits >> edge & 1 == 1).collect::<Vec<u32>>();
            let spans = |edges: &Vec<u32>| {
                edges.len() == size
                    && weak_components(
                        &filtered(&graph, |e, _, _| edges.contains(&e)),
                        &Job::default(),
                    )
                    .unwrap()
                        == whole
            };
            let forests = (0..1 << graph.edge_count()).map(subset).filter(spans);
            let least =
                forests.map(|edges| length_of(&edges, Some(&weights))).fold(f64::MAX, f64::min);
            let found = minimum_spanning_forest(&graph, Some(&weights), &Job::default()).unwrap();
            assert!(
                spans(&found)
                    && spans(&minimum_spanning_forest(&graph, None, &Job::default()).unwrap())
            );
            assert_eq!(length_of(&found, Some(&weights)), least);
        }
    }

    #[test]
    fn the_sixteen_trees_of_k4_are_equally_likely() {
        let graph =
            crate::make::full(4, false, false, &Job::default()).unwrap().into_graph().unwrap();
        let mut counts = HashMap::new();
        for seed in 0..3200 {
            let mut tree = random_spanning_forest(&graph, &[0], seed, &Job::default()).unwrap();
            tree.sort();
            *counts.entry(tree).or_insert(0.0) += 1.0;
        }
        let chi_squared: f64 =
            counts.values().map(|count: &f64| (count - 200.0).powi(2) / 200.0).sum();
        // The 99.9th percentile for 15 degrees of freedom.
        assert!(counts.len() == 16 && chi_squared < 37.7);
    }
}
