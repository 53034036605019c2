//! Degrees, neighbours and kinds of edges.

use crate::from_words;
use crate::runtime::{Cost, Counts, Ids, Outcome, Record, Store, arg, guard, run};
use edgewise_core::query::{self, Listing, Loops};
use edgewise_core::{EdgeId, Graph, Mode};
use extendr_api::{Robj, extendr, extendr_module};

from_words!(Loops { "twice" => Twice, "once" => Once, "ignore" => Ignore });
from_words!(Listing { "neighbors" => Neighbors, "distinct" => DistinctNeighbors, "edges" => Edges });

#[extendr]
fn rs_degree(g: Robj, vertices: Robj, mode: Robj, loops: Robj) -> Robj {
    guard(|| {
        let (store, mode, loops) = (Store::open(&g)?, arg(&mode)?, arg(&loops)?);
        let graph = store.graph();
        Ok(Counts(match arg::<Option<Vec<u32>>>(&vertices)? {
            None => query::degrees(graph, mode, loops)?,
            Some(vertices) => run(Cost::lookups(graph, mode, 0), |_| {
                query::degrees_of(graph, &vertices, mode, loops)
            })?,
        }))
    })
}

#[extendr]
fn rs_incidence_lists(g: Robj, vertices: Robj, mode: Robj, loops: Robj, listing: Robj) -> Robj {
    guard(|| {
        let (store, mode, loops, listing) =
            (Store::open(&g)?, arg(&mode)?, arg(&loops)?, arg(&listing)?);
        let (graph, vertices) = (store.graph(), store.chosen_vertices(&vertices)?);
        let cost = Cost::lookups(graph, mode, 0);
        run(cost, |_| query::incidence_lists(graph, &vertices, mode, loops, listing))
    })
}

#[extendr]
fn rs_submatrix_edges(g: Robj, rows: Robj, columns: Robj, mode: Robj) -> Robj {
    guard(|| {
        let (store, columns, mode) =
            (Store::open(&g)?, arg::<Option<Vec<u32>>>(&columns)?, arg(&mode)?);
        let (graph, rows) = (store.graph(), store.chosen_vertices(&rows)?);
        let cost = Cost::lookups(graph, mode, 0);
        let cells = run(cost, |_| query::submatrix_edges(graph, &rows, columns.as_deref(), mode))?;
        Record::new()
            .with("row", Ids(cells.0))?
            .with("column", Ids(cells.1))?
            .with("edge", Ids(cells.2))
    })
}

#[extendr]
fn rs_multiplicity(g: Robj, edges: Robj) -> Robj {
    guard(|| per_edge(&g, &edges, query::multiplicity).map(Counts))
}

#[extendr]
fn rs_is_multiple(g: Robj, edges: Robj) -> Robj {
    guard(|| per_edge(&g, &edges, query::is_multiple))
}

#[extendr]
fn rs_is_mutual(g: Robj, edges: Robj, loops: Robj) -> Robj {
    guard(|| {
        let loops = arg(&loops)?;
        per_edge(&g, &edges, |graph, edges| query::is_mutual(graph, edges, loops))
    })
}

fn per_edge<T: Send>(
    g: &Robj,
    edges: &Robj,
    answer: impl FnOnce(&Graph, &[EdgeId]) -> edgewise_core::Result<T> + Send,
) -> Outcome<T> {
    let store = Store::open(g)?;
    let (graph, edges) = (store.graph(), store.chosen_edges(edges)?);
    run(Cost::lookups(graph, Mode::Out, edges.len()), |_| answer(graph, &edges))
}

#[extendr]
fn rs_has_loop(g: Robj) -> Robj {
    guard(|| Ok(query::has_loop(Store::open(&g)?.graph())))
}

#[extendr]
fn rs_has_multiple(g: Robj) -> Robj {
    guard(|| {
        let store = Store::open(&g)?;
        let graph = store.graph();
        run(Cost::lookups(graph, Mode::Out, 0), |_| query::has_multiple(graph))
    })
}

extendr_module! {
    mod query;
    fn rs_degree;
    fn rs_incidence_lists;
    fn rs_submatrix_edges;
    fn rs_multiplicity;
    fn rs_is_multiple;
    fn rs_is_mutual;
    fn rs_has_loop;
    fn rs_has_multiple;
}
