//! The least cut of a whole graph.
//!
//! Vertices join a sink one by one, each after sending to it as much as the best cut so far; the
//! first vertex of the far side cannot, and shows the cut (Hao and Orlin 1994). Flow within the
//! sink changes no later cut, so it stays. In a shuffled order the sink is soon near everything,
//! which keeps the augmenting paths short.

use super::{Cut, Network, ROUNDING, hubs_then_shuffled};
use crate::runtime::prelude::*;
use crate::{Graph, Job, NONE, Result, VertexId};

/// Finds a minimum cut of the whole graph. With fewer than two vertices there is no cut, and the
/// value is infinite.
///
/// Each vertex costs up to a maximum flow by augmenting paths, in breadth-first searches of O(m).
///
/// # Panics
/// If an edge has no capacity.
pub fn minimum_cut(graph: &Graph, capacities: Option<&[f64]>, job: &Job) -> Result<Cut> {
    let n = graph.vertex_count();
    if n < 2 {
        return Ok(Cut { value: f64::INFINITY, edges: Vec::new(), is_first_side: vec![true; n] });
    }
    let mut network = Network::of(graph, capacities, f64::INFINITY, job)?;
    let order = hubs_then_shuffled(n, |vertex| network.arcs_from(vertex).len(), job)?;
    let outflow = |vertex| network.arcs_from(vertex).iter().map(|arc| arc.residual).sum::<f64>();
    let least_outflow =
        graph.vertices().map(|v| (outflow(v), v)).min_by(|a, b| a.0.total_cmp(&b.0));
    let (mut best, lone) = least_outflow.expect("there are vertices");
    let (mut side, mut is_first) = (vec![lone], true);
    job.begin(n * (1 + usize::from(graph.is_directed())));
    for is_forward in [true, false].into_iter().take(1 + usize::from(graph.is_directed())) {
        if !is_forward {
            network = Network::of(graph, capacities, f64::INFINITY, job)?;
            for (step, &place) in network.forward.iter().enumerate() {
                job.check_at(step)?;
                let (place, reverse) =
                    (place as usize, network.arcs[place as usize].reverse as usize);
                network.arcs[reverse].residual = std::mem::take(&mut network.arcs[place].residual);
            }
        }
        let mut sink = Sink::new(&mut network, job)?;
        sink.is_member[order[0] as usize] = true;
        for &vertex in &order[1..] {
            let value = sink.send_from(vertex, best)?;
            if value < best * (1.0 - ROUNDING) {
                (best, side, is_first) = (value, memory::copied(&sink.reached, job)?, is_forward);
            }
            sink.is_member[vertex as usize] = true;
            job.advance(1)?;
        }
    }
    let mut is_first_side = memory::filled(!is_first, n, job)?;
    side.iter().for_each(|&vertex| is_first_side[vertex as usize] = is_first);
    Cut::around(graph, capacities, is_first_side, job)
}

struct Sink<'a> {
    network: &'a mut Network,
    is_member: Vec<bool>,
    reached: Vec<VertexId>,
    /// The arc by which the current search came to each vertex.
    arrivals: Vec<u32>,
    meter: WorkMeter,
    job: &'a Job,
}

impl<'a> Sink<'a> {
    fn new(network: &'a mut Network, job: &'a Job) -> Result<Self> {
        let n = network.vertex_count();
        Ok(Self {
            network,
            is_member: memory::zeroed(n, job)?,
            reached: memory::with_capacity(n, job)?,
            arrivals: memory::filled(NONE, n, job)?,
            meter: WorkMeter::default(),
            job,
        })
    }

    /// Sends up to `wanted`. If less gets through, `reached` is the near side of the cut.
    fn send_from(&mut self, source: VertexId, wanted: f64) -> Result<f64> {
        let mut sent = 0.0;
        while sent < wanted * (1.0 - ROUNDING) {
            let more = self.search(source, wanted - sent)?;
            if more == 0.0 {
                break;
            }
            sent += more;
        }
        Ok(sent)
    }

    /// Augments along a breadth-first tree, which grows to twice its size at the first success.
    fn search(&mut self, source: VertexId, wanted: f64) -> Result<f64> {
        self.reached.drain(..).for_each(|vertex| self.arrivals[vertex as usize] = NONE);
        self.reached.push(source);
        let (mut sent, mut done, mut last) = (0.0, 0, usize::MAX);
        while done < self.reached.len().min(last) && sent < wanted {
            let places = self.network.range(self.reached[done]);
            self.meter.add(places.len(), self.job)?;
            for place in places {
                let arc = self.network.arcs[place];
                if arc.residual <= 0.0 || arc.head == source {
                    continue;
                }
                if self.is_member[arc.head as usize] {
                    // The path has no more vertices than the search has scanned.
                    self.meter.add(done, self.job)?;
                    let amount = self.augment(place, wanted - sent);
                    (sent, last) = (sent + amount, last.min(2 * self.reached.len()));
                    if amount == 0.0 || sent >= wanted {
                        break;
                    }
                } else if self.arrivals[arc.head as usize] == NONE {
                    self.arrivals[arc.head as usize] = place as u32;
                    self.reached.push(arc.head);
                }
            }
            done += 1;
        }
        Ok(sent)
    }

    /// Sends up to `wanted` along the path that ends with the arc `last`, and returns the amount.
    fn augment(&mut self, last: usize, wanted: f64) -> f64 {
        let before = |network: &Network, arc: usize| {
            let arrival = self.arrivals[network.reverse(&network.arcs[arc]).head as usize];
            (arrival != NONE).then_some(arrival as usize)
        };
        let path = std::iter::successors(Some(last), |&arc| before(self.network, arc));
        let amount = path.map(|arc| self.network.arcs[arc].residual).fold(wanted, f64::min);
        let mut next = (amount > 0.0 && amount.is_finite()).then_some(last);
        while let Some(arc) = next {
            self.network.push(arc, amount);
            next = before(self.network, arc);
        }
        amount
    }
}
