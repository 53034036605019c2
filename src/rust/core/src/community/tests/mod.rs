//! Each method against brute force, or against its definition on dense matrices.

mod flat;
mod hierarchies;
mod overlapping;

use super::*;
use crate::random::Lfr;
use crate::rng::rng_from;
use crate::testing::{
    assert_close, graph_of, random_graph, random_weights, small_graphs, with_threads,
};
use crate::{Graph, Job, Mode};

fn job() -> Job {
    Job::default()
}

/// An undirected loop counts twice.
fn dense(graph: &Graph, weights: Option<&[f64]>, directed: bool) -> Vec<Vec<f64>> {
    let mut matrix = vec![vec![0.0; graph.vertex_count()]; graph.vertex_count()];
    for (from, to, edge) in crate::testing::arcs_of(graph, Mode::directed(directed)) {
        matrix[from as usize][to as usize] += weights.map_or(1.0, |weights| weights[edge as usize]);
    }
    matrix
}

fn modularity_by_pairs(matrix: &[Vec<f64>], labels: &[u32]) -> f64 {
    let (n, total) = (labels.len(), matrix.iter().flatten().sum::<f64>());
    let sent: Vec<f64> = matrix.iter().map(|row| row.iter().sum()).collect();
    let taken: Vec<f64> = (0..n).map(|b| matrix.iter().map(|row| row[b]).sum()).collect();
    let together =
        (0..n).flat_map(|a| (0..n).map(move |b| (a, b))).filter(|&(a, b)| labels[a] == labels[b]);
    together.map(|(a, b)| matrix[a][b] - sent[a] * taken[b] / total).sum::<f64>() / total
}

fn all_partitions(n: usize) -> Vec<Vec<u32>> {
    let extend = |labels: Vec<u32>| {
        let next = labels.iter().max().map_or(0, |last| last + 1);
        (0..=next).map(move |label| [&labels[..], &[label]].concat())
    };
    (0..n).fold(vec![Vec::new()], |partitions, _| partitions.into_iter().flat_map(extend).collect())
}

/// Small graphs with edges, each with weights that have no ties.
fn weighted_graphs() -> impl Iterator<Item = (Graph, Vec<f64>)> {
    small_graphs().filter(|graph| graph.edge_count() > 0).map(|graph| {
        let weights =
            random_weights(&graph, &(2..2000).map(|x| f64::from(x).sqrt()).collect::<Vec<_>>());
        (graph, weights)
    })
}

fn planted(vertex_count: usize, mixing: f64) -> (Graph, Vec<u32>) {
    let model = Lfr {
        vertex_count,
        mixing,
        mean_degree: 20.0,
        max_degree: 50,
        degree_exponent: 2.0,
        size_range: [40, 100],
        size_exponent: 1.0,
    };
    let (edges, labels) = model.sample(&mut rng_from(5), &job()).unwrap();
    (edges.into_graph().unwrap(), labels)
}

const LEIDEN: Method = Method::Leiden { temperature: 0.01, iterations: Some(2), start: None };

#[test]
fn modularity_and_its_matrix_follow_the_definition() {
    for ((graph, weights), directed) in
        weighted_graphs().zip([true, true, false].into_iter().cycle())
    {
        let (n, quality) =
            (graph.vertex_count(), Quality::modularity(Some(&weights), 1.0, directed));
        let (labels, matrix): (Vec<u32>, _) =
            (graph.vertices().map(|v| v % 3).collect(), dense(&graph, Some(&weights), directed));
        let mut cells = vec![0.0; n * n];
        modularity_matrix(&graph, quality, &mut cells, &job()).unwrap();
        let inside: f64 = (0..n * n)
            .filter(|cell| labels[cell % n] == labels[cell / n])
            .map(|cell| cells[cell])
            .sum();
        let found = [
            quality.of(&graph, &labels, &job()).unwrap(),
            inside / matrix.iter().flatten().sum::<f64>(),
        ];
        assert_close(&found, &[modularity_by_pairs(&matrix, &labels); 2]);
    }
}

#[test]
fn the_rand_index_counts_pairs() {
    let partitions = all_partitions(5);
    for (first, second) in partitions.iter().flat_map(|a| partitions.iter().map(move |b| (a, b))) {
        let pairs = (0..5).flat_map(|b| (0..b).map(move |a| (a, b)));
        let agreeing =
            pairs.filter(|&(a, b)| (first[a] == first[b]) == (second[a] == second[b])).count();
        let found = compare(first, second, &job()).unwrap();
        assert_close(&[found.rand], &[agreeing as f64 / 10.0]);
        assert_eq!(found.variation == 0.0, first == second);
    }
}
