//! Tidy trees (Reingold and Tilford 1981): each subtree is drawn by itself and pushed as close to
//! its elder siblings as their contours allow, with the parent over the mean of its children.

use super::components::map_components;
use super::{Layout, Point, WeightedGraph};
use crate::collections::Lists;
use crate::connectivity::strong_components;
use crate::graph::check_counts;
use crate::runtime::prelude::*;
use crate::{Csr, Graph, Job, Mode, NONE, Result, VertexId};

/// Lays a graph out as a tidy tree, in O(n + m) time once the roots are known.
///
/// The depth is the second coordinate. Several `roots` hang from a hidden one, each so many
/// `levels` further down; none means that they are chosen. What they do not reach hangs from the
/// top.
///
/// # Errors
/// If the levels add up to more vertices than a graph can have.
///
/// # Panics
/// If a root does not exist.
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
    let roots = if roots.is_empty() {
        choose_roots(graph, mode, job)?
    } else {
        memory::copied(roots, job)?
    };
    let hidden: f64 = levels.iter().map(|&level| level as f64).sum();
    check_counts(n as f64 + hidden, 0.0)?;
    memory::check_bytes(150.0 * (n as f64 + hidden))?;

    let mut parents = memory::with_capacity(n + 1 + hidden as usize, job)?;
    parents.resize(n, NONE);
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
    let index = graph.adjacency(mode, job)?;
    let mut reached = memory::copied(&parents, job)?;
    adopt_descendants(&index, &roots, top, &mut reached, job)?;
    // As in igraph, vertices out of reach become children of the top, and may have children too.
    let unreached = graph.vertices().filter(|&v| v != top && reached[v as usize] == NONE);
    let first_level = if roots.len() > 1 { &roots[..] } else { index.neighbors(top) };
    let mut queue: Vec<_> = unreached.chain(first_level.iter().copied()).collect_vec(job)?;
    if queue.len() > first_level.len() {
        queue.try_sort(job)?;
    }
    // Parallel edges list a child many times.
    queue.dedup();
    for &vertex in queue.iter().filter(|&&vertex| vertex != top) {
        if parents[vertex as usize] == NONE {
            parents[vertex as usize] = top;
        }
    }
    adopt_descendants(&index, &queue, top, &mut parents, job)?;
    parents[top as usize] = NONE;
    let mut points = tidy(&parents, top, job)?;
    points.truncate(n);
    Ok(points)
}

/// Gives a parent to each vertex without one that a breadth-first search from `starts` finds.
fn adopt_descendants(
    index: &Csr,
    starts: &[VertexId],
    top: VertexId,
    parents: &mut [VertexId],
    job: &Job,
) -> Result<()> {
    let mut queue = memory::with_capacity(starts.len() + index.vertex_count(), job)?;
    queue.extend_from_slice(starts);
    let mut next = 0;
    while let Some(&vertex) = queue.get(next) {
        job.check_at(next)?;
        next += 1;
        for &child in index.neighbors(vertex) {
            if child != top && parents[child as usize] == NONE {
                parents[child as usize] = vertex;
                queue.push(child);
            }
        }
    }
    Ok(())
}

/// The centre of each component or, following directions, a vertex of each strong component that
/// no edge enters.
fn choose_roots(graph: &Graph, mode: Mode, job: &Job) -> Result<Vec<VertexId>> {
    if !graph.is_one_way(mode) {
        let weighted = WeightedGraph::lengths(graph, None, job)?;
        return Ok(map_components(&weighted, job, |component, ids| {
            Ok(ids[component.center(job)?])
        })?
        .1);
    }
    let (strong, index) = (strong_components(graph, job)?, graph.adjacency(mode, job)?);
    let component = |vertex: VertexId| strong.membership[vertex as usize] as usize;
    let mut is_entered = memory::zeroed::<bool>(strong.sizes.len(), job)?;
    for from in graph.vertices() {
        job.check_at(from as usize)?;
        index
            .neighbors(from)
            .iter()
            .for_each(|&to| is_entered[component(to)] |= component(to) != component(from));
    }
    let members = Lists::group(&strong.membership, strong.sizes.len(), job)?;
    let sources = members.iter().zip(is_entered).filter(|source| !source.1);
    let of_greatest_degree =
        |ids: &[u32]| ids.iter().rev().copied().max_by_key(|&id| index.degree(id));
    let mut roots: Vec<_> =
        sources.filter_map(|source| of_greatest_degree(source.0)).collect_vec(job)?;
    roots.try_sort(job)?;
    Ok(roots)
}

/// The left and right ends of each level of a subtree, deepest first, less `shift`.
#[derive(Default)]
struct Contour {
    levels: Vec<(f64, f64)>,
    shift: f64,
}

impl Contour {
    /// Adds `other` on the right, and returns how far that had to move. The cost is the lesser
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

/// The tidy drawing of the tree that `parents` gives, from `top` down.
pub(super) fn tidy(parents: &[VertexId], top: VertexId, job: &Job) -> Result<Layout<2>> {
    let children = Lists::group(parents, parents.len(), job)?;
    let (mut order, mut next) = (memory::with_capacity(parents.len(), job)?, 0);
    order.push(top);
    while let Some(&vertex) = order.get(next) {
        order.extend_from_slice(children.get(vertex as usize));
        job.check_at(next)?;
        next += 1;
    }
    let mut contours: Vec<Contour> = parents.iter().map(|_| Contour::default()).collect_vec(job)?;
    let mut offsets = memory::zeroed::<f64>(parents.len(), job)?;
    let mut meter = WorkMeter::default();
    for &vertex in order.iter().rev() {
        let (own, mut contour) = (children.get(vertex as usize), Contour::default());
        for &child in own {
            meter.add(1, job)?;
            offsets[child as usize] = contour.join(std::mem::take(&mut contours[child as usize]));
        }
        let mean =
            own.iter().map(|&child| offsets[child as usize]).sum::<f64>() / own.len().max(1) as f64;
        own.iter().for_each(|&child| offsets[child as usize] -= mean);
        contour.shift -= mean;
        if own.is_empty() {
            // Most contours stay short, and those of all leaves may exist at once.
            contour.levels = memory::with_capacity(4, job)?;
        }
        contour.levels.try_push((-contour.shift, -contour.shift), job)?;
        contours[vertex as usize] = contour;
    }
    let mut points = memory::filled(Point::ZERO, parents.len(), job)?;
    for &vertex in &order[1..] {
        meter.add(1, job)?;
        let vertex = vertex as usize;
        points[vertex] = points[parents[vertex] as usize] + Point([offsets[vertex], 1.0]);
    }
    Ok(points)
}
