//! Subgraphs, merged edges and set operations.

use crate::from_words;
use crate::runtime::{
    Cost, Ids, Integers, Outcome, Record, Store, ToR, Value, arg, guard, run, run_on,
};
use edgewise_core::Mode;
use edgewise_core::graph::Lists;
use edgewise_core::transform::{self, Combined, Merged, SetOperation, Subgraph};
use extendr_api::{Robj, extendr, extendr_module};

from_words!(SetOperation { "union" => Union, "intersection" => Intersection, "difference" => Difference });

impl ToR for Subgraph {
    fn to_r(self) -> Outcome<Value> {
        Record::new().with("shape", self.edges)?.with("origins", Ids(self.origins))?.to_r()
    }
}

impl ToR for Merged {
    fn to_r(self) -> Outcome<Value> {
        Record::new().with("shape", self.edges)?.with("targets", Ids(self.targets))?.to_r()
    }
}

impl ToR for Combined {
    fn to_r(self) -> Outcome<Value> {
        let origins = Value::list(self.origins.into_iter().map(Ids));
        Record::new().with("shape", self.edges)?.with("origins", origins)?.to_r()
    }
}

#[extendr]
fn rs_relabel(g: Robj, new_ids: Robj, n: Robj) -> Robj {
    guard(|| {
        Ok(transform::relabel(Store::open(&g)?.graph(), &arg::<Vec<u32>>(&new_ids)?, arg(&n)?))
    })
}

#[extendr]
fn rs_induced(g: Robj, vertices: Robj) -> Robj {
    guard(|| {
        let (store, vertices) = (Store::open(&g)?, arg::<Vec<u32>>(&vertices)?);
        let graph = store.graph();
        run(Cost::lookups(graph, Mode::Out, 0), |_| transform::induced(graph, &vertices))
    })
}

#[extendr]
fn rs_simplify(g: Robj, keep_loops: Robj) -> Robj {
    guard(|| {
        let keep_loops = arg(&keep_loops)?;
        run_on(&g, 1, |graph, _| transform::simplify(graph, keep_loops))
    })
}

#[extendr]
fn rs_collapse_directions(g: Robj) -> Robj {
    guard(|| run_on(&g, 1, |graph, _| transform::collapse_directions(graph)))
}

#[extendr]
fn rs_pair_directions(g: Robj) -> Robj {
    guard(|| run_on(&g, 1, |graph, _| transform::pair_directions(graph)))
}

#[extendr]
fn rs_combine(graphs: Robj, operation: Robj) -> Robj {
    guard(|| {
        let (graphs, operation) = (arg::<Vec<Robj>>(&graphs)?, arg(&operation)?);
        let stores = graphs.iter().map(Store::open).collect::<Outcome<Vec<_>>>()?;
        let graphs: Vec<_> = stores.iter().map(Store::graph).collect();
        let cost = Cost(graphs.iter().map(|graph| graph.edge_count() as f64).sum());
        run(cost, |_| transform::combine(&graphs, operation))
    })
}

#[extendr]
fn rs_compose(first: Robj, second: Robj) -> Robj {
    guard(|| {
        let store = Store::open(&second)?;
        let second = store.graph();
        run_on(&first, 1, |first, job| transform::compose(first, second, job))
    })
}

#[extendr]
fn rs_complement(g: Robj, loops: Robj) -> Robj {
    guard(|| {
        let loops = arg(&loops)?;
        run_on(&g, 1, |graph, job| transform::complement(graph, loops, job))
    })
}

#[extendr]
fn rs_line_graph(g: Robj) -> Robj {
    guard(|| run_on(&g, 1, transform::line_graph))
}

#[extendr]
fn rs_connect(g: Robj, order: Robj, mode: Robj) -> Robj {
    guard(|| {
        let (order, mode) = (arg(&order)?, arg(&mode)?);
        run_on(&g, 10, |graph, job| transform::connect(graph, order, mode, job))
    })
}

/// The fields of many subgraphs, each as a list with an element for every set of vertices.
#[extendr]
fn rs_each_induced(g: Robj, sets: Robj) -> Robj {
    guard(|| {
        let sets: Lists = arg(&sets)?;
        let store = Store::open(&g)?;
        let graph = store.graph();
        let cost = Cost::passes(graph, 1 + sets.item_count() / graph.vertex_count().max(1));
        let [vertices, from, to, origins] =
            run(cost, |job| transform::each_induced(graph, &sets, job))?;
        let from_zero = |lists: Lists| Value::list(lists.iter().map(Integers));
        Record::new()
            .with("vertices", vertices)?
            .with("from", from_zero(from))?
            .with("to", from_zero(to))?
            .with("origins", origins)
    })
}

extendr_module! {
    mod transform;
    fn rs_relabel;
    fn rs_induced;
    fn rs_simplify;
    fn rs_collapse_directions;
    fn rs_pair_directions;
    fn rs_combine;
    fn rs_compose;
    fn rs_complement;
    fn rs_line_graph;
    fn rs_connect;
    fn rs_each_induced;
}
