//! Reichardt and Bornholdt's (2006) spin glass, annealed with a heat bath, and Traag and
//! Bruggeman's (2009) form of it for negative weights. Directions are ignored.

use super::network::Network;
use super::potts::{plus, weight_inside};
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result, VertexId, query};
use rand::RngExt;

const SWEEPS_PER_TEMPERATURE: usize = 50;
/// The acceptance rates at which heating and cooling end, relative to that of independent spins.
const MOLTEN: f64 = 0.95;
const FROZEN: f64 = 0.01;
const HEATING: f64 = 1.25;
const ROUNDING: f64 = 1e-9;

/// The Hamiltonian of the Potts model.
#[derive(Debug, Clone, Copy)]
pub struct Energy<'a> {
    pub weights: Option<&'a [f64]>,
    /// What the expected positive weight, and the expected negative weight, count for.
    pub gammas: [f64; 2],
    /// Whether a pair's expected weight follows its strengths, or is the same for all pairs.
    pub by_strength: bool,
}

/// The annealing schedule. Temperatures are in units of the mean absolute weight.
#[derive(Debug, Clone, Copy)]
pub struct Cooling {
    pub spins: usize,
    pub start: f64,
    pub stop: f64,
    pub factor: f64,
    /// Whether all spins of a sweep are drawn from the state before it.
    pub is_synchronous: bool,
}

/// The state at which annealing ended.
#[derive(Debug, Clone, PartialEq)]
pub struct Annealed {
    pub labels: Vec<u32>,
    pub temperature: f64,
    /// Signed, and with the gammas as resolutions.
    pub modularity: f64,
}

/// The masses of each vertex for positive and for negative weights. The expected weight of a pair
/// is the product of their first masses less that of their second.
fn masses(graph: &Graph, energy: Energy, job: &Job) -> Result<Vec<[f64; 2]>> {
    let mut masses = memory::zeroed::<[f64; 2]>(graph.vertex_count(), job)?;
    for (layer, sign) in [1.0, -1.0].into_iter().enumerate() {
        let part =
            |edge: usize| (sign * energy.weights.map_or(1.0, |weights| weights[edge])).max(0.0);
        let part = (0..graph.edge_count()).map(part).collect_vec(job)?;
        let strengths = query::strengths(graph, Mode::All, Some(&part), true, job)?;
        let (total, n) = (strengths.iter().sum::<f64>(), masses.len() as f64);
        for (mass, strength) in masses.iter_mut().zip(strengths).filter(|_| total > 0.0) {
            let unit = if energy.by_strength {
                strength / total.sqrt()
            } else {
                (total / n / (n - 1.0).max(1.0)).sqrt()
            };
            mass[layer] = unit * energy.gammas[layer].sqrt();
        }
    }
    Ok(masses)
}

fn expected(a: [f64; 2], b: [f64; 2]) -> f64 {
    a[0] * b[0] - a[1] * b[1]
}

fn absolute_weight(graph: &Graph, energy: Energy) -> f64 {
    energy
        .weights
        .map_or(graph.edge_count() as f64, |weights| weights.iter().map(|w| w.abs()).sum())
}

struct SpinState {
    network: Network,
    masses: Vec<[f64; 2]>,
    spins: Vec<u32>,
    totals: Vec<[f64; 2]>,
    /// What each spin is worth to the vertex being drawn.
    fields: Vec<f64>,
    unit: f64,
}

impl SpinState {
    fn set(&mut self, vertex: usize, spin: u32) -> bool {
        let old = std::mem::replace(&mut self.spins[vertex], spin);
        for (layer, mass) in self.masses[vertex].into_iter().enumerate().filter(|_| old != spin) {
            self.totals[old as usize][layer] -= mass;
            self.totals[spin as usize][layer] += mass;
        }
        old != spin
    }

