use edgewise_audit::{audit, inputs::*};
use edgewise_core::layout::*;
use edgewise_core::runtime::prelude::*;
use edgewise_core::{Graph, Job, Mode, Result};

/// Enough vertices for an array of one number each to be a large block.
const MEDIUM: usize = 520;

fn medium() -> Graph {
    ring_with_chords(MEDIUM, MEDIUM / 2, false)
}

/// Isolates, and one edge.
fn fragmented() -> Graph {
    graph_of(MEDIUM, false, [(0, 1)])
}

fn binary_tree(count: usize, directed: bool) -> Graph {
    graph_of(count, directed, (1..count as u32).map(|child| ((child - 1) / 2, child)))
}

fn scattered(count: usize) -> Layout<2> {
    weights(2 * count).chunks(2).map(|pair| Point([pair[0], pair[1]]) * 10.0).collect()
}

/// Options with a start, which spares the work of making one.
fn started(count: usize) -> LayoutOptions<2> {
    LayoutOptions { start: Some(scattered(count)), ..LayoutOptions::seeded(1) }
}

#[track_caller]
fn audit_layout<const D: usize>(
    new_graph: impl Fn() -> Graph,
    lay_out: impl Fn(&WeightedGraph, &Job) -> Result<Layout<D>> + Sync,
) {
    audit(new_graph, |graph, job| lay_out(&WeightedGraph::strengths(graph, None, job)?, job));
}

#[test]
fn simplification() {
    let weights = weights(VERTICES);
    audit(
        || random_graph(VERTICES, VERTICES, true),
        |graph, job| WeightedGraph::lengths(graph, Some(&weights), job).map(|it| it.vertex_count()),
    );
}

#[test]
fn forces() {
    let (free, started) = (LayoutOptions::<3>::seeded(1), started(MEDIUM));
    let settings = FruchtermanReingold { iterations: 1, temperature: 5.0, reach: Reach::Near };
    audit_layout(medium, |graph, job| fruchterman_reingold(graph, settings, &free, job));
    let settings = Graphopt {
        iterations: 1,
        charge: 0.001,
        mass: 30.0,
        spring_length: 0.0,
        spring_constant: 1.0,
        longest_step: 5.0,
    };
    audit_layout(medium, |graph, job| graphopt(graph, settings, &started, job));
    let settings = Gem { moves: 5, hottest: 100.0, coldest: 0.1, temperature: 10.0 };
    audit_layout(medium, |graph, job| gem(graph, settings, &started, job));
    let settings = ForceAtlas {
        iterations: 1,
        scaling: 2.0,
        gravity: 1.0,
        strong_gravity: false,
        linlog: false,
        dissuade_hubs: false,
        tolerance: 1.0,
        theta: 1.2,
    };
    audit_layout(medium, |graph, job| force_atlas(graph, settings, &started, job));
    audit_layout(fragmented, |graph, job| force_atlas(graph, settings, &free, job));
}

#[test]
fn large_graph_layout() {
    let settings = Lgl {
        iterations: 1,
        longest_step: 100.0,
        area: 1e6,
        cooling: 1.5,
        cancellation: 1e6,
        cell_size: 10.0,
        root: None,
    };
    audit_layout(|| binary_tree(MEDIUM, false), |graph, job| lgl(graph, settings, 1, job));
}

#[test]
fn annealing() {
    let stage = DrlStage { iterations: 1, temperature: 2000.0, attraction: 2.0, damping: 1.0 };
    let started = started(MEDIUM);
    audit_layout(medium, |graph, job| drl(graph, &[stage; 6], 0.8, &started, job));
    let settings = DavidsonHarel {
        rounds: 0,
        fine_rounds: 1,
        cooling: 0.7,
        crowding: 1.0,
        border: 0.0,
        length: 0.01,
        crossing: 1.0,
        grazing: 0.2,
    };
    let options = LayoutOptions::seeded(1);
    audit_layout(
        || ring_with_chords(20, 10, false),
        |graph, job| davidson_harel(graph, settings, &options, job),
    );
}

#[test]
fn distances() {
    let (small, free) = (|| ring_with_chords(40, 20, false), LayoutOptions::<2>::seeded(1));
    let settings = KamadaKawai { moves: 20, epsilon: 0.0, stiffness: 1.0 };
    audit_layout(small, |graph, job| kamada_kawai(graph, settings, &free, job));
    let settings = Stress { iterations: 2, pivots: None };
    audit_layout(small, |graph, job| stress(graph, settings, &free, job));
    for options in [free, started(MEDIUM)] {
        let settings = Stress { pivots: Some(3), ..settings };
        audit_layout(medium, |graph, job| stress(graph, settings, &options, job));
    }
    let on_a_line = || Vec::from_iter((0..4096_usize).map(|at| (at / 64).abs_diff(at % 64) as f64));
    audit(on_a_line, |distances, job| classical_mds(distances, 64, 8, job));
}

#[test]
fn automatic_choice() {
    let weights = weights(MEDIUM);
    let pairs = || graph_of(MEDIUM, false, (0..MEDIUM as u32).map(|at| (at, at ^ 1)));
    audit(pairs, |graph, job| nicely::<2>(graph, Some(&weights), 1, job));
    audit(|| binary_tree(63, true), |graph, job| nicely::<2>(graph, None, 1, job));
    audit(|| binary_tree(20, false), |graph, job| nicely::<2>(graph, None, 1, job));
    audit(|| ring_with_chords(10, 6, false), |graph, job| nicely::<3>(graph, None, 1, job));
}

#[test]
fn trees() {
    for mode in [Mode::Out, Mode::All] {
        audit(
            || random_graph(2000, 2000, true),
            |graph, job| reingold_tilford(graph, &[], &[], mode, job),
        );
    }
    audit(
        || binary_tree(VERTICES, true),
        |graph, job| reingold_tilford(graph, &[1, 2], &[0, 2000], Mode::Out, job),
    );
}

#[test]
fn layers() {
    let (settings, weights) = (Sugiyama { gap: 1.0, sweeps: 2 }, weights(MEDIUM));
    for directed in [true, false] {
        audit(
            || random_graph(MEDIUM, MEDIUM / 2, directed),
            |graph, job| sugiyama(graph, None, Some(&weights[..MEDIUM / 2]), settings, job),
        );
    }
    // Every vertex of the lower layer joins two of three in the upper, which forces crossings.
    let layers = Vec::from_iter((0..MEDIUM).map(|at| f64::from(at >= 3)));
    let edges = || (3..MEDIUM as u32).flat_map(|at| [(at % 3, at), ((at + 1) % 3, at)]);
    audit(
        || graph_of(MEDIUM, true, edges()),
        |graph, job| sugiyama(graph, Some(&layers), None, settings, job),
    );
}

#[test]
fn circles_and_merging() {
    audit(|| ids(VERTICES, VERTICES), |chosen, job| circle(VERTICES, chosen, job));
    let coordinates = weights(2 * VERTICES);
    audit(undirected, |graph, job| edge_scatter(graph, &coordinates, job));
    audit(|| VERTICES, |&count, job| grid(count, 100, job));
    audit(
        || scattered(MEDIUM),
        |points, job| merge_by_dla(memory::copied(points, job)?, &[4; MEDIUM / 4], 1, job),
    );
}
