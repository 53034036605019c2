//! Sets of edges that share no vertex. Directions and loops are ignored.

mod blossoms;
mod search;
#[cfg(test)]
mod tests;

use crate::flow::{Network, Pipe};
use crate::{EdgeId, Graph, Job, Mode, NONE, Result};

/// The edges of a matching of the greatest weight, or of the most edges. Weights are finite, and
/// two that differ by less than the share `tolerance` may be taken as equal.
pub fn maximum_matching(
    graph: &Graph,
    weights: Option<&[f64]>,
    tolerance: f64,
    job: &Job,
) -> Result<Vec<EdgeId>> {
    let index = graph.adjacency(Mode::All)?;
    let mates = search::Search::new(&index, weights, tolerance)?.run(job)?;
    let weight = |edge: &EdgeId| weights.map_or(1.0, |weights| weights[*edge as usize]);
    let pairs = graph.vertices().zip(mates).filter(|&(vertex, mate)| mate != NONE && vertex < mate);
    let heaviest = pairs.filter_map(|(vertex, mate)| {
        index.edges_between(vertex, mate).iter().max_by(|a, b| weight(a).total_cmp(&weight(b)))
    });
    let mut edges: Vec<_> = heaviest.copied().collect();
    edges.sort_unstable();
    Ok(edges)
}

/// The most edges, as a flow from one side to the other. Every edge joins the two sides.
pub fn bipartite_matching(graph: &Graph, types: &[bool], job: &Job) -> Result<Vec<EdgeId>> {
    let (source, target) = (graph.vertex_count() as u32, graph.vertex_count() as u32 + 1);
    let forwards = |(a, b): (u32, u32)| if types[a as usize] { (b, a) } else { (a, b) };
    let across = graph.edges().map(forwards).map(|(from, to)| Pipe::unit(from, to));
    let ends = (0..)
        .zip(types)
        .map(|(v, &last)| if last { Pipe::unit(v, target) } else { Pipe::unit(source, v) });
    let mut network = Network::new(types.len() + 2, across.chain(ends))?;
    network.saturate(source, target, job)?;
    // A vertex may be left holding more than it passed on; any one of its senders will do.
    let mut is_taken = vec![false; types.len()];
    let is_used = |&edge: &EdgeId| {
        network.is_full(edge as usize)
            && !std::mem::replace(&mut is_taken[forwards(graph.ends(edge)).1 as usize], true)
    };
    Ok((0..graph.edge_count() as u32).filter(is_used).collect())
}
