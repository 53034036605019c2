//! Models in which the probability of an edge comes from a weight, or a position, of each end.

use super::Pairs;
use super::edge_set::EdgeSet;
use super::subset::Gaps;
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{EdgeList, Error, Job, Result, VertexId, ensure};
use rand::RngExt;
use rand_distr::weighted::WeightedAliasIndex;
use rand_distr::{Distribution, Exp1};

/// Up to so many vertices, every dot product is looked at, so that none out of range is missed.
const FEW_VERTICES: usize = 1000;

/// How the product of two weights becomes a probability.
#[derive(Debug, Clone, Copy)]
pub enum Variant {
    Original,
    MaximumEntropy,
    NorrosReittu,
}

/// Joins each pair with a probability that is at most the product of the bounds of its ends.
///
/// Heads are taken by falling bound, so that the last product seen caps all later ones, and
/// pairs can be skipped at that rate (Miller and Hagberg 2011).
fn thinned(
    tail_bounds: &[f64],
    head_bounds: &[f64],
    directed: bool,
    mut probability: impl FnMut(usize, usize) -> f64,
    rng: &mut Rng,
    job: &Job,
) -> Result<EdgeList> {
    let mut edges = EdgeList::sized(tail_bounds.len() as f64, 0.0, directed, job)?;
    let order = by_falling_bound(head_bounds, job)?;
    job.begin(order.len());
    for (rank, tail) in order.iter().map(|&tail| tail as usize).enumerate() {
        let mut heads = order[if directed { 0 } else { rank }..].iter();
        let bound = |head: usize| (tail_bounds[tail] * head_bounds[head]).min(1.0);
        let mut cap = bound(heads.as_slice()[0] as usize);
        while cap > 0.0 {
            let Some(&head) = heads.nth(Gaps::new(cap).draw(rng)) else { break };
            if rng.random::<f64>() * cap < probability(tail, head as usize) {
                edges.try_push(tail as u32, head, job)?;
            }
            cap = bound(head as usize);
        }
        job.advance(1)?;
    }
    Ok(edges)
}

/// The vertices by falling bound, and then by id.
fn by_falling_bound(bounds: &[f64], job: &Job) -> Result<Vec<VertexId>> {
    let mut ranked = bounds.iter().copied().zip(0..bounds.len() as VertexId).collect_vec(job)?;
    ranked.try_sort_by(job, |a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)))?;
    ranked.iter().map(|&(_, vertex)| vertex).collect_vec(job)
}

/// Draws Chung and Lu's graph with given expected degrees, in O(n log n + m) time. It is directed
/// if there are `in_weights`.
///
/// # Panics
/// If there are more `in_weights` than `out_weights`.
pub fn chung_lu(
    out_weights: &[f64],
    in_weights: Option<&[f64]>,
    loops: bool,
    variant: Variant,
    rng: &mut Rng,
    job: &Job,
) -> Result<EdgeList> {
    let total = out_weights.iter().sum::<f64>().max(f64::MIN_POSITIVE);
    let fractions: Vec<f64> = out_weights.iter().map(|weight| weight / total).collect_vec(job)?;
    let heads = in_weights.unwrap_or(out_weights);
    let probability = |tail: usize, head: usize| match (fractions[tail] * heads[head], variant) {
        _ if tail == head && !loops => 0.0,
        (product, Variant::Original) => product,
        (product, Variant::MaximumEntropy) => product / (1.0 + product),
        (product, Variant::NorrosReittu) => -(-product).exp_m1(),
    };
    thinned(&fractions, heads, in_weights.is_some(), probability, rng, job)
}

/// Draws the random dot product graph of `count` vectors laid end to end, and tells whether a
/// product outside the unit interval was met. It takes at most O(n²d) time in d dimensions, and
/// less where the vectors are short.
pub fn dot_product(
    vectors: &[f64],
    count: usize,
    directed: bool,
    rng: &mut Rng,
    job: &Job,
) -> Result<(EdgeList, bool)> {
    let len = vectors.len() / count.max(1);
    let vector = |v: usize| &vectors[v * len..][..len];
    let dot = |a, b| vector(a).iter().zip(vector(b)).map(|(x, y)| x * y).sum::<f64>();
    let all_are_inside =
        || vectors.iter().all(|&x| x >= 0.0) && (0..count).all(|v| dot(v, v) <= 1.0);
    let tries_every_pair = count <= FEW_VERTICES && !all_are_inside();
    let bound = |v| if tries_every_pair { 1.0 } else { dot(v, v).sqrt() };
    let (bounds, mut is_outside) = ((0..count).map(bound).collect_vec(job)?, false);
    let probability = |tail, head| {
        let product = if tail == head { 0.0 } else { dot(tail, head) };
        is_outside |= !(-1e-12..=1.0 + 1e-12).contains(&product);
        product
    };
    Ok((thinned(&bounds, &bounds, directed, probability, rng, job)?, is_outside))
}

