//! Every result against a list of all paths, judged by a simulation on a fine clock.

use super::*;
use crate::rng::rng_from;
use crate::testing::{assert_close, random_graph, simple_walks, small_graphs, with_threads};
use crate::{EdgeId, Graph, Job, Mode, VertexId};
use rand::RngExt;

const INFINITY: f64 = f64::INFINITY;
/// Stamps are whole numbers, so a hundred steps of this size never reach the next.
const TICK: f64 = 1.0 / 1024.0;

const FREE: Rules = Rules {
    start: 0.0,
    end: 14.0,
    strict: true,
    directed: true,
    backward: false,
    max_wait: INFINITY,
};

fn sources(vertices: &[VertexId], origin: f64) -> Sources<'_> {
    Sources { vertices, starts: None, origin }
}

struct Case {
    graph: Graph,
    times: Vec<f64>,
    ends: Option<Vec<f64>>,
    rules: Rules,
}

#[derive(Clone)]
struct Path {
    target: VertexId,
    edges: Vec<EdgeId>,
    arrival: f64,
    departure: f64,
}

impl Path {
    fn key(&self, goal: Goal) -> [f64; 3] {
        let (hops, duration) = (self.edges.len() as f64, (self.arrival - self.departure).max(0.0));
        match goal {
            Goal::Earliest => [self.arrival, hops, 0.0],
            Goal::Fastest => [duration, self.arrival, hops],
            Goal::Shortest => [hops, self.arrival, 0.0],
        }
    }
}

impl Case {
    fn contacts(&self, backward: bool) -> Contacts<'_> {
        let spells = Spells { times: &self.times, ends: self.ends.as_deref() };
        Contacts::new(&self.graph, spells, Rules { backward, ..self.rules }, &Job::default())
            .unwrap()
    }

    /// The arrival of a walker who is at the first edge by `ready`, and crosses each when it can.
    fn walk(&self, edges: &[EdgeId], mut ready: f64) -> Option<f64> {
        let mut crossed = ready;
        for &edge in edges {
            let time = self.times[edge as usize];
            let end = self.ends.as_ref().map_or(time, |ends| ends[edge as usize]);
            crossed = ready.max(time);
            if (crossed > time && crossed >= end) || crossed >= self.rules.end {
                return None;
            }
            ready = crossed + if self.rules.strict { TICK } else { 0.0 };
        }
        Some(crossed.floor())
    }

    fn paths(&self, source: VertexId) -> Vec<Path> {
        let walks = simple_walks(&self.graph, Mode::directed(self.rules.directed), source);
        let judge = |(target, edges): (VertexId, Vec<EdgeId>)| {
            let arrival = self.walk(&edges, self.rules.start)?;
            let late = (0..30).rev().map(|half| f64::from(half) / 2.0);
            let departure = late.into_iter().find(|&ready| self.walk(&edges, ready).is_some())?;
            (target != source).then(|| Path { target, edges, arrival, departure: departure.ceil() })
        };
        walks.into_iter().filter_map(judge).collect()
    }

    /// The best paths to each vertex, judged by the first `depth` criteria of the goal.
    fn best(&self, source: VertexId, goal: Goal, depth: usize) -> Vec<Vec<Path>> {
        let mut best = vec![Vec::<Path>::new(); self.graph.vertex_count()];
        for path in self.paths(source) {
            let (known, key) = (&mut best[path.target as usize], path.key(goal));
            known.retain(|other| other.key(goal)[..depth] <= key[..depth]);
            if known.iter().all(|other| other.key(goal)[..depth] == key[..depth]) {
                known.push(path);
            }
        }
        best
    }

    fn vertices(&self) -> Vec<VertexId> {
        self.graph.vertices().collect()
    }
}

