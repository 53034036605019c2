//! Greedy modularity (Clauset, Newman and Moore 2004): always merge the two neighbouring
//! communities that gain most.
//!
//! A merge can only lower the gain with a neighbour of just one side. So the heap may keep old
//! gains as upper bounds, and a merge costs only as much as its smaller side has neighbours.
//!
//! Each merge of a hub outdates all its gains. Its neighbours of equal weight and strength have
//! equal gains whatever the hub becomes, so of those only the first is kept in the heap.

use super::dendrogram::Hierarchy;
use super::network::Network;
use super::potts::Quality;
use crate::collections::ranked::Ranked;
use crate::graph::in_own_unit;
use crate::runtime::memory::Growable;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, NONE, Result, query};
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

const LEAST_HUB_DEGREE: usize = 256;

/// The weight from a community to each of its neighbours.
type Links = FxHashMap<u32, f64>;

/// A pair of communities, and the class of [`Ties`] that it stands for, or [`NONE`].
type Candidate = ([u32; 2], u32);

/// A hub, and the bits of a link's weight and of the neighbour's strength.
type TieKey = (u32, u64, u64);

/// The neighbours of hubs, in classes whose gains are equal.
#[derive(Default)]
struct Ties {
    classes: FxHashMap<TieKey, u32>,
    /// For each class: its key, and its pairs.
    members: Vec<(TieKey, BinaryHeap<Reverse<[u32; 2]>>)>,
}

impl Ties {
    /// Adds a pair to the class of `key`, and returns the class if the pair is now its first.
    fn add(&mut self, key: TieKey, pair: [u32; 2], job: &Job) -> Result<Option<u32>> {
        memory::reserve(&mut self.classes, 1, job)?;
        let class = *self.classes.entry(key).or_insert(self.members.len() as u32);
        if class as usize == self.members.len() {
            self.members.try_push((key, BinaryHeap::new()), job)?;
        }
        let is_first = self.first(class).is_none_or(|first| pair < first);
        self.members[class as usize].1.try_push(Reverse(pair), job)?;
        Ok(is_first.then_some(class))
    }

    fn first(&self, class: u32) -> Option<[u32; 2]> {
        self.members[class as usize].1.peek().map(|first| first.0)
    }
}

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
        let candidate: Candidate = ([a.min(b), a.max(b)], NONE);
        Ranked(weight * total - strengths[a as usize] * strengths[b as usize], candidate)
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
    let mut ties = Ties::default();
    while let Some(Ranked(bound, (pair @ [a, b], class))) = heap.pop() {
        step += 1;
        job.check_at(step)?;
        if class != NONE && ties.first(class) != Some(pair) {
            continue;
        }
        let (kept, gone) =
            if links[a as usize].len() >= links[b as usize].len() { (a, b) } else { (b, a) };
        let weight = links[a as usize].get(&b).copied();
        let gain = weight.map(|weight| entry(a, b, weight, &strengths).0);
        let key = weight.map(|weight| (kept, weight.to_bits(), strengths[gone as usize].to_bits()));
        let is_outdated = gain.is_some_and(|gain| gain < bound);
        if class != NONE {
            if let Some(gain) =
                gain.filter(|_| is_outdated && key == Some(ties.members[class as usize].0))
            {
                heap.push(Ranked(gain, (pair, class)));
                continue;
            }
            ties.members[class as usize].1.pop();
            heap.extend(ties.first(class).map(|next| Ranked(bound, (next, class))));
        }
        let Some((gain, key)) = gain.zip(key) else { continue };
        if is_outdated {
            let is_hub = links[kept as usize].len() >= LEAST_HUB_DEGREE;
            let class = if is_hub { ties.add(key, pair, job)? } else { Some(NONE) };
            class
                .into_iter()
                .try_for_each(|class| heap.try_push(Ranked(gain, (pair, class)), job))?;
            continue;
        }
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
