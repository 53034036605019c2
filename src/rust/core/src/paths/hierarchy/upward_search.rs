//! Dijkstra's method up a hierarchy, which can be paused and resumed.

use super::Hierarchy;
use crate::paths::bucket_queue::BucketQueue;
use crate::runtime::prelude::*;
use crate::{Job, NONE, Result, VertexId};

/// The working space of a search that only climbs. It knows vertices by their ranks.
pub struct UpwardSearch<'a> {
    hierarchy: &'a Hierarchy,
    /// Which arc of each link it follows.
    pub side: usize,
    /// Whether it goes on through the core. Of two searches that are to meet, one must.
    crosses_core: bool,
    queue: BucketQueue,
    /// The length of a path to each vertex, which need not be the shortest.
    pub distances: Vec<f64>,
    pub parents: Vec<u32>,
    pub reached: Vec<u32>,
    /// No vertex that is still to be settled is nearer than this.
    pub radius: f64,
    meter: WorkMeter,
}

impl<'a> UpwardSearch<'a> {
    pub fn new(
        hierarchy: &'a Hierarchy,
        side: usize,
        crosses_core: bool,
        job: &Job,
    ) -> Result<Self> {
        let n = hierarchy.ranks.len();
        Ok(Self {
            hierarchy,
            side,
            crosses_core,
            queue: BucketQueue::new(hierarchy.longest_arc, job)?,
            distances: memory::filled(f64::INFINITY, n, job)?,
            parents: memory::zeroed(n, job)?,
            reached: Vec::new(),
            radius: 0.0,
            meter: WorkMeter::default(),
        })
    }

    /// Forgets the last search, and begins one from a vertex of the graph.
    pub fn start(&mut self, vertex: VertexId, job: &Job) -> Result<()> {
        self.reached.drain(..).for_each(|rank| self.distances[rank as usize] = f64::INFINITY);
        self.queue.clear(|_, _| ());
        self.queue.reserve(1, job)?;
        let rank = self.hierarchy.ranks[vertex as usize];
        self.reached.try_push(rank, job)?;
        self.queue.push(0.0, rank);
        (self.distances[rank as usize], self.parents[rank as usize], self.radius) =
            (0.0, NONE, 0.0);
        Ok(())
    }

    /// Settles the nearest waiting vertex and returns it, or `None` once all are settled.
    #[inline]
    pub fn settle_next(&mut self, job: &Job) -> Result<Option<u32>> {
        let Self { hierarchy, side, queue, distances, parents, reached, .. } = self;
        let Some((distance, rank)) = queue.pop(|key, rank| distances[rank as usize] == key) else {
            self.radius = f64::INFINITY;
            return Ok(None);
        };
        self.radius = distance;
        let (links, side) = (hierarchy.links_of(rank), *side & 1);
        self.meter.add(links.len(), job)?;
        // Stall-on-demand: no shortest path climbs through a vertex that is nearer from above.
        let is_stalled = match rank < hierarchy.core_len {
            true => !self.crosses_core,
            false => links.iter().fold(false, |any, link| {
                any | (distances[link.neighbor as usize] + link.lengths[1 - side] < distance)
            }),
        };
        if !is_stalled {
            queue.reserve(links.len(), job)?;
            memory::reserve(reached, links.len(), job)?;
            for link in links {
                let (next, total) = (link.neighbor, distance + link.lengths[side]);
                if total < distances[next as usize] {
                    (distances[next as usize], parents[next as usize]) = (total, rank);
                    reached.push(next);
                    queue.push(total, next);
                }
            }
        }
        Ok(Some(rank))
    }
}
