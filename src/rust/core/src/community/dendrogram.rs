//! Binary trees over the vertices. Leaves are numbered first, and then one node for each merge.

use super::network::Network;
use super::potts::{Masses, Quality, plus};
use crate::runtime::memory;
use crate::{Graph, Job, NONE, Result, ensure};

pub type Merge = [u32; 2];

/// The parent of each node, or [`NONE`].
pub(super) fn parents(merges: &[Merge], leaf_count: usize) -> Result<Vec<u32>> {
    let mut parents = memory::filled(NONE, leaf_count + merges.len())?;
    for (node, &child) in
        (leaf_count as u32..).zip(merges).flat_map(|(n, m)| m.iter().map(move |c| (n, c)))
    {
        let is_free = parents.get(child as usize) == Some(&NONE);
        ensure!(is_free, "The merges do not form a tree: each may use a group only once.");
        parents[child as usize] = node;
    }
    Ok(parents)
}

/// The communities after all these merges. They are numbered from the latest merge backward, and
/// then come the vertices that are still alone.
pub fn cut(merges: &[Merge], leaf_count: usize) -> Result<Vec<u32>> {
    let (mut labels, mut count) = (parents(merges, leaf_count)?, 0);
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

/// Traverses the trees that `merges` build, in O(n).
pub fn tour(merges: &[Merge], leaf_count: usize) -> Result<Tour> {
    let parents = parents(merges, leaf_count)?;
    let roots = (0..parents.len() as u32).rev().filter(|&node| parents[node as usize] == NONE);
    let mut pending: Vec<_> = roots.map(|root| (root, false)).collect();
    let (mut nodes, mut openings, mut opened) = (Vec::new(), Vec::new(), 0);
    while let Some((node, is_open)) = pending.pop() {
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
    let mut sizes = vec![1; nodes.len()];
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
    /// `network` is that of `graph`, with the weights of `quality`.
    pub(super) fn new(
        graph: &Graph,
        network: &Network,
        quality: Quality,
        merges: Vec<Merge>,
        job: &Job,
    ) -> Result<Self> {
        let gains = match quality.has_two_masses(graph) {
            true => gains(network, &quality.masses::<2>(graph)?, &merges, job)?,
            false => gains(network, &quality.masses::<1>(graph)?, &merges, job)?,
        };
        let (total, start) = (quality.total_weight(graph), super::singletons(graph.vertex_count()));
        let mut modularity = vec![quality.of(graph, &start)?];
        gains
            .iter()
            .for_each(|gain| modularity.push(modularity[modularity.len() - 1] + gain / total));
        Ok(Self { merges, modularity, leaf_count: graph.vertex_count() })
    }

    /// The communities at the first step of highest modularity.
    pub fn best_cut(&self) -> Result<Vec<u32>> {
        let best = self.modularity.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        let steps = self.modularity.iter().position(|&value| value >= best - 1e-13);
        cut(&self.merges[..steps.unwrap_or(0)], self.leaf_count)
    }
}

/// Only the smaller side of a merge is read, so each vertex is read a logarithmic number of times.
fn gains<const D: usize>(
    network: &Network,
    masses: &Masses<D>,
    merges: &[Merge],
    job: &Job,
) -> Result<Vec<f64>> {
    let mut labels = super::singletons(network.vertex_count());
    let mut groups: Vec<_> =
        network.vertices().map(|v| (vec![v], masses.of_vertex[v as usize])).collect();
    let gain = |merge: &Merge| {
        let mut sides = merge
            .map(|node| (std::mem::take(&mut groups[node as usize].0), groups[node as usize].1));
        sides.sort_by_key(|side| side.0.len());
        let [(few, small), (mut many, large)] = sides;
        let (label, mut between) = (labels[many[0] as usize], 0.0);
        for &vertex in &few {
            network.each_arc(vertex, |v, weight| {
                between += f64::from(labels[v as usize] == label) * weight
            });
        }
        few.iter().for_each(|&vertex| labels[vertex as usize] = label);
        many.extend(few);
        groups.push((many, plus(small, large)));
        job.check().map(|()| between - masses.expected(small, large))
    };
    merges.iter().map(gain).collect()
}
