use super::*;
use crate::testing::*;
use crate::{Job, Mode};

const CAPACITIES: [f64; 6] = [0.0, 0.1, 0.7, 1.0, 2.5, 1e18];

fn cases() -> impl Iterator<Item = (Graph, Vec<f64>)> {
    let more = (0..200).map(|seed| random_graph(8, 10 + seed as usize / 8, seed % 2 == 0, seed));
    small_graphs().chain(more).filter(|graph| graph.vertex_count() > 1).map(|graph| {
        let capacities = random_weights(&graph, &CAPACITIES[..5 + graph.edge_count() % 2]);
        (graph, capacities)
    })
}

fn all_cuts(graph: &Graph, capacities: Option<&[f64]>) -> Vec<Cut> {
    let side = |set: u32| graph.vertices().map(|vertex| set >> vertex & 1 == 1).collect();
    let sets = 1..(1 << graph.vertex_count()) - 1;
    sets.map(|set| Cut::around(graph, capacities, side(set), &Job::default()).unwrap()).collect()
}

fn least_between(cuts: &[Cut], from: usize, to: usize) -> f64 {
    let disconnecting = cuts.iter().filter(|cut| cut.is_first_side[from] && !cut.is_first_side[to]);
    disconnecting.map(|cut| cut.value).fold(f64::INFINITY, f64::min)
}

fn outflows(graph: &Graph, capacities: &[f64], amounts: &[f64]) -> Vec<f64> {
    let mut net = vec![0.0; graph.vertex_count()];
    for (((from, to), amount), capacity) in graph.edges().zip(amounts).zip(capacities) {
        assert!(
            amount.abs() <= capacity * (1.0 + 1e-9) && (*amount >= 0.0 || !graph.is_directed())
        );
        net[from as usize] += amount;
        net[to as usize] -= amount;
    }
    net
}

#[test]
fn a_flow_is_conserved_has_no_cycle_and_equals_its_cut() {
    let large = (0..20).map(|seed| random_graph(300, 1500, seed % 2 == 0, seed));
    let large = large.map(|graph| (random_weights(&graph, &CAPACITIES[..5]), graph));
    for (graph, capacities) in cases().chain(large.map(|(a, b)| (b, a))) {
        let flow = maximum_flow(&graph, Some(&capacities), [0, 1], &Job::default()).unwrap();
        assert_eq!(flow.cut.is_first_side[..2], [true, false]);
        if flow.cut.value < 1e18 {
            let mut expected = vec![0.0; graph.vertex_count()];
            (expected[0], expected[1]) = (flow.cut.value, -flow.cut.value);
            assert_close(&outflows(&graph, &capacities, &flow.amounts), &expected);
        }
        let used = graph.edges().zip(&flow.amounts).filter(|(_, amount)| **amount != 0.0);
        let arcs: Vec<_> = used.map(|((a, b), &x)| if x > 0.0 { (a, b) } else { (b, a) }).collect();
        let carrying = graph_of(graph.vertex_count(), true, &arcs);
        assert!(
            crate::cycles::find_cycle(&carrying, Mode::Out, &Job::default())
                .unwrap()
                .edges
                .is_empty()
        );
    }
}

#[test]
fn an_infinite_path_is_refused_and_an_infinite_edge_is_not() {
    let (path, job) = (graph_of(3, true, &[(0, 1), (1, 2)]), Job::default());
    let flow = maximum_flow(&path, Some(&[f64::INFINITY, 0.3]), [0, 2], &job).unwrap();
    assert_close(&flow.amounts, &[0.3, 0.3]);
    assert!(maximum_flow(&path, Some(&[f64::INFINITY; 2]), [0, 2], &job).is_err());
}

#[test]
fn the_least_cut_is_the_least_of_all_subsets() {
    for (graph, mut capacities) in cases() {
        capacities.iter_mut().step_by(3).filter(|c| **c > 2.0).for_each(|c| *c = f64::INFINITY);
        for capacities in [None, Some(&capacities[..])] {
            let cuts = all_cuts(&graph, capacities);
            let found = minimum_cut(&graph, capacities, &Job::default()).unwrap();
            assert!(cuts.contains(&found));
            let least = cuts.iter().map(|cut| cut.value).fold(f64::INFINITY, f64::min);
            assert_close(&[found.value], &[least]);
        }
    }
}

