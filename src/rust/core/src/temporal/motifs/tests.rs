//! The counts against a list of all triples of edges.

use super::shapes::motif_of;
use super::*;
use crate::rng::rng_from;
use crate::testing::{random_graph, small_graphs, with_threads};
use rand::RngExt;

/// The totals, and the counts by vertex.
fn by_brute_force(graph: &Graph, times: &[f64], rules: MotifRules) -> [Vec<f64>; 2] {
    let mut edges: Vec<_> = graph.edges().zip(times).filter(|((a, b), _)| a != b).collect();
    edges.sort_by(|a, b| a.1.total_cmp(b.1));
    let (mut totals, mut by_vertex) = (vec![0.0; MOTIFS], vec![0.0; graph.vertex_count() * MOTIFS]);
    let m = edges.len();
    for triple in
        (0..m).flat_map(|i| (i + 1..m).flat_map(move |j| (j + 1..m).map(move |k| [i, j, k])))
    {
        let [first, second, third] = triple.map(|place| *edges[place].1);
        let ends = triple.map(|place| <[u32; 2]>::from(edges[place].0));
        let mut vertices = ends.concat();
        vertices.sort();
        vertices.dedup();
        let is_in_order = rules.orders_ties || (first < second && second < third);
        if is_in_order && third - first <= rules.delta && vertices.len() <= 3 {
            totals[motif_of(ends)] += 1.0;
            vertices.iter().for_each(|&v| by_vertex[v as usize * MOTIFS + motif_of(ends)] += 1.0);
        }
    }
    [totals, by_vertex]
}

#[test]
fn counts_match_all_triples() {
    let dense = (0..40).map(|seed| random_graph(3 + seed as usize % 4, 50, seed % 4 > 0, seed));
    for (graph, seed) in small_graphs().chain(dense).zip(0u64..) {
        let mut rng = rng_from(seed);
        let times: Vec<_> = graph.edges().map(|_| f64::from(rng.random_range(0..25))).collect();
        let delta = [0.0, 3.0, 10.0, f64::INFINITY][rng.random_range(0..4)];
        let rules = MotifRules { delta, orders_ties: rng.random_bool(0.5), by_vertex: false };
        let found = [false, true].map(|by_vertex| {
            count_motifs(&graph, &times, MotifRules { by_vertex, ..rules }, &Job::default())
                .unwrap()
        });
        assert_eq!(found, by_brute_force(&graph, &times, rules));
    }
}

#[test]
fn motifs_have_the_places_of_the_paper() {
    let cell = |row: usize, column: usize| row - 1 + 6 * (column - 1);
    assert_eq!(motif_of([[0, 1], [1, 2], [2, 0]]), cell(2, 4));
    assert_eq!(motif_of([[0, 1], [2, 0], [1, 2]]), cell(3, 5));
    assert_eq!(motif_of([[0, 1], [0, 1], [0, 1]]), cell(6, 1));
    assert_eq!(motif_of([[0, 1], [1, 0], [0, 1]]), cell(5, 1));
    assert_eq!(motif_of([[0, 1], [0, 2], [0, 1]]), cell(4, 1));
}

#[test]
fn threads_change_no_count() {
    let graph = random_graph(80, 6000, true, 1);
    let times: Vec<_> = (0..6000).map(|edge| f64::from(edge * 7 % 1000)).collect();
    let rules = MotifRules { delta: 300.0, orders_ties: false, by_vertex: true };
    let on =
        |threads| with_threads(threads, || count_motifs(&graph, &times, rules, &Job::default()));
    assert_eq!(on(1), on(3));
}
