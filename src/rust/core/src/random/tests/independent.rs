use super::*;

/// For graphs in which each pair is joined on its own.
#[track_caller]
fn assert_independent(
    pairs: Edges,
    probability: impl Fn(usize, usize) -> f64,
    mut draw: impl FnMut(&mut Rng) -> EdgeList,
) {
    let weigh = |edges: Edges| {
        let of_pair = |pair: &(u32, u32)| {
            let probability = probability(pair.0 as usize, pair.1 as usize).clamp(0.0, 1.0);
            if edges.contains(pair) { probability } else { 1.0 - probability }
        };
        let weight: f64 = pairs.iter().map(of_pair).product();
        (edges, weight)
    };
    assert_drawn_by(all_subsets(&pairs).map(weigh), |rng| canonical(draw(rng)));
}

#[test]
fn gnp_and_gnm_are_exact() {
    for (size, directed, loops) in
        [(4, false, false), (3, false, true), (3, true, false), (2, true, true)]
    {
        let (pairs, places) =
            (all_pairs(size as u32, directed, loops), Pairs::Within { size, directed, loops });
        let draw = |amount, rng: &mut Rng| uniform(places, directed, amount, rng, &job()).unwrap();
        for count in [0, 1, 3, pairs.len()] {
            let graphs = all_subsets(&pairs).filter(|edges| edges.len() == count);
            assert_uniform(graphs, |rng| draw(Amount::Exactly(count as u64), rng));
        }
        assert_independent(pairs, |_, _| 0.4, |rng| draw(Amount::Probability(0.4), rng));
    }
    let places = Pairs::Between { tails: 1, heads: 3, both_ways: true };
    let draw =
        |rng: &mut Rng| uniform(places, true, Amount::Probability(0.6), rng, &job()).unwrap();
    assert_independent(vec![(0, 1), (0, 2), (0, 3), (1, 0), (2, 0), (3, 0)], |_, _| 0.6, draw);
}

#[test]
fn pairs_are_numbered_right_in_the_largest_graphs() {
    let size = crate::graph::MAX_COUNT;
    let pairs = Pairs::Within { size, directed: false, loops: false };
    for head in [100_000_001, 1_234_567_891, size as u64 - 1] {
        let first = head * (head - 1) / 2;
        assert_eq!(pairs.get(first), (0, head as u32));
        assert_eq!(pairs.get(first - 1), (head as u32 - 2, head as u32 - 1));
    }
}

#[test]
fn block_models_use_the_probability_of_each_pair() {
    let types = Types { of_vertex: &[1, 0, 1], probabilities: &[0.9, 0.3, 0.7, 0.5] };
    for (as_heads, loops) in [(None, false), (None, true), (Some(&[0, 0, 1][..]), false)] {
        let probability = |a: usize, b: usize| {
            types.probability(
                types.of_vertex[a] as usize,
                as_heads.unwrap_or(types.of_vertex)[b] as usize,
            )
        };
        assert_independent(all_pairs(3, true, loops), probability, |rng| {
            by_types(types, as_heads, true, loops, rng, &job()).unwrap()
        });
    }
    let blocks = [
        Types { of_vertex: &[0], probabilities: &[1.0] },
        Types { of_vertex: &[0, 0, 1], probabilities: &[0.8, 0.5, 0.5, 0.1] },
    ];
    let probability = |a, b| {
        if a == 0 {
            0.3
        } else if b == 2 {
            0.8
        } else {
            0.5
        }
    };
    assert_independent(all_pairs(4, false, false), probability, |rng| {
        hierarchical(&blocks, 0.3, rng, &job()).unwrap()
    });
    let has_two_bridges = |edges: &Edges| edges.iter().filter(|(a, b)| a / 2 != b / 2).count() == 2;
    let pairs = all_pairs(4, false, false);
    assert_uniform(all_subsets(&pairs).filter(has_two_bridges), |rng| {
        islands(2, 2, 0.5, 2, rng, &job()).unwrap()
    });
}

#[test]
fn correlated_graphs_keep_and_add_at_the_right_rates() {
    let old = graph_of(4, false, &[(0, 1), (1, 2)]);
    let probability =
        |a: usize, b: usize| if a + 1 == b && a < 2 { 0.5 + 0.4 * 0.5 } else { 0.4 * 0.5 };
    assert_independent(all_pairs(4, false, false), probability, |rng| {
        correlated(&old, 0.5, 0.4, rng, &job()).unwrap()
    });
}

