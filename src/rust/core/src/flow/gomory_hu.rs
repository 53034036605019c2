//! The tree of all minimum cuts (Gomory and Hu 1961), without contraction (Gusfield 1990).

use super::{Cut, Network};
use crate::{Graph, Job, Result, VertexId, ensure};

/// For each vertex but the first, its parent and the value of the cut between the two.
/// Capacities must be finite.
pub fn gomory_hu_tree(
    graph: &Graph,
    capacities: Option<&[f64]>,
    job: &Job,
) -> Result<(Vec<VertexId>, Vec<f64>)> {
    ensure!(!graph.is_directed(), "Only an undirected graph has a Gomory-Hu tree.");
    let (n, empty) = (graph.vertex_count(), Network::of(graph, capacities, f64::INFINITY)?);
    let (mut parents, mut values, mut network) = (vec![0; n], vec![0.0; n], empty.copy()?);
    job.begin(n);
    for source in graph.vertices().skip(1) {
        let (s, target) = (source as usize, parents[source as usize]);
        network.arcs.copy_from_slice(&empty.arcs);
        network.saturate(source, target, job)?;
        let cut = Cut::around(graph, capacities, network.cut_off_from(target));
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
    Ok((parents.split_off(n.min(1)), values.split_off(n.min(1))))
}
