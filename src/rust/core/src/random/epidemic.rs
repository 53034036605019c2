//! The SIR model of an epidemic, in continuous time.
//!
//! When a vertex is infected, its recovery and its infection of each neighbour are all drawn at
//! once, and then taken in order of time (Kiss, Miller and Simon 2017).

use crate::graph::AdjacencyView;
use crate::rng::{Rng, stream};
use crate::runtime::memory;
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

/// `rates` are those of infection along an edge and of recovery. The graph has a vertex.
pub fn outbreaks(
    graph: &Graph,
    rates: [f64; 2],
    count: usize,
    rng: &mut Rng,
    job: &Job,
) -> Result<Vec<Outbreak>> {
    memory::check_bytes(600.0 * count as f64)?;
    let (adjacency, seed) = (graph.adjacency_view(Mode::All)?, rng.random());
    job.begin(count);
    let run = |number| {
        let outbreak = simulate(adjacency, rates, &mut stream(seed, number), job)?;
        // Stops while there is still room for a few more of this size.
        memory::check_bytes(40.0 * outbreak.times.len() as f64 * count.min(64) as f64)?;
        job.advance(1).map(|()| outbreak)
    };
    (0..count).into_par_iter().map(run).collect()
}

fn simulate(
    adjacency: AdjacencyView,
    [spread, recovery]: [f64; 2],
    rng: &mut Rng,
    job: &Job,
) -> Result<Outbreak> {
    let mut infected_at = vec![f64::INFINITY; adjacency.vertex_count()];
    let first = rng.random_range(0..infected_at.len() as u32);
    infected_at[first as usize] = 0.0;
    // Times are never negative, so their bits sort as they do. An event with no vertex is a
    // recovery.
    let mut events = BinaryHeap::from([Reverse((0u64, Some(first)))]);
    let (mut outbreak, mut infected, mut recovered) = (Outbreak::default(), 0, 0);
    while let Some(Reverse((time, victim))) = events.pop() {
        let time = f64::from_bits(time);
        match victim {
            Some(vertex) if infected_at[vertex as usize] != time => continue,
            Some(vertex) => {
                (infected, infected_at[vertex as usize]) = (infected + 1, -1.0);
                let end = time + rng.sample::<f64, _>(Exp1) / recovery;
                events.push(Reverse((end.to_bits(), None)));
                for other in adjacency.neighbors(vertex) {
                    let contact = time + rng.sample::<f64, _>(Exp1) / spread;
                    if contact < end.min(infected_at[other as usize]) {
                        infected_at[other as usize] = contact;
                        events.push(Reverse((contact.to_bits(), Some(other))));
                    }
                }
            }
            None => (infected, recovered) = (infected - 1, recovered + 1),
        }
        job.check_at(outbreak.times.len())?;
        outbreak.times.push(time);
        outbreak.infected.push(infected);
        outbreak.recovered.push(recovered);
    }
    Ok(outbreak)
}
