//! Walktrap (Pons and Latapy 2005): Ward's method on where short random walks end, merging only
//! neighbours.
//!
//! After a merge, the cost of each next one follows from Lance and Williams's formula. For a
//! neighbour of just one side a term is unknown, and the cost of the merge itself stands in for
//! it; such an estimate is made exact when it comes to be the least.

mod profile;

use super::dendrogram::{Hierarchy, Merge};
use super::potts::Quality;
use crate::collections::ranked::Ranked;
use crate::graph::in_own_unit;
use crate::runtime::prelude::*;
use crate::runtime::workspace::for_each_with_workspace;
use crate::{Graph, Job, NONE, Result};
use profile::{Precision, Profile, Walker};
use rayon::prelude::*;
use std::collections::BinaryHeap;

/// Profiles that are made first, to tell whether all will fit in memory.
const SAMPLE_SIZE: usize = 32;

/// On a small graph all walks can end nearly alike, and only double precision tells them apart.
/// Above this many vertices single precision halves the method's main cost, memory.
const DOUBLE_PRECISION_UP_TO: usize = 500;

/// Two neighbouring communities, the newer first.
#[derive(Debug, Clone, Copy)]
struct Pair {
    ends: Merge,
    cost: f64,
    is_exact: bool,
}

struct Community<T> {
    size: f64,
    profile: Profile<T>,
    pairs: Vec<u32>,
    /// Its pairs with older communities, cheapest first. Some may since have been taken over.
    queue: BinaryHeap<Ranked<u32>>,
}

struct Clustering<T> {
    /// `None` once merged.
    communities: Vec<Option<Community<T>>>,
    pairs: Vec<Pair>,
    /// Each community by the head of its queue.
    heads: BinaryHeap<Ranked<u32>>,
    /// During a merge, the pair that leads to each neighbour.
    pair_to: Vec<u32>,
    vertex_count: usize,
}

/// Builds a dendrogram from random walks of so many steps. Directions are ignored.
///
/// The walks take O(n(n + m)) time for each step and O(n²) memory at worst, and less while they
/// stay local. A distance between two communities takes O(n) time at worst.
pub fn walktrap(
    graph: &Graph,
    weights: Option<&[f64]>,
    steps: usize,
    job: &Job,
) -> Result<Hierarchy> {
    let scaled = in_own_unit(weights, job)?.0;
    let weights = scaled.as_deref();
    let walker = Walker::new(graph, weights, steps, job)?;
    let merges = match graph.vertex_count() <= DOUBLE_PRECISION_UP_TO {
        true => merges_in::<f64>(&walker, job)?,
        false => merges_in::<f32>(&walker, job)?,
    };
    Hierarchy::new(graph, &walker.network, Quality::modularity(weights, 1.0, false), merges, job)
}

fn merges_in<T: Precision>(walker: &Walker, job: &Job) -> Result<Vec<Merge>> {
    let (mut clustering, mut merges) = (Clustering::<T>::new(walker, job)?, Vec::new());
    job.begin(clustering.vertex_count);
    while let Some(pair) = clustering.cheapest(job)? {
        merges.try_push([pair.ends[1], pair.ends[0]], job)?;
        clustering.merge(pair, job)?;
        job.advance(1)?;
    }
    Ok(merges)
}

fn profiles<T: Precision>(walker: &Walker, job: &Job) -> Result<Vec<Profile<T>>> {
    let (vertices, mut scratch) = (walker.network.vertices(), walker.scratch(job)?);
    let (stride, mut bytes) = (vertices.len().div_ceil(SAMPLE_SIZE).max(1), 0.0);
    for vertex in vertices.clone().step_by(stride) {
        bytes += (walker.profile::<T>(vertex, &mut scratch, job)?.bytes() * stride) as f64;
    }
    memory::check_bytes(1.2 * bytes)?;
    job.begin(vertices.len());
    let mut profiles = memory::filled(Profile::Sparse(Vec::new()), vertices.len(), job)?;
    let tasks = vertices.into_par_iter().zip(&mut profiles);
    for_each_with_workspace(
        tasks,
        || walker.scratch(job),
        |scratch, (vertex, profile)| {
            *profile = walker.profile(vertex, scratch, job)?;
            job.advance(1)
        },
    )?;
    Ok(profiles)
}

