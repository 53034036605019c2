//! Graphs whose edges are worked out from those of others.

use super::Combined;
use crate::paths::{Ball, check_ball_sizes};
use crate::runtime::parallel::BLOCK;
use crate::runtime::prelude::*;
use crate::{EdgeList, Graph, Job, Mode, Result};

/// The graph that has exactly the edges that this one lacks, in O(n² + m).
pub fn complement(graph: &Graph, loops: bool, job: &Job) -> Result<EdgeList> {
    let (n, directed) = (graph.vertex_count() as f64, graph.is_directed());
    let pairs = if directed { n * n } else { n * (n + 1.0) / 2.0 };
    let mut list = EdgeList::sized(n, pairs, directed, job)?;
    let index = graph.adjacency(Mode::Out, job)?;
    let mut joined = memory::zeroed::<bool>(graph.vertex_count(), job)?;
    for from in graph.vertices() {
        job.check()?;
        index.neighbors(from).iter().for_each(|&to| joined[to as usize] = true);
        joined[from as usize] |= !loops;
        let candidates = (if directed { 0 } else { from }..n as u32).rev();
        list.extend(candidates.filter(|&to| !joined[to as usize]).map(|to| (from, to)));
        joined.fill(false);
    }
    Ok(list)
}

/// An edge for each walk along one edge of `first` and then one of `second`, in time linear in
/// the graphs and the result.
pub fn compose(first: &Graph, second: &Graph, job: &Job) -> Result<Combined> {
    let (outward, onward) = (first.adjacency(Mode::Out, job)?, second.adjacency(Mode::Out, job)?);
    let first_steps = || {
        let arcs =
            first.vertices().flat_map(|from| outward.arcs(from).rev().map(move |arc| (from, arc)));
        arcs.filter(|&(_, (middle, _))| (middle as usize) < second.vertex_count())
    };
    let walks = first_steps().map(|(_, (middle, _))| onward.degree(middle) as f64).sum();
    let n = first.vertex_count().max(second.vertex_count());
    let edges = EdgeList::sized(n as f64, walks, first.is_directed(), job)?;
    let origins = || memory::with_capacity(walks as usize, job);
    let mut result = Combined { edges, origins: vec![origins()?, origins()?] };
    for (from, (middle, first_edge)) in first_steps() {
        for (to, second_edge) in onward.arcs(middle).rev() {
            job.check_at(result.edges.edge_count())?;
            result.edges.push(from, to);
            result.origins[0].push(first_edge);
            result.origins[1].push(second_edge);
        }
    }
    Ok(result)
}

/// A vertex for each edge, joined once for each endpoint at which one edge leads into another.
/// It takes time linear in the graph and the result.
pub fn line_graph(graph: &Graph, job: &Job) -> Result<EdgeList> {
    let index = graph.adjacency(Mode::In, job)?;
    let size = match graph.is_directed() {
        true => graph.tails().iter().map(|&tail| index.degree(tail) as f64).sum(),
        false => {
            graph.vertices().map(|v| index.degree(v) as f64).map(|d| d * (d - 1.0) / 2.0).sum()
        }
    };
    let mut list = EdgeList::sized(graph.edge_count() as f64, size, graph.is_directed(), job)?;
    let mut next_check = 0;
    for (edge, (from, to)) in (0..).zip(graph.edges()) {
        // A hub adds many edges in one step.
        if edge as usize + list.edge_count() >= next_check {
            job.check()?;
            next_check = edge as usize + list.edge_count() + BLOCK;
        }
        if graph.is_directed() {
            list.extend(index.edges(from).iter().map(|&before| (before, edge)));
            continue;
        }
        let touching = index.edges(to).iter().chain(index.edges(from));
        list.extend(touching.filter(|&&other| other < edge).map(|&other| (other, edge)));
        if from == to {
            list.push(edge, edge);
        }
    }
    Ok(list)
}

/// The graph with an edge added between all vertices that are 2 to `order` steps apart. It
/// takes a breadth-first search of that depth from each vertex.
pub fn connect(graph: &Graph, order: usize, mode: Mode, job: &Job) -> Result<EdgeList> {
    let adjacency = graph.adjacency_view(mode, job)?;
    // An edge takes 8 bytes here and as many in the host, and may be found from both of its ends.
    check_ball_sizes(adjacency, &graph.vertices().collect_vec(job)?, 2..=order, 8.0, job)?;
    let mut list = EdgeList::of(graph, job)?;
    let mut ball = Ball::new(graph.vertex_count(), job)?;
    job.begin(graph.vertex_count());
    for center in graph.vertices() {
        job.advance(1)?;
        ball.grow(adjacency, center, order, job)?;
        for &other in ball.from_distance(2) {
            match mode {
                Mode::In if graph.is_directed() => list.try_push(other, center, job)?,
                _ if graph.is_one_way(mode) || center < other => {
                    list.try_push(center, other, job)?
                }
                _ => {}
            }
        }
    }
    Ok(list)
}
