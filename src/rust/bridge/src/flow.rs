//! Flows and edge cuts.

use crate::runtime::{Ids, Outcome, Record, SEARCH_PASSES, ToR, Value, arg, guard, run_on};
use edgewise_core::flow::{self, Cut, Cuts, Effort};
use extendr_api::{Robj, extendr, extendr_module};

impl ToR for Cut {
    fn to_r(self) -> Outcome<Value> {
        let record = Record::new().with("value", self.value)?.with("edges", Ids(self.edges))?;
        record.with("is_first_side", self.is_first_side)?.to_r()
    }
}

impl ToR for Cuts {
    fn to_r(self) -> Outcome<Value> {
        Record::new().with("cuts", self.edges)?.with("partition1s", self.source_sides)?.to_r()
    }
}

#[extendr]
fn rs_maximum_flow(g: Robj, capacities: Robj, ends: Robj) -> Robj {
    guard(|| {
        let (capacities, ends) = (arg(&capacities)?, arg(&ends)?);
        let found = run_on(&g, 10, |graph, job| flow::maximum_flow(graph, capacities, ends, job))?;
        let Effort { pushes, relabels, gaps, gap_vertices, searches } = found.effort;
        let effort = [pushes, relabels, gaps, gap_vertices, searches].map(|count| count as f64);
        let record = Record::new().with("flow", found.amounts)?.with("cut", found.cut)?;
        record.with("effort", effort.to_vec())
    })
}

/// Without `ends`, the least cut of the whole graph.
#[extendr]
fn rs_minimum_cut(g: Robj, capacities: Robj, ends: Robj) -> Robj {
    guard(|| {
        let (capacities, ends) = (arg(&capacities)?, arg(&ends)?);
        run_on(&g, 10, |graph, job| match ends {
            Some(ends) => flow::minimum_cut_between(graph, capacities, ends, job),
            None => flow::minimum_cut(graph, capacities, job),
        })
    })
}

#[extendr]
fn rs_gomory_hu_tree(g: Robj, capacities: Robj) -> Robj {
    guard(|| {
        let capacities = arg(&capacities)?;
        let (parents, values) =
            run_on(&g, SEARCH_PASSES, |graph, job| flow::gomory_hu_tree(graph, capacities, job))?;
        Record::new().with("parents", Ids(parents))?.with("values", values)
    })
}

#[extendr]
fn rs_minimal_cuts(g: Robj, ends: Robj, limit: Robj) -> Robj {
    guard(|| {
        let (ends, limit) = (arg(&ends)?, arg(&limit)?);
        run_on(&g, 1, |graph, job| flow::minimal_cuts(graph, ends, limit, job))
    })
}

#[extendr]
fn rs_minimum_cuts(g: Robj, capacities: Robj, ends: Robj, limit: Robj) -> Robj {
    guard(|| {
        let (capacities, ends, limit) = (arg(&capacities)?, arg(&ends)?, arg(&limit)?);
        run_on(&g, 10, |graph, job| flow::minimum_cuts(graph, capacities, ends, limit, job))
    })
}

#[extendr]
fn rs_cheapest_flow(g: Robj, capacities: Robj, costs: Robj, supplies: Robj) -> Robj {
    guard(|| {
        let (capacities, costs, supplies) = (arg(&capacities)?, arg(&costs)?, arg(&supplies)?);
        run_on(&g, 10, |graph, job| flow::cheapest_flow(graph, capacities, costs, supplies, job))
    })
}

extendr_module! {
    mod flow;
    fn rs_maximum_flow;
    fn rs_minimum_cut;
    fn rs_gomory_hu_tree;
    fn rs_minimal_cuts;
    fn rs_minimum_cuts;
    fn rs_cheapest_flow;
}
