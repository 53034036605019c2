//! The residual network, in which each edge is two opposite arcs. Flow along one of them adds to
//! the residual capacity of the other.

use super::capacity_of;
use crate::graph::check_counts;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Result, VertexId};
use std::ops::Range;

#[derive(Debug, Clone, Copy)]
pub(super) struct FlowEdge {
    pub from: VertexId,
    pub to: VertexId,
    /// The capacity forwards and backwards.
    pub capacity: [f64; 2],
}

impl FlowEdge {
    /// A directed edge of capacity one.
    pub fn unit(from: VertexId, to: VertexId) -> Self {
        Self { from, to, capacity: [1.0, 0.0] }
    }
}

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Arc {
    pub head: VertexId,
    pub reverse: u32,
    pub residual: f64,
}

#[derive(Debug)]
pub(super) struct Network {
    starts: Vec<u32>,
    pub(super) arcs: Vec<Arc>,
    /// The forward arc of each edge.
    pub(super) forward: Vec<u32>,
}

impl Network {
    pub fn new(
        vertex_count: usize,
        edges: impl Iterator<Item = FlowEdge> + Clone,
        job: &Job,
    ) -> Result<Self> {
        let (mut next, mut count) = (memory::zeroed::<u32>(vertex_count + 1, job)?, 0usize);
        for edge in edges.clone() {
            job.check_at(count)?;
            next[edge.from as usize + 1] += 1;
            next[edge.to as usize + 1] += 1;
            count += 1;
        }
        check_counts(0.0, count as f64)?;
        (0..vertex_count).for_each(|vertex| next[vertex + 1] += next[vertex]);
        let (starts, mut forward) =
            (memory::copied(&next, job)?, memory::with_capacity(count, job)?);
        let mut arcs = memory::filled(Arc::default(), 2 * count, job)?;
        for FlowEdge { from, to, capacity } in edges {
            job.check_at(forward.len())?;
            let [there, back] = [from, to].map(|end| {
                next[end as usize] += 1;
                next[end as usize] - 1
            });
            arcs[there as usize] = Arc { head: to, reverse: back, residual: capacity[0] };
            arcs[back as usize] = Arc { head: from, reverse: there, residual: capacity[1] };
            forward.push(there);
        }
        Ok(Self { starts, arcs, forward })
    }

    /// The network of a graph, with no capacity above `ceiling`. Loops carry nothing.
    pub(super) fn of(
        graph: &Graph,
        capacities: Option<&[f64]>,
        ceiling: f64,
        job: &Job,
    ) -> Result<Self> {
        let edges = (0..).zip(graph.edges()).map(|(edge, (from, to))| {
            let limit = if from == to { 0.0 } else { capacity_of(capacities, edge).min(ceiling) };
            FlowEdge { from, to, capacity: [limit, if graph.is_directed() { 0.0 } else { limit }] }
        });
        Self::new(graph.vertex_count(), edges, job)
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub(super) fn range(&self, vertex: VertexId) -> Range<usize> {
        self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize
    }

    #[inline]
    pub(super) fn arcs_from(&self, vertex: VertexId) -> &[Arc] {
        &self.arcs[self.range(vertex)]
    }

    #[inline]
    pub(super) fn reverse(&self, arc: &Arc) -> &Arc {
        &self.arcs[arc.reverse as usize]
    }

    #[inline]
    pub(super) fn push(&mut self, arc: usize, amount: f64) {
        self.arcs[arc].residual -= amount;
        let reverse = self.arcs[arc].reverse as usize;
        self.arcs[reverse].residual += amount;
    }

    /// Whether each vertex is cut off from `target`.
    pub(super) fn cut_off_from(&self, target: VertexId, job: &Job) -> Result<Vec<bool>> {
        let mut is_cut_off = memory::filled(true, self.vertex_count(), job)?;
        let (mut pending, mut step) = (memory::with_capacity(self.vertex_count(), job)?, 0);
        pending.push(target);
        is_cut_off[target as usize] = false;
        while let Some(vertex) = pending.pop() {
            job.check_at(step)?;
            step += 1;
            for arc in self.arcs_from(vertex) {
                if is_cut_off[arc.head as usize] && self.reverse(arc).residual > 0.0 {
                    is_cut_off[arc.head as usize] = false;
                    pending.push(arc.head);
                }
            }
        }
        Ok(is_cut_off)
    }
}
