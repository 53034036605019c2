//! Turns a preflow into a flow without cycles: cycles are cancelled in a depth-first search, and
//! then each vertex, the last first, hands its excess back to those that sent it.

use super::Network;
use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};

#[derive(Clone, Copy, PartialEq)]
enum State {
    New,
    OnPath,
    Finished,
}

/// Cancels cycles and returns excess to the source. `carried` is the flow on each arc, which is
/// zero for at least one of an edge's two arcs.
pub(super) fn preflow_to_flow(
    network: &Network,
    carried: &mut [f64],
    excess: &mut [f64],
    [source, target]: [VertexId; 2],
    job: &Job,
) -> Result<()> {
    for (step, vertex) in cancel_cycles(network, carried, source, job)?.into_iter().enumerate() {
        job.check_at(step)?;
        if vertex == target {
            continue;
        }
        for arc in network.arcs_from(vertex) {
            if excess[vertex as usize] <= 0.0 {
                break;
            }
            let amount = carried[arc.reverse as usize].min(excess[vertex as usize]);
            carried[arc.reverse as usize] -= amount;
            excess[vertex as usize] -= amount;
            excess[arc.head as usize] += amount;
        }
    }
    Ok(())
}

/// Cancels the cycles of the flow, and returns the vertices, each after all that it sends to.
fn cancel_cycles(
    network: &Network,
    carried: &mut [f64],
    source: VertexId,
    job: &Job,
) -> Result<Vec<VertexId>> {
    let vertices = 0..network.vertex_count() as u32;
    let mut cursors = vertices.clone().map(|v| network.range(v).start).collect_vec(job)?;
    let mut states = memory::filled(State::New, cursors.len(), job)?;
    let mut order = memory::with_capacity(cursors.len(), job)?;
    let mut path = memory::with_capacity(cursors.len(), job)?;
    let mut meter = WorkMeter::default();
    for root in [source].into_iter().chain(vertices) {
        path.extend((states[root as usize] == State::New).then_some(root));
        while let Some(&vertex) = path.last() {
            meter.add(0, job)?;
            let (cursor, end) = (&mut cursors[vertex as usize], network.range(vertex).end);
            let state_at = |arc: usize| states[network.arcs[arc].head as usize];
            let open = (*cursor..end).find(|&a| carried[a] > 0.0 && state_at(a) != State::Finished);
            let Some(arc) = open else {
                states[vertex as usize] = State::Finished;
                order.extend(path.pop());
                continue;
            };
            let next = network.arcs[arc].head;
            (*cursor, states[vertex as usize]) = (arc, State::OnPath);
            if states[next as usize] == State::New {
                path.push(next);
                continue;
            }
            let start = path.iter().rposition(|&other| other == next).expect("it is on the path");
            meter.add(path.len() - start, job)?;
            let cycle = || path[start..].iter().map(|&member| cursors[member as usize]);
            let amount = cycle().map(|arc| carried[arc]).fold(f64::INFINITY, f64::min);
            cycle().for_each(|arc| carried[arc] -= amount);
            let kept = cycle().take_while(|&arc| carried[arc] > 0.0).count();
            path.drain(start + kept + 1..).for_each(|left| states[left as usize] = State::New);
        }
    }
    Ok(order)
}
