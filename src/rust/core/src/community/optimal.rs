//! The partition of highest modularity, as an integer program (Brandes and others 2008).
//!
//! A variable tells whether a pair is together, and triangle inequalities make that transitive.
//! They, and larger inequalities that tighten the bound, are added only once a solution violates
//! them, and variables are made integer only once none is violated (Grötschel and Wakabayashi 1989). A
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
use crate::runtime::prelude::*;
use crate::{Graph, Job, Result};
use microlp::{ComparisonOp, OptimizationDirection, Problem};

const HEURISTIC_RUNS: usize = 20;
const TOLERANCE: f64 = 1e-6;

/// A larger star is added only if it is violated by this much.
const MIN_VIOLATION: f64 = 0.05;
const STARS_PER_APEX: usize = 4;

/// The solver's memory for each variable or constraint, and for each term of a constraint.
const BYTES_PER_ROW: usize = 1000;
const BYTES_PER_TERM: usize = 100;

/// A star inequality: the number of leaves that are with the apex exceeds the pairs of leaves that
/// are together by one at most. With two leaves, this is the triangle inequality.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Star {
    apex: usize,
    leaves: Vec<usize>,
}

/// A partition of maximum modularity, as a label for each vertex. Exponential at worst, with O(n²)
/// variables.
///
/// # Errors
/// If the solver of the program fails.
pub fn optimal_modularity(graph: &Graph, weights: Option<&[f64]>, job: &Job) -> Result<Vec<u32>> {
    let (n, quality) = (graph.vertex_count(), Quality::modularity(weights, 1.0, true));
    let mut matrix = memory::zeroed(n * n, job)?;
    modularity_matrix(graph, quality, &mut matrix, job)?;
    let leiden = Method::Leiden { temperature: 0.01, iterations: None, start: None };
    let mut labels = optimize(graph, quality, leiden, HEURISTIC_RUNS, &mut rng_from(1), job)?
        .partitions
        .remove(0);
    let unit = quality.total_weight(graph) / graph.edge_count() as f64;
    job.begin(0);
    // No best community spans two components.
    let components = weak_components(graph, job)?;
    let components = Lists::group(&components.membership, components.sizes.len(), job)?;
    for members in components.iter().filter(|_| unit > 0.0) {
        let pairs = || {
            (0..members.len())
                .flat_map(|b| (0..b).map(move |a| (members[a] as usize, members[b] as usize)))
        };
        let pair_count = members.len() * (members.len() - 1) / 2;
        let mut gains = memory::with_capacity(pair_count, job)?;
        let mut known = memory::with_capacity(pair_count, job)?;
        for (step, (a, b)) in pairs().enumerate() {
            job.check_at(step)?;
            gains.push((matrix[a + b * n] + matrix[b + a * n]) / unit);
            known.push(labels[a] == labels[b]);
        }
        if let Some(together) = improve(members.len(), &gains, &known, job)? {
            for (b, &vertex) in members.iter().enumerate() {
                job.check()?;
                let first = (0..b).find(|&a| together[pair(a, b)] > 0.5).unwrap_or(b);
                labels[vertex as usize] = n as u32 + members[first];
            }
        }
    }
    renumber(&mut labels, job)?;
    Ok(labels)
}

/// The index of the variable of two different vertices.
fn pair(a: usize, b: usize) -> usize {
    a.max(b) * (a.max(b) - 1) / 2 + a.min(b)
}

