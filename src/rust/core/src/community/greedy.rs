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
use crate::runtime::memory;
use crate::{Graph, Job, Mode, Result, query};
use rustc_hash::FxHashMap;
use std::collections::BinaryHeap;

/// Directions are ignored.
pub fn fast_greedy(graph: &Graph, weights: Option<&[f64]>, job: &Job) -> Result<Hierarchy> {
    let scaled = in_own_unit(weights).0;
    let weights = scaled.as_deref();
    let network = Network::new(graph, Mode::All, weights, job)?;
    memory::check_bytes(60.0 * network.arc_count() as f64)?;
    let mut strengths = query::strengths(graph, Mode::All, weights, true)?;
    let total: f64 = strengths.iter().sum();
    let mut links = vec![FxHashMap::<u32, f64>::default(); graph.vertex_count()];
    // Left undivided, so that whole weights give exact ties.
    let entry = |a: u32, b: u32, weight: f64, strengths: &[f64]| {
        Ranked(weight * total - strengths[a as usize] * strengths[b as usize], [a.min(b), a.max(b)])
    };
    let mut heap = BinaryHeap::new();
    for (vertex, own) in (0..).zip(&mut links) {
        job.check_at(vertex as usize)?;
        network.each_arc(vertex, |other, weight| *own.entry(other).or_default() += weight);
        let later = own.iter().filter(|link| *link.0 > vertex);
        heap.extend(later.map(|(&other, &weight)| entry(vertex, other, weight, &strengths)));
    }
    let (mut nodes, mut merges, mut step) = (super::singletons(links.len()), Vec::new(), 0);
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
        merges.push([nodes[a as usize], nodes[b as usize]]);
        nodes[kept as usize] = (links.len() + merges.len() - 1) as u32;
        strengths[kept as usize] += strengths[gone as usize];
        for (other, weight) in std::mem::take(&mut links[gone as usize]) {
            links[other as usize].remove(&gone);
            if other != kept {
                let sum = *links[kept as usize]
                    .entry(other)
                    .and_modify(|sum| *sum += weight)
                    .or_insert(weight);
                links[other as usize].insert(kept, sum);
                heap.push(entry(kept, other, sum, &strengths));
            }
        }
        job.advance(1)?;
    }
    Hierarchy::new(graph, &network, Quality::modularity(weights, 1.0, false), merges, job)
}
