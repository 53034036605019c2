use edgewise_audit::{audit, inputs::*};
use edgewise_core::numeric::linalg::End;
use edgewise_core::spectral::{self, Scaling};

#[test]
fn eigenpairs() {
    const COUNT: usize = 600;
    // Two large entries on the diagonal make the solver converge in few steps.
    let mut diagonal = vec![0.0; COUNT];
    diagonal[..2].copy_from_slice(&[900.0, 300.0]);
    let (ones, weights) = (vec![1.0; COUNT], weights(3 * COUNT));
    let scaling = Scaling { diagonal: &diagonal, left: &ones, right: &ones };
    for (directed, weights) in [(true, Some(&weights[..])), (false, None)] {
        audit(
            || random_graph(COUNT, 3 * COUNT, directed),
            |graph, job| spectral::eigenpairs(graph, weights, scaling, 2, End::Largest, job),
        );
    }
}
