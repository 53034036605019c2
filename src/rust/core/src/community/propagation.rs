//! Label propagation (Raghavan, Albert and Kumara 2007): in random order, each vertex takes the
//! label that weighs most among its neighbours, with ties drawn at random, until all have one such.
//!
//! A vertex is passed over if it had no tie and no neighbour has changed since.

use super::batches::Batches;
use super::network::Network;
use super::tally::Tally;
use super::{connected_parts, renumber, singletons};
use crate::collections::slices::TakeFront;
use crate::rng::{Rng, stream};
use crate::{Error, Graph, Job, Mode, NONE, Result, VertexId};
use rand::RngExt;
use rand::seq::SliceRandom;

/// Weights that agree this well are tied.
const TIE: f64 = 1e-12;
/// After so many rounds, a tied vertex keeps its label. In a large or a directed graph, some tie
/// would otherwise always upset a neighbour.
const RESTLESS_ROUNDS: usize = 100;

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
    was_content: bool,
}

/// Labels travel in the direction of `mode`. Vertices that none reaches are grouped by connection,
/// and without seeds, so are those of each label.
pub fn propagate_labels(
    graph: &Graph,
    weights: Option<&[f64]>,
    mode: Mode,
    seeds: Option<Seeds>,
    rng: &mut Rng,
    job: &Job,
) -> Result<Vec<u32>> {
    let (count, blank) = (graph.vertex_count(), graph.vertex_count() as u32);
    let heard = Network::new(graph, mode.reversed(), weights, job)?;
    let told =
        graph.is_one_way(mode).then(|| Network::new(graph, mode, weights, job)).transpose()?;
    let told = told.as_ref().unwrap_or(&heard);
    let mut loops = vec![0.0; count];
    for (edge, (vertex, _)) in graph.edges().enumerate().filter(|(_, ends)| ends.0 == ends.1) {
        loops[vertex as usize] += weights.map_or(1.0, |weights| weights[edge]);
    }
    let mut labels = seeds.map_or_else(
        || singletons(count),
        |seeds| seeds.labels.iter().map(|&l| l.min(blank)).collect(),
    );
    let is_free =
        |&v: &u32| seeds.is_none_or(|s| !s.is_fixed[v as usize] || s.labels[v as usize] == NONE);
    let free: Vec<VertexId> = graph.vertices().filter(is_free).collect();
    let (mut batches, mut choices, mut is_due) =
        (Batches::new(&heard, count + 1), Vec::new(), vec![true; count]);
    // Rounds that only look for a vertex that is not content alternate with those that change
    // labels.
    for (round, is_changing) in (0..).flat_map(|round| [(round, true), (round, false)]) {
        if round > RESTLESS_ROUNDS + 10 * count {
            return Err(Error::NoConvergence("The labels keep changing around a cycle.".into()));
        }
        let (mut order, seed) = (free.clone(), rng.random());
        if is_changing {
            order.shuffle(rng);
        }
        let (mut waiting, mut due, mut all_content) = (&order[..], Vec::new(), true);
        while !waiting.is_empty() && (is_changing || all_content) {
            let batch = waiting.take_front(batches.next_size(waiting).0).expect("they are waiting");
            due.clear();
            due.extend(batch.iter().filter(|&&vertex| is_due[vertex as usize]));
            job.check()?;
            batches.decide(&due, &labels, &mut choices, |vertex, tally| {
                tally.take(blank);
                let own = labels[vertex as usize];
                let to_own =
                    tally.take(own) + if own == blank { 0.0 } else { loops[vertex as usize] };
                let choice = choose((own, to_own), tally, &mut stream(seed, vertex as usize));
                let stays = choice.was_content && round >= RESTLESS_ROUNDS;
                if stays {
                    Choice { label: own, is_tied: false, was_content: true }
                } else {
                    choice
                }
            });
            all_content &= choices.iter().all(|choice| choice.was_content);
            if is_changing {
                adopt(&mut due, &choices, told, &mut labels, &mut is_due);
            }
        }
        if all_content && !is_changing {
            break;
        }
    }
    if seeds.is_none() {
        return connected_parts(graph, &labels);
    }
    if labels.contains(&blank) {
        let parts = connected_parts(graph, &labels)?;
        labels
            .iter_mut()
            .zip(parts)
            .filter(|pair| *pair.0 == blank)
            .for_each(|(label, part)| *label += part);
    }
    renumber(&mut labels);
    Ok(labels)
}

/// Gives a batch its labels, and leaves in it the vertices that changed.
fn adopt(
    batch: &mut Vec<VertexId>,
    choices: &[Choice],
    told: &Network,
    labels: &mut [u32],
    is_due: &mut [bool],
) {
    let mut choices = choices.iter();
    batch.retain(|&vertex| {
        let choice = choices.next().expect("each has chosen");
        is_due[vertex as usize] = choice.is_tied;
        std::mem::replace(&mut labels[vertex as usize], choice.label) != choice.label
    });
    for (place, &vertex) in batch.iter().enumerate() {
        told.look_ahead(&batch[place..], is_due);
        told.neighbors(vertex).iter().for_each(|&other| is_due[other as usize] = true);
    }
}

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
    Choice { label, is_tied: ties > 1, was_content: best <= to_own * (1.0 + TIE) }
}
