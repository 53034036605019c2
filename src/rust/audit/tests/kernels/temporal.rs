use edgewise_audit::{audit, inputs::*};
use edgewise_core::community::{Slices, multislice};
use edgewise_core::rng::rng_from;
use edgewise_core::runtime::prelude::*;
use edgewise_core::temporal::*;
use edgewise_core::{Error, SourceSchedule, growth};

const RULES: Rules = Rules {
    start: 0.0,
    end: 20.0,
    strict: true,
    directed: true,
    backward: false,
    max_wait: f64::INFINITY,
};

/// The onsets and the ends of the edges of `undirected()`.
fn times() -> (Vec<f64>, Vec<f64>) {
    let times = weights(3 * VERTICES);
    let ends = times.iter().map(|time| time + 4.0).collect();
    (times, ends)
}

#[test]
fn paths() {
    let ((times, ends), sources) = (times(), ids(2, VERTICES));
    let schedule = SourceSchedule { sources: sources.clone(), batch: 1, part_len: 1 };
    let each = Sources { vertices: &sources, starts: None, origin: 0.0 };
    for ends in [None, Some(&ends[..])] {
        let spells = Spells { times: &times, ends };
        audit(undirected, |graph, job| {
            let contacts = Contacts::new(graph, spells, Rules { max_wait: 2.0, ..RULES }, job)?;
            reach(&contacts, each, job)
        });
        audit(undirected, |graph, job| {
            let contacts = Contacts::new(graph, spells, RULES, job)?;
            let mut matrix = memory::zeroed(sources.len() * VERTICES, job)?;
            arrival_matrix(&contacts, each, &mut matrix, job)?;
            Ok::<_, Error>((matrix, reach(&contacts, each, job)?))
        });
        audit(undirected, |graph, job| {
            let contacts = Contacts::new(graph, spells, RULES, job)?;
            betweenness_schedule(&contacts, job)?;
            betweenness(&contacts, &schedule, Counted::Earliest, job)
        });
        for goal in [Goal::Earliest, Goal::Fastest, Goal::Shortest] {
            audit(undirected, |graph, job| {
                let contacts = Contacts::new(graph, spells, RULES, job)?;
                let path = best_path(&contacts, sources[0], sources[1], goal, job)?;
                closeness(&contacts, each, goal, 1.0, job).map(|sums| (path, sums))
            });
        }
    }
}

#[test]
fn windows_and_orders() {
    let (edges, present) = (ids(VERTICES, 3 * VERTICES), ids(2 * VERTICES, VERTICES));
    audit(undirected, |graph, job| slice(graph, &edges, &present, Kept::Active, job));
    audit(times, |(times, ends), job| {
        window_members(Spells { times, ends: Some(ends) }, &[0.0, 5.0], &[5.0, 10.0], job)
    });
    for scale in [f64::round, f64::sqrt] {
        let new_keys = || times().0.into_iter().map(scale).map(time_key).collect::<Vec<_>>();
        audit(new_keys, |keys, job| time_order(keys, job));
    }
    audit(times, |(times, _), job| rows_by_time(times, job));
    let pairs = ids(3 * VERTICES, VERTICES);
    audit(times, |(times, _), job| merge_spells(&pairs, Spells { times, ends: None }, job));
    let (starts, stops) = (vec![0.0; 1500], vec![20.0; 1500]);
    let bounds = Spells { times: &starts, ends: Some(&stops) };
    audit(
        || weights(1500),
        |times, job| {
            shuffle_within(Spells { times, ends: None }, bounds, &stops, &mut rng_from(1), job)
        },
    );
}

#[test]
fn presence() {
    let ((times, ends), owners) = (times(), (0..VERTICES as u32).collect::<Vec<_>>());
    let (onsets, last_ends) = (vec![0.0; VERTICES], vec![f64::INFINITY; VERTICES]);
    let edges = Spells { times: &times, ends: Some(&ends) };
    let vertices = Spells { times: &onsets, ends: Some(&last_ends) };
    audit(undirected, |graph, job| edges_lie_within_vertices(graph, edges, vertices, job));
    audit(undirected, |graph, job| shared_presence(graph, edges, vertices, &owners, job));
}

#[test]
fn outbreaks_and_motifs() {
    let (times, transmission) = (times().0, vec![0.9; 3 * VERTICES]);
    let epidemic = Epidemic {
        transmission: &transmission,
        is_rate: false,
        latent: Period::Fixed(0.0),
        infectious: Period::Gamma { mean: 20.0, shape: 2.0 },
        reinfects: true,
        index: None,
        immune: &[1],
        starts: &[0.0; 3],
        end: 50.0,
        strict: true,
        directed: true,
        cycles: 5,
        cycle_length: 10.0,
        seed: 1,
    };
    audit(undirected, |graph, job| {
        simulate_outbreaks(graph, Spells { times: &times, ends: None }, &epidemic, job)
    });
    let crowded = || graph_of(300, true, ids(VERTICES, 300).into_iter().zip((0..300).cycle()));
    let rules = MotifRules { delta: 3.0, orders_ties: false, by_vertex: true };
    audit(crowded, |graph, job| count_motifs(graph, &times[..VERTICES], rules, job));
}

#[test]
fn slices_and_replays() {
    let (times, arrivals) = (times().0, vec![f64::INFINITY; VERTICES]);
    audit(undirected, |graph, job| {
        growth::replay(graph, &times, &arrivals, |_, k| k as f64 + 1.0, &mut rng_from(1), job)
    });
    let (slices, previous) = (vec![0; VERTICES], ids(VERTICES, VERTICES));
    let slices = Slices { slices: &slices, previous: &previous, coupling: 1.0, resolution: 1.0 };
    audit(undirected, |graph, job| multislice(graph, &times, slices, 1, &mut rng_from(1), job));
}