#[test]
fn each_edge_of_the_gomory_hu_tree_is_a_minimum_cut() {
    for (graph, _) in cases().filter(|case| !case.0.is_directed()) {
        let capacities = random_weights(&graph, &CAPACITIES[..5]);
        let cuts = all_cuts(&graph, Some(&capacities));
        let (parents, values) = gomory_hu_tree(&graph, Some(&capacities), &Job::default()).unwrap();
        let edges: Vec<_> = (1..).zip(parents).collect();
        let tree = graph_of(graph.vertex_count(), false, &edges);
        for (edge, &(child, parent)) in edges.iter().enumerate() {
            let split = filtered(&tree, |other, _, _| other as usize != edge);
            let membership =
                crate::connectivity::weak_components(&split, &Job::default()).unwrap().membership;
            let side = membership.iter().map(|&component| component == 0).collect();
            let least = least_between(&cuts, child as usize, parent as usize);
            let across =
                Cut::around(&graph, Some(&capacities), side, &Job::default()).unwrap().value;
            assert_close(&[values[edge], across], &[least, least]);
        }
    }
}

#[test]
fn the_listed_cuts_are_those_of_brute_force() {
    let job = Job::default();
    for (graph, _) in cases().filter(|case| case.0.vertex_count() < 10) {
        let capacities = random_weights(&graph, &[0.1, 0.2, 0.3]);
        let mut cuts = all_cuts(&graph, Some(&capacities));
        let least = least_between(&cuts, 0, 1);
        cuts.retain(|cut| cut.is_first_side[..2] == [true, false] && least > 0.0);
        let distinct = |keep: &dyn Fn(&Cut) -> bool| {
            let mut lists = sorted(cuts.iter().filter(|cut| keep(cut)).map(|cut| &cut.edges[..]));
            lists.dedup();
            lists
        };
        let within = |a: &Cut, b: &Cut| {
            a.edges.len() < b.edges.len() && a.edges.iter().all(|edge| b.edges.contains(edge))
        };
        let found = minimal_cuts(&graph, [0, 1], usize::MAX, &job).unwrap();
        assert_eq!(sorted(found.edges.iter()), distinct(&|b| !cuts.iter().any(|a| within(a, b))));
        let found = minimum_cuts(&graph, Some(&capacities), [0, 1], usize::MAX, &job).unwrap();
        assert_eq!(sorted(found.edges.iter()), distinct(&|cut| cut.value < least + 1e-9));
    }
}

#[test]
fn the_min_cost_flow_leaves_no_cycle_of_negative_cost() {
    let job = Job::default();
    for seed in 0..300 {
        let graph =
            random_graph(4 + seed as usize / 10, 10 + seed as usize / 2, seed % 3 > 0, seed);
        let capacities = random_weights(&graph, &CAPACITIES[..5]);
        let choices = [-1.5, 0.0, 0.25, 1.0, 1.0, 3.0, 7.0];
        let costs = random_weights(&graph, &choices[usize::from(!graph.is_directed())..]);
        let most = minimum_cut_between(&graph, Some(&capacities), [0, 1], &job).unwrap().value;
        let mut supplies = vec![0.0; graph.vertex_count()];
        (supplies[0], supplies[1]) = (most + 0.01, -most - 0.01);
        assert!(min_cost_flow(&graph, Some(&capacities), &costs, &supplies, &job).is_err());
        (supplies[0], supplies[1]) = (most, -most);
        let amounts = min_cost_flow(&graph, Some(&capacities), &costs, &supplies, &job).unwrap();
        assert_close(&outflows(&graph, &capacities, &amounts), &supplies);
        let (mut arcs, mut potentials) = (Vec::new(), Vec::new());
        for (from, to, edge) in arcs_of(&graph, Mode::All) {
            let (e, is_along) = (edge as usize, graph.ends(edge).0 == from);
            let amount = if is_along { amounts[e] } else { -amounts[e] };
            let capacity = if is_along || !graph.is_directed() { capacities[e] } else { 0.0 };
            if amount < capacity - 1e-9 {
                arcs.push((from, to));
                potentials.push(if amount < -1e-9 { -costs[e] } else { costs[e] });
            }
        }
        let residual = graph_of(graph.vertex_count(), true, &arcs);
        let distances = floyd_warshall(&residual, Mode::Out, Some(&potentials));
        assert!(distances.iter().enumerate().all(|(vertex, row)| row[vertex] >= 0.0));
    }
}
