//! A growing graph as the spans for which each vertex kept a degree. There are no more of those
//! than vertices and edge ends, however many steps there are.

use crate::collections::Lists;
use crate::runtime::{escape, memory};
use crate::temporal::{time_key, time_order};
use crate::{Graph, NONE, Result, VertexId};
use std::ops::Range;

/// A vertex can be picked at the steps `from..to`, and is so `picks` times at the last of them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct DegreeInterval {
    pub vertex: VertexId,
    pub degree: u32,
    pub from: u32,
    pub to: u32,
    pub picks: u32,
}

/// What a graph's growth tells about attachment: who could be picked when, and who was.
pub struct History {
    pub(super) vertex_count: usize,
    pub(super) intervals: Vec<DegreeInterval>,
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
            DegreeInterval { vertex, degree: 0, from, to: NONE, picks: 0 }
        };
        let mut current: Vec<_> = (0..).zip(arrivals).map(first_stay).collect();
        let (mut intervals, mut gainers) = (Vec::new(), Vec::new());
        for (next, edges) in (1..).zip(steps()) {
            for (tail, head) in edges.iter().map(|&edge| graph.ends(edge)) {
                escape::point();
                for (vertex, gains) in [(tail, !graph.is_directed()), (head, true)] {
                    let interval = &mut current[vertex as usize];
                    interval.from = interval.from.min(next);
                    if gains && interval.picks == 0 {
                        gainers.push(vertex);
                    }
                    interval.picks += u32::from(gains);
                }
            }
            memory::reserve(&mut intervals, gainers.len())?;
            for vertex in gainers.drain(..) {
                let interval = &mut current[vertex as usize];
                intervals.push(DegreeInterval { to: next, ..*interval });
                *interval = DegreeInterval {
                    degree: interval.degree + interval.picks,
                    from: next,
                    picks: 0,
                    ..*interval
                };
            }
        }
        intervals.extend(
            current
                .into_iter()
                .map(|interval| DegreeInterval { to: stamps.len() as u32, ..interval }),
        );
        Ok(Self::of_stays(graph.vertex_count(), stamps.len(), intervals))
    }

    fn of_stays(
        vertex_count: usize,
        step_count: usize,
        mut intervals: Vec<DegreeInterval>,
    ) -> Self {
        intervals.retain(|interval| interval.from < interval.to);
        let mut picks = vec![0.0; step_count];
        intervals
            .iter()
            .for_each(|interval| picks[interval.to as usize - 1] += f64::from(interval.picks));
        Self { vertex_count, intervals, picks }
    }

    pub fn pick_count(&self) -> f64 {
        self.picks.iter().sum()
    }

    pub fn step_count(&self) -> usize {
        self.picks.len()
    }

    pub fn max_degree(&self) -> u32 {
        self.intervals.iter().map(|interval| interval.degree).max().unwrap_or(0)
    }

    /// The number of picks before each step, and then in all.
    pub(super) fn picks_before(&self) -> Vec<f64> {
        let sums = self.picks.iter().scan(0.0, |sum, picks| {
            *sum += picks;
            Some(*sum)
        });
        [0.0].into_iter().chain(sums).collect()
    }

    /// For each step, the positions of the intervals that begin with it, and of those that end with
    /// it.
    pub(super) fn turnover(&self) -> Result<[Lists; 2]> {
        let by_step = |step: fn(&DegreeInterval) -> u32| {
            Lists::group(&self.intervals.iter().map(step).collect::<Vec<_>>(), self.step_count())
        };
        Ok([by_step(|interval| interval.from)?, by_step(|interval| interval.to - 1)?])
    }

    /// The last step from which on at least this fraction of the picks falls.
    pub(super) fn split(&self, late_fraction: f64) -> u32 {
        let early = (1.0 - late_fraction) * self.pick_count();
        (self.picks_before().partition_point(|&before| before <= early) - 1) as u32
    }

    /// Whether each vertex is ever picked.
    pub(super) fn picked(&self) -> Vec<bool> {
        let mut is_picked = vec![false; self.vertex_count];
        self.intervals
            .iter()
            .for_each(|interval| is_picked[interval.vertex as usize] |= interval.picks > 0);
        is_picked
    }

    /// These steps alone, among the vertices that `keep` accepts.
    pub(super) fn part(&self, steps: Range<u32>, keep: impl Fn(VertexId) -> bool) -> Self {
        let clipped = |interval: &DegreeInterval| DegreeInterval {
            from: interval.from.max(steps.start),
            to: interval.to.min(steps.end),
            picks: if interval.to <= steps.end { interval.picks } else { 0 },
            ..*interval
        };
        let intervals = self.intervals.iter().filter(|interval| keep(interval.vertex)).map(clipped);
        let intervals = intervals.inspect(|_| escape::point()).collect();
        Self::of_stays(self.vertex_count, steps.end as usize, intervals)
    }
}
