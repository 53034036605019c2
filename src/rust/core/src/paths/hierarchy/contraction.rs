//! Contracts vertices in rounds, for as long as that saves more work than it takes.
//!
//! Each round takes the vertices that are less important than all their neighbours, and finds
//! their shortcuts in parallel (Vetter 2009). Work is counted, not timed, so the outcome is the
//! same on any machine and with any number of threads.

use super::overlay::{Link, Overlay};
use super::witness::WitnessSearch;
use crate::runtime::prelude::*;
use crate::runtime::workspace::WorkspacePool;
use crate::{Job, Result, VertexId};
use rayon::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The fraction of the plain searches' work that may be spent before anything is saved.
const RISKED_FRACTION: f64 = 0.035;
/// The fraction of the work already saved that may be spent on saving more.
const REINVESTED_FRACTION: f64 = 0.5;
/// Making the overlay, and later the hierarchy, takes about as long as so many searches.
const SETUP_SEARCHES: usize = 4;
/// The links that a witness search may read, to rate a vertex and to contract it.
const RATING_EFFORT: usize = 100;
const CONTRACTING_EFFORT: usize = 1000;
/// A vertex with up to so many neighbours is rated as if it had no witnesses.
const FEW_NEIGHBORS: usize = 3;
/// A vertex with more neighbours is not contracted.
const MOST_NEIGHBORS: usize = 128;
const VERTICES_PER_TASK: usize = 16;

/// What contraction ended with.
pub struct Contracted {
    pub overlay: Overlay,
    /// The contracted vertices, from first to last.
    pub order: Vec<VertexId>,
    /// The vertices that remain.
    pub core: Vec<VertexId>,
    /// The size of the core, as a fraction of that of the graph.
    pub core_fraction: f64,
    /// The fewest plain searches that would have paid for getting this far.
    pub least_searches: f64,
    /// Whether more searches would have led no further.
    pub is_finished: bool,
}

/// Contracts as much as pays, where the alternative is so many searches of the whole graph.
pub fn contract(overlay: Overlay, searches: f64, job: &Job) -> Result<Contracted> {
    let mut state = Contraction::new(overlay, searches, job)?;
    let mut changed = memory::copied(&state.remaining, job)?;
    let mut least_searches = 0.0;
    let is_finished = loop {
        if !state.rate(&changed)? {
            break false;
        }
        let chosen = state.least_important()?;
        let Some(shortcuts) = state.shortcuts_for(&chosen)? else { break false };
        least_searches = state.searches_needed().max(least_searches);
        if chosen.is_empty() {
            break true;
        }
        changed = state.remove(&chosen, shortcuts)?;
    };
    let core_fraction = state.size as f64 / state.first_size as f64;
    let Contraction { overlay, order, remaining: core, .. } = state;
    Ok(Contracted { overlay, order, core, core_fraction, least_searches, is_finished })
}

struct Contraction<'a> {
    overlay: Overlay,
    order: Vec<VertexId>,
    remaining: Vec<VertexId>,
    /// Whether a vertex is contracted, or chosen for this round.
    is_chosen: Vec<bool>,
    /// The height of the hierarchy below each vertex.
    levels: Vec<u32>,
    importances: Vec<f32>,
    /// The vertices and arcs that a search would read: at first, and now.
    first_size: usize,
    size: usize,
    searches: f64,
    work: AtomicUsize,
    witness_searches: WorkspacePool<WitnessSearch>,
    job: &'a Job,
}

type Shortcuts = Vec<(VertexId, Link)>;

impl<'a> Contraction<'a> {
    fn new(overlay: Overlay, searches: f64, job: &'a Job) -> Result<Self> {
        let n = overlay.links.len();
        let size = (0..n as u32).map(|vertex| overlay.size_of(vertex)).sum();
        job.begin(n);
        Ok(Self {
            overlay,
            order: memory::with_capacity(n, job)?,
            remaining: (0..n as u32).collect_vec(job)?,
            is_chosen: memory::zeroed(n, job)?,
            levels: memory::zeroed(n, job)?,
            importances: memory::zeroed(n, job)?,
            first_size: size,
            size,
            searches,
            work: AtomicUsize::new(SETUP_SEARCHES * size),
            witness_searches: WorkspacePool::default(),
            job,
        })
    }

    /// The fewest plain searches that pay for the work so far.
    fn searches_needed(&self) -> f64 {
        let saved = self.first_size.saturating_sub(self.size) as f64;
        let allowance = RISKED_FRACTION * self.first_size as f64 + REINVESTED_FRACTION * saved;
        self.work.load(Relaxed) as f64 / allowance
    }

