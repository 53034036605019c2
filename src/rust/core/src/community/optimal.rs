//! The partition of highest modularity, as an integer program (Brandes and others 2008).
//!
//! A variable tells whether a pair is together, and triangle inequalities make that transitive.
//! They, and larger inequalities that tighten the bound, are added only once a solution breaks
//! them, and variables are made whole only once none is broken (Grötschel and Wakabayashi 1989). A
//! heuristic's answer is kept as soon as the bound shows that nothing beats it.

use super::multilevel::{Method, optimize};
use super::potts::Quality;
use super::renumber;
use super::spectral::modularity_matrix;
use crate::collections::Lists;
use crate::collections::ranked::Ranked;
use crate::connectivity::weak_components;
use crate::numeric::linear_program::{add_unit_variables, optimum};
use crate::rng::rng_from;
use crate::runtime::memory;
use crate::{Graph, Job, Result};
use microlp::{ComparisonOp, OptimizationDirection, Problem};
use std::collections::BTreeSet;

const HEURISTIC_RUNS: usize = 20;
const TOLERANCE: f64 = 1e-6;

/// A larger star is added only if it is broken by this much.
const WORTHWHILE: f64 = 0.05;
const STARS_PER_APEX: usize = 4;

/// The number of leaves that are with the apex exceeds the pairs of leaves that are together by one
/// at most. With two leaves, this is the triangle inequality.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Star {
    apex: usize,
    leaves: Vec<usize>,
}

/// A partition of maximum modularity, as a label for each vertex. Exponential at worst, with O(n²)
/// variables.
pub fn optimal_modularity(graph: &Graph, weights: Option<&[f64]>, job: &Job) -> Result<Vec<u32>> {
    let (n, quality) = (graph.vertex_count(), Quality::modularity(weights, 1.0, true));
    let mut matrix = memory::zeroed(n * n)?;
    modularity_matrix(graph, quality, &mut matrix)?;
    let leiden = Method::Leiden { temperature: 0.01, iterations: None, start: None };
    let mut labels = optimize(graph, quality, leiden, HEURISTIC_RUNS, &mut rng_from(1), job)?
        .partitions
        .remove(0);
    let unit = quality.total_weight(graph) / graph.edge_count() as f64;
    job.begin(0);
    // No best community spans two components.
    let components = weak_components(graph)?;
    for members in
        Lists::group(&components.membership, components.sizes.len())?.iter().filter(|_| unit > 0.0)
    {
        let pairs = || {
            (0..members.len())
                .flat_map(|b| (0..b).map(move |a| (members[a] as usize, members[b] as usize)))
        };
        let gains: Vec<f64> =
            pairs().map(|(a, b)| (matrix[a + b * n] + matrix[b + a * n]) / unit).collect();
        let known: Vec<bool> = pairs().map(|(a, b)| labels[a] == labels[b]).collect();
        if let Some(together) = improve(members.len(), &gains, &known, job)? {
            for (b, &vertex) in members.iter().enumerate() {
                let first = (0..b).find(|&a| together[pair(a, b)] > 0.5).unwrap_or(b);
                labels[vertex as usize] = n as u32 + members[first];
            }
        }
    }
    renumber(&mut labels);
    Ok(labels)
}

fn pair(a: usize, b: usize) -> usize {
    a.max(b) * (a.max(b) - 1) / 2 + a.min(b)
}

/// The best values of the pairs, unless those `known` are as good.
pub(super) fn improve(
    size: usize,
    gains: &[f64],
    known: &[bool],
    job: &Job,
) -> Result<Option<Vec<f64>>> {
    let worth =
        |values: &[f64]| values.iter().zip(gains).map(|(value, gain)| value * gain).sum::<f64>();
    let known: Vec<f64> = known.iter().map(|&is_together| is_together.into()).collect();
    let (mut stars, mut is_whole, mut bound) = (Vec::<Star>::new(), false, f64::INFINITY);
    loop {
        let values = solve(gains, &stars, is_whole.then_some(&known), job)?;
        if worth(&values) <= worth(&known) + TOLERANCE {
            return Ok(None);
        }
        let mut broken = broken_triangles(size, &values, job)?;
        if broken.is_empty() && values.iter().all(|value| (value - value.round()).abs() < 1e-4) {
            return Ok(Some(values));
        }
        if broken.len() < size {
            broken.extend(broken_stars(size, &values, job)?);
        }
        is_whole |= broken.is_empty();
        // Dropping only after the bound has fallen rules out going round in circles.
        if !is_whole && worth(&values) < bound - 0.01 {
            stars.retain(|star| star.excess(&values) > -TOLERANCE);
        }
        bound = worth(&values);
        stars.extend(broken);
    }
}

