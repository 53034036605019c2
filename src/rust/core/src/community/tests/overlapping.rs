use super::*;
use crate::testing::{members, sorted};

/// The sets whose pairs all have at least this weight.
fn all_cliques(matrix: &[Vec<f64>], least: f64) -> Vec<u32> {
    let is_clique = |set: &u32| {
        let members = members(*set);
        members
            .iter()
            .all(|&a| members.iter().all(|&b| a == b || matrix[a as usize][b as usize] >= least))
    };
    (1..1 << matrix.len()).filter(is_clique).collect()
}

fn maximal(sets: &[u32]) -> Vec<Vec<u32>> {
    sets.iter()
        .filter(|&&set| !sets.iter().any(|&other| other != set && other & set == set))
        .map(|&set| members(set))
        .collect()
}

fn in_order(mut lists: Vec<Vec<u32>>) -> Vec<Vec<u32>> {
    lists.sort();
    lists
}

#[test]
fn percolation_links_all_cliques_of_one_size() {
    for graph in small_graphs().chain((0..30).map(|seed| random_graph(11, 45, seed % 2 == 0, seed)))
    {
        let cliques = all_cliques(&dense(&graph, None, false), 1.0);
        for k in 2..=5 {
            let mut groups: Vec<Vec<u32>> = Vec::new();
            for &clique in cliques.iter().filter(|clique| clique.count_ones() == k) {
                let touching: Vec<_>;
                (touching, groups) = groups.into_iter().partition(|group| {
                    group.iter().any(|other| (other & clique).count_ones() == k - 1)
                });
                let merged = touching.into_iter().flatten().chain([clique]).collect();
                groups.push(merged);
            }
            let expected = groups
                .iter()
                .map(|group| members(group.iter().fold(0, |all, set| all | set)))
                .collect();
            assert_eq!(
                sorted(clique_percolation(&graph, k as usize, &job()).unwrap().iter()),
                in_order(expected)
            );
        }
    }
}

#[test]
fn the_graphlet_basis_has_the_maximal_cliques_of_every_threshold() {
    for seed in 0..30 {
        let graph = crate::transform::simplify(&random_graph(9, 50, false, seed), false, &job())
            .unwrap()
            .edges
            .into_graph()
            .unwrap();
        let weights = random_weights(&graph, &[1.0, 2.0, 3.0, 3.0]);
        let matrix = dense(&graph, Some(&weights), false);
        let mut expected = in_order(
            [1.0, 2.0, 3.0]
                .iter()
                .flat_map(|&least| maximal(&all_cliques(&matrix, least)))
                .collect(),
        );
        expected.dedup();
        expected.retain(|clique| clique.len() > 1);
        assert_eq!(sorted(graphlet_basis(&graph, &weights, &job()).unwrap().0.iter()), expected);
    }
}
