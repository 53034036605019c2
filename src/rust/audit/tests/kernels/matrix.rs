use edgewise_audit::{audit, inputs::*};
use edgewise_core::matrix::*;

#[test]
fn cells() {
    audit(|| weights(4 * VERTICES), |values, job| nonzero_cells(values, VERTICES, job));
    audit(
        || weights(100 * 100),
        |values, job| {
            let cells = fold_cells(nonzero_cells(values, 100, job)?, Reading::Max, true, job)?;
            edges_of_cells(&cells, 100, false, true, job)
        },
    );
    let values = weights(3 * VERTICES);
    audit(directed, |graph, job| {
        compress(graph.tails(), graph.heads(), &values, [VERTICES; 2], job)
    });
}
