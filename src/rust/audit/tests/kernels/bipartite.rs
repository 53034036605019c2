use edgewise_audit::{audit, inputs::*};
use edgewise_core::Graph;
use edgewise_core::bipartite::{Combine, Projection, edges_within, two_sides};

/// A graph whose edges all go from an even vertex to an odd one.
fn even_to_odd(directed: bool) -> Graph {
    let random = random_graph(VERTICES, 2 * VERTICES, true);
    graph_of(VERTICES, directed, random.edges().map(|(from, to)| (from & !1, to | 1)))
}

fn parities() -> Vec<bool> {
    (0..VERTICES).map(|vertex| vertex % 2 == 1).collect()
}

#[test]
fn sides() {
    let types = parities();
    audit(|| even_to_odd(true), two_sides);
    audit(undirected, two_sides);
    audit(directed, |graph, job| edges_within(graph, &types, job));
}

#[test]
fn projections() {
    let (types, weights) = (parities(), weights(2 * VERTICES));
    for (weights, directed) in [(None, false), (Some((&weights[..], Combine::Min)), true)] {
        let request = Projection { types: &types, side: directed, weights, least: 1.0 };
        audit(|| even_to_odd(directed), |graph, job| request.edge_count(graph, job));
        audit(|| even_to_odd(directed), |graph, job| request.build(graph, job));
    }
}
