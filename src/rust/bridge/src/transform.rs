//! Subgraphs, merged edges and set operations.

use crate::prelude::*;
use edgewise_core::transform::{self, Combined, Merged, SetOperation, Subgraph};

from_words!(SetOperation { "union" => Union, "intersection" => Intersection, "difference" => Difference });

impl ToR for Subgraph {
    fn to_r(self) -> Result<Value> {
        NamedList::new()
            .with("topology", self.edges)?
            .with("origins", OneBased(self.origins))?
            .to_r()
    }
}

impl ToR for Merged {
    fn to_r(self) -> Result<Value> {
        NamedList::new()
            .with("topology", self.edges)?
            .with("targets", OneBased(self.targets))?
            .to_r()
    }
}

impl ToR for Combined {
    fn to_r(self) -> Result<Value> {
        let origins = Value::list(self.origins.into_iter().map(OneBased));
        NamedList::new().with("topology", self.edges)?.with("origins", origins)?.to_r()
    }
}

#[entry_point]
fn relabel(graph: Store, new_ids: Ids, n: usize) -> Result<Subgraph> {
    let graph = graph.graph();
    run(Cost::SERIAL, |job| transform::relabel(graph, &new_ids, n, job))
}

#[entry_point]
fn induced(graph: Store, vertices: Ids) -> Result<Subgraph> {
    let graph = graph.graph();
    let cost = Cost::lookups(graph, Mode::Out, vertices.len());
    run(cost, |job| transform::induced(graph, &vertices, job))
}

#[entry_point]
fn simplify(graph: Store, keep_loops: bool) -> Result<Merged> {
    run_on(&graph, 1, |graph, job| transform::simplify(graph, keep_loops, job))
}

#[entry_point]
fn collapse_directions(graph: Store) -> Result<Merged> {
    run_on(&graph, 1, transform::collapse_directions)
}

#[entry_point]
fn pair_directions(graph: Store) -> Result<Merged> {
    run_on(&graph, 1, transform::pair_directions)
}

#[entry_point]
fn combine(graphs: ListOf<Store>, operation: SetOperation) -> Result<Combined> {
    let graphs = graphs.0.iter().map(Store::graph).collect_vec(&conversion_job())?;
    let cost = Cost(graphs.iter().map(|graph| graph.edge_count() as f64).sum());
    run(cost, |job| transform::combine(&graphs, operation, job))
}

#[entry_point]
fn compose(first: Store, second: Store) -> Result<Combined> {
    let second = second.graph();
    run_on(&first, 1, |first, job| transform::compose(first, second, job))
}

#[entry_point]
fn complement(graph: Store, loops: bool) -> Result<EdgeList> {
    run_on(&graph, 1, |graph, job| transform::complement(graph, loops, job))
}

#[entry_point]
fn line_graph(graph: Store) -> Result<EdgeList> {
    run_on(&graph, 1, transform::line_graph)
}

#[entry_point]
fn connect(graph: Store, order: usize, mode: Mode) -> Result<EdgeList> {
    run_on(&graph, 10, |graph, job| transform::connect(graph, order, mode, job))
}

/// The fields of many subgraphs, each as a list with an element for every set of vertices.
#[entry_point]
fn each_induced(graph: Store, sets: OneBased<Lists>) -> Result<NamedList> {
    let passes = 1 + sets.item_count() / graph.vertex_count().max(1);
    let [vertices, from, to, origins] =
        run_on(&graph, passes, |graph, job| transform::each_induced(graph, &sets, job))?;
    NamedList::new()
        .with("vertices", OneBased(vertices))?
        .with("from", Integers(from))?
        .with("to", Integers(to))?
        .with("origins", OneBased(origins))
}

extendr_module! {
    mod transform;
    fn relabel;
    fn induced;
    fn simplify;
    fn collapse_directions;
    fn pair_directions;
    fn combine;
    fn compose;
    fn complement;
    fn line_graph;
    fn connect;
    fn each_induced;
}
