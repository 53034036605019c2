//! Graphs whose edges are drawn independently, or nearly so.

use crate::from_words;
use crate::runtime::{Cost, FromR, Record, Value, arg, get, guard, run, run_on};
use edgewise_core::random::{self, Amount, Pairs, Types, Variant};
use extendr_api::{Robj, extendr, extendr_module};

from_words!(Variant { "original" => Original, "maxent" => MaximumEntropy, "nr" => NorrosReittu });

/// From a list of `p` or of `m`.
impl FromR<'_> for Amount {
    fn from_r(value: &Robj) -> Option<Self> {
        let exactly = |count: usize| Self::Exactly(count as u64);
        get(value, "p").map(Self::Chance).or_else(|_| get(value, "m").map(exactly)).ok()
    }
}

/// With two `sizes` the graph is bipartite, and `wide` allows both directions; else it allows
/// loops.
#[extendr]
fn rs_sample_uniform(sizes: Robj, directed: Robj, wide: Robj, amount: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (sizes, directed, wide) = (arg::<Vec<usize>>(&sizes)?, arg(&directed)?, arg(&wide)?);
        let pairs = match sizes[..] {
            [tails, heads] => Pairs::Between { tails, heads, both_ways: wide },
            _ => Pairs::Within { size: sizes[0], directed, loops: wide },
        };
        let (amount, rng): (Amount, _) = (arg(&amount)?, &mut arg(&seed)?);
        run(Cost(amount.expected_of(pairs.count())), |job| {
            random::uniform(pairs, directed, amount, rng, job)
        })
    })
}

/// Numbers counted from zero.
#[extendr]
fn rs_sample_numbers(count: Robj, size: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (count, size, rng) =
            (arg::<usize>(&count)? as u64, arg::<f64>(&size)?, &mut arg(&seed)?);
        let numbers =
            run(Cost(size), |job| random::subset(count, Amount::Exactly(size as u64), rng, job))?;
        Value::doubles(numbers.into_iter().map(|number| number as f64))
    })
}

#[extendr]
fn rs_sample_by_types(
    types: Robj,
    as_heads: Robj,
    chances: Robj,
    directed: Robj,
    loops: Robj,
    seed: Robj,
) -> Robj {
    guard(|| {
        let types = Types { of_vertex: &arg::<Vec<u32>>(&types)?, chances: arg(&chances)? };
        let (as_heads, rng) = (arg::<Option<Vec<u32>>>(&as_heads)?, &mut arg(&seed)?);
        let (directed, loops) = (arg(&directed)?, arg(&loops)?);
        run(Cost::all_pairs(types.of_vertex.len()), |job| {
            random::by_types(types, as_heads.as_deref(), directed, loops, rng, job)
        })
    })
}

#[extendr]
fn rs_sample_hierarchical(types: Robj, chances: Robj, between: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (types, chances): (edgewise_core::graph::Lists, Vec<Robj>) =
            (arg(&types)?, arg(&chances)?);
        let blocks = types
            .iter()
            .zip(&chances)
            .map(|(of_vertex, chances)| arg(chances).map(|chances| Types { of_vertex, chances }));
        let (blocks, between, rng) =
            (blocks.collect::<Result<Vec<_>, _>>()?, arg(&between)?, &mut arg(&seed)?);
        run(Cost::all_pairs(types.item_count()), |job| {
            random::hierarchical(&blocks, between, rng, job)
        })
    })
}

#[extendr]
fn rs_sample_islands(count: Robj, size: Robj, within: Robj, bridges: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (count, size, within): (usize, usize, _) = (arg(&count)?, arg(&size)?, arg(&within)?);
        let (bridges, rng) = (arg::<usize>(&bridges)? as u64, &mut arg(&seed)?);
        run(Cost::all_pairs(count.saturating_mul(size)), |job| {
            random::islands(count, size, within, bridges, rng, job)
        })
    })
}

#[extendr]
fn rs_sample_correlated(g: Robj, correlation: Robj, density: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (correlation, density, rng) = (arg(&correlation)?, arg(&density)?, &mut arg(&seed)?);
        run_on(&g, 5, |graph, job| random::correlated(graph, correlation, density, rng, job))
    })
}

#[extendr]
fn rs_sample_chung_lu(
    outgoing: Robj,
    incoming: Robj,
    loops: Robj,
    variant: Robj,
    seed: Robj,
) -> Robj {
    guard(|| {
        let (outgoing, incoming): (&[f64], _) = (arg(&outgoing)?, arg(&incoming)?);
        let (loops, variant, rng) = (arg(&loops)?, arg(&variant)?, &mut arg(&seed)?);
        run(Cost::all_pairs(outgoing.len()), |job| {
            random::chung_lu(outgoing, incoming, loops, variant, rng, job)
        })
    })
}

#[extendr]
fn rs_sample_dot_product(vectors: Robj, count: Robj, directed: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (vectors, count, directed, rng) =
            (arg(&vectors)?, arg(&count)?, arg(&directed)?, &mut arg(&seed)?);
        let (shape, is_outside) = run(Cost::all_pairs(count), |job| {
            random::dot_product(vectors, count, directed, rng, job)
        })?;
        Record::new().with("shape", shape)?.with("is_outside", is_outside)
    })
}

#[extendr]
fn rs_sample_fitness(
    count: Robj,
    outgoing: Robj,
    incoming: Robj,
    allowed: Robj,
    seed: Robj,
) -> Robj {
    guard(|| {
        let (count, outgoing, incoming) = (arg(&count)?, arg(&outgoing)?, arg(&incoming)?);
        let (allowed, rng) = (arg(&allowed)?, &mut arg(&seed)?);
        run(Cost(10.0 * count as f64), |job| {
            random::by_fitness(count, outgoing, incoming, allowed, rng, job)
        })
    })
}

#[extendr]
fn rs_within_radius(x: Robj, y: Robj, radius: Robj, torus: Robj) -> Robj {
    guard(|| {
        let (x, y, radius, torus): (&[f64], _, _, _) =
            (arg(&x)?, arg(&y)?, arg(&radius)?, arg(&torus)?);
        run(Cost::all_pairs(x.len()), |job| random::within_radius(x, y, radius, torus, job))
    })
}

extendr_module! {
    mod independent;
    fn rs_sample_uniform;
    fn rs_sample_numbers;
    fn rs_sample_by_types;
    fn rs_sample_hierarchical;
    fn rs_sample_islands;
    fn rs_sample_correlated;
    fn rs_sample_chung_lu;
    fn rs_sample_dot_product;
    fn rs_sample_fitness;
    fn rs_within_radius;
}
