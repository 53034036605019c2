use edgewise_audit::{audit, inputs::*};
use edgewise_core::collections::Lists;
use edgewise_core::transform::*;
use edgewise_core::{Job, Mode};

#[test]
fn derived_graphs() {
    audit(|| random_graph(100, 300, true), |graph, job| complement(graph, false, job));
    for new_graph in [directed, undirected] {
        audit(new_graph, |graph, job| compose(graph, graph, job));
        audit(new_graph, line_graph);
        audit(new_graph, |graph, job| connect(graph, 2, Mode::Out, job));
    }
}

#[test]
fn merged_edges() {
    audit(undirected, |graph, job| simplify(graph, false, job));
    audit(directed, collapse_directions);
    audit(|| random_graph(100, 3 * VERTICES, true), pair_directions);
    let other = random_graph(VERTICES, VERTICES, true);
    for operation in [SetOperation::Union, SetOperation::Intersection, SetOperation::Difference] {
        audit(directed, |graph, job| combine(&[graph, &other], operation, job));
    }
}

#[test]
fn subgraphs() {
    let (new_ids, half): (_, Vec<_>) =
        (ids(VERTICES, VERTICES), (0..VERTICES as u32 / 2).collect());
    let sets = Lists::group(&ids(VERTICES, 3), 3, &Job::default()).unwrap();
    audit(directed, |graph, job| relabel(graph, &new_ids, VERTICES, job));
    audit(directed, |graph, job| induced(graph, &half, job));
    audit(undirected, |graph, job| each_induced(graph, &sets, job));
}
