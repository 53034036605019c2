use super::*;
use crate::testing::*;
use crate::{Graph, Job};

fn graphs() -> impl Iterator<Item = Graph> {
    small_graphs().chain((0..40).map(|seed| random_graph(11, 20 + 3 * seed as usize, true, seed)))
}

/// The sets whose pairs are all joined, or all not.
fn uniform_sets(graph: &Graph, is_joined: bool) -> Vec<u32> {
    let joins = |a, b| graph.edges().any(|ends| ends == (a, b) || ends == (b, a));
    let is_uniform = |all: Vec<u32>| {
        all.iter().all(|&a| all.iter().all(|&b| a == b || joins(a, b) == is_joined))
    };
    subsets(graph).skip(1).filter(|&set| is_uniform(members(set))).collect()
}

fn listed(sets: &[u32], keep: impl Fn(u32) -> bool) -> Vec<Vec<u32>> {
    let lists: Vec<_> = sets.iter().filter(|&&set| keep(set)).map(|&set| members(set)).collect();
    sorted(lists.iter().map(Vec::as_slice))
}

fn by_size(lists: &[Vec<u32>]) -> Vec<f64> {
    let sizes = 1..=lists.iter().map(Vec::len).max().unwrap_or(0);
    sizes.map(|size| lists.iter().filter(|list| list.len() == size).count() as f64).collect()
}

#[test]
fn lists_and_counts_are_those_of_brute_force() {
    let job = Job::default();
    for graph in graphs() {
        let cliques = uniform_sets(&graph, true);
        let is_maximal = |set: u32| cliques.iter().all(|&other| other == set || set & !other != 0);
        let tenths: Vec<u32> = graph.vertices().map(|vertex| 1 + vertex * 7 % 13).collect();
        let uneven: Vec<f64> = tenths.iter().map(|&count| f64::from(count) / 10.0).collect();
        let ranges = [(0, 1000), (10, 10), (20, 30), (30, 1000), (20, 20), (0, 40)];
        for ((least, most), weights) in
            ranges.into_iter().flat_map(|r| [(r, None), (r, Some(&uneven[..]))])
        {
            let weight = |set: u32| -> u32 {
                members(set).iter().map(|&v| weights.map_or(10, |_| tenths[v as usize])).sum()
            };
            let range = f64::from(least) / 10.0..=f64::from(most) / 10.0;
            let query = CliqueQuery { weights, range, ..CliqueQuery::at_least(0) };
            let fits = |set: u32| (least..=most).contains(&weight(set));
            let (all, maximal) =
                (listed(&cliques, fits), listed(&cliques, |set| fits(set) && is_maximal(set)));
            assert_eq!(sorted(cliques_within(&graph, &query, &job).unwrap().iter()), all);
            assert_eq!(sorted(maximal_cliques(&graph, &query, &job).unwrap().iter()), maximal);
            if weights.is_none() {
                assert_eq!(clique_counts(&graph, &query, &job), Ok(by_size(&all)));
                assert_eq!(maximal_clique_counts(&graph, &query, &job), Ok(by_size(&maximal)));
            }
            let best = cliques.iter().map(|&set| weight(set)).max().unwrap_or(0);
            let found = heaviest_clique_weight(&graph, weights, &job).unwrap();
            assert_close(&[found], &[f64::from(best) / 10.0]);
            assert_eq!(
                sorted(heaviest_cliques(&graph, &query, &job).unwrap().iter()),
                listed(&cliques, |set| weight(set) == best)
            );
        }
        let most = uniform_sets(&graph, false).into_iter().map(u32::count_ones).max();
        assert_eq!(independence_number(&graph, &job), Ok(most.unwrap_or(0).into()));
    }
}

#[test]
fn neighbourhoods_may_span_several_words() {
    // All edges but five disjoint ones: each gives a choice of two.
    let pairs = (0..140).flat_map(|b| (0..b).map(move |a| (a, b)));
    let edges: Vec<_> = pairs.filter(|&(a, b)| b != a + 70 || a % 14 != 0).collect();
    let (graph, job, all) =
        (graph_of(140, false, &edges), Job::default(), CliqueQuery::at_least(0));
    assert_eq!(maximal_cliques(&graph, &all, &job).unwrap().len(), 32);
    assert_eq!(heaviest_cliques(&graph, &all, &job).unwrap().item_count(), 32 * 135);
    let triples = (140 * 139 * 138 / 6 - 5 * 138) as f64;
    assert_eq!(clique_counts(&graph, &all, &job).unwrap()[2], triples);
}

#[test]
fn threads_and_limits_keep_the_order() {
    let graph = random_graph(60, 900, false, 1);
    let find = |threads, limit| {
        let query = CliqueQuery { limit, ..CliqueQuery::at_least(0) };
        with_threads(threads, || maximal_cliques(&graph, &query, &Job::default()).unwrap())
    };
    assert_eq!(find(1, usize::MAX), find(3, usize::MAX));
    assert!(find(3, 100).iter().eq(find(3, usize::MAX).iter().take(100)));
}
