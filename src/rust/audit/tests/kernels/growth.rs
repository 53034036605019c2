use edgewise_audit::{audit, inputs::*};
use edgewise_core::growth::{self, Bins, Fitness, Growth, History};
use edgewise_core::rng::rng_from;
use edgewise_core::{EdgeList, Job, Result};

/// Fitnesses, and a linear kernel, for so many vertices of two edges each.
fn fitness_and_kernel(vertex_count: usize) -> [Vec<f64>; 2] {
    [weights(vertex_count), (1..=4 * vertex_count as u32).map(f64::from).collect()]
}

fn grow([fitness, kernel]: &[Vec<f64>; 2], directed: bool, job: &Job) -> Result<EdgeList> {
    let model = Growth { fitness, edges_per_step: 2, kernel, directed, multiple: directed };
    growth::sample(&model, &mut rng_from(1), job)
}

/// The history of a grown graph, and bins for its degrees.
fn binned_history(vertex_count: usize, bin_count: f64) -> (History, Bins) {
    let job = &Job::default();
    let graph = grow(&fitness_and_kernel(vertex_count), true, job).unwrap().into_graph().unwrap();
    let times: Vec<_> = graph.tails().iter().map(|&tail| f64::from(tail)).collect();
    let history = History::new(&graph, &times, &vec![f64::INFINITY; vertex_count], job).unwrap();
    let bins = Bins::new(history.max_degree(), bin_count, job).unwrap();
    (history, bins)
}

#[test]
fn sampling() {
    for directed in [false, true] {
        audit(|| fitness_and_kernel(VERTICES), |model, job| grow(model, directed, job));
    }
}

#[test]
fn histories_and_bins() {
    let (arrivals, shuffled) = (weights(VERTICES), weights(3 * VERTICES));
    audit(directed, |graph, job| History::new(graph, &shuffled, &arrivals, job));
    let equal = vec![5.0; 3 * VERTICES];
    audit(undirected, |graph, job| History::new(graph, &equal, &arrivals, job));
    audit(|| VERTICES as u32, |&max_degree, job| Bins::new(max_degree, f64::INFINITY, job));
}

#[test]
fn counting_estimates() {
    let (history, bins) = binned_history(VERTICES, f64::INFINITY);
    audit(|| 0.3, |&late_fraction, job| growth::jeong(&history, &bins, late_fraction, job));
    audit(|| (), |(), job| growth::newman(&history, &bins, job));
}

#[test]
fn likelihood_estimates() {
    // Enough vertices for an array of a double each to be a large block.
    let (history, bins) = binned_history(520, 5.0);
    for fitness in [Fitness::Equal, Fitness::Shape(4.0), Fitness::Validated(0.75)] {
        audit(
            || fitness,
            |&fitness, job| growth::maximum_likelihood(&history, &bins, fitness, job),
        );
    }
    audit(|| [50.0, 200.0], |shapes, job| growth::power_laws_by_shape(&history, shapes, job));
}
