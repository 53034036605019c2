//! Degrees, neighbours and kinds of edges.

use crate::prelude::*;
use edgewise_core::EdgeId;
use edgewise_core::query::{self, Listing, Loops};

from_words!(Loops { "twice" => Twice, "once" => Once, "ignore" => Ignore });
from_words!(Listing { "neighbors" => Neighbors, "distinct" => DistinctNeighbors, "edges" => Edges });

#[entry_point]
fn degree(graph: Store, vertices: Option<Ids>, mode: Mode, loops: bool) -> Result<Doubles> {
    let graph = graph.graph();
    let Some(vertices) = vertices else {
        return run(Cost::SERIAL, |job| query::degrees(graph, mode, loops, job)).map(Doubles);
    };
    // Reading a degree is too quick to count, so only building the index can need the pool.
    run(Cost::lookups(graph, mode, 0), |job| query::degrees_of(graph, &vertices, mode, loops, job))
        .map(Doubles)
}

#[entry_point]
fn incidence_lists(
    graph: Store,
    vertices: Option<Ids>,
    mode: Mode,
    loops: Loops,
    listing: Listing,
) -> Result<OneBased<Lists>> {
    let (vertices, graph) = (graph.vertices_or_all(vertices)?, graph.graph());
    let cost = Cost::lookups(graph, mode, 0);
    run(cost, |job| query::incidence_lists(graph, &vertices, mode, loops, listing, job))
        .map(OneBased)
}

#[entry_point]
fn neighbors_of_any(graph: Store, vertices: Ids, mode: Mode) -> Result<OneBased<Vec<u32>>> {
    let graph = graph.graph();
    let cost = Cost::lookups(graph, mode, vertices.len());
    run(cost, |job| query::neighbors_of_any(graph, &vertices, mode, job)).map(OneBased)
}

#[entry_point]
fn submatrix_edges(
    graph: Store,
    rows: Option<Ids>,
    columns: Option<Ids>,
    mode: Mode,
) -> Result<NamedList> {
    let (rows, graph) = (graph.vertices_or_all(rows)?, graph.graph());
    let (row, column, edge) = run(Cost::lookups(graph, mode, 0), |job| {
        query::submatrix_edges(graph, &rows, Ids::optional(&columns), mode, job)
    })?;
    NamedList::new()
        .with("row", OneBased(row))?
        .with("column", OneBased(column))?
        .with("edge", OneBased(edge))
}

#[entry_point]
fn multiplicity(graph: Store, edges: Option<Ids>) -> Result<Doubles> {
    per_edge(&graph, edges, query::multiplicity).map(Doubles)
}

#[entry_point]
fn is_multiple(graph: Store, edges: Option<Ids>) -> Result<Vec<bool>> {
    per_edge(&graph, edges, query::is_multiple)
}

#[entry_point]
fn is_mutual(graph: Store, edges: Option<Ids>, loops: bool) -> Result<Vec<bool>> {
    per_edge(&graph, edges, |graph, edges, job| query::is_mutual(graph, edges, loops, job))
}

fn per_edge<T: Send>(
    graph: &Store,
    edges: Option<Ids>,
    answer: impl FnOnce(&Graph, &[EdgeId], &Job) -> edgewise_core::Result<T> + Send,
) -> Result<T> {
    let (edges, graph) = (graph.edges_or_all(edges)?, graph.graph());
    run(Cost::lookups(graph, Mode::Out, edges.len()), |job| answer(graph, &edges, job))
}

#[entry_point]
fn has_loop(graph: Store) -> bool {
    query::has_loop(&graph)
}

#[entry_point]
fn has_multiple(graph: Store) -> Result<bool> {
    let graph = graph.graph();
    run(Cost::lookups(graph, Mode::Out, 0), |job| query::has_multiple(graph, job))
}

extendr_module! {
    mod query;
    fn degree;
    fn incidence_lists;
    fn neighbors_of_any;
    fn submatrix_edges;
    fn multiplicity;
    fn is_multiple;
    fn is_mutual;
    fn has_loop;
    fn has_multiple;
}
