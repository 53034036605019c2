//! The sparse passes against dense tables of every step and every vertex.

use super::likelihood::{EXPONENT, Likelihood, OFFSETS};
use super::newton::Convex;
use super::*;
use crate::testing::{assert_close, random_graph, random_weights, with_threads};
use crate::{Graph, Job};

/// At each step, each vertex that can be picked as its id, its degree and its picks.
type Table = Vec<Vec<(usize, u32, f64)>>;

fn job() -> Job {
    Job::default()
}

fn histories() -> impl Iterator<Item = (History, Table)> {
    (0..12).map(|seed| {
        let graph = random_graph(25, 90, seed % 2 == 0, seed);
        let stamps = [1.0, 2.0, 3.0, 5.0, 6.0, 8.0, 9.0, 10.0];
        let times = random_weights(&graph, &stamps);
        let arrivals: Vec<_> = (0..25).map(|v| [f64::INFINITY, 0.0, 3.0][v % 3]).collect();
        let row = |&now: &f64| {
            let count = |vertex, with_tails: bool, when: &dyn Fn(f64) -> bool| {
                let edges = graph.edges().zip(&times).filter(|edge| when(*edge.1));
                let ends = edges.flat_map(|((a, b), _)| [with_tails.then_some(a), Some(b)]);
                ends.filter(|&end| end == Some(vertex)).count() as u32
            };
            let exists = |&v: &u32| arrivals[v as usize] < now || count(v, true, &|t| t < now) > 0;
            let both = !graph.is_directed();
            let entry = |v| {
                (v as usize, count(v, both, &|t| t < now), count(v, both, &|t| t == now).into())
            };
            graph.vertices().filter(exists).map(entry).collect()
        };
        let table = stamps.iter().filter(|stamp| times.contains(stamp)).map(row).collect();
        (History::new(&graph, &times, &arrivals, &job()).unwrap(), table)
    })
}

fn log_likelihood(table: &Table, weight: impl Fn(usize, u32) -> f64) -> f64 {
    let of_step = |step: &Vec<(usize, u32, f64)>| {
        let total: f64 = step.iter().map(|&(vertex, degree, _)| weight(vertex, degree)).sum();
        let picked = step.iter().filter(|entry| entry.2 > 0.0);
        picked.map(|&(v, degree, picks)| picks * (weight(v, degree) / total).ln()).sum::<f64>()
    };
    table.iter().map(of_step).sum()
}

#[test]
fn the_likelihood_and_its_derivatives_match_the_table() {
    for (history, table) in histories() {
        let bins = Bins::new(history.max_degree(), 3.0, &job()).unwrap();
        let mut likelihood =
            Likelihood::new(&history, &bins, vec![0.5; OFFSETS + bins.count()], &job()).unwrap();
        likelihood.shape = Some(2.0);
        let first = likelihood.first_fitness();
        let wave = |rate: f64| (1..=first + 25).map(move |i| (rate * i as f64).sin());
        let (at, direction): (Vec<_>, Vec<_>) = (wave(1.0).collect(), wave(2.7).collect());
        let weight = |vertex: usize, degree: u32| {
            let factor = (at[OFFSETS + bins.of(degree)] + at[first + vertex]).exp();
            factor * f64::from(degree.max(1)).powf(at[EXPONENT])
        };
        assert_close(
            &[likelihood.log_likelihood(&at, &job()).unwrap()],
            &[log_likelihood(&table, weight)],
        );

        let moved = |by: f64| {
            likelihood
                .at(at.iter().zip(&direction).map(|(a, w)| a + by * w).collect(), &job())
                .unwrap()
        };
        let (behind, here, ahead) = (moved(-1e-5), moved(0.0), moved(1e-5));
        let slope: f64 = here.gradient.iter().zip(&direction).map(|(a, b)| a * b).sum();
        assert!((slope - (ahead.value - behind.value) / 2e-5).abs() < 1e-6);
        for (i, product) in likelihood
            .hessian_times(&here.local, &direction, &job())
            .unwrap()
            .into_iter()
            .enumerate()
        {
            assert!((product - (ahead.gradient[i] - behind.gradient[i]) / 2e-5).abs() < 1e-6);
        }
        for (bin, found) in
            likelihood.information(&here.local, &job()).unwrap().into_iter().enumerate()
        {
            let unit: Vec<_> = (0..at.len()).map(|i| f64::from(i == OFFSETS + bin)).collect();
            let diagonal =
                likelihood.hessian_times(&here.local, &unit, &job()).unwrap()[OFFSETS + bin];
            assert!((found + 0.5 - diagonal).abs() < 1e-9);
        }
    }
}

