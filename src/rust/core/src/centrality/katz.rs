//! Centralities that sum the walks into a vertex, each damped at every step (Katz 1953).

use crate::connectivity::strong_components;
use crate::graph::AdjacencyMatrix;
use crate::numeric::linalg::fixed_point;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result};

const MAX_STEPS: usize = 2000;

/// Solves `x = constant + alpha A x`, where row `v` of `A` holds the arcs of `mode` from `v`.
/// It converges if `alpha` is below one over the leading eigenvalue. Each iteration takes O(n + m).
///
/// # Errors
/// If the solver does not converge.
pub fn katz(
    graph: &Graph,
    mode: Mode,
    weights: Option<&[f64]>,
    alpha: f64,
    constant: &[f64],
    job: &Job,
) -> Result<Vec<f64>> {
    let adjacency = AdjacencyMatrix::for_many_products(graph, mode, weights, job)?;
    let matrix = |x: &[f64], y: &mut [f64]| adjacency.multiply_then(x, y, |_, sum| alpha * sum);
    fixed_point(matrix, constant, memory::copied(constant, job)?, MAX_STEPS, job)
}

/// Solves the same equations for any `alpha`, by substitution in O(n + m) time. It gives `None` if
/// the graph has a cycle other than a loop, or a loop that leaves no unique solution.
pub fn katz_if_acyclic(
    graph: &Graph,
    mode: Mode,
    weights: Option<&[f64]>,
    alpha: f64,
    constant: &[f64],
    job: &Job,
) -> Result<Option<Vec<f64>>> {
    let n = graph.vertex_count();
    let found = graph.is_one_way(mode).then(|| strong_components(graph, job)).transpose()?;
    let Some(found) = found.filter(|found| found.sizes.len() == n) else { return Ok(None) };
    let mut order = memory::zeroed::<u32>(n, job)?;
    found.membership.iter().zip(0..).for_each(|(&place, vertex)| order[place as usize] = vertex);
    if mode == Mode::Out {
        order.reverse();
    }
    let (adjacency, mut x) =
        (AdjacencyMatrix::new(graph, mode, weights, job)?, memory::zeroed::<f64>(n, job)?);
    for (step, &vertex) in order.iter().enumerate() {
        job.check_at(step)?;
        let (mut sum, mut pivot) = (constant[vertex as usize], 1.0);
        adjacency.for_each_in_row(vertex, |other, weight| match other == vertex as usize {
            true => pivot -= alpha * weight,
            false => sum += alpha * weight * x[other],
        });
        if pivot.abs() <= 4.0 * f64::EPSILON {
            return Ok(None);
        }
        x[vertex as usize] = sum / pivot;
    }
    Ok(Some(x))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn substitution_sums_the_walks_of_a_path() {
        let path = graph_of(4, true, &[(2, 0), (0, 1), (1, 3), (3, 3)]);
        let solve = |mode, alpha| {
            katz_if_acyclic(&path, mode, None, alpha, &[1.0; 4], &Job::default()).unwrap()
        };
        assert_eq!(solve(Mode::In, 2.0), Some(vec![3.0, 7.0, 1.0, -15.0]));
        assert_eq!(solve(Mode::Out, 0.5), Some(vec![2.0; 4]));
        assert_eq!([solve(Mode::In, 1.0), solve(Mode::All, 0.1)], [None, None]);
    }
}
