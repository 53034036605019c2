//! Spanning forests, as edges. Directions are ignored.

use crate::collections::disjoint_sets::DisjointSets;
use crate::rng::rng_from;
use crate::runtime::escape::LongSort;
use crate::runtime::memory;
use crate::traversal::breadth_first;
use crate::{EdgeId, Graph, Job, Mode, NONE, Result, VertexId};
use rand::RngExt;

/// Kruskal's (1956) forest, ties going to the earlier edge; with no weights, the forest of a
/// breadth-first search. Edges come in increasing order.
pub fn minimum_spanning_forest(graph: &Graph, weights: Option<&[f64]>) -> Result<Vec<EdgeId>> {
    let mut forest = match weights {
        Some(weights) => kruskal(graph, weights)?,
        None => {
            let parents =
                breadth_first(graph, &graph.vertices().collect::<Vec<_>>(), Mode::All, None)?
                    .parents;
            let sides = graph.adjacency_view(Mode::All)?;
            let link = |(child, &parent)| {
                sides.indexes().iter().find_map(|index| index.edges_between(child, parent).first())
            };
            (0..).zip(&parents).filter_map(link).copied().collect()
        }
    };
    forest.long_sort();
    Ok(forest)
}

fn kruskal(graph: &Graph, weights: &[f64]) -> Result<Vec<EdgeId>> {
    let mut by_weight: Vec<(f64, EdgeId)> = weights.iter().copied().zip(0..).collect();
    by_weight.long_sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
    memory::check_bytes(8.0 * graph.vertex_count() as f64)?;
    let mut trees = DisjointSets::new(graph.vertex_count());
    let joins = |&edge: &EdgeId| {
        let (from, to) = graph.ends(edge);
        trees.join(from, to)
    };
    Ok(by_weight.into_iter().map(|entry| entry.1).filter(joins).collect())
}

/// A uniformly random spanning tree of each component that holds one of `roots`, by Wilson's
/// (1996) loop-erased random walks.
pub fn random_spanning_forest(
    graph: &Graph,
    roots: &[VertexId],
    seed: u64,
    job: &Job,
) -> Result<Vec<EdgeId>> {
    let search = breadth_first(graph, roots, Mode::All, None)?;
    let index = graph.adjacency(Mode::All)?;
    let mut rng = rng_from(seed);
    let mut in_tree: Vec<bool> = search.depths.iter().map(|&depth| depth == 0).collect();
    let mut exits = vec![NONE; graph.vertex_count()];
    let (mut forest, mut steps) = (Vec::new(), 0);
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
            let whole = weak_components(&graph).unwrap();
            let size = graph.vertex_count() - whole.sizes.len();
            let subset =
                |bits: u32| (0..9).filter(|edge| bits >> edge & 1 == 1).collect::<Vec<u32>>();
            let spans = |edges: &Vec<u32>| {
                edges.len() == size
                    && weak_components(&filtered(&graph, |e, _, _| edges.contains(&e))).unwrap()
                        == whole
            };
            let forests = (0..1 << graph.edge_count()).map(subset).filter(spans);
            let least =
                forests.map(|edges| length_of(&edges, Some(&weights))).fold(f64::MAX, f64::min);
            let found = minimum_spanning_forest(&graph, Some(&weights)).unwrap();
            assert!(spans(&found) && spans(&minimum_spanning_forest(&graph, None).unwrap()));
            assert_eq!(length_of(&found, Some(&weights)), least);
        }
    }

    #[test]
    fn the_sixteen_trees_of_k4_are_equally_likely() {
        let graph = crate::make::full(4, false, false).unwrap().into_graph().unwrap();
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
