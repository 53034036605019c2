//! The tree of all minimum cuts (Gomory and Hu 1961), without contraction (Gusfield 1990).

use super::{Cut, Network};
use crate::runtime::prelude::*;
use crate::{Graph, Job, Result, VertexId, ensure};

/// Builds a Gomory-Hu tree by n - 1 maximum flows, in O(n³√m) time. For each vertex but the first,
/// it gives the parent and the value of the cut between the two. Capacities must be finite.
///
/// # Errors
/// If the graph is directed.
///
/// # Panics
/// If an edge has no capacity.
pub fn gomory_hu_tree(
    graph: &Graph,
    capacities: Option<&[f64]>,
    job: &Job,
) -> Result<(Vec<VertexId>, Vec<f64>)> {
    ensure!(!graph.is_directed(), "Only an undirected graph has a Gomory-Hu tree.");
    let (n, mut network) =
        (graph.vertex_count(), Network::of(graph, capacities, f64::INFINITY, job)?);
    let without_flow = memory::copied(&network.arcs, job)?;
    let (mut parents, mut values) = (memory::zeroed::<VertexId>(n, job)?, memory::zeroed(n, job)?);
    job.begin(n);
    for source in graph.vertices().skip(1) {
        let (s, target) = (source as usize, parents[source as usize]);
        network.arcs.copy_from_slice(&without_flow);
        network.saturate(source, target, job)?;
        let cut = Cut::around(graph, capacities, network.cut_off_from(target, job)?, job)?;
        for (vertex, parent) in parents.iter_mut().enumerate() {
            if vertex != s && cut.is_first_side[vertex] && *parent == target {
                *parent = source;
            }
        }
        let t = target as usize;
        values[s] = cut.value;
        if cut.is_first_side[parents[t] as usize] {
            (parents[s], parents[t]) = (parents[t], source);
            values.swap(s, t);
        }
        job.advance(1)?;
    }
    parents.drain(..n.min(1));
    values.drain(..n.min(1));
    Ok((parents, values))
}
