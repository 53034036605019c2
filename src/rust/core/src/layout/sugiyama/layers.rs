//! A layer for each vertex, counted from zero.

use crate::cycles::forward_order;
use crate::layout::WeightedGraph;
use crate::layout::components::map_components;
use crate::{Graph, Job, Mode, Result};

/// Assigns each vertex to a layer.
pub fn assign(graph: &Graph, weights: Option<&[f64]>, job: &Job) -> Result<Vec<u32>> {
    let (weighted, mut layers) =
        (WeightedGraph::strengths(graph, None)?, vec![0; graph.vertex_count()]);
    if !graph.is_directed() {
        let (members, visits) =
            map_components(&weighted, job, |part, _| Ok(part.levels_from(part.center())))?;
        for (ids, visits) in members.iter().zip(visits) {
            visits.iter().for_each(|visit| layers[ids[visit.vertex] as usize] = visit.depth as u32);
        }
        return Ok(layers);
    }
    let (order, sides) = (forward_order(graph, weights, job)?, graph.adjacency_view(Mode::All)?);
    let mut position = vec![0; order.len()];
    order.iter().enumerate().for_each(|(at, &vertex)| position[vertex as usize] = at);
    let (sides, position) = (&sides, &position);
    let beside = |vertex: u32, side: std::cmp::Ordering| {
        let is_on_side =
            move |&other: &usize| position[other].cmp(&position[vertex as usize]) == side;
        sides.neighbors(vertex).map(|other| other as usize).filter(is_on_side)
    };
    let above = |vertex| beside(vertex, std::cmp::Ordering::Less);
    let below = |vertex| beside(vertex, std::cmp::Ordering::Greater);
    for &vertex in &order {
        layers[vertex as usize] = above(vertex).map(|other| layers[other] + 1).max().unwrap_or(0);
    }
    // Every vertex is now as high as it can be. One with more edges below shortens them by sinking.
    for &vertex in order.iter().rev().filter(|&&v| below(v).count() > above(v).count()) {
        layers[vertex as usize] = below(vertex).map(|other| layers[other] - 1).min().unwrap_or(0);
    }
    Ok(layers)
}
