//! The maximum flow between two vertices, and the cut that proves it.

use super::push_relabel::Preflow;
use super::{Cut, Effort, Network, acyclic};
use crate::collections::ranked::Ranked;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result, VertexId, ensure};
use std::collections::BinaryHeap;

/// The largest ratio of capacities that is used as it is. Beyond it the large ones are capped, so
/// that they do not round the small ones away.
const SAFE_SPREAD: f64 = 1e4;

/// A maximum flow, and a minimum cut of the same value.
#[derive(Debug, Clone)]
pub struct Flow {
    /// By edge; negative where an undirected edge carries it from its head to its tail.
    pub amounts: Vec<f64>,
    pub cut: Cut,
    pub effort: Effort,
}

/// A network with a maximum preflow, which already shows a minimum cut.
pub(super) struct Saturated {
    network: Network,
    pub cut: Cut,
    pub ceiling: f64,
    preflow: Preflow,
    ends: [VertexId; 2],
}

/// Finds a maximum flow without cycles from a source to a target, in O(n²√m + nm) time. Of all
/// minimum cuts, its own is the nearest to the target.
///
/// # Errors
/// If a path between the two has infinite capacity throughout.
///
/// # Panics
/// If an end is not a vertex, or an edge has no capacity.
pub fn maximum_flow(
    graph: &Graph,
    capacities: Option<&[f64]>,
    ends: [VertexId; 2],
    job: &Job,
) -> Result<Flow> {
    let mut saturated = Saturated::new(graph, capacities, ends, job)?;
    let amounts = saturated.amounts(graph, job)?;
    Ok(Flow { amounts, cut: saturated.cut, effort: saturated.preflow.effort })
}

/// Finds a minimum cut between a source and a target, in O(n²√m) time.
///
/// # Errors
/// If a path between the two has infinite capacity throughout.
///
/// # Panics
/// If an end is not a vertex, or an edge has no capacity.
pub fn minimum_cut_between(
    graph: &Graph,
    capacities: Option<&[f64]>,
    ends: [VertexId; 2],
    job: &Job,
) -> Result<Cut> {
    Ok(Saturated::new(graph, capacities, ends, job)?.cut)
}

impl Saturated {
    pub fn new(
        graph: &Graph,
        capacities: Option<&[f64]>,
        ends: [VertexId; 2],
        job: &Job,
    ) -> Result<Self> {
        let ceiling = capacities.map_or(Ok(1.0), |given| ceiling(graph, given, ends, job))?;
        let mut network = Network::of(graph, capacities, ceiling, job)?;
        let preflow = network.saturate(ends[0], ends[1], job)?;
        let cut = Cut::around(graph, capacities, network.cut_off_from(ends[1], job)?, job)?;
        Ok(Self { network, cut, ceiling, preflow, ends })
    }

    /// Turns the preflow into a flow, and gives what each edge carries.
    pub fn amounts(&mut self, graph: &Graph, job: &Job) -> Result<Vec<f64>> {
        let (network, excess) = (&self.network, &mut self.preflow.excess);
        let mut carried = memory::zeroed(network.arcs.len(), job)?;
        for (step, &place) in network.forward.iter().enumerate() {
            job.check_at(step)?;
            let arc = &network.arcs[place as usize];
            let back = network.reverse(arc).residual;
            let amount = if graph.is_directed() { back } else { (back - arc.residual) / 2.0 };
            if amount != 0.0 {
                carried[if amount > 0.0 { place } else { arc.reverse } as usize] = amount.abs();
            }
        }
        acyclic::preflow_to_flow(network, &mut carried, excess, self.ends, job)?;
        let net = |&arc: &u32| {
            carried[arc as usize] - carried[network.arcs[arc as usize].reverse as usize]
        };
        network.forward.iter().map(net).collect_vec(job)
    }
}

/// A capacity that no edge of a minimum cut has. The edges that are no wider than the widest
/// path form a cut, so anything above their sum will do.
fn ceiling(graph: &Graph, capacities: &[f64], ends: [VertexId; 2], job: &Job) -> Result<f64> {
    let positive = || capacities.iter().copied().filter(|&capacity| capacity > 0.0);
    let (least, most) = (positive().fold(f64::INFINITY, f64::min), positive().fold(0.0, f64::max));
    if most / least <= SAFE_SPREAD {
        return Ok(most);
    }
    let width = widest_path(graph, capacities, ends, job)?;
    let ceiling = 2.0 * positive().filter(|&capacity| capacity <= width).sum::<f64>();
    ensure!(ceiling.is_finite(), "The flow has no limit: a path has infinite capacity throughout.");
    Ok(if ceiling > 0.0 { ceiling } else { 1.0 })
}

/// The greatest bottleneck capacity of a path between the two.
fn widest_path(graph: &Graph, capacities: &[f64], ends: [VertexId; 2], job: &Job) -> Result<f64> {
    let (view, mut widths) =
        (graph.adjacency_view(Mode::Out, job)?, memory::zeroed(graph.vertex_count(), job)?);
    let mut queue = BinaryHeap::from([Ranked(f64::INFINITY, ends[0])]);
    let mut meter = WorkMeter::default();
    while let Some(Ranked(width, vertex)) = queue.pop().filter(|entry| entry.1 != ends[1]) {
        meter.add(view.degree(vertex), job)?;
        for (other, edge) in view.arcs(vertex).filter(|arc| arc.0 != ends[0]) {
            let onward = width.min(capacities[edge as usize]);
            if onward > widths[other as usize] {
                widths[other as usize] = onward;
                queue.try_push(Ranked(onward, other), job)?;
            }
        }
    }
    Ok(widths[ends[1] as usize])
}
