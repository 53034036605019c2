//! A growing graph as the spans for which each vertex kept a degree. There are no more of those
//! than vertices and edge ends, however many steps there are.

use crate::graph::Lists;
use crate::temporal::{time_key, time_order};
use crate::{Graph, NONE, Result, VertexId, escape, memory};
use std::ops::Range;

/// A vertex can be picked at the steps `from..to`, and is so `picks` times at the last of them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Stay {
    pub vertex: VertexId,
    pub degree: u32,
    pub from: u32,
    pub to: u32,
    pub picks: u32,
}

pub struct History {
    pub(super) vertex_count: usize,
    pub(super) stays: Vec<Stay>,
    /// The number of picks at each step.
    pub(super) picks: Vec<f64>,
}

impl History {
    /// A step is a distinct time of edges. A vertex can be picked after its `arrival` or its first
    /// edge, whichever is sooner. A directed edge picks its head, and an undirected one both ends.
    pub fn new(graph: &Graph, times: &[f64], arrivals: &[f64]) -> Result<Self> {
        let keys: Vec<_> = times.iter().map(|&time| time_key(time)).collect();
        let order = time_order(&keys).unwrap_or_else(|| (0..times.len() as u32).collect());
        let steps = || order.chunk_by(|&a, &b| keys[a as usize] == keys[b as usize]);
        let stamps: Vec<_> = steps().map(|edges| times[edges[0] as usize]).collect();
        let first_stay = |(vertex, &arrival)| {
            let from = stamps.partition_point(|&stamp| stamp <= arrival) as u32;
            Stay { vertex, degree: 0, from, to: NONE, picks: 0 }
        };
        let mut current: Vec<_> = (0..).zip(arrivals).map(first_stay).collect();
        let (mut stays, mut gainers) = (Vec::new(), Vec::new());
        for (next, edges) in (1..).zip(steps()) {
            for (tail, head) in edges.iter().map(|&edge| graph.ends(edge)) {
                escape::point();
                for (vertex, gains) in [(tail, !graph.is_directed()), (head, true)] {
                    let stay = &mut current[vertex as usize];
                    stay.from = stay.from.min(next);
                    if gains && stay.picks == 0 {
                        gainers.push(vertex);
                    }
                    stay.picks += u32::from(gains);
                }
            }
            memory::reserve(&mut stays, gainers.len())?;
            for vertex in gainers.drain(..) {
                let stay = &mut current[vertex as usize];
                stays.push(Stay { to: next, ..*stay });
                *stay = Stay { degree: stay.degree + stay.picks, from: next, picks: 0, ..*stay };
            }
        }
        stays.extend(current.into_iter().map(|stay| Stay { to: stamps.len() as u32, ..stay }));
        Ok(Self::of_stays(graph.vertex_count(), stamps.len(), stays))
    }

    fn of_stays(vertex_count: usize, step_count: usize, mut stays: Vec<Stay>) -> Self {
        stays.retain(|stay| stay.from < stay.to);
        let mut picks = vec![0.0; step_count];
        stays.iter().for_each(|stay| picks[stay.to as usize - 1] += f64::from(stay.picks));
        Self { vertex_count, stays, picks }
    }

    pub fn pick_count(&self) -> f64 {
        self.picks.iter().sum()
    }

    pub fn step_count(&self) -> usize {
        self.picks.len()
    }

    pub fn max_degree(&self) -> u32 {
        self.stays.iter().map(|stay| stay.degree).max().unwrap_or(0)
    }

    /// The number of picks before each step, and then in all.
    pub(super) fn picks_before(&self) -> Vec<f64> {
        let sums = self.picks.iter().scan(0.0, |sum, picks| {
            *sum += picks;
            Some(*sum)
        });
        [0.0].into_iter().chain(sums).collect()
    }

    /// For each step, the positions of the stays that begin with it, and of those that end with it.
    pub(super) fn turnover(&self) -> Result<[Lists; 2]> {
        let by_step = |step: fn(&Stay) -> u32| {
            Lists::group(&self.stays.iter().map(step).collect::<Vec<_>>(), self.step_count())
        };
        Ok([by_step(|stay| stay.from)?, by_step(|stay| stay.to - 1)?])
    }

    /// The last step from which on at least this share of the picks falls.
    pub(super) fn split(&self, late_share: f64) -> u32 {
        let early = (1.0 - late_share) * self.pick_count();
        (self.picks_before().partition_point(|&before| before <= early) - 1) as u32
    }

    /// Whether each vertex is ever picked.
    pub(super) fn picked(&self) -> Vec<bool> {
        let mut is_picked = vec![false; self.vertex_count];
        self.stays.iter().for_each(|stay| is_picked[stay.vertex as usize] |= stay.picks > 0);
        is_picked
    }

    /// These steps alone, among the vertices that `keep` accepts.
    pub(super) fn part(&self, steps: Range<u32>, keep: impl Fn(VertexId) -> bool) -> Self {
        let clipped = |stay: &Stay| Stay {
            from: stay.from.max(steps.start),
            to: stay.to.min(steps.end),
            picks: if stay.to <= steps.end { stay.picks } else { 0 },
            ..*stay
        };
        let stays = self.stays.iter().filter(|stay| keep(stay.vertex)).map(clipped);
        let stays = stays.inspect(|_| escape::point()).collect();
        Self::of_stays(self.vertex_count, steps.end as usize, stays)
    }
}
