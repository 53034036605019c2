use edgewise_audit::{audit, inputs::*};
use edgewise_core::Mode;
use edgewise_core::trees::*;

#[test]
fn spanning_forests() {
    let weights = weights(3 * VERTICES);
    audit(undirected, |graph, job| minimum_spanning_forest(graph, Some(&weights), job));
    audit(directed, |graph, job| minimum_spanning_forest(graph, None, job));
    audit(undirected, |graph, job| random_spanning_forest(graph, &[0], 1, job));
}

#[test]
fn codes_and_unfoldings() {
    let tree = || graph_of(VERTICES, false, (1..VERTICES as u32).map(|child| (child / 2, child)));
    audit(tree, to_prufer);
    for new_graph in [directed, undirected] {
        audit(new_graph, |graph, job| unfold(graph, &[0, 1, 2], Mode::Out, job));
    }
}
