//! Flows, cuts and vertex connectivity.

use crate::prelude::*;
use edgewise_core::flow::{self, Cut, Cuts, Effort};

/// A source and a target.
type Ends = OneBased<[u32; 2]>;

impl ToR for Cut {
    fn to_r(self) -> Result<Value> {
        let list =
            NamedList::new().with("value", self.value)?.with("edges", OneBased(self.edges))?;
        list.with("is_first_side", self.is_first_side)?.to_r()
    }
}

impl ToR for Cuts {
    fn to_r(self) -> Result<Value> {
        let list = NamedList::new().with("cuts", OneBased(self.edges))?;
        list.with("partition1s", OneBased(self.source_sides))?.to_r()
    }
}

#[entry_point]
fn maximum_flow(graph: Store, capacities: Weights, ends: Ends) -> Result<NamedList> {
    let found = run_on(&graph, 10, |graph, job| flow::maximum_flow(graph, capacities, *ends, job))?;
    let Effort { pushes, relabels, gaps, gap_vertices, searches } = found.effort;
    let effort = [pushes, relabels, gaps, gap_vertices, searches].map(|count| count as f64);
    let list = NamedList::new().with("flow", found.amounts)?.with("cut", found.cut)?;
    list.with("effort", effort.to_vec())
}

/// A minimum cut between `ends`, or without them of the whole graph.
#[entry_point]
fn minimum_cut(graph: Store, capacities: Weights, ends: Option<Ends>) -> Result<Cut> {
    run_on(&graph, 10, |graph, job| match ends {
        Some(ends) => flow::minimum_cut_between(graph, capacities, *ends, job),
        None => flow::minimum_cut(graph, capacities, job),
    })
}

#[entry_point]
fn gomory_hu_tree(graph: Store, capacities: Weights) -> Result<NamedList> {
    let (parents, values) =
        run_on(&graph, SEARCH_PASSES, |graph, job| flow::gomory_hu_tree(graph, capacities, job))?;
    NamedList::new().with("parents", OneBased(parents))?.with("values", values)
}

#[entry_point]
fn minimal_cuts(graph: Store, ends: Ends, limit: usize) -> Result<Cuts> {
    run_on(&graph, 1, |graph, job| flow::minimal_cuts(graph, *ends, limit, job))
}

#[entry_point]
fn minimum_cuts(graph: Store, capacities: Weights, ends: Ends, limit: usize) -> Result<Cuts> {
    run_on(&graph, 10, |graph, job| flow::minimum_cuts(graph, capacities, *ends, limit, job))
}

#[entry_point]
fn min_cost_flow(
    graph: Store,
    capacities: Weights,
    costs: &[f64],
    supplies: &[f64],
) -> Result<Vec<f64>> {
    run_on(&graph, 10, |graph, job| flow::min_cost_flow(graph, capacities, costs, supplies, job))
}

#[entry_point]
fn vertex_connectivity(graph: Store) -> Result<f64> {
    run_on(&graph, 10, flow::vertex_connectivity).map(|count| count as f64)
}

#[entry_point]
fn disjoint_path_count(graph: Store, ends: Ends) -> Result<f64> {
    run_on(&graph, 10, |graph, job| flow::disjoint_path_count(graph, *ends, job))
}

extendr_module! {
    mod flow;
    fn maximum_flow;
    fn minimum_cut;
    fn gomory_hu_tree;
    fn minimal_cuts;
    fn minimum_cuts;
    fn min_cost_flow;
    fn vertex_connectivity;
    fn disjoint_path_count;
}
