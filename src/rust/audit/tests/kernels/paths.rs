use edgewise_audit::{audit, inputs::*};
use edgewise_core::paths::{self, Extreme, Metric, PathTree};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{Graph, Mode, VertexId};

const STEPS: Metric = Metric { mode: Mode::Out, weights: None, cutoff: f64::INFINITY };

fn all_vertices() -> Vec<VertexId> {
    (0..VERTICES as u32).collect()
}

/// A star, in which one vertex has a long list of neighbours.
fn star() -> Graph {
    graph_of(VERTICES, false, (1..VERTICES as u32).map(|leaf| (0, leaf)))
}

/// Lengths for [`directed`], of which some are negative but no cycle is.
fn mixed_lengths() -> Vec<f64> {
    let potential = |vertex: VertexId| f64::from(vertex % 5);
    directed().edges().map(|(from, to)| 1.0 + potential(from) - potential(to)).collect()
}

#[test]
fn distance_matrices() {
    let (all, lengths, mixed) = (all_vertices(), weights(3 * VERTICES), mixed_lengths());
    let (lengths, mixed) = (Some(&lengths[..]), Some(&mixed[..]));
    for (weights, sources) in [(None, 2), (None, 12), (lengths, 1), (lengths, 2), (mixed, 2)] {
        audit(directed, |graph, job| {
            let mut matrix = memory::zeroed(sources * VERTICES, job)?;
            let metric = Metric::new(Mode::Out, weights);
            paths::distance_matrix(graph, &all[..sources], &all, metric, &mut matrix, job)
                .map(|()| matrix[matrix.len() / 2])
        });
    }
}

#[test]
fn pairs() {
    let (all, lengths, mixed) = (all_vertices(), weights(3 * VERTICES), mixed_lengths());
    let from = ids(VERTICES, 2);
    for weights in [None, Some(&lengths[..]), Some(&mixed[..])] {
        let metric = Metric::new(Mode::Out, weights);
        audit(directed, |graph, job| paths::pair_distances(graph, &from, &all, metric, job));
    }
    audit(path, |graph, job| paths::pair_distances(graph, &[0, 9], &[4999, 3000], STEPS, job));
}

#[test]
fn routes_and_loads() {
    let (all, lengths, mixed) = (all_vertices(), weights(3 * VERTICES), mixed_lengths());
    for (weights, count) in
        [(None, 20), (None, VERTICES), (Some(&lengths[..]), VERTICES), (Some(&mixed[..]), VERTICES)]
    {
        let (from, metric) = (ids(count, 2), Metric::new(Mode::Out, weights));
        audit(directed, |graph, job| paths::pair_routes(graph, &from, &all, metric, job));
        audit(directed, |graph, job| paths::edge_loads(graph, &from, &all, &lengths, metric, job));
    }
}

#[test]
fn contraction_hierarchies() {
    let (all, lengths) = (all_vertices(), weights(VERTICES - 1));
    let (metric, to) = (Metric::new(Mode::Out, Some(&lengths)), ids(VERTICES, VERTICES));
    audit(path, |graph, job| paths::edge_loads(graph, &all[1..], &to, &lengths, metric, job));
    audit(path, |graph, job| {
        let mut matrix = memory::zeroed(700 * 700, job)?;
        paths::distance_matrix(graph, &to[..700], &to[..700], metric, &mut matrix, job)
            .map(|()| matrix[9])
    });
}

#[test]
fn one_search_of_a_large_small_world() {
    let (n, m) = (1 << 15, 1 << 17);
    let (all, lengths) = ((0..n as u32).collect::<Vec<_>>(), weights(m));
    for weights in [None, Some(&lengths[..])] {
        audit(
            || random_graph(n, m, false),
            |graph, job| {
                let mut row = memory::zeroed(n, job)?;
                paths::distance_matrix(
                    graph,
                    &[0],
                    &all,
                    Metric::new(Mode::All, weights),
                    &mut row,
                    job,
                )
                .map(|()| row[9])
            },
        );
    }
}