fn cases() -> impl Iterator<Item = Case> {
    let dense = (0..120).map(|seed| random_graph(6, 15, seed % 2 == 0, seed));
    small_graphs().chain(dense).zip(0u64..).map(|(graph, seed)| {
        let mut rng = rng_from(seed);
        let mut times: Vec<_> = graph.edges().map(|_| f64::from(rng.random_range(1..8))).collect();
        if rng.random_bool(0.5) {
            times.sort_by(f64::total_cmp);
        }
        let lengths = [0.0, 0.0, 1.0, 2.0, 4.0, INFINITY];
        let ends = rng.random_bool(0.5).then(|| {
            times.iter().map(|time| time + lengths[rng.random_range(0..lengths.len())]).collect()
        });
        let (start, end) = if rng.random_bool(0.3) { (3.0, 7.0) } else { (0.0, 14.0) };
        let (strict, directed) = (rng.random_bool(0.5), rng.random_bool(0.8));
        Case { graph, times, ends, rules: Rules { start, end, strict, directed, ..FREE } }
    })
}

#[test]
fn arrivals_departures_and_reach_match_all_paths() {
    let job = Job::default();
    for case in cases() {
        let (all, n) = (case.vertices(), case.graph.vertex_count());
        let (mut earliest, mut latest) = (vec![f64::NAN; n * n], vec![f64::NAN; n * n]);
        for source in 0..n {
            (earliest[source * n + source], latest[source * n + source]) = (0.0, 14.0);
            for path in case.paths(source as u32) {
                let target = path.target as usize;
                earliest[target * n + source] = earliest[target * n + source].min(path.arrival);
                latest[source * n + target] = latest[source * n + target].max(path.departure);
            }
        }
        for (backward, origin, expected) in [(false, 0.0, earliest), (true, 14.0, latest)] {
            let (contacts, mut found) = (case.contacts(backward), vec![f64::NAN; n * n]);
            arrival_matrix(&contacts, sources(&all, origin), &mut found, &job).unwrap();
            assert_close(&found, &expected);
            let count =
                |row: usize| (0..n).filter(|v| !expected[v * n + row].is_nan()).count() as f64;
            let counts: Vec<_> = (0..n).map(count).collect();
            assert_eq!(reach(&contacts, sources(&all, origin), &job).unwrap(), counts);
        }
    }
}

#[test]
fn paths_and_closeness_are_the_best_of_all_paths() {
    let job = Job::default();
    for case in cases() {
        let contacts = case.contacts(false);
        for goal in [Goal::Earliest, Goal::Fastest, Goal::Shortest] {
            let mut expected = Vec::new();
            for source in case.vertices() {
                let best = case.best(source, goal, 3);
                for target in case.graph.vertices().filter(|&target| target != source) {
                    let found = best_path(&contacts, source, target, goal, &job).unwrap();
                    let best = &best[target as usize];
                    assert_eq!(found.is_some(), !best.is_empty());
                    let Some(found) = found else { continue };
                    let (edges, times): (Vec<_>, Vec<_>) = found.into_iter().unzip();
                    assert!(best.iter().any(|path| path.edges == edges) && times.is_sorted());
                    assert_eq!(times[times.len() - 1], best[0].arrival);
                    if goal == Goal::Fastest {
                        assert_eq!(best[0].arrival - times[0], best[0].key(goal)[0]);
                    }
                }
                let distance = |path: &Path| match goal {
                    Goal::Shortest => path.key(goal)[0],
                    _ => 1.0 + path.key(goal)[0] / 2.0,
                };
                expected.push(best.iter().filter_map(|b| Some(1.0 / distance(b.first()?))).sum());
            }
            let found =
                closeness(&contacts, sources(&case.vertices(), 0.0), goal, 2.0, &job).unwrap();
            assert_close(&found, &expected);
        }
    }
}