#[test]
fn chung_lu_has_the_probabilities_of_each_variant() {
    let (tails, heads) = ([1.0, 3.0, 2.0], [2.5, 2.0, 1.5]);
    type Link = fn(f64) -> f64;
    let variants: [(Variant, Link); 3] = [
        (Variant::Original, |q| q),
        (Variant::MaximumEntropy, |q| q / (1.0 + q)),
        (Variant::NorrosReittu, |q| 1.0 - (-q).exp()),
    ];
    for (variant, link) in variants {
        let draw = |rng: &mut Rng| chung_lu(&tails, None, true, variant, rng, &job()).unwrap();
        assert_independent(all_pairs(3, false, true), |a, b| link(tails[a] * tails[b] / 6.0), draw);
        let draw =
            |rng: &mut Rng| chung_lu(&tails, Some(&heads), false, variant, rng, &job()).unwrap();
        assert_independent(all_pairs(3, true, false), |a, b| link(tails[a] * heads[b] / 6.0), draw);
    }
}

#[test]
fn dot_products_are_probabilities() {
    let vectors = [0.9, 0.1, 0.5, 0.5, 0.2, 0.8];
    let probability = |a: usize, b: usize| {
        vectors[2 * a] * vectors[2 * b] + vectors[2 * a + 1] * vectors[2 * b + 1]
    };
    assert_independent(all_pairs(3, true, false), probability, |rng| {
        dot_product(&vectors, 3, true, rng, &job()).unwrap().0
    });
    // Enough vertices for pairs to be skipped: two halves at right angles.
    let vectors: Vec<f64> =
        (0..2000).flat_map(|v| if v < 1000 { [0.1, 0.0] } else { [0.0, 0.2] }).collect();
    let (edges, is_outside) = dot_product(&vectors, 2000, false, &mut rng_from(1), &job()).unwrap();
    assert!(!is_outside && edges.edges().all(|(a, b)| a / 1000 == b / 1000));
    assert!((edges.edge_count() as f64 / (499_500.0 * 0.05) - 1.0).abs() < 0.025);
}

#[test]
fn fitness_draws_pairs_without_replacement() {
    let fitness = [1.0, 2.0, 6.0];
    let pairs = all_pairs(3, false, true);
    let rate = |(a, b): (u32, u32)| {
        fitness[a as usize] * fitness[b as usize] * if a == b { 1.0 } else { 2.0 }
    };
    let mut orders = vec![(Edges::new(), 1.0)];
    for _ in 0..4 {
        let extend = |(taken, probability): (Edges, f64)| {
            let free: Edges = pairs.iter().copied().filter(|pair| !taken.contains(pair)).collect();
            let total: f64 = free.iter().copied().map(rate).sum();
            free.into_iter()
                .map(move |pair| ([&taken[..], &[pair]].concat(), probability * rate(pair) / total))
        };
        orders = orders.into_iter().flat_map(extend).collect();
    }
    orders.iter_mut().for_each(|order| order.0.sort_unstable());
    let allowed = Allowed { loops: true, multiple: false };
    assert_drawn_by(orders, |rng| {
        canonical(by_fitness(4, &fitness, None, allowed, rng, &job()).unwrap())
    });
    let lopsided =
        by_fitness(3, &[1.0, 1e-200, 1e-200, 0.0], None, Allowed::SIMPLE, &mut rng_from(1), &job());
    assert_eq!(canonical(lopsided.unwrap()), all_pairs(3, false, false));
}

#[test]
fn the_grid_finds_all_close_pairs() {
    let mut rng = rng_from(3);
    let [x, y] =
        [(); 2].map(|()| (0..150).map(|_| rand::RngExt::random(&mut rng)).collect::<Vec<f64>>());
    for (radius, torus) in
        [0.0, 0.05, 0.21, 0.4, 0.6, 2.0].into_iter().flat_map(|r| [(r, false), (r, true)])
    {
        let gap = |d: f64| if torus { d - d.round() } else { d };
        let mut close = all_pairs(150, false, false);
        close.retain(|&(a, b)| {
            gap(x[a as usize] - x[b as usize]).hypot(gap(y[a as usize] - y[b as usize])) < radius
        });
        assert_eq!(canonical(within_radius(&x, &y, radius, torus, &job()).unwrap()), close);
    }
}

#[test]
fn all_labelled_trees_are_equally_likely() {
    let pairs = all_pairs(5, false, false);
    let trees = || all_subsets(&pairs).filter(|edges| edges.len() == 4 && is_connected(5, edges));
    assert_eq!(trees().count(), 125);
    assert_uniform(trees(), |rng| tree_by_prufer(5, rng, &job()).unwrap());
    assert_uniform(trees(), |rng| tree_by_walks(5, false, rng, &job()).unwrap());
    let arcs = all_pairs(3, true, false);
    let rooted = all_subsets(&arcs)
        .filter(|edges| edges.len() == 2 && edges[0].1 != edges[1].1 && is_connected(3, edges));
    assert_uniform(rooted, |rng| tree_by_walks(3, true, rng, &job()).unwrap());
}
