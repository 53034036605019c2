//! PageRank (Brin and Page 1998): the long-run fraction of time that a random walk with restarts
//! spends at each vertex. A weight is a strength here.
//!
//! In each step every vertex pulls from its in-edges, so threads write apart.

mod by_components;
mod chain;
mod symmetric;

use crate::connectivity::components;
use crate::graph::{AdjacencyMatrix, in_own_unit};
use crate::paths::Metric;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result, ensure};

const MAX_STEPS: usize = 100_000;

/// The random walk whose stationary distribution PageRank is.
#[derive(Debug, Clone, Copy)]
pub struct Walk<'a> {
    pub directed: bool,
    /// The probability of following an edge rather than restarting.
    pub damping: f64,
    /// By vertex, how likely a restart is to land there; `None` is uniform. A walk that finds
    /// no way out of a vertex restarts too.
    pub restart: Option<&'a [f64]>,
    pub weights: Option<&'a [f64]>,
}

/// The PageRank of each vertex; the scores sum to one. Each iteration takes O(n + m).
///
/// # Errors
/// If a weight is negative or not finite, if `restart` is not a multiple of a distribution, or if
/// the solver does not converge.
pub fn page_rank(graph: &Graph, walk: Walk, job: &Job) -> Result<Vec<f64>> {
    let n = graph.vertex_count();
    let mode = Mode::directed(walk.directed);
    let is_usable = |weight: f64| weight >= 0.0 && weight.is_finite();
    Metric::new(mode, walk.weights).require_weights("finite and zero or more", is_usable)?;
    let restart = restart_probabilities(walk.restart, n, job)?;

    let weights = in_own_unit(walk.weights, job)?.0;
    // With under two edges a vertex, the walk is known to mix slowly.
    let is_slow = graph.edge_count() < 2 * n || walk.damping == 1.0;
    // The power iteration reads rows one by one.
    let inflow = match graph.is_one_way(mode) && !is_slow {
        true => AdjacencyMatrix::new(graph, mode.reversed(), weights.as_deref(), job)?,
        false => {
            AdjacencyMatrix::for_many_products(graph, mode.reversed(), weights.as_deref(), job)?
        }
    };
    let strengths = crate::query::strengths(graph, mode, weights.as_deref(), true, job)?;
    let fraction = |strength: f64| if strength > 0.0 { walk.damping / strength } else { 0.0 };
    let damping_over_strength: Vec<f64> =
        strengths.iter().copied().map(fraction).collect_vec(job)?;
    let mut ranks = memory::copied(&restart, job)?;
    let chain = chain::Chain {
        inflow: &inflow,
        damping_over_strength: &damping_over_strength,
        restart: &restart,
        damping: walk.damping,
    };
    if !graph.is_one_way(mode) && walk.damping < 1.0 {
        let estimate = symmetric::estimate_ranks(&inflow, &strengths, &restart, walk.damping, job)?;
        ranks = chain.solve(estimate.unwrap_or(ranks), job)?;
    } else if is_slow || !chain.power_iterate(&mut ranks, job)? {
        // A walk mixes slowly where it is trapped in small components, which are quick to solve.
        if walk.damping < 1.0 {
            let found = components(graph, mode, job)?;
            if found.sizes.iter().all(|&size| size as usize <= n / 2) {
                let in_arcs = graph.adjacency_view(mode.reversed(), job)?;
                return by_components::rank_by_components(&chain, in_arcs, &found, job);
            }
        }
        ranks = chain.solve(ranks, job)?;
    }
    ranks.iter_mut().for_each(|rank| *rank = rank.max(0.0));
    Ok(ranks)
}

fn restart_probabilities(given: Option<&[f64]>, n: usize, job: &Job) -> Result<Vec<f64>> {
    let Some(given) = given else { return memory::filled(1.0 / n as f64, n, job) };
    let total: f64 = given.iter().sum();
    ensure!(
        given.iter().all(|&probability| probability >= 0.0)
            && total.is_finite()
            && (total > 0.0 || n == 0),
        "`personalized` must be finite, zero or more, and not all zero."
    );
    given.iter().map(|probability| probability / total).collect_vec(job)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    /// Solves the balance equations `x = d P'x + restart`, and scales the answer to sum to one.
    fn by_linear_algebra(graph: &Graph, walk: Walk) -> Vec<f64> {
        let n = graph.vertex_count();
        let arcs = arcs_of(graph, Mode::directed(walk.directed));
        let weight = |edge: u32| walk.weights.map_or(1.0, |weights| weights[edge as usize]);
        let mut rows = vec![vec![0.0; n + 1]; n];
        for (v, row) in rows.iter_mut().enumerate() {
            (row[v], row[n]) = (1.0, walk.restart.map_or(1.0, |restart| restart[v]));
        }
        for &(from, to, edge) in arcs.iter().filter(|arc| weight(arc.2) > 0.0) {
            let strength: f64 =
                arcs.iter().filter(|arc| arc.0 == from).map(|arc| weight(arc.2)).sum();
            rows[to as usize][from as usize] -= walk.damping * weight(edge) / strength;
        }
        let solution = solve(rows);
        solution.iter().map(|x| x / solution.iter().sum::<f64>()).collect()
    }

    #[test]
    fn solves_the_balance_equations() {
        let fragmented = (0..4).map(|seed| random_graph(150, 200, true, seed));
        for graph in small_graphs().chain(fragmented) {
            let weights = random_weights(&graph, &[0.0, 0.5, 4.0]);
            let restart: Vec<_> = graph.vertices().map(|v| f64::from((v + 1) % 3)).collect();
            for walk in [
                Walk { directed: true, damping: 0.85, restart: None, weights: None },
                Walk { directed: true, damping: 0.999, restart: None, weights: None },
                Walk { directed: false, damping: 0.99, restart: None, weights: Some(&weights) },
                Walk {
                    directed: true,
                    damping: 0.5,
                    restart: Some(&restart),
                    weights: Some(&weights),
                },
            ] {
                assert_close(
                    &page_rank(&graph, walk, &Job::default()).unwrap(),
                    &by_linear_algebra(&graph, walk),
                );
            }
        }
    }

    #[test]
    fn with_no_restarts_a_bipartite_graph_ranks_by_degree() {
        let path = graph_of(3, false, &[(0, 1), (1, 2)]);
        let walk = Walk { directed: true, damping: 1.0, restart: None, weights: None };
        assert_close(&page_rank(&path, walk, &Job::default()).unwrap(), &[0.25, 0.5, 0.25]);
    }
}
