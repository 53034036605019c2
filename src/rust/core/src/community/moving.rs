//! Moving single vertices to the community that gains most, until none gains.
//!
//! A vertex is looked at again only when a neighbour has moved (Traag, Waltman and van Eck 2019).
//! Moves are proposed for a batch of vertices in parallel, and then made in turn. A vertex that
//! moves corrects the proposals of its neighbours, so each move is judged by its true gain.

use super::batches::Batches;
use super::network::Network;
use super::tally::Tally;
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{Job, NONE, Result, VertexId};

/// A community, and the weight of the arcs between it and a vertex.
pub(super) type CommunityWeight = (u32, f64);

/// The function to maximise, with the sums that it keeps for each community.
pub(super) trait Objective: Sync {
    /// The gain from leaving `own` for another community; above zero only beyond rounding error.
    fn gains(&self, vertex: VertexId, own: CommunityWeight) -> impl Fn(CommunityWeight) -> f64;

    /// Updates the sums for a move from `own` to `target`.
    fn shift(&mut self, vertex: VertexId, own: CommunityWeight, target: CommunityWeight);
}

#[derive(Debug, Clone, Copy, Default)]
struct Proposal {
    /// The vertex's own label to stay, and [`NONE`] to be alone.
    target: u32,
    to_target: f64,
    to_own: f64,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum State {
    Waiting,
    Settled,
    /// In the batch, with its proposal still to be applied.
    Proposing,
    /// The same, and a neighbour has moved since.
    Outdated,
}

struct Mover<'a, O> {
    network: &'a Network,
    objective: &'a mut O,
    labels: &'a mut [u32],
    sizes: Vec<u32>,
    /// The labels of empty communities, with capacity for all labels.
    unused: Vec<u32>,
    states: Vec<State>,
    /// Where in the batch a vertex is.
    places: Vec<u32>,
    proposals: Vec<Proposal>,
    /// The vertices of the batch that propose to move.
    movers: Vec<VertexId>,
    /// The vertices of the next round. None is listed twice, so it never outgrows its capacity.
    queue: Vec<VertexId>,
}

/// The local moving phase: moves vertices to neighbouring communities while that improves the
/// objective. It stops early after a round that gains less than `min_gain_per_arc` for each arc
/// that it read. Labels must be below the number of vertices.
pub(super) fn move_vertices(
    network: &Network,
    objective: &mut impl Objective,
    labels: &mut [u32],
    min_gain_per_arc: f64,
    rng: &mut Rng,
    job: &Job,
) -> Result<()> {
    let count = network.vertex_count();
    let mut sizes = memory::zeroed::<u32>(count, job)?;
    labels.iter().for_each(|&label| sizes[label as usize] += 1);
    let mut unused = memory::with_capacity(count, job)?;
    unused.extend(network.vertices().filter(|&label| sizes[label as usize] == 0));
    let mut mover = Mover {
        unused,
        states: memory::filled(State::Waiting, count, job)?,
        places: memory::zeroed(count, job)?,
        proposals: Vec::new(),
        movers: Vec::new(),
        queue: network.vertices().collect_vec(job)?,
        network,
        objective,
        labels,
        sizes,
    };
    network.shuffle(&mut mover.queue, rng);
    let (mut batches, mut batch_count) = (Batches::new(network, count, job), 0usize);
    let mut round = memory::with_capacity(count, job)?;
    while !mover.queue.is_empty() {
        std::mem::swap(&mut round, &mut mover.queue);
        mover.queue.clear();
        let (mut waiting, mut gain, mut work) = (&round[..], 0.0, 0);
        while !waiting.is_empty() {
            let (len, arcs) = batches.next_size(waiting);
            let batch = waiting.split_off(..len).expect("the batch is among those waiting");
            mover.propose(batch, &mut batches)?;
            gain += mover.apply_proposals(batch, job)?;
            (work, batch_count) = (work + arcs, batch_count + 1);
            if arcs > 256 || batch_count % 256 == 0 {
                job.check()?;
            }
        }
        if gain < min_gain_per_arc * work as f64 {
            break;
        }
        if network.is_large() {
            mover.queue.try_sort(job)?;
            network.shuffle(&mut mover.queue, rng);
        }
    }
    Ok(())
}

