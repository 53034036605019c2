//! The benchmark of Lancichinetti, Fortunato and Radicchi (2008): planted communities, with power
//! laws for both degrees and community sizes.

use super::edge_set::EdgeSet;
use super::stubs::{Stubs, stubs};
use crate::collections::{Lists, order_by_key};
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{EdgeList, Job, Result, VertexId, ensure};
use rand::RngExt;
use rand_distr::Distribution;
use rand_distr::weighted::WeightedIndex;
use std::cmp::Reverse;

const MAX_DRAWS_OF_SIZES: usize = 100;

/// The parameters of the LFR benchmark.
#[derive(Debug, Clone, Copy)]
pub struct Lfr {
    pub vertex_count: usize,
    /// The fraction of each vertex's edges that leave its community.
    pub mixing: f64,
    pub mean_degree: f64,
    pub max_degree: usize,
    pub degree_exponent: f64,
    /// The least and the most vertices in a community.
    pub size_range: [usize; 2],
    pub size_exponent: f64,
}

impl Lfr {
    /// Draws a simple graph, and the community of each vertex. Stubs that find no place are
    /// dropped. Each draw of the sizes, and each round of pairing stubs, takes O(n log n + m) time.
    ///
    /// # Errors
    /// If the mean degree is too low for the law of degrees, if no sizes in the range add up to the
    /// number of vertices, or if the communities are too small for the degrees.
    pub fn sample(self, rng: &mut Rng, job: &Job) -> Result<(EdgeList, Vec<u32>)> {
        let count = self.vertex_count;
        let mut edges =
            EdgeList::sized(count as f64, count as f64 * self.mean_degree / 2.0, false, job)?;
        let degrees: Vec<usize> =
            self.degree_law(job)?.sample_iter(&mut *rng).take(count).collect_vec(job)?;
        // Rounding at random keeps the mixing right for vertices of few edges.
        let fraction =
            |&degree: &usize| (degree as f64 * (1.0 - self.mixing) + rng.random::<f64>()) as usize;
        let mut inner: Vec<usize> = degrees.iter().map(fraction).collect_vec(job)?;
        let (membership, community_count) = self.assign(&inner, rng, job)?;
        let most_edges = degrees.iter().sum::<usize>() / 2;
        memory::reserve(&mut edges.from, most_edges, job)?;
        memory::reserve(&mut edges.to, most_edges, job)?;
        let mut set = EdgeSet::with_capacity(false, most_edges, job)?;
        for members in Lists::group(&membership, community_count, job)?.iter() {
            even_out(members, &mut inner, &degrees, rng);
            let inside = Stubs::undirected(members.iter().map(|&v| (v, inner[v as usize])), job)?;
            inside.join(|a, b| a != b, &mut edges, &mut set, rng, job)?;
        }
        let outside =
            Stubs::undirected((0..count).map(|v| (v as u32, degrees[v] - inner[v])), job)?;
        let are_apart = |a: VertexId, b: VertexId| membership[a as usize] != membership[b as usize];
        outside.join(are_apart, &mut edges, &mut set, rng, job)?;
        Ok((edges, membership))
    }

    /// A power law up to the largest degree, whose lowest degree has just the weight that gives
    /// the mean.
    fn degree_law(self, job: &Job) -> Result<WeightedIndex<f64>> {
        let mut weights = memory::zeroed::<f64>(self.max_degree + 1, job)?;
        job.charge_estimate(size_of_val(&weights[..]))?;
        let mut excess = 0.0;
        for degree in (1..=self.max_degree).rev() {
            let weight = (degree as f64 / self.mean_degree).powf(-self.degree_exponent);
            let gap = degree as f64 - self.mean_degree;
            let is_last = excess + weight * gap <= 0.0;
            weights[degree] = if is_last && gap < 0.0 { excess / -gap } else { weight };
            excess += weight * gap;
            if let Some(Ok(law)) = is_last.then(|| WeightedIndex::new(&weights)) {
                return Ok(law);
            }
        }
        let least = self.mean_degree + excess / weights.iter().sum::<f64>();
        Err(crate::Error::Invalid(format!(
            "With this exponent and largest degree, the mean degree must be at least {least:.2}."
        )))
    }

