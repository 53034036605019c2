use super::quality::stress_of;
use super::*;
use crate::testing::{assert_close, graph_of, random_graph, small_graphs, with_threads};
use crate::{Graph, Job, Mode};
use rand::RngExt;

const FR: FruchtermanReingold =
    FruchtermanReingold { iterations: 300, temperature: 5.0, reach: Reach::Auto };
const KK: KamadaKawai = KamadaKawai { moves: 3000, epsilon: 0.0, stiffness: 1.0 };
const STRESS: Stress = Stress { iterations: 300, pivots: None };
const ATLAS: ForceAtlas = ForceAtlas {
    iterations: 300,
    scaling: 2.0,
    gravity: 0.0,
    strong_gravity: false,
    linlog: false,
    dissuade_hubs: false,
    tolerance: 1.0,
    theta: 1.2,
};
const GRAPHOPT: Graphopt = Graphopt {
    iterations: 500,
    charge: 0.001,
    mass: 30.0,
    spring_length: 0.0,
    spring_constant: 1.0,
    longest_step: 5.0,
};

fn lattice(side: u32) -> Graph {
    let down = (side..side * side).map(|v| (v - side, v));
    let across = (0..side * side).filter(|v| v % side > 0).map(|v| (v - 1, v));
    graph_of((side * side) as usize, false, &down.chain(across).collect::<Vec<_>>())
}

fn random_tree(n: u32, seed: u64) -> Graph {
    let mut rng = rng_from(seed);
    graph_of(n as usize, true, &(1..n).map(|v| (rng.random_range(0..v), v)).collect::<Vec<_>>())
}

fn simplified(graph: &Graph) -> WeightedGraph {
    WeightedGraph::strengths(graph, None, &Job::default()).unwrap()
}

fn crossings(weighted: &WeightedGraph, points: &[Point<2>]) -> usize {
    quality::crossings(weighted, points, &Job::default()).unwrap()
}

fn every_layout(graph: &Graph) -> Vec<(&'static str, Layout<2>)> {
    let (weighted, options, job) = (&simplified(graph), &LayoutOptions::seeded(1), &Job::default());
    let n = graph.vertex_count().max(1) as f64;
    let stage = |iterations, temperature, attraction, damping| DrlStage {
        iterations,
        temperature,
        attraction,
        damping,
    };
    let stages = [
        (0, 0.0, 0.0, 0.0),
        (20, 2000.0, 10.0, 1.0),
        (100, 2000.0, 2.0, 1.0),
        (100, 2000.0, 1.0, 0.1),
    ]
    .map(|(a, b, c, d)| stage(a, b, c, d));
    let annealing = DavidsonHarel {
        rounds: 6,
        fine_rounds: 3,
        cooling: 0.7,
        crowding: 1.0,
        border: 0.0,
        length: 0.01,
        crossing: 1.0,
        grazing: 0.2,
    };
    let growth = Lgl {
        iterations: 40,
        longest_step: n,
        area: n * n,
        cooling: 1.5,
        cancellation: n.powi(3),
        cell_size: n.sqrt(),
        root: None,
    };
    let heat = Gem { moves: 100_000, hottest: n, coldest: 0.1, temperature: n.sqrt() };
    let layouts = [
        ("nicely", nicely(graph, None, 1, job)),
        ("fr", fruchterman_reingold(weighted, FR, options, job)),
        ("kk", kamada_kawai(weighted, KK, options, job)),
        ("stress", stress(weighted, STRESS, options, job)),
        ("sparse", stress(weighted, Stress { pivots: Some(8), ..STRESS }, options, job)),
        ("atlas", force_atlas(weighted, ATLAS, options, job)),
        ("drl", drl(weighted, &stages, 0.8, options, job)),
        ("dh", davidson_harel(weighted, annealing, options, job)),
        ("gem", gem(weighted, heat, options, job)),
        ("graphopt", graphopt(weighted, GRAPHOPT, options, job)),
        ("lgl", lgl(weighted, growth, 1, job)),
    ];
    layouts.map(|(name, layout)| (name, layout.unwrap())).to_vec()
}

fn gap<const D: usize>(points: &[Point<D>], a: usize, b: usize) -> f64 {
    (points[a] - points[b]).length()
}

fn least_gap(points: &[Point<2>]) -> f64 {
    (0..points.len())
        .flat_map(|a| (0..a).map(move |b| gap(points, a, b)))
        .fold(f64::INFINITY, f64::min)
}

#[test]
fn every_vertex_gets_a_place_of_its_own() {
    for graph in small_graphs().step_by(3) {
        for (name, points) in every_layout(&graph) {
            assert_eq!(points.len(), graph.vertex_count());
            assert!(points.iter().all(|point| point.square().is_finite()), "{name}");
            assert!(least_gap(&points) > 0.0, "{name}");
        }
    }
}

#[test]
fn a_lattice_unfolds() {
    let graph = lattice(6);
    let (weighted, job) = (simplified(&graph), Job::default());
    for (name, points) in every_layout(&graph) {
        assert_eq!(crossings(&weighted, &points), 0, "{name}");
        assert!(stress_of(&weighted.all_distances(&job).unwrap(), &points) < 0.05, "{name}");
    }
}