impl<O: Objective> Mover<'_, O> {
    /// Finds the best move of each vertex of the batch, as if no other moved.
    fn propose(&mut self, batch: &[VertexId], batches: &mut Batches) -> Result<()> {
        let (labels, objective, empty) = (&*self.labels, &*self.objective, self.unused.last());
        let decide = |vertex: VertexId, tally: &mut Tally| {
            let own = labels[vertex as usize];
            let to_own = tally.take(own);
            let gain_of = objective.gains(vertex, (own, to_own));
            let mut best = (0.0, (own, 0.0));
            tally.drain(|label, weight| {
                let gain = gain_of((label, weight));
                if gain > best.0 {
                    best = (gain, (label, weight));
                }
            });
            if empty.is_some_and(|&empty| gain_of((empty, 0.0)) > best.0) {
                best.1 = (NONE, 0.0);
            }
            Proposal { target: best.1.0, to_target: best.1.1, to_own }
        };
        batches.decide(batch, labels, &mut self.proposals, decide)
    }

    /// Makes the moves that still gain, and returns their gain.
    fn apply_proposals(&mut self, batch: &[VertexId], job: &Job) -> Result<f64> {
        let mut movers = std::mem::take(&mut self.movers);
        movers.clear();
        memory::reserve(&mut movers, batch.len(), job)?;
        for (place, &vertex) in batch.iter().enumerate() {
            if self.proposals[place].target == self.labels[vertex as usize] {
                self.states[vertex as usize] = State::Settled;
            } else {
                self.states[vertex as usize] = State::Proposing;
                self.places[vertex as usize] = place as u32;
                movers.push(vertex);
            }
        }
        let mut total = 0.0;
        for (place, &vertex) in movers.iter().enumerate() {
            self.network.look_ahead(&movers[place..], &self.states);
            let v = vertex as usize;
            let Proposal { target, to_target, to_own } = self.proposals[self.places[v] as usize];
            let is_outdated =
                std::mem::replace(&mut self.states[v], State::Settled) == State::Outdated;
            let own = (self.labels[v], to_own);
            let target = match target {
                NONE => self.unused.last().copied(),
                _ => Some(target).filter(|&label| self.sizes[label as usize] > 0),
            };
            let gain =
                target.map_or(0.0, |label| self.objective.gains(vertex, own)((label, to_target)));
            if let Some(label) = target.filter(|_| gain > 0.0) {
                self.shift(vertex, own, (label, to_target));
                total += gain;
            }
            if is_outdated || gain <= 0.0 {
                self.states[v] = State::Waiting;
                self.queue.push(vertex);
            }
        }
        self.movers = movers;
        Ok(total)
    }

    /// Moves a vertex, and queues its neighbours or corrects their proposals.
    fn shift(&mut self, vertex: VertexId, own: CommunityWeight, target: CommunityWeight) {
        self.objective.shift(vertex, own, target);
        let (old, new) = (own.0, target.0);
        if self.sizes[new as usize] == 0 {
            self.unused.pop();
        }
        self.labels[vertex as usize] = new;
        self.sizes[new as usize] += 1;
        self.sizes[old as usize] -= 1;
        if self.sizes[old as usize] == 0 {
            self.unused.push(old);
        }
        self.network.each_arc(vertex, |other, weight| {
            let state = &mut self.states[other as usize];
            if *state == State::Waiting {
                return;
            }
            let label = self.labels[other as usize];
            if *state != State::Settled {
                let change =
                    |label| f64::from(i8::from(label == new) - i8::from(label == old)) * weight;
                let proposal = &mut self.proposals[self.places[other as usize] as usize];
                proposal.to_own += change(label);
                proposal.to_target += change(proposal.target);
                *state = State::Outdated;
            } else if label != new {
                *state = State::Waiting;
                self.queue.push(other);
            }
        });
    }
}
