//! A layer for each vertex, counted from zero.

use crate::cycles::forward_order;
use crate::layout::WeightedGraph;
use crate::layout::components::map_components;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result};

/// Assigns each vertex to a layer: by longest paths, or without directions by depth from a centre.
pub fn assign(graph: &Graph, weights: Option<&[f64]>, job: &Job) -> Result<Vec<u32>> {
    let mut layers = memory::zeroed::<u32>(graph.vertex_count(), job)?;
    if !graph.is_directed() {
        let weighted = WeightedGraph::strengths(graph, None, job)?;
        let (members, visits) = map_components(&weighted, job, |component, _| {
            component.breadth_first(component.center(job)?, job)
        })?;
        for (ids, visits) in members.iter().zip(visits) {
            visits.iter().for_each(|visit| layers[ids[visit.vertex] as usize] = visit.depth as u32);
        }
        return Ok(layers);
    }
    let (order, view) =
        (forward_order(graph, weights, job)?, graph.adjacency_view(Mode::All, job)?);
    let mut position = memory::zeroed::<usize>(order.len(), job)?;
    order.iter().enumerate().for_each(|(at, &vertex)| position[vertex as usize] = at);
    let (view, position) = (&view, &position);
    let beside = |vertex: u32, side: std::cmp::Ordering| {
        let is_on_side =
            move |&other: &usize| position[other].cmp(&position[vertex as usize]) == side;
        view.neighbors(vertex).map(|other| other as usize).filter(is_on_side)
    };
    let above = |vertex| beside(vertex, std::cmp::Ordering::Less);
    let below = |vertex| beside(vertex, std::cmp::Ordering::Greater);
    for (step, &vertex) in order.iter().enumerate() {
        job.check_at(step)?;
        layers[vertex as usize] = above(vertex).map(|other| layers[other] + 1).max().unwrap_or(0);
    }
    // Every vertex is as high as it can be. One with more edges below shortens them by sinking.
    for (step, &vertex) in order.iter().rev().enumerate() {
        job.check_at(step)?;
        if below(vertex).count() > above(vertex).count() {
            layers[vertex as usize] =
                below(vertex).map(|other| layers[other] - 1).min().unwrap_or(0);
        }
    }
    Ok(layers)
}
