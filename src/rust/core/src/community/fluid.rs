//! Fluid communities (Parés and others 2017): so many fluids, each of total density one, spread
//! from random vertices and push each other back.

use crate::connectivity::weak_components;
use crate::rng::Rng;
use crate::{Graph, Job, Mode, NONE, Result, ensure};
use rand::seq::{IndexedRandom, SliceRandom};

/// Borders can move to and fro for ever, so only so many rounds follow the last vertex's wetting.
const MAX_ROUNDS: usize = 100;

/// Directions, loops and parallel edges are ignored. `count` is from one to the number of vertices.
pub fn fluid_communities(
    graph: &Graph,
    count: usize,
    rng: &mut Rng,
    job: &Job,
) -> Result<Vec<u32>> {
    let pieces = weak_components(graph)?.sizes.len();
    ensure!(pieces == 1, "Fluids need a connected graph, and this one has {pieces} components.");
    let (index, mut order) = (graph.adjacency(Mode::All)?, super::singletons(graph.vertex_count()));
    let (mut labels, mut sizes) = (vec![NONE; order.len()], vec![1u64; count]);
    order.shuffle(rng);
    (0..count).for_each(|label| labels[order[label] as usize] = label as u32);
    let (mut neighbor_counts, mut met, mut rounds) = (vec![0u64; count], Vec::new(), 0);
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
                let tied: Vec<usize> =
                    met.iter().copied().filter(|&label| denser(label, best).is_eq()).collect();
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
