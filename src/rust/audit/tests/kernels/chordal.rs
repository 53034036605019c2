use edgewise_audit::{audit, inputs::*};
use edgewise_core::chordal::{fill_in, max_cardinality_order};

#[test]
fn orders_and_fill_in() {
    let order: Vec<u32> = (0..VERTICES as u32).collect();
    for new_graph in [directed, undirected] {
        audit(new_graph, max_cardinality_order);
        audit(new_graph, |graph, job| fill_in(graph, &order, 20_000, job));
    }
}
