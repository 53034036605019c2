use super::*;
use crate::testing::*;
use crate::{Graph, Job, Mode};

fn graphs() -> impl Iterator<Item = Graph> {
    let dense = (0..150).map(|seed| random_graph(8, 14 + seed as usize / 3, seed % 3 == 0, seed));
    small_graphs().filter(|graph| graph.vertex_count() < 10).chain(dense)
}

/// By set of kept vertices and by vertex, the set that it reaches.
fn reach(graph: &Graph, mode: Mode) -> Vec<Vec<u32>> {
    let arcs = arcs_of(graph, mode);
    let from = |kept: u32, start: u32| {
        let step = |set: u32, arc: &(u32, u32, u32)| set | ((set >> arc.0 & 1) << arc.1 & kept);
        graph.vertices().fold(1 << start & kept, |set, _| arcs.iter().fold(set, step))
    };
    subsets(graph).map(|kept| graph.vertices().map(|start| from(kept, start)).collect()).collect()
}

fn connectivity_of(set: u32, reach: &[Vec<u32>]) -> u32 {
    let falls_apart = |&kept: &u32| {
        kept.count_ones() < 2
            || members(kept).iter().any(|&v| reach[kept as usize][v as usize] != kept)
    };
    let parts = (0..=set).filter(|kept| kept & !set == 0).filter(falls_apart);
    parts.map(|kept| (set ^ kept).count_ones()).min().unwrap()
}

#[test]
fn connectivity_is_the_fewest_vertices_that_part_the_rest() {
    let job = Job::default();
    for graph in graphs() {
        let (reach, all) = (reach(&graph, Mode::Out), subsets(&graph).end - 1);
        assert_eq!(vertex_connectivity(&graph, &job), Ok(connectivity_of(all, &reach) as usize));
        let is_joined = arcs_of(&graph, Mode::Out).iter().any(|arc| (arc.0, arc.1) == (0, 1));
        if graph.vertex_count() > 1 && !is_joined {
            let parting = subsets(&graph).filter(|&k| k & 3 == 3 && reach[k as usize][0] & 2 == 0);
            let least = parting.map(|kept| (all ^ kept).count_ones()).min().unwrap();
            assert_eq!(disjoint_path_count(&graph, [0, 1], &job), Ok(least.into()));
        }
    }
}

#[test]
fn separators_are_those_of_brute_force() {
    let job = Job::default();
    for graph in graphs() {
        let (reach, all) = (reach(&graph, Mode::All), subsets(&graph).end - 1);
        let pairs: Vec<_> = graph.vertices().flat_map(|a| (0..a).map(move |b| (a, b))).collect();
        let parts = |set: u32, (a, b): (u32, u32)| {
            let joins = |kept: u32| reach[kept as usize][a as usize] >> b & 1 == 1;
            set & (1 << a | 1 << b) == 0 && joins(all) && !joins(all ^ set)
        };
        let separates = |set: u32| pairs.iter().any(|&pair| parts(set, pair));
        let listed = |keep: &dyn Fn(u32) -> bool| {
            let sets: Vec<_> = subsets(&graph).filter(|&set| keep(set)).map(members).collect();
            sorted(sets.iter().map(Vec::as_slice))
        };
        for set in subsets(&graph).step_by(3) {
            let is_least = !(0..set).any(|part| part & !set == 0 && separates(part));
            let expected =
                Separation { separates: separates(set), is_minimal: separates(set) && is_least };
            assert_eq!(separation(&graph, &members(set)), Ok(expected));
        }
        let is_tight = |set: u32, pair| {
            parts(set, pair) && members(set).iter().all(|v| !parts(set ^ 1 << v, pair))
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
fn a_ring_is_parted_by_any_two_vertices_that_are_not_neighbours() {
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
