use super::*;
use crate::flow::brute_force::{connectivity_of, graphs, reach};
use crate::testing::*;
use crate::{Job, Mode};

#[test]
fn separators_are_those_of_brute_force() {
    let job = Job::default();
    for graph in graphs() {
        let (reach, all) = (reach(&graph, Mode::All), subsets(&graph).end - 1);
        let pairs: Vec<_> = graph.vertices().flat_map(|a| (0..a).map(move |b| (a, b))).collect();
        let disconnects = |set: u32, (a, b): (u32, u32)| {
            let joins = |kept: u32| reach[kept as usize][a as usize] >> b & 1 == 1;
            set & (1 << a | 1 << b) == 0 && joins(all) && !joins(all ^ set)
        };
        let separates = |set: u32| pairs.iter().any(|&pair| disconnects(set, pair));
        let listed = |keep: &dyn Fn(u32) -> bool| {
            let sets: Vec<_> = subsets(&graph).filter(|&set| keep(set)).map(members).collect();
            sorted(sets.iter().map(Vec::as_slice))
        };
        for set in subsets(&graph).step_by(3) {
            let is_least = !(0..set).any(|part| part & !set == 0 && separates(part));
            let expected =
                Separation { separates: separates(set), is_minimal: separates(set) && is_least };
            assert_eq!(separation(&graph, &members(set), &job), Ok(expected));
        }
        let is_tight = |set: u32, pair| {
            disconnects(set, pair) && members(set).iter().all(|v| !disconnects(set ^ 1 << v, pair))
        };
        assert_eq!(
            sorted(minimal_separators(&graph, usize::MAX, &job).unwrap().iter()),
            listed(&|set| pairs.iter().any(|&pair| is_tight(set, pair)))
        );
        let least = connectivity_of(all, &reach);
        let is_cut = |set: u32| separates(set) || (all ^ set).count_ones() == 1;
        assert_eq!(
            sorted(smallest_separators(&graph, usize::MAX, &job).unwrap().iter()),
            listed(&|set| least > 0 && set.count_ones() == least && is_cut(set))
        );
    }
}

#[test]
fn a_ring_is_disconnected_by_any_two_vertices_that_are_not_neighbours() {
    let ring = graph_of(40, false, &(0..40).map(|v| (v, (v + 1) % 40)).collect::<Vec<_>>());
    assert_eq!(smallest_separators(&ring, usize::MAX, &Job::default()).unwrap().len(), 40 * 37 / 2);
}

#[test]
fn blocks_are_the_sets_that_no_superset_matches_in_cohesion() {
    for graph in graphs() {
        let (reach, all) = (reach(&graph, Mode::All), subsets(&graph).end - 1);
        let cohesion: Vec<_> = subsets(&graph).map(|set| connectivity_of(set, &reach)).collect();
        let is_block = |&set: &u32| {
            let mut above = (set + 1..=all).filter(|other| other & set == set);
            above.all(|other| cohesion[other as usize] < cohesion[set as usize])
        };
        let expected: Vec<_> =
            subsets(&graph).filter(is_block).map(|s| (s, cohesion[s as usize])).collect();
        let found = cohesive_blocks(&graph, &Job::default()).unwrap();
        let sets: Vec<u32> = found.members.iter().map(|m| m.iter().map(|v| 1 << v).sum()).collect();
        assert!((1..sets.len()).all(|b| sets[b] & !sets[found.parents[b] as usize] == 0));
        let mut found: Vec<_> = sets.into_iter().zip(found.cohesion).collect();
        found.sort_unstable();
        assert_eq!(found, expected);
    }
}
