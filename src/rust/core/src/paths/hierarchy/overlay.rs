//! The graph that contraction works on: what remains, with shortcuts for what has gone.

use crate::paths::Metric;
use crate::runtime::prelude::*;
use crate::{EdgeId, Graph, Job, Mode, Result, VertexId};

/// The place in a [`Link`] of the arc to the neighbour.
pub const OUT: usize = 0;
/// The place in a [`Link`] of the arc from the neighbour.
pub const IN: usize = 1;

/// What an arc stands for: an edge of the graph, or a shortcut through a contracted vertex.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Origin(u32);

impl Origin {
    const SHORTCUT: u32 = 1 << 31;

    pub fn shortcut_through(middle: VertexId) -> Self {
        Self(middle | Self::SHORTCUT)
    }

    /// The vertex that a shortcut passes over, or `None` for an edge.
    pub fn middle(self) -> Option<VertexId> {
        (self.0 >= Self::SHORTCUT).then_some(self.0 & !Self::SHORTCUT)
    }

    /// The edge, if there is no [`Self::middle`].
    pub fn edge(self) -> EdgeId {
        self.0
    }
}

/// The shortest arc each way between a vertex and one neighbour. A missing arc is infinitely long.
#[derive(Debug, Clone, Copy)]
pub struct Link {
    pub neighbor: VertexId,
    /// About how many edges the arcs stand for.
    pub hops: u32,
    pub lengths: [f64; 2],
    pub origins: [Origin; 2],
}

impl Link {
    /// The same arcs as the neighbour sees them, given the vertex that has this link.
    pub fn mirrored(self, owner: VertexId) -> Self {
        let (lengths, origins) = (self.lengths, self.origins);
        Self {
            neighbor: owner,
            hops: self.hops,
            lengths: [lengths[IN], lengths[OUT]],
            origins: [origins[IN], origins[OUT]],
        }
    }

    pub fn arc_count(&self) -> usize {
        self.lengths.iter().filter(|length| length.is_finite()).count()
    }

    fn keep_shorter_arcs(&mut self, other: &Self) {
        self.hops = self.hops.max(other.hops);
        for side in [OUT, IN] {
            let offered = (other.lengths[side], other.origins[side]);
            if offered < (self.lengths[side], self.origins[side]) {
                (self.lengths[side], self.origins[side]) = offered;
            }
        }
    }
}

/// Each vertex's links in order of neighbour. A contracted vertex keeps those that it last had.
pub struct Overlay {
    pub links: Vec<Vec<Link>>,
    /// Whether every arc has a reverse of the same length.
    pub is_symmetric: bool,
}

impl Overlay {
    /// The graph without loops, with the shortest of parallel edges. Arcs follow [`Mode::Out`]
    /// unless the metric ignores directions.
    pub fn new(graph: &Graph, metric: Metric, job: &Job) -> Result<Self> {
        let degrees = crate::query::degrees(graph, Mode::All, false, job)?;
        let links = degrees.into_iter().map(|degree| memory::with_capacity(degree as usize, job));
        let is_symmetric = !graph.is_one_way(metric.mode);
        let mut overlay = Self { links: links.try_collect_vec(job)?, is_symmetric };
        for (edge, (from, to)) in (0..).zip(graph.edges()) {
            job.check_at(edge as usize)?;
            let length = metric.weights.map_or(1.0, |weights| weights[edge as usize]);
            if from != to && length.is_finite() {
                let lengths = [length, if is_symmetric { length } else { f64::INFINITY }];
                let link = Link { neighbor: to, hops: 1, lengths, origins: [Origin(edge); 2] };
                overlay.add(from, link, job)?;
            }
        }
        for vertex in graph.vertices() {
            job.check_at(vertex as usize)?;
            overlay.tidy(vertex, |_| true);
        }
        Ok(overlay)
    }

    #[inline]
    pub fn links_of(&self, vertex: VertexId) -> &[Link] {
        &self.links[vertex as usize]
    }

    /// Adds a link at both of its ends, which then need [`Self::tidy`].
    pub fn add(&mut self, owner: VertexId, link: Link, job: &Job) -> Result<()> {
        self.links[owner as usize].try_push(link, job)?;
        self.links[link.neighbor as usize].try_push(link.mirrored(owner), job)
    }

    /// Leaves a vertex one link for each neighbour that `remains`.
    pub fn tidy(&mut self, vertex: VertexId, remains: impl Fn(VertexId) -> bool) {
        let links = &mut self.links[vertex as usize];
        links.retain(|link| remains(link.neighbor));
        links.sort_unstable_by_key(|link| link.neighbor);
        links.dedup_by(|later, first| {
            let is_parallel = later.neighbor == first.neighbor;
            if is_parallel {
                first.keep_shorter_arcs(later);
            }
            is_parallel
        });
    }

    /// A vertex and the arcs that leave it, as a count of the steps that a search spends there.
    pub fn size_of(&self, vertex: VertexId) -> usize {
        1 + self.links_of(vertex).iter().filter(|link| link.lengths[OUT].is_finite()).count()
    }
}
