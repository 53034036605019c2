//! Layered drawing (Sugiyama, Tagawa and Toda 1981): put the vertices on layers, break long edges
//! with dummy vertices, order each layer to avoid crossings, and then straighten the edges.

mod layers;
mod order;
mod place;

use super::components::map_components;
use super::{Layout, Point, WeightedGraph};
use crate::runtime::prelude::*;
use crate::{EdgeId, EdgeList, Graph, Job, Result, VertexId};

/// The settings of the Sugiyama layout.
#[derive(Debug, Clone, Copy)]
pub struct Sugiyama {
    /// The least distance within a layer.
    pub gap: f64,
    pub sweeps: usize,
}

/// A layered drawing, with the dummy vertices that long edges pass through.
#[derive(Debug)]
pub struct Layered {
    /// The position within the layer, and the layer: of the vertices, and then of the dummies.
    pub points: Layout<2>,
    /// Each edge in turn, as a path through its dummies.
    pub edges: EdgeList,
    pub origins: Vec<EdgeId>,
}

/// Lays a graph out in layers.
///
/// Without `layers`, edges run down, and `weights` tell which to spare in breaking cycles. There
/// may be O(nm) dummies. A sweep sorts each layer, counts crossings in O(m log n) time with the
/// dummies' edges included, and swaps adjacent vertices at the cost of their degrees.
///
/// # Errors
/// If the dummies are more than a graph can have, or the weights do not suit [`forward_order`].
///
/// [`forward_order`]: crate::cycles::forward_order
pub fn sugiyama(
    graph: &Graph,
    layers: Option<&[f64]>,
    weights: Option<&[f64]>,
    settings: Sugiyama,
    job: &Job,
) -> Result<Layered> {
    let layers = match layers {
        Some(layers) => memory::copied(layers, job)?,
        None => layers::assign(graph, weights, job)?.into_iter().map(f64::from).collect_vec(job)?,
    };
    let mut heights = memory::copied(&layers, job)?;
    heights.try_sort_by(job, f64::total_cmp)?;
    heights.dedup();
    let rank_of = |layer: &f64| Result::Ok(heights.partition_point(|height| height < layer));
    let mut ranks = layers.iter().map(rank_of).try_collect_vec(job)?;
    let (edges, origins) = break_long_edges(graph, &mut ranks, job)?;

    let between_layers = edges.edges().filter(|&(a, b)| ranks[a as usize] != ranks[b as usize]);
    let weighted =
        WeightedGraph::new(ranks.len(), between_layers.map(|(a, b)| (a, b, 1.0)), job, |a, b| {
            a + b
        })?;
    let (members, positions_by_component) = map_components(&weighted, job, |component, ids| {
        let top = ids.iter().map(|&id| ranks[id as usize]).min().unwrap_or(0);
        let own: Vec<_> = ids.iter().map(|&id| ranks[id as usize] - top).collect_vec(job)?;
        let rows = order::order_layers(component, &own, settings.sweeps, job)?;
        let is_dummy = |vertex: usize| ids[vertex] as usize >= graph.vertex_count();
        place::place(component, &rows, job, is_dummy)
    })?;

    // Each component goes as far left as those before it allow.
    let mut points = memory::filled(Point::ZERO, ranks.len(), job)?;
    let mut free = memory::zeroed::<f64>(heights.len(), job)?;
    let mut meter = WorkMeter::default();
    for (ids, positions) in members.iter().zip(positions_by_component) {
        let placed = || ids.iter().map(|&id| id as usize).zip(&positions);
        let shift = placed().map(|(id, x)| free[ranks[id]] - x).fold(f64::NEG_INFINITY, f64::max);
        for (id, x) in placed() {
            meter.add(1, job)?;
            points[id] = Point([(x + shift) * settings.gap, heights[ranks[id]]]);
            free[ranks[id]] = free[ranks[id]].max(x + shift + 1.0);
        }
    }
    Ok(Layered { points, edges, origins })
}

/// Adds a dummy to `ranks` wherever an edge passes a layer.
fn break_long_edges(
    graph: &Graph,
    ranks: &mut Vec<usize>,
    job: &Job,
) -> Result<(EdgeList, Vec<EdgeId>)> {
    let passed = |(a, b): (VertexId, VertexId)| {
        ranks[a as usize].abs_diff(ranks[b as usize]).saturating_sub(1)
    };
    let dummies: f64 = graph.edges().map(|edge| passed(edge) as f64).sum();
    memory::check_bytes(400.0 * dummies)?;
    let (vertices, pieces) = (ranks.len() as f64 + dummies, graph.edge_count() as f64 + dummies);
    let mut edges = EdgeList::sized(vertices, pieces, graph.is_directed(), job)?;
    let mut origins = memory::with_capacity(pieces as usize, job)?;
    memory::reserve(ranks, dummies as usize, job)?;
    let mut meter = WorkMeter::default();
    for (edge, (mut from, to)) in (0..).zip(graph.edges()) {
        let goal = ranks[to as usize];
        while ranks[from as usize].abs_diff(goal) > 1 {
            let (rank, dummy) = (ranks[from as usize], ranks.len() as VertexId);
            ranks.push(if rank < goal { rank + 1 } else { rank - 1 });
            edges.push(std::mem::replace(&mut from, dummy), dummy);
        }
        edges.push(from, to);
        meter.add(edges.edge_count() - origins.len(), job)?;
        origins.resize(edges.edge_count(), edge);
    }
    Ok((edges, origins))
}
