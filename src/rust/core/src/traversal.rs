//! Breadth-first and depth-first search, recorded step by step. Neighbours are taken by id.

use crate::runtime::memory;
use crate::{Graph, Mode, NONE, Result, VertexId};

/// The record of a breadth-first or depth-first search.
pub struct Traversal {
    pub order: Vec<VertexId>,
    /// By vertex; [`NONE`] for roots and for vertices not visited.
    pub parents: Vec<VertexId>,
    /// By vertex; [`NONE`] for those not visited.
    pub depths: Vec<u32>,
    /// In depth-first search, the order in which vertices are left.
    pub finish_order: Vec<VertexId>,
}

impl Traversal {
    fn new(graph: &Graph) -> Result<Self> {
        let unset = || memory::filled(NONE, graph.vertex_count());
        Ok(Self {
            order: Vec::new(),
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

/// Searches from each of `roots` that is still unvisited, entering only `allowed` vertices.
pub fn breadth_first(
    graph: &Graph,
    roots: &[VertexId],
    mode: Mode,
    allowed: Option<&[bool]>,
) -> Result<Traversal> {
    let adjacency = graph.adjacency_view(mode)?;
    let is_allowed = |&vertex: &VertexId| allowed.is_none_or(|allowed| allowed[vertex as usize]);
    let mut search = Traversal::new(graph)?;
    let mut done = 0;
    for root in roots.iter().copied().filter(is_allowed) {
        search.enter(root, NONE);
        while let Some(&vertex) = search.order.get(done) {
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

/// Searches from each of `roots` that is still unvisited.
pub fn depth_first(graph: &Graph, roots: &[VertexId], mode: Mode) -> Result<Traversal> {
    let index = graph.adjacency(mode)?;
    let mut search = Traversal::new(graph)?;
    let mut path = Vec::new();
    for &root in roots {
        path.extend(search.enter(root, NONE).then(|| (root, index.neighbors(root).iter())));
        while let Some((vertex, options)) = path.last_mut() {
            match options.find(|&&next| search.enter(next, *vertex)) {
                Some(&next) => path.push((next, index.neighbors(next).iter())),
                None => search.finish_order.extend(path.pop().map(|step| step.0)),
            }
        }
    }
    Ok(search)
}
