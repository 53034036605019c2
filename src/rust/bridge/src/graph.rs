//! Making and extending a graph's endpoints.

use crate::prelude::*;
use crate::runtime::{Numeric, topology_list};
use edgewise_core::collections::slices::as_arrays;
use edgewise_core::graph::{check_counts, has_distinct};

#[entry_point]
fn topology(n: f64, directed: bool, from: Ids, to: Ids) -> Result<EdgeList> {
    Ok(EdgeList { from: from.0, to: to.0, ..EdgeList::sized(n, 0.0, directed, &conversion_job())? })
}

/// The topology of the edges whose ends stand in two columns, or else in turn. `NULL` unless all of
/// them are whole numbers that can be ids, counted from one.
#[entry_point]
fn topology_of_ids(ids: Numeric, in_columns: bool, directed: bool) -> Result<Option<NamedList>> {
    match ids {
        Numeric::Doubles(ids) => topology_of_numbers(ids, in_columns, directed),
        Numeric::Integers(ids) => topology_of_numbers(ids, in_columns, directed),
    }
}

fn topology_of_numbers<T: Copy + Into<f64>>(
    ids: &[T],
    in_columns: bool,
    directed: bool,
) -> Result<Option<NamedList>> {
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
    are_valid.then(|| topology_list(largest as usize, directed, from, to)).transpose()
}

/// The size and the endpoints of a graph that is not made yet, counted from zero.
struct Endpoints<'a> {
    n: usize,
    from: &'a [i32],
    to: &'a [i32],
}

from_fields!(Endpoints<'a> { n, from, to });

/// Whether at least so many vertices have an edge. It stops looking once they do.
#[entry_point]
fn has_linked_vertices(topology: Endpoints, count: usize) -> Result<bool> {
    let ends =
        topology.from.iter().zip(topology.to).flat_map(|(&tail, &head)| [tail as u32, head as u32]);
    Ok(has_distinct(ends, topology.n, count, &conversion_job())?)
}

/// The endpoints of the graph, followed by those of new edges whose ends stand in turn.
#[entry_point]
fn append_edges(graph: Store, pairs: Ids) -> Result<NamedList> {
    let mut added = EdgeList::new(graph.vertex_count(), graph.is_directed());
    added
        .try_extend(as_arrays(&pairs).0.iter().map(|&[from, to]| (from, to)), &conversion_job())?;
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
    let ends = NamedList::new()
        .with("from", joined(graph.tails(), &added.from))?
        .with("to", joined(graph.heads(), &added.to));
    graph.release_if_unindexed();
    ends
}

extendr_module! {
    mod graph;
    fn topology;
    fn topology_of_ids;
    fn has_linked_vertices;
    fn append_edges;
}
