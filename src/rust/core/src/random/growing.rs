//! Models that add one vertex at each step, and take no notice of degrees.

use super::Types;
use super::subset::{Gaps, charge_index_sample};
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{EdgeList, Job, NONE, Result, VertexId};
use rand::RngExt;
use rand::seq::IndexedRandom;

fn empty_list_for(count: usize, per_step: usize, directed: bool, job: &Job) -> Result<EdgeList> {
    EdgeList::sized(count as f64, count.saturating_sub(1) as f64 * per_step as f64, directed, job)
}

/// Grows a graph in which each step adds edges between any vertices so far, or citations from the
/// new one to old ones, in O(n + m) time.
pub fn grow_uniformly(
    count: usize,
    per_step: usize,
    directed: bool,
    citation: bool,
    rng: &mut Rng,
    job: &Job,
) -> Result<EdgeList> {
    let mut edges = empty_list_for(count, per_step, directed, job)?;
    for new in (1..count as u32).flat_map(|new| std::iter::repeat_n(new, per_step)) {
        job.check_at(edges.edge_count())?;
        match citation {
            true => edges.push(new, rng.random_range(0..new)),
            false => edges.push(rng.random_range(0..=new), rng.random_range(0..=new)),
        }
    }
    Ok(edges)
}

/// Growth in which each trial of a pair succeeds with a probability that their types decide.
#[derive(Debug, Clone, Copy)]
pub struct Traits<'a> {
    pub types: Types<'a>,
    pub trials: usize,
    pub directed: bool,
}

impl Traits<'_> {
    /// Grows a graph in which each new vertex tries distinct old ones, once there are enough, in
    /// O(n · `trials`) time.
    pub fn establish(self, rng: &mut Rng, job: &Job) -> Result<EdgeList> {
        let mut edges =
            EdgeList::sized(self.types.of_vertex.len() as f64, 0.0, self.directed, job)?;
        charge_index_sample(edges.vertex_count, self.trials, job)?;
        for new in self.trials..edges.vertex_count {
            job.check()?;
            for old in rand::seq::index::sample(rng, new, self.trials) {
                self.try_pair(&mut edges, new, old, rng, job)?;
            }
        }
        Ok(edges)
    }

    /// Grows a graph in which each step tries random pairs of all vertices so far (Callaway and
    /// others 2001), in O(n · `trials`) time.
    pub fn callaway(self, rng: &mut Rng, job: &Job) -> Result<EdgeList> {
        let mut edges =
            EdgeList::sized(self.types.of_vertex.len() as f64, 0.0, self.directed, job)?;
        let steps = (1..edges.vertex_count).flat_map(|new| std::iter::repeat_n(new, self.trials));
        for (trial, new) in steps.enumerate() {
            job.check_at(trial)?;
            self.try_pair(
                &mut edges,
                rng.random_range(0..=new),
                rng.random_range(0..=new),
                rng,
                job,
            )?;
        }
        Ok(edges)
    }

    fn try_pair(
        self,
        edges: &mut EdgeList,
        from: usize,
        to: usize,
        rng: &mut Rng,
        job: &Job,
    ) -> Result<()> {
        let type_of = |vertex: usize| self.types.of_vertex[vertex] as usize;
        let succeeds = rng.random::<f64>() < self.types.probability(type_of(from), type_of(to));
        if succeeds { edges.try_push(from as u32, to as u32, job) } else { Ok(()) }
    }
}

/// Grows a graph in which each new vertex cites old ones in proportion to the entry for its type
/// and theirs, in O(nk + m log k) time for k types.
///
/// # Panics
/// If a type has no row in the matrix.
pub fn cite_by_type(
    types: Types,
    per_step: usize,
    directed: bool,
    rng: &mut Rng,
    job: &Job,
) -> Result<EdgeList> {
    let mut edges = empty_list_for(types.of_vertex.len(), per_step, directed, job)?;
    let mut members = memory::filled(Vec::new(), types.count(), job)?;
    let mut sums = memory::zeroed::<f64>(types.count(), job)?;
    for (new, &own) in (0..).zip(types.of_vertex) {
        job.check()?;
        let mut total = 0.0;
        for (cited, sum) in sums.iter_mut().enumerate() {
            total += types.probability(own as usize, cited) * members[cited].len() as f64;
            *sum = total;
        }
        for _ in 0..if new > 0 { per_step } else { 0 } {
            job.check_at(edges.edge_count())?;
            let draw = rng.random::<f64>() * total;
            let cited = members.get(sums.partition_point(|&sum| sum <= draw));
            let old = cited.and_then(|members| members.choose(rng).copied());
            edges.push(new, old.unwrap_or_else(|| rng.random_range(0..new)));
        }
        members[own as usize].try_push(new, job)?;
    }
    Ok(edges)
}

/// Draws from the forest fire model (Leskovec, Kleinberg and Faloutsos 2007). `burning` holds the
/// probabilities of spreading to one more out-neighbour and to one more in-neighbour, both below
/// one.
///
/// A step takes at most O(`ambassadors` + d) time, where d is the sum of the degrees that it burns.
pub fn forest_fire(
    count: usize,
    burning: [f64; 2],
    ambassadors: usize,
    directed: bool,
    rng: &mut Rng,
    job: &Job,
) -> Result<EdgeList> {
    let mut edges = EdgeList::sized(count as f64, 0.0, directed, job)?;
    let mut neighbors: Vec<[Vec<VertexId>; 2]> = memory::filled(Default::default(), count, job)?;
    let mut burned_by = memory::filled(NONE, count, job)?;
    let mut burned = memory::with_capacity(count, job)?;
    let spreads = burning.map(|probability| Gaps::new(1.0 - probability));
    for new in 1..count as u32 {
        job.check()?;
        burned.clear();
        let mut ignite = |vertex: VertexId, burned: &mut Vec<VertexId>| {
            if std::mem::replace(&mut burned_by[vertex as usize], new) != new {
                burned.push(vertex);
            }
        };
        for ambassador in 0..ambassadors {
            job.check_at(ambassador)?;
            ignite(rng.random_range(0..new), &mut burned);
        }
        let mut next = 0;
        while let Some(&vertex) = burned.get(next) {
            job.check_at(next)?;
            for (side, spread) in neighbors[vertex as usize].iter_mut().zip(spreads) {
                let (goal, mut left) = (burned.len().saturating_add(spread.draw(rng)), side.len());
                while burned.len() < goal && left > 0 {
                    side.swap(rng.random_range(0..left), left - 1);
                    left -= 1;
                    ignite(side[left], &mut burned);
                }
            }
            next += 1;
        }
        for &old in &burned {
            edges.try_push(new, old, job)?;
            neighbors[old as usize][1].try_push(new, job)?;
        }
        neighbors[new as usize][0] = memory::copied(&burned, job)?;
    }
    Ok(edges)
}
