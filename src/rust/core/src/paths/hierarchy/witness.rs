//! Finds the shortcuts that a vertex needs, by short searches for paths around it.
//!
//! A search that gives up only causes a needless shortcut, never a wrong distance.

use super::overlay::{IN, Link, OUT, Origin, Overlay};
use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The fraction by which a path must be shorter to be so beyond any rounding error.
const CLEAR_MARGIN: f64 = 1e-9;

/// The working space of witness searches.
pub struct WitnessSearch {
    distances: Vec<f64>,
    reached: Vec<VertexId>,
    queue: BinaryHeap<Reverse<(u64, VertexId)>>,
    /// Shortcuts that have no witness yet, the longest last.
    pending: Vec<Link>,
    /// The links that have been read.
    pub work: usize,
}

impl WitnessSearch {
    pub fn new(vertex_count: usize, job: &Job) -> Result<Self> {
        Ok(Self {
            distances: memory::filled(f64::INFINITY, vertex_count, job)?,
            reached: Vec::new(),
            queue: BinaryHeap::new(),
            pending: Vec::new(),
            work: 0,
        })
    }

    /// Shows `visit` the start and the link of each shortcut that keeps distances once `middle` is
    /// gone. The search from each neighbour reads at most `effort` links.
    ///
    /// Two vertices that go together must not be each other's witness. So a path through a vertex
    /// that `goes_first` counts only if it is clearly shorter.
    pub fn for_each_shortcut(
        &mut self,
        overlay: &Overlay,
        middle: VertexId,
        effort: usize,
        job: &Job,
        goes_first: impl Fn(VertexId) -> bool,
        mut visit: impl FnMut(VertexId, Link) -> Result<()>,
    ) -> Result<()> {
        let links = overlay.links_of(middle);
        for (place, first) in links.iter().enumerate() {
            let seconds = if overlay.is_symmetric { &links[place + 1..] } else { links };
            self.work += seconds.len().div_ceil(4);
            self.pending.clear();
            memory::reserve(&mut self.pending, seconds.len(), job)?;
            for second in seconds.iter().filter(|second| second.neighbor != first.neighbor) {
                let length = first.lengths[IN] + second.lengths[OUT];
                if length.is_finite() {
                    self.pending.push(Link {
                        neighbor: second.neighbor,
                        hops: first.hops.saturating_add(second.hops),
                        lengths: [
                            length,
                            if overlay.is_symmetric { length } else { f64::INFINITY },
                        ],
                        origins: [Origin::shortcut_through(middle); 2],
                    });
                }
            }
            if effort > 0 && !self.pending.is_empty() {
                self.drop_witnessed(overlay, [first.neighbor, middle], effort, job, &goes_first)?;
            }
            self.pending.iter().try_for_each(|&link| visit(first.neighbor, link))?;
        }
        Ok(())
    }

    /// Drops each pending shortcut that is no shorter than a path which avoids `middle`.
    fn drop_witnessed(
        &mut self,
        overlay: &Overlay,
        [start, middle]: [VertexId; 2],
        effort: usize,
        job: &Job,
        goes_first: impl Fn(VertexId) -> bool,
    ) -> Result<()> {
        let Self { distances, reached, queue, pending, work } = self;
        reached.drain(..).for_each(|vertex| distances[vertex as usize] = f64::INFINITY);
        queue.clear();
        memory::reserve(reached, effort + 2, job)?;
        memory::reserve(queue, effort + 1, job)?;
        pending.sort_unstable_by_key(|link| link.lengths[OUT].to_bits());
        let mut limit = pending[pending.len() - 1].lengths[OUT];
        let margin = CLEAR_MARGIN * limit + f64::MIN_POSITIVE;
        // No path is shorter than zero, so none enters the middle.
        (distances[start as usize], distances[middle as usize]) = (0.0, 0.0);
        reached.extend([start, middle]);
        queue.push(Reverse((0, start)));
        let mut effort_left = effort;
        let is_witnessed =
            |link: &Link, distances: &[f64]| distances[link.neighbor as usize] <= link.lengths[OUT];
        while let Some(Reverse((bits, vertex))) = queue.pop() {
            let (distance, links) = (f64::from_bits(bits), overlay.links_of(vertex));
            if distance > limit || links.len() > effort_left {
                break;
            }
            if distance > distances[vertex as usize] {
                continue;
            }
            effort_left -= links.len();
            let distance = distance + if goes_first(vertex) { margin } else { 0.0 };
            for link in links {
                let total = distance + link.lengths[OUT];
                if (total <= limit) & (total < distances[link.neighbor as usize]) {
                    distances[link.neighbor as usize] = total;
                    reached.push(link.neighbor);
                    queue.push(Reverse((total.to_bits(), link.neighbor)));
                }
            }
            while pending.pop_if(|link| is_witnessed(link, distances)).is_some() {}
            let Some(longest) = pending.last() else { break };
            limit = longest.lengths[OUT];
        }
        pending.retain(|link| !is_witnessed(link, distances));
        *work += 2 + effort - effort_left;
        Ok(())
    }
}
