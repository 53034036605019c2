use edgewise_audit::{audit, inputs::*};
use edgewise_core::cycles::*;
use edgewise_core::{Graph, Mode};

fn ring(directed: bool) -> Graph {
    ring_with_chords(VERTICES, 0, directed)
}

#[test]
fn orders_and_single_cycles() {
    let tree = || graph_of(VERTICES, true, (1..VERTICES as u32).map(|child| (child / 2, child)));
    audit(tree, |graph, job| topological_order(graph, Mode::Out, job));
    audit(tree, shortest_cycle);
    audit(undirected, shortest_cycle);
    for directed in [true, false] {
        audit(|| ring(directed), |graph, job| find_cycle(graph, Mode::Out, job));
        audit(|| ring(directed), shortest_cycle);
        audit(|| ring(directed), eulerian_kind);
        audit(|| ring(directed), eulerian_trail);
    }
}

#[test]
fn all_cycles() {
    for directed in [true, false] {
        let new_graph = || ring_with_chords(VERTICES, 20, directed);
        audit(new_graph, |graph, job| simple_cycles(graph, Mode::Out, 0..=usize::MAX, 5, job));
    }
    audit(directed, |graph, job| simple_cycles(graph, Mode::Out, 0..=3, usize::MAX, job));
}

#[test]
fn heuristic_feedback_sets() {
    let weights = weights(3 * VERTICES);
    for new_graph in [directed, undirected] {
        audit(new_graph, |graph, job| feedback_edges(graph, Some(&weights), job));
    }
    audit(directed, |graph, job| forward_order(graph, None, job));
}

#[test]
fn exact_feedback_sets() {
    let weights = weights(VERTICES);
    audit(|| ring(true), |graph, job| lightest_feedback_edges(graph, Some(&weights), job));
    for directed in [true, false] {
        audit(|| ring(directed), |graph, job| lightest_feedback_vertices(graph, &weights, job));
    }
}
