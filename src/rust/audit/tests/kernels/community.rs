use edgewise_audit::{audit, inputs::*};
use edgewise_core::collections::Lists;
use edgewise_core::community::hrg::{self, Sampling};
use edgewise_core::community::*;
use edgewise_core::rng::rng_from;
use edgewise_core::runtime::prelude::*;
use edgewise_core::{Graph, Job, Mode, NONE};

/// Enough vertices for an array of ids to be a large block.
const FEWER_VERTICES: usize = 1200;

/// A ring of cliques of five vertices, on which every method converges soon.
fn ring_of_cliques(vertex_count: usize, directed: bool) -> Graph {
    let count = vertex_count as u32;
    let inside = (0..count).flat_map(|b| (b - b % 5..b).map(move |a| (a, b)));
    let between = (0..count).step_by(5).map(|first| (first, (first + 6) % count));
    graph_of(vertex_count, directed, inside.chain(between))
}

fn cliques() -> Graph {
    ring_of_cliques(VERTICES, false)
}

/// Edges, each sharing no vertex with another, and then vertices without any.
fn matching(vertex_count: usize, edge_count: u32) -> Graph {
    graph_of(vertex_count, false, (0..edge_count).map(|edge| (2 * edge, 2 * edge + 1)))
}

/// A balanced dendrogram whose merges follow their children.
fn merges(leaf_count: usize) -> Vec<Merge> {
    (0..leaf_count as u32 - 1).map(|merge| [2 * merge, 2 * merge + 1]).collect()
}

/// A balanced dendrogram with the root first.
fn model_tree(leaf_count: usize) -> Vec<Merge> {
    let count = leaf_count as u32;
    let node = |place: u32| if place < count - 1 { count + place } else { place + 1 - count };
    (0..count - 1).map(|inner| [node(2 * inner + 1), node(2 * inner + 2)]).collect()
}

#[test]
fn scores() {
    let (labels, weights) = (ids(VERTICES, 2000), weights(3 * VERTICES));
    for (new_graph, weights) in [directed, undirected].into_iter().zip([Some(&weights[..]), None]) {
        let quality = Quality::modularity(weights, 1.0, true);
        audit(new_graph, |graph, job| quality.of(graph, &labels, job));
    }
    audit(|| ids(VERTICES, VERTICES), |other, job| compare(&labels, other, job));
    audit(
        || random_graph(600, 2000, true),
        |graph, job| {
            let mut cells = memory::zeroed(600 * 600, job)?;
            let quality = Quality::modularity(None, 1.0, true);
            modularity_matrix(graph, quality, &mut cells, job).map(|()| cells[7])
        },
    );
}

#[test]
fn dendrograms() {
    audit(|| merges(VERTICES), |merges, job| cut(merges, VERTICES, job));
    audit(|| merges(VERTICES), |merges, job| tour(merges, VERTICES, job));
}

#[test]
fn louvain_and_leiden() {
    let (start, weights) = (ids(FEWER_VERTICES, 1), weights(3 * FEWER_VERTICES));
    let leiden = |iterations, start| Method::Leiden { temperature: 0.01, iterations, start };
    let modularity = Quality::modularity(None, 1.0, true);
    let potts = Quality { is_modularity: false, weights: Some(&weights[..2640]), ..modularity };
    for (vertices, directed, quality, method, runs) in [
        (VERTICES, false, modularity, Method::Louvain, 1),
        (FEWER_VERTICES, true, modularity, leiden(Some(1), Some(&start[..])), 2),
        (FEWER_VERTICES, false, potts, leiden(None, None), 1),
    ] {
        audit(
            || ring_of_cliques(vertices, directed),
            |graph, job| optimize(graph, quality, method, runs, &mut rng_from(1), job),
        );
    }
}

#[test]
fn map_equation() {
    let (landing, weights) = (weights(FEWER_VERTICES), weights(2640));
    for (directed, weights, landing) in
        [(false, None, None), (true, Some(&weights[..]), Some(&landing[..]))]
    {
        audit(
            || ring_of_cliques(FEWER_VERTICES, directed),
            |graph, job| infomap(graph, weights, landing, 1, &mut rng_from(1), job),
        );
    }
}

