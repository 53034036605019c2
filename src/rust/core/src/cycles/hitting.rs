//! The lightest set of edges, or of vertices, that meets every cycle, as an integer program.
//!
//! There are too many cycles to list, so each round adds the constraints that the last solution
//! violates (Baharev and others 2021): first to the linear relaxation, which is cheap, and then to
//! the integer program.

use crate::collections::Lists;
use crate::collections::ranked::Ranked;
use crate::connectivity::components;
use crate::measures::coreness;
use crate::numeric::linear_program::{add_unit_variables, optimum};
use crate::runtime::prelude::*;
use crate::transform::{induced, simplify};
use crate::{EdgeId, Graph, Job, Mode, NONE, Result, VertexId};
use microlp::{ComparisonOp, OptimizationDirection, Problem};
use std::collections::BinaryHeap;

/// The length added to each step, so that of equally violated cycles the shortest is found.
const STEP: f64 = 1e-9;

/// The sum of values below which a cycle's constraint is violated.
const NEARLY_ONE: f64 = 0.99;

/// The memory allowed to the solver for each variable and each term of a constraint.
const SOLVER_BYTES: usize = 1000;

/// Finds a minimum feedback arc set of a directed graph, in exponential time at worst. The weights
/// must not be negative.
///
/// # Errors
/// If the solver fails.
///
/// # Panics
/// Unless there is a weight for each edge.
pub fn lightest_feedback_edges(
    graph: &Graph,
    weights: Option<&[f64]>,
    job: &Job,
) -> Result<Vec<EdgeId>> {
    // Parallel edges go together or not at all.
    let merged = simplify(graph, true, job)?;
    let mut sums = memory::zeroed::<f64>(merged.edges.edge_count(), job)?;
    for (edge, &bundle) in merged.targets.iter().enumerate() {
        sums[bundle as usize] += weights.map_or(1.0, |weights| weights[edge]);
    }
    let is_chosen = hit_all(&merged.edges.into_graph()?, false, &sums, job)?;
    (0..)
        .zip(merged.targets)
        .filter(|edge| is_chosen[edge.1 as usize])
        .map(|e| e.0)
        .collect_vec(job)
}

/// Finds a minimum feedback vertex set, in exponential time at worst. The weights must not be
/// negative.
///
/// # Errors
/// If the solver fails.
///
/// # Panics
/// Unless there is a weight for each vertex.
pub fn lightest_feedback_vertices(
    graph: &Graph,
    weights: &[f64],
    job: &Job,
) -> Result<Vec<VertexId>> {
    let is_chosen = hit_all(graph, true, weights, job)?;
    graph.vertices().filter(|&vertex| is_chosen[vertex as usize]).collect_vec(job)
}

/// Whether each vertex, or each edge, is in the lightest set. Components are solved one by one.
fn hit_all(graph: &Graph, by_vertex: bool, weights: &[f64], job: &Job) -> Result<Vec<bool>> {
    let mut found = components(graph, Mode::Out, job)?;
    if !graph.is_directed() {
        let outside = found.membership.iter_mut().zip(coreness(graph, Mode::All, job)?);
        outside.filter(|vertex| vertex.1 < 2).for_each(|vertex| *vertex.0 = NONE);
    }
    let mut is_chosen = memory::zeroed(weights.len(), job)?;
    for vertices in Lists::group(&found.membership, found.sizes.len(), job)?.iter() {
        job.check()?;
        let component = induced(graph, vertices, job)?;
        if component.origins.is_empty() {
            continue;
        }
        let items = if by_vertex { vertices } else { &component.origins };
        let mut costs: Vec<f64> =
            items.iter().map(|&item| weights[item as usize]).collect_vec(job)?;
        // The solver's tolerances are absolute.
        let mut sorted: Vec<f64> =
            costs.iter().copied().filter(|&cost| cost > 0.0).collect_vec(job)?;
        sorted.try_sort_by(job, f64::total_cmp)?;
        costs.iter_mut().for_each(|cost| *cost /= sorted.get(sorted.len() / 2).unwrap_or(&1.0));
        let program = Program { graph: &component.edges.into_graph()?, by_vertex, costs: &costs };
        for (&item, value) in items.iter().zip(program.solve(job)?) {
            is_chosen[item as usize] = value > 0.5;
        }
    }
    Ok(is_chosen)
}

/// The integer program of one component, with a variable for each vertex or each edge.
struct Program<'a> {
    graph: &'a Graph,
    by_vertex: bool,
    costs: &'a [f64],
}

