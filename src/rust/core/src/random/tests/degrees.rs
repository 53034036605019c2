use super::*;
use crate::Mode;
use std::collections::BTreeSet;

type Sequence = (Vec<usize>, Option<Vec<usize>>);

fn degrees_of(n: usize, directed: bool, edges: &Edges) -> Sequence {
    let mut sides = [vec![0; n], vec![0; n]];
    for &(from, to) in edges {
        sides[0][from as usize] += 1;
        sides[usize::from(directed)][to as usize] += 1;
    }
    let [outgoing, incoming] = sides;
    (outgoing, directed.then_some(incoming))
}

fn borrowed(sequence: &Sequence) -> Degrees<'_> {
    Degrees { outgoing: &sequence.0, incoming: sequence.1.as_deref() }
}

fn graphs_with(sequence: &Sequence, loops: bool) -> Vec<Edges> {
    let (n, directed) = (sequence.0.len(), sequence.1.is_some());
    let pairs = all_pairs(n as u32, directed, loops);
    all_subsets(&pairs).filter(|edges| degrees_of(n, directed, edges) == *sequence).collect()
}

/// All lists of so many numbers up to `most`.
fn all_lists(len: usize, most: usize) -> Vec<Vec<usize>> {
    let digits = |code: usize| {
        (0..len as u32).map(|place| code / (most + 1).pow(place) % (most + 1)).collect()
    };
    (0..(most + 1).pow(len as u32)).map(digits).collect()
}

const PICKS: [Pick; 3] = [Pick::Smallest, Pick::Largest, Pick::Index];

#[test]
fn exactly_the_sequences_of_some_graph_are_graphical_and_are_realized() {
    let kinds = [false, true]
        .into_iter()
        .flat_map(|loops| [false, true].map(|multiple| Allowed { loops, multiple }));
    for (allowed, (n, directed, most)) in
        kinds.flat_map(|kind| [(kind, (4, false, 5)), (kind, (3, true, 3))])
    {
        // Adds each pair in turn, as often as is allowed.
        let mut possible = BTreeSet::from([degrees_of(n, directed, &vec![])]);
        for (from, to) in all_pairs(n as u32, directed, allowed.loops) {
            for mut sequence in possible.clone() {
                for _ in 0..if allowed.multiple { most } else { 1 } {
                    sequence.0[from as usize] += 1;
                    sequence.1.as_mut().unwrap_or(&mut sequence.0)[to as usize] += 1;
                    if sequence.0.iter().chain(sequence.1.iter().flatten()).all(|&k| k <= most) {
                        possible.insert(sequence.clone());
                    }
                }
            }
        }
        for list in all_lists(if directed { 2 * n } else { n }, most) {
            let sequence = (list[..n].to_vec(), directed.then(|| list[n..].to_vec()));
            let exists = possible.contains(&sequence);
            assert_eq!(
                is_graphical(borrowed(&sequence), allowed, &job()).unwrap(),
                exists,
                "{sequence:?} {allowed:?}"
            );
            for pick in PICKS {
                let built = realize(borrowed(&sequence), allowed, pick, &job()).map(canonical);
                assert_eq!(built.is_ok(), exists);
                let Ok(edges) = built else { continue };
                assert_eq!(degrees_of(n, directed, &edges), sequence, "{allowed:?} {pick:?}");
                assert!(allowed.loops || edges.iter().all(|(a, b)| a != b));
                assert!(allowed.multiple || edges.is_sorted_by(|a, b| a < b));
            }
        }
    }
}

#[test]
fn larger_sequences_are_realized_and_smallest_first_connects() {
    for (seed, loops, multiple) in (0..400).map(|seed| (seed, seed % 4 < 2, seed % 8 < 4)) {
        let (directed, allowed) = (seed % 2 == 0, Allowed { loops, multiple });
        let mut edges = canonical(edges_of(&crate::testing::random_graph(
            9,
            8 + seed as usize / 5,
            directed,
            seed,
        )));
        edges.retain(|(a, b)| loops || a != b);
        edges.dedup_by(|a, b| a == b && !multiple);
        let sequence = degrees_of(9, directed, &edges);
        for pick in PICKS {
            let built = canonical(realize(borrowed(&sequence), allowed, pick, &job()).unwrap());
            assert_eq!(degrees_of(9, directed, &built), sequence);
            let must_connect =
                pick == Pick::Smallest && !directed && !loops && is_connected(9, &edges);
            assert!(!must_connect || is_connected(9, &built));
        }
    }
}

