//! Label propagation (Raghavan, Albert and Kumara 2007): in random order, each vertex takes the
//! label that weighs most among its neighbours, with ties drawn at random, until all have one such.
//!
//! A vertex is passed over if it had no tie and no neighbour has changed since.

use super::batches::Batches;
use super::network::Network;
use super::tally::Tally;
use super::{connected_parts, renumber, singletons};
use crate::rng::{Rng, stream};
use crate::runtime::prelude::*;
use crate::{Error, Graph, Job, Mode, NONE, Result, VertexId};
use rand::RngExt;
use rand::seq::SliceRandom;

/// Weights that agree this well are tied.
const TIE: f64 = 1e-12;
/// After so many rounds, a tied vertex keeps its label. In a large or a directed graph, some tie
/// would otherwise always upset a neighbour.
const RANDOM_TIE_ROUNDS: usize = 100;

/// The labels that propagation starts from, and which of them may not change.
#[derive(Debug, Clone, Copy)]
pub struct Seeds<'a> {
    /// Labels below the number of vertices, or [`NONE`].
    pub labels: &'a [u32],
    pub is_fixed: &'a [bool],
}

#[derive(Debug, Clone, Copy, Default)]
struct Choice {
    label: u32,
    is_tied: bool,
    /// Whether the label that the vertex had was among the best.
    was_dominant: bool,
}

/// Propagates labels in the direction of `mode` until they are stable, in O(n + m) time a round.
///
/// Vertices that no label reaches are grouped by connection, and without seeds, so are those of
/// each label.
///
/// # Errors
/// [`Error::NoConvergence`] if the labels still change after 100 + 10n rounds.
pub fn propagate_labels(
    graph: &Graph,
    weights: Option<&[f64]>,
    mode: Mode,
    seeds: Option<Seeds>,
    rng: &mut Rng,
    job: &Job,
) -> Result<Vec<u32>> {
    let (count, unlabelled) = (graph.vertex_count(), graph.vertex_count() as u32);
    let incoming = Network::new(graph, mode.reversed(), weights, job)?;
    let outgoing =
        graph.is_one_way(mode).then(|| Network::new(graph, mode, weights, job)).transpose()?;
    let outgoing = outgoing.as_ref().unwrap_or(&incoming);
    let mut loops = memory::zeroed::<f64>(count, job)?;
    for (edge, (vertex, _)) in graph.edges().enumerate().filter(|(_, ends)| ends.0 == ends.1) {
        loops[vertex as usize] += weights.map_or(1.0, |weights| weights[edge]);
    }
    let mut labels = match seeds {
        Some(seeds) => seeds.labels.iter().map(|&label| label.min(unlabelled)).collect_vec(job)?,
        None => singletons(count, job)?,
    };
    let is_free =
        |&v: &u32| seeds.is_none_or(|s| !s.is_fixed[v as usize] || s.labels[v as usize] == NONE);
    let free = graph.vertices().filter(is_free).collect_vec(job)?;
    let (mut batches, mut choices) = (Batches::new(&incoming, count + 1, job), Vec::new());
    let mut is_active = memory::filled(true, count, job)?;
    // Rounds that change labels alternate with those that only look for one that is not dominant.
    for (round, is_changing) in (0..).flat_map(|round| [(round, true), (round, false)]) {
        if round > RANDOM_TIE_ROUNDS + 10 * count {
            return Err(Error::NoConvergence("The labels keep changing around a cycle.".into()));
        }
        let (mut order, seed) = (memory::copied(&free, job)?, rng.random());
        if is_changing {
            order.shuffle(rng);
        }
        let (mut waiting, mut active, mut all_dominant) = (&order[..], Vec::new(), true);
        while !waiting.is_empty() && (is_changing || all_dominant) {
            let batch =
                waiting.split_off(..batches.next_size(waiting).0).expect("they are waiting");
            active.clear();
            memory::reserve(&mut active, batch.len(), job)?;
            active.extend(batch.iter().filter(|&&vertex| is_active[vertex as usize]));
            job.check()?;
            batches.decide(&active, &labels, &mut choices, |vertex, tally| {
                tally.take(unlabelled);
                let own = labels[vertex as usize];
                let to_own =
                    tally.take(own) + if own == unlabelled { 0.0 } else { loops[vertex as usize] };
                let choice = choose((own, to_own), tally, &mut stream(seed, vertex as usize));
                let stays = choice.was_dominant && round >= RANDOM_TIE_ROUNDS;
                if stays {
                    Choice { label: own, is_tied: false, was_dominant: true }
                } else {
                    choice
                }
            })?;
            all_dominant &= choices.iter().all(|choice| choice.was_dominant);
            if is_changing {
                adopt(&mut active, &choices, outgoing, &mut labels, &mut is_active);
            }
        }
        if all_dominant && !is_changing {
            break;
        }
    }
    if seeds.is_none() {
        return connected_parts(graph, &labels, job);
    }
    if labels.contains(&unlabelled) {
        let parts = connected_parts(graph, &labels, job)?;
        labels
            .iter_mut()
            .zip(parts)
            .filter(|pair| *pair.0 == unlabelled)
            .for_each(|(label, part)| *label += part);
    }
    renumber(&mut labels, job)?;
    Ok(labels)
}

/// Gives a batch its labels, and leaves in it the vertices that changed.
fn adopt(
    batch: &mut Vec<VertexId>,
    choices: &[Choice],
    outgoing: &Network,
    labels: &mut [u32],
    is_active: &mut [bool],
) {
    let mut choices = choices.iter();
    batch.retain(|&vertex| {
        let choice = choices.next().expect("each has chosen");
        is_active[vertex as usize] = choice.is_tied;
        std::mem::replace(&mut labels[vertex as usize], choice.label) != choice.label
    });
    for (place, &vertex) in batch.iter().enumerate() {
        outgoing.look_ahead(&batch[place..], is_active);
        outgoing.neighbors(vertex).iter().for_each(|&other| is_active[other as usize] = true);
    }
}

/// Draws one of the heaviest labels: the vertex's own, or one in the tally.
fn choose((own, to_own): (u32, f64), tally: &mut Tally, rng: &mut Rng) -> Choice {
    let (mut label, mut best, mut ties) = (own, to_own, 1u32);
    tally.drain(|other, weight| {
        if weight > best * (1.0 + TIE) {
            (label, best, ties) = (other, weight, 1);
        } else if weight >= best * (1.0 - TIE) {
            ties += 1;
            if rng.random_range(0..ties) == 0 {
                label = other;
            }
        }
    });
    Choice { label, is_tied: ties > 1, was_dominant: best <= to_own * (1.0 + TIE) }
}
