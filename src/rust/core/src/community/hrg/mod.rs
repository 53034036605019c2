//! Hierarchical random graphs (Clauset, Moore and Newman 2008): two vertices are joined with the
//! probability that belongs to their lowest common ancestor in a dendrogram.

mod chain;

use super::dendrogram::{Merge, tour};
use crate::random::{Amount, Pairs, add_pairs};
use crate::rng::Rng;
use crate::runtime::memory;
use crate::{EdgeList, Graph, Job, Mode, NONE, Result, VertexId};
use chain::Chain;
use rand::RngExt;
use rustc_hash::FxHashMap;
use std::ops::Range;

/// The chain has settled once its mean log-likelihood over a window stops rising by one.
const MIN_WINDOW: usize = 1 << 16;
const WINDOW_PER_VERTEX: usize = 500;
const STEPS_PER_VERTEX_AND_SAMPLE: usize = 20;

/// One entry for each inner node, the root first. Leaves are numbered before inner nodes.
#[derive(Debug, Clone, PartialEq)]
pub struct Model {
    pub children: Vec<Merge>,
    pub probabilities: Vec<f64>,
    /// The edges between its two sides, and the leaves under it.
    pub edges: Vec<u32>,
    pub sizes: Vec<u32>,
}

/// The likeliest model seen in so many steps, or else until the chain has settled.
pub fn fit(
    graph: &Graph,
    start: Option<&[Merge]>,
    steps: Option<usize>,
    rng: &mut Rng,
    job: &Job,
) -> Result<Model> {
    let mut chain = Chain::new(graph, start, rng, job)?;
    let window = steps.unwrap_or(MIN_WINDOW.max(WINDOW_PER_VERTEX * graph.vertex_count()));
    let (mut best, mut previous) = ((f64::NEG_INFINITY, Vec::new()), f64::NEG_INFINITY);
    let mut keep_if_best = |chain: &Chain| {
        if chain.likelihood > best.0 + 1e-9 {
            best.0 = chain.likelihood;
            best.1.clone_from(&chain.children);
        }
    };
    loop {
        let mut mean = 0.0;
        for step in 0..window {
            job.check_at(step)?;
            chain.step(rng, &mut keep_if_best);
            mean += chain.likelihood / window as f64;
        }
        if steps.is_some() || mean < std::mem::replace(&mut previous, mean) + 1.0 {
            keep_if_best(&chain);
            return Ok(Chain::new(graph, Some(&best.1), rng, job)?.model());
        }
    }
}

/// The leaves from left to right, and where among them each node's own lie.
fn spans(children: &[Merge]) -> Result<(Vec<VertexId>, Vec<Range<usize>>)> {
    let n = children.len() + 1;
    let (tour, mut leaves, mut spans) = (tour(children, n)?, Vec::new(), vec![0..0; 2 * n - 1]);
    for node in tour.nodes {
        leaves.extend((node < n as u32).then_some(node));
        spans[node as usize] = leaves.len() - tour.sizes[node as usize] as usize..leaves.len();
    }
    Ok((leaves, spans))
}

/// Draws a graph from a dendrogram with a probability for each inner node.
pub fn sample(
    children: &[Merge],
    probabilities: &[f64],
    rng: &mut Rng,
    job: &Job,
) -> Result<EdgeList> {
    let (leaves, spans) = spans(children)?;
    let mut edges = EdgeList::new(leaves.len(), false);
    for (pair, &probability) in children.iter().zip(probabilities) {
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
            chain.run(STEPS_PER_VERTEX_AND_SAMPLE * self.graph.vertex_count(), rng, job)?;
            visit(number, chain.model()).and_then(|()| job.advance(1))
        })
    }

    /// A group is known by the sum of random keys of its leaves.
    pub fn consensus(self, rng: &mut Rng, job: &Job) -> Result<Consensus> {
        let (n, majority) = (self.graph.vertex_count(), self.count / 2 + 1);
        let keys: Vec<u128> = (0..n).map(|_| rng.random()).collect();
        let (mut counts, mut groups) = (FxHashMap::<u128, usize>::default(), Vec::new());
        self.each(rng, job, |number, model| {
            let (leaves, spans) = spans(&model.children)?;
            let mut sums = vec![0u128];
            leaves.iter().for_each(|&leaf| {
                sums.push(sums[sums.len() - 1].wrapping_add(keys[leaf as usize]))
            });
            if counts.len() + n > counts.capacity() {
                counts.retain(|_, count| *count + self.count - number >= majority);
                memory::check_bytes(100.0 * counts.len() as f64)?;
                counts.reserve(counts.len() + n);
            }
            for span in &spans[n..] {
                let key = sums[span.end].wrapping_sub(sums[span.start]);
                let count = counts.entry(key).or_default();
                *count += 1;
                groups.extend((*count == majority).then(|| (key, leaves[span.clone()].to_vec())));
            }
            Ok(())
        })?;
        groups.sort_by_key(|(_, leaves)| (leaves.len(), leaves.iter().min().copied()));
        let (mut parents, mut tops) = (vec![NONE; n + groups.len()], super::singletons(n));
        for (node, (_, leaves)) in (n as u32..).zip(&groups) {
            leaves.iter().for_each(|&leaf| {
                parents[std::mem::replace(&mut tops[leaf as usize], node) as usize] = node
            });
        }
        Ok(Consensus {
            parents,
            counts: groups.iter().map(|(key, _)| counts[key] as f64).collect(),
        })
    }

    /// The pairs that are not joined, by their falling mean probability over the samples.
    pub fn missing_edges(self, rng: &mut Rng, job: &Job) -> Result<Vec<(f64, [VertexId; 2])>> {
        let n = self.graph.vertex_count();
        memory::check_bytes(28.0 * (n as f64).powi(2))?;
        let mut sums = vec![0.0; n * n];
        self.each(rng, job, |_, model| {
            let (leaves, spans) = spans(&model.children)?;
            for (pair, &probability) in
                model.children.iter().zip(&model.probabilities).filter(|node| *node.1 > 0.0)
            {
                let [left, right] = pair.map(|child| &leaves[spans[child as usize].clone()]);
                for &a in left {
                    right.iter().for_each(|&b| sums[a as usize * n + b as usize] += probability);
                }
            }
            Ok(())
        })?;
        let index = self.graph.adjacency(Mode::All)?;
        let pairs = (0..n).flat_map(|a| (a + 1..n).map(move |b| (a, b)));
        let missing = pairs.filter(|&(a, b)| index.edges_between(a as u32, b as u32).is_empty());
        let mean = |(a, b)| {
            ((sums[a * n + b] + sums[b * n + a]) / self.count as f64, [a as u32, b as u32])
        };
        let mut found: Vec<(f64, _)> = missing.map(mean).collect();
        found.sort_by(|a, b| b.0.total_cmp(&a.0));
        Ok(found)
    }
}
