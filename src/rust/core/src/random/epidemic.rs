//! The SIR model of an epidemic, in continuous time.
//!
//! When a vertex is infected, its recovery and its infection of each neighbour are all drawn at
//! once, and then taken in order of time (Kiss, Miller and Simon 2017).

use crate::graph::AdjacencyView;
use crate::rng::{Rng, stream};
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result};
use rand::RngExt;
use rand_distr::Exp1;
use rayon::prelude::*;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The counts after each event, from the first infection to the last recovery.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Outbreak {
    pub times: Vec<f64>,
    pub infected: Vec<u32>,
    pub recovered: Vec<u32>,
}

/// Simulates `count` outbreaks, each from a random vertex and in O(n + m log m) time. `rates` are
/// those of infection along an edge and of recovery.
///
/// # Panics
/// If the graph has no vertex.
pub fn outbreaks(
    graph: &Graph,
    rates: [f64; 2],
    count: usize,
    rng: &mut Rng,
    job: &Job,
) -> Result<Vec<Outbreak>> {
    // Even the shortest outbreak takes this much as a list in the host.
    memory::check_bytes(600.0 * count as f64)?;
    let (view, seed) = (graph.adjacency_view(Mode::All, job)?, rng.random());
    job.begin(count);
    let mut outbreaks = memory::filled(Outbreak::default(), count, job)?;
    outbreaks.par_iter_mut().enumerate().try_for_each(|(number, outbreak)| {
        *outbreak = simulate(view, rates, &mut stream(seed, number), job)?;
        job.advance(1)
    })?;
    Ok(outbreaks)
}

fn simulate(
    view: AdjacencyView,
    [spread, recovery]: [f64; 2],
    rng: &mut Rng,
    job: &Job,
) -> Result<Outbreak> {
    let mut infected_at = memory::filled(f64::INFINITY, view.vertex_count(), job)?;
    let first = rng.random_range(0..infected_at.len() as u32);
    infected_at[first as usize] = 0.0;
    // Times are never negative, so their bits sort as they do. An event with no vertex is a
    // recovery.
    let mut events = BinaryHeap::from([Reverse((0u64, Some(first)))]);
    let (mut outbreak, mut infected, mut recovered) = (Outbreak::default(), 0, 0);
    for step in 0.. {
        let Some(Reverse((time, target))) = events.pop() else { break };
        job.check_at(step)?;
        let time = f64::from_bits(time);
        match target {
            Some(vertex) if infected_at[vertex as usize] != time => continue,
            Some(vertex) => {
                (infected, infected_at[vertex as usize]) = (infected + 1, -1.0);
                let end = time + rng.sample::<f64, _>(Exp1) / recovery;
                events.try_push(Reverse((end.to_bits(), None)), job)?;
                for other in view.neighbors(vertex) {
                    let contact = time + rng.sample::<f64, _>(Exp1) / spread;
                    if contact < end.min(infected_at[other as usize]) {
                        infected_at[other as usize] = contact;
                        events.try_push(Reverse((contact.to_bits(), Some(other))), job)?;
                    }
                }
            }
            None => (infected, recovered) = (infected - 1, recovered + 1),
        }
        outbreak.times.try_push(time, job)?;
        outbreak.infected.try_push(infected, job)?;
        outbreak.recovered.try_push(recovered, job)?;
    }
    Ok(outbreak)
}
