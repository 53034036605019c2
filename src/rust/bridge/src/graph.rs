//! Making and extending a graph's endpoints.

use crate::runtime::{FromR, Outcome, Record, Store, Value, arg, field, get, guard};
use edgewise_core::EdgeList;
use edgewise_core::graph::{check_counts, has_distinct};
use edgewise_core::slices::as_arrays;
use extendr_api::{Robj, extendr, extendr_module};

#[extendr]
fn rs_shape(n: Robj, directed: Robj, from: Robj, to: Robj) -> Robj {
    guard(|| {
        let empty = EdgeList::sized(arg(&n)?, 0.0, arg(&directed)?)?;
        Ok(EdgeList { from: arg(&from)?, to: arg(&to)?, ..empty })
    })
}

/// The shape of the edges whose ends stand in two columns, or else in turn. `NULL` unless all of
/// them are whole numbers that can be ids.
#[extendr]
fn rs_shape_of_ids(ids: Robj, in_columns: Robj, directed: Robj) -> Robj {
    guard(|| {
        let (in_columns, directed) = (arg(&in_columns)?, arg(&directed)?);
        match <&[f64]>::from_r(&ids) {
            Some(ids) => shape_of_ids(ids, in_columns, directed),
            None => shape_of_ids(arg::<&[i32]>(&ids)?, in_columns, directed),
        }
    })
}

fn shape_of_ids<T: Copy + Into<f64>>(
    ids: &[T],
    in_columns: bool,
    directed: bool,
) -> Outcome<Option<Record>> {
    let count = ids.len() / 2;
    check_counts(0.0, count as f64)?;
    let (step, gap) = if in_columns { (1, count) } else { (2, 1) };
    let (mut largest, mut are_valid, mut to) = (0, true, None);
    let from = Value::integers_with(count, |tails| {
        to = Some(Value::integers_with(count, |heads| {
            for (edge, (tail, head)) in tails.iter_mut().zip(heads).enumerate() {
                let [a, b] = [ids[edge * step], ids[edge * step + gap]].map(|given| {
                    let id = given.into() as i32;
                    are_valid &= (f64::from(id) == given.into()) & (1..i32::MAX).contains(&id);
                    largest = largest.max(id);
                    id.wrapping_sub(1)
                });
                (*tail, *head) = if directed { (a, b) } else { (a.min(b), a.max(b)) };
            }
            Ok(())
        })?);
        Ok(())
    })?;
    let n = Value::integers([largest].into_iter());
    let shape = Record::new().with("n", n)?.with("directed", directed)?;
    are_valid.then(|| shape.with("from", from)?.with("to", to)).transpose()
}

/// Whether at least so many vertices of a shape have an edge. It stops looking once they do.
#[extendr]
fn rs_has_linked_vertices(shape: Robj, count: Robj) -> Robj {
    guard(|| {
        let (from, to) = (field(&shape, "from"), field(&shape, "to"));
        let ends = arg::<&[i32]>(&from)?.iter().zip(arg::<&[i32]>(&to)?);
        let ends = ends.flat_map(|(&tail, &head)| [tail as u32, head as u32]);
        Ok(has_distinct(ends, get(&shape, "n")?, arg(&count)?))
    })
}

#[extendr]
fn rs_append_edges(g: Robj, pairs: Robj) -> Robj {
    guard(|| {
        let (graph, ids) = (Store::open(&g)?, arg::<Vec<u32>>(&pairs)?);
        let mut added = EdgeList::new(graph.vertex_count(), graph.is_directed());
        added.extend(as_arrays(&ids).0.iter().map(|&[from, to]| (from, to)));
        added.normalize();
        check_counts(0.0, (graph.edge_count() + added.edge_count()) as f64)?;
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
    fn rs_shape;
    fn rs_shape_of_ids;
    fn rs_has_linked_vertices;
    fn rs_append_edges;
}
