//! Hierarchical random graphs (Clauset, Moore and Newman 2008): two vertices are joined with the
//! probability that belongs to their lowest common ancestor in a dendrogram.

mod chain;

use super::dendrogram::{Merge, tour};
use crate::random::{Amount, Pairs, add_pairs};
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{EdgeList, Graph, Job, Mode, NONE, Result, VertexId};
use chain::Chain;
use rand::RngExt;
use rustc_hash::FxHashMap;
use std::ops::Range;

/// The chain has converged once its mean log-likelihood over a window stops rising by one.
const MIN_WINDOW: usize = 1 << 16;
const WINDOW_PER_VERTEX: usize = 500;
const STEPS_PER_VERTEX_AND_SAMPLE: usize = 20;

/// A fitted dendrogram, with an entry for each inner node, the root first. Leaves are numbered
/// before inner nodes.
#[derive(Debug, Clone, PartialEq)]
pub struct Model {
    pub children: Vec<Merge>,
    pub probabilities: Vec<f64>,
    /// The edges between its two sides, and the leaves under it.
    pub edges: Vec<u32>,
    pub sizes: Vec<u32>,
}

/// The likeliest model seen in so many steps of the chain, or else until it has converged. A step
/// takes O(n + m) time at worst, and far less away from the root.
///
/// # Errors
/// If the graph has fewer than two vertices, or `start` is not a dendrogram over them.
pub fn fit(
    graph: &Graph,
    start: Option<&[Merge]>,
    steps: Option<usize>,
    rng: &mut Rng,
    job: &Job,
) -> Result<Model> {
    let mut chain = Chain::new(graph, start, rng, job)?;
    let window = steps.unwrap_or(MIN_WINDOW.max(WINDOW_PER_VERTEX * graph.vertex_count()));
    let mut best = (f64::NEG_INFINITY, memory::copied(&chain.children, job)?);
    let mut previous = f64::NEG_INFINITY;
    let mut keep_if_best = |chain: &Chain| {
        if chain.likelihood > best.0 + 1e-9 {
            best.0 = chain.likelihood;
            best.1.copy_from_slice(&chain.children);
        }
    };
    loop {
        let mut mean = 0.0;
        for _ in 0..window {
            chain.step(rng, &mut keep_if_best)?;
            mean += chain.likelihood / window as f64;
        }
        if steps.is_some() || mean < std::mem::replace(&mut previous, mean) + 1.0 {
            keep_if_best(&chain);
            return Chain::new(graph, Some(&best.1), rng, job)?.model();
        }
    }
}

/// The leaves from left to right, and where among them each node's own lie.
fn spans(children: &[Merge], job: &Job) -> Result<(Vec<VertexId>, Vec<Range<usize>>)> {
    let n = children.len() + 1;
    let (tour, mut leaves) = (tour(children, n, job)?, memory::with_capacity(n, job)?);
    let mut spans = memory::filled(0..0, 2 * n - 1, job)?;
    for node in tour.nodes {
        leaves.extend((node < n as u32).then_some(node));
        spans[node as usize] = leaves.len() - tour.sizes[node as usize] as usize..leaves.len();
    }
    Ok((leaves, spans))
}

/// Draws a graph from a dendrogram with a probability for each inner node, in O(n + m) time.
///
/// # Errors
/// If `children` is not a dendrogram.
pub fn sample(
    children: &[Merge],
    probabilities: &[f64],
    rng: &mut Rng,
    job: &Job,
) -> Result<EdgeList> {
    let (leaves, spans) = spans(children, job)?;
    let mut edges = EdgeList::new(leaves.len(), false);
    for (step, (pair, &probability)) in children.iter().zip(probabilities).enumerate() {
        job.check_at(step)?;
        let [left, right] = pair.map(|child| &spans[child as usize]);
        let (pairs, leaf) =
            (Pairs::across(left.len(), right.len()), |place| leaves[left.start + place]);
        add_pairs(&mut edges, pairs, Amount::Probability(probability), leaf, rng, job)?;
    }
    Ok(edges)
}

/// So many samples of the chain, which runs on from a model.
#[derive(Debug, Clone, Copy)]
pub struct Sampling<'a> {
    pub graph: &'a Graph,
    pub start: &'a [Merge],
    pub count: usize,
}

/// The groups that most samples have. They are numbered after the leaves, smallest first.
#[derive(Debug, Clone, PartialEq)]
pub struct Consensus {
    pub parents: Vec<u32>,
    /// The number of samples that have each group.
    pub counts: Vec<f64>,
}

