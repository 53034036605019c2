//! The graph store: an immutable edge list, with adjacency indexes built on first use.

mod adjacency_matrix;
mod adjacency_view;
mod csr;
mod edge_list;
mod indexing;
mod known;
mod packed_rows;

pub use adjacency_matrix::{AdjacencyMatrix, in_own_unit};
pub use adjacency_view::AdjacencyView;
pub use csr::Csr;
pub(crate) use csr::look_ahead;
pub use edge_list::{EdgeList, check_counts, check_isolates, has_distinct};
pub(crate) use packed_rows::{PackedRows, Row};

use crate::collections::Lists;
use crate::collections::bits;
use crate::runtime::prelude::*;
use crate::{Job, Result, ensure};
use known::Known;
use std::borrow::Cow;
use std::sync::OnceLock;

/// A vertex's position, counted from zero.
pub type VertexId = u32;
/// An edge's position, counted from zero.
pub type EdgeId = u32;

/// The most vertices, and the most edges, in a graph: ids must fit a signed 32-bit integer.
pub const MAX_COUNT: usize = i32::MAX as usize - 1;

/// Which way edges are followed. Undirected graphs treat all three alike.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Out,
    In,
    All,
}

impl Mode {
    /// The mode that follows edges the other way.
    pub fn reversed(self) -> Self {
        match self {
            Self::Out => Self::In,
            Self::In => Self::Out,
            Self::All => Self::All,
        }
    }

    /// `Out` when directions count, and `All` when they do not.
    pub fn directed(directed: bool) -> Self {
        if directed { Self::Out } else { Self::All }
    }
}

/// A graph in which loops and parallel edges are legal. An undirected edge has `from <= to`.
#[derive(Debug)]
pub struct Graph {
    vertex_count: usize,
    directed: bool,
    from: Cow<'static, [VertexId]>,
    to: Cow<'static, [VertexId]>,
    /// Out-edges; in an undirected graph, every edge from both of its ends.
    outgoing: OnceLock<Csr>,
    incoming: OnceLock<Csr>,
    pub(crate) known: Known,
}

impl Graph {
    /// Makes a graph from its endpoints, which may be borrowed from the host to save a copy.
    /// Checking them takes O(m) time.
    ///
    /// # Errors
    /// If an endpoint is not a vertex, an undirected edge has `from > to`, or a count is too large.
    pub fn new(
        vertex_count: usize,
        directed: bool,
        from: Cow<'static, [VertexId]>,
        to: Cow<'static, [VertexId]>,
    ) -> Result<Self> {
        check_counts(vertex_count as f64, from.len() as f64)?;
        check_isolates(vertex_count, from.len())?;
        ensure!(from.len() == to.len(), "The two lists of endpoints differ in length.");
        let limit = vertex_count as u32;
        // No early exit, so that the loop is vectorised.
        let valid = from.iter().zip(to.iter()).fold(true, |valid, (&a, &b)| {
            valid & (a < limit) & (b < limit) & (directed | (a <= b))
        });
        ensure!(valid, "An edge has an endpoint that is not one of the graph's vertices.");
        let (outgoing, incoming, known) = Default::default();
        Ok(Self { vertex_count, directed, from, to, outgoing, incoming, known })
    }

    /// The memory that the indexes take, as far as they have been built.
    pub fn index_bytes(&self) -> usize {
        let indexes = [&self.outgoing, &self.incoming].into_iter().filter_map(OnceLock::get);
        let bytes = indexes.map(|index| 4 * (index.offsets.len() + 2 * index.neighbors.len()));
        bytes.sum::<usize>() + self.known.prepared_bytes()
    }

    /// The number of vertices.
    #[inline]
    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    /// The number of edges.
    #[inline]
    pub fn edge_count(&self) -> usize {
        self.from.len()
    }

    /// Whether edges have a direction.
    #[inline]
    pub fn is_directed(&self) -> bool {
        self.directed
    }

    /// The ids of all vertices.
    #[inline]
    pub fn vertices(&self) -> std::ops::Range<VertexId> {
        0..self.vertex_count as u32
    }

    /// The vertex at which each edge starts.
    #[inline]
    pub fn tails(&self) -> &[VertexId] {
        &self.from
    }

    /// The vertex at which each edge ends.
    #[inline]
    pub fn heads(&self) -> &[VertexId] {
        &self.to
    }

    /// The tail and the head of an edge.
    #[inline]
    pub fn ends(&self, edge: EdgeId) -> (VertexId, VertexId) {
        (self.from[edge as usize], self.to[edge as usize])
    }

    /// The end of `edge` that is not `vertex`.
    #[inline]
    pub fn other_end(&self, edge: EdgeId, vertex: VertexId) -> VertexId {
        let (from, to) = self.ends(edge);
        from ^ to ^ vertex
    }

