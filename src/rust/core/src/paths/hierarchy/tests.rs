use super::contraction::contract;
use super::overlay::Overlay;
use super::*;
use crate::paths::{
    Dijkstra, Lengths, distance_matrix, pair_distances, pair_routes, vertices_along,
};
use crate::rng::rng_from;
use crate::testing::*;
use rand::RngExt;

/// A lattice with some edges left out, and most of the others in both directions.
fn streets(side: u32, directed: bool) -> Graph {
    let mut rng = rng_from(side.into());
    let along = (0..side * side).filter(|v| v % side > 0).map(|v| (v - 1, v));
    let across = (side..side * side).map(|v| (v - side, v));
    let mut edges = Vec::new();
    for (a, b) in along.chain(across) {
        match rng.random_range(0..10) {
            0..3 => {}
            3 => edges.push((a, b)),
            _ => edges.extend([(a, b), (b, a)]),
        }
    }
    graph_of((side * side) as usize, directed, &edges)
}

/// Checks every pair's distance and route, and returns the size of the core.
fn check_all_pairs(graph: &Graph, metric: Metric, searches: f64) -> u32 {
    let job = &Job::default();
    let contracted = contract(Overlay::new(graph, metric, job).unwrap(), searches, job).unwrap();
    let hierarchy = Hierarchy::new(contracted, job).unwrap();
    let expected = floyd_warshall(graph, metric.mode, metric.weights);
    let all: Vec<_> = graph.vertices().collect();
    let mut rows = vec![0.0; all.len() * all.len()];
    hierarchy.fill_rows(graph, [&all, &all], metric, &mut rows, job).unwrap();
    assert_close(&rows, &expected.concat());

    let arcs: std::collections::HashSet<_> = arcs_of(graph, metric.mode).into_iter().collect();
    let (mut search, mut edges) =
        (PairSearch::new(graph, &hierarchy, metric, job).unwrap(), vec![]);
    for &source in &all {
        search.start(source, job).unwrap();
        for (&target, &distance) in all.iter().zip(&expected[source as usize]) {
            assert_close(&[search.distance(target, job).unwrap()], &[distance]);
            assert_eq!(search.route(target, &mut edges, job).unwrap(), distance.is_finite());
            if distance.is_finite() {
                assert_close(&[length_of(&edges, metric.weights)], &[distance]);
                let path: Vec<_> = vertices_along(graph, source, &edges).collect();
                assert!(path.windows(2).zip(&edges).all(|(v, &e)| arcs.contains(&(v[0], v[1], e))));
                assert_eq!(path.last(), Some(&target));
                assert_eq!(crate::graph::sorted_set(&path, job).unwrap().len(), path.len());
            }
        }
    }
    hierarchy.core_len
}

const LENGTHS: [&[f64]; 3] = [&[1.0], &[0.0, 0.0, 0.1, 0.2, 0.3, f64::INFINITY], &[1e-9, 1.0, 1e9]];

#[test]
fn agrees_with_floyd_warshall_with_no_core_and_with_nothing_else() {
    let larger = [streets(11, true), streets(10, false), random_graph(90, 200, true, 1)];
    for graph in small_graphs().chain(larger).filter(|graph| graph.vertex_count() > 0) {
        for weights in LENGTHS.map(|choices| random_weights(&graph, choices)) {
            for metric in MODES.map(|mode| Metric::new(mode, Some(&weights))) {
                assert_eq!(check_all_pairs(&graph, metric, 1e9), 0);
                assert_eq!(check_all_pairs(&graph, metric, 0.0) as usize, graph.vertex_count());
            }
        }
    }
}

#[test]
fn agrees_with_floyd_warshall_around_a_core_that_is_too_dense_to_contract() {
    let mut edges: Vec<_> = streets(10, true).edges().collect();
    let core = || (0..10).map(|row| 10 * row).chain(100..225);
    edges.extend(core().flat_map(|a| {
        core().filter(move |&b| a < b).map(move |b| if (a + b) % 2 == 0 { (a, b) } else { (b, a) })
    }));
    let graph = graph_of(225, true, &edges);
    let spread: Vec<_> = (0..400).map(|step| f64::from(step * step)).collect();
    let weights = random_weights(&graph, &spread);
    for mode in MODES {
        assert_eq!(check_all_pairs(&graph, Metric::new(mode, Some(&weights)), 1e9), 135);
    }
}

fn by_dijkstra(graph: &Graph, source: VertexId, metric: Metric) -> Vec<f64> {
    let job = &Job::default();
    let lengths = Lengths::new(graph, metric, job).unwrap();
    let mut search = Dijkstra::new(&lengths, metric.cutoff, job).unwrap();
    search.run(source, job).unwrap();
    search.distances().to_vec()
}

#[test]
fn a_kept_hierarchy_serves_only_its_own_weights_and_directions() {
    let (graph, job) = (streets(36, true), &Job::default());
    let all: Vec<_> = graph.vertices().collect();
    let mut weights = random_weights(&graph, &[1.0, 2.5, 4.0]);
    let build = |weights: &[f64]| {
        let (metric, mut matrix) =
            (Metric::new(Mode::Out, Some(weights)), vec![0.0; all.len().pow(2)]);
        distance_matrix(&graph, &all, &all, metric, &mut matrix, job).unwrap();
    };
    let check = |metric: Metric| {
        let mut row = vec![0.0; all.len()];
        distance_matrix(&graph, &[600], &all, metric, &mut row, job).unwrap();
        let expected = by_dijkstra(&graph, 600, metric);
        assert_eq!(row, expected);
        let found = pair_distances(&graph, &[600, 600], &[5, 601], metric, job).unwrap();
        assert_eq!(found, [expected[5], expected[601]]);
    };
    graph.adjacency_view(Mode::All, job).unwrap();
    let bytes = graph.index_bytes();
    build(&weights);
    assert!(graph.index_bytes() > bytes);
    MODES.into_iter().for_each(|mode| check(Metric::new(mode, Some(&weights))));
    check(Metric::new(Mode::Out, Some(&weights)).with_cutoff(20.0));
    weights[graph.adjacency(Mode::Out, job).unwrap().edges(600)[0] as usize] = 0.5;
    check(Metric::new(Mode::Out, Some(&weights)));
}

#[test]
fn routes_depend_on_neither_the_threads_nor_earlier_calls() {
    let weights = vec![1.0; streets(36, true).edge_count()];
    let routes = |graph: &Graph, count: u32| {
        let (from, to): (Vec<_>, Vec<_>) = (0..count).map(|i| (i % 1296, i * 577 % 1289)).unzip();
        let metric = Metric::new(Mode::Out, Some(&weights));
        pair_routes(graph, &from, &to, metric, &Job::default()).unwrap().edges
    };
    let used = streets(36, true);
    for count in [2500, 20, 700, 1200, 700] {
        let fresh = with_threads(1, || routes(&streets(36, true), count));
        assert_eq!(with_threads(3, || routes(&used, count)), fresh);
    }
}
