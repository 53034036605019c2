//! Leiden's refinement: each community is rebuilt from single vertices, by random merges that
//! keep every part well connected to the rest of it.

use super::network::Network;
use super::potts::{Mass, Masses, minus, plus};
use super::tally::Tally;
use crate::collections::Lists;
use crate::rng::{Rng, stream};
use crate::{Job, Result, VertexId};
use rand::RngExt;
use rayon::prelude::*;

/// A merge that is so many temperatures worse than the best is as good as never chosen.
const HOPELESS: f64 = 30.0;

#[derive(Debug, Clone, Copy)]
struct Part<const D: usize> {
    mass: Mass<D>,
    /// The weight to the rest of the community.
    outward: f64,
    has_grown: bool,
}

/// The part of each vertex, named by one of its members.
pub(super) fn refine<const D: usize>(
    network: &Network,
    masses: &Masses<D>,
    labels: &[u32],
    count: usize,
    temperature: f64,
    rng: &mut Rng,
    job: &Job,
) -> Result<Vec<u32>> {
    let (inner, seed) = (network.within(labels, job)?, rng.random());
    let communities = Lists::group(labels, count)?;
    let mut places = vec![0; labels.len()];
    for members in communities.iter() {
        (0..).zip(members).for_each(|(place, &vertex)| places[vertex as usize] = place);
    }
    let split = |number: usize| {
        let refiner = Refiner { inner: &inner, masses, places: &places, temperature };
        refiner.split(communities.get(number), &mut stream(seed, number), job)
    };
    let found: Vec<Vec<u32>> = (0..count).into_par_iter().map(split).collect::<Result<_>>()?;
    let part_of = |(&label, &place): (&u32, &u32)| {
        communities.get(label as usize)[found[label as usize][place as usize] as usize]
    };
    Ok(labels.iter().zip(&places).map(part_of).collect())
}

struct Refiner<'a, const D: usize> {
    inner: &'a Network,
    masses: &'a Masses<D>,
    /// The position of each vertex among the members of its community.
    places: &'a [u32],
    temperature: f64,
}

impl<const D: usize> Refiner<'_, D> {
    /// For each member, the position of the member that names its part.
    fn split(&self, members: &[VertexId], rng: &mut Rng, job: &Job) -> Result<Vec<u32>> {
        let mut part_of: Vec<u32> = (0..members.len() as u32).collect();
        if members.len() == 1 {
            return Ok(part_of);
        }
        let alone = |&vertex: &VertexId| {
            let (mass, mut outward) = (self.masses.of_vertex[vertex as usize], 0.0);
            self.inner.each_arc(vertex, |_, weight| outward += weight);
            Part { mass, outward, has_grown: false }
        };
        let mut parts: Vec<_> = members.iter().map(alone).collect();
        let whole = parts.iter().fold([0.0; D], |sum, part| plus(sum, part.mass));
        let is_well_connected = |part: &Part<D>| {
            part.outward >= self.masses.expected(part.mass, minus(whole, part.mass)) * (1.0 - 1e-12)
        };
        let (mut order, mut tally, mut options) =
            (members.to_vec(), Tally::new(members.len()), Vec::new());
        self.inner.shuffle(&mut order, rng);
        for (step, &vertex) in order.iter().enumerate() {
            job.check_at(step)?;
            self.inner.look_ahead(&order[step..], self.places);
            let place = self.places[vertex as usize];
            let own = parts[place as usize];
            if own.has_grown || !is_well_connected(&own) {
                continue;
            }
            self.inner.tally_arcs(vertex, &mut tally, |other| {
                part_of[self.places[other as usize] as usize]
            });
            options.push((0.0, place, 0.0));
            tally.drain(|label, weight| {
                let part = &parts[label as usize];
                let gain = weight - self.masses.expected(own.mass, part.mass);
                if gain >= 0.0 && weight > 0.0 && is_well_connected(part) {
                    options.push((gain, label, weight));
                }
            });
            let (_, target, weight) = choose(&mut options, self.temperature, rng);
            if target != place {
                let Part { mass, outward, .. } = parts[target as usize];
                let outward = outward + own.outward - 2.0 * weight;
                parts[target as usize] =
                    Part { mass: plus(mass, own.mass), outward, has_grown: true };
                part_of[place as usize] = target;
            }
            options.clear();
        }
        Ok(part_of)
    }
}

/// One of the options, with a probability in proportion to `exp(gain / temperature)`.
fn choose(options: &mut Vec<(f64, u32, f64)>, temperature: f64, rng: &mut Rng) -> (f64, u32, f64) {
    let best = options.iter().fold(0.0, |best, option| option.0.max(best));
    options.retain(|option| option.0 >= best - HOPELESS * temperature);
    let mut total = 0.0;
    for option in options.iter_mut() {
        total += if option.0 == best { 1.0 } else { ((option.0 - best) / temperature).exp() };
        option.0 = total;
    }
    let draw = rng.random::<f64>() * total;
    options[options.partition_point(|option| option.0 <= draw).min(options.len() - 1)]
}
