//! The lightest set of edges, or of vertices, that meets every cycle, as an integer program.
//!
//! There are too many cycles to list, so each round adds those that the last solution missed
//! (Baharev and others 2021): first for fractions, which is cheap, and then for whole values.

use crate::collections::Lists;
use crate::collections::ranked::Ranked;
use crate::connectivity::components;
use crate::measures::coreness;
use crate::numeric::linear_program::{add_unit_variables, optimum};
use crate::runtime::memory;
use crate::transform::{induced, simplify};
use crate::{EdgeId, Graph, Job, Mode, NONE, Result, VertexId};
use microlp::{ComparisonOp, OptimizationDirection, Problem};
use std::collections::BinaryHeap;

/// Added to each step of a cycle, so that of equally missed ones the shortest is found.
const STEP: f64 = 1e-9;

/// A cycle whose values sum to less is missed.
const NEARLY_ONE: f64 = 0.99;

/// The graph is directed, and the weights are not negative.
pub fn lightest_feedback_edges(
    graph: &Graph,
    weights: Option<&[f64]>,
    job: &Job,
) -> Result<Vec<EdgeId>> {
    // Parallel edges go together or not at all.
    let merged = simplify(graph, true)?;
    let mut sums = vec![0.0; merged.edges.edge_count()];
    for (edge, &bundle) in merged.targets.iter().enumerate() {
        sums[bundle as usize] += weights.map_or(1.0, |weights| weights[edge]);
    }
    let is_chosen = hit_all(&merged.edges.into_graph()?, false, &sums, job)?;
    Ok((0..).zip(merged.targets).filter(|edge| is_chosen[edge.1 as usize]).map(|e| e.0).collect())
}

/// The weights are not negative.
pub fn lightest_feedback_vertices(
    graph: &Graph,
    weights: &[f64],
    job: &Job,
) -> Result<Vec<VertexId>> {
    let is_chosen = hit_all(graph, true, weights, job)?;
    Ok(graph.vertices().filter(|&vertex| is_chosen[vertex as usize]).collect())
}

fn hit_all(graph: &Graph, by_vertex: bool, weights: &[f64], job: &Job) -> Result<Vec<bool>> {
    let mut parts = components(graph, Mode::Out)?;
    if !graph.is_directed() {
        let outside = parts.membership.iter_mut().zip(coreness(graph, Mode::All)?);
        outside.filter(|vertex| vertex.1 < 2).for_each(|vertex| *vertex.0 = NONE);
    }
    let mut is_chosen = vec![false; weights.len()];
    for vertices in Lists::group(&parts.membership, parts.sizes.len())?.iter() {
        let part = induced(graph, vertices)?;
        if part.origins.is_empty() {
            continue;
        }
        let items = if by_vertex { vertices } else { &part.origins };
        let mut costs: Vec<f64> = items.iter().map(|&item| weights[item as usize]).collect();
        // The solver's tolerances are absolute.
        let mut sorted: Vec<f64> = costs.iter().copied().filter(|&cost| cost > 0.0).collect();
        sorted.sort_unstable_by(f64::total_cmp);
        costs.iter_mut().for_each(|cost| *cost /= sorted.get(sorted.len() / 2).unwrap_or(&1.0));
        let program = Program { graph: &part.edges.into_graph()?, by_vertex, costs: &costs };
        for (&item, value) in items.iter().zip(program.solve(job)?) {
            is_chosen[item as usize] = value > 0.5;
        }
    }
    Ok(is_chosen)
}

struct Program<'a> {
    graph: &'a Graph,
    by_vertex: bool,
    costs: &'a [f64],
}

