//! A growing graph as the intervals for which each vertex kept a degree. There are no more of
//! those than vertices and edge ends, however many steps there are.

use crate::collections::Lists;
use crate::runtime::prelude::*;
use crate::temporal::rows_by_time;
use crate::{Graph, Job, NONE, Result, VertexId};
use std::ops::Range;

/// The steps `from..to` at which a vertex has one degree. It is picked `picks` times at the last.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct DegreeInterval {
    pub vertex: VertexId,
    pub degree: u32,
    pub from: u32,
    pub to: u32,
    pub picks: u32,
}

/// What a graph's growth tells about attachment: who could be picked when, and who was.
#[derive(Debug)]
pub struct History {
    pub(super) vertex_count: usize,
    pub(super) intervals: Vec<DegreeInterval>,
    /// The number of picks at each step.
    pub(super) picks: Vec<f64>,
}

impl History {
    /// Reads the history from the times of a graph's edges, in O((n + m) log m) time.
    ///
    /// A step is a distinct time of edges. A vertex can be picked after its `arrival` or its first
    /// edge, whichever is sooner. A directed edge picks its head, and an undirected one both ends.
    ///
    /// # Panics
    /// If there are more times than edges, or a vertex with an edge has no arrival.
    pub fn new(graph: &Graph, times: &[f64], arrivals: &[f64], job: &Job) -> Result<Self> {
        let order = rows_by_time(times, job)?;
        let steps = || order.chunk_by(|&a, &b| times[a as usize] == times[b as usize]);
        let stamps =
            steps().map(|edges| Result::Ok(times[edges[0] as usize])).try_collect_vec(job)?;
        let first_interval = |(vertex, &arrival)| {
            let from = stamps.partition_point(|&stamp| stamp <= arrival) as u32;
            Result::Ok(DegreeInterval { vertex, degree: 0, from, to: NONE, picks: 0 })
        };
        let mut current: Vec<_> = (0..).zip(arrivals).map(first_interval).try_collect_vec(job)?;
        let (mut intervals, mut gainers, mut edges_read) = (Vec::new(), Vec::new(), 0);
        for (next, edges) in (1..).zip(steps()) {
            for (tail, head) in edges.iter().map(|&edge| graph.ends(edge)) {
                edges_read += 1;
                job.check_at(edges_read)?;
                for (vertex, gains) in [(tail, !graph.is_directed()), (head, true)] {
                    let interval = &mut current[vertex as usize];
                    interval.from = interval.from.min(next);
                    if gains && interval.picks == 0 {
                        gainers.try_push(vertex, job)?;
                    }
                    interval.picks += u32::from(gains);
                }
            }
            memory::reserve(&mut intervals, gainers.len(), job)?;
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
        let last = |interval| DegreeInterval { to: stamps.len() as u32, ..interval };
        intervals.try_extend(current.into_iter().map(last), job)?;
        Self::of_intervals(graph.vertex_count(), stamps.len(), intervals, job)
    }

    fn of_intervals(
        vertex_count: usize,
        step_count: usize,
        mut intervals: Vec<DegreeInterval>,
        job: &Job,
    ) -> Result<Self> {
        intervals.retain(|interval| interval.from < interval.to);
        let mut picks = memory::zeroed::<f64>(step_count, job)?;
        intervals
            .iter()
            .for_each(|interval| picks[interval.to as usize - 1] += f64::from(interval.picks));
        Ok(Self { vertex_count, intervals, picks })
    }

    /// The number of picks at all steps, in O(m) time.
    pub fn pick_count(&self) -> f64 {
        self.picks.iter().sum()
    }

    /// The number of steps.
    pub fn step_count(&self) -> usize {
        self.picks.len()
    }

    /// The largest degree at which a vertex could be picked, in O(n + m) time.
    pub fn max_degree(&self) -> u32 {
        self.intervals.iter().map(|interval| interval.degree).max().unwrap_or(0)
    }

    /// The number of picks before each step, and then in all.
    pub(super) fn picks_before(&self, job: &Job) -> Result<Vec<f64>> {
        let sums = self.picks.iter().scan(0.0, |sum, picks| {
            *sum += picks;
            Some(*sum)
        });
        let mut before = memory::with_capacity(self.step_count() + 1, job)?;
        before.push(0.0);
        before.extend(sums);
        Ok(before)
    }

    /// For each step, the positions of the intervals that begin with it, and of those that end with
    /// it.
    pub(super) fn intervals_by_step(&self, job: &Job) -> Result<[Lists; 2]> {
        let by_step = |step: fn(&DegreeInterval) -> u32| {
            Lists::group(&self.intervals.iter().map(step).collect_vec(job)?, self.step_count(), job)
        };
        Ok([by_step(|interval| interval.from)?, by_step(|interval| interval.to - 1)?])
    }

    /// The last step from which on at least this fraction of the picks falls.
    pub(super) fn split(&self, late_fraction: f64, job: &Job) -> Result<u32> {
        let early = (1.0 - late_fraction) * self.pick_count();
        Ok((self.picks_before(job)?.partition_point(|&before| before <= early) - 1) as u32)
    }

    /// Whether each vertex is ever picked.
    pub(super) fn picked(&self, job: &Job) -> Result<Vec<bool>> {
        let mut is_picked = memory::zeroed::<bool>(self.vertex_count, job)?;
        self.intervals
            .iter()
            .for_each(|interval| is_picked[interval.vertex as usize] |= interval.picks > 0);
        Ok(is_picked)
    }

    /// These steps alone, among the vertices that `keep` accepts.
    pub(super) fn part(
        &self,
        steps: Range<u32>,
        job: &Job,
        keep: impl Fn(VertexId) -> bool,
    ) -> Result<Self> {
        let clipped = |interval: &DegreeInterval| DegreeInterval {
            from: interval.from.max(steps.start),
            to: interval.to.min(steps.end),
            picks: if interval.to <= steps.end { interval.picks } else { 0 },
            ..*interval
        };
        let intervals = self.intervals.iter().filter(|interval| keep(interval.vertex)).map(clipped);
        Self::of_intervals(self.vertex_count, steps.end as usize, intervals.collect_vec(job)?, job)
    }
}
