//! Time-respecting paths by their number of edges: a breadth-first search over visits, each a
//! vertex at a time (Buß, Molter, Niedermeier and Rymar 2020).
//!
//! A visit is kept only if it is earlier than all that took fewer edges to the same vertex. One
//! step stands for all the visits that wait for its contact, so instants are each looked at once.

use super::arcs::Arcs;
use crate::runtime::prelude::*;
use crate::{Job, NONE, Result, VertexId};
use std::ops::Range;

/// An arrival at a vertex, with the number of paths that lead to it.
#[derive(Clone, Copy)]
pub struct Visit {
    pub arrival: f64,
    /// The number of paths that end in this visit.
    pub paths: f64,
    /// The same, with those of the earlier visits of its group.
    paths_by_then: f64,
}

/// The visits to one vertex by so many edges, earliest first.
pub struct Group {
    pub vertex: VertexId,
    pub visits: Range<usize>,
    /// The earliest arrival by fewer edges.
    pub bound: f64,
}

/// A contact that leads from one visit to another.
#[derive(Clone, Copy)]
pub struct Step {
    head: VertexId,
    arrival: f64,
    pub from: usize,
    /// Whether the earlier visits in the group of `from` take this step too.
    pub is_shared: bool,
    pub to: usize,
}

/// The working space of a breadth-first search over visits.
pub struct Layers<'a> {
    arcs: &'a Arcs,
    /// The earliest arrival at each vertex.
    pub earliest: Vec<f64>,
    pub visits: Vec<Visit>,
    /// By hops; the first is the source's.
    pub groups: Vec<Group>,
    /// In the order of the visits that they lead to.
    pub steps: Vec<Step>,
}

impl<'a> Layers<'a> {
    pub fn new(arcs: &'a Arcs, vertex_count: usize, job: &Job) -> Result<Self> {
        let earliest = memory::filled(f64::INFINITY, vertex_count, job)?;
        Ok(Self { arcs, earliest, visits: Vec::new(), groups: Vec::new(), steps: Vec::new() })
    }

    /// Finds the visits of all paths from `source`.
    pub fn search(&mut self, source: VertexId, job: &Job) -> Result<()> {
        for group in self.groups.drain(..) {
            self.earliest[group.vertex as usize] = f64::INFINITY;
        }
        self.visits.clear();
        self.steps.clear();
        memory::reserve(&mut self.visits, 1, job)?;
        self.begin_group(source, f64::NEG_INFINITY, job)?;
        self.add_visit(f64::NEG_INFINITY, 1.0);
        let mut layer = 0..1;
        while !layer.is_empty() {
            let first_step = self.steps.len();
            for group in layer.clone() {
                job.check_at(group)?;
                self.step_from(group, job)?;
            }
            self.gather(first_step, job)?;
            layer = layer.end..self.groups.len();
        }
        Ok(())
    }

    fn step_from(&mut self, group: usize, job: &Job) -> Result<()> {
        let Group { vertex, ref visits, bound, .. } = self.groups[group];
        let (first, visits) = (visits.start, &self.visits[visits.clone()]);
        // Later contacts have been taken by a visit with fewer edges.
        for arc in self.arcs.open(vertex, visits[0].arrival, bound) {
            let to_beat = self.earliest[arc.head as usize];
            if arc.begin >= to_beat {
                continue;
            }
            let usable = visits.partition_point(|visit| visit.arrival < arc.deadline.min(to_beat));
            let waiting = visits[..usable].partition_point(|visit| visit.arrival <= arc.begin);
            memory::reserve(&mut self.steps, usable - waiting + 1, job)?;
            self.steps.extend((waiting.saturating_sub(1)..usable).map(|visit| Step {
                head: arc.head,
                arrival: visits[visit].arrival.max(arc.begin),
                from: first + visit,
                is_shared: visit < waiting,
                to: 0,
            }));
        }
        Ok(())
    }

    /// Makes the visits that the steps from `first_step` on lead to.
    fn gather(&mut self, first_step: usize, job: &Job) -> Result<()> {
        let steps = &mut self.steps[first_step..];
        memory::reserve(&mut self.visits, steps.len(), job)?;
        steps.try_sort_by_key(job, |step| (step.head, super::time_key(step.arrival)))?;
        let mut last = (NONE, f64::NAN);
        for step in first_step..self.steps.len() {
            job.check_at(step)?;
            let Step { head, arrival, from, is_shared, .. } = self.steps[step];
            if head != last.0 {
                self.begin_group(head, arrival, job)?;
            }
            let from = self.visits[from];
            let paths = if is_shared { from.paths_by_then } else { from.paths };
            match self.visits.last_mut() {
                Some(visit) if (head, arrival) == last => {
                    visit.paths += paths;
                    visit.paths_by_then += paths;
                }
                _ => self.add_visit(arrival, paths),
            }
            self.steps[step].to = self.visits.len() - 1;
            last = (head, arrival);
        }
        Ok(())
    }

    fn begin_group(&mut self, vertex: VertexId, arrival: f64, job: &Job) -> Result<()> {
        let bound = std::mem::replace(&mut self.earliest[vertex as usize], arrival);
        let visits = self.visits.len()..self.visits.len();
        self.groups.try_push(Group { vertex, visits, bound }, job)
    }

    fn add_visit(&mut self, arrival: f64, paths: f64) {
        let Some(group) = self.groups.last_mut() else { return };
        let before = self.visits[group.visits.clone()].last().map_or(0.0, |v| v.paths_by_then);
        self.visits.push(Visit { arrival, paths, paths_by_then: before + paths });
        group.visits.end += 1;
    }

    /// Whether no path to the group's vertex has fewer edges.
    pub fn is_shortest(&self, group: &Group) -> bool {
        group.bound == f64::INFINITY
    }

    /// Whether no path to the group's vertex arrives before the group's first visit.
    pub fn is_earliest(&self, group: &Group) -> bool {
        self.visits[group.visits.start].arrival == self.earliest[group.vertex as usize]
    }
}
