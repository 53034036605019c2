//! Leiden's refinement: each community is rebuilt from single vertices, by random merges that
//! keep every part well connected to the rest of it.

use super::network::Network;
use super::null_model::NullModel;
use super::tally::Tally;
use crate::collections::Lists;
use crate::rng::{Rng, stream};
use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};
use rand::RngExt;
use rayon::prelude::*;

/// A merge that is so many temperatures worse than the best is as good as never chosen.
const NEGLIGIBLE_EXPONENT: f64 = 30.0;

#[derive(Debug, Clone, Copy)]
struct Part {
    /// The weight to the rest of the community.
    outward: f64,
    has_grown: bool,
}

/// Splits each of `count` communities into parts, and labels each vertex with a member of its part.
pub(super) fn refine<M: NullModel>(
    network: &Network,
    model: &M,
    labels: &[u32],
    count: usize,
    temperature: f64,
    rng: &mut Rng,
    job: &Job,
) -> Result<Vec<u32>> {
    let (inner, seed) = (network.within_groups(labels, job)?, rng.random());
    let communities = Lists::group(labels, count, job)?;
    let mut places = memory::zeroed(labels.len(), job)?;
    for members in communities.iter() {
        (0..).zip(members).for_each(|(place, &vertex)| places[vertex as usize] = place);
    }
    // Community by community, so that each task writes to a slice of its own.
    let mut found = memory::zeroed::<u32>(labels.len(), job)?;
    let mut rest = &mut found[..];
    let slice = |members: &[u32]| rest.split_off_mut(..members.len()).expect("each has a label");
    let slices = communities.iter().map(slice).collect_vec(job)?;
    let new_refiner = || Refiner {
        inner: &inner,
        model,
        places: &places,
        temperature,
        job,
        meter: WorkMeter::default(),
        parts: Vec::new(),
        masses: M::Parts::default(),
        order: Vec::new(),
        tally: Tally::default(),
        options: Vec::new(),
    };
    let tasks = slices.into_par_iter().enumerate();
    tasks.try_for_each_init(new_refiner, |refiner, (number, part_of)| {
        refiner.split(communities.get(number), part_of, &mut stream(seed, number))
    })?;
    let mut parts = places;
    for (&vertex, part) in communities.items_from(0).iter().zip(found) {
        parts[vertex as usize] = part;
    }
    Ok(parts)
}

/// Refines one community after another, with the same buffers.
struct Refiner<'a, M: NullModel> {
    inner: &'a Network,
    model: &'a M,
    /// The position of each vertex among the members of its community.
    places: &'a [u32],
    temperature: f64,
    job: &'a Job,
    meter: WorkMeter,
    parts: Vec<Part>,
    masses: M::Parts,
    order: Vec<VertexId>,
    tally: Tally,
    /// The parts that a vertex may join: the gain, the part, and the weight to it.
    options: Vec<(f64, u32, f64)>,
}

impl<M: NullModel> Refiner<'_, M> {
    /// Sets `part_of`, for each member, to the member that names its part.
    fn split(&mut self, members: &[VertexId], part_of: &mut [u32], rng: &mut Rng) -> Result<()> {
        if members.len() == 1 {
            part_of[0] = members[0];
            return Ok(());
        }
        let Self { model, parts, masses, order, tally, options, job, .. } = self;
        // Until the end, a part is named by the position of that member.
        (0..).zip(&mut *part_of).for_each(|(place, part)| *part = place);
        let alone = |&vertex: &VertexId| {
            let mut outward = 0.0;
            self.inner.each_arc(vertex, |_, weight| outward += weight);
            Part { outward, has_grown: false }
        };
        parts.clear();
        parts.try_extend(members.iter().map(alone), job)?;
        model.start_parts(members, masses, job)?;
        order.clear();
        order.try_extend_from_slice(members, job)?;
        tally.sums.try_resize(members.len(), 0.0, job)?;
        memory::reserve(options, members.len() + 1, job)?;
        self.inner.shuffle(order, rng);
        for (step, &vertex) in order.iter().enumerate() {
            self.meter.add(self.inner.degree(vertex), job)?;
            self.inner.look_ahead(&order[step..], self.places);
            let place = self.places[vertex as usize];
            let own = parts[place as usize];
            let is_well_connected = |part: u32| {
                parts[part as usize].outward >= model.expected_to_rest(masses, part) * (1.0 - 1e-12)
            };
            if own.has_grown || !is_well_connected(place) {
                continue;
            }
            self.inner.tally_arcs(vertex, tally, job, |other| {
                part_of[self.places[other as usize] as usize]
            })?;
            options.push((0.0, place, 0.0));
            tally.drain(|label, weight| {
                let gain = weight - model.expected_to_part(masses, vertex, label);
                if gain >= 0.0 && weight > 0.0 && is_well_connected(label) {
                    options.push((gain, label, weight));
                }
            });
            let (_, target, weight) = choose(options, self.temperature, rng);
            if target != place {
                let outward = parts[target as usize].outward + own.outward - 2.0 * weight;
                parts[target as usize] = Part { outward, has_grown: true };
                model.join(masses, vertex, place, target);
                part_of[place as usize] = target;
            }
            options.clear();
        }
        part_of.iter_mut().for_each(|part| *part = members[*part as usize]);
        Ok(())
    }
}

/// Draws one of the options, with a probability in proportion to `exp(gain / temperature)`.
fn choose(options: &mut Vec<(f64, u32, f64)>, temperature: f64, rng: &mut Rng) -> (f64, u32, f64) {
    let best = options.iter().fold(0.0, |best, option| option.0.max(best));
    options.retain(|option| option.0 >= best - NEGLIGIBLE_EXPONENT * temperature);
    let mut total = 0.0;
    for option in options.iter_mut() {
        total += if option.0 == best { 1.0 } else { ((option.0 - best) / temperature).exp() };
        option.0 = total;
    }
    let draw = rng.random::<f64>() * total;
    options[options.partition_point(|option| option.0 <= draw).min(options.len() - 1)]
}