/// The best walk to each vertex under a longest wait, as its key. It follows every state that a
/// walker can be in: the last edge and its direction, when it was crossed, and the departure.
fn best_restless_walks(case: &Case, source: VertexId, goal: Goal) -> Vec<Option<[f64; 3]>> {
    let (Case { graph, rules, .. }, spells) =
        (case, Spells { times: &case.times, ends: case.ends.as_deref() });
    let mut best = vec![None::<[f64; 3]>; graph.vertex_count()];
    let mut states = vec![(source, rules.start, INFINITY, INFINITY)];
    let mut seen = states.clone();
    for hops in 1.. {
        for (vertex, ready, expiry, departure) in std::mem::take(&mut states) {
            for (tail, head, edge) in crate::testing::arcs_of(graph, Mode::directed(rules.directed))
            {
                let (time, end) = (spells.times[edge as usize], spells.end(edge as usize));
                let Some(arrival) = case.walk(&[edge], ready) else { continue };
                if tail != vertex || head == tail || head == source || time > expiry {
                    continue;
                }
                let (ready, end) = (arrival + TICK * f64::from(rules.strict), end.min(rules.end));
                let state = (head, ready, end + rules.max_wait, departure.min(end));
                let edges = vec![edge; hops];
                let key = Path { target: head, edges, arrival, departure: state.3 }.key(goal);
                let known = &mut best[head as usize];
                *known = Some(known.filter(|known| *known < key).unwrap_or(key));
                if !seen.contains(&state) {
                    seen.push(state);
                    states.push(state);
                }
            }
        }
        if states.is_empty() {
            break;
        }
    }
    best
}

#[test]
fn a_longest_wait_leaves_the_best_of_all_walks() {
    let job = Job::default();
    for (mut case, max_wait) in cases().zip([1.0, 2.0, 3.0].into_iter().cycle()) {
        case.rules.max_wait = max_wait;
        let (all, contacts) = (case.vertices(), case.contacts(false));
        let mut reached_by = vec![1.0; all.len()];
        for &source in &all {
            let mut arrivals = vec![f64::NAN; all.len()];
            arrival_matrix(&contacts, sources(&[source], 0.0), &mut arrivals, &job).unwrap();
            for goal in [Goal::Earliest, Goal::Fastest, Goal::Shortest] {
                let best = best_restless_walks(&case, source, goal);
                for target in case.graph.vertices().filter(|&target| target != source) {
                    let key =
                        best_path(&contacts, source, target, goal, &job).unwrap().map(|steps| {
                            let (arrival, departure) = (steps[steps.len() - 1].1, steps[0].1);
                            let edges = steps.iter().map(|step| step.0).collect();
                            Path { target, edges, arrival, departure }.key(goal)
                        });
                    assert_eq!(key, best[target as usize]);
                    if goal == Goal::Earliest {
                        assert_close(
                            &[arrivals[target as usize]],
                            &[key.map_or(f64::NAN, |it| it[0])],
                        );
                        reached_by[target as usize] += f64::from(key.is_some());
                    }
                }
            }
        }
        assert_eq!(reach(&case.contacts(true), sources(&all, 14.0), &job), Ok(reached_by));
    }
}

#[test]
fn a_start_for_each_source_is_like_a_window_for_each() {
    let job = Job::default();
    for (mut case, max_wait) in cases().zip([INFINITY, INFINITY, 2.0].into_iter().cycle()) {
        case.rules = Rules { start: 0.0, end: 14.0, max_wait, ..case.rules };
        let (all, n) = (case.vertices(), case.graph.vertex_count());
        let starts: Vec<_> = all.iter().map(|&source| f64::from(source * 5 % 7 + 1)).collect();
        for backward in [false, true] {
            let (mut found, each) = (vec![f64::NAN; n * n], sources(&all, 0.0));
            let each = Sources { starts: Some(&starts), ..each };
            arrival_matrix(&case.contacts(backward), each, &mut found, &job).unwrap();
            for (source, &start) in starts.iter().enumerate() {
                let mut rules = Rules { backward, ..case.rules };
                *(if backward { &mut rules.end } else { &mut rules.start }) = start;
                let spells = Spells { times: &case.times, ends: case.ends.as_deref() };
                let (contacts, mut row) =
                    (Contacts::new(&case.graph, spells, rules, &job).unwrap(), vec![f64::NAN; n]);
                arrival_matrix(&contacts, sources(&[source as u32], start), &mut row, &job)
                    .unwrap();
                assert_close(&found[source..].iter().copied().step_by(n).collect::<Vec<_>>(), &row);
            }
        }
    }
}

