//! Trails that use every edge once (Hierholzer 1873).

use super::Trail;
use crate::connectivity::{Components, weak_components};
use crate::query::degrees;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, NONE, Result, VertexId};

/// What kind of trail along all edges a graph has.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Eulerian {
    /// One that ends where it starts, at any vertex.
    Closed,
    /// Only one that ends elsewhere, from this vertex.
    Open(VertexId),
}

/// Tells from the degrees and the components whether a trail uses every edge, in O(n + m) time.
pub fn eulerian_kind(graph: &Graph, job: &Job) -> Result<Option<Eulerian>> {
    let outgoing = degrees(graph, Mode::Out, true, job)?;
    let surpluses = match graph.is_directed() {
        true => {
            let incoming = degrees(graph, Mode::In, true, job)?;
            outgoing
                .iter()
                .zip(incoming)
                .map(|(out, into)| out.saturating_sub(into))
                .collect_vec(job)?
        }
        false => outgoing.iter().map(|degree| degree % 2).collect_vec(job)?,
    };
    let total: u64 = surpluses.iter().copied().map(u64::from).sum();
    if total > 2 - u64::from(graph.is_directed()) {
        return Ok(None);
    }
    let Components { membership, sizes } = weak_components(graph, job)?;
    let component_of = |tail: &VertexId| membership[*tail as usize];
    let is_split = sizes.len() > 1
        && graph.tails().windows(2).any(|pair| component_of(&pair[0]) != component_of(&pair[1]));
    let start =
        (total > 0).then(|| graph.vertices().find(|&v| surpluses[v as usize] > 0)).flatten();
    Ok((!is_split).then_some(start.map_or(Eulerian::Closed, Eulerian::Open)))
}

/// Finds a trail along all edges if there is one, in O(n + m) time. It lists its last vertex too,
/// and is closed if any such trail is.
pub fn eulerian_trail(graph: &Graph, job: &Job) -> Result<Option<Trail>> {
    let start = match (eulerian_kind(graph, job)?, graph.tails().iter().min()) {
        (None, _) => return Ok(None),
        (_, None) => return Ok(Some(Trail::default())),
        (Some(Eulerian::Open(start)), _) | (_, Some(&start)) => start,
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
    Ok(Some(trail))
}