impl Program<'_> {
    fn solve(&self, job: &Job) -> Result<Vec<f64>> {
        let (mut cycles, mut values) = (Lists::default(), vec![0.0; self.costs.len()]);
        let mut is_whole = false;
        loop {
            let missed = self.missed_cycles(&values, job)?;
            if missed.is_empty() && values.iter().all(|value| (value - value.round()).abs() < 1e-6)
            {
                return self.without_needless(values, job);
            }
            is_whole |= missed.is_empty();
            cycles.append(&missed)?;
            values = self.solve_program(&cycles, is_whole, job)?;
        }
    }

    /// What costs nothing may have been chosen for nothing.
    fn without_needless(&self, mut values: Vec<f64>, job: &Job) -> Result<Vec<f64>> {
        for item in (0..values.len()).filter(|&item| self.costs[item] == 0.0) {
            if std::mem::take(&mut values[item]) > 0.5 {
                values[item] = f64::from(!self.missed_cycles(&values, job)?.is_empty());
            }
        }
        Ok(values)
    }

    fn solve_program(&self, cycles: &Lists, is_whole: bool, job: &Job) -> Result<Vec<f64>> {
        memory::check_bytes(1000.0 * (self.costs.len() + cycles.item_count()) as f64)?;
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let variables = add_unit_variables(&mut problem, self.costs, is_whole);
        for cycle in cycles.iter() {
            let terms = cycle.iter().map(|&item| (variables[item as usize], 1.0));
            problem.add_constraint(terms, ComparisonOp::Ge, 1.0);
        }
        if !self.graph.is_directed() {
            // A forest has fewer edges than vertices, which cycles alone bound poorly.
            let degrees = crate::query::degrees(self.graph, Mode::All, true)?;
            let terms =
                variables.iter().zip(degrees).map(|(&v, degree)| (v, f64::from(degree - 1)));
            let surplus = self.graph.edge_count() + 1 - self.graph.vertex_count();
            problem.add_constraint(terms, ComparisonOp::Ge, surplus as f64);
        }
        optimum(problem, &variables, None, job)
    }

    /// The most missed cycle through each edge that is not on one found before.
    fn missed_cycles(&self, values: &[f64], job: &Job) -> Result<Lists> {
        let (graph, index) = (self.graph, self.graph.adjacency_view(Mode::Out)?);
        let item = |head: VertexId, edge: EdgeId| if self.by_vertex { head } else { edge };
        let step = |head, edge| values[item(head, edge) as usize].max(0.0) + STEP;
        let (mut cycles, mut is_covered) = (Lists::default(), vec![false; graph.edge_count()]);
        let mut best = vec![(NEARLY_ONE, NONE); graph.vertex_count()];
        let (mut queue, mut reached) = (BinaryHeap::new(), Vec::new());
        for (first, (tail, head)) in (0..).zip(graph.edges()) {
            if is_covered[first as usize] || step(head, first) >= NEARLY_ONE {
                continue;
            }
            job.check()?;
            reached.drain(..).for_each(|v: VertexId| best[v as usize] = (NEARLY_ONE, NONE));
            queue.clear();
            best[head as usize] = (step(head, first), first);
            reached.push(head);
            queue.push(Ranked(-step(head, first), head));
            while let Some(Ranked(key, vertex)) = queue.pop().filter(|entry| entry.1 != tail) {
                for (other, edge) in index.arcs(vertex).filter(|arc| arc.1 != first) {
                    let length = step(other, edge) - key;
                    if length < best[other as usize].0 {
                        best[other as usize] = (length, edge);
                        reached.push(other);
                        queue.push(Ranked(-length, other));
                    }
                }
            }
            if best[tail as usize].1 != NONE {
                let before = |&v: &u32| (v != head).then(|| graph.other_end(best[v as usize].1, v));
                cycles.push_from(std::iter::successors(Some(tail), before).map(|vertex| {
                    is_covered[best[vertex as usize].1 as usize] = true;
                    item(vertex, best[vertex as usize].1)
                }))?;
            }
        }
        Ok(cycles)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cycles::find_cycle;
    use crate::testing::*;

    fn is_acyclic(graph: &Graph) -> bool {
        find_cycle(graph, Mode::Out).unwrap().edges.is_empty()
    }

    fn graphs() -> impl Iterator<Item = Graph> {
        let dense = (0..60).map(|seed| random_graph(8, 15 + seed as usize / 2, seed % 3 > 0, seed));
        small_graphs().filter(|graph| graph.vertex_count() < 10).chain(dense)
    }

    #[test]
    fn the_edges_weigh_what_the_best_order_points_back() {
        for graph in graphs().filter(Graph::is_directed) {
            let weights = random_weights(&graph, &[0.0, 0.5, 1.0, 1.0, 2.25]);
            // The least weight that points back within each set, over the choices of its last.
            let mut least = vec![0.0f64; 1 << graph.vertex_count()];
            for set in subsets(&graph).skip(1) {
                let with_last = |last: u32| {
                    let back = graph
                        .edges()
                        .zip(&weights)
                        .filter(|e| e.0.0 == last && set >> e.0.1 & 1 == 1);
                    least[(set ^ 1 << last) as usize] + back.map(|edge| edge.1).sum::<f64>()
                };
                least[set as usize] =
                    members(set).into_iter().map(with_last).fold(f64::MAX, f64::min);
            }
            let found = lightest_feedback_edges(&graph, Some(&weights), &Job::default()).unwrap();
            assert!(is_acyclic(&filtered(&graph, |edge, _, _| !found.contains(&edge))));
            assert_close(&[length_of(&found, Some(&weights))], &least[least.len() - 1..]);
        }
    }

    #[test]
    fn the_vertices_are_the_lightest_of_all_subsets() {
        for graph in graphs() {
            let weights: Vec<f64> = graph.vertices().map(|v| f64::from(v * 5 % 7) / 2.0).collect();
            let hits = |set: &Vec<u32>| {
                is_acyclic(&filtered(&graph, |_, a, b| !set.contains(&a) && !set.contains(&b)))
            };
            let all = subsets(&graph).map(members).filter(hits);
            let least = all.map(|set| length_of(&set, Some(&weights))).fold(f64::MAX, f64::min);
            let found = lightest_feedback_vertices(&graph, &weights, &Job::default()).unwrap();
            assert!(hits(&found));
            assert_close(&[length_of(&found, Some(&weights))], &[least]);
        }
    }
}
