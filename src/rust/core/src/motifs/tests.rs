use super::*;
use crate::connectivity::weak_components;
use crate::testing::*;
use crate::transform::induced;
use crate::{Graph, Job, Mode};

fn connected_sets(graph: &Graph, size: usize) -> Vec<Vec<u32>> {
    let is_connected = |set: &Vec<u32>| {
        let part = induced(graph, set, &Job::default()).unwrap().edges.into_graph().unwrap();
        weak_components(&part, &Job::default()).unwrap().sizes.len() == 1
    };
    subsets(graph).map(members).filter(|set| set.len() == size).filter(is_connected).collect()
}

#[test]
fn there_are_as_many_classes_as_unlabelled_graphs() {
    // OEIS A000088 and A001349; A000273 and A003085.
    let known = [(3, 4, 2), (4, 11, 6), (5, 34, 21), (6, 156, 112), (3, 16, 13), (4, 218, 199)];
    for (row, (size, all, connected)) in known.into_iter().enumerate() {
        let classes = Classes::of(size, row > 3, &Job::default()).unwrap();
        assert_eq!(classes.count(), all);
        assert_eq!((0..all).filter(|&class| classes.is_connected(class)).count(), connected);
        for class in 0..all {
            let graph = classes.example(class).unwrap().into_graph().unwrap();
            let backwards: Vec<_> = graph.vertices().rev().collect();
            assert_eq!(Classes::class_of(&graph, &backwards, &Job::default()), Ok(class as u32));
        }
    }
}

#[test]
fn every_connected_set_is_met_once() {
    let (job, never) = (Job::default(), [0.0; 8]);
    let dense = (0..10).map(|seed| random_graph(10, 40, seed % 2 == 0, seed));
    for (graph, size) in small_graphs().chain(dense).zip([3, 4, 5, 4, 6, 7, 8].into_iter().cycle())
    {
        let sets = connected_sets(&graph, size);
        let all = Motifs { size, cuts: None, roots: None };
        assert_eq!(all.count(&graph, &job), Ok(sets.len() as f64));
        if graph.vertex_count() > 1 {
            let expected = sets.iter().filter(|set| set[0] == 1).count() as f64;
            assert_eq!(Motifs { roots: Some(&[1]), ..all }.count(&graph, &job), Ok(expected));
        }
        let Ok(classes) = Classes::of(size, graph.is_directed(), &Job::default()) else { continue };
        let class = |set: &[u32]| Classes::class_of(&graph, set, &Job::default()).unwrap();
        let count = |own| sets.iter().filter(|set| class(set) == own as u32).count() as f64;
        let expected: Vec<_> = (0..classes.count())
            .map(|own| if classes.is_connected(own) { count(own) } else { f64::NAN })
            .collect();
        for cuts in [None, Some((&never[..], 1))] {
            assert_close(&Motifs { cuts, ..all }.census(&graph, &job).unwrap(), &expected);
        }
        let listed = all.list(&graph, usize::MAX, &job).unwrap();
        assert_eq!(listed.len(), sets.len());
        assert!(listed.iter().all(|motif| class(&motif[..size]) == motif[size]));
    }
}

#[test]
fn a_hub_that_is_shared_between_tasks_has_all_its_stars() {
    let star = graph_of(1501, false, &(1..1501).map(|leaf| (0, leaf)).collect::<Vec<_>>());
    let count = Motifs { size: 4, cuts: None, roots: None }.count(&star, &Job::default());
    assert_eq!(count, Ok(1500.0 * 1499.0 * 1498.0 / 6.0));
}

#[test]
fn cuts_keep_each_motif_with_the_product_of_their_probabilities() {
    let (graph, job) = (random_graph(30, 90, false, 1), Job::default());
    let count = |cuts| Motifs { size: 4, cuts, roots: None }.count(&graph, &job).unwrap();
    let total: f64 = (0..2000).map(|seed| count(Some((&[0.2, 0.0, 0.5, 0.25], seed)))).sum();
    assert!((total / 2000.0 / count(None) - 0.3).abs() < 0.006);
}

#[test]
fn triads_are_sorted_by_their_ties_and_degrees() {
    // Mutual and asymmetric pairs, then the greatest out- and in-degree over the latter, and
    // the asymmetric arcs into the ends of mutual pairs.
    #[rustfmt::skip]
    let kinds = [
        [0, 0, 0, 0, 0], [0, 1, 1, 1, 0], [1, 0, 0, 0, 0], [0, 2, 2, 1, 0], [0, 2, 1, 2, 0],
        [0, 2, 1, 1, 0], [1, 1, 1, 1, 1], [1, 1, 1, 1, 0], [0, 3, 2, 2, 0], [0, 3, 1, 1, 0],
        [2, 0, 0, 0, 0], [1, 2, 2, 1, 2], [1, 2, 1, 2, 0], [1, 2, 1, 1, 1], [2, 1, 1, 1, 1],
        [3, 0, 0, 0, 0],
    ];
    for graph in small_graphs().chain((0..10).map(|seed| random_graph(9, 50, true, seed))) {
        let arcs = arcs_of(&graph, Mode::Out);
        let has = |a: u32, b: u32| a != b && arcs.iter().any(|arc| (arc.0, arc.1) == (a, b));
        let mut expected = [0.0; 16];
        for set in subsets(&graph).map(members).filter(|set| set.len() == 3) {
            let ties = |v, out, back| {
                set.iter().filter(|&&w| (has(v, w), has(w, v)) == (out, back)).count()
            };
            let each = |out, back| set.iter().map(move |&v| ties(v, out, back));
            let into_mutual = each(false, true).zip(each(true, true)).map(|(a, m)| a * m.min(1));
            let kind = [
                each(true, true).sum::<usize>() / 2,
                each(true, false).sum(),
                each(true, false).max().unwrap(),
                each(false, true).max().unwrap(),
                into_mutual.sum(),
            ];
            expected[kinds.iter().position(|known| *known == kind).unwrap()] += 1.0;
        }
        assert_eq!(triad_census(&graph, &Job::default()).unwrap(), expected);
    }
}
