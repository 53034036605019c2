//! Greedy modularity (Clauset, Newman and Moore 2004): always merge the two neighbouring
//! communities that gain most.
//!
//! A merge can only lower the gain with a neighbour of just one side. So the heap may keep old
//! gains as upper bounds, and a merge costs only as much as its smaller side has neighbours.

use super::dendrogram::Hierarchy;
use super::network::Network;
use super::potts::Quality;
use crate::collections::ranked::Ranked;
use crate::graph::in_own_unit;
use crate::runtime::memory::Growable;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result, query};
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::collections::BinaryHeap;

/// The weight from a community to each of its neighbours.
type Links = FxHashMap<u32, f64>;

/// Builds a dendrogram by greedy merges, in O(n + m) memory. Directions are ignored.
///
/// A merge takes O(log m) time for each neighbour of its smaller side, and as much for each
/// outdated gain that reaches the top of the heap before it.
pub fn fast_greedy(graph: &Graph, weights: Option<&[f64]>, job: &Job) -> Result<Hierarchy> {
    let scaled = in_own_unit(weights, job)?.0;
    let weights = scaled.as_deref();
    let network = Network::new(graph, Mode::All, weights, job)?;
    let mut strengths = query::strengths(graph, Mode::All, weights, true, job)?;
    let total: f64 = strengths.iter().sum();
    let mut links = memory::filled(Links::default(), graph.vertex_count(), job)?;
    // Left undivided, so that whole weights give exact ties.
    let entry = |a: u32, b: u32, weight: f64, strengths: &[f64]| {
        Ranked(weight * total - strengths[a as usize] * strengths[b as usize], [a.min(b), a.max(b)])
    };
    let mut heap = BinaryHeap::from(memory::with_capacity(network.arc_count() / 2, job)?);
    for (vertex, own) in (0..).zip(&mut links) {
        // `memory::reserve` would give a vertex of low degree a table several times too large.
        let capacity = network.degree(vertex).min(graph.vertex_count());
        job.charge_estimate((capacity + 1) * Links::ITEM_BYTES)?;
        *own = Links::with_capacity_and_hasher(capacity, FxBuildHasher);
        network.each_arc(vertex, |other, weight| *own.entry(other).or_default() += weight);
        let later = own.iter().filter(|link| *link.0 > vertex);
        heap.extend(later.map(|(&other, &weight)| entry(vertex, other, weight, &strengths)));
    }
    let (mut nodes, mut merges, mut step) = (super::singletons(links.len(), job)?, Vec::new(), 0);
    job.begin(links.len());
    while let Some(Ranked(bound, [a, b])) = heap.pop() {
        step += 1;
        job.check_at(step)?;
        let Some(&weight) = links[a as usize].get(&b) else { continue };
        let current = entry(a, b, weight, &strengths);
        if current.0 < bound {
            heap.push(current);
            continue;
        }
        let (kept, gone) =
            if links[a as usize].len() >= links[b as usize].len() { (a, b) } else { (b, a) };
        merges.try_push([nodes[a as usize], nodes[b as usize]], job)?;
        nodes[kept as usize] = (links.len() + merges.len() - 1) as u32;
        strengths[kept as usize] += strengths[gone as usize];
        for (other, weight) in std::mem::take(&mut links[gone as usize]) {
            step += 1;
            job.check_at(step)?;
            links[other as usize].remove(&gone);
            if other != kept {
                memory::reserve(&mut links[kept as usize], 1, job)?;
                memory::reserve(&mut links[other as usize], 1, job)?;
                let sum = *links[kept as usize]
                    .entry(other)
                    .and_modify(|sum| *sum += weight)
                    .or_insert(weight);
                links[other as usize].insert(kept, sum);
                heap.try_push(entry(kept, other, sum, &strengths), job)?;
            }
        }
        job.advance(1)?;
    }
    Hierarchy::new(graph, &network, Quality::modularity(weights, 1.0, false), merges, job)
}