#[test]
fn bipartite_sequences_are_realized() {
    let pairs: Edges = (0..3).flat_map(|a| (3..7).map(move |b| (a, b))).collect();
    for (edges, multiple) in all_subsets(&pairs).step_by(7).zip([false, true].into_iter().cycle()) {
        let sequence = degrees_of(7, false, &edges);
        for pick in PICKS {
            let built = canonical(
                realize_bipartite(&sequence.0[..3], &sequence.0[3..], multiple, pick, &job())
                    .unwrap(),
            );
            assert_eq!(degrees_of(7, false, &built), sequence);
            assert!(
                built.iter().all(|pair| pairs.contains(pair))
                    && (multiple || built.is_sorted_by(|a, b| a < b))
            );
            assert!(pick != Pick::Smallest || !is_connected(7, &edges) || is_connected(7, &built));
        }
    }
}

#[test]
fn simple_graphs_with_given_degrees_are_equally_likely() {
    let sequences = [
        (vec![3, 2, 2, 2, 2, 1], None),
        (vec![4, 4, 3, 3, 3, 3], None),
        (vec![1, 1, 1], Some(vec![1, 1, 1])),
        (vec![2, 1, 1, 1], Some(vec![1, 1, 2, 1])),
    ];
    for sequence in &sequences {
        let graphs = graphs_with(sequence, false);
        let draw = |sampler, rng: &mut Rng| {
            with_degrees(borrowed(sequence), sampler, rng, &job()).unwrap()
        };
        assert_uniform(graphs.clone(), |rng| draw(Sampler::Rejection, rng));
        assert_uniform(graphs.clone(), |rng| draw(Sampler::Switching, rng));
        let mut rng = rng_from(1);
        let reached: BTreeSet<_> =
            (0..3000).map(|_| canonical(draw(Sampler::Repairing, &mut rng))).collect();
        assert_eq!(reached, graphs.into_iter().collect());
    }
}

#[test]
fn connected_graphs_with_given_degrees_are_equally_likely() {
    for sequence in
        [(vec![2; 6], None), (vec![3, 3, 2, 2, 1, 1], None), (vec![3, 2, 2, 1, 1, 1], None)]
    {
        let (all, draw) = (graphs_with(&sequence, false), |rng: &mut Rng| {
            with_degrees(borrowed(&sequence), Sampler::Connected, rng, &job()).unwrap()
        });
        assert!(all.iter().any(|edges| !is_connected(6, edges)));
        assert_uniform(all.into_iter().filter(|edges| is_connected(6, edges)), draw);
    }
}

#[test]
fn the_configuration_model_weighs_graphs_by_their_pairings() {
    // Of the 15 pairings of six stubs, 8 give the triangle, 2 each graph with one loop, and 1 three
    // loops.
    let double = |v: u32, a: u32, b: u32| {
        canonical(edges_of(&graph_of(3, false, &[(v, v), (a, b), (a, b)])))
    };
    let weights = [
        (all_pairs(3, false, false), 8.0),
        (double(0, 1, 2), 2.0),
        (double(1, 0, 2), 2.0),
        (double(2, 0, 1), 2.0),
        (vec![(0, 0), (1, 1), (2, 2)], 1.0),
    ];
    let degrees = Degrees { outgoing: &[2, 2, 2], incoming: None };
    assert_drawn_by(weights, |rng| {
        canonical(with_degrees(degrees, Sampler::Configuration, rng, &job()).unwrap())
    });
}

#[test]
fn switching_with_loops_is_uniform() {
    let start = graph_of(3, true, &[(0, 1), (1, 2), (2, 0), (0, 2)]);
    let graphs = graphs_with(&degrees_of(3, true, &start.edges().collect()), true);
    assert_uniform(graphs, |rng| {
        let mut edges = edges_of(&start);
        switch_edges(&mut edges, 100, true, rng, &job()).map(|()| edges).unwrap()
    });
}

#[test]
fn an_end_moves_to_any_allowed_vertex() {
    let start = graph_of(4, true, &[(0, 1), (0, 2)]);
    let first_head = |allowed, rng: &mut Rng| {
        let mut edges = edges_of(&start);
        move_ends(&mut edges, 0.6, Mode::Out, allowed, rng, &job()).unwrap();
        assert_eq!(edges.from, [0, 0]);
        edges.to[0]
    };
    assert_drawn_by([(1, 0.7), (3, 0.3)], |rng| first_head(Allowed::SIMPLE, rng));
    assert_drawn_by([(0, 0.15), (1, 0.55), (2, 0.15), (3, 0.15)], |rng| {
        first_head(Allowed::ALL, rng)
    });
}