#[test]
fn betweenness_counts_the_best_of_all_paths() {
    let kinds = [(Counted::Shortest, Goal::Shortest, 1), (Counted::Earliest, Goal::Earliest, 2)];
    for case in cases() {
        for (counted, goal, depth) in kinds {
            let mut expected = vec![0.0; case.graph.vertex_count()];
            for source in case.vertices() {
                for paths in case.best(source, goal, depth) {
                    for path in &paths {
                        path.edges[..path.edges.len() - 1].iter().fold(source, |vertex, &edge| {
                            let next = case.graph.other_end(edge, vertex);
                            expected[next as usize] += 1.0 / paths.len() as f64;
                            next
                        });
                    }
                }
            }
            assert_close(&whole_betweenness(&case.contacts(false), counted), &expected);
        }
    }
}

fn whole_betweenness(contacts: &Contacts, counted: Counted) -> Vec<f64> {
    let job = Job::default();
    betweenness(contacts, &betweenness_schedule(contacts, &job).unwrap(), counted, &job).unwrap()
}

#[test]
fn neither_batches_nor_threads_change_a_result() {
    let (graph, job) = (random_graph(150, 900, false, 1), Job::default());
    let times = crate::testing::random_weights(&graph, &[1.0, 2.0, 3.0, 4.0, 5.0]);
    let case = Case { graph, times, ends: None, rules: FREE };
    let (contacts, all) = (case.contacts(false), case.vertices());
    let mut matrix = vec![-1.0; 150 * 150];
    arrival_matrix(&contacts, sources(&all, 0.0), &mut matrix, &job).unwrap();
    for source in [0, 63, 64, 149] {
        let mut row = vec![-1.0; 150];
        arrival_matrix(&contacts, sources(&[source], 0.0), &mut row, &job).unwrap();
        assert!(matrix[source as usize..].iter().step_by(150).eq(&row));
    }
    let on = |threads| with_threads(threads, || whole_betweenness(&contacts, Counted::Shortest));
    assert_eq!(on(1), on(3));
}

#[test]
fn windows_hold_the_spells_that_meet_them() {
    let (starts, stops) = ([0.0, 2.0, 2.0, 4.0, 9.0], [2.0, 2.0, 5.0, 5.0, INFINITY]);
    for case in cases() {
        let spells = Spells { times: &case.times, ends: case.ends.as_deref() };
        let found = window_members(spells, &starts, &stops, &Job::default()).unwrap();
        for (window, members) in found.iter().enumerate() {
            let meets = |&row: &u32| {
                let (time, end) = (case.times[row as usize], spells.end(row as usize));
                (0..20).map(f64::from).any(|moment| {
                    (starts[window]..stops[window]).contains(&moment)
                        && (moment == time || (time..end).contains(&moment))
                })
            };
            assert!((0..case.times.len() as u32).filter(meets).eq(members.iter().copied()));
        }
    }
}

#[test]
fn the_order_is_that_of_a_stable_sort() {
    let mut rng = rng_from(4);
    for spread in [1 << 20, (1 << 20) + 1, u64::MAX / 50] {
        let keys: Vec<u64> = (0..500).map(|_| 7 + spread * rng.random_range(0..50)).collect();
        let mut expected: Vec<u32> = (0..500).collect();
        expected.sort_by_key(|&row| keys[row as usize]);
        assert_eq!(time_order(&keys, &Job::default()), Ok(Some(expected)));
    }
}
