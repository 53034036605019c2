//! Breadth-first search from both ends of a pair, which in a small world meets after visiting
//! about the square root of the graph.

use crate::graph::AdjacencyView;
use crate::runtime::prelude::*;
use crate::{EdgeId, Graph, Job, Mode, NONE, Result, VertexId};

/// The working space of a breadth-first search from both ends.
pub struct BidirectionalSearch<'a> {
    adjacency: [AdjacencyView<'a>; 2],
    /// By vertex, twice the vertex from which it was reached, plus the number of the end whose
    /// search that was.
    marks: Vec<u32>,
    reached: [Vec<VertexId>; 2],
    meter: WorkMeter,
}

/// Where the two searches met.
struct Meeting {
    steps: u32,
    /// The last vertex of each search on the path. They are neighbours.
    tips: [VertexId; 2],
}

impl<'a> BidirectionalSearch<'a> {
    pub fn new(graph: &'a Graph, mode: Mode, job: &Job) -> Result<Self> {
        Ok(Self {
            adjacency: [
                graph.adjacency_view(mode, job)?,
                graph.adjacency_view(mode.reversed(), job)?,
            ],
            marks: memory::filled(NONE, graph.vertex_count(), job)?,
            reached: Default::default(),
            meter: WorkMeter::default(),
        })
    }

    /// The number of steps from one end to the other; infinite if it is above `limit`.
    pub fn distance(&mut self, ends: [VertexId; 2], limit: u32, job: &Job) -> Result<f64> {
        if ends[0] == ends[1] {
            return Ok(0.0);
        }
        Ok(self.meet(ends, limit, job)?.map_or(f64::INFINITY, |meeting| meeting.steps.into()))
    }

    /// Puts the edges of a shortest path in `edges`, and tells whether there is one.
    pub fn route(
        &mut self,
        ends: [VertexId; 2],
        edges: &mut Vec<EdgeId>,
        job: &Job,
    ) -> Result<bool> {
        edges.clear();
        if ends[0] == ends[1] {
            return Ok(true);
        }
        let Some(Meeting { tips, steps }) = self.meet(ends, NONE, job)? else { return Ok(false) };
        memory::reserve(edges, steps as usize, job)?;
        let edge_between = |from, to| {
            let mut indexes = self.adjacency[0].indexes().iter();
            *indexes
                .find_map(|index| index.edges_between(from, to).first())
                .expect("they are joined")
        };
        let steps_back = |end: usize| {
            let with_parent = |vertex: VertexId| (vertex, self.marks[vertex as usize] / 2);
            std::iter::successors(Some(with_parent(tips[end])), move |step| {
                Some(with_parent(step.1))
            })
            .take_while(move |step| step.0 != ends[end])
        };
        edges.extend(steps_back(0).map(|(vertex, parent)| edge_between(parent, vertex)));
        edges.reverse();
        edges.push(edge_between(tips[0], tips[1]));
        edges.extend(steps_back(1).map(|(vertex, parent)| edge_between(vertex, parent)));
        Ok(true)
    }

    /// Searches from two different ends, for at most `limit` steps in all.
    fn meet(&mut self, ends: [VertexId; 2], limit: u32, job: &Job) -> Result<Option<Meeting>> {
        let Self { adjacency, marks, reached, meter } = self;
        reached.iter_mut().flat_map(|own| own.drain(..)).for_each(|v| marks[v as usize] = NONE);
        for (end, vertex) in ends.into_iter().enumerate() {
            reached[end].try_push(vertex, job)?;
            marks[vertex as usize] = 2 * vertex + end as u32;
        }
        let mut starts = [0, 0];
        for steps in (0..limit).map(|done| done + 1) {
            let arcs = [0, 1].map(|end| {
                reached[end][starts[end]..].iter().map(|&v| adjacency[end].degree(v)).sum::<usize>()
            });
            meter.add(1 + arcs[0] + arcs[1], job)?;
            let end = usize::from(arcs[1] < arcs[0]);
            let level = starts[end]..reached[end].len();
            starts[end] = level.end;
            for position in level {
                job.check_at(position)?;
                let vertex = reached[end][position];
                for next in adjacency[end].neighbors(vertex) {
                    if marks[next as usize] == NONE {
                        reached[end].try_push(next, job)?;
                        marks[next as usize] = 2 * vertex + end as u32;
                    } else if marks[next as usize] % 2 != end as u32 {
                        let tips = if end == 0 { [vertex, next] } else { [next, vertex] };
                        return Ok(Some(Meeting { steps, tips }));
                    }
                }
            }
            if starts[end] == reached[end].len() {
                break;
            }
        }
        Ok(None)
    }
}
