use super::*;
use crate::Mode;

#[test]
fn a_step_follows_the_weights() {
    let graph = graph_of(3, true, &[(0, 1), (0, 1), (2, 0), (0, 0), (0, 2)]);
    let first_edge = |mode, weights, rng: &mut Rng| {
        walk(&graph, 0, 1, mode, weights, rng, &job()).unwrap().edges[0]
    };
    let weights = [1.0, 2.0, 3.0, 0.5, 0.0];
    assert_drawn_by((0..).zip([1.0, 1.0, 0.0, 1.0, 1.0]), |rng| first_edge(Mode::Out, None, rng));
    assert_drawn_by((0..).zip([1.0, 2.0, 3.0, 1.0]), |rng| {
        first_edge(Mode::All, Some(&weights[..]), rng)
    });
    assert_eq!(
        walk(&graph, 1, 5, Mode::Out, None, &mut rng_from(1), &job()).unwrap().vertices,
        [1]
    );
}

#[test]
fn outbreaks_in_a_triangle_have_the_sizes_of_the_markov_chain() {
    let (triangle, [beta, gamma]) =
        (graph_of(3, false, &all_pairs(3, false, false)), [0.8, 1.0f64]);
    let alone = gamma / (2.0 * beta + gamma);
    let pair = (1.0 - alone) * (gamma / (beta + gamma)).powi(2);
    let size = |rng: &mut Rng| {
        outbreaks(&triangle, [beta, gamma], 1, rng, &job()).unwrap()[0].recovered.last().copied()
    };
    assert_drawn_by([(Some(1), alone), (Some(2), pair), (Some(3), 1.0 - alone - pair)], size);
    let runs = outbreaks(&triangle, [beta, gamma], 10_000, &mut rng_from(1), &job()).unwrap();
    let first_wait = runs.iter().map(|run| run.times[1]).sum::<f64>() / 10_000.0;
    assert!((first_wait * (2.0 * beta + gamma) - 1.0).abs() < 0.04);
}
