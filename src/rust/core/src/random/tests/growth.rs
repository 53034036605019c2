use super::*;

/// Every history of one pick a step, by `weight_of(vertex, step, picks so far)`. The first pick is
/// that of step one.
fn histories(
    count: usize,
    weight_of: impl Fn(usize, usize, &[u32]) -> f64,
) -> Vec<(Vec<u32>, f64)> {
    let mut histories = vec![(Vec::new(), 1.0)];
    for step in 1..count {
        let extend = |(picks, probability): (Vec<u32>, f64)| {
            let mut weights: Vec<f64> = (0..step).map(|old| weight_of(old, step, &picks)).collect();
            if weights.iter().all(|&weight| weight == 0.0) {
                weights.fill(1.0);
            }
            let total: f64 = weights.iter().sum();
            (0..).zip(weights).map(move |(old, weight)| {
                ([&picks[..], &[old]].concat(), probability * weight / total)
            })
        };
        histories = histories.into_iter().flat_map(extend).collect();
    }
    histories
}

fn times_picked(vertex: usize, picks: &[u32]) -> f64 {
    picks.iter().filter(|&&pick| pick as usize == vertex).count() as f64
}

fn plain(start: &EdgeList) -> Attachment<'_> {
    Attachment {
        start,
        brought: &[1; 4],
        counts_own: false,
        multiple: false,
        window: None,
        aging: None,
    }
}

fn law(power: f64, constant: f64) -> PowerLaw {
    PowerLaw { coefficient: 1.0, power, constant }
}

#[test]
fn picks_follow_degrees() {
    let start = EdgeList::new(1, true);
    for (power, constant, counts_own, window) in [
        (1.0, 1.0, false, None),
        (1.0, 0.7, true, None),
        (1.0, 0.3, false, None),
        (0.5, 0.0, true, None),
        (2.0, 1.0, true, Some(2)),
        (1.0, 1.0, false, Some(1)),
    ] {
        let weight_of = |old: usize, step: usize, picks: &[u32]| {
            let first = step.saturating_sub(window.unwrap_or(step)).max(1);
            let own = f64::from(counts_own && old >= first);
            (times_picked(old, &picks[first - 1..]) + own).powf(power) + constant
        };
        let rules = Attachment { counts_own, window, ..plain(&start) };
        assert_drawn_by(histories(5, weight_of), |rng| {
            rules.by_power_law(law(power, constant), rng, &job()).unwrap().to
        });
    }
}

#[test]
fn picks_of_one_step_are_without_replacement_unless_multiple() {
    let start = edges_of(&graph_of(3, true, &[(1, 0), (2, 0), (2, 1)]));
    for (constant, multiple) in [(1.0, false), (0.25, false), (1.0, true), (0.0, true)] {
        let weight = |v: u32| f64::from(2 - v) + constant;
        let probability = |(a, b): (u32, u32)| {
            let rest = 3.0 + 3.0 * constant - if multiple { 0.0 } else { weight(a) };
            (vec![a, b], weight(a) * weight(b) / rest)
        };
        let rules = Attachment { brought: &[2], multiple, ..plain(&start) };
        let draw = |rng: &mut Rng| {
            rules.by_power_law(law(1.0, constant), rng, &job()).unwrap().to.split_off(3)
        };
        assert_drawn_by(all_pairs(3, true, multiple).into_iter().map(probability), draw);
    }
}

#[test]
fn picks_follow_ages_whether_they_raise_or_lower_attractiveness() {
    let start = EdgeList::new(1, true);
    for (factors, width) in [
        ([1.0, 0.5, 0.3, 0.2, 0.1], 1),
        ([1.0, 0.0, 3.0, 1.0, 1.0], 1),
        ([1.0, 2.0, 9.0, 9.0, 9.0], 2),
    ] {
        for never_picked in [None, Some(0.8)] {
            let weight_of = |old: usize, step: usize, picks: &[u32]| {
                let last_picked =
                    picks.iter().rposition(|&pick| pick as usize == old).map(|i| i + 1);
                let since = if never_picked.is_some() { last_picked } else { Some(old) };
                since.map_or(0.8, |since| factors[(step - since - 1) / width])
                    * (times_picked(old, picks) + 2.0)
            };
            let rules = Attachment {
                aging: Some(Aging { factors: &factors, width, never_picked }),
                ..plain(&start)
            };
            assert_drawn_by(histories(5, weight_of), |rng| {
                rules.by_power_law(law(1.0, 2.0), rng, &job()).unwrap().to
            });
        }
    }
}

#[test]
fn growth_without_degrees_has_the_stated_probabilities() {
    let job = &job();
    assert_drawn_by(histories(5, |_, _, _| 1.0), |rng| {
        grow_uniformly(5, 1, true, true, rng, job).unwrap().to
    });
    let last = |edges: EdgeList| edges.edges().last();
    let any_pair = all_pairs(3, true, true).into_iter().map(|pair| (Some(pair), 1.0));
    assert_drawn_by(any_pair, |rng| last(grow_uniformly(3, 1, true, false, rng, job).unwrap()));

    let types = Types { of_vertex: &[0, 1, 1, 0, 1], probabilities: &[0.2, 0.9, 0.6, 0.0] };
    let probability = |a: usize, b: usize| {
        types.probability(types.of_vertex[a] as usize, types.of_vertex[b] as usize)
    };
    assert_drawn_by(histories(5, |old, new, _| probability(new, old)), |rng| {
        cite_by_type(types, 1, true, rng, job).unwrap().to
    });

    let traits = |count, trials| Traits {
        types: Types { of_vertex: &types.of_vertex[..count], ..types },
        trials,
        directed: true,
    };
    let outcomes = [(Some((0, 0)), 0.2), (Some((1, 0)), 0.9), (Some((0, 1)), 0.6), (None, 2.3)];
    assert_drawn_by(outcomes, |rng| last(traits(2, 1).callaway(rng, job).unwrap()));
    assert_drawn_by([(Some((2, 0)), 0.9), (None, 0.1)], |rng| {
        last(traits(3, 2).establish(rng, job).unwrap())
    });
}

#[test]
fn fire_spreads_forward_and_backward() {
    // The third vertex gets from the second to the first along an edge, and the other way against
    // it.
    let outcomes = [(vec![1], 0.7), (vec![1, 0], 0.3), (vec![0], 0.4), (vec![0, 1], 0.6)];
    assert_drawn_by(outcomes, |rng| {
        forest_fire(3, [0.3, 0.6], 1, true, rng, &job()).unwrap().to.split_off(1)
    });
}
