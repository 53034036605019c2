use edgewise_audit::{audit, inputs::*};
use edgewise_core::centrality::{self, Target, Walk};
use edgewise_core::paths::Metric;
use edgewise_core::{Graph, Mode};

/// Enough vertices for a vector of scores to be a large block, and few for slow solvers.
const FEW_VERTICES: usize = 600;

fn dense(directed: bool) -> Graph {
    random_graph(FEW_VERTICES, 6 * FEW_VERTICES, directed)
}

#[test]
fn betweenness() {
    let (sources, lengths) = (ids(VERTICES, VERTICES), weights(3 * VERTICES));
    for (weights, target) in [(None, Target::Edges), (Some(&lengths[..]), Target::Vertices)] {
        let metric = Metric::new(Mode::Out, weights);
        audit(directed, |graph, job| {
            centrality::betweenness_schedule(graph, &sources, metric, job)
        });
        audit(directed, |graph, job| {
            let schedule = centrality::betweenness_schedule(graph, &sources[..3], metric, job)?;
            centrality::scheduled_betweenness(graph, &schedule, metric, target, true, job)
        });
    }
}

#[test]
fn betweenness_with_too_many_paths_for_doubles() {
    let chain = || graph_of(1200, false, (0..2398).map(|edge| (edge / 2, edge / 2 + 1)));
    let metric = Metric::new(Mode::All, None);
    audit(chain, |graph, job| {
        centrality::betweenness(graph, &[0], metric, Target::Vertices, false, job)
    });
}

#[test]
fn convergence_fields() {
    audit(|| random_graph(30, 600, true), centrality::convergence_fields);
}

#[test]
fn page_rank() {
    let (restart, weights) = (weights(FEW_VERTICES), weights(6 * FEW_VERTICES));
    let plain = Walk { directed: true, damping: 0.5, restart: None, weights: None };
    let personal = Walk { restart: Some(&restart), weights: Some(&weights), ..plain };
    for walk in [personal, Walk { damping: 1.0, ..plain }] {
        audit(|| dense(true), |graph, job| centrality::page_rank(graph, walk, job));
    }
    // Strong components of at most half the vertices are solved one by one.
    let next_in_ring = |vertex: u32| (vertex, vertex / 1250 * 1250 + (vertex + 1) % 1250);
    let rings = || graph_of(VERTICES, true, (0..VERTICES as u32).map(next_in_ring));
    audit(rings, |graph, job| centrality::page_rank(graph, plain, job));
}

#[test]
fn eigenvectors() {
    let (weights, ones) = (weights(6 * FEW_VERTICES), vec![1.0; FEW_VERTICES]);
    for (directed, weights) in [(true, Some(&weights[..])), (false, None)] {
        let new_graph = || dense(directed);
        audit(new_graph, |graph, job| {
            centrality::eigenvector_centrality(graph, Mode::Out, weights, job)
        });
        audit(new_graph, |graph, job| centrality::hub_scores(graph, weights, job));
        audit(new_graph, |graph, job| {
            centrality::katz(graph, Mode::In, weights, 0.005, &ones, job)
        });
    }
}

#[test]
fn subgraph_centrality_by_series() {
    let ring = || graph_of(3000, false, (0..3000).map(|vertex| (vertex, (vertex + 1) % 3000)));
    audit(ring, |graph, job| centrality::subgraph_centrality(graph, None, job).map(Option::unwrap));
}

#[test]
fn katz_by_substitution() {
    let ones = vec![1.0; VERTICES];
    let arcs = (1..VERTICES as u32).map(|vertex| (vertex / 2, vertex));
    let tree = || {
        let mut list = edgewise_core::EdgeList::new(VERTICES, true);
        list.extend(arcs.clone());
        list.into_graph().unwrap()
    };
    audit(tree, |graph, job| centrality::katz_if_acyclic(graph, Mode::In, None, 0.5, &ones, job));
}
