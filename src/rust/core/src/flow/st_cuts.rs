//! All cuts between two vertices (Provan and Shier 1996; Picard and Queyranne 1980).
//!
//! Both searches decide one vertex after another for the source's side or against it, and draw
//! the consequences at once, so that every branch ends in a cut of its own.

use super::maximum::Saturated;
use super::{ROUNDING, capacity_of, edges_leaving};
use crate::collections::Lists;
use crate::runtime::prelude::*;
use crate::{EdgeId, Graph, Job, Mode, Result, VertexId};

/// Cuts, each as its edges and as the vertices on the source's side.
#[derive(Debug, Default)]
pub struct Cuts {
    pub edges: Lists,
    pub source_sides: Lists,
}

/// Lists up to `limit` sets of edges that disconnect the target from the source, and of which no
/// subset does. Each takes O(n(n + m)) time at worst.
///
/// # Panics
/// If an end is not a vertex.
pub fn minimal_cuts(graph: &Graph, ends: [VertexId; 2], limit: usize, job: &Job) -> Result<Cuts> {
    let ([source, target], n) = (ends, graph.vertex_count());
    let (forward, backward) =
        (graph.adjacency_view(Mode::Out, job)?, graph.adjacency_view(Mode::In, job)?);
    // Whatever the source's side leads to is on it too, unless it has its own way to the target.
    let close = |sides: &mut Choices| -> Result<bool> {
        let mut free = Choices::new(n, job)?;
        let blocked = |vertex: VertexId| sides.is_inside(vertex);
        free.spread(target, false, job, |v| {
            backward.neighbors(v).filter(|&other| !blocked(other))
        })?;
        free.spread(source, true, job, |vertex| forward.neighbors(vertex))?;
        let is_inside = |&vertex: &VertexId| free.is_inside(vertex);
        Ok(free.decided.iter().copied().filter(is_inside).all(|vertex| sides.decide(vertex, true)))
    };
    let mut sides = Choices::new(n, job)?;
    sides.spread(source, true, job, |vertex| forward.neighbors(vertex))?;
    if !sides.is_inside(target) {
        return Ok(Cuts::default());
    }
    sides.undo(0);
    sides.decide(target, false);
    sides.decide(source, true);
    close(&mut sides)?;
    let next = |sides: &Choices| {
        let inside = sides.decided.iter().filter(|&&vertex| sides.is_inside(vertex));
        inside.flat_map(|&vertex| forward.neighbors(vertex)).find(|&other| sides.is_open(other))
    };
    let decide = |sides: &mut Choices, vertex, is_inside: bool| {
        Ok(sides.decide(vertex, is_inside) && (!is_inside || close(sides)?))
    };
    branch(graph, sides, next, decide, limit, job)
}

/// Lists up to `limit` cuts of the least value between a source and a target. Capacities are above
/// zero. After one maximum flow, each cut takes O(n(n + m)) time at worst.
///
/// # Errors
/// If a path between the two has infinite capacity throughout.
///
/// # Panics
/// If an end is not a vertex, or an edge has no capacity.
pub fn minimum_cuts(
    graph: &Graph,
    capacities: Option<&[f64]>,
    ends: [VertexId; 2],
    limit: usize,
    job: &Job,
) -> Result<Cuts> {
    let mut saturated = Saturated::new(graph, capacities, ends, job)?;
    if saturated.cut.value == 0.0 {
        return Ok(Cuts::default());
    }
    let (ceiling, rounding) = (saturated.ceiling, ROUNDING * saturated.cut.value);
    let (amounts, index) = (saturated.amounts(graph, job)?, graph.adjacency_view(Mode::All, job)?);
    let has_residual = |from: VertexId, edge: EdgeId| {
        let (amount, capacity) =
            (amounts[edge as usize], capacity_of(capacities, edge).min(ceiling));
        let back = if graph.is_directed() { 0.0 } else { capacity };
        (if graph.ends(edge).0 == from { capacity - amount } else { back + amount }) > rounding
    };
    // No arc with residual capacity leaves the source's side.
    let decide = |sides: &mut Choices, vertex, is_inside: bool| {
        sides.spread(vertex, is_inside, job, |vertex| {
            let follows = move |&(other, edge): &(VertexId, EdgeId)| {
                has_residual(if is_inside { vertex } else { other }, edge)
            };
            index.arcs(vertex).filter(follows).map(|arc| arc.0)
        })?;
        Ok(true)
    };
    let mut sides = Choices::new(graph.vertex_count(), job)?;
    decide(&mut sides, ends[1], false)?;
    decide(&mut sides, ends[0], true)?;
    // Where a vertex without flow lies makes no difference to the cut's edges.
    let is_used = |&v: &VertexId| index.arcs(v).any(|arc| amounts[arc.1 as usize].abs() > rounding);
    let used: Vec<VertexId> = graph.vertices().filter(is_used).collect_vec(job)?;
    let next = |sides: &Choices| used.iter().copied().find(|&vertex| sides.is_open(vertex));
    branch(graph, sides, next, decide, limit, job)
}