impl Program<'_> {
    fn solve(&self, job: &Job) -> Result<Vec<f64>> {
        let (mut cycles, mut values) =
            (Lists::default(), memory::zeroed::<f64>(self.costs.len(), job)?);
        let mut is_integral = false;
        loop {
            let violated = self.violated_cycles(&values, job)?;
            if violated.is_empty()
                && values.iter().all(|value| (value - value.round()).abs() < 1e-6)
            {
                return self.without_needless(values, job);
            }
            is_integral |= violated.is_empty();
            cycles.append(&violated, job)?;
            values = self.solve_program(&cycles, is_integral, job)?;
        }
    }

    /// Drops the items of cost zero that the solver chose without need.
    fn without_needless(&self, mut values: Vec<f64>, job: &Job) -> Result<Vec<f64>> {
        for item in (0..values.len()).filter(|&item| self.costs[item] == 0.0) {
            if std::mem::take(&mut values[item]) > 0.5 {
                values[item] = f64::from(!self.violated_cycles(&values, job)?.is_empty());
            }
        }
        Ok(values)
    }

    fn solve_program(&self, cycles: &Lists, is_integral: bool, job: &Job) -> Result<Vec<f64>> {
        job.charge_estimate(SOLVER_BYTES.saturating_mul(self.costs.len() + cycles.item_count()))?;
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let variables = add_unit_variables(&mut problem, self.costs, is_integral, job)?;
        for cycle in cycles.iter() {
            job.check()?;
            let terms = cycle.iter().map(|&item| (variables[item as usize], 1.0));
            problem.add_constraint(terms, ComparisonOp::Ge, 1.0);
        }
        if !self.graph.is_directed() {
            // A forest has fewer edges than vertices, which cycles alone bound poorly.
            let degrees = crate::query::degrees(self.graph, Mode::All, true, job)?;
            let terms =
                variables.iter().zip(degrees).map(|(&v, degree)| (v, f64::from(degree - 1)));
            let surplus = self.graph.edge_count() + 1 - self.graph.vertex_count();
            problem.add_constraint(terms, ComparisonOp::Ge, surplus as f64);
        }
        optimum(problem, &variables, None, job)
    }

    /// Finds the most violated cycle through each edge that is not on one found before.
    fn violated_cycles(&self, values: &[f64], job: &Job) -> Result<Lists> {
        let (graph, index) = (self.graph, self.graph.adjacency_view(Mode::Out, job)?);
        let item = |head: VertexId, edge: EdgeId| if self.by_vertex { head } else { edge };
        let step = |head, edge| values[item(head, edge) as usize].max(0.0) + STEP;
        let (mut cycles, mut is_covered) =
            (Lists::default(), memory::zeroed::<bool>(graph.edge_count(), job)?);
        let mut best = memory::filled((NEARLY_ONE, NONE), graph.vertex_count(), job)?;
        let (mut queue, mut reached) = (BinaryHeap::new(), Vec::new());
        let mut meter = WorkMeter::default();
        for (first, (tail, head)) in (0..).zip(graph.edges()) {
            if is_covered[first as usize] || step(head, first) >= NEARLY_ONE {
                continue;
            }
            job.check()?;
            reached.drain(..).for_each(|v: VertexId| best[v as usize] = (NEARLY_ONE, NONE));
            queue.clear();
            best[head as usize] = (step(head, first), first);
            reached.try_push(head, job)?;
            queue.try_push(Ranked(-step(head, first), head), job)?;
            while let Some(Ranked(key, vertex)) = queue.pop().filter(|entry| entry.1 != tail) {
                meter.add(index.degree(vertex), job)?;
                for (other, edge) in index.arcs(vertex).filter(|arc| arc.1 != first) {
                    let length = step(other, edge) - key;
                    if length < best[other as usize].0 {
                        best[other as usize] = (length, edge);
                        reached.try_push(other, job)?;
                        queue.try_push(Ranked(-length, other), job)?;
                    }
                }
            }
            if best[tail as usize].1 != NONE {
                let before = |&v: &u32| (v != head).then(|| graph.other_end(best[v as usize].1, v));
                let cycle = std::iter::successors(Some(tail), before).map(|vertex| {
                    is_covered[best[vertex as usize].1 as usize] = true;
                    item(vertex, best[vertex as usize].1)
                });
                cycles.push_from(cycle, job)?;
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
        find_cycle(graph, Mode::Out, &Job::default()).unwrap().edges.is_empty()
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
