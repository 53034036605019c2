use super::*;
use crate::rng::rng_from;
use crate::testing::{assert_close, with_threads};
use rand::RngExt;
use std::collections::BTreeSet;

const NEAREST: Neighborhood =
    Neighborhood { count: 6, radius: f64::INFINITY, distance: Distance::Euclidean, is_exact: true };

fn matrix_of(rows: usize, columns: usize, draw: impl Fn(&mut Rng) -> f64) -> Vec<f64> {
    let mut rng = rng_from(rows as u64);
    (0..rows * columns).map(|_| draw(&mut rng)).collect()
}

fn graph_of(matrix: &[f64], rows: usize, wanted: Neighborhood, joining: Joining) -> PointGraph {
    graph_from_points(matrix, rows, wanted, joining, &mut rng_from(1), &Job::default()).unwrap()
}

/// Each row's neighbours with their distances, from all pairs.
fn brute_force(matrix: &[f64], rows: usize, wanted: Neighborhood) -> Vec<Vec<(f64, u32)>> {
    let sum = |a: usize, b: usize, term: fn(f64, f64) -> f64| -> f64 {
        matrix.chunks(rows).map(|column| term(column[a], column[b])).sum()
    };
    let dot = |a, b| sum(a, b, |x, y| x * y);
    let between = |a, b| match wanted.distance {
        Distance::Euclidean => sum(a, b, |x, y| (x - y) * (x - y)).sqrt(),
        Distance::Manhattan => sum(a, b, |x, y| (x - y).abs()),
        Distance::Cosine => 1.0 - dot(a, b) / (dot(a, a) * dot(b, b)).sqrt(),
    };
    let nearest = |a: usize| {
        let others = (0..rows).filter(|&b| b != a).map(|b| (between(a, b), b as u32));
        let mut others: Vec<_> = others.filter(|other| other.0 <= wanted.radius).collect();
        others.sort_by(|x, y| x.0.total_cmp(&y.0));
        others.into_iter().take(wanted.count).collect()
    };
    (0..rows).map(nearest).collect()
}

fn assert_exact(matrix: &[f64], rows: usize, wanted: Neighborhood) {
    let (found, expected) =
        (graph_of(matrix, rows, wanted, Joining::Directed), brute_force(matrix, rows, wanted));
    let arcs = (0..).zip(&expected).flat_map(|(row, own)| own.iter().map(move |it| (row, it.1)));
    assert_eq!(found.edges.edges().collect::<Vec<_>>(), arcs.collect::<Vec<_>>());
    assert_close(&found.distances, &expected.iter().flatten().map(|it| it.0).collect::<Vec<_>>());
}

#[test]
fn exact_neighbors_are_those_of_brute_force() {
    for distance in [Distance::Euclidean, Distance::Manhattan, Distance::Cosine] {
        for (rows, columns) in [(1, 2), (5, 3), (700, 3), (500, 17)] {
            let matrix = matrix_of(rows, columns, |rng| rng.random::<f64>().powi(3) - 0.1);
            let wanted = Neighborhood { distance, ..NEAREST };
            assert_exact(&matrix, rows, wanted);
            assert_exact(&matrix, rows, Neighborhood { count: 150, ..wanted });
            assert_exact(&matrix, rows, Neighborhood { radius: 0.1, ..wanted });
            assert_exact(&matrix, rows, Neighborhood { count: usize::MAX, radius: 0.1, ..wanted });
        }
    }
}

#[test]
fn ties_go_to_the_earlier_row_far_from_the_origin_too() {
    for (offset, values) in [(0.0, 12), (1e12, 12), (0.0, 1)] {
        let matrix = matrix_of(900, 2, |rng| offset + f64::from(rng.random_range(0..values)));
        assert_exact(&matrix, 900, NEAREST);
        assert_exact(&matrix, 900, Neighborhood { count: usize::MAX, radius: 1.0, ..NEAREST });
    }
}

#[test]
fn the_scale_of_the_coordinates_changes_no_edge() {
    let matrix = matrix_of(300, 4, |rng| rng.random());
    let edges = |scale: f64| {
        let scaled: Vec<_> = matrix.iter().map(|x| x * scale).collect();
        graph_of(&scaled, 300, NEAREST, Joining::Directed).edges
    };
    assert!(edges(1e200) == edges(1.0) && edges(1e-200) == edges(1.0));
}

#[test]
fn joinings_follow_their_definitions() {
    let matrix = matrix_of(400, 5, |rng| rng.random());
    let with_itself =
        |(row, own): (u32, Vec<(f64, u32)>)| own.iter().map(|it| it.1).chain([row]).collect();
    let sets: Vec<BTreeSet<u32>> =
        (0..).zip(brute_force(&matrix, 400, NEAREST)).map(with_itself).collect();
    let arcs_between = |&(a, b): &(u32, u32)| {
        usize::from(sets[a as usize].contains(&b)) + usize::from(sets[b as usize].contains(&a))
    };
    for (joining, least_arcs) in [(Joining::Union, 1), (Joining::Mutual, 2), (Joining::Shared, 1)] {
        let found = graph_of(&matrix, 400, NEAREST, joining);
        let mut pairs: Vec<_> = found.edges.edges().map(|(a, b)| (a.min(b), a.max(b))).collect();
        pairs.sort();
        let all = (0..400).flat_map(|a| (a + 1..400).map(move |b| (a, b)));
        assert_eq!(pairs, all.filter(|pair| arcs_between(pair) >= least_arcs).collect::<Vec<_>>());
        assert_eq!(found.jaccard.is_some(), joining == Joining::Shared);
        for ((a, b), &jaccard) in found.edges.edges().zip(found.jaccard.iter().flatten()) {
            let (a, b) = (&sets[a as usize], &sets[b as usize]);
            assert_eq!(jaccard, (a & b).len() as f64 / (a | b).len() as f64);
        }
    }
}

#[test]
fn an_approximate_search_finds_nearly_all_at_any_thread_count() {
    for (columns, distance) in
        [(4, Distance::Cosine), (12, Distance::Euclidean), (20, Distance::Manhattan)]
    {
        let matrix = matrix_of(5000, columns, |rng| rng.random::<f64>() - 0.5);
        let find = |is_exact| {
            graph_of(
                &matrix,
                5000,
                Neighborhood { is_exact, distance, ..NEAREST },
                Joining::Directed,
            )
        };
        let (exact, found) = (find(true).edges, with_threads(3, || find(false)));
        assert_eq!(found, with_threads(1, || find(false)));
        let exact: BTreeSet<_> = exact.edges().collect();
        let hits = found.edges.edges().filter(|edge| exact.contains(edge)).count();
        assert_eq!(found.edges.edge_count(), 30_000);
        assert!((29_400..30_000).contains(&hits), "{hits}");
    }
}
