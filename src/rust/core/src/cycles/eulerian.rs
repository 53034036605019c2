//! Trails that use every edge once (Hierholzer 1873).

use super::Trail;
use crate::query::degrees;
use crate::{Graph, Mode, NONE, Result};

/// A trail along all edges, with its last vertex too; it is closed if any is.
pub fn eulerian_trail(graph: &Graph) -> Result<Option<Trail>> {
    let (outgoing, incoming) = (degrees(graph, Mode::Out, true)?, degrees(graph, Mode::In, true)?);
    let surplus = |vertex: u32| match graph.is_directed() {
        true => outgoing[vertex as usize].saturating_sub(incoming[vertex as usize]),
        false => outgoing[vertex as usize] % 2,
    };
    if graph.vertices().map(|vertex| u64::from(surplus(vertex))).sum::<u64>()
        > 2 - u64::from(graph.is_directed())
    {
        return Ok(None);
    }
    let forced = graph.vertices().find(|&vertex| surplus(vertex) > 0);
    let Some(start) =
        forced.or_else(|| graph.vertices().find(|&vertex| outgoing[vertex as usize] > 0))
    else {
        return Ok(Some(Trail::default()));
    };
    let index = graph.adjacency(Mode::Out)?;
    let mut options: Vec<_> = graph.vertices().map(|vertex| index.edges(vertex).iter()).collect();
    let mut used = vec![false; graph.edge_count()];
    let (mut path, mut trail) = (vec![(start, NONE)], Trail::default());
    while let Some(&(vertex, inbound)) = path.last() {
        match options[vertex as usize]
            .find(|&&edge| !std::mem::replace(&mut used[edge as usize], true))
        {
            Some(&edge) => path.push((graph.other_end(edge, vertex), edge)),
            None => {
                path.pop();
                trail.vertices.push(vertex);
                trail.edges.extend((inbound != NONE).then_some(inbound));
            }
        }
    }
    trail.vertices.reverse();
    trail.edges.reverse();
    Ok((trail.edges.len() == graph.edge_count()).then_some(trail))
}
