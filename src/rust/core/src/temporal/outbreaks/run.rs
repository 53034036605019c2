//! One run of an epidemic.

use super::draws::Draw;
use super::exposures::{Chance, Exposures};
use super::{Case, Epidemic};
use crate::collections::ranked::Ranked;
use crate::runtime::prelude::*;
use crate::{EdgeId, Job, NONE, Result, VertexId};
use std::collections::BinaryHeap;

/// What a random number is for.
#[derive(Clone, Copy)]
enum Purpose {
    Index,
    Contact,
    Latent,
    Infectious,
}

#[derive(Clone, Copy)]
struct Host {
    susceptible_from: f64,
    /// The time of the first transmission that is on its way, if there can be only one infection.
    infected_by: f64,
    infections: u32,
}

const UNTOUCHED: Host =
    Host { susceptible_from: f64::NEG_INFINITY, infected_by: f64::INFINITY, infections: 0 };

/// A transmission that is on its way.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Attempt {
    rank: Draw,
    /// The infector's case.
    case: u32,
    pair: u32,
    edge: EdgeId,
}

/// The working space for one run after another.
pub struct Simulator<'a> {
    exposures: &'a Exposures<'a>,
    epidemic: &'a Epidemic<'a>,
    is_immune: &'a [bool],
    hosts: Vec<Host>,
    /// Ranked by minus their time.
    attempts: BinaryHeap<Ranked<Attempt>>,
    cases: Vec<Case>,
    run: u32,
    meter: WorkMeter,
    job: &'a Job,
}

impl<'a> Simulator<'a> {
    pub fn new(
        exposures: &'a Exposures<'a>,
        epidemic: &'a Epidemic<'a>,
        is_immune: &'a [bool],
        job: &'a Job,
    ) -> Result<Self> {
        let hosts = memory::filled(UNTOUCHED, is_immune.len(), job)?;
        let (attempts, cases, meter) = (BinaryHeap::new(), Vec::new(), WorkMeter::default());
        Ok(Self { exposures, epidemic, is_immune, hosts, attempts, cases, run: 0, meter, job })
    }

    /// The cases of a run, in time order.
    pub fn run(&mut self, run: usize) -> Result<&[Case]> {
        // Whoever had a transmission on its way became a case.
        self.cases.drain(..).for_each(|case| self.hosts[case.vertex as usize] = UNTOUCHED);
        self.run = run as u32;
        let (start, drawn) = (self.epidemic.starts[run], [self.random_index()]);
        for &vertex in self.epidemic.index.unwrap_or(&drawn) {
            self.infect(vertex, start, NONE, NONE)?;
        }
        (0..self.cases.len()).try_for_each(|case| self.expose_neighbors(case))?;
        while let Some(Ranked(lateness, Attempt { case, pair, edge, .. })) = self.attempts.pop() {
            let (time, target) = (-lateness, self.exposures.pairs[pair as usize].neighbor);
            if time >= self.hosts[target as usize].susceptible_from {
                self.infect(target, time, self.cases[case as usize].vertex, edge)?;
                self.expose_neighbors(self.cases.len() - 1)?;
            }
            if self.epidemic.reinfects {
                self.expose(case as usize, pair)?;
            }
        }
        Ok(&self.cases)
    }

    fn draw(&self, purpose: Purpose) -> Draw {
        Draw(self.epidemic.seed).of(purpose as u32).of(self.run)
    }

    /// The first of a random sequence of vertices that is not immune, so that immunising another
    /// vertex changes nothing.
    fn random_index(&self) -> VertexId {
        if self.epidemic.index.is_some() {
            return NONE;
        }
        let draw = self.draw(Purpose::Index);
        let mut sequence = (0u64..).map(|attempt| draw.of(attempt).below(self.hosts.len()));
        sequence.find(|&vertex| !self.is_immune[vertex]).expect("it does not end") as VertexId
    }

    fn infect(&mut self, vertex: VertexId, time: f64, infector: u32, edge: EdgeId) -> Result<()> {
        let Epidemic { latent, infectious, reinfects, .. } = *self.epidemic;
        let infections = self.hosts[vertex as usize].infections;
        let draw = |purpose: Purpose| self.draw(purpose).of(vertex).of(infections);
        let onset =
            time + if infector == NONE { 0.0 } else { latent.length(draw(Purpose::Latent)) };
        let recovery = onset + infectious.length(draw(Purpose::Infectious));
        let host = &mut self.hosts[vertex as usize];
        host.infections += 1;
        host.susceptible_from =
            if reinfects { recovery.max(time.next_up()) } else { f64::INFINITY };
        crate::graph::check_counts(0.0, self.cases.len() as f64)?;
        let case = Case { run: self.run, vertex, infector, edge, time, onset, recovery };
        self.cases.try_push(case, self.job)
    }

    fn expose_neighbors(&mut self, case: usize) -> Result<()> {
        let mut pairs = self.exposures.pairs_from(self.cases[case].vertex);
        self.meter.add(pairs.len(), self.job)?;
        pairs.try_for_each(|pair| self.expose(case, pair))
    }

    /// Sends on its way the first transmission from a case to a neighbour that can matter.
    #[inline]
    fn expose(&mut self, case: usize, pair: u32) -> Result<()> {
        let Self { exposures, epidemic, job, .. } = *self;
        let Case { vertex, infector, time, onset, recovery, .. } = self.cases[case];
        let own = &exposures.pairs[pair as usize];
        let host = self.hosts[own.neighbor as usize];
        let from = onset.max(host.susceptible_from);
        let until = recovery.min(epidemic.end).min(host.infected_by.next_up());
        if from >= until || self.is_immune[own.neighbor as usize] {
            return Ok(());
        }
        let must_wait = epidemic.strict && infector != NONE;
        let instants_from = if must_wait { from.max(time.next_up()) } else { from };
        let mut draw = self.draw(Purpose::Contact);
        // A spell can transmit again and again, each time after a delay of its own.
        if epidemic.reinfects && epidemic.is_rate {
            draw = draw.of(vertex).of(self.hosts[vertex as usize].infections).of(host.infections);
        }
        let chance = Chance { from, instants_from, until, draw };
        let Some(found) = exposures.first_transmission(own, chance, &mut self.meter, job)? else {
            return Ok(());
        };
        if !epidemic.reinfects {
            self.hosts[own.neighbor as usize].infected_by = found.time;
        }
        let attempt = Attempt { rank: found.rank, case: case as u32, pair, edge: found.edge };
        self.attempts.try_push(Ranked(-found.time, attempt), job)
    }
}
