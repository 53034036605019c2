//! Contraction hierarchies (Geisberger, Sanders, Schultes and Vetter 2012), for many routes on a
//! road network.
//!
//! Vertices are removed from the least important up, and shortcuts keep the distances among the
//! rest. A shortest path then only climbs and descends, so a search sees a few dozen vertices.
//! Where contraction stops paying, the rest is left as a *core*, which is searched as any graph.

mod choice;
mod contraction;
mod overlay;
mod pair_search;
mod sweep;
#[cfg(test)]
mod tests;
mod upward_search;
mod witness;

pub(super) use choice::{Request, Reuse, hierarchy_for};
pub(super) use pair_search::PairSearch;

use super::Metric;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result, VertexId};
use contraction::Contracted;
use overlay::{IN, Link, OUT, Origin};

/// A contraction hierarchy. Inside it a vertex is known by its rank, which is zero at the top.
pub struct Hierarchy {
    ranks: Vec<u32>,
    /// The vertices of lower rank than this are the core.
    core_len: u32,
    offsets: Vec<usize>,
    /// For each rank, its links to vertices above it; in the core, to all others of the core.
    links: Vec<Link>,
    longest_arc: f64,
}

impl Hierarchy {
    fn new(Contracted { overlay, order, core, .. }: Contracted, job: &Job) -> Result<Self> {
        let by_rank = core.iter().chain(order.iter().rev()).copied().collect_vec(job)?;
        let ranks = crate::graph::inverse(&by_rank, job)?;
        let mut links = memory::with_capacity(overlay.links.iter().map(Vec::len).sum(), job)?;
        let mut offsets = memory::with_capacity(ranks.len() + 1, job)?;
        offsets.push(0);
        let rank_of = |vertex: VertexId| ranks[vertex as usize];
        let renumbered = |origin: Origin| match origin.middle() {
            Some(middle) => Origin::shortcut_through(rank_of(middle)),
            None => origin,
        };
        for &vertex in &by_rank {
            job.check_at(offsets.len())?;
            links.extend(overlay.links_of(vertex).iter().map(|link| Link {
                neighbor: rank_of(link.neighbor),
                origins: link.origins.map(renumbered),
                ..*link
            }));
            offsets.push(links.len());
        }
        let lengths = links.iter().flat_map(|link: &Link| link.lengths);
        let longest_arc = lengths.filter(|length| length.is_finite()).fold(0.0, f64::max);
        Ok(Self { ranks, core_len: core.len() as u32, offsets, links, longest_arc })
    }

    #[inline]
    fn links_of(&self, rank: u32) -> &[Link] {
        &self.links[self.offsets[rank as usize]..self.offsets[rank as usize + 1]]
    }

    fn bytes(&self) -> usize {
        size_of_val(&*self.ranks) + size_of_val(&*self.offsets) + size_of_val(&*self.links)
    }
}

/// The arcs of links that a search from a source follows, and those that one from a target does.
fn sides_for(graph: &Graph, metric: Metric) -> [usize; 2] {
    if graph.is_directed() && metric.mode == Mode::In { [IN, OUT] } else { [OUT, IN] }
}
