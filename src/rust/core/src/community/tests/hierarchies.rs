use super::hrg::{self, Sampling};
use super::*;

#[test]
fn each_greedy_merge_is_the_best_between_neighbours() {
    for (graph, weights) in weighted_graphs() {
        let (matrix, found) = (
            dense(&graph, Some(&weights), false),
            fast_greedy(&graph, Some(&weights), &job()).unwrap(),
        );
        for steps in 0..=found.merges.len() {
            let labels = cut(&found.merges[..steps], graph.vertex_count(), &job()).unwrap();
            assert_close(&[found.modularity[steps]], &[modularity_by_pairs(&matrix, &labels)]);
            let sides = graph
                .edges()
                .map(|(a, b)| (labels[a as usize], labels[b as usize]))
                .filter(|(a, b)| a != b);
            let merged = |(a, b)| {
                labels.iter().map(|&label| if label == a { b } else { label }).collect::<Vec<_>>()
            };
            let best =
                sides.map(|pair| modularity_by_pairs(&matrix, &merged(pair))).reduce(f64::max);
            assert_close(found.modularity.get(steps + 1).copied().as_slice(), best.as_slice());
        }
    }
}

#[test]
fn in_a_complete_graph_walktrap_is_wards_method() {
    let pairs: Vec<_> = (0..9).flat_map(|b| (0..b).map(move |a| (a, b))).collect();
    let graph = graph_of(9, false, &pairs);
    let weights =
        random_weights(&graph, &(1..500).map(|x| f64::from(x).powi(4)).collect::<Vec<_>>());
    let mut matrix = dense(&graph, Some(&weights), false);
    matrix.iter_mut().enumerate().for_each(|(v, row)| row[v] = row.iter().sum::<f64>() / 8.0);
    let strengths: Vec<f64> = matrix.iter().map(|row| row.iter().sum()).collect();
    let step = |probabilities: Vec<f64>, _| {
        (0..9)
            .map(|b| (0..9).map(|a| probabilities[a] * matrix[a][b] / strengths[a]).sum())
            .collect()
    };
    let merges = walktrap(&graph, Some(&weights), 3, &job()).unwrap().merges;
    let mut groups: Vec<Option<Vec<usize>>> = (0..9).map(|v| Some(vec![v])).collect();
    for merge in merges {
        let ends = |group: &Vec<usize>| {
            (0..3).fold(
                (0..9).map(|v| f64::from(group.contains(&v)) / group.len() as f64).collect(),
                step,
            )
        };
        let cost = |a: &Vec<usize>, b: &Vec<usize>| {
            let (x, y): (Vec<f64>, Vec<f64>) = (ends(a), ends(b));
            (0..9).map(|v| (x[v] - y[v]).powi(2) / strengths[v]).sum::<f64>()
                / (1.0 / a.len() as f64 + 1.0 / b.len() as f64)
        };
        let whole: Vec<_> = groups.iter().flatten().cloned().collect();
        let [a, b] = merge.map(|node| groups[node as usize].take().unwrap());
        assert!(
            whole
                .iter()
                .all(|x| whole.iter().all(|y| x == y || cost(x, y) >= cost(&a, &b) * (1.0 - 1e-5)))
        );
        groups.push(Some([a, b].concat()));
    }
}

#[test]
fn each_removed_edge_has_the_highest_betweenness_of_those_left() {
    use crate::centrality::{Target, betweenness};
    for (graph, weights) in weighted_graphs() {
        let found = girvan_newman(&graph, Some(&weights), true, &job()).unwrap();
        for (step, score) in found.scores.iter().enumerate() {
            let edges = &found.removed[step..];
            let rest = graph_of(
                graph.vertex_count(),
                graph.is_directed(),
                &edges.iter().map(|&e| graph.ends(e)).collect::<Vec<_>>(),
            );
            let lengths: Vec<f64> = edges.iter().map(|&edge| weights[edge as usize]).collect();
            let metric = crate::paths::Metric::new(Mode::Out, Some(&lengths));
            let scores = betweenness(
                &rest,
                &singletons(rest.vertex_count(), &job()).unwrap(),
                metric,
                Target::Edges,
                false,
                &job(),
            )
            .unwrap();
            assert_close(&[scores[0], scores.iter().copied().fold(0.0, f64::max)], &[*score; 2]);
            let made = found.bridges.iter().filter(|&&bridge| bridge as usize >= step).count();
            let labels = cut(&found.hierarchy.merges[..made], rest.vertex_count(), &job()).unwrap();
            assert_eq!(
                compare(
                    &labels,
                    &crate::connectivity::weak_components(&rest, &job()).unwrap().membership,
                    &job()
                )
                .unwrap()
                .variation,
                0.0
            );
            assert_close(
                &[found.hierarchy.modularity[made]],
                &[modularity_by_pairs(&dense(&graph, Some(&weights), true), &labels)],
            );
        }
    }
}

