use edgewise_audit::{audit, inputs::*};
use edgewise_core::coloring::{Priority, greedy_coloring};

#[test]
fn greedy() {
    for new_graph in [directed, undirected] {
        for priority in [Priority::ColoredNeighbors, Priority::Saturation] {
            audit(new_graph, |graph, job| greedy_coloring(graph, priority, job));
        }
    }
}
