//! Graphs whose edges all join two sides. Directions are ignored.

use crate::graph::check_counts;
use crate::runtime::parallel;
use crate::runtime::prelude::*;
use crate::{Csr, EdgeList, Graph, Job, Mode, NONE, Result, VertexId};
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Lists the edges whose two ends are of one type, in O(m) time.
///
/// # Panics
/// If an endpoint has no type.
pub fn edges_within<T: Eq>(graph: &Graph, types: &[T], job: &Job) -> Result<Vec<u32>> {
    let mut within = Vec::new();
    for (edge, (from, to)) in graph.edges().enumerate() {
        job.check_at(edge)?;
        if types[from as usize] == types[to as usize] {
            within.try_push(edge as u32, job)?;
        }
    }
    Ok(within)
}

/// Finds a side for each vertex, unless there is an odd cycle, in O(n + m) time. A component's
/// first vertex gets `false`.
pub fn two_sides(graph: &Graph, job: &Job) -> Result<Option<Vec<bool>>> {
    let (view, mut pending, mut step) = (graph.adjacency_view(Mode::All, job)?, Vec::new(), 0);
    let mut sides = memory::filled(None, graph.vertex_count(), job)?;
    for root in graph.vertices() {
        if sides[root as usize].is_none() {
            sides[root as usize] = Some(false);
            pending.try_push((root, false), job)?;
        }
        while let Some((vertex, side)) = pending.pop() {
            job.check_at(step)?;
            step += 1;
            for other in view.neighbors(vertex) {
                match sides[other as usize].replace(!side) {
                    None => pending.try_push((other, !side), job)?,
                    Some(theirs) if theirs == side => return Ok(None),
                    Some(_) => {}
                }
            }
        }
    }
    sides.into_iter().map(|side| side == Some(true)).collect_vec(job).map(Some)
}

/// What a path of two edges adds to the weight of the projected edge between its ends.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Combine {
    Product,
    Sum,
    Min,
    Max,
}

/// A one-mode projection: the vertices of one side, joined where they share neighbours.
///
/// Its methods take O(n + m log m + p) time for p paths of two edges between those vertices. They
/// may panic unless each vertex has a type, each edge joins two types and has a weight if any does.
#[derive(Debug, Clone, Copy)]
pub struct Projection<'a> {
    /// The side of each vertex.
    pub types: &'a [bool],
    /// The side whose vertices are kept.
    pub side: bool,
    /// The weight of each edge, and how two are combined. Without them, every path adds one.
    pub weights: Option<(&'a [f64], Combine)>,
    /// The least weight of a projected edge. Lighter ones are never stored.
    pub least: f64,
}

/// What a projected edge takes with its weight, here and in the host.
const EDGE_BYTES: f64 = 32.0;

/// The projected edges of one vertex at a time.
struct ProjectedEdges {
    /// The vertex for which each sum was begun, beside the sum.
    sums: Vec<(VertexId, f64)>,
    partners: Vec<VertexId>,
    work: WorkMeter,
}

/// The graph, laid out for following paths of two edges between the members of one side.
struct Paths<'a> {
    request: Projection<'a>,
    index: &'a Csr,
    members: Vec<VertexId>,
    /// In the order of the index: the neighbour's number within its side, and the weight.
    numbers: Vec<u32>,
    weights: Vec<f64>,
}

impl<'a> Paths<'a> {
    fn new(request: Projection<'a>, index: &'a Csr, job: &Job) -> Result<Self> {
        let vertices = (0..).zip(request.types).filter(|vertex| *vertex.1 == request.side);
        let members: Vec<VertexId> = vertices.map(|vertex| vertex.0).collect_vec(job)?;
        let mut by_vertex = memory::filled(NONE, request.types.len(), job)?;
        (0..).zip(&members).for_each(|(number, &vertex)| by_vertex[vertex as usize] = number);
        let mut numbers = memory::zeroed(index.arc_count(), job)?;
        parallel::fill(&mut numbers, |arc| by_vertex[index.all_neighbors()[arc] as usize]);
        let weights =
            request.weights.map_or(Ok(Vec::new()), |(weights, _)| index.per_arc(weights, job))?;
        Ok(Self { request, index, members, numbers, weights })
    }

    fn new_workspace(&self, job: &Job) -> Result<ProjectedEdges> {
        Ok(ProjectedEdges {
            sums: memory::filled((NONE, 0.0), self.members.len(), job)?,
            partners: memory::with_capacity(self.members.len(), job)?,
            work: WorkMeter::default(),
        })
    }

    /// A member's edges to later ones, in the order in which they are met.
    fn projected<'t>(
        &self,
        member: usize,
        projected: &'t mut ProjectedEdges,
        job: &Job,
    ) -> Result<impl Iterator<Item = (u32, f64)> + use<'t>> {
        let (own, least) = (member as u32, self.request.least);
        projected.partners.clear();
        for first in self.index.range(self.members[member]) {
            let onward = self.index.range(self.index.all_neighbors()[first]);
            let skipped = self.numbers[onward.clone()].partition_point(|&other| other <= own);
            projected.work.add(1 + onward.len() - skipped, job)?;
            for second in onward.skip(skipped) {
                let sum = &mut projected.sums[self.numbers[second] as usize];
                if sum.0 != own {
                    *sum = (own, 0.0);
                    projected.partners.push(self.numbers[second]);
                }
                sum.1 += self.request.weights.map_or(1.0, |(_, combine)| {
                    let (a, b) = (self.weights[first], self.weights[second]);
                    match combine {
                        Combine::Product => a * b,
                        Combine::Sum => a + b,
                        Combine::Min => a.min(b),
                        Combine::Max => a.max(b),
                    }
                });
            }
        }
        let all = projected.partners.iter().map(|&other| (other, projected.sums[other as usize].1));
        Ok(all.filter(move |edge| edge.1 >= least))
    }

    /// The number of edges of each member.
    fn counts(&self, job: &Job) -> Result<Vec<usize>> {
        let counts: Vec<AtomicUsize> = memory::zeroed(self.members.len(), job)?;
        parallel::for_each_dynamic(
            counts.len(),
            job,
            || self.new_workspace(job),
            |projected, member| {
                counts[member].store(self.projected(member, projected, job)?.count(), Relaxed);
                Ok(())
            },
        )?;
        counts.into_iter().map(AtomicUsize::into_inner).collect_vec(job)
    }
}