#[test]
fn merges_that_are_no_tree_are_refused() {
    assert!(
        [[[0, 0], [1, 2]], [[0, 1], [1, 2]], [[0, 9], [1, 2]], [[0, 4], [1, 2]]]
            .iter()
            .all(|merges| cut(merges, 3, &job()).is_err())
    );
    assert!(tour(&[[0, 4], [1, 3]], 3, &job()).is_err());
}

/// Each binary tree over a set of leaves, as the pairs of sets that it joins.
fn all_trees(leaves: u32) -> Vec<Vec<[u32; 2]>> {
    let halves = (1..leaves).filter(|&left| left & leaves == left && left < leaves ^ left);
    let join = |left| {
        let sides = [all_trees(left), all_trees(leaves ^ left)];
        let pairs = sides[0].iter().flat_map(|a| {
            sides[1].iter().map(move |b| [a, b, &[[left, leaves ^ left]][..]].concat())
        });
        pairs.collect::<Vec<_>>()
    };
    if leaves.is_power_of_two() { vec![Vec::new()] } else { halves.flat_map(join).collect() }
}

#[test]
fn the_chain_weighs_dendrograms_by_their_likelihood() {
    let graph = graph_of(6, false, &[(0, 1), (0, 2), (1, 2), (2, 3), (3, 4), (3, 5), (4, 5)]);
    let splits = |[left, right]: [u32; 2], a: u32, b: u32| {
        (left >> a & right >> b | left >> b & right >> a) & 1 == 1
    };
    let counts = |sets: [u32; 2]| {
        (
            graph.edges().filter(|&(a, b)| splits(sets, a, b)).count() as f64,
            f64::from(sets[0].count_ones() * sets[1].count_ones()),
        )
    };
    let term = |(edges, pairs): (f64, f64)| {
        (edges / pairs).powf(edges) * (1.0 - edges / pairs).powf(pairs - edges)
    };
    let likelihood =
        |tree: &Vec<[u32; 2]>| tree.iter().map(|&sets| term(counts(sets))).product::<f64>();
    let (trees, rng) = (all_trees(63), &mut rng_from(1));
    let mean = |value: &dyn Fn([u32; 2]) -> f64| {
        let weighted = trees
            .iter()
            .map(|tree| likelihood(tree) * tree.iter().map(|&sets| value(sets)).sum::<f64>());
        weighted.sum::<f64>() / trees.iter().map(likelihood).sum::<f64>()
    };

    let model = hrg::fit(&graph, None, None, rng, &job()).unwrap();
    let fitted = model
        .edges
        .iter()
        .zip(&model.probabilities)
        .map(|(&edges, p)| term((edges.into(), (f64::from(edges) / p).round())));
    assert_close(&[fitted.product()], &[trees.iter().map(likelihood).fold(0.0, f64::max)]);

    let sampling = Sampling { graph: &graph, start: &model.children, count: 10_000 };
    for (probability, [a, b]) in sampling.missing_edges(rng, &job()).unwrap() {
        let exact = mean(&|sets| f64::from(splits(sets, a, b)) * counts(sets).0 / counts(sets).1);
        assert!((probability - exact).abs() < 0.015, "{probability} for {exact}");
    }
    let shares = (1..64).map(|group| mean(&|sets| f64::from(sets[0] | sets[1] == group)));
    let (mut exact, mut found): (Vec<f64>, _) = (
        shares.filter(|&fraction| fraction > 0.5).collect(),
        sampling.consensus(rng, &job()).unwrap().counts,
    );
    [&mut exact, &mut found].into_iter().for_each(|values| values.sort_by(f64::total_cmp));
    assert!(
        found.len() == exact.len()
            && found
                .iter()
                .zip(&exact)
                .all(|(count, fraction)| (count / 1e4 - fraction).abs() < 0.03),
        "{found:?} {exact:?}"
    );
}
