use edgewise_audit::{audit, inputs::*};
use edgewise_core::rng::rng_from;
use edgewise_core::runtime::prelude::*;
use edgewise_core::temporal::*;
use edgewise_core::{Error, SourceSchedule};

const RULES: Rules = Rules { start: 0.0, end: 20.0, strict: true, directed: true, backward: false };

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
    for ends in [None, Some(&ends[..])] {
        let spells = Spells { times: &times, ends };
        audit(undirected, |graph, job| {
            let contacts = Contacts::new(graph, spells, RULES, job)?;
            let mut matrix = memory::zeroed(sources.len() * VERTICES, job)?;
            arrival_matrix(&contacts, &sources, 0.0, &mut matrix, job)?;
            Ok::<_, Error>((matrix, reach(&contacts, &sources, job)?))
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
                closeness(&contacts, &sources, goal, (0.0, 1.0), job).map(|sums| (path, sums))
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
