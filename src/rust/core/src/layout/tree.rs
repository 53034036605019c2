//! Tidy trees (Reingold and Tilford 1981): each subtree is drawn by itself and pushed as close to
//! its elder siblings as their outlines allow, with the parent over the mean of its children.

use super::components::map_components;
use super::{Layout, Point, WeightedGraph};
use crate::collections::Lists;
use crate::connectivity::strong_components;
use crate::graph::check_counts;
use crate::runtime::memory;
use crate::{Csr, Graph, Job, Mode, NONE, Result, VertexId};

/// The depth is the second coordinate. Several `roots` hang from an unseen one, each so many
/// `levels` further down; none means that they are chosen. What they do not reach hangs from the
/// top.
pub fn reingold_tilford(
    graph: &Graph,
    roots: &[VertexId],
    levels: &[usize],
    mode: Mode,
    job: &Job,
) -> Result<Layout<2>> {
    let n = graph.vertex_count();
    if n == 0 {
        return Ok(Vec::new());
    }
    let roots = if roots.is_empty() { choose_roots(graph, mode, job)? } else { roots.to_vec() };
    let unseen: f64 = levels.iter().map(|&level| level as f64).sum();
    check_counts(n as f64 + unseen, 0.0)?;
    memory::check_bytes(150.0 * (n as f64 + unseen))?;

    let mut parents = vec![NONE; n];
    let top = if let [root] = roots[..] { root } else { n as VertexId };
    if roots.len() > 1 {
        parents.push(NONE);
        for (at, &root) in roots.iter().enumerate() {
            let mut above = top;
            for _ in 0..levels.get(at).copied().unwrap_or(0) {
                parents.push(std::mem::replace(&mut above, parents.len() as VertexId));
            }
            parents[root as usize] = above;
        }
    }
    let index = graph.adjacency(mode)?;
    let mut reached = parents.clone();
    adopt_descendants(&index, roots.clone(), top, &mut reached);
    // As in igraph, vertices out of reach become children of the top, and may have children too.
    let strays = graph.vertices().filter(|&v| v != top && reached[v as usize] == NONE);
    let first_level = if roots.len() > 1 { &roots[..] } else { index.neighbors(top) };
    let mut queue: Vec<_> = strays.chain(first_level.iter().copied()).collect();
    if queue.len() > first_level.len() {
        queue.sort_unstable();
    }
    for &vertex in queue.iter().filter(|&&vertex| vertex != top) {
        if parents[vertex as usize] == NONE {
            parents[vertex as usize] = top;
        }
    }
    adopt_descendants(&index, queue, top, &mut parents);
    parents[top as usize] = NONE;
    let mut points = tidy(&parents, top)?;
    points.truncate(n);
    Ok(points)
}

/// Gives a parent to each vertex without one that a breadth-first search from `queue` finds.
fn adopt_descendants(
    index: &Csr,
    mut queue: Vec<VertexId>,
    top: VertexId,
    parents: &mut [VertexId],
) {
    let mut next = 0;
    while let Some(&vertex) = queue.get(next) {
        next += 1;
        for &child in index.neighbors(vertex) {
            if child != top && parents[child as usize] == NONE {
                parents[child as usize] = vertex;
                queue.push(child);
            }
        }
    }
}

/// The centre of each component or, following directions, a vertex of each strong component that
/// no edge enters.
fn choose_roots(graph: &Graph, mode: Mode, job: &Job) -> Result<Vec<VertexId>> {
    if !graph.is_one_way(mode) {
        let weighted = WeightedGraph::lengths(graph, None)?;
        return Ok(map_components(&weighted, job, |part, ids| Ok(ids[part.center()]))?.1);
    }
    let (strong, index) = (strong_components(graph)?, graph.adjacency(mode)?);
    let part = |vertex: VertexId| strong.membership[vertex as usize] as usize;
    let mut is_entered = vec![false; strong.sizes.len()];
    for from in graph.vertices() {
        index.neighbors(from).iter().for_each(|&to| is_entered[part(to)] |= part(to) != part(from));
    }
    let members = Lists::group(&strong.membership, strong.sizes.len())?;
    let sources = members.iter().zip(is_entered).filter(|source| !source.1);
    let of_greatest_degree =
        |ids: &[u32]| ids.iter().rev().copied().max_by_key(|&id| index.degree(id));
    let mut roots: Vec<_> = sources.filter_map(|source| of_greatest_degree(source.0)).collect();
    roots.sort_unstable();
    Ok(roots)
}

/// The left and right ends of each level of a subtree, deepest first, less `shift`.
#[derive(Default)]
struct Outline {
    levels: Vec<(f64, f64)>,
    shift: f64,
}

impl Outline {
    /// Takes in `other` on the right, and returns how far that had to move. The cost is the lesser
    /// of the two heights, which adds up to linear time.
    fn join(&mut self, mut other: Self) -> f64 {
        let facing = self.levels.iter().rev().zip(other.levels.iter().rev());
        let overlap = facing.map(|(left, right)| left.1 + self.shift - right.0 - other.shift);
        let offset = overlap.reduce(f64::max).map_or(0.0, |overlap| overlap + 1.0);
        other.shift += offset;
        if other.levels.len() > self.levels.len() {
            std::mem::swap(self, &mut other);
        }
        let change = other.shift - self.shift;
        for (own, new) in self.levels.iter_mut().rev().zip(other.levels.iter().rev()) {
            *own = (own.0.min(new.0 + change), own.1.max(new.1 + change));
        }
        offset
    }
}

pub(super) fn tidy(parents: &[VertexId], top: VertexId) -> Result<Layout<2>> {
    let children = Lists::group(parents, parents.len())?;
    let (mut order, mut next) = (vec![top], 0);
    while let Some(&vertex) = order.get(next) {
        order.extend_from_slice(children.get(vertex as usize));
        next += 1;
    }
    let mut outlines: Vec<Outline> = parents.iter().map(|_| Outline::default()).collect();
    let mut offsets = vec![0.0; parents.len()];
    for &vertex in order.iter().rev() {
        let (own, mut outline) = (children.get(vertex as usize), Outline::default());
        for &child in own {
            offsets[child as usize] = outline.join(std::mem::take(&mut outlines[child as usize]));
        }
        let mean =
            own.iter().map(|&child| offsets[child as usize]).sum::<f64>() / own.len().max(1) as f64;
        own.iter().for_each(|&child| offsets[child as usize] -= mean);
        outline.shift -= mean;
        outline.levels.push((-outline.shift, -outline.shift));
        outlines[vertex as usize] = outline;
    }
    let mut points = vec![Point::ZERO; parents.len()];
    for &vertex in &order[1..] {
        let vertex = vertex as usize;
        points[vertex] = points[parents[vertex] as usize] + Point([offsets[vertex], 1.0]);
    }
    Ok(points)
}
