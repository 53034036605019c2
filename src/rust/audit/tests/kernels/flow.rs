use edgewise_audit::{audit, inputs::*};
use edgewise_core::Graph;
use edgewise_core::flow::*;

const ENDS: [u32; 2] = [0, VERTICES as u32 / 2];

/// A ring in which each vertex also has edges to two far ones, so that no degree is small.
fn expander(vertex_count: usize, directed: bool) -> Graph {
    let n = vertex_count as u32;
    let edges = (0..n).flat_map(|v| [v + 1, 7 * v + 3, 11 * v + 5].map(|other| (v, other % n)));
    graph_of(vertex_count, directed, edges)
}

#[test]
fn maximum_flows() {
    let mut capacities = weights(3 * VERTICES);
    // So wide a range calls for the search for the widest path.
    capacities[9] = f64::INFINITY;
    for (directed, capacities) in [(true, Some(&capacities[..])), (false, None)] {
        let new_graph = || expander(VERTICES, directed);
        audit(new_graph, |graph, job| maximum_flow(graph, capacities, ENDS, job));
    }
    let ring = || ring_with_chords(VERTICES, 0, false);
    audit(ring, |graph, job| minimum_cut_between(graph, None, ENDS, job));
}

#[test]
fn global_cuts() {
    let capacities = weights(3 * VERTICES);
    audit(|| expander(VERTICES, false), |graph, job| minimum_cut(graph, None, job));
    audit(|| expander(1200, true), |graph, job| minimum_cut(graph, Some(&capacities), job));
    audit(|| random_graph(600, 150, false), |graph, job| gomory_hu_tree(graph, None, job));
}

#[test]
fn listed_cuts() {
    let ring = || ring_with_chords(VERTICES, 0, true);
    audit(ring, |graph, job| minimal_cuts(graph, ENDS, 3, job));
    audit(ring, |graph, job| minimum_cuts(graph, None, ENDS, 3, job));
}

#[test]
fn min_cost_flows() {
    let (costs, mut supplies) = (weights(3 * VERTICES), vec![0.0; VERTICES]);
    (supplies[0], supplies[VERTICES / 2]) = (2.0, -2.0);
    for directed in [true, false] {
        let new_graph = || expander(VERTICES, directed);
        audit(new_graph, |graph, job| min_cost_flow(graph, None, &costs, &supplies, job));
    }
}

#[test]
fn disjoint_paths() {
    for directed in [true, false] {
        let new_graph = || expander(VERTICES, directed);
        audit(new_graph, vertex_connectivity);
        audit(new_graph, |graph, job| disjoint_path_count(graph, ENDS, job));
    }
}