    /// Gathers what `visit` adds for each of the vertices, in their order. `None` if that work
    /// does not pay.
    fn gather<T: Send>(
        &self,
        vertices: &[VertexId],
        visit: impl Fn(&mut WitnessSearch, VertexId, &mut Vec<T>) -> Result<()> + Sync,
    ) -> Result<Option<Vec<Vec<T>>>> {
        let pays = || self.searches_needed() <= self.searches;
        let new_search = || WitnessSearch::new(self.levels.len(), self.job);
        let task_len = VERTICES_PER_TASK.min(vertices.len() / 8).max(vertices.len() / 256).max(1);
        let tasks = vertices.par_chunks(task_len).map(|own| {
            self.witness_searches.with(new_search, |search| {
                let mut found = Vec::new();
                for few in own.chunks(VERTICES_PER_TASK).take_while(|_| pays()) {
                    few.iter().try_for_each(|&vertex| visit(search, vertex, &mut found))?;
                    self.work.fetch_add(std::mem::take(&mut search.work), Relaxed);
                    self.job.check()?;
                }
                Ok(found)
            })
        });
        tasks.try_collect_vec(self.job).map(|found| pays().then_some(found))
    }

    /// Updates the importance of the vertices, and tells whether that paid.
    fn rate(&mut self, vertices: &[VertexId]) -> Result<bool> {
        let found = self.gather(vertices, |search, vertex, found| {
            found.try_push(self.importance(vertex, search)?, self.job)
        })?;
        for (&vertex, &importance) in vertices.iter().zip(found.iter().flatten().flatten()) {
            self.importances[vertex as usize] = importance;
        }
        Ok(found.is_some())
    }

    /// Half a vertex's level, plus the arcs that contracting it adds for each that it removes,
    /// plus the same ratio for their hops (after Dibbelt, Strasser and Wagner 2016).
    fn importance(&self, vertex: VertexId, search: &mut WitnessSearch) -> Result<f32> {
        let links = self.overlay.links_of(vertex);
        if links.len() > MOST_NEIGHBORS {
            return Ok(f32::INFINITY);
        }
        let count = |totals: &mut [f32; 2], link: &Link| {
            totals[0] += link.arc_count() as f32;
            totals[1] += link.arc_count() as f32 * link.hops as f32;
        };
        let (mut added, mut removed) = ([0.0; 2], [f32::MIN_POSITIVE; 2]);
        links.iter().for_each(|link| count(&mut removed, link));
        let effort = if links.len() > FEW_NEIGHBORS { RATING_EFFORT } else { 0 };
        let add = |_, link| {
            count(&mut added, &link);
            Ok(())
        };
        search.for_each_shortcut(&self.overlay, vertex, effort, self.job, |_| false, add)?;
        Ok(self.levels[vertex as usize] as f32 / 2.0
            + added[0] / removed[0]
            + added[1] / removed[1])
    }

    /// Chooses the vertices that are less important than each of their neighbours.
    fn least_important(&mut self) -> Result<Vec<VertexId>> {
        // Ties are broken by a hash, or a chain in order of id would lose one vertex a round.
        let key =
            |v: VertexId| (self.importances[v as usize].to_bits(), v.wrapping_mul(0x9e37_79b9));
        let is_least = |&vertex: &VertexId| {
            self.importances[vertex as usize].is_finite()
                && self.overlay.links_of(vertex).iter().all(|link| key(vertex) < key(link.neighbor))
        };
        let chosen = self.remaining.iter().copied().filter(is_least).collect_vec(self.job)?;
        chosen.iter().for_each(|&vertex| self.is_chosen[vertex as usize] = true);
        *self.work.get_mut() += self.remaining.len();
        Ok(chosen)
    }

    fn shortcuts_for(&self, chosen: &[VertexId]) -> Result<Option<Vec<Shortcuts>>> {
        let Self { overlay, job, .. } = self;
        self.gather(chosen, |search, vertex, found| {
            let goes_first = |other: VertexId| self.is_chosen[other as usize] & (other < vertex);
            let keep = |start, link| found.try_push((start, link), job);
            search.for_each_shortcut(overlay, vertex, CONTRACTING_EFFORT, job, goes_first, keep)
        })
    }

    /// Replaces the chosen vertices by their shortcuts, and returns their neighbours.
    fn remove(&mut self, chosen: &[VertexId], shortcuts: Vec<Shortcuts>) -> Result<Vec<VertexId>> {
        let Self { overlay, levels, is_chosen, job, .. } = self;
        let mut neighbors = Vec::new();
        for &vertex in chosen {
            for &Link { neighbor, .. } in overlay.links_of(vertex) {
                levels[neighbor as usize] =
                    levels[neighbor as usize].max(levels[vertex as usize] + 1);
                neighbors.try_push(neighbor, job)?;
            }
        }
        let neighbors = crate::graph::sorted_set(&neighbors, job)?;
        self.size -= chosen.iter().chain(&neighbors).map(|&v| overlay.size_of(v)).sum::<usize>();
        for own in shortcuts {
            job.check()?;
            own.into_iter().try_for_each(|(start, link)| overlay.add(start, link, job))?;
        }
        for (step, &vertex) in neighbors.iter().enumerate() {
            job.check_at(step)?;
            *self.work.get_mut() += overlay.links_of(vertex).len();
            overlay.tidy(vertex, |other| !is_chosen[other as usize]);
            self.size += overlay.size_of(vertex);
        }
        self.order.extend(chosen);
        self.remaining.retain(|&vertex| !is_chosen[vertex as usize]);
        job.advance(chosen.len()).map(|()| neighbors)
    }
}
