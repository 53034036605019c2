//! The distance and the route between two vertices, by climbing the hierarchy from both.

use super::overlay::{IN, OUT};
use super::upward_search::UpwardSearch;
use super::{Hierarchy, sides_for};
use crate::paths::Metric;
use crate::runtime::prelude::*;
use crate::{EdgeId, Graph, Job, NONE, Result, VertexId};

/// The working space of queries. Those from one source share its search.
pub struct PairSearch<'a> {
    graph: &'a Graph,
    hierarchy: &'a Hierarchy,
    source: VertexId,
    from_source: UpwardSearch<'a>,
    from_target: UpwardSearch<'a>,
    /// The ranks along the rest of a route, the next one last.
    waypoints: Vec<u32>,
    /// By vertex, how many edges of the last route lead up to it.
    places: Vec<u32>,
    visited: Vec<VertexId>,
}

impl<'a> PairSearch<'a> {
    pub fn new(
        graph: &'a Graph,
        hierarchy: &'a Hierarchy,
        metric: Metric,
        job: &Job,
    ) -> Result<Self> {
        let [forward, backward] = sides_for(graph, metric);
        Ok(Self {
            graph,
            hierarchy,
            source: NONE,
            from_source: UpwardSearch::new(hierarchy, forward, true, job)?,
            from_target: UpwardSearch::new(hierarchy, backward, false, job)?,
            waypoints: Vec::new(),
            places: memory::zeroed(graph.vertex_count(), job)?,
            visited: Vec::new(),
        })
    }

    /// Sets the source of the following queries.
    pub fn start(&mut self, source: VertexId, job: &Job) -> Result<()> {
        self.source = source;
        self.from_source.start(source, job)
    }

    /// The distance to `target`, which is infinite if there is no path.
    pub fn distance(&mut self, target: VertexId, job: &Job) -> Result<f64> {
        self.meet(target, job).map(|(distance, _)| distance)
    }

    /// The distance to `target`, and the rank at which the two searches meet on the way.
    fn meet(&mut self, target: VertexId, job: &Job) -> Result<(f64, u32)> {
        let Self { from_source, from_target, .. } = self;
        from_target.start(target, job)?;
        let mut best = (f64::INFINITY, NONE);
        while from_source.radius.min(from_target.radius) < best.0 {
            let is_source_nearer = from_source.radius < from_target.radius;
            let nearer = if is_source_nearer { &mut *from_source } else { &mut *from_target };
            if let Some(rank) = nearer.settle_next(job)? {
                let total =
                    from_source.distances[rank as usize] + from_target.distances[rank as usize];
                if total < best.0 {
                    best = (total, rank);
                }
            }
        }
        Ok(best)
    }

    /// Puts the edges of a shortest path to `target` in `edges`, and tells whether there is one.
    pub fn route(&mut self, target: VertexId, edges: &mut Vec<EdgeId>, job: &Job) -> Result<bool> {
        edges.clear();
        let (_, meeting) = self.meet(target, job)?;
        if meeting == NONE {
            return Ok(false);
        }
        let descent = |search: &'_ UpwardSearch, waypoints: &mut Vec<u32>| {
            let parent = |&rank: &u32| Some(search.parents[rank as usize]).filter(|&it| it != NONE);
            waypoints.try_extend(std::iter::successors(Some(meeting), parent), job)
        };
        self.waypoints.clear();
        descent(&self.from_target, &mut self.waypoints)?;
        self.waypoints.reverse();
        self.waypoints.pop();
        descent(&self.from_source, &mut self.waypoints)?;
        self.unpack(edges, job)?;
        self.erase_cycles(edges, job)?;
        Ok(true)
    }

    /// Follows the waypoints, and replaces each shortcut between two of them by its halves.
    fn unpack(&mut self, edges: &mut Vec<EdgeId>, job: &Job) -> Result<()> {
        let Self { hierarchy, waypoints, from_source, .. } = self;
        let Some(mut here) = waypoints.pop() else { return Ok(()) };
        while let Some(&next) = waypoints.last() {
            // The lower of the two has the link.
            let (lower, upper) = (here.max(next), here.min(next));
            let side = if (lower == here) == (from_source.side == OUT) { OUT } else { IN };
            let link = hierarchy.links_of(lower).iter().find(|link| link.neighbor == upper);
            let origin = link.expect("waypoints are linked").origins[side];
            if let Some(middle) = origin.middle() {
                waypoints.try_push(middle, job)?;
            } else {
                job.check_at(edges.len())?;
                edges.try_push(origin.edge(), job)?;
                waypoints.pop();
                here = next;
            }
        }
        Ok(())
    }

    /// Takes out any cycles, which a shortest path can have where lengths are zero.
    fn erase_cycles(&mut self, edges: &mut Vec<EdgeId>, job: &Job) -> Result<()> {
        let Self { graph, places, visited, .. } = self;
        visited.clear();
        memory::reserve(visited, edges.len() + 1, job)?;
        visited.push(self.source);
        places[self.source as usize] = 0;
        for step in 0..edges.len() {
            let kept = visited.len() - 1;
            let vertex = graph.other_end(edges[step], visited[kept]);
            let place = places[vertex as usize] as usize;
            if visited.get(place) == Some(&vertex) {
                visited.truncate(place + 1);
            } else {
                (edges[kept], places[vertex as usize]) = (edges[step], kept as u32 + 1);
                visited.push(vertex);
            }
        }
        edges.truncate(visited.len() - 1);
        Ok(())
    }
}
