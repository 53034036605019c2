//! Graphs whose edges all join two sides. Directions are ignored.

use crate::collections::slices::TakeFront;
use crate::graph::check_counts;
use crate::runtime::{memory, parallel};
use crate::{Csr, EdgeList, Graph, Job, Mode, NONE, Result, VertexId};
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The edges whose two ends are of one type.
pub fn edges_within<T: Eq>(graph: &Graph, types: &[T]) -> Vec<u32> {
    let is_within = |&edge: &u32| {
        let (from, to) = graph.ends(edge);
        types[from as usize] == types[to as usize]
    };
    (0..graph.edge_count() as u32).filter(is_within).collect()
}

/// A side for each vertex, unless there is an odd cycle. A component's first vertex gets `false`.
pub fn two_sides(graph: &Graph) -> Result<Option<Vec<bool>>> {
    let (index, mut pending) = (graph.adjacency_view(Mode::All)?, Vec::new());
    let mut sides = memory::filled(None, graph.vertex_count())?;
    for root in graph.vertices() {
        if sides[root as usize].is_none() {
            sides[root as usize] = Some(false);
            pending.push((root, false));
        }
        while let Some((vertex, side)) = pending.pop() {
            for other in index.neighbors(vertex) {
                match sides[other as usize].replace(!side) {
                    None => pending.push((other, !side)),
                    Some(theirs) if theirs == side => return Ok(None),
                    Some(_) => {}
                }
            }
        }
    }
    Ok(sides.into_iter().collect())
}

/// What a path of two edges adds to the weight of the projected edge between its ends.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Combine {
    Product,
    Sum,
    Min,
    Max,
}

/// The vertices of one side, joined where they share neighbours.
#[derive(Debug, Clone, Copy)]
pub struct Projection<'a> {
    pub types: &'a [bool],
    pub side: bool,
    /// Without them, every path adds one.
    pub weights: Option<(&'a [f64], Combine)>,
    /// Weaker edges are dropped as they arise.
    pub least: f64,
}

/// The projected edges of one vertex at a time.
struct ProjectedEdges {
    /// The vertex for which each sum was begun, beside the sum.
    sums: Vec<(VertexId, f64)>,
    partners: Vec<VertexId>,
}

struct Paths<'a> {
    request: Projection<'a>,
    index: &'a Csr,
    members: Vec<VertexId>,
    /// In the order of the index: the neighbour's number within its side, and the weight.
    numbers: Vec<u32>,
    weights: Vec<f64>,
}

impl<'a> Paths<'a> {
    fn new(request: Projection<'a>, index: &'a Csr) -> Result<Self> {
        let vertices = (0..).zip(request.types).filter(|vertex| *vertex.1 == request.side);
        let members: Vec<VertexId> = vertices.map(|vertex| vertex.0).collect();
        let mut by_vertex = memory::filled(NONE, request.types.len())?;
        (0..).zip(&members).for_each(|(number, &vertex)| by_vertex[vertex as usize] = number);
        let mut numbers = memory::zeroed(index.arc_count())?;
        parallel::fill(&mut numbers, |arc| by_vertex[index.all_neighbors()[arc] as usize]);
        let weights = request.weights.map_or(Vec::new(), |(weights, _)| index.per_arc(weights));
        Ok(Self { request, index, members, numbers, weights })
    }

    fn new_ties(&self) -> Result<ProjectedEdges> {
        Ok(ProjectedEdges {
            sums: memory::filled((NONE, 0.0), self.members.len())?,
            partners: Vec::new(),
        })
    }

    /// A member's edges to later ones, in the order in which they are met.
    fn projected<'t>(
        &self,
        member: usize,
        projected: &'t mut ProjectedEdges,
    ) -> impl Iterator<Item = (u32, f64)> + 't {
        let (own, least) = (member as u32, self.request.least);
        projected.partners.clear();
        for first in self.index.range(self.members[member]) {
            let onward = self.index.range(self.index.all_neighbors()[first]);
            let skipped = self.numbers[onward.clone()].partition_point(|&other| other <= own);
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
        all.filter(move |tie| tie.1 >= least)
    }

    /// The number of edges of each member.
    fn counts(&self, job: &Job) -> Result<Vec<usize>> {
        let counts: Vec<AtomicUsize> = self.members.iter().map(|_| AtomicUsize::new(0)).collect();
        parallel::for_each_dynamic(
            counts.len(),
            job,
            || self.new_ties(),
            |projected, member| {
                counts[member].store(self.projected(member, projected).count(), Relaxed);
                Ok(())
            },
        )?;
        Ok(counts.into_iter().map(AtomicUsize::into_inner).collect())
    }
}

impl Projection<'_> {
    pub fn edge_count(self, graph: &Graph, job: &Job) -> Result<f64> {
        let index = graph.adjacency(Mode::All)?;
        Ok(Paths::new(self, &index)?.counts(job)?.iter().sum::<usize>() as f64)
    }

    /// The edges are counted first, so that they are written once, to where they stay.
    pub fn build(self, graph: &Graph, job: &Job) -> Result<(EdgeList, Vec<f64>)> {
        let index = graph.adjacency(Mode::All)?;
        let paths = Paths::new(self, &index)?;
        let counts = paths.counts(job)?;
        let total = counts.iter().sum();
        check_counts(0.0, total as f64)?;
        memory::check_bytes(32.0 * total as f64)?;
        let (mut from, mut to, mut weights) = (vec![0; total], vec![0; total], vec![0.0; total]);
        let mut rest = (&mut from[..], &mut to[..], &mut weights[..]);
        let next_place = |&count: &usize| {
            let taken = (rest.0.take_front(count), rest.1.take_front(count));
            Some(Mutex::new((taken.0?, taken.1?, rest.2.take_front(count)?)))
        };
        let places: Vec<_> = counts.iter().map_while(next_place).collect();
        parallel::for_each_dynamic(
            counts.len(),
            job,
            || paths.new_ties(),
            |projected, member| {
                if counts[member] > 0 {
                    let mut place = places[member].lock().expect("no other thread takes it");
                    place.0.fill(member as u32);
                    for (slot, tie) in paths.projected(member, projected).enumerate() {
                        (place.1[slot], place.2[slot]) = tie;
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
            let sides = two_sides(&graph).unwrap();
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
            let tie = |(a, b)| {
                ((a as u32, b as u32), crate::numeric::linalg::dot(members[a], members[b]))
            };
            let expected: Vec<_> = pairs.map(tie).filter(|tie| tie.1 >= 1.0).collect();
            let weights = Some((&weights[..], Combine::Product));
            let request = Projection { types: &types, side, weights, least: 1.0 };
            let (edges, sums) = request.build(&graph, &Job::default()).unwrap();
            let mut found: Vec<_> = edges.edges().zip(sums).collect();
            found.sort_by_key(|tie| tie.0);
            assert_eq!(found, expected);
        }
    }
}
