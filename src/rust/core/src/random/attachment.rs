//! Growth in which each new vertex picks old ones by their degree, and perhaps by their age.

use super::sum_tree::SumTree;
use crate::rng::Rng;
use crate::runtime::prelude::*;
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
    /// What multiplies a vertex's attractiveness in each bin of age.
    pub factors: &'a [f64],
    /// The number of steps in a bin.
    pub width: usize,
    /// If given, age runs from when a vertex was last picked, and this is its factor until then.
    pub never_picked: Option<f64>,
}

/// An attractiveness of `coefficient * degree ^ power + constant`.
#[derive(Debug, Clone, Copy)]
pub struct PowerLaw {
    pub coefficient: f64,
    pub power: f64,
    pub constant: f64,
}

impl Attachment<'_> {
    /// Grows the graph, with an attractiveness that is a power of the degree. Linear attachment
    /// with no aging and no window takes O(n + m) time if repeated picks are allowed or rare; the
    /// rest costs as [`Self::by_attractiveness`] does.
    ///
    /// # Errors
    /// If the weights grow too large to add up.
    pub fn by_power_law(self, law: PowerLaw, rng: &mut Rng, job: &Job) -> Result<EdgeList> {
        let PowerLaw { coefficient, power, constant } = law;
        let is_plain = power == 1.0 && coefficient == 1.0 && self.window.is_none();
        let repeats_are_rare = constant >= 0.5 && self.brought.iter().all(|&m| m <= FEW_EDGES);
        if is_plain && self.aging.is_none() && (repeats_are_rare || self.multiple && constant > 0.0)
        {
            return self.linear(constant, rng, job);
        }
        // A vertex without edges has only the constant, even under a negative power.
        let scaled = |k: f64| match power {
            0.0 => coefficient,
            _ if k > 0.0 => coefficient * k.powf(power),
            _ => 0.0,
        };
        self.by_attractiveness(|_, degree| scaled(degree as f64) + constant, rng, job)
    }

    /// The number of edges that this new vertex gets.
    fn wanted(self, new: usize) -> usize {
        let brought = self.brought[new - self.start.vertex_count];
        if self.multiple { brought } else { brought.min(new) }
    }

    /// The edges of the start, with capacity for all that is to come.
    fn starting_edges(self, job: &Job) -> Result<EdgeList> {
        let (old, count) = (self.start.vertex_count, self.start.vertex_count + self.brought.len());
        let added: f64 = (old..count).map(|new| self.wanted(new) as f64).sum();
        let edge_count = self.start.edge_count() as f64 + added;
        let mut edges = EdgeList::sized(count as f64, edge_count, self.start.directed, job)?;
        edges.extend(self.start.edges());
        Ok(edges)
    }

    /// Grows the graph by linear attachment, in which an end of a random edge is a vertex drawn by
    /// degree (Batagelj and Brandes 2005).
    fn linear(self, constant: f64, rng: &mut Rng, job: &Job) -> Result<EdgeList> {
        let mut edges = self.starting_edges(job)?;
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

    /// Grows the graph, picking by `attractiveness(vertex, degree)` as it was before the step.
    /// While that is zero for all, all are equally likely.
    ///
    /// It takes O((n + m) log n) time while some weight is positive, and with aging up to that much
    /// for each bin.
    ///
    /// # Errors
    /// If the weights grow too large to add up.
    pub fn by_attractiveness(
        self,
        attractiveness: impl Fn(usize, usize) -> f64,
        rng: &mut Rng,
        job: &Job,
    ) -> Result<EdgeList> {
        let edges = self.starting_edges(job)?;
        let (first, count) = (self.start.vertex_count, edges.vertex_count);
        let from_birth = self.aging.is_none_or(|aging| aging.never_picked.is_none());
        let mut step_ends = memory::with_capacity(count, job)?;
        step_ends.resize(first, edges.edge_count());
        let mut state = Growing {
            rules: self,
            attractiveness,
            weights: SumTree::new(count, job)?,
            degrees: memory::zeroed(count, job)?,
            since: (0..count as u32).map(|v| if from_birth { v } else { NONE }).collect_vec(job)?,
            step_ends,
            work: 0,
            edges,
        };
        for edge in 0..self.start.edge_count() {
            job.check_at(edge)?;
            state.count_edge(edge, 1);
        }
        (0..first).try_for_each(|vertex| state.refresh(vertex, first, job))?;
        let factors = self.aging.map_or(&[][..], |aging| aging.factors);
        let rises = (1..factors.len()).filter(|&b| factors[b] > factors[b - 1]).collect_vec(job)?;
        job.begin(count);
        for new in first..count {
            state.pick_for(new, rng, job)?;
            state.finish_step(new, &rises, job)?;
            if new % 256 == 255 {
                job.advance(256)?;
            }
        }
        Ok(state.edges)
    }
}

/// A graph as it grows, with the weight by which each vertex is picked.
///
/// Weights that age has lowered are corrected only when drawn, by rejection, which spares a visit
/// to every vertex in every bin.
struct Growing<'a, F> {
    rules: Attachment<'a>,
    attractiveness: F,
    edges: EdgeList,
    weights: SumTree,
    degrees: Vec<usize>,
    /// The step from which each vertex's age runs.
    since: Vec<u32>,
    /// The number of edges after each vertex's step.
    step_ends: Vec<usize>,
    /// The number of draws and of updates of a weight, which spaces the checks of the job.
    work: usize,
}

impl<F: Fn(usize, usize) -> f64> Growing<'_, F> {
    fn weight(&self, vertex: usize, step: usize) -> f64 {
        let factor = self.rules.aging.map_or(1.0, |aging| match self.since[vertex] {
            NONE => aging.never_picked.unwrap_or(1.0),
            since => aging.factors[(step - since as usize - 1) / aging.width],
        });
        factor * (self.attractiveness)(vertex, self.degrees[vertex])
    }

    fn count_work(&mut self, job: &Job) -> Result<()> {
        self.work += 1;
        job.check_at(self.work)
    }

    fn refresh(&mut self, vertex: usize, step: usize, job: &Job) -> Result<()> {
        self.weights.set(vertex, self.weight(vertex, step));
        self.count_work(job)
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
    fn refresh_step(&mut self, past: usize, step: usize, job: &Job) -> Result<()> {
        for edge in self.edges_of(past) {
            self.refresh(self.edges.to[edge] as usize, step, job)?;
        }
        self.refresh(past, step, job)
    }

    fn pick_for(&mut self, new: usize, rng: &mut Rng, job: &Job) -> Result<()> {
        ensure!(
            self.weights.total().is_finite(),
            "The attachment weights grow too large to add up at vertex {}.",
            new + 1
        );
        let before = self.edges.edge_count();
        while self.edges.edge_count() < before + self.rules.wanted(new) {
            self.count_work(job)?;
            let (old, is_kept) = if self.weights.total() > 0.0 {
                let old = self.weights.find(rng.random());
                (old, self.rules.aging.is_none() || self.survives_aging(old, new, rng))
            } else {
                // The search for a repeat reads all of the step's picks.
                job.check()?;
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

    /// Updates degrees, ages and weights after a step. `rises` holds the bins of age whose factor
    /// is above that of the bin before.
    fn finish_step(&mut self, new: usize, rises: &[usize], job: &Job) -> Result<()> {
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
        risen.chain(expired).chain([new]).try_for_each(|past| self.refresh_step(past, new + 1, job))
    }
}
