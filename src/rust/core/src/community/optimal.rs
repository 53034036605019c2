//! The partition of highest modularity, as an integer program (Brandes and others 2008).
//!
//! A variable tells whether a pair is together, and triangle inequalities make that transitive.
//! They are added only once a solution breaks them, and variables are made whole only once none is
//! broken (Grötschel and Wakabayashi 1989). A heuristic's answer is kept as soon as the program's
//! bound shows that nothing beats it.

use super::multilevel::{Method, optimize};
use super::potts::Quality;
use super::renumber;
use super::spectral::modularity_matrix;
use crate::connectivity::weak_components;
use crate::graph::Lists;
use crate::random::rng_from;
use crate::{Error, Graph, Job, Result, memory};
use microlp::{ComparisonOp, OptimizationDirection, Problem, SolutionStatus, SolveOptions};
use std::time::Duration;

const HEURISTIC_RUNS: usize = 20;
const TOLERANCE: f64 = 1e-6;
const TIME_BETWEEN_CHECKS: Duration = Duration::from_millis(200);

/// The pairs with the apex, which may not both be together unless the last pair is.
type Triangle = [usize; 3];

pub fn optimal_modularity(graph: &Graph, weights: Option<&[f64]>, job: &Job) -> Result<Vec<u32>> {
    let (n, quality) = (graph.vertex_count(), Quality::modularity(weights, 1.0, true));
    let mut matrix = memory::filled(0.0, n * n)?;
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
    let (mut triangles, mut is_whole, mut bound) = (Vec::<Triangle>::new(), false, f64::INFINITY);
    loop {
        let values = solve(gains, &triangles, is_whole.then_some(&known), job)?;
        if worth(&values) <= worth(&known) + TOLERANCE {
            return Ok(None);
        }
        let broken = broken_triangles(size, &values, job)?;
        if broken.is_empty() && values.iter().all(|value| (value - value.round()).abs() < 1e-4) {
            return Ok(Some(values));
        }
        is_whole |= broken.is_empty();
        // Dropping only after the bound has fallen rules out going round in circles.
        if !is_whole && worth(&values) < bound - 0.01 {
            triangles.retain(|&triangle| excess(triangle, &values) > -TOLERANCE);
        }
        bound = worth(&values);
        triangles.extend(broken);
    }
}

fn excess([first, second, base]: Triangle, values: &[f64]) -> f64 {
    values[first] + values[second] - values[base] - 1.0
}

/// For each pair, the triangle over it that is most broken.
fn broken_triangles(size: usize, values: &[f64], job: &Job) -> Result<Vec<Triangle>> {
    let mut broken = Vec::new();
    for (a, b) in (0..size).flat_map(|b| (0..b).map(move |a| (a, b))) {
        job.check()?;
        let apexes =
            (0..size).map(|step| (a + b + step) % size).filter(|&apex| apex != a && apex != b);
        let triangles = apexes.map(|apex| [pair(a, apex), pair(b, apex), pair(a, b)]);
        let worst = triangles.max_by(|&x, &y| excess(x, values).total_cmp(&excess(y, values)));
        broken.extend(worst.filter(|&triangle| excess(triangle, values) > 10.0 * TOLERANCE));
    }
    Ok(broken)
}

/// With `whole_start`, all values are zero or one.
fn solve(
    gains: &[f64],
    triangles: &[Triangle],
    whole_start: Option<&Vec<f64>>,
    job: &Job,
) -> Result<Vec<f64>> {
    memory::check_bytes(1000.0 * (gains.len() + triangles.len()) as f64)?;
    let mut problem = Problem::new(OptimizationDirection::Maximize);
    let add = |&gain: &f64| match whole_start {
        Some(_) => problem.add_binary_var(gain),
        None => problem.add_var(gain, (0.0, 1.0)),
    };
    let variables: Vec<_> = gains.iter().map(add).collect();
    for triangle in triangles {
        let terms = [0, 1, 2].map(|side| (variables[triangle[side]], [1.0, 1.0, -1.0][side]));
        problem.add_constraint(terms, ComparisonOp::Le, 1.0);
    }
    let mut options = SolveOptions::default();
    options.time_limit = Some(TIME_BETWEEN_CHECKS);
    options.warm_start =
        whole_start.map(|start| variables.iter().copied().zip(start.iter().copied()).collect());
    let failed =
        |error| Error::NoConvergence(format!("The linear program was not solved: {error}."));
    let mut outcome = problem.solve_with(options).map_err(failed)?;
    loop {
        if let Some(solution) =
            outcome.solution().filter(|found| found.status() == SolutionStatus::Optimal)
        {
            return Ok(variables.iter().map(|&variable| solution.var_value(variable)).collect());
        }
        job.check()?;
        outcome = outcome.resume().map_err(failed)?;
    }
}
