//! Binary trees over the vertices. Leaves are numbered first, and then one node for each merge.

use super::network::Network;
use super::potts::{Mass, Masses, Quality, plus};
use crate::runtime::prelude::*;
use crate::{Graph, Job, NONE, Result, ensure};

/// The two children of an inner node.
pub type Merge = [u32; 2];

/// The parent of each node, or [`NONE`].
pub(super) fn parents(merges: &[Merge], leaf_count: usize, job: &Job) -> Result<Vec<u32>> {
    let mut parents = memory::filled(NONE, leaf_count + merges.len(), job)?;
    for (node, &child) in
        (leaf_count as u32..).zip(merges).flat_map(|(n, m)| m.iter().map(move |c| (n, c)))
    {
        let is_free = parents.get(child as usize) == Some(&NONE);
        ensure!(is_free, "The merges do not form a tree: each may use a group only once.");
        parents[child as usize] = node;
    }
    Ok(parents)
}

/// The communities after all these merges, in O(n) time. They are numbered from the latest merge
/// backward, and then come the vertices that are still alone.
///
/// # Errors
/// If a merge uses a group that does not exist yet, or that is already merged.
pub fn cut(merges: &[Merge], leaf_count: usize, job: &Job) -> Result<Vec<u32>> {
    let (mut labels, mut count) = (parents(merges, leaf_count, job)?, 0);
    for node in (leaf_count..labels.len()).rev().chain(0..leaf_count) {
        let parent = labels[node];
        ensure!(parent as usize > node, "A merge uses a group that is only made later.");
        labels[node] = if parent == NONE { count } else { labels[parent as usize] };
        count += u32::from(parent == NONE);
    }
    labels.truncate(leaf_count);
    Ok(labels)
}

/// A post-order traversal of a dendrogram.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Tour {
    /// From left to right, with children before parents.
    pub nodes: Vec<u32>,
    /// Beside `nodes`: how many subtrees begin there.
    pub openings: Vec<u32>,
    /// By node: the leaves under it.
    pub sizes: Vec<u32>,
}

/// Traverses the trees that `merges` build, in O(n) time.
///
/// # Errors
/// If the merges do not form a forest.
pub fn tour(merges: &[Merge], leaf_count: usize, job: &Job) -> Result<Tour> {
    let parents = parents(merges, leaf_count, job)?;
    let roots = (0..parents.len() as u32).rev().filter(|&node| parents[node as usize] == NONE);
    let mut pending = memory::with_capacity(parents.len(), job)?;
    pending.extend(roots.map(|root| (root, false)));
    let mut nodes = memory::with_capacity(parents.len(), job)?;
    let mut openings = memory::with_capacity(parents.len(), job)?;
    let (mut opened, mut meter) = (0, WorkMeter::default());
    while let Some((node, is_open)) = pending.pop() {
        meter.add(0, job)?;
        match (node as usize).checked_sub(leaf_count).filter(|_| !is_open) {
            Some(merge) => {
                pending.extend([
                    (node, true),
                    (merges[merge][1], false),
                    (merges[merge][0], false),
                ]);
                opened += 1;
            }
            None => {
                nodes.push(node);
                openings.push(std::mem::take(&mut opened));
            }
        }
    }
    ensure!(nodes.len() == parents.len(), "The merges do not form a tree: a group holds itself.");
    let mut sizes = memory::filled(1, nodes.len(), job)?;
    for node in nodes.iter().map(|&node| node as usize).filter(|&node| node >= leaf_count) {
        sizes[node] = merges[node - leaf_count].iter().map(|&child| sizes[child as usize]).sum();
    }
    Ok(Tour { nodes, openings, sizes })
}

/// Merges from single vertices upward, with the modularity at the start and after each.
#[derive(Debug, Clone, PartialEq)]
pub struct Hierarchy {
    pub merges: Vec<Merge>,
    pub modularity: Vec<f64>,
    leaf_count: usize,
}

impl Hierarchy {
    /// Scores each step of `merges`. `network` is that of `graph`, with the weights of `quality`.
    pub(super) fn new(
        graph: &Graph,
        network: &Network,
        quality: Quality,
        merges: Vec<Merge>,
        job: &Job,
    ) -> Result<Self> {
        let gains = match quality.has_two_masses(graph) {
            true => gains(network, &quality.masses::<2>(graph, job)?, &merges, job)?,
            false => gains(network, &quality.masses::<1>(graph, job)?, &merges, job)?,
        };
        let (total, start) =
            (quality.total_weight(graph), super::singletons(graph.vertex_count(), job)?);
        let mut modularity = memory::with_capacity(1 + gains.len(), job)?;
        modularity.push(quality.of(graph, &start, job)?);
        gains
            .iter()
            .for_each(|gain| modularity.push(modularity[modularity.len() - 1] + gain / total));
        Ok(Self { merges, modularity, leaf_count: graph.vertex_count() })
    }

    /// The communities at the first step of highest modularity, in O(n) time.
    pub fn best_cut(&self, job: &Job) -> Result<Vec<u32>> {
        let best = self.modularity.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        let steps = self.modularity.iter().position(|&value| value >= best - 1e-13);
        cut(&self.merges[..steps.unwrap_or(0)], self.leaf_count, job)
    }
}

/// The leaves under a node, as a linked list. All carry the first as their label.
#[derive(Clone, Copy)]
struct Group<const D: usize> {
    first: u32,
    last: u32,
    size: u32,
    mass: Mass<D>,
}

/// What each merge adds to the weight inside communities beyond what is expected. Only the smaller
/// side of a merge is read, so each vertex is read a logarithmic number of times.
fn gains<const D: usize>(
    network: &Network,
    masses: &Masses<D>,
    merges: &[Merge],
    job: &Job,
) -> Result<Vec<f64>> {
    let mut labels = super::singletons(network.vertex_count(), job)?;
    let mut next = memory::filled(NONE, labels.len(), job)?;
    let mut groups = memory::with_capacity(labels.len() + merges.len(), job)?;
    let alone = |(v, &mass)| Group { first: v, last: v, size: 1, mass };
    groups.extend(network.vertices().zip(&masses.of_vertex).map(alone));
    let mut meter = WorkMeter::default();
    let gain = |merge: &Merge| {
        let [a, b]: [Group<D>; 2] = merge.map(|node| groups[node as usize]);
        let (small, large) = if a.size <= b.size { (a, b) } else { (b, a) };
        let after = |&vertex: &u32| (vertex != small.last).then(|| next[vertex as usize]);
        let members = || std::iter::successors(Some(small.first), after);
        let mut between = 0.0;
        for vertex in members() {
            meter.add(network.degree(vertex), job)?;
            network.each_arc(vertex, |v, weight| {
                between += f64::from(labels[v as usize] == large.first) * weight
            });
        }
        members().for_each(|vertex| labels[vertex as usize] = large.first);
        next[large.last as usize] = small.first;
        let (size, mass) = (small.size + large.size, plus(small.mass, large.mass));
        groups.push(Group { first: large.first, last: small.last, size, mass });
        Ok(between - masses.expected(small.mass, large.mass))
    };
    merges.iter().map(gain).try_collect_vec(job)
}