impl Sampling<'_> {
    fn each(
        self,
        rng: &mut Rng,
        job: &Job,
        mut visit: impl FnMut(usize, Model) -> Result<()>,
    ) -> Result<()> {
        let mut chain = Chain::new(self.graph, Some(self.start), rng, job)?;
        job.begin(self.count);
        (0..self.count).try_for_each(|number| {
            chain.run(STEPS_PER_VERTEX_AND_SAMPLE * self.graph.vertex_count(), rng)?;
            visit(number, chain.model()?).and_then(|()| job.advance(1))
        })
    }

    /// The consensus dendrogram. Each sample takes 20n steps of the chain.
    ///
    /// # Errors
    /// As [`fit`].
    pub fn consensus(self, rng: &mut Rng, job: &Job) -> Result<Consensus> {
        let (n, majority) = (self.graph.vertex_count(), self.count / 2 + 1);
        // A group is known by the sum of random keys of its leaves.
        let keys: Vec<u128> = (0..n).map(|_| rng.random()).collect_vec(job)?;
        let (mut counts, mut groups) = (FxHashMap::<u128, usize>::default(), Vec::new());
        self.each(rng, job, |number, model| {
            let (leaves, spans) = spans(&model.children, job)?;
            let mut sums = memory::with_capacity(n + 1, job)?;
            sums.push(0u128);
            leaves.iter().for_each(|&leaf| {
                sums.push(sums[sums.len() - 1].wrapping_add(keys[leaf as usize]))
            });
            if counts.len() + n > counts.capacity() {
                counts.retain(|_, count| *count + self.count - number >= majority);
                let additional = counts.len() + n;
                memory::reserve(&mut counts, additional, job)?;
            }
            for (step, span) in spans[n..].iter().enumerate() {
                job.check_at(step)?;
                let key = sums[span.end].wrapping_sub(sums[span.start]);
                let count = counts.entry(key).or_default();
                *count += 1;
                if *count == majority {
                    let members = memory::copied(&leaves[span.clone()], job)?;
                    groups.try_push((key, members.iter().min().copied(), members), job)?;
                }
            }
            Ok(())
        })?;
        // Two groups of a majority are nested or disjoint, so no two tie.
        groups.try_sort_by_key(job, |(_, least, members)| (members.len(), *least))?;
        let mut parents = memory::filled(NONE, n + groups.len(), job)?;
        let (mut tops, mut meter) = (super::singletons(n, job)?, WorkMeter::default());
        for (node, (_, _, members)) in (n as u32..).zip(&groups) {
            meter.add(members.len(), job)?;
            for &leaf in members {
                parents[std::mem::replace(&mut tops[leaf as usize], node) as usize] = node;
            }
        }
        let counts = groups.iter().map(|(key, ..)| counts[key] as f64).collect_vec(job)?;
        Ok(Consensus { parents, counts })
    }

    /// The pairs that are not joined, by their falling mean probability over the samples.
    ///
    /// Each sample takes 20n steps of the chain and O(n²) time, and the sort O(n² log n).
    ///
    /// # Errors
    /// As [`fit`].
    pub fn missing_edges(self, rng: &mut Rng, job: &Job) -> Result<Vec<(f64, [VertexId; 2])>> {
        let n = self.graph.vertex_count();
        memory::check_bytes(28.0 * (n as f64).powi(2))?;
        let (mut sums, mut meter) = (memory::zeroed::<f64>(n * n, job)?, WorkMeter::default());
        self.each(rng, job, |_, model| {
            let (leaves, spans) = spans(&model.children, job)?;
            for (pair, &probability) in
                model.children.iter().zip(&model.probabilities).filter(|node| *node.1 > 0.0)
            {
                let [left, right] = pair.map(|child| &leaves[spans[child as usize].clone()]);
                for &a in left {
                    meter.add(right.len(), job)?;
                    right.iter().for_each(|&b| sums[a as usize * n + b as usize] += probability);
                }
            }
            Ok(())
        })?;
        let index = self.graph.adjacency(Mode::All, job)?;

        let mean = |a: usize, b: usize| {
            ((sums[a * n + b] + sums[b * n + a]) / self.count as f64, [a as u32, b as u32])
        };
        let mut found = memory::with_capacity(n * (n - 1) / 2, job)?;
        for a in 0..n {
            meter.add(n - a, job)?;
            let missing =
                (a + 1..n).filter(|&b| index.edges_between(a as u32, b as u32).is_empty());
            found.extend(missing.map(|b| mean(a, b)));
        }
        found.try_sort_by(job, |a, b| b.0.total_cmp(&a.0).then_with(|| a.1.cmp(&b.1)))?;
        Ok(found)
    }
}