/// Tries each `next` vertex outside, which always works, and then inside.
fn branch(
    graph: &Graph,
    mut sides: Choices,
    next: impl Fn(&Choices) -> Option<VertexId>,
    decide: impl Fn(&mut Choices, VertexId, bool) -> Result<bool>,
    limit: usize,
    job: &Job,
) -> Result<Cuts> {
    let (mut cuts, mut forks) = (Cuts::default(), Vec::new());
    while cuts.edges.len() < limit {
        while let Some(vertex) = next(&sides) {
            job.check()?;
            forks.try_push((vertex, sides.decided.len()), job)?;
            decide(&mut sides, vertex, false)?;
        }
        let is_inside: Vec<bool> = graph.vertices().map(|v| sides.is_inside(v)).collect_vec(job)?;
        cuts.edges.push(&edges_leaving(graph, &is_inside, job)?, job)?;
        cuts.source_sides
            .push_from(graph.vertices().filter(|&vertex| sides.is_inside(vertex)), job)?;
        loop {
            job.check()?;
            let Some((vertex, decided)) = forks.pop() else { return Ok(cuts) };
            sides.undo(decided);
            if decide(&mut sides, vertex, true)? {
                break;
            }
        }
    }
    Ok(cuts)
}

/// Which vertices are on the source's side, as far as that is decided.
struct Choices {
    is_inside: Vec<Option<bool>>,
    decided: Vec<VertexId>,
}

impl Choices {
    fn new(vertex_count: usize, job: &Job) -> Result<Self> {
        Ok(Self {
            is_inside: memory::filled(None, vertex_count, job)?,
            decided: memory::with_capacity(vertex_count, job)?,
        })
    }

    fn is_inside(&self, vertex: VertexId) -> bool {
        self.is_inside[vertex as usize] == Some(true)
    }

    fn is_open(&self, vertex: VertexId) -> bool {
        self.is_inside[vertex as usize].is_none()
    }

    /// Puts an open vertex on a side, and tells whether the vertex is then on that side.
    fn decide(&mut self, vertex: VertexId, is_inside: bool) -> bool {
        if self.is_open(vertex) {
            self.decided.push(vertex);
        }
        *self.is_inside[vertex as usize].get_or_insert(is_inside) == is_inside
    }

    /// Decides all open vertices that `onward` leads to.
    fn spread<I: Iterator<Item = VertexId>>(
        &mut self,
        start: VertexId,
        is_inside: bool,
        job: &Job,
        onward: impl Fn(VertexId) -> I,
    ) -> Result<()> {
        let mut done = self.decided.len();
        self.decide(start, is_inside);
        while let Some(&vertex) = self.decided.get(done) {
            job.check_at(done)?;
            done += 1;
            for other in onward(vertex) {
                self.decide(other, is_inside);
            }
        }
        Ok(())
    }

    fn undo(&mut self, kept: usize) {
        self.decided.drain(kept..).for_each(|vertex| self.is_inside[vertex as usize] = None);
    }
}
