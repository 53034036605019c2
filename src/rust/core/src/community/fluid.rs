//! Fluid communities (Parés and others 2017): so many fluids, each of total density one, spread
//! from random vertices and push each other back.

use crate::connectivity::weak_components;
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, NONE, Result, ensure};
use rand::seq::{IndexedRandom, SliceRandom};

/// Borders can move to and fro for ever, so only so many rounds count once all have a label.
const MAX_ROUNDS: usize = 100;

/// Finds `count` fluid communities, in O(n + m) time a round. Directions, loops and parallel edges
/// are ignored.
///
/// # Errors
/// If the graph is not connected.
///
/// # Panics
/// If `count` exceeds the number of vertices.
pub fn fluid_communities(
    graph: &Graph,
    count: usize,
    rng: &mut Rng,
    job: &Job,
) -> Result<Vec<u32>> {
    let pieces = weak_components(graph, job)?.sizes.len();
    ensure!(pieces == 1, "Fluids need a connected graph, and this one has {pieces} components.");
    let index = graph.adjacency(Mode::All, job)?;
    let mut order = super::singletons(graph.vertex_count(), job)?;
    let mut labels = memory::filled(NONE, order.len(), job)?;
    let mut sizes = memory::filled(1u64, count, job)?;
    order.shuffle(rng);
    (0..count).for_each(|label| labels[order[label] as usize] = label as u32);
    let (mut neighbor_counts, mut rounds) = (memory::zeroed::<u64>(count, job)?, 0);
    let mut met = memory::with_capacity(count, job)?;
    let mut tied = memory::with_capacity(count, job)?;
    while rounds < MAX_ROUNDS {
        let mut has_changed = false;
        order.shuffle(rng);
        for (step, &vertex) in order.iter().enumerate() {
            job.check_at(step + 4095)?;
            let around =
                index.distinct_neighbors(vertex).filter(|&other| other != vertex).chain([vertex]);
            for label in
                around.map(|other| labels[other as usize] as usize).filter(|&label| label < count)
            {
                met.extend((neighbor_counts[label] == 0).then_some(label));
                neighbor_counts[label] += 1;
            }
            let denser = |a: usize, b: usize| {
                (neighbor_counts[a] * sizes[b]).cmp(&(neighbor_counts[b] * sizes[a]))
            };
            let Some(best) = met.iter().copied().max_by(|&a, &b| denser(a, b)) else { continue };
            let own = labels[vertex as usize] as usize;
            if own >= count || denser(own, best).is_lt() {
                tied.clear();
                tied.extend(met.iter().copied().filter(|&label| denser(label, best).is_eq()));
                let new = *tied.choose(rng).expect("the best is tied with itself");
                sizes.get_mut(own).into_iter().for_each(|size| *size -= 1);
                (sizes[new], labels[vertex as usize], has_changed) =
                    (sizes[new] + 1, new as u32, true);
            }
            met.drain(..).for_each(|label| neighbor_counts[label] = 0);
        }
        if !has_changed {
            break;
        }
        rounds += usize::from(sizes.iter().sum::<u64>() == order.len() as u64);
    }
    Ok(labels)
}
