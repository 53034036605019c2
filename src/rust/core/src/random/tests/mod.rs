//! Each generator is drawn from many times, and compared with its exact distribution.

mod degrees;
mod growth;
mod independent;
mod processes;

use super::*;
use crate::rng::{Rng, rng_from};
use crate::testing::{graph_of, with_threads};
use crate::{EdgeList, Graph, Job};
use std::collections::BTreeMap;
use std::fmt::Debug;

type Edges = Vec<(u32, u32)>;

fn job() -> Job {
    Job::default()
}

fn edges_of(graph: &Graph) -> EdgeList {
    EdgeList::of(graph, &job()).unwrap()
}

fn canonical(mut list: EdgeList) -> Edges {
    list.normalize();
    let mut edges: Edges = list.edges().collect();
    edges.sort_unstable();
    edges
}

fn all_pairs(n: u32, directed: bool, loops: bool) -> Edges {
    let pairs = (0..n).flat_map(|a| (0..n).map(move |b| (a, b)));
    pairs.filter(|&(a, b)| (directed || a <= b) && (loops || a != b)).collect()
}

fn all_subsets(pairs: &Edges) -> impl Iterator<Item = Edges> {
    (0..1u32 << pairs.len())
        .map(|bits| (0..pairs.len()).filter(|i| bits >> i & 1 == 1).map(|i| pairs[i]).collect())
}

fn is_connected(n: usize, edges: &Edges) -> bool {
    crate::connectivity::weak_components(&graph_of(n, true, edges), &job()).unwrap().sizes.len()
        == 1
}

/// A chi-squared test against weights in proportion to the probabilities, failing about once in
/// 10,000.
#[track_caller]
fn assert_drawn_by<T: Ord + Debug>(
    weights: impl IntoIterator<Item = (T, f64)>,
    mut draw: impl FnMut(&mut Rng) -> T,
) {
    let mut cells: BTreeMap<T, (f64, f64)> = BTreeMap::new();
    for (outcome, weight) in weights.into_iter().filter(|cell| cell.1 > 0.0) {
        cells.entry(outcome).or_default().0 += weight;
    }
    let (total, draws) = (cells.values().map(|cell| cell.0).sum::<f64>(), 4000 + 60 * cells.len());
    let mut rng = rng_from(7);
    for _ in 0..draws {
        let outcome = draw(&mut rng);
        cells.get_mut(&outcome).unwrap_or_else(|| panic!("{outcome:?} is impossible")).1 += 1.0;
    }
    let term = |&(weight, seen): &(f64, f64)| {
        let expected = weight / total * draws as f64;
        (seen - expected).powi(2) / expected
    };
    let (statistic, freedom) = (cells.values().map(term).sum::<f64>(), cells.len() as f64 - 1.0);
    assert!(statistic < freedom + 4.0 * (2.0 * freedom).sqrt() + 9.0, "{statistic} on {freedom}");
}

#[track_caller]
fn assert_uniform(
    graphs: impl IntoIterator<Item = Edges>,
    mut draw: impl FnMut(&mut Rng) -> EdgeList,
) {
    assert_drawn_by(graphs.into_iter().map(|edges| (edges, 1.0)), |rng| canonical(draw(rng)));
}

#[test]
#[should_panic(expected = " on 1")]
fn the_test_of_distributions_notices_a_small_bias() {
    assert_drawn_by([(true, 0.5), (false, 0.5)], |rng| rand::RngExt::random_bool(rng, 0.55));
}

#[test]
fn threads_change_nothing() {
    let pairs = Pairs::Within { size: 100_000, directed: false, loops: false };
    let draw =
        || uniform(pairs, false, Amount::Exactly(300_000), &mut rng_from(1), &job()).unwrap();
    let edges = with_threads(1, draw);
    assert_eq!(edges, with_threads(3, draw));
    assert!(edges.edge_count() == 300_000 && canonical(edges).is_sorted_by(|a, b| a < b));
}