    /// Draws a spin from the heat bath. At temperature zero it is the best, and the vertex's own
    /// among equals.
    fn draw(&mut self, vertex: usize, temperature: f64, rng: &mut Rng) -> u32 {
        let (mass, own) = (self.masses[vertex], self.spins[vertex] as usize);
        self.fields
            .iter_mut()
            .zip(&self.totals)
            .for_each(|(field, &total)| *field = -expected(mass, total));
        self.fields[own] += expected(mass, mass) + ROUNDING * self.unit;
        self.network.each_arc(vertex as u32, |other, weight| {
            self.fields[self.spins[other as usize] as usize] += weight
        });
        let best = self.fields.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        if temperature == 0.0 {
            return self.fields.iter().position(|&field| field == best).unwrap_or(own) as u32;
        }
        let (inverse_temperature, mut sum) = (1.0 / (temperature * self.unit), 0.0);
        for field in &mut self.fields {
            let exponent = (*field - best) * inverse_temperature;
            sum += if exponent > -20.0 { (exponent as f32).exp().into() } else { 0.0 };
            *field = sum;
        }
        let draw = rng.random::<f64>() * sum;
        self.fields.partition_point(|&field| field <= draw).min(self.fields.len() - 1) as u32
    }

    /// Makes sweeps, and returns their changes as a fraction of those at an infinite temperature.
    fn sweep(
        &mut self,
        sweeps: usize,
        temperature: f64,
        is_synchronous: bool,
        rng: &mut Rng,
        job: &Job,
    ) -> Result<f64> {
        let (count, mut changes, mut meter) = (self.spins.len(), 0, WorkMeter::default());
        let mut drawn = memory::with_capacity(if is_synchronous { count } else { 1 }, job)?;
        for step in 0..sweeps * count {
            let vertex = step % count;
            meter.add(self.fields.len() + self.network.degree(vertex as u32), job)?;
            drawn.push((vertex, self.draw(vertex, temperature, rng)));
            if !is_synchronous || drawn.len() == count {
                changes += drawn.drain(..).filter(|&(vertex, spin)| self.set(vertex, spin)).count();
            }
        }
        Ok(changes as f64 / (sweeps * count).max(1) as f64 / (1.0 - 1.0 / self.totals.len() as f64))
    }
}

/// Finds communities by simulated annealing with two or more spins.
///
/// It heats from the start until the spins are molten, and cools until they freeze or the stop is
/// reached. Each temperature takes 50 sweeps, of O(nq + m) time each for q spins.
pub fn spinglass(
    graph: &Graph,
    energy: Energy,
    cooling: Cooling,
    rng: &mut Rng,
    job: &Job,
) -> Result<Annealed> {
    let (count, weight) = (graph.vertex_count(), absolute_weight(graph, energy));
    let masses = masses(graph, energy, job)?;
    let mut totals = memory::zeroed(cooling.spins, job)?;
    masses.iter().for_each(|&mass| totals[0] = plus(totals[0], mass));
    let mut state = SpinState {
        network: Network::new(graph, Mode::All, energy.weights, job)?,
        spins: memory::zeroed(count, job)?,
        fields: memory::zeroed(cooling.spins, job)?,
        unit: if weight > 0.0 { weight / graph.edge_count() as f64 } else { 1.0 },
        masses,
        totals,
    };
    (0..count).for_each(|vertex| _ = state.set(vertex, rng.random_range(0..cooling.spins as u32)));
    let (mut temperature, together) = (cooling.start, cooling.is_synchronous);
    while count > 0
        && state.sweep(SWEEPS_PER_TEMPERATURE, temperature, together, rng, job)? < MOLTEN
    {
        temperature *= HEATING;
    }
    job.begin(((cooling.stop / temperature).ln() / cooling.factor.ln()) as usize);
    while temperature > cooling.stop {
        temperature *= cooling.factor;
        job.advance(1)?;
        if state.sweep(SWEEPS_PER_TEMPERATURE, temperature, together, rng, job)? < FROZEN {
            break;
        }
    }
    while state.sweep(1, 0.0, false, rng, job)? > 0.0 {}
    // Nothing holds together the pieces of a spin that no path joins.
    let components = crate::connectivity::weak_components(graph, job)?.membership;
    let labels = super::intersection(&state.spins, &components, job)?;
    let modularity = signed_modularity(graph, energy, &labels, job)?;
    Ok(Annealed { labels, temperature, modularity })
}

