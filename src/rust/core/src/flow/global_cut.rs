//! The least cut of a whole graph.
//!
//! Vertices join a sink one by one, each after sending to it as much as the best cut so far; the
//! first vertex of the far side cannot, and shows the cut (Hao and Orlin 1994). Flow within the
//! sink changes no later cut, so it stays. In a shuffled order the sink is soon near everything,
//! which keeps the augmenting paths short.

use super::{Cut, Network, ROUNDING};
use crate::rng::shuffled_vertices;
use crate::{Graph, Job, NONE, Result, VertexId};

/// With fewer than two vertices there is no cut, and the value is infinite.
pub fn minimum_cut(graph: &Graph, capacities: Option<&[f64]>, job: &Job) -> Result<Cut> {
    let (n, order) = (graph.vertex_count(), shuffled_vertices(graph.vertex_count()));
    if n < 2 {
        return Ok(Cut { value: f64::INFINITY, edges: Vec::new(), is_first_side: vec![true; n] });
    }
    let mut network = Network::of(graph, capacities, f64::INFINITY)?;
    let outflow = |vertex| network.arcs_from(vertex).iter().map(|arc| arc.residual).sum::<f64>();
    let thinnest = graph.vertices().map(|v| (outflow(v), v)).min_by(|a, b| a.0.total_cmp(&b.0));
    let (mut best, lone) = thinnest.expect("there are vertices");
    let (mut side, mut is_first) = (vec![lone], true);
    job.begin(n * (1 + usize::from(graph.is_directed())));
    for is_forward in [true, false].into_iter().take(1 + usize::from(graph.is_directed())) {
        if !is_forward {
            network = Network::of(graph, capacities, f64::INFINITY)?;
            for &place in &network.forward {
                let (place, reverse) =
                    (place as usize, network.arcs[place as usize].reverse as usize);
                network.arcs[reverse].residual = std::mem::take(&mut network.arcs[place].residual);
            }
        }
        let mut sink = Sink::new(&mut network);
        sink.is_member[order[0] as usize] = true;
        for &vertex in &order[1..] {
            let value = sink.drain(vertex, best, job)?;
            if value < best * (1.0 - ROUNDING) {
                (best, side, is_first) = (value, sink.reached.clone(), is_forward);
            }
            sink.is_member[vertex as usize] = true;
            job.advance(1)?;
        }
    }
    let mut is_first_side = vec![!is_first; n];
    side.iter().for_each(|&vertex| is_first_side[vertex as usize] = is_first);
    Ok(Cut::around(graph, capacities, is_first_side))
}

struct Sink<'a> {
    network: &'a mut Network,
    is_member: Vec<bool>,
    reached: Vec<VertexId>,
    /// The arc by which the current search came to each vertex.
    arrivals: Vec<u32>,
}

impl<'a> Sink<'a> {
    fn new(network: &'a mut Network) -> Self {
        let n = network.vertex_count();
        Self { network, is_member: vec![false; n], reached: Vec::new(), arrivals: vec![NONE; n] }
    }

    /// Sends up to `wanted`. If less gets through, `reached` is the near side of the cut.
    fn drain(&mut self, source: VertexId, wanted: f64, job: &Job) -> Result<f64> {
        let mut sent = 0.0;
        while sent < wanted * (1.0 - ROUNDING) {
            let more = self.search(source, wanted - sent, job)?;
            if more == 0.0 {
                break;
            }
            sent += more;
        }
        Ok(sent)
    }

    /// Augments along a breadth-first tree, which grows to twice its size at the first success.
    fn search(&mut self, source: VertexId, wanted: f64, job: &Job) -> Result<f64> {
        self.reached.drain(..).for_each(|vertex| self.arrivals[vertex as usize] = NONE);
        self.reached.push(source);
        let (mut sent, mut done, mut last) = (0.0, 0, usize::MAX);
        while done < self.reached.len().min(last) && sent < wanted {
            job.check_at(done)?;
            for place in self.network.range(self.reached[done]) {
                let arc = self.network.arcs[place];
                if arc.residual <= 0.0 || arc.head == source {
                    continue;
                }
                if self.is_member[arc.head as usize] {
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
