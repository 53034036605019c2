//! Growth in which each new vertex picks old ones by their degree, and perhaps by their age.

use super::sum_tree::SumTree;
use crate::rng::Rng;
use crate::runtime::memory;
use crate::{EdgeList, Job, NONE, Result, ensure};
use rand::RngExt;

/// Up to so many edges per step, repeats are found by looking through the step's picks.
const FEW_EDGES: usize = 32;

/// A model of growth by preferential attachment.
#[derive(Debug, Clone, Copy)]
pub struct Attachment<'a> {
    /// The graph to grow, which has a vertex unless nothing is to be added.
    pub start: &'a EdgeList,
    /// How many edges each new vertex brings.
    pub brought: &'a [usize],
    /// Whether the edges that a vertex brought count toward its own degree.
    pub counts_own: bool,
    /// Whether a new vertex may pick the same old one again.
    pub multiple: bool,
    /// Only the edges of so many latest steps count.
    pub window: Option<usize>,
    pub aging: Option<Aging<'a>>,
}

/// How a vertex's age changes its probability of being picked.
#[derive(Debug, Clone, Copy)]
pub struct Aging<'a> {
    /// What multiplies a vertex's appeal in each bin of age.
    pub factors: &'a [f64],
    /// The number of steps in a bin.
    pub width: usize,
    /// If given, age runs from when a vertex was last picked, and this is its factor until then.
    pub never_picked: Option<f64>,
}

/// An appeal of `coefficient * degree ^ power + constant`.
#[derive(Debug, Clone, Copy)]
pub struct PowerLaw {
    pub coefficient: f64,
    pub power: f64,
    pub constant: f64,
}

impl Attachment<'_> {
    pub fn by_power_law(self, law: PowerLaw, rng: &mut Rng, job: &Job) -> Result<EdgeList> {
        let PowerLaw { coefficient, power, constant } = law;
        let is_plain = power == 1.0 && coefficient == 1.0 && self.window.is_none();
        let repeats_are_rare = constant >= 0.5 && self.brought.iter().all(|&m| m <= FEW_EDGES);
        if is_plain && self.aging.is_none() && (repeats_are_rare || self.multiple && constant > 0.0)
        {
            return self.linear(constant, rng, job);
        }
        // A vertex without edges has only the constant, even under a negative power.
        let scaled =
            |k: f64| if k > 0.0 || power == 0.0 { coefficient * k.powf(power) } else { 0.0 };
        self.by_appeal(|_, degree| scaled(degree as f64) + constant, rng, job)
    }

    fn wanted(self, new: usize) -> usize {
        let brought = self.brought[new - self.start.vertex_count];
        if self.multiple { brought } else { brought.min(new) }
    }

    /// The start, with room for all that is to come.
    fn seeded_list(self) -> Result<EdgeList> {
        let (old, count) = (self.start.vertex_count, self.start.vertex_count + self.brought.len());
        let added: f64 = (old..count).map(|new| self.wanted(new) as f64).sum();
        let edge_count = self.start.edge_count() as f64 + added;
        let mut edges = EdgeList::sized(count as f64, edge_count, self.start.directed)?;
        edges.extend(self.start.edges());
        Ok(edges)
    }

    /// An end of a random edge is a vertex drawn by degree (Batagelj and Brandes 2005).
    fn linear(self, constant: f64, rng: &mut Rng, job: &Job) -> Result<EdgeList> {
        let mut edges = self.seeded_list()?;
        for new in self.start.vertex_count..edges.vertex_count {
            let (before, wanted) = (edges.edge_count(), self.wanted(new));
            let ends = before << u8::from(self.counts_own);
            let total = ends as f64 + constant * new as f64;
            job.check_at(new)?;
            while edges.edge_count() < before + wanted {
                job.check_at(edges.edge_count())?;
                let old = match (rng.random::<f64>() * total) as usize {
                    end if end < before => edges.to[end],
                    end if end < ends => edges.from[end - before],
                    _ => rng.random_range(0..new as u32),
                };
                if self.multiple || !edges.to[before..].contains(&old) {
                    edges.push(new as u32, old);
                }
            }
        }
        Ok(edges)
    }

    /// Picks by `appeal(vertex, degree)` as it was before the step. While that is zero for all,
    /// all are equally likely.
    pub fn by_appeal(
        self,
        appeal: impl Fn(usize, usize) -> f64,
        rng: &mut Rng,
        job: &Job,
    ) -> Result<EdgeList> {
        let edges = self.seeded_list()?;
        let (first, count) = (self.start.vertex_count, edges.vertex_count);
        let from_birth = self.aging.is_none_or(|aging| aging.never_picked.is_none());
        let mut state = Growing {
            rules: self,
            appeal,
            weights: SumTree::new(count)?,
            degrees: memory::zeroed(count)?,
            since: (0..count as u32).map(|v| if from_birth { v } else { NONE }).collect(),
            step_ends: vec![edges.edge_count(); first],
            edges,
        };
        (0..self.start.edge_count()).for_each(|edge| state.count_edge(edge, 1));
        (0..first).for_each(|vertex| state.refresh(vertex, first));
        let factors = self.aging.map_or(&[][..], |aging| aging.factors);
        let rises: Vec<_> = (1..factors.len()).filter(|&b| factors[b] > factors[b - 1]).collect();
        job.begin(count);
        for new in first..count {
            state.pick_for(new, rng, job)?;
            state.finish_step(new, &rises);
            if new % 256 == 255 {
                job.advance(256)?;
            }
        }
        Ok(state.edges)
    }
}

