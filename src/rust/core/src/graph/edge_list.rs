//! A graph under construction.

use super::{Graph, MAX_COUNT, VertexId};
use crate::runtime::prelude::*;
use crate::{Error, Job, Result};

/// The endpoints of a graph's edges, with no index.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct EdgeList {
    pub vertex_count: usize,
    pub directed: bool,
    pub from: Vec<VertexId>,
    pub to: Vec<VertexId>,
}

/// Fails if ids would overflow. Counts are floats so that callers can work them out without
/// overflow.
pub fn check_counts(vertices: f64, edges: f64) -> Result<()> {
    for (count, what) in [(vertices, "vertices"), (edges, "edges")] {
        if count > MAX_COUNT as f64 {
            return Err(Error::TooLarge(format!(
                "The graph would have {count:.3e} {what}; the limit is {MAX_COUNT}."
            )));
        }
    }
    Ok(())
}

/// Fails if methods would have no memory for the vertices that no edge accounts for. Those take no
/// memory in the graph itself, so a single number can ask for billions of them.
pub fn check_isolates(vertices: usize, edges: usize) -> Result<()> {
    const WORKING_BYTES: f64 = 128.0;
    memory::check_bytes(WORKING_BYTES * vertices.saturating_sub(2 * edges) as f64).map_err(
        |error| {
            Error::TooLarge(format!("There is no room to work on {vertices} vertices. {error}"))
        },
    )
}

/// Whether `ids`, which are below `vertex_count`, hold at least `count` different vertices.
pub fn has_distinct(
    ids: impl Iterator<Item = VertexId>,
    vertex_count: usize,
    count: usize,
    job: &Job,
) -> Result<bool> {
    let mut is_seen = memory::filled(false, vertex_count, job)?;
    let new = ids.filter(|&id| !std::mem::replace(&mut is_seen[id as usize], true));
    Ok(new.take(count).count() == count)
}

impl EdgeList {
    /// A list of no edges.
    pub fn new(vertex_count: usize, directed: bool) -> Self {
        Self { vertex_count, directed, ..Self::default() }
    }

    /// An empty list with capacity for `edges` edges, or an error if such a graph cannot exist.
    pub fn sized(vertices: f64, edges: f64, directed: bool, job: &Job) -> Result<Self> {
        check_counts(vertices, edges)?;
        // The host keeps a copy of both vectors.
        memory::check_bytes(16.0 * edges)?;
        let ids = || memory::with_capacity(edges as usize, job);
        Ok(Self { vertex_count: vertices as usize, directed, from: ids()?, to: ids()? })
    }

    /// A copy of a graph's edges.
    pub fn of(graph: &Graph, job: &Job) -> Result<Self> {
        let (from, to) = (memory::copied(graph.tails(), job)?, memory::copied(graph.heads(), job)?);
        Ok(Self { vertex_count: graph.vertex_count(), directed: graph.is_directed(), from, to })
    }

    /// Adds an edge for which [`Self::sized`] has made capacity, as `extend` does for many.
    #[inline]
    pub fn push(&mut self, from: VertexId, to: VertexId) {
        self.from.push(from);
        self.to.push(to);
    }

    /// Adds an edge to a list whose final size is unknown.
    #[inline]
    pub fn try_push(&mut self, from: VertexId, to: VertexId, job: &Job) -> Result<()> {
        if self.from.len() == self.from.capacity().min(self.to.capacity()) {
            check_counts(0.0, self.from.len() as f64 + 1.0)?;
            memory::reserve(&mut self.from, 1, job)?;
            memory::reserve(&mut self.to, 1, job)?;
        }
        self.push(from, to);
        Ok(())
    }

    /// Adds edges to a list whose final size is unknown.
    pub fn try_extend(
        &mut self,
        edges: impl IntoIterator<Item = (VertexId, VertexId)>,
        job: &Job,
    ) -> Result<()> {
        edges.into_iter().try_for_each(|(from, to)| self.try_push(from, to, job))
    }

    /// The number of edges.
    pub fn edge_count(&self) -> usize {
        self.from.len()
    }

    /// The two ends of each edge.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = (VertexId, VertexId)> + '_ {
        self.from.iter().copied().zip(self.to.iter().copied())
    }

    /// Puts the smaller end of each undirected edge first, as a [`Graph`] requires.
    pub fn normalize(&mut self) {
        if !self.directed {
            for (from, to) in self.from.iter_mut().zip(&mut self.to) {
                (*from, *to) = ((*from).min(*to), (*from).max(*to));
            }
        }
    }

    /// Makes the graph, in O(m) time and with the errors of [`Graph::new`].
    pub fn into_graph(mut self) -> Result<Graph> {
        self.normalize();
        Graph::new(self.vertex_count, self.directed, self.from.into(), self.to.into())
    }
}

impl Extend<(VertexId, VertexId)> for EdgeList {
    fn extend<I: IntoIterator<Item = (VertexId, VertexId)>>(&mut self, edges: I) {
        edges.into_iter().for_each(|(from, to)| self.push(from, to));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_vertices_beyond_the_edges_reach_need_memory() {
        let many = usize::MAX / 256;
        assert!(matches!(check_isolates(many, 10), Err(Error::TooLarge(_))));
        assert!(check_isolates(many, many / 2).is_ok());
    }
}