#[test]
fn summaries_of_distances() {
    let (all, lengths) = (all_vertices(), weights(3 * VERTICES));
    let weighted = Metric::new(Mode::Out, Some(&lengths));
    for (metric, sources) in
        [(STEPS, 2), (STEPS.with_cutoff(2.0), 300), (STEPS.with_cutoff(3.0), 300), (weighted, 2)]
    {
        audit(directed, |graph, job| paths::profiles(graph, &all[..sources], metric, job));
    }
    audit(star, |graph, job| paths::locality_order(graph, &all, Mode::Out, paths::BATCH, job));
    let sparse = || random_graph(1100, 500, true);
    audit(sparse, |graph, job| paths::distance_histogram(graph, Mode::Out, job));
}

#[test]
fn extremes() {
    let lengths = weights(VERTICES - 1);
    for (weights, goal) in [(None, Extreme::Diameter), (Some(&lengths[..]), Extreme::Center)] {
        let metric = Metric::new(Mode::Out, weights);
        audit(path, |graph, job| paths::extreme_eccentricity(graph, metric, goal, job));
    }
    let inward = || graph_of(1100, true, (1..1100).map(|leaf| (leaf, 0)));
    for goal in [Extreme::FirstFarthest, Extreme::Radius] {
        audit(inward, |graph, job| paths::extreme_eccentricity(graph, STEPS, goal, job));
    }
}

#[test]
fn shortest_paths() {
    let (all, lengths, mixed) = (all_vertices(), weights(3 * VERTICES), mixed_lengths());
    for weights in [None, Some(&lengths[..]), Some(&mixed[..])] {
        audit(directed, |graph, job| {
            let tree = PathTree::new(graph, 0, &all, Metric::new(Mode::Out, weights), job)?;
            tree.paths(graph, &all[..500], job)
        });
    }
    audit(path, |graph, job| PathTree::new(graph, 0, &all, STEPS, job)?.paths(graph, &[4999], job));
    audit(directed, |graph, job| {
        paths::all_shortest_paths(graph, 0, &all[..500], STEPS, usize::MAX, job)
    });
    audit(path, |graph, job| paths::all_shortest_paths(graph, 0, &[4999], STEPS, 9, job));
    for unit in [0.0, 1e-20] {
        let lengths: Vec<_> =
            (0..3 * VERTICES).map(|edge| if edge % 2 == 0 { unit } else { 1.0 }).collect();
        let metric = Metric::new(Mode::All, Some(&lengths));
        audit(directed, |graph, job| {
            paths::all_shortest_paths(graph, 0, &all[..50], metric, 200, job).map(|found| found.0)
        });
    }
    audit(directed, |graph, job| paths::voronoi(graph, &all[..1100], STEPS, job));
}

#[test]
fn simple_paths() {
    let ring = || ring_with_chords(1100, 0, false);
    audit(ring, |graph, job| paths::k_shortest_paths(graph, [0, 3], 2, STEPS, job));
    audit(undirected, |graph, job| paths::k_shortest_paths(graph, [0, 3], 40, STEPS, job));
    audit(path, |graph, job| paths::simple_paths(graph, 0, &[4999], Mode::Out, [VERTICES, 9], job));
}

#[test]
fn neighborhoods() {
    let (all, lengths) = (all_vertices(), weights(3 * VERTICES));
    let near = Metric::new(Mode::Out, Some(&lengths)).with_cutoff(3.0);
    audit(star, |graph, job| paths::neighborhoods(graph, &[1, 2], Mode::All, 1..=2, job));
    audit(directed, |graph, job| paths::neighborhoods(graph, &all, Mode::Out, 0..=1, job));
    audit(directed, |graph, job| paths::neighborhood_sizes(graph, &all, Mode::Out, 2..=2, job));
    audit(directed, |graph, job| paths::distances_within(graph, &all[..1100], near, job));
    for weights in [None, Some(&lengths[..])] {
        let metric = Metric::new(Mode::Out, weights);
        audit(directed, |graph, job| {
            paths::local_efficiency(graph, &[0, 1], Mode::Out, metric, job)
        });
    }
}

#[test]
fn reachability() {
    audit(undirected, |graph, job| paths::reach_counts(graph, Mode::Out, job));
    let sparse = || random_graph(1100, 500, true);
    audit(sparse, |graph, job| paths::reach_counts(graph, Mode::In, job));
    audit(sparse, paths::transitive_closure);
}
