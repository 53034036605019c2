//! Breadth-first and depth-first search, recorded step by step. Neighbours are taken by id.

mod hop_counts;

pub use hop_counts::hop_counts;

use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, NONE, Result, VertexId};

/// The record of a breadth-first or depth-first search.
#[derive(Debug)]
pub struct Traversal {
    /// The vertices in the order in which they are entered.
    pub order: Vec<VertexId>,
    /// By vertex; [`NONE`] for roots and for vertices not visited.
    pub parents: Vec<VertexId>,
    /// By vertex; [`NONE`] for those not visited.
    pub depths: Vec<u32>,
    /// In depth-first search, the order in which vertices are left.
    pub finish_order: Vec<VertexId>,
}

impl Traversal {
    fn new(graph: &Graph, job: &Job) -> Result<Self> {
        let unset = || memory::filled(NONE, graph.vertex_count(), job);
        Ok(Self {
            order: memory::with_capacity(graph.vertex_count(), job)?,
            parents: unset()?,
            depths: unset()?,
            finish_order: Vec::new(),
        })
    }

    /// Visits `vertex` if it is new, and says whether it was.
    fn enter(&mut self, vertex: VertexId, parent: VertexId) -> bool {
        let is_new = self.depths[vertex as usize] == NONE;
        if is_new {
            self.depths[vertex as usize] =
                self.depths.get(parent as usize).map_or(0, |depth| depth + 1);
            self.parents[vertex as usize] = parent;
            self.order.push(vertex);
        }
        is_new
    }
}

/// Searches breadth first from each of `roots` that is still unvisited, entering only `allowed`
/// vertices. It takes O(n + m) time, besides sorting each vertex's children.
///
/// # Panics
/// If a root is not a vertex, or `allowed` is shorter than the number of vertices.
pub fn breadth_first(
    graph: &Graph,
    roots: &[VertexId],
    mode: Mode,
    allowed: Option<&[bool]>,
    job: &Job,
) -> Result<Traversal> {
    let adjacency = graph.adjacency_view(mode, job)?;
    let is_allowed = |&vertex: &VertexId| allowed.is_none_or(|allowed| allowed[vertex as usize]);
    let mut search = Traversal::new(graph, job)?;
    let mut done = 0;
    for root in roots.iter().copied().filter(is_allowed) {
        search.enter(root, NONE);
        while let Some(&vertex) = search.order.get(done) {
            job.check_at(done)?;
            let known = search.order.len();
            adjacency
                .neighbors(vertex)
                .filter(is_allowed)
                .for_each(|next| _ = search.enter(next, vertex));
            search.order[known..].sort_unstable();
            done += 1;
        }
    }
    Ok(search)
}

/// Searches depth first from each of `roots` that is still unvisited, in O(n + m) time.
///
/// # Panics
/// If a root is not a vertex.
pub fn depth_first(graph: &Graph, roots: &[VertexId], mode: Mode, job: &Job) -> Result<Traversal> {
    let index = graph.adjacency(mode, job)?;
    let mut search = Traversal::new(graph, job)?;
    search.finish_order = memory::with_capacity(graph.vertex_count(), job)?;
    let mut path = Vec::new();
    for &root in roots {
        if search.enter(root, NONE) {
            path.try_push((root, index.neighbors(root).iter()), job)?;
        }
        while let Some((vertex, untried)) = path.last_mut() {
            job.check_at(search.order.len() + search.finish_order.len())?;
            match untried.find(|&&next| search.enter(next, *vertex)) {
                Some(&next) => path.try_push((next, index.neighbors(next).iter()), job)?,
                None => search.finish_order.extend(path.pop().map(|step| step.0)),
            }
        }
    }
    Ok(search)
}