impl Star {
    /// Each pair with its coefficient.
    fn terms(&self) -> impl Iterator<Item = (usize, f64)> + '_ {
        self.leaves.iter().enumerate().flat_map(move |(place, &leaf)| {
            let rims = self.leaves[..place].iter().map(move |&other| (pair(leaf, other), -1.0));
            rims.chain([(pair(self.apex, leaf), 1.0)])
        })
    }

    fn excess(&self, values: &[f64]) -> f64 {
        self.terms().map(|(pair, sign)| sign * values[pair]).sum::<f64>() - 1.0
    }
}

/// For each pair, the most broken star that has just those two leaves.
fn broken_triangles(size: usize, values: &[f64], job: &Job) -> Result<Vec<Star>> {
    let mut broken = Vec::new();
    for (a, b) in (0..size).flat_map(|b| (0..b).map(move |a| (a, b))) {
        job.check()?;
        let pull = |apex: usize| values[pair(a, apex)] + values[pair(b, apex)];
        let apexes =
            (0..size).map(|step| (a + b + step) % size).filter(|&apex| apex != a && apex != b);
        let worst = apexes.max_by(|&x, &y| pull(x).total_cmp(&pull(y)));
        let star = worst.map(|apex| Star { apex, leaves: vec![a, b] });
        broken.extend(star.filter(|star| star.excess(values) > 10.0 * TOLERANCE));
    }
    Ok(broken)
}

/// Grows a star greedily from each pair, and keeps for each apex those that are most broken.
fn broken_stars(size: usize, values: &[f64], job: &Job) -> Result<Vec<Star>> {
    let mut broken = Vec::new();
    for apex in 0..size {
        job.check()?;
        let near: Vec<usize> =
            (0..size).filter(|&v| v != apex && values[pair(apex, v)] > TOLERANCE).collect();
        let grow = |&first: &usize| {
            let mut gains: Vec<_> = near.iter().map(|&v| (values[pair(apex, v)], v)).collect();
            let (mut leaves, mut next) = (Vec::new(), Some(first));
            while let Some(leaf) = next {
                leaves.push(leaf);
                gains.retain_mut(|(gain, v)| {
                    *gain = if *v == leaf { 0.0 } else { *gain - values[pair(leaf, *v)] };
                    *gain > TOLERANCE
                });
                next = gains.iter().max_by(|a, b| a.0.total_cmp(&b.0)).map(|best| best.1);
            }
            leaves.sort_unstable();
            let star = Star { apex, leaves };
            Ranked(star.excess(values), star)
        };
        let found: BTreeSet<_> =
            near.iter().map(grow).filter(|found| found.0 > WORTHWHILE).collect();
        broken.extend(found.into_iter().rev().take(STARS_PER_APEX).map(|found| found.1));
    }
    Ok(broken)
}

/// With `whole_start`, all values are zero or one.
fn solve(
    gains: &[f64],
    stars: &[Star],
    whole_start: Option<&Vec<f64>>,
    job: &Job,
) -> Result<Vec<f64>> {
    memory::check_bytes(1000.0 * (gains.len() + stars.len()) as f64)?;
    let mut problem = Problem::new(OptimizationDirection::Maximize);
    let variables = add_unit_variables(&mut problem, gains, whole_start.is_some());
    for star in stars {
        let terms = star.terms().map(|(pair, sign)| (variables[pair], sign));
        problem.add_constraint(terms, ComparisonOp::Le, 1.0);
    }
    optimum(problem, &variables, whole_start.map(Vec::as_slice), job)
}
