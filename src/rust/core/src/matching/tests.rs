use super::*;
use crate::testing::*;

/// By dynamic programming over the sets of vertices.
fn best_weight(graph: &Graph, weights: Option<&[f64]>) -> f64 {
    let mut best = vec![0.0f64; 1 << graph.vertex_count()];
    for set in 1..best.len() {
        let first = set.trailing_zeros();
        best[set] = best[set & (set - 1)];
        for (edge, (a, b)) in (0..).zip(graph.edges()) {
            if a != b && a.min(b) == first && set >> a.max(b) & 1 == 1 {
                let with = best[set ^ 1 << a ^ 1 << b] + length_of(&[edge], weights);
                best[set] = best[set].max(with);
            }
        }
    }
    best[best.len() - 1]
}

fn weight_of(graph: &Graph, edges: &[EdgeId], weights: Option<&[f64]>) -> f64 {
    let mut ends: Vec<_> = edges.iter().flat_map(|&e| <[u32; 2]>::from(graph.ends(e))).collect();
    ends.sort_unstable();
    ends.dedup();
    assert_eq!(ends.len(), 2 * edges.len());
    length_of(edges, weights)
}

#[test]
fn a_matching_is_as_heavy_as_any() {
    let choices: Vec<f64> = (-2..60).map(|tenths| f64::from(tenths) / 10.0).collect();
    let more = (0..1500).map(|seed| random_graph(13, 12 + seed as usize % 40, seed % 2 == 0, seed));
    for graph in small_graphs().chain(more) {
        let (wide, narrow) =
            (random_weights(&graph, &choices), random_weights(&graph, &choices[50..]));
        for weights in [None, Some(&wide[..]), Some(&narrow[..])] {
            let edges = maximum_matching(&graph, weights, 0.0, &Job::default()).unwrap();
            assert_close(&[weight_of(&graph, &edges, weights)], &[best_weight(&graph, weights)]);
        }
    }
}

#[test]
fn layers_and_blossoms_agree_on_two_sided_graphs() {
    for seed in 0..40 {
        let graph = random_graph(400, 600 + 40 * seed as usize, seed % 2 == 0, seed);
        let types: Vec<bool> = graph.vertices().map(|vertex| vertex % 5 < 2).collect();
        let graph = filtered(&graph, |_, a, b| types[a as usize] != types[b as usize]);
        let by_layers = bipartite_matching(&graph, &types, &Job::default()).unwrap();
        let by_blossoms = maximum_matching(&graph, None, 0.0, &Job::default()).unwrap();
        assert_eq!(weight_of(&graph, &by_layers, None), weight_of(&graph, &by_blossoms, None));
    }
}

#[test]
fn the_weight_on_large_graphs_does_not_depend_on_the_numbering() {
    for seed in 0..60 {
        let graph = random_graph(201, 300 + 20 * seed as usize, true, seed);
        let weights = random_weights(&graph, &[9.0, 9.1, 9.3, 9.6, 10.0]);
        let moved: Vec<_> = graph.edges().map(|(a, b)| (a * 7 % 201, b * 7 % 201)).collect();
        let [first, second] = [&graph, &graph_of(201, true, &moved)].map(|graph| {
            let edges = maximum_matching(graph, Some(&weights), 0.0, &Job::default()).unwrap();
            weight_of(graph, &edges, Some(&weights))
        });
        assert_close(&[first], &[second]);
    }
}
