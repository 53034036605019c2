use edgewise_audit::{audit, inputs::*};
use edgewise_core::matching::*;

#[test]
fn general() {
    let weights = weights(3 * VERTICES);
    audit(undirected, |graph, job| maximum_matching(graph, Some(&weights), 0.0, job));
    audit(directed, |graph, job| maximum_matching(graph, None, 0.0, job));
    // With an odd number of vertices, the last search shrinks the whole graph into blossoms.
    let odd = || ring_with_chords(VERTICES + 1, VERTICES, false);
    audit(odd, |graph, job| maximum_matching(graph, None, 0.0, job));
}

#[test]
fn bipartite() {
    let types: Vec<bool> = (0..VERTICES).map(|vertex| vertex % 2 == 1).collect();
    let new_graph = || graph_of(VERTICES, false, directed().edges().map(|(a, b)| (a & !1, b | 1)));
    audit(new_graph, |graph, job| bipartite_matching(graph, &types, job));
}
