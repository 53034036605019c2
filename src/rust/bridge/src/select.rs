//! Picking vertices and edges, and dressing ids as sequences.

use crate::runtime::{
    Cost, FromR, Ids, Outcome, Store, Value, arg, guard, map_elements, run, string_keys,
};
use edgewise_core::slices::as_arrays;
use edgewise_core::{Mode, query};
use extendr_api::{Robj, extendr, extendr_module};

#[extendr]
fn rs_find_names(g: Robj, names: Robj, wanted: Robj) -> Robj {
    guard(|| Store::open(&g)?.find_names(&names, string_keys(&wanted)?).map(Ids))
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

/// Gives each id vector in `lists` the attributes of `template`, and its share of `names`.
#[extendr]
fn rs_as_sequences(lists: Robj, names: Robj, template: Robj) -> Robj {
    guard(|| {
        let names = arg::<Option<&Robj>>(&names)?.map(string_keys).transpose()?;
        map_elements(&lists, |ids| -> Outcome<Value> {
            let sequence = Value::integers(ids.iter().copied())?;
            sequence.dress_like(&template);
            if let Some(names) = names {
                let own = ids.iter().map(|&id| names[id as usize - 1]);
                sequence.set_attribute(c"names", Value::known_strings(own))?;
            }
            Ok(sequence)
        })
    })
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
    fn rs_sorted_set;
    fn rs_are_whole;
}
