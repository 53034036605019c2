use edgewise_audit::{audit, inputs::*};
use edgewise_core::points::{self, Distance, Joining, Neighborhood};
use edgewise_core::rng::rng_from;

#[test]
fn graphs_from_points() {
    let nearest = Neighborhood {
        count: 5,
        radius: f64::INFINITY,
        distance: Distance::Cosine,
        is_exact: false,
    };
    let within = Neighborhood {
        count: usize::MAX,
        radius: 0.5,
        distance: Distance::Manhattan,
        is_exact: true,
    };
    for (wanted, joining) in [(nearest, Joining::Shared), (within, Joining::Mutual)] {
        audit(
            || weights(3 * VERTICES),
            |matrix, job| {
                points::graph_from_points(matrix, VERTICES, wanted, joining, &mut rng_from(1), job)
            },
        );
    }
}
