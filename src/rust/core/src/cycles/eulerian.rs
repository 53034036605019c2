//! Trails that use every edge once (Hierholzer 1873).

use super::Trail;
use crate::query::degrees;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, NONE, Result};

/// Finds a trail along all edges if there is one, in O(n + m) time. It lists its last vertex too,
/// and is closed if any such trail is.
pub fn eulerian_trail(graph: &Graph, job: &Job) -> Result<Option<Trail>> {
    let (outgoing, incoming) =
        (degrees(graph, Mode::Out, true, job)?, degrees(graph, Mode::In, true, job)?);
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
    let index = graph.adjacency(Mode::Out, job)?;
    let mut untried: Vec<_> =
        graph.vertices().map(|vertex| index.edges(vertex).iter()).collect_vec(job)?;
    let mut used = memory::zeroed::<bool>(graph.edge_count(), job)?;
    let (mut path, mut trail) = (vec![(start, NONE)], Trail::default());
    memory::reserve(&mut trail.vertices, graph.edge_count() + 1, job)?;
    memory::reserve(&mut trail.edges, graph.edge_count(), job)?;
    let mut step = 0;
    while let Some(&(vertex, inbound)) = path.last() {
        job.check_at(step)?;
        step += 1;
        match untried[vertex as usize]
            .find(|&&edge| !std::mem::replace(&mut used[edge as usize], true))
        {
            Some(&edge) => path.try_push((graph.other_end(edge, vertex), edge), job)?,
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
