use edgewise_audit::{audit, inputs::*};
use edgewise_core::separators::*;

#[test]
fn minimal() {
    let set = ids(VERTICES / 2, VERTICES);
    audit(undirected, |graph, job| separation(graph, &set, job));
    audit(undirected, |graph, job| minimal_separators(graph, 10, job));
    audit(|| random_graph(30, 60, false), |graph, job| minimal_separators(graph, 1000, job));
}

#[test]
fn smallest() {
    audit(path, |graph, job| smallest_separators(graph, usize::MAX, job));
    audit(|| ring_with_chords(VERTICES, 0, false), |graph, job| smallest_separators(graph, 9, job));
    audit(|| ring_with_chords(50, 0, false), |graph, job| smallest_separators(graph, 1000, job));
    let complete = || graph_of(40, false, (0..40).flat_map(|a| (0..a).map(move |b| (a, b))));
    audit(complete, |graph, job| smallest_separators(graph, usize::MAX, job));
}

#[test]
fn cohesive() {
    audit(|| random_graph(VERTICES, VERTICES, true), cohesive_blocks);
    let clique = |first: u32| (0..4).flat_map(move |a| (0..a).map(move |b| (first + a, first + b)));
    // Cliques of four that overlap in two vertices, which only a search for separators splits.
    audit(|| graph_of(202, false, (0..100).flat_map(|at| clique(2 * at))), cohesive_blocks);
}
