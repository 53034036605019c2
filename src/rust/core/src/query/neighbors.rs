//! The neighbours and incident edges of vertices.

use crate::collections::Lists;
use crate::runtime::memory;
use crate::{EdgeId, Graph, Mode, Result, VertexId};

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

/// One list for each of `vertices`, ordered by neighbour.
pub fn incidence_lists(
    graph: &Graph,
    vertices: &[VertexId],
    mode: Mode,
    loops: Loops,
    listing: Listing,
) -> Result<Lists> {
    let adjacency = graph.adjacency_view(mode)?;
    let mut lists = Lists::default();
    let (mut arcs, mut list) = (Vec::new(), Vec::new());
    for &vertex in vertices {
        arcs.clear();
        arcs.extend(adjacency.arcs(vertex));
        if adjacency.indexes().len() > 1 {
            // Stable, so out-edges stay first; the two entries of a loop become adjacent.
            arcs.sort_by_key(|&(to, edge)| (to, if to == vertex { !edge } else { 0 }));
        }
        match loops {
            Loops::Twice => {}
            Loops::Once => arcs.dedup(),
            Loops::Ignore => arcs.retain(|&(to, _)| to != vertex),
        }
        if listing == Listing::DistinctNeighbors {
            arcs.dedup_by(|later, earlier| later.0 == earlier.0 && later.1 != earlier.1);
        }
        list.clear();
        list.extend(
            arcs.iter().map(|&(to, edge)| if listing == Listing::Edges { edge } else { to }),
        );
        lists.push(&list)?;
    }
    Ok(lists)
}

/// The edges behind the cells of an adjacency submatrix, as positions in `rows`, positions in
/// `columns`, and edges. `None` stands for all columns. An undirected loop is listed twice.
pub fn submatrix_edges(
    graph: &Graph,
    rows: &[VertexId],
    columns: Option<&[VertexId]>,
    mode: Mode,
) -> Result<(Vec<u32>, Vec<u32>, Vec<EdgeId>)> {
    let adjacency = graph.adjacency_view(mode)?;
    let mut places: Vec<(VertexId, u32)> =
        columns.into_iter().flatten().copied().zip(0..).collect();
    places.sort_unstable();
    let mut cells = Vec::new();
    for (row, &vertex) in (0..).zip(rows) {
        for (to, edge) in adjacency.arcs(vertex) {
            let own_place = [(to, to)];
            let places = match columns {
                None => &own_place[..],
                Some(_) => &places[places.partition_point(|place| place.0 < to)..],
            };
            for &(_, column) in places.iter().take_while(|place| place.0 == to) {
                memory::reserve(&mut cells, 1)?;
                cells.push((row, column, edge));
            }
        }
    }
    Ok(cells.into_iter().collect())
}