    /// The tail and the head of each edge.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = (VertexId, VertexId)> + Clone + '_ {
        self.from.iter().copied().zip(self.to.iter().copied())
    }

    /// Whether following edges in `mode` makes the two ends of an edge differ.
    pub fn is_one_way(&self, mode: Mode) -> bool {
        self.directed && mode != Mode::All
    }

    /// Whether [`Self::adjacency_view`] would return without building an index.
    pub fn is_indexed(&self, mode: Mode) -> bool {
        let (outgoing, incoming) = (self.outgoing.get().is_some(), self.incoming.get().is_some());
        match mode {
            Mode::In if self.directed => incoming,
            Mode::All if self.directed => outgoing && incoming,
            _ => outgoing,
        }
    }

    /// The stored indexes that together hold the edges of `mode`. The first call builds them,
    /// in O(n + m) time.
    pub fn adjacency_view(&self, mode: Mode, job: &Job) -> Result<AdjacencyView<'_>> {
        Ok(match mode {
            Mode::In if self.directed => AdjacencyView::one(self.incoming(job)?),
            Mode::All if self.directed => {
                AdjacencyView::two(self.outgoing(job)?, self.incoming(job)?)
            }
            _ => AdjacencyView::one(self.outgoing(job)?),
        })
    }

    /// The edges of `mode` as one index, which takes O(n + m) time on first use.
    ///
    /// For `All` on a directed graph this is built anew and not kept, as it would double the
    /// graph's memory; single passes should use [`Self::adjacency_view`].
    pub fn adjacency(&self, mode: Mode, job: &Job) -> Result<Cow<'_, Csr>> {
        Ok(match mode {
            Mode::In if self.directed => Cow::Borrowed(self.incoming(job)?),
            Mode::All if self.directed => Cow::Owned(self.build_symmetric(job)?),
            _ => Cow::Borrowed(self.outgoing(job)?),
        })
    }

    /// Each vertex's neighbours in increasing order, without itself and without repeats. O(n + m).
    pub fn simple_neighbors(&self, mode: Mode, job: &Job) -> Result<Lists> {
        let index = self.adjacency(mode, job)?;
        let mut lists = Lists::default();
        for vertex in self.vertices() {
            job.check_at(vertex as usize)?;
            let others = index.distinct_neighbors(vertex).filter(|&other| other != vertex);
            lists.push_from(others, job)?;
        }
        Ok(lists)
    }

    fn outgoing(&self, job: &Job) -> Result<&Csr> {
        cached(&self.outgoing, || match self.directed {
            true => Csr::build(self.vertex_count, &[(&self.from, &self.to)], job),
            false => self.build_symmetric(job),
        })
    }

    fn incoming(&self, job: &Job) -> Result<&Csr> {
        cached(&self.incoming, || Csr::build(self.vertex_count, &[(&self.to, &self.from)], job))
    }

    fn build_symmetric(&self, job: &Job) -> Result<Csr> {
        Csr::build(self.vertex_count, &[(&self.from, &self.to), (&self.to, &self.from)], job)
    }
}

/// The place of each item in a permutation.
pub(crate) fn inverse(permutation: &[u32], job: &Job) -> Result<Vec<u32>> {
    let mut places = memory::zeroed(permutation.len(), job)?;
    (0..).zip(permutation).for_each(|(place, &item)| places[item as usize] = place);
    Ok(places)
}

/// The distinct ids in increasing order, in O(k log k) time for k ids.
pub fn sorted_set(ids: &[u32], job: &Job) -> Result<Vec<u32>> {
    let words = ids.iter().max().map_or(0, |&highest| highest as usize / 64 + 1);
    if words <= 4 * ids.len() {
        let mut set = memory::zeroed(words, job)?;
        ids.iter().for_each(|&id| bits::insert(&mut set, id));
        return bits::members(set.into_iter()).collect_vec(job);
    }
    let mut sorted = memory::copied(ids, job)?;
    sorted.try_sort(job)?;
    sorted.dedup();
    Ok(sorted)
}

/// The index in `slot`, which is built if it is missing and kept only once it is complete.
///
/// It builds outside the lock: a rayon worker that waited inside it could steal a task that
/// needs the same index, and deadlock.
fn cached(slot: &OnceLock<Csr>, build: impl FnOnce() -> Result<Csr>) -> Result<&Csr> {
    if let Some(index) = slot.get() {
        return Ok(index);
    }
    let index = build()?;
    Ok(slot.get_or_init(|| index))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn refuses_endpoints_that_would_index_out_of_bounds() {
        let new = |directed, from: Vec<u32>, to: Vec<u32>| {
            Graph::new(3, directed, from.into(), to.into()).is_ok()
        };
        assert!(new(true, vec![2], vec![0]));
        assert!(!new(true, vec![3], vec![0]));
        assert!(!new(true, vec![0, 1], vec![0]));
        assert!(!new(false, vec![2], vec![0]));
    }

    #[test]
    fn sets_are_sorted_whether_dense_or_sparse() {
        let job = &Job::default();
        assert_eq!(sorted_set(&[64, 3, 64, 0, 63], job).unwrap(), [0, 3, 63, 64]);
        assert_eq!(sorted_set(&[900_000, 5, 900_000], job).unwrap(), [5, 900_000]);
    }
}
