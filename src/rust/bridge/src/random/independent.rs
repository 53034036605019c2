//! Graphs whose edges are drawn independently, or nearly so.

use crate::prelude::*;
use edgewise_core::random::{self, Allowed, Amount, Pairs, Types, Variant};

from_words!(Variant { "original" => Original, "maxent" => MaximumEntropy, "nr" => NorrosReittu });

/// From a list of `p` or of `m`.
impl FromR<'_> for Amount {
    fn from_r(list: Sexp) -> Result<Self> {
        match list.field("p")? {
            Some(probability) => Ok(Self::Probability(probability)),
            None => list.field("m").map(Self::Exactly),
        }
    }
}

/// An Erdős–Rényi graph. With two `sizes` it is bipartite, and `wide` allows both directions;
/// else that allows loops.
#[entry_point]
fn sample_uniform(
    sizes: Vec<usize>,
    directed: bool,
    wide: bool,
    amount: Amount,
    mut rng: Rng,
) -> Result<EdgeList> {
    let pairs = match sizes[..] {
        [tails, heads] => Pairs::Between { tails, heads, both_ways: wide },
        _ => Pairs::Within { size: sizes[0], directed, loops: wide },
    };
    run(Cost(amount.expected_of(pairs.count())), |job| {
        random::uniform(pairs, directed, amount, &mut rng, job)
    })
}

/// A sorted sample of `size` numbers from zero up to `count`.
#[entry_point]
fn sample_numbers(count: u64, size: u64, mut rng: Rng) -> Result<Value> {
    let numbers =
        run(Cost(size as f64), |job| random::subset(count, Amount::Exactly(size), &mut rng, job))?;
    Value::doubles(numbers.into_iter().map(|number| number as f64))
}

#[entry_point]
fn sample_by_types(
    types: Ids,
    as_heads: Option<Ids>,
    probabilities: &[f64],
    directed: bool,
    loops: bool,
    mut rng: Rng,
) -> Result<EdgeList> {
    let (types, as_heads) = (Types { of_vertex: &types, probabilities }, Ids::optional(&as_heads));
    run(Cost::all_pairs(types.of_vertex.len()), |job| {
        random::by_types(types, as_heads, directed, loops, &mut rng, job)
    })
}

#[entry_point]
fn sample_hierarchical(
    types: OneBased<Lists>,
    probabilities: ListOf<&[f64]>,
    between: f64,
    mut rng: Rng,
) -> Result<EdgeList> {
    let block = |(of_vertex, probabilities)| Types { of_vertex, probabilities };
    run(Cost::all_pairs(types.item_count()), |job| {
        let blocks = types.iter().zip(probabilities.0).map(block).collect_vec(job)?;
        random::hierarchical(&blocks, between, &mut rng, job)
    })
}

#[entry_point]
fn sample_islands(
    count: usize,
    size: usize,
    within: f64,
    bridges: u64,
    mut rng: Rng,
) -> Result<EdgeList> {
    run(Cost::all_pairs(count.saturating_mul(size)), |job| {
        random::islands(count, size, within, bridges, &mut rng, job)
    })
}

#[entry_point]
fn sample_correlated(
    graph: Store,
    correlation: f64,
    density: f64,
    mut rng: Rng,
) -> Result<EdgeList> {
    run_on(&graph, 5, |graph, job| random::correlated(graph, correlation, density, &mut rng, job))
}

#[entry_point]
fn sample_chung_lu(
    outgoing: &[f64],
    incoming: Option<&[f64]>,
    loops: bool,
    variant: Variant,
    mut rng: Rng,
) -> Result<EdgeList> {
    run(Cost::all_pairs(outgoing.len()), |job| {
        random::chung_lu(outgoing, incoming, loops, variant, &mut rng, job)
    })
}

#[entry_point]
fn sample_dot_product(
    vectors: &[f64],
    n: usize,
    directed: bool,
    mut rng: Rng,
) -> Result<NamedList> {
    let (edges, is_outside) =
        run(Cost::all_pairs(n), |job| random::dot_product(vectors, n, directed, &mut rng, job))?;
    NamedList::new().with("topology", edges)?.with("is_outside", is_outside)
}

#[entry_point]
fn sample_fitness(
    edge_count: usize,
    outgoing: &[f64],
    incoming: Option<&[f64]>,
    allowed: Allowed,
    mut rng: Rng,
) -> Result<EdgeList> {
    run(Cost(10.0 * edge_count as f64), |job| {
        random::by_fitness(edge_count, outgoing, incoming, allowed, &mut rng, job)
    })
}

#[entry_point]
fn within_radius(x: &[f64], y: &[f64], radius: f64, torus: bool) -> Result<EdgeList> {
    run(Cost::all_pairs(x.len()), |job| random::within_radius(x, y, radius, torus, job))
}

extendr_module! {
    mod independent;
    fn sample_uniform;
    fn sample_numbers;
    fn sample_by_types;
    fn sample_hierarchical;
    fn sample_islands;
    fn sample_correlated;
    fn sample_chung_lu;
    fn sample_dot_product;
    fn sample_fitness;
    fn within_radius;
}
