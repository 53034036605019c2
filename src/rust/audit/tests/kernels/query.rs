use edgewise_audit::{audit, inputs::*};
use edgewise_core::Mode::{All, Out};
use edgewise_core::collections::slices::as_arrays;
use edgewise_core::query::*;

#[test]
fn degrees_and_neighbors() {
    let (vertices, weights) = (ids(VERTICES, VERTICES), weights(3 * VERTICES));
    let star = || graph_of(VERTICES, true, (0..VERTICES as u32).map(|leaf| (vertices[0], leaf)));
    audit(directed, |graph, job| degrees(graph, All, false, job));
    audit(directed, |graph, job| degrees_of(graph, &vertices, All, false, job));
    audit(directed, |graph, job| strengths(graph, Out, Some(&weights), true, job));
    audit(directed, |graph, job| strengths(graph, Out, None, true, job));
    audit(directed, by_degree_descending);
    audit(star, |graph, job| {
        incidence_lists(graph, &vertices, All, Loops::Once, Listing::Edges, job)
    });
    audit(directed, |graph, job| neighbors_of_any(graph, &vertices, All, job));
    audit(undirected, |graph, job| submatrix_edges(graph, &vertices, Some(&vertices), Out, job));
}

#[test]
fn edges() {
    let (vertices, edges) = (ids(VERTICES, VERTICES), ids(VERTICES, 3 * VERTICES));
    let targets: Vec<_> = (0..VERTICES as u32).step_by(2).collect();
    audit(directed, |graph, job| find_edge(graph, as_arrays(&vertices).0, false, job));
    audit(directed, |graph, job| edges_between(graph, &vertices, None, All, job));
    audit(directed, |graph, job| edges_between(graph, &vertices, Some(&targets), All, job));
    audit(undirected, |graph, job| multiplicity(graph, &edges, job));
    audit(undirected, |graph, job| is_multiple(graph, &edges, job));
    audit(directed, |graph, job| is_mutual(graph, &edges, true, job));
    audit(directed, has_multiple);
}