    /// Sizes that add up to the number of vertices, largest first.
    fn draw_sizes(self, rng: &mut Rng, job: &Job) -> Result<Vec<usize>> {
        let ([least, most], count) = (self.size_range, self.vertex_count);
        let (fewest, many) = (count.div_ceil(most), count / least);
        ensure!(fewest <= many, "No communities of {least} to {most} vertices add up to {count}.");
        let weight = |size: usize| (size as f64 / least as f64).powf(-self.size_exponent);
        job.charge_estimate((most - least + 1) * size_of::<f64>())?;
        let law = WeightedIndex::new((least..=most).map(weight)).expect("the first weight is one");
        let (mut sizes, mut total) = (Vec::new(), 0);
        while total < count && sizes.len() < many {
            job.check_at(sizes.len())?;
            sizes.try_push(least + law.sample(rng), job)?;
            total += sizes[sizes.len() - 1];
        }
        let mut tries = 0;
        while total != count {
            tries += 1;
            job.check_at(tries)?;
            let chosen = rng.random_range(0..sizes.len());
            let size = if total < count { sizes[chosen] + 1 } else { sizes[chosen] - 1 };
            if (least..=most).contains(&size) {
                total = total + size - std::mem::replace(&mut sizes[chosen], size);
            }
        }
        sizes.try_sort_by_key(job, |&size| Reverse(size))?;
        Ok(sizes)
    }

    /// Gives each vertex a random place in a community that is large enough for its inner edges.
    fn assign(self, inner: &[usize], rng: &mut Rng, job: &Job) -> Result<(Vec<u32>, usize)> {
        let order = by_falling_degree(inner, job)?;
        for _ in 0..MAX_DRAWS_OF_SIZES {
            job.check()?;
            let sizes = self.draw_sizes(rng, job)?;
            let mut places = stubs(&sizes, job)?;
            if order.iter().zip(&places).any(|(&v, &place)| inner[v] >= sizes[place as usize]) {
                continue;
            }
            let (mut membership, mut open) = (memory::zeroed(inner.len(), job)?, 0);
            for (taken, &vertex) in order.iter().enumerate() {
                job.check_at(taken)?;
                while places.get(open).is_some_and(|&place| sizes[place as usize] > inner[vertex]) {
                    open += 1;
                }
                places.swap(taken, rng.random_range(taken..open));
                membership[vertex] = places[taken];
            }
            return Ok((membership, sizes.len()));
        }
        Err(crate::Error::Invalid(format!(
            "The communities are too small for vertices with up to {} edges inside their own. \
             Allow larger communities, or lower the degrees.",
            inner[order[0]]
        )))
    }
}

/// The vertices by falling degree, and then by id.
fn by_falling_degree(degrees: &[usize], job: &Job) -> Result<Vec<usize>> {
    let largest = degrees.iter().copied().max().unwrap_or(0);
    let ranks = degrees.iter().map(|degree| (largest - degree) as u32).collect_vec(job)?;
    order_by_key(&ranks, job)?.into_iter().map(|vertex| vertex as usize).collect_vec(job)
}

/// Turns one stub inward or outward, if the inner stubs of a community are odd in number.
fn even_out(members: &[VertexId], inner: &mut [usize], degrees: &[usize], rng: &mut Rng) {
    if members.iter().map(|&v| inner[v as usize]).sum::<usize>() % 2 == 1 {
        let v = members[rng.random_range(0..members.len())] as usize;
        if inner[v] < degrees[v] && (inner[v] == 0 || rng.random()) {
            inner[v] += 1;
        } else {
            inner[v] -= 1;
        }
    }
}