impl<T: Precision> Clustering<T> {
    fn new(walker: &Walker, job: &Job) -> Result<Self> {
        let (network, profiles) = (&walker.network, profiles::<T>(walker, job)?);
        let older =
            |v: u32| network.neighbors(v).iter().filter(move |&&u| u < v).map(move |&u| [v, u]);
        let mut ends: Vec<Merge> = memory::with_capacity(network.arc_count() / 2, job)?;
        ends.extend(network.vertices().flat_map(older));
        ends.try_sort(job)?;
        ends.dedup();
        let unmeasured = |ends| Pair { ends, cost: 0.0, is_exact: true };
        let mut pairs = ends.into_iter().map(unmeasured).collect_vec(job)?;
        pairs.par_iter_mut().try_for_each(|pair| {
            let [a, b] = pair.ends.map(|end| &profiles[end as usize]);
            pair.cost = a.squared_distance(b, job)? / 2.0;
            job.check()
        })?;
        let empty_list = |vertex| memory::with_capacity(network.degree(vertex), job);
        let mut lists = network.vertices().map(empty_list).try_collect_vec(job)?;
        for (id, pair) in (0..).zip(&pairs) {
            job.check_at(id as usize)?;
            pair.ends.iter().for_each(|&end| lists[end as usize].push(id));
        }
        let vertex_count = profiles.len();
        let mut clustering = Self {
            communities: memory::with_capacity(2 * vertex_count, job)?,
            pairs,
            heads: BinaryHeap::new(),
            pair_to: memory::filled(NONE, 2 * vertex_count, job)?,
            vertex_count,
        };
        for (profile, list) in profiles.into_iter().zip(lists) {
            clustering.add(1.0, profile, list, job)?;
        }
        Ok(clustering)
    }

    fn add(&mut self, size: f64, profile: Profile<T>, pairs: Vec<u32>, job: &Job) -> Result<()> {
        let new = self.communities.len() as u32;
        let own = pairs.iter().filter(|&&id| self.pairs[id as usize].ends[0] == new);
        let mut entries = memory::with_capacity(pairs.len(), job)?;
        entries.extend(own.map(|&id| Ranked(-self.pairs[id as usize].cost, id)));
        let queue = BinaryHeap::from(entries);
        if let Some(head) = queue.peek() {
            self.heads.try_push(Ranked(head.0, new), job)?;
        }
        self.communities.try_push(Some(Community { size, profile, pairs, queue }), job)
    }

    fn get(&self, node: u32) -> &Community<T> {
        self.communities[node as usize]
            .as_ref()
            .expect("pairs join communities that are not merged")
    }

    /// Takes the pair whose merge costs least, and makes estimates exact on the way.
    fn cheapest(&mut self, job: &Job) -> Result<Option<Pair>> {
        let mut step = 0;
        while let Some(Ranked(_, node)) = self.heads.pop() {
            step += 1;
            job.check_at(step)?;
            let Some(community) = &mut self.communities[node as usize] else { continue };
            let mut queue = std::mem::take(&mut community.queue);
            let Ranked(_, id) = queue.pop().expect("its head was listed");
            let pair = self.pairs[id as usize];
            if pair.ends[0] == node && pair.is_exact {
                return Ok(Some(pair));
            }
            if pair.ends[0] == node {
                job.check()?;
                let [a, b] = pair.ends.map(|end| self.get(end));
                let cost =
                    a.profile.squared_distance(&b.profile, job)? / (1.0 / a.size + 1.0 / b.size);
                self.pairs[id as usize] = Pair { cost, is_exact: true, ..pair };
                queue.push(Ranked(-cost, id));
            }
            self.heads.extend(queue.peek().map(|head| Ranked(head.0, node)));
            self.communities[node as usize].as_mut().expect("it was just read").queue = queue;
        }
        Ok(None)
    }

    fn merge(&mut self, merged: Pair, job: &Job) -> Result<()> {
        let new = self.communities.len() as u32;
        let sides = merged
            .ends
            .map(|end| self.communities[end as usize].take().expect("it is not merged yet"));
        let size = sides[0].size + sides[1].size;
        let mut kept = memory::with_capacity(sides[0].pairs.len() + sides[1].pairs.len(), job)?;
        for (side, own) in sides.iter().zip(merged.ends) {
            for &id in &side.pairs {
                let pair = self.pairs[id as usize];
                let other = pair.ends[0] ^ pair.ends[1] ^ own;
                if pair.ends[0] == NONE || merged.ends.contains(&other) {
                    continue;
                }
                let other_size = self.get(other).size;
                let part =
                    (side.size + other_size) / (size + other_size) * (pair.cost - merged.cost);
                match self.pair_to[other as usize] {
                    NONE => {
                        self.pairs[id as usize] =
                            Pair { ends: [new, other], cost: merged.cost + part, ..pair };
                        self.pair_to[other as usize] = id;
                        kept.push(id);
                    }
                    first => {
                        self.pairs[id as usize].ends[0] = NONE;
                        let first = &mut self.pairs[first as usize];
                        (first.cost, first.is_exact) =
                            (first.cost + part, first.is_exact && pair.is_exact);
                        self.pair_to[other as usize] = NONE;
                    }
                }
            }
        }
        // Neighbours that are still marked were met from one side only.
        for &id in &kept {
            let pair = &mut self.pairs[id as usize];
            pair.is_exact &=
                std::mem::replace(&mut self.pair_to[pair.ends[1] as usize], NONE) == NONE;
        }
        let [a, b] = sides;
        let profile = a.profile.blend(b.profile, a.size / size, self.vertex_count, job)?;
        self.add(size, profile, kept, job)
    }
}