fn signed_modularity(graph: &Graph, energy: Energy, labels: &[u32], job: &Job) -> Result<f64> {
    let masses = masses(graph, Energy { by_strength: true, ..energy }, job)?;
    let mut totals = memory::zeroed::<[f64; 2]>(labels.len(), job)?;
    for (&label, mass) in labels.iter().zip(masses) {
        totals[label as usize] = plus(totals[label as usize], mass);
    }
    let expected_inside: f64 = totals.iter().map(|&total| expected(total, total)).sum();
    Ok((weight_inside(graph, energy.weights, labels) - expected_inside / 2.0)
        / absolute_weight(graph, energy))
}

/// The community of one vertex.
#[derive(Debug, Clone, PartialEq)]
pub struct LocalCommunity {
    pub members: Vec<VertexId>,
    /// The weight inside, and the weight to the rest of the graph.
    pub links: [f64; 2],
    /// How far each exceeds what is expected: cohesion and adhesion.
    pub surpluses: [f64; 2],
}

/// Grows a community from `seed` and its neighbours.
///
/// The neighbour that gains most is added, and members that have come to lose are dropped, until
/// neither gains. After O(n + m) time, each such step reads all neighbours of members so far.
///
/// # Panics
/// If `seed` is not a vertex.
pub fn community_of(
    graph: &Graph,
    energy: Energy,
    seed: VertexId,
    job: &Job,
) -> Result<LocalCommunity> {
    let (network, masses) =
        (Network::new(graph, Mode::All, energy.weights, job)?, masses(graph, energy, job)?);
    let rounding = ROUNDING * absolute_weight(graph, energy) / graph.edge_count().max(1) as f64;
    let mut is_member = memory::zeroed::<bool>(masses.len(), job)?;
    let mut is_near = memory::zeroed::<bool>(masses.len(), job)?;
    let mut weight_to_members = memory::zeroed::<f64>(masses.len(), job)?;
    let (mut near, mut total) = (memory::with_capacity(masses.len(), job)?, [0.0; 2]);
    is_near[seed as usize] = true;
    let mut first = network.neighbors(seed).iter().map(|&v| v as usize).collect_vec(job)?;
    first.try_sort(job)?;
    first.dedup();
    let mut next = Some(seed as usize);
    while let Some(vertex) = next {
        job.check()?;
        is_member[vertex] ^= true;
        let sign = if is_member[vertex] { 1.0 } else { -1.0 };
        total = plus(total, masses[vertex].map(|mass| sign * mass));
        network.each_arc(vertex as u32, |other, weight| {
            weight_to_members[other as usize] += sign * weight;
            near.extend(
                (!std::mem::replace(&mut is_near[other as usize], true)).then_some(other as usize),
            );
        });
        let gain = |v: usize| match weight_to_members[v] - expected(masses[v], total) {
            affinity if is_member[v] => -affinity - expected(masses[v], masses[v]),
            affinity => affinity,
        };
        if let Some(neighbor) = first.pop() {
            next = Some(neighbor);
            continue;
        }
        let gaining = near.iter().copied().filter(|&v| gain(v) > rounding);
        next = gaining
            .max_by(|&a, &b| is_member[a].cmp(&is_member[b]).then(gain(a).total_cmp(&gain(b))));
    }
    let mut links = [0.0; 2];
    for (edge, (from, to)) in graph.edges().enumerate() {
        let outside = usize::from(!is_member[from as usize]) + usize::from(!is_member[to as usize]);
        links
            .get_mut(outside)
            .into_iter()
            .for_each(|sum| *sum += energy.weights.map_or(1.0, |w| w[edge]));
    }
    let rest = masses.iter().fold(total.map(|mass| -mass), |sum, &mass| plus(sum, mass));
    let surpluses = [links[0] - expected(total, total) / 2.0, links[1] - expected(total, rest)];
    Ok(LocalCommunity {
        members: graph.vertices().filter(|&v| is_member[v as usize]).collect_vec(job)?,
        links,
        surpluses,
    })
}