/// Finds the best values of the pairs of `size` vertices, or `None` if those `known` are as good.
pub(super) fn improve(
    size: usize,
    gains: &[f64],
    known: &[bool],
    job: &Job,
) -> Result<Option<Vec<f64>>> {
    let objective =
        |values: &[f64]| values.iter().zip(gains).map(|(value, gain)| value * gain).sum::<f64>();
    let known = known.iter().map(|&is_together| f64::from(is_together)).collect_vec(job)?;
    let (mut stars, mut is_integer, mut bound) = (Vec::<Star>::new(), false, f64::INFINITY);
    loop {
        let values = solve(gains, &stars, is_integer.then_some(&known), job)?;
        if objective(&values) <= objective(&known) + TOLERANCE {
            return Ok(None);
        }
        let mut violated = violated_triangles(size, &values, job)?;
        if violated.is_empty() && values.iter().all(|value| (value - value.round()).abs() < 1e-4) {
            return Ok(Some(values));
        }
        if violated.len() < size {
            violated.try_extend(violated_stars(size, &values, job)?, job)?;
        }
        is_integer |= violated.is_empty();
        // Dropping only after the bound has fallen rules out going round in circles.
        if !is_integer && objective(&values) < bound - 0.01 {
            stars.retain(|star| star.violation(&values) > -TOLERANCE);
        }
        bound = objective(&values);
        stars.try_extend(violated, job)?;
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

    fn violation(&self, values: &[f64]) -> f64 {
        self.terms().map(|(pair, sign)| sign * values[pair]).sum::<f64>() - 1.0
    }
}

/// For each pair, the most violated star that has just those two leaves.
fn violated_triangles(size: usize, values: &[f64], job: &Job) -> Result<Vec<Star>> {
    let (mut violated, mut star) = (Vec::new(), Star { apex: 0, leaves: vec![0; 2] });
    for (a, b) in (0..size).flat_map(|b| (0..b).map(move |a| (a, b))) {
        job.check()?;
        let closeness = |apex: usize| values[pair(a, apex)] + values[pair(b, apex)];
        let apexes =
            (0..size).map(|step| (a + b + step) % size).filter(|&apex| apex != a && apex != b);
        let Some(apex) = apexes.max_by(|&x, &y| closeness(x).total_cmp(&closeness(y))) else {
            continue;
        };
        (star.apex, star.leaves[0], star.leaves[1]) = (apex, a, b);
        if star.violation(values) > 10.0 * TOLERANCE {
            violated.try_push(Star { apex, leaves: memory::copied(&star.leaves, job)? }, job)?;
        }
    }
    Ok(violated)
}

/// Grows a star greedily from each pair, and keeps for each apex those that are most violated.
fn violated_stars(size: usize, values: &[f64], job: &Job) -> Result<Vec<Star>> {
    let mut violated = Vec::new();
    for apex in 0..size {
        job.check()?;
        let is_near = |&v: &usize| v != apex && values[pair(apex, v)] > TOLERANCE;
        let near = (0..size).filter(is_near).collect_vec(job)?;
        let grow = |&first: &usize| -> Result<_> {
            let mut gains = near.iter().map(|&v| (values[pair(apex, v)], v)).collect_vec(job)?;
            let (mut leaves, mut next) = (Vec::new(), Some(first));
            while let Some(leaf) = next {
                job.check()?;
                leaves.try_push(leaf, job)?;
                gains.retain_mut(|(gain, v)| {
                    *gain = if *v == leaf { 0.0 } else { *gain - values[pair(leaf, *v)] };
                    *gain > TOLERANCE
                });
                next = gains.iter().max_by(|a, b| a.0.total_cmp(&b.0)).map(|best| best.1);
            }
            leaves.sort_unstable();
            let star = Star { apex, leaves };
            Ok(Ranked(star.violation(values), star))
        };
        let mut found = near.iter().map(grow).try_collect_vec(job)?;
        found.retain(|found| found.0 > MIN_VIOLATION);
        found.try_sort(job)?;
        found.dedup();
        let worst = found.into_iter().rev().take(STARS_PER_APEX);
        violated.try_extend(worst.map(|found| found.1), job)?;
    }
    Ok(violated)
}

/// Solves the program with these inequalities. With `integer_start`, all values are zero or one.
fn solve(
    gains: &[f64],
    stars: &[Star],
    integer_start: Option<&Vec<f64>>,
    job: &Job,
) -> Result<Vec<f64>> {
    let terms: usize = stars.iter().map(|star| star.leaves.len().pow(2)).sum();
    job.charge_estimate(BYTES_PER_ROW * (gains.len() + stars.len()) + BYTES_PER_TERM * terms)?;
    let mut problem = Problem::new(OptimizationDirection::Maximize);
    let variables = add_unit_variables(&mut problem, gains, integer_start.is_some(), job)?;
    for (step, star) in stars.iter().enumerate() {
        job.check_at(step)?;
        let terms = star.terms().map(|(pair, sign)| (variables[pair], sign));
        problem.add_constraint(terms, ComparisonOp::Le, 1.0);
    }
    optimum(problem, &variables, integer_start.map(Vec::as_slice), job)
}