/// Draws both ends of each edge by fitness, again and again until the pair is allowed (Goh, Kahng
/// and Kim 2001). The graph is directed if there is `in_fitness`.
///
/// It takes O(n + m) time while most draws are allowed, and without parallel edges O(n²) at most.
///
/// # Errors
/// If a fitness is negative or not finite, or the vertices of positive fitness have too few pairs.
pub fn by_fitness(
    edge_count: usize,
    out_fitness: &[f64],
    in_fitness: Option<&[f64]>,
    allowed: super::Allowed,
    rng: &mut Rng,
    job: &Job,
) -> Result<EdgeList> {
    let (size, directed) = (out_fitness.len(), in_fitness.is_some());
    let (tails, heads) = (out_fitness, in_fitness.unwrap_or(out_fitness));
    let pair_count = usable_pairs(tails, heads, directed, allowed.loops);
    ensure!(
        edge_count as u64 <= pair_count || (allowed.multiple && pair_count > 0),
        "The vertices of fitness above zero have room for {pair_count} edges, not for {edge_count}."
    );
    let mut edges = EdgeList::sized(size as f64, edge_count as f64, directed, job)?;
    if edge_count == 0 {
        return Ok(edges);
    }
    let table = |fitness: &[f64]| {
        let top = fitness.iter().copied().fold(0.0, f64::max);
        let weights = fitness.iter().map(|value| value / top).collect_vec(job)?;
        // The table keeps the weights, and adds an alias for each.
        job.charge_estimate(weights.len() * size_of::<u32>())?;
        WeightedAliasIndex::new(weights)
            .map_err(|_| Error::Invalid("Fitness must be finite and not negative.".into()))
    };
    let tables = (table(tails)?, table(heads)?);
    let mut seen =
        EdgeSet::with_capacity(directed, if allowed.multiple { 0 } else { edge_count }, job)?;
    let pairs = Pairs::Within { size, directed, loops: allowed.loops };
    for draw in 0.. {
        job.check_at(draw)?;
        let (from, to) = (tables.0.sample(rng) as u32, tables.1.sample(rng) as u32);
        if (allowed.loops || from != to) && (allowed.multiple || seen.add_if_new(from, to)) {
            edges.push(from, to);
        }
        if edges.edge_count() == edge_count {
            break;
        }
        if !allowed.multiple && draw as u64 > pairs.count() {
            let rate = |from: VertexId, to: VertexId| {
                let ways =
                    if seen.contains(from, to) { 0 } else { 1 + u8::from(from != to && !directed) };
                f64::from(ways).ln() + tails[from as usize].ln() + heads[to as usize].ln()
            };
            let rest = by_exponential_keys(pairs, edge_count - edges.edge_count(), rate, rng, job)?;
            edges.extend(rest);
            break;
        }
    }
    Ok(edges)
}

fn usable_pairs(tails: &[f64], heads: &[f64], directed: bool, loops: bool) -> u64 {
    let fit = |values: &[f64]| values.iter().filter(|&&value| value > 0.0).count() as u64;
    let both = tails.iter().zip(heads).filter(|&(&a, &b)| a > 0.0 && b > 0.0).count() as u64;
    (fit(tails) * fit(heads) - both) / if directed { 1 } else { 2 } + if loops { both } else { 0 }
}

/// Draws pairs without replacement, as those with the smallest exponential keys. It reads all
/// pairs, so it is for when nearly every other draw would be refused.
fn by_exponential_keys(
    pairs: Pairs,
    count: usize,
    log_rate: impl Fn(VertexId, VertexId) -> f64,
    rng: &mut Rng,
    job: &Job,
) -> Result<Vec<(VertexId, VertexId)>> {
    let mut keys = memory::with_capacity(pairs.count() as usize, job)?;
    for (from, to) in (0..pairs.count()).map(|index| pairs.get(index)) {
        job.check_at(keys.len())?;
        keys.push((rng.sample::<f64, _>(Exp1).ln() - log_rate(from, to), (from, to)));
    }
    keys.select_nth_unstable_by(count - 1, |a, b| a.0.total_cmp(&b.0));
    keys[..count].iter().map(|key| key.1).collect_vec(job)
}
