//! The contacts by which each vertex can infect each neighbour, and the next that does.

use super::Epidemic;
use super::draws::Draw;
use crate::runtime::prelude::*;
use crate::temporal::timelines::{pairs_of, timelines};
use crate::temporal::{Spells, time_key};
use crate::{EdgeId, Graph, Job, Mode, Result, VertexId};
use std::ops::Range;

#[derive(Clone, Copy, Default)]
struct Exposure {
    begin: f64,
    end: f64,
    /// The latest end of this and the pair's earlier exposures, which a search can bisect.
    last_end: f64,
    transmission: f64,
    edge: EdgeId,
}

/// A neighbour, and where its exposures lie.
pub struct Pair {
    pub neighbor: VertexId,
    exposures: Range<u32>,
}

/// When a vertex can infect a neighbour.
#[derive(Clone, Copy)]
pub struct Chance {
    /// From this time through a spell, but through an instant only from the next.
    pub from: f64,
    pub instants_from: f64,
    pub until: f64,
    /// The source of the contacts' random numbers.
    pub draw: Draw,
}

/// A contact that transmits.
#[derive(Clone, Copy)]
pub struct Transmission {
    pub time: f64,
    pub edge: EdgeId,
    /// Decides among simultaneous transmissions.
    pub rank: Draw,
}

/// The timeline of each ordered pair of vertices.
pub struct Exposures<'a> {
    epidemic: &'a Epidemic<'a>,
    /// Where the pairs of each vertex start.
    starts: Vec<u32>,
    pub pairs: Vec<Pair>,
    exposures: Vec<Exposure>,
}

impl<'a> Exposures<'a> {
    pub fn new(graph: &Graph, spells: Spells, epidemic: &'a Epidemic, job: &Job) -> Result<Self> {
        let index = graph.adjacency(Mode::directed(epidemic.directed), job)?;
        let exposure = |_, edge: EdgeId| {
            let (begin, end) = (spells.times[edge as usize], spells.end(edge as usize));
            let transmission = epidemic.transmission[edge as usize];
            Exposure { begin, end, last_end: end, transmission, edge }
        };
        let mut exposures = timelines(&index, job, exposure, |it| (time_key(it.begin), it.edge))?;
        let mut starts = memory::with_capacity(graph.vertex_count() + 1, job)?;
        let mut pairs = Vec::new();
        for vertex in graph.vertices() {
            job.check_at(vertex as usize)?;
            starts.push(pairs.len() as u32);
            for (neighbor, arcs) in pairs_of(&index, vertex) {
                for arc in arcs.start + 1..arcs.end {
                    exposures[arc].last_end = exposures[arc].end.max(exposures[arc - 1].last_end);
                }
                let pair = Pair { neighbor, exposures: arcs.start as u32..arcs.end as u32 };
                pairs.try_push(pair, job)?;
            }
        }
        starts.push(pairs.len() as u32);
        Ok(Self { epidemic, starts, pairs, exposures })
    }

    pub fn pairs_from(&self, vertex: VertexId) -> Range<u32> {
        self.starts[vertex as usize]..self.starts[vertex as usize + 1]
    }

    /// The first transmission within a pair's chance.
    #[inline]
    pub fn first_transmission(
        &self,
        pair: &Pair,
        Chance { from, instants_from, mut until, draw }: Chance,
        meter: &mut WorkMeter,
        job: &Job,
    ) -> Result<Option<Transmission>> {
        let Epidemic { cycles, cycle_length, is_rate, .. } = *self.epidemic;
        let own = &self.exposures[pair.exposures.start as usize..pair.exposures.end as usize];
        let first_cycle = ((from - own[own.len() - 1].last_end) / cycle_length) as usize;
        let mut first = None;
        for cycle in first_cycle..cycles {
            let (offset, draw) = (cycle as f64 * cycle_length, draw.of(cycle as u64));
            if own[0].begin + offset >= until {
                break;
            }
            meter.add(own.len(), job)?;
            for exposure in &own[own.partition_point(|it| it.last_end + offset < from)..] {
                let (begin, end) = (exposure.begin + offset, exposure.end + offset);
                if begin >= until {
                    break;
                }
                let (opens, draw) = (begin.max(from), draw.of(exposure.edge));
                let delay = match is_rate {
                    true => -draw.fraction().ln() / exposure.transmission,
                    false if draw.fraction() < exposure.transmission => 0.0,
                    false => continue,
                };
                let time = opens + delay;
                if time < until && (time < end || (delay == 0.0 && begin >= instants_from)) {
                    first = Some(Transmission { time, edge: exposure.edge, rank: draw.of(0u32) });
                    until = time;
                }
            }
        }
        Ok(first)
    }
}
