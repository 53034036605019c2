//! Picking vertices and edges, and dressing ids as sequences.

use crate::runtime::{
    Cost, FromR, Ids, Outcome, Sexp, Store, StringKey, ToR, Value, arg, guard, map_elements, run,
    string_keys,
};
use edgewise_core::slices::as_arrays;
use edgewise_core::{Mode, query};
use extendr_api::{Robj, extendr, extendr_module};

/// The first vertex of each name. The attribute `repeated` is a name that several have, if any.
#[extendr]
fn rs_find_names(g: Robj, names: Robj, wanted: Robj) -> Robj {
    guard(|| {
        let (store, wanted) = (Store::open(&g)?, string_keys(&wanted)?);
        let index = store.name_index(&names)?;
        let ids = Ids(wanted.iter().map(|&key| index.position(key)).collect::<Vec<_>>()).to_r()?;
        if let Some(name) = index.first_repeated(wanted) {
            ids.set_attribute(c"repeated", Value::known_strings([name].into_iter()))?;
        }
        Ok(ids)
    })
}

#[extendr]
fn rs_find_edges(g: Robj, pairs: Robj, directed: Robj) -> Robj {
    guard(|| {
        let (store, ids, directed) = (Store::open(&g)?, arg::<Vec<u32>>(&pairs)?, arg(&directed)?);
        let graph = store.graph();
        let cost = Cost::lookups(graph, Mode::Out, ids.len());
        run(cost, |_| query::find_edge(graph, as_arrays(&ids).0, directed)).map(Ids)
    })
}

#[extendr]
fn rs_edges_between(g: Robj, sources: Robj, targets: Robj, mode: Robj) -> Robj {
    guard(|| {
        let (store, sources, mode) = (Store::open(&g)?, arg::<Vec<u32>>(&sources)?, arg(&mode)?);
        let (graph, mut targets) = (store.graph(), arg::<Option<Vec<u32>>>(&targets)?);
        targets.iter_mut().for_each(|targets| targets.sort_unstable());
        let cost = Cost::lookups(graph, mode, sources.len());
        run(cost, |_| query::edges_between(graph, &sources, targets.as_deref(), mode)).map(Ids)
    })
}

/// Gives each id vector in `lists` the attributes of `template`, its own `names`, and if there
/// are `named_ends` the labels of its edges.
#[extendr]
fn rs_as_sequences(lists: Robj, names: Robj, named_ends: Robj, template: Robj) -> Robj {
    guard(|| {
        let names = arg::<Option<&Robj>>(&names)?.map(string_keys).transpose()?;
        map_elements(&lists, |ids| -> Outcome<Value> {
            let sequence = Value::integers(ids.iter().copied())?;
            sequence.dress_like(&template);
            if let Some(names) = names {
                let name =
                    |id: i32| if id > 0 { names[id as usize - 1] } else { StringKey::missing() };
                let own = ids.iter().copied().map(name);
                sequence.set_attribute(c"names", Value::known_strings(own))?;
            }
            if !Sexp::of(&named_ends).is_null() {
                let labels = Value::edge_labels(Sexp::of(&named_ends), sequence.view());
                sequence.set_attribute(c"vnames", labels)?;
            }
            Ok(sequence)
        })
    })
}

/// Labels such as "a|b" for the edges `ids`, which are put together only if they are read.
#[extendr]
fn rs_edge_labels(named_ends: Robj, ids: Robj) -> Robj {
    guard(|| Ok(Value::edge_labels(Sexp::of(&named_ends), Sexp::of(&ids))))
}

#[extendr]
fn rs_sorted_set(ids: Robj) -> Robj {
    guard(|| Ok(Ids(edgewise_core::graph::sorted_set(&arg::<Vec<u32>>(&ids)?))))
}

/// Whether all of these integers or doubles are whole, and from `min` to `max`.
#[extendr]
fn rs_are_whole(values: Robj, min: Robj, max: Robj) -> Robj {
    guard(|| {
        let allowed = arg::<f64>(&min)?..=arg(&max)?;
        // Rounding by a cast is far quicker than `trunc()` without SSE4.
        let is_whole = |x: f64| x as i64 as f64 == x || x.abs() > 1e18;
        Ok(match <&[f64]>::from_r(&values) {
            Some(values) => values.iter().all(|x| allowed.contains(x) && is_whole(*x)),
            None => arg::<&[i32]>(&values)?
                .iter()
                .all(|&x| x != i32::MIN && allowed.contains(&f64::from(x))),
        })
    })
}

extendr_module! {
    mod select;
    fn rs_find_names;
    fn rs_find_edges;
    fn rs_edges_between;
    fn rs_as_sequences;
    fn rs_edge_labels;
    fn rs_sorted_set;
    fn rs_are_whole;
}
