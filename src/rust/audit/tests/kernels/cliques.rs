use edgewise_audit::{audit, inputs::*};
use edgewise_core::Graph;
use edgewise_core::cliques::*;

/// A sparse graph, with a hub and a dense core.
fn with_hub_and_core(directed: bool) -> Graph {
    let (sparse, core) = (random_graph(1500, 1500, directed), random_graph(90, 1200, directed));
    let spokes = (1..1500).map(|leaf| (0, leaf));
    graph_of(1500, directed, sparse.edges().chain(core.edges()).chain(spokes))
}

#[test]
fn lists() {
    let (weights, owners) = (weights(1500), ids(1200, 1500));
    let all = CliqueQuery::at_least(2);
    let chosen =
        CliqueQuery { weights: Some(&weights), owners: Some(&owners), limit: 1500, ..all.clone() };
    for (query, directed) in [(all, false), (chosen, true)] {
        for list in [cliques_within, maximal_cliques, heaviest_cliques] {
            audit(|| with_hub_and_core(directed), |graph, job| list(graph, &query, job));
        }
    }
}

#[test]
fn counts() {
    let all = CliqueQuery::at_least(0);
    audit(|| with_hub_and_core(true), |graph, job| clique_counts(graph, &all, job));
    audit(|| with_hub_and_core(false), |graph, job| maximal_clique_counts(graph, &all, job));
    let complete = || graph_of(150, false, (0..150).flat_map(|b| (0..b).map(move |a| (a, b))));
    let first = CliqueQuery { owners: Some(&[0, 149]), ..all };
    audit(complete, |graph, job| clique_counts(graph, &first, job));
}

#[test]
fn optima() {
    let weights = weights(1500);
    for weights in [None, Some(&weights[..])] {
        audit(
            || with_hub_and_core(false),
            |graph, job| heaviest_clique_weight(graph, weights, job),
        );
    }
    audit(|| random_graph(VERTICES, VERTICES, false), independence_number);
    audit(|| ring_with_chords(30, 30, true), independence_number);
}
