//! The neighbours and incident edges of vertices.

use crate::collections::Lists;
use crate::graph::sorted_set;
use crate::runtime::prelude::*;
use crate::{Csr, EdgeId, Graph, Job, Mode, Result, VertexId};

/// How often a loop is listed when both of its ends are seen.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Loops {
    Twice,
    Once,
    Ignore,
}

/// What to list for each vertex.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Listing {
    Neighbors,
    /// Neighbours, with parallel edges taken as one.
    DistinctNeighbors,
    Edges,
}

/// One list for each of `vertices`, ordered by neighbour, in time linear in their degrees.
pub fn incidence_lists(
    graph: &Graph,
    vertices: &[VertexId],
    mode: Mode,
    loops: Loops,
    listing: Listing,
    job: &Job,
) -> Result<Lists> {
    let adjacency = graph.adjacency_view(mode, job)?;
    let mut lists = Lists::default();
    let mut arcs = Vec::new();
    for (step, &vertex) in vertices.iter().enumerate() {
        job.check_at(step)?;
        arcs.clear();
        memory::reserve(&mut arcs, adjacency.degree(vertex), job)?;
        match adjacency.indexes() {
            [outgoing, incoming] => merge_rows(outgoing, incoming, vertex, &mut arcs),
            _ => arcs.extend(adjacency.indexes()[0].arcs(vertex)),
        }
        match loops {
            Loops::Twice if listing == Listing::Edges && !graph.is_directed() => {
                separate_loop_entries(&mut arcs, vertex);
            }
            Loops::Twice => {}
            Loops::Once => arcs.dedup(),
            Loops::Ignore => arcs.retain(|&(to, _)| to != vertex),
        }
        if listing == Listing::DistinctNeighbors {
            arcs.dedup_by(|later, earlier| later.0 == earlier.0 && later.1 != earlier.1);
        }
        let listed = |&(to, edge): &(u32, u32)| if listing == Listing::Edges { edge } else { to };
        lists.push_from(arcs.iter().map(listed), job)?;
    }
    Ok(lists)
}

/// The neighbours of any of `vertices`, in increasing order and without repeats.
pub fn neighbors_of_any(
    graph: &Graph,
    vertices: &[VertexId],
    mode: Mode,
    job: &Job,
) -> Result<Vec<VertexId>> {
    let (adjacency, mut found) = (graph.adjacency_view(mode, job)?, Vec::new());
    for (step, &vertex) in sorted_set(vertices, job)?.iter().enumerate() {
        job.check_at(step)?;
        memory::reserve(&mut found, adjacency.degree(vertex), job)?;
        adjacency.indexes().iter().for_each(|index| found.extend(index.neighbors(vertex)));
    }
    sorted_set(&found, job)
}

/// Appends the out-arcs and in-arcs of a vertex in order of neighbour. Those that share a neighbour
/// alternate, as in igraph, so the two entries of a loop are adjacent.
fn merge_rows(
    outgoing: &Csr,
    incoming: &Csr,
    vertex: VertexId,
    arcs: &mut Vec<(VertexId, EdgeId)>,
) {
    let mut inward = incoming.arcs(vertex).peekable();
    for outward in outgoing.arcs(vertex) {
        while let Some(arc) = inward.next_if(|arc| arc.0 < outward.0) {
            arcs.push(arc);
        }
        arcs.push(outward);
        arcs.extend(inward.next_if(|arc| arc.0 == outward.0));
    }
    arcs.extend(inward);
}

/// Reorders the entries of a vertex's undirected loops from `a a b b` to igraph's `a b a b`.
fn separate_loop_entries(arcs: &mut [(VertexId, EdgeId)], vertex: VertexId) {
    let start = arcs.partition_point(|arc| arc.0 < vertex);
    let count = arcs[start..].iter().take_while(|arc| arc.0 == vertex).count() / 2;
    for at in 0..count {
        arcs[start + at] = arcs[start + 2 * at];
    }
    arcs.copy_within(start..start + count, start + count);
}

/// The edges behind the cells of an adjacency submatrix, as positions in `rows`, positions in
/// `columns`, and edges. `None` stands for all columns. An undirected loop is listed twice.
/// It sorts the columns, and takes a binary search among them for each edge of a row.
pub fn submatrix_edges(
    graph: &Graph,
    rows: &[VertexId],
    columns: Option<&[VertexId]>,
    mode: Mode,
    job: &Job,
) -> Result<(Vec<u32>, Vec<u32>, Vec<EdgeId>)> {
    let adjacency = graph.adjacency_view(mode, job)?;
    let mut places = columns.unwrap_or_default().iter().copied().zip(0u32..).collect_vec(job)?;
    places.try_sort(job)?;
    let (mut cell_rows, mut cell_columns, mut edges) = (Vec::new(), Vec::new(), Vec::new());
    for (row, &vertex) in (0..).zip(rows) {
        job.check_at(row as usize)?;
        for (to, edge) in adjacency.arcs(vertex) {
            let own_place = [(to, to)];
            let places = match columns {
                None => &own_place[..],
                Some(_) => &places[places.partition_point(|place| place.0 < to)..],
            };
            for &(_, column) in places.iter().take_while(|place| place.0 == to) {
                cell_rows.try_push(row, job)?;
                cell_columns.try_push(column, job)?;
                edges.try_push(edge, job)?;
            }
        }
    }
    Ok((cell_rows, cell_columns, edges))
}
