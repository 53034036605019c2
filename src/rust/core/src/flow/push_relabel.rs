//! A maximum preflow by pushing from the highest vertex (Goldberg and Tarjan 1988), with the gap
//! and global relabelling heuristics (Cherkassky and Goldberg 1997).

use super::Network;
use crate::runtime::prelude::*;
use crate::{Job, NONE, Result, VertexId};

/// The work counted for a relabelling beside the arcs that it reads.
const RELABEL_COST: usize = 12;

/// Counts of the operations of the push-relabel method.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Effort {
    pub pushes: u64,
    pub relabels: u64,
    pub gaps: u64,
    /// The vertices that gaps cut off from the target.
    pub gap_vertices: u64,
    /// Global relabellings.
    pub searches: u64,
}

pub(super) struct Preflow {
    /// What has arrived at each vertex and not left it.
    pub excess: Vec<f64>,
    pub effort: Effort,
}

struct Search<'a> {
    network: &'a mut Network,
    ends: [VertexId; 2],
    flow: Preflow,
    /// At most the distance to the target; [`NONE`] once that is out of reach.
    heights: Vec<u32>,
    /// The first arc of each vertex that may still lead down.
    cursors: Vec<u32>,
    /// By height: how many vertices are there, all that have been there, and those with excess.
    levels: Vec<Level>,
    highest_active: usize,
    /// The work of relabelling since the last global relabelling.
    work: usize,
    meter: WorkMeter,
    job: &'a Job,
}

#[derive(Default)]
struct Level {
    count: usize,
    visitors: Vec<VertexId>,
    active: Vec<VertexId>,
}

impl Network {
    /// Moves all that can get from `source` to `target`. Capacities must be finite.
    pub(super) fn saturate(&mut self, source: u32, target: u32, job: &Job) -> Result<Preflow> {
        let (n, work_limit) = (self.vertex_count(), 6 * self.vertex_count() + self.arcs.len());
        let mut flow = Preflow { excess: memory::zeroed(n, job)?, effort: Effort::default() };
        for place in self.range(source) {
            let arc = self.arcs[place];
            flow.excess[arc.head as usize] += arc.residual;
            self.push(place, arc.residual);
        }
        let mut search = Search {
            network: self,
            ends: [source, target],
            flow,
            heights: memory::filled(NONE, n, job)?,
            cursors: memory::zeroed(n, job)?,
            levels: Vec::new(),
            highest_active: 0,
            work: 0,
            meter: WorkMeter::default(),
            job,
        };
        search.relabel_globally()?;
        while let Some(vertex) = search.next_active() {
            search.discharge(vertex)?;
            if search.work > work_limit {
                search.relabel_globally()?;
            }
        }
        Ok(search.flow)
    }
}

impl Search<'_> {
    /// Sets each height to the distance to the target, by a breadth-first search.
    fn relabel_globally(&mut self) -> Result<()> {
        let [source, target] = self.ends;
        self.flow.effort.searches += 1;
        self.heights.fill(NONE);
        self.levels.clear();
        (self.work, self.highest_active) = (0, 0);
        self.set_height(target, 0, 0)?;
        let mut height = 0;
        while height < self.levels.len() {
            for index in 0..self.levels[height].visitors.len() {
                let places = self.network.range(self.levels[height].visitors[index]);
                self.meter.add(places.len(), self.job)?;
                for place in places {
                    let arc = self.network.arcs[place];
                    let is_new = self.heights[arc.head as usize] == NONE && arc.head != source;
                    if is_new && self.network.reverse(&arc).residual > 0.0 {
                        self.set_height(arc.head, height + 1, self.network.range(arc.head).start)?;
                        if self.flow.excess[arc.head as usize] > 0.0 {
                            self.activate(arc.head, height + 1)?;
                        }
                    }
                }
            }
            height += 1;
        }
        Ok(())
    }

    #[inline(always)]
    fn set_height(&mut self, vertex: VertexId, height: usize, cursor: usize) -> Result<()> {
        if height == self.levels.len() {
            self.levels.try_push(Level::default(), self.job)?;
        }
        self.levels[height].count += 1;
        self.levels[height].visitors.try_push(vertex, self.job)?;
        self.heights[vertex as usize] = height as u32;
        self.cursors[vertex as usize] = cursor as u32;
        Ok(())
    }

    #[inline(always)]
    fn activate(&mut self, vertex: VertexId, height: usize) -> Result<()> {
        self.levels[height].active.try_push(vertex, self.job)?;
        self.highest_active = self.highest_active.max(height);
        Ok(())
    }

    /// Takes the highest vertex with excess. The target, alone at height zero, keeps what it gets.
    fn next_active(&mut self) -> Option<VertexId> {
        while self.highest_active > 0 {
            let level = self.levels.get_mut(self.highest_active);
            if let Some(vertex) = level.and_then(|level| level.active.pop()) {
                return Some(vertex);
            }
            self.highest_active -= 1;
        }
        None
    }

    /// Pushes and relabels until the vertex has no excess or is cut off from the target.
    fn discharge(&mut self, vertex: VertexId) -> Result<()> {
        let (v, end) = (vertex as usize, self.network.range(vertex).end);
        while self.heights[v] != NONE {
            self.meter.add(end - self.cursors[v] as usize, self.job)?;
            let below = self.heights[v] - 1;
            for place in self.cursors[v] as usize..end {
                let arc = self.network.arcs[place];
                if arc.residual > 0.0 && self.heights[arc.head as usize] == below {
                    let amount = arc.residual.min(self.flow.excess[v]);
                    if self.flow.excess[arc.head as usize] == 0.0 {
                        self.activate(arc.head, below as usize)?;
                    }
                    self.network.push(place, amount);
                    self.flow.excess[arc.head as usize] += amount;
                    self.flow.excess[v] -= amount;
                    self.flow.effort.pushes += 1;
                    if self.flow.excess[v] == 0.0 {
                        self.cursors[v] = place as u32;
                        return Ok(());
                    }
                }
            }
            self.relabel(vertex)?;
        }
        Ok(())
    }

    fn relabel(&mut self, vertex: VertexId) -> Result<()> {
        let height = std::mem::replace(&mut self.heights[vertex as usize], NONE) as usize;
        self.levels[height].count -= 1;
        if self.levels[height].count == 0 {
            // No path leads down through an empty level.
            self.flow.effort.gaps += 1;
            for level in self.levels.drain(height..) {
                self.flow.effort.gap_vertices += level.count as u64;
                level.visitors.iter().for_each(|&other| self.heights[other as usize] = NONE);
            }
            return Ok(());
        }
        self.flow.effort.relabels += 1;
        self.meter.add(self.network.range(vertex).len(), self.job)?;
        self.work += RELABEL_COST + self.network.range(vertex).len();
        let arcs = self.network.arcs_from(vertex).iter().zip(self.network.range(vertex));
        let open = arcs.filter(|(arc, _)| arc.residual > 0.0);
        let lowest = open.map(|(arc, place)| (self.heights[arc.head as usize], place)).min();
        if let Some((height, place)) = lowest.filter(|lowest| lowest.0 != NONE) {
            self.set_height(vertex, height as usize + 1, place)?;
        }
        Ok(())
    }
}