/// Weights that age has lowered are corrected only when drawn, by rejection, which spares a visit
/// to every vertex in every bin.
struct Growing<'a, Appeal> {
    rules: Attachment<'a>,
    appeal: Appeal,
    edges: EdgeList,
    weights: SumTree,
    degrees: Vec<usize>,
    /// The step from which each vertex's age runs.
    since: Vec<u32>,
    /// The number of edges after each vertex's step.
    step_ends: Vec<usize>,
}

impl<Appeal: Fn(usize, usize) -> f64> Growing<'_, Appeal> {
    fn weight(&self, vertex: usize, step: usize) -> f64 {
        let factor = self.rules.aging.map_or(1.0, |aging| match self.since[vertex] {
            NONE => aging.never_picked.unwrap_or(1.0),
            since => aging.factors[(step - since as usize - 1) / aging.width],
        });
        factor * (self.appeal)(vertex, self.degrees[vertex])
    }

    fn refresh(&mut self, vertex: usize, step: usize) {
        self.weights.set(vertex, self.weight(vertex, step));
    }

    fn count_edge(&mut self, edge: usize, change: isize) {
        let own = self.rules.counts_own.then_some(self.edges.from[edge]);
        for end in own.into_iter().chain([self.edges.to[edge]]) {
            self.degrees[end as usize] = self.degrees[end as usize].wrapping_add_signed(change);
        }
    }

    fn edges_of(&self, step: usize) -> std::ops::Range<usize> {
        self.step_ends[step.saturating_sub(1)]..self.step_ends[step]
    }

    /// Brings up to date the vertex of step `past` and those that it picked.
    fn refresh_step(&mut self, past: usize, step: usize) {
        self.edges_of(past).for_each(|edge| self.refresh(self.edges.to[edge] as usize, step));
        self.refresh(past, step);
    }

    fn pick_for(&mut self, new: usize, rng: &mut Rng, job: &Job) -> Result<()> {
        ensure!(
            self.weights.total().is_finite(),
            "The attachment weights grow too large to add up at vertex {}.",
            new + 1
        );
        let before = self.edges.edge_count();
        while self.edges.edge_count() < before + self.rules.wanted(new) {
            job.check_at(self.edges.edge_count())?;
            let (old, is_kept) = if self.weights.total() > 0.0 {
                let old = self.weights.find(rng.random());
                (old, self.rules.aging.is_none() || self.survives_aging(old, new, rng))
            } else {
                let old = rng.random_range(0..new);
                (old, self.rules.multiple || !self.edges.to[before..].contains(&(old as u32)))
            };
            if is_kept {
                self.edges.push(new as u32, old as u32);
                if !self.rules.multiple {
                    self.weights.set(old, 0.0);
                }
            }
        }
        self.step_ends.push(self.edges.edge_count());
        Ok(())
    }

    fn survives_aging(&mut self, vertex: usize, step: usize, rng: &mut Rng) -> bool {
        let (stored, actual) = (self.weights.get(vertex), self.weight(vertex, step));
        if actual < stored {
            self.weights.set(vertex, actual);
        }
        rng.random::<f64>() * stored < actual
    }

    fn finish_step(&mut self, new: usize, rises: &[usize]) {
        let Attachment { window, aging, .. } = self.rules;
        for edge in self.edges_of(new) {
            self.count_edge(edge, 1);
            if aging.is_some_and(|aging| aging.never_picked.is_some()) {
                self.since[self.edges.to[edge] as usize] = new as u32;
            }
        }
        let expired = window.and_then(|window| new.checked_sub(window));
        if let Some(past) = expired {
            self.edges_of(past).for_each(|edge| self.count_edge(edge, -1));
        }
        let width = aging.map_or(0, |aging| aging.width);
        let risen = rises.iter().map_while(|bin| new.checked_sub(bin * width));
        risen.chain(expired).chain([new]).for_each(|past| self.refresh_step(past, new + 1));
    }
}