#[test]
fn propagation() {
    audit(
        || matching(VERTICES, 2000),
        |graph, job| propagate_labels(graph, None, Mode::All, None, &mut rng_from(1), job),
    );
    let labels: Vec<_> = (0..VERTICES as u32).map(|v| if v % 10 == 0 { v } else { NONE }).collect();
    let (is_fixed, weights) = (vec![true; VERTICES], weights(11_000));
    let seeds = Some(Seeds { labels: &labels, is_fixed: &is_fixed });
    audit(
        || ring_of_cliques(VERTICES, true),
        |graph, job| {
            propagate_labels(graph, Some(&weights), Mode::Out, seeds, &mut rng_from(1), job)
        },
    );
    audit(
        || ring_of_cliques(FEWER_VERTICES, false),
        |graph, job| fluid_communities(graph, 1100, &mut rng_from(1), job),
    );
}

#[test]
fn agglomeration() {
    let weights = weights(11_000);
    audit(cliques, |graph, job| fast_greedy(graph, Some(&weights), job)?.best_cut(job));
    audit(|| ring_of_cliques(FEWER_VERTICES, false), |graph, job| walktrap(graph, None, 2, job));
    // Walks from a star reach most vertices, so its profiles are dense.
    audit(
        || graph_of(1100, false, (1..300).map(|leaf| (0, leaf))),
        |graph, job| walktrap(graph, Some(&weights[..299]), 2, job),
    );
}

#[test]
fn division() {
    let weights = weights(1100);
    audit(|| matching(2200, 1100), |graph, job| girvan_newman(graph, None, false, job));
    audit(
        || ring_of_cliques(15, true),
        |graph, job| girvan_newman(graph, Some(&weights[..33]), true, job),
    );
}

#[test]
fn leading_eigenvector() {
    let members: Vec<_> = (0..FEWER_VERTICES as u32).collect();
    // Two stars, whose matrix has few distinct eigenvalues.
    audit(
        || graph_of(FEWER_VERTICES, false, (2..FEWER_VERTICES as u32).map(|leaf| (leaf % 2, leaf))),
        |graph, job| Splitting::new(graph, None, None, &members, job)?.split(job),
    );
}

#[test]
fn spins() {
    let weights: Vec<_> = weights(3 * VERTICES).iter().map(|weight| weight - 3.0).collect();
    let energy = Energy { weights: Some(&weights), gammas: [1.0; 2], by_strength: true };
    audit(undirected, |graph, job| {
        community_of(graph, Energy { gammas: [90.0, 1.0], ..energy }, 7, job)
    });
    let cooling = Cooling { spins: 2, start: 99.0, stop: 99.0, factor: 0.5, is_synchronous: true };
    let energy = Energy { weights: None, ..energy };
    audit(
        || ring_of_cliques(FEWER_VERTICES, false),
        |graph, job| spinglass(graph, energy, cooling, &mut rng_from(1), job),
    );
}

#[test]
fn integer_program() {
    audit(|| ring_with_chords(14, 12, false), |graph, job| optimal_modularity(graph, None, job));
}

#[test]
fn overlapping() {
    let labels: Vec<_> = (0..VERTICES as u32).map(|vertex| vertex / 5).collect();
    let groups = Lists::group(&labels, VERTICES / 5, &Job::default()).unwrap();
    let weights = weights(11_000);
    audit(cliques, |graph, job| clique_percolation(graph, 2, job));
    audit(cliques, |graph, job| crosses_groups(graph, &groups, job));
    audit(
        || ring_of_cliques(FEWER_VERTICES, false),
        |graph, job| graphlet_basis(graph, &weights[..2640], job),
    );
    audit(cliques, |graph, job| {
        let start = memory::filled(1.0, groups.len(), job)?;
        project_graphlets(graph, &weights, &groups, start, 2, job)
    });
}

#[test]
fn hierarchical_random_graphs() {
    let (tree, probabilities) = (model_tree(VERTICES), vec![0.001; VERTICES - 1]);
    audit(cliques, |graph, job| hrg::fit(graph, None, Some(3000), &mut rng_from(1), job));
    audit(|| (), |(), job| hrg::sample(&tree, &probabilities, &mut rng_from(1), job));
    let start = &model_tree(600);
    audit(
        || matching(600, 300),
        |graph, job| Sampling { graph, start, count: 1 }.consensus(&mut rng_from(1), job),
    );
    let start = &model_tree(100);
    audit(
        || ring_of_cliques(100, false),
        |graph, job| Sampling { graph, start, count: 2 }.missing_edges(&mut rng_from(1), job),
    );
}
