use edgewise_audit::{audit, inputs::*};
use edgewise_core::Mode;
use edgewise_core::connectivity::*;

/// A directed path, on which searches go deep and every edge is a bridge.
fn directed_path() -> edgewise_core::Graph {
    graph_of(VERTICES, true, (1..VERTICES as u32).map(|vertex| (vertex - 1, vertex)))
}

#[test]
fn weak_and_strong() {
    for new_graph in [directed, undirected, directed_path] {
        audit(new_graph, |graph, job| components(graph, Mode::Out, job));
    }
    audit(|| random_graph(VERTICES, 100, true), weak_components);
    // Dense enough for the giant component to be found by sweeps.
    audit(|| random_graph(2 * VERTICES, 4 * VERTICES, true), strong_components);
}

#[test]
fn biconnected() {
    for new_graph in [undirected, directed_path] {
        audit(new_graph, blocks);
        audit(new_graph, bridges);
    }
}

#[test]
fn dominator_trees() {
    for new_graph in [|| ring_with_chords(VERTICES, VERTICES, true), directed_path] {
        audit(new_graph, |graph, job| dominators(graph, 0, Mode::Out, job));
    }
}

#[test]
fn cut_vertices_and_components_from_an_index() {
    audit(path, articulation_points);
    audit(
        || random_graph(VERTICES, 4 * VERTICES, true),
        |graph, job| {
            graph.adjacency(Mode::Out, job)?;
            weak_components(graph, job)
        },
    );
}
