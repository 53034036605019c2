//! Outbreaks against earliest arrivals, and against exact probabilities.

use super::*;
use crate::temporal::{Contacts, Rules, Sources, arrival_matrix};
use crate::testing::{assert_close, random_graph, random_weights, with_threads};
use crate::{EdgeList, NONE};

const INFINITY: f64 = f64::INFINITY;

fn plain<'a>(transmission: &'a [f64], starts: &'a [f64]) -> Epidemic<'a> {
    Epidemic {
        transmission,
        is_rate: false,
        latent: Period::Fixed(0.0),
        infectious: Period::Fixed(INFINITY),
        reinfects: false,
        index: Some(&[0]),
        immune: &[],
        starts,
        end: INFINITY,
        strict: true,
        directed: true,
        cycles: 1,
        cycle_length: 1.0,
        seed: 1,
    }
}

fn graph_of(n: usize, directed: bool, edges: &[(u32, u32)]) -> Graph {
    let mut list = EdgeList::new(n, directed);
    list.extend(edges.iter().copied());
    list.into_graph().unwrap()
}

/// Asserts that a count of successes is within four standard errors of its expectation.
fn assert_likely(count: usize, runs: usize, probability: f64) {
    let error = (probability * (1.0 - probability) / runs as f64).sqrt();
    assert!(
        (count as f64 / runs as f64 - probability).abs() <= 4.0 * error,
        "{count} {probability}"
    );
}

#[test]
fn certain_transmission_gives_the_earliest_arrivals() {
    let job = &Job::default();
    for seed in 0..200 {
        let graph = random_graph(8, 20, seed % 2 == 0, seed);
        let times = random_weights(&graph, &[1.0, 2.0, 3.0, 4.0, 5.0]);
        let ends: Vec<_> =
            (0..).zip(&times).map(|(edge, time)| time + f64::from(edge % 3)).collect();
        let spells = Spells { times: &times, ends: (seed % 3 == 0).then_some(&ends) };
        let (strict, is_rate) = (seed % 5 < 3, seed % 7 < 3);
        let certain = [if is_rate { INFINITY } else { 1.0 }; 20];
        let epidemic = Epidemic { strict, is_rate, end: 5.0, ..plain(&certain, &[2.0]) };
        let mut found = [f64::NAN; 8];
        for case in simulate_outbreaks(&graph, spells, &epidemic, job).unwrap() {
            found[case.vertex as usize] = case.time;
        }
        let (directed, backward, max_wait) = (true, false, INFINITY);
        let rules = Rules { start: 2.0, end: 5.0, strict, directed, backward, max_wait };
        let (contacts, mut expected) =
            (Contacts::new(&graph, spells, rules, job).unwrap(), [f64::NAN; 8]);
        let source = Sources { vertices: &[0], starts: None, origin: 2.0 };
        arrival_matrix(&contacts, source, &mut expected, job).unwrap();
        assert_close(&found, &expected);
    }
}

#[test]
fn a_rate_races_with_recovery() {
    let (graph, starts) = (graph_of(2, false, &[(0, 1)]), [0.0; 20_000]);
    let infectious = Period::Gamma { mean: 2.0, shape: 3.0 };
    let epidemic = Epidemic { is_rate: true, infectious, ..plain(&[0.4], &starts) };
    let spells = Spells { times: &[0.0], ends: Some(&[INFINITY]) };
    let cases = simulate_outbreaks(&graph, spells, &epidemic, &Job::default()).unwrap();
    // One less the Laplace transform of the period.
    assert_likely(
        cases.len() - starts.len(),
        starts.len(),
        1.0 - (1.0 + 0.4 * 2.0 / 3.0f64).powi(-3),
    );
}

#[test]
fn reinfection_follows_the_markov_chain_of_a_pair() {
    let (graph, starts) = (graph_of(2, false, &[(0, 1)]), [0.0; 20_000]);
    let infectious = Period::Gamma { mean: 1.0, shape: 1.0 };
    let epidemic =
        Epidemic { is_rate: true, reinfects: true, infectious, ..plain(&[2.0], &starts) };
    let spells = Spells { times: &[0.0], ends: Some(&[INFINITY]) };
    let cases = simulate_outbreaks(&graph, spells, &epidemic, &Job::default()).unwrap();
    // A lone case infects the other before it recovers with probability 2/3, again and again.
    for further in 0..4 {
        let runs = cases.chunk_by(|a, b| a.run == b.run).filter(|run| run.len() == 1 + further);
        assert_likely(runs.count(), starts.len(), (2.0 / 3.0f64).powi(further as i32) / 3.0);
    }
}

#[test]
fn simultaneous_infectors_are_equally_likely() {
    let (graph, starts) = (graph_of(3, true, &[(0, 2), (1, 2)]), [0.0; 10_000]);
    let epidemic = Epidemic { index: Some(&[0, 1]), ..plain(&[0.5; 2], &starts) };
    let spells = Spells { times: &[1.0; 2], ends: None };
    let cases = simulate_outbreaks(&graph, spells, &epidemic, &Job::default()).unwrap();
    for infector in [0, 1] {
        assert_likely(cases.iter().filter(|it| it.infector == infector).count(), 10_000, 0.375);
    }
}

#[test]
fn each_cycle_is_a_new_trial_at_any_number_of_threads() {
    let (graph, starts) = (graph_of(2, true, &[(0, 1)]), [15.0; 10_000]);
    let epidemic = Epidemic { cycles: 5, cycle_length: 10.0, ..plain(&[0.2], &starts) };
    let spells = Spells { times: &[3.0], ends: None };
    let on = |threads| {
        with_threads(threads, || simulate_outbreaks(&graph, spells, &epidemic, &Job::default()))
    };
    let cases = on(1).unwrap();
    for (failures, time) in [(0, 23.0), (1, 33.0), (2, 43.0)] {
        let count = cases.iter().filter(|it| it.infector != NONE && it.time == time).count();
        assert_likely(count, 10_000, 0.2 * 0.8f64.powi(failures));
    }
    assert!(cases.iter().all(|case| (15.0..=43.0).contains(&case.time)));
    assert_eq!(Ok(cases), on(3));
}
