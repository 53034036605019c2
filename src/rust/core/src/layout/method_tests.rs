//! Tests that only the named method passes: each checks a closed form from its paper.

use super::*;

use crate::testing::graph_of;

fn undirected(n: usize, edges: &[(u32, u32)], weights: Option<&[f64]>) -> WeightedGraph {
    WeightedGraph::strengths(&graph_of(n, false, edges), weights, &Job::default()).unwrap()
}

fn starting_at(points: &[[f64; 2]]) -> LayoutOptions<2> {
    LayoutOptions {
        start: Some(points.iter().copied().map(Point).collect()),
        ..LayoutOptions::seeded(1)
    }
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance * expected.abs(), "{found} for {expected}");
}

/// The zero of an increasing function, by bisection.
fn zero_of(f: impl Fn(f64) -> f64, mut low: f64, mut high: f64) -> f64 {
    for _ in 0..60 {
        let middle = (low + high) / 2.0;
        *(if f(middle) < 0.0 { &mut low } else { &mut high }) = middle;
    }
    low
}

#[test]
fn drl_jumps_towards_the_weighted_centroid_of_the_neighbours() {
    let path = undirected(3, &[(0, 1), (1, 2)], Some(&[1.0, 3.0]));
    let cold = DrlStage { iterations: 1, temperature: 0.0, attraction: 1.0, damping: 0.5 };
    let start = starting_at(&[[0.0, 0.0], [80.0, 0.0], [80.0, 160.0]]);
    let points = drl(&path, &[cold], 0.0, &start, &Job::default()).unwrap();
    // In turn, each goes half of the way. The middle one's centroid is (70, 120).
    assert_eq!(points, [[40.0, 0.0], [75.0, 60.0], [77.5, 110.0]].map(Point));
}

#[test]
fn drl_cuts_a_long_edge_between_clusters() {
    let triangles = undirected(6, &[(0, 1), (1, 2), (0, 2), (3, 4), (4, 5), (3, 5), (2, 3)], None);
    let start = [0.0, 10.0, 20.0, 5e4, 5e4 + 10.0, 5e4 + 20.0].map(|x| [x, x % 20.0]);
    let stage =
        |iterations| DrlStage { iterations, temperature: 0.0, attraction: 1.0, damping: 0.1 };
    // Edges are cut in the expansion and the cooldown, which are the third and fourth stages.
    let stages = [0, 0, 0, 20, 2000].map(stage);
    let gap = |edge_cut| {
        let points = drl(&triangles, &stages, edge_cut, &starting_at(&start), &Job::default());
        points.map(|points| (points[0] - points[5]).length()).unwrap()
    };
    assert!(gap(0.0) < 100.0 && gap(0.8) > 1e4, "{} and {}", gap(0.0), gap(0.8));
}

#[test]
fn gem_moves_one_vertex_by_its_own_temperature_which_rises_on_a_steady_course() {
    let (pair, start) = (undirected(2, &[(0, 1)], None), [[0.0, 0.0], [1e5, 0.0]]);
    let travelled = |moves| {
        let settings = Gem { moves, hottest: 1e3, coldest: 0.0, temperature: 9.0 };
        let points = gem(&pair, settings, &starting_at(&start), &Job::default()).unwrap();
        let mut lengths = [0, 1].map(|vertex| (points[vertex] - Point(start[vertex])).length());
        lengths.sort_by(f64::total_cmp);
        lengths
    };
    assert_eq!(travelled(1)[0], 0.0);
    assert_near(travelled(1)[1], 9.0, 1e-9);
    // The second move is the first with a course to keep; each one after it is a third longer.
    assert_near(travelled(8)[0], 9.0 + 9.0 + 12.0 + 16.0, 1e-6);
}

#[test]
fn gem_rests_where_attraction_and_gravity_balance_repulsion() {
    let (desired, mass) = (128.0f64, 1.5);
    let inward =
        |d: f64| d.powi(3) / (desired.powi(2) * mass) + mass * d / 32.0 - desired.powi(2) / d;
    let settings = Gem { moves: 10_000, hottest: 50.0, coldest: 0.01, temperature: 10.0 };
    let points =
        gem(&undirected(2, &[(0, 1)], None), settings, &LayoutOptions::seeded(1), &Job::default());
    let points = points.unwrap();
    assert_near((points[0] - points[1]).length(), zero_of(inward, 1.0, 1e3), 0.03);
}

const GROWTH: Lgl = Lgl {
    iterations: 0,
    longest_step: 100.0,
    area: 800.0,
    cooling: 1.5,
    cancellation: 2e4,
    cell_size: 100.0,
    root: Some(0),
};

#[test]
fn lgl_sets_each_level_down_around_its_parents_in_the_tree_from_the_root() {
    let path: Vec<_> = (0..7).map(|vertex| (vertex, vertex + 1)).collect();
    let closed = undirected(8, &[&path[..], &[(0, 6)]].concat(), None);
    let points = lgl(&closed, GROWTH, 1, &Job::default()).unwrap();
    let length = |a: usize, b: usize| (points[a] - points[b]).length();
    // The ideal length is the root of area over vertices, and a child starts at half of it.
    for (child, parent) in [(1, 0), (2, 1), (3, 2), (6, 0), (5, 6), (4, 5), (7, 6)] {
        assert_near(length(child, parent), 5.0, 1e-9);
    }
    assert!((length(3, 4) - 5.0).abs() > 1.0, "the edge outside the tree has no say");
}

#[test]
fn lgl_rests_where_a_spring_balances_repulsion_of_short_range() {
    let settings = Lgl { iterations: 300, ..GROWTH };
    let points = lgl(&undirected(2, &[(0, 1)], None), settings, 1, &Job::default()).unwrap();
    let inward = |d: f64| d * d / 20.0 - 400.0 * (1.0 / d - d * d / settings.cancellation);
    assert_near((points[0] - points[1]).length(), zero_of(inward, 1.0, 100.0), 0.01);
}

const NO_COSTS: DavidsonHarel = DavidsonHarel {
    rounds: 30,
    fine_rounds: 30,
    cooling: 0.7,
    crowding: 0.0,
    border: 0.0,
    length: 0.0,
    crossing: 0.0,
    grazing: 0.0,
};

#[test]
fn davidson_harel_finds_the_least_of_its_energy() {
    // a / d^2 + b d^2 is least at the fourth root of a / b.
    let settings = DavidsonHarel { crowding: 81.0, length: 1.0, ..NO_COSTS };
    let pair = undirected(2, &[(0, 1)], None);
    let points =
        davidson_harel(&pair, settings, &LayoutOptions::seeded(1), &Job::default()).unwrap();
    assert_near((points[0] - points[1]).length(), 3.0, 0.01);
}

#[test]
fn davidson_harel_removes_crossings_for_their_cost_alone() {
    // Forces draw the complete graph on four vertices as a square with crossing diagonals.
    let complete = undirected(4, &[(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)], None);
    let square = starting_at(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]]);
    let crossings_left = |crossing| {
        let settings = DavidsonHarel { crowding: 1.0, length: 0.01, crossing, ..NO_COSTS };
        let points = davidson_harel(&complete, settings, &square, &Job::default()).unwrap();
        quality::crossings(&complete, &points, &Job::default()).unwrap()
    };
    assert_eq!([crossings_left(0.0), crossings_left(10.0)], [1, 0]);
}
