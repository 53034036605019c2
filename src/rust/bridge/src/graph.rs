//! Making, checking and extending graph objects.

use crate::runtime::{Record, Store, Value, arg, check_attributes, guard, has_format, new_cache};
use edgewise_core::EdgeList;
use extendr_api::{Robj, extendr, extendr_module};
use std::hash::{BuildHasher, RandomState};

/// A fresh id and an empty cache. The id is not drawn from R's generator, so that making a
/// graph leaves the user's random numbers alone.
#[extendr]
fn rs_new_identity() -> Robj {
    guard(|| {
        let id = RandomState::new().hash_one(std::process::id());
        Record::new().with("id", format!("{id:016x}"))?.with("cache", new_cache())
    })
}

/// Whether this is one of our graphs in the given format; an error if it is, but damaged.
#[extendr]
fn rs_is_current_graph(graph: Robj, format: Robj) -> Robj {
    guard(|| {
        if !has_format(&graph, arg(&format)?) {
            return Ok(false);
        }
        check_attributes(&graph, Store::open(&graph)?.graph()).map(|()| true)
    })
}

#[extendr]
fn rs_shape(n: Robj, directed: Robj, from: Robj, to: Robj) -> Robj {
    guard(|| {
        let empty = EdgeList::sized(arg(&n)?, 0.0, arg(&directed)?)?;
        Ok(EdgeList { from: arg(&from)?, to: arg(&to)?, ..empty })
    })
}

#[extendr]
fn rs_append_edges(g: Robj, pairs: Robj) -> Robj {
    guard(|| {
        let (graph, ids) = (Store::open(&g)?, arg::<Vec<u32>>(&pairs)?);
        let mut added = EdgeList::new(graph.vertex_count(), graph.is_directed());
        added.extend(ids.as_chunks().0.iter().map(|&[from, to]| (from, to)));
        added.normalize();
        edgewise_core::graph::check_counts(0.0, (graph.edge_count() + added.edge_count()) as f64)?;
        let joined = |old: &[u32], new: &[u32]| {
            Value::integers_with(old.len() + new.len(), |ids| {
                let (front, back) = ids.split_at_mut(old.len());
                front.iter_mut().zip(old).for_each(|(slot, &id)| *slot = id as i32);
                back.iter_mut().zip(new).for_each(|(slot, &id)| *slot = id as i32);
                Ok(())
            })
        };
        let ends = Record::new()
            .with("from", joined(graph.tails(), &added.from))?
            .with("to", joined(graph.heads(), &added.to));
        graph.release_if_bare();
        ends
    })
}

extendr_module! {
    mod graph;
    fn rs_new_identity;
    fn rs_is_current_graph;
    fn rs_shape;
    fn rs_append_edges;
}