#[test]
fn no_nearby_function_is_likelier() {
    for (history, table) in histories() {
        let bins = Bins::new(history.max_degree(), f64::INFINITY, &job()).unwrap();
        let fit = maximum_likelihood(&history, &bins, Fitness::Equal, &job()).unwrap();
        let values: Vec<_> = fit.curve.values.iter().map(|value| value.max(0.0)).collect();
        let best = log_likelihood(&table, |_, degree| values[degree as usize]);
        for (changed, factor) in (0..bins.count() as u32).flat_map(|k| [(k, 0.97), (k, 1.03)]) {
            let weight = |_, k: u32| values[k as usize] * if k == changed { factor } else { 1.0 };
            assert!(log_likelihood(&table, weight) < best + 1e-3);
        }
    }
}

#[test]
fn the_counting_estimates_follow_their_formulas() {
    for (history, table) in histories() {
        let bins = Bins::new(history.max_degree(), f64::INFINITY, &job()).unwrap();
        let picks = |step: &[(usize, u32, f64)]| step.iter().map(|entry| entry.2).sum::<f64>();
        let of_degree = |step: usize, degree| -> Vec<_> {
            table[step].iter().copied().filter(|entry| entry.1 == degree).collect()
        };
        let newman_of = |degree| {
            let steps = (0..table.len()).map(|step| (&table[step], of_degree(step, degree)));
            let steps = steps.filter(|step| !step.1.is_empty());
            let term =
                |(all, own): (&Vec<_>, Vec<_>)| picks(&own) * all.len() as f64 / own.len() as f64;
            steps.clone().map(term).sum::<f64>() / steps.map(|step| picks(step.0)).sum::<f64>()
        };
        let expected: Vec<_> = (0..=history.max_degree()).map(newman_of).collect();
        assert_close(&newman(&history, &bins, &job()).unwrap().values, &expected);

        let late = |step: usize| table[step..].concat();
        let split = (0..table.len()).rfind(|&s| picks(&late(s)) >= 0.3 * picks(&late(0))).unwrap();
        let jeong_of = |degree| {
            let (cohort, mut gains) = (of_degree(split, degree), late(split));
            gains.retain(|entry| cohort.iter().any(|member| member.0 == entry.0));
            picks(&gains) / cohort.len() as f64
        };
        let expected: Vec<_> = (0..=history.max_degree()).map(jeong_of).collect();
        assert_close(&jeong(&history, &bins, 0.3, &job()).unwrap().values, &expected);
    }
}

fn grown(growth: &Growth, seed: u64) -> Graph {
    sample(growth, &mut crate::rng::rng_from(seed), &job()).unwrap().into_graph().unwrap()
}

#[test]
fn a_new_vertex_picks_in_proportion_to_kernel_and_fitness() {
    let (fitness, kernel) = (&[1.0, 6.0, 1.0], &[1.0, 2.0, 0.0]);
    // The second vertex has picked the first, and so has a degree itself only if undirected.
    for (directed, probability) in [(true, 2.0 / 8.0), (false, 2.0 / 14.0)] {
        let growth = Growth { fitness, edges_per_step: 1, kernel, directed, multiple: true };
        let picks_first = |&seed: &u64| <[u32; 2]>::from(grown(&growth, seed).ends(1)).contains(&0);
        assert!(
            ((0..8000).filter(picks_first).count() as f64 / 8000.0 - probability).abs() < 0.015
        );
    }
}

#[test]
fn the_thread_count_changes_no_fit() {
    let kernel: Vec<_> = (1..=600).map(f64::from).collect();
    let fitness: Vec<_> = (0..300).map(|vertex| f64::from(1 + vertex % 4)).collect();
    let growth = Growth {
        fitness: &fitness,
        edges_per_step: 2,
        kernel: &kernel,
        directed: true,
        multiple: true,
    };
    let graph = grown(&growth, 1);
    let times: Vec<_> = graph.tails().iter().map(|&tail| f64::from(tail)).collect();
    let history = History::new(&graph, &times, &[f64::INFINITY; 300], &job()).unwrap();
    let bins = Bins::new(history.max_degree(), 10.0, &job()).unwrap();
    let fit = || maximum_likelihood(&history, &bins, Fitness::Validated(0.25), &job());
    let [one, three] = [1, 3].map(|threads| with_threads(threads, fit).unwrap());
    assert_eq!((one.power_law.exponent, one.fitness), (three.power_law.exponent, three.fitness));
}