#[test]
fn two_vertices_rest_where_their_forces_balance() {
    let (pair, options, job) =
        (graph_of(2, false, &[(0, 1)]), &LayoutOptions::<2>::seeded(1), &Job::default());
    let weighted = &WeightedGraph::strengths(&pair, Some(&[8.0]), &Job::default()).unwrap();
    let near = |points: crate::Result<Layout<2>>, expected: f64| {
        let found = gap(&points.unwrap(), 0, 1);
        assert!((found / expected - 1.0).abs() < 0.01, "{found} for {expected}");
    };
    // 8 d² = 1 / d; 8 d = 2 * 2 * 2 / d; and d / 2 = 8987.5 / d².
    near(fruchterman_reingold(weighted, FR, options, job), 0.5);
    near(force_atlas(weighted, ATLAS, options, job), 1.0);
    near(graphopt(&simplified(&pair), GRAPHOPT, options, job), 17_975f64.cbrt());
}

#[test]
fn distances_that_fit_in_space_are_met() {
    let corners = [[0.0, 0.0, 0.0], [3.0, 0.0, 0.0], [0.0, 4.0, 0.0], [1.0, 1.0, 5.0]].map(Point);
    let pairs = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)];
    let lengths = pairs.map(|(a, b)| gap(&corners, a as usize, b as usize));
    let weighted =
        &WeightedGraph::lengths(&graph_of(4, false, &pairs), Some(&lengths), &Job::default())
            .unwrap();
    let (options, job) = (&LayoutOptions::<3>::seeded(1), &Job::default());
    let distances = weighted.all_distances(job).unwrap();
    assert!(stress_of(&distances, &kamada_kawai(weighted, KK, options, job).unwrap()) < 1e-9);
    let drawn = stress(weighted, STRESS, options, job).unwrap();
    assert!(
        weighted
            .drawn_lengths(&drawn)
            .zip(lengths)
            .all(|(span, length)| (span - length).abs() < 0.01)
    );
    let columns = classical_mds(&distances, 4, 3, job).unwrap();
    let scaled: Layout<3> = (0..4).map(|v| Point([0, 4, 8].map(|at| columns[at + v]))).collect();
    assert_close(&weighted.drawn_lengths(&scaled).collect::<Vec<_>>(), &lengths);
}

#[test]
fn the_thread_count_changes_nothing() {
    let graph = random_graph(2200, 5000, false, 1);
    let run = || {
        let (weighted, options, job) =
            (&simplified(&graph), &LayoutOptions::<2>::seeded(1), &Job::default());
        [
            fruchterman_reingold(
                weighted,
                FruchtermanReingold { iterations: 5, ..FR },
                options,
                job,
            ),
            stress(weighted, Stress { iterations: 5, pivots: Some(20) }, options, job),
        ]
    };
    assert_eq!(with_threads(1, run), with_threads(3, run));
}

#[test]
fn trees_are_tidy() {
    for seed in 0..20 {
        let tree = random_tree(60, seed);
        let points = reingold_tilford(&tree, &[], &[], Mode::Out, &Job::default()).unwrap();
        assert_eq!(crossings(&simplified(&tree), &points), 0);
        assert!(least_gap(&points) > 1.0 - 1e-9);
        for parent in tree.vertices() {
            let children = tree.edges().filter(|edge| edge.0 == parent);
            let offsets: Vec<_> =
                children.map(|(_, v)| points[v as usize] - points[parent as usize]).collect();
            assert_close(
                &offsets.iter().copied().sum::<Point<2>>().0,
                &[0.0, offsets.len() as f64],
            );
        }
    }
}

#[test]
fn layers_follow_the_edges_and_rooted_trees_do_not_cross() {
    let settings = Sugiyama { gap: 2.0, sweeps: 50 };
    let layered = |graph: &Graph| sugiyama(graph, None, None, settings, &Job::default()).unwrap();
    for graph in small_graphs().filter(Graph::is_directed) {
        let acyclic = crate::testing::filtered(&graph, |_, a, b| a < b);
        let Layered { points, edges, .. } = layered(&acyclic);
        assert!(edges.edges().all(|(a, b)| points[b as usize][1] == points[a as usize][1] + 1.0));
        for (at, a) in points.iter().enumerate() {
            assert!(points[..at].iter().all(|b| a[1] != b[1] || (a[0] - b[0]).abs() > 2.0 - 1e-9));
        }
    }
    let tree = random_tree(80, 1);
    assert_eq!(crossings(&simplified(&tree), &layered(&tree).points), 0);
}

#[test]
fn merged_layouts_touch_without_overlapping() {
    let points = merge_by_dla(vec![Point::ZERO; 300], &[1; 300], 1, &Job::default()).unwrap();
    assert!(least_gap(&points) > 2.0 - 1e-9);
    assert!((0..300).all(|a| (0..300).any(|b| a != b && gap(&points, a, b) < 2.06)));
}
