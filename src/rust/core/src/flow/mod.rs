//! Flows, edge cuts and vertex connectivity.
//!
//! Capacities are zero or more and may be infinite; `None` gives every edge a capacity of one. An
//! undirected edge carries flow either way.

mod acyclic;
#[cfg(test)]
pub(crate) mod brute_force;
mod fan;
mod global_cut;
mod gomory_hu;
mod maximum;
mod network;
mod push_relabel;
mod simplex;
mod st_cuts;
#[cfg(test)]
mod tests;
mod vertex_connectivity;

pub use global_cut::minimum_cut;
pub use gomory_hu::gomory_hu_tree;
pub use maximum::{Flow, maximum_flow, minimum_cut_between};
pub use push_relabel::Effort;
pub use simplex::min_cost_flow;
pub use st_cuts::{Cuts, minimal_cuts, minimum_cuts};
pub(crate) use vertex_connectivity::{connectivity_along, each_short_fan};
pub use vertex_connectivity::{disjoint_path_count, vertex_connectivity};

use crate::rng::rng_from;
use crate::runtime::prelude::*;
use crate::{EdgeId, Graph, Job, Result, VertexId};
use network::{FlowEdge, Network};
use rand::seq::SliceRandom;
use std::cmp::Reverse;

/// The fraction of a flow's value below which a difference is taken for rounding error.
const ROUNDING: f64 = 1e-12;

/// A division of the vertices into two sides.
#[derive(Debug, Clone, PartialEq)]
pub struct Cut {
    /// The total capacity of the edges.
    pub value: f64,
    /// The edges that leave the first side.
    pub edges: Vec<EdgeId>,
    /// By vertex.
    pub is_first_side: Vec<bool>,
}

impl Cut {
    fn around(
        graph: &Graph,
        capacities: Option<&[f64]>,
        is_first_side: Vec<bool>,
        job: &Job,
    ) -> Result<Self> {
        let edges = edges_leaving(graph, &is_first_side, job)?;
        let value = edges.iter().fold(0.0, |sum, &edge| sum + capacity_of(capacities, edge));
        Ok(Self { value, edges, is_first_side })
    }
}

fn capacity_of(capacities: Option<&[f64]>, edge: EdgeId) -> f64 {
    capacities.map_or(1.0, |capacities| capacities[edge as usize])
}

fn edges_leaving(graph: &Graph, is_inside: &[bool], job: &Job) -> Result<Vec<EdgeId>> {
    let leaves = |(from, to): (u32, u32)| {
        is_inside[from as usize] != is_inside[to as usize]
            && (is_inside[from as usize] || !graph.is_directed())
    };
    (0..)
        .zip(graph.edges())
        .filter(|&(_, ends)| leaves(ends))
        .map(|(edge, _)| edge)
        .collect_vec(job)
}

/// The ids below `count` in a random order, which is the same in every run, but with hubs first.
/// Searches end at the vertices that came earlier, so they never scan the neighbours of a hub.
fn hubs_then_shuffled(
    count: usize,
    degree: impl Fn(VertexId) -> usize,
    job: &Job,
) -> Result<Vec<VertexId>> {
    const LEAST_HUB_DEGREE: usize = 64;
    let mut order = (0..count as u32).collect_vec(job)?;
    order.shuffle(&mut rng_from(1));
    let magnitude = |vertex: VertexId| (degree(vertex) / LEAST_HUB_DEGREE).checked_ilog2();
    let mut ranked = order
        .iter()
        .zip(0u32..)
        .map(|(&vertex, place)| (Reverse(magnitude(vertex)), place))
        .collect_vec(job)?;
    ranked.try_sort(job)?;
    ranked.into_iter().map(|(_, place)| order[place as usize]).collect_vec(job)
}