impl Projection<'_> {
    /// Counts the projected edges without storing them, in a step for each path of two edges.
    pub fn edge_count(self, graph: &Graph, job: &Job) -> Result<f64> {
        let index = graph.adjacency(Mode::All, job)?;
        Ok(Paths::new(self, &index, job)?.counts(job)?.iter().sum::<usize>() as f64)
    }

    /// Makes the projected edges and their weights. They are counted first, so that each is written
    /// once, to where it stays. It takes two steps for each path of two edges.
    ///
    /// # Errors
    /// If there are more edges than a graph can have.
    pub fn build(self, graph: &Graph, job: &Job) -> Result<(EdgeList, Vec<f64>)> {
        let index = graph.adjacency(Mode::All, job)?;
        let paths = Paths::new(self, &index, job)?;
        let (members, mut projected) = (paths.members.len(), paths.new_workspace(job)?);
        memory::check_by_sample(members, EDGE_BYTES * members as f64, |member| {
            // The sums are marked with the member, and a sample may come to one twice.
            projected.partners.iter().for_each(|&other| projected.sums[other as usize].0 = NONE);
            Ok(EDGE_BYTES * paths.projected(member, &mut projected, job)?.count() as f64)
        })?;
        drop(projected);
        let counts = paths.counts(job)?;
        let total = counts.iter().sum();
        check_counts(0.0, total as f64)?;
        memory::check_bytes(EDGE_BYTES * total as f64)?;
        let (mut from, mut to) = (memory::zeroed(total, job)?, memory::zeroed(total, job)?);
        let mut weights = memory::zeroed(total, job)?;
        let mut rest = (&mut from[..], &mut to[..], &mut weights[..]);
        let next_place = |&count: &usize| {
            let taken = (rest.0.split_off_mut(..count), rest.1.split_off_mut(..count));
            Some(Mutex::new((taken.0?, taken.1?, rest.2.split_off_mut(..count)?)))
        };
        let mut places = memory::with_capacity(counts.len(), job)?;
        places.extend(counts.iter().map_while(next_place));
        parallel::for_each_dynamic(
            counts.len(),
            job,
            || paths.new_workspace(job),
            |projected, member| {
                if counts[member] > 0 {
                    let mut place = places[member].lock().expect("no other thread takes it");
                    place.0.fill(member as u32);
                    for (slot, edge) in paths.projected(member, projected, job)?.enumerate() {
                        (place.1[slot], place.2[slot]) = edge;
                    }
                }
                Ok(())
            },
        )?;
        Ok((EdgeList { vertex_count: counts.len(), directed: false, from, to }, weights))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn there_are_two_sides_when_some_subset_cuts_every_edge() {
        for graph in small_graphs() {
            let cuts_all = |set: u32| graph.edges().all(|(a, b)| (set >> a ^ set >> b) & 1 == 1);
            let sides = two_sides(&graph, &Job::default()).unwrap();
            assert_eq!(sides.is_some(), subsets(&graph).any(cuts_all));
            let as_set =
                |sides: Vec<bool>| sides.iter().rev().fold(0, |s, &b| 2 * s + u32::from(b));
            assert!(sides.map(as_set).is_none_or(cuts_all));
        }
    }

    #[test]
    fn a_projection_is_the_product_of_the_matrix_with_itself() {
        for (graph, side) in small_graphs().zip([true, true, false].into_iter().cycle()) {
            let graph = filtered(&graph, |_, a, b| (a + b) % 2 == 1);
            let types: Vec<bool> = graph.vertices().map(|vertex| vertex % 2 == 1).collect();
            let (weights, n) = (random_weights(&graph, &[0.5, 1.0, 3.0]), graph.vertex_count());
            let mut matrix = vec![vec![0.0; n]; n];
            for (from, to, edge) in arcs_of(&graph, Mode::All) {
                matrix[from as usize][to as usize] += weights[edge as usize];
            }
            let members: Vec<_> =
                matrix.iter().map(Vec::as_slice).skip(usize::from(side)).step_by(2).collect();
            let pairs =
                (0..members.len()).flat_map(|a| (a + 1..members.len()).map(move |b| (a, b)));
            let edge = |(a, b)| {
                ((a as u32, b as u32), crate::numeric::linalg::dot(members[a], members[b]))
            };
            let expected: Vec<_> = pairs.map(edge).filter(|edge| edge.1 >= 1.0).collect();
            let weights = Some((&weights[..], Combine::Product));
            let request = Projection { types: &types, side, weights, least: 1.0 };
            let (edges, sums) = request.build(&graph, &Job::default()).unwrap();
            let mut found: Vec<_> = edges.edges().zip(sums).collect();
            found.sort_by_key(|edge| edge.0);
            assert_eq!(found, expected);
        }
    }
}
