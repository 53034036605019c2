//! Flows and edge cuts. Capacities are zero or more and may be infinite; `None` gives every edge
//! a capacity of one. An undirected edge carries flow either way.

mod acyclic;
mod global_cut;
mod gomory_hu;
mod maximum;
mod network;
mod push_relabel;
mod simplex;
mod st_cuts;
#[cfg(test)]
mod tests;

pub use global_cut::minimum_cut;
pub use gomory_hu::gomory_hu_tree;
pub use maximum::{Flow, maximum_flow, minimum_cut_between};
pub(crate) use network::{FlowEdge, Network};
pub use push_relabel::Effort;
pub use simplex::cheapest_flow;
pub use st_cuts::{Cuts, minimal_cuts, minimum_cuts};

use crate::{EdgeId, Graph};

/// Beside a flow's value, less than this fraction is rounding.
const ROUNDING: f64 = 1e-12;

#[derive(Debug, Clone, PartialEq)]
pub struct Cut {
    pub value: f64,
    /// The edges that leave the first side.
    pub edges: Vec<EdgeId>,
    pub is_first_side: Vec<bool>,
}

impl Cut {
    fn around(graph: &Graph, capacities: Option<&[f64]>, is_first_side: Vec<bool>) -> Self {
        let edges = edges_leaving(graph, &is_first_side);
        let value = edges.iter().fold(0.0, |sum, &edge| sum + capacity_of(capacities, edge));
        Self { value, edges, is_first_side }
    }
}

fn capacity_of(capacities: Option<&[f64]>, edge: EdgeId) -> f64 {
    capacities.map_or(1.0, |capacities| capacities[edge as usize])
}

fn edges_leaving(graph: &Graph, is_inside: &[bool]) -> Vec<EdgeId> {
    let leaves = |(from, to): (u32, u32)| {
        is_inside[from as usize] != is_inside[to as usize]
            && (is_inside[from as usize] || !graph.is_directed())
    };
    (0..).zip(graph.edges()).filter(|&(_, ends)| leaves(ends)).map(|(edge, _)| edge).collect()
}
