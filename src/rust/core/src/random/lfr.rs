//! The benchmark of Lancichinetti, Fortunato and Radicchi (2008): planted communities, with power
//! laws for both degrees and community sizes.

use super::edge_set::EdgeSet;
use super::stubs::Stubs;
use crate::collections::Lists;
use crate::rng::Rng;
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
    /// A simple graph, and the community of each vertex. Stubs that find no place are dropped.
    pub fn sample(self, rng: &mut Rng, job: &Job) -> Result<(EdgeList, Vec<u32>)> {
        let count = self.vertex_count;
        let mut edges =
            EdgeList::sized(count as f64, count as f64 * self.mean_degree / 2.0, false)?;
        let degrees: Vec<usize> = self.degree_law()?.sample_iter(&mut *rng).take(count).collect();
        // Rounding at random keeps the mixing right for vertices of few edges.
        let fraction =
            |&degree: &usize| (degree as f64 * (1.0 - self.mixing) + rng.random::<f64>()) as usize;
        let mut inner: Vec<usize> = degrees.iter().map(fraction).collect();
        let (membership, community_count) = self.assign(&inner, rng, job)?;
        let mut set = EdgeSet::with_capacity(false, degrees.iter().sum::<usize>() / 2)?;
        for members in Lists::group(&membership, community_count)?.iter() {
            even_out(members, &mut inner, &degrees, rng);
            let stubs = members.iter().flat_map(|&v| std::iter::repeat_n(v, inner[v as usize]));
            Stubs { tails: stubs.collect(), heads: None }.join(
                |a, b| a != b,
                &mut edges,
                &mut set,
                rng,
                job,
            )?;
        }
        let outer = (0..count).flat_map(|v| std::iter::repeat_n(v as u32, degrees[v] - inner[v]));
        let are_apart = |a: VertexId, b: VertexId| membership[a as usize] != membership[b as usize];
        Stubs { tails: outer.collect(), heads: None }
            .join(are_apart, &mut edges, &mut set, rng, job)?;
        Ok((edges, membership))
    }

    /// A power law up to the largest degree, whose lowest degree has just the weight that gives
    /// the mean.
    fn degree_law(self) -> Result<WeightedIndex<f64>> {
        let mut weights = vec![0.0; self.max_degree + 1];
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
    fn draw_sizes(self, rng: &mut Rng) -> Result<Vec<usize>> {
        let ([least, most], count) = (self.size_range, self.vertex_count);
        let (fewest, many) = (count.div_ceil(most), count / least);
        ensure!(fewest <= many, "No communities of {least} to {most} vertices add up to {count}.");
        let weight = |size: usize| (size as f64 / least as f64).powf(-self.size_exponent);
        let law = WeightedIndex::new((least..=most).map(weight)).expect("the first weight is one");
        let (mut sizes, mut total) = (Vec::new(), 0);
        while total < count && sizes.len() < many {
            sizes.push(least + law.sample(rng));
            total += sizes[sizes.len() - 1];
        }
        while total != count {
            let chosen = rng.random_range(0..sizes.len());
            let size = if total < count { sizes[chosen] + 1 } else { sizes[chosen] - 1 };
            if (least..=most).contains(&size) {
                total = total + size - std::mem::replace(&mut sizes[chosen], size);
            }
        }
        sizes.sort_unstable_by_key(|&size| Reverse(size));
        Ok(sizes)
    }

    /// Gives each vertex a random place in a community that has room for its inner edges.
    fn assign(self, inner: &[usize], rng: &mut Rng, job: &Job) -> Result<(Vec<u32>, usize)> {
        let mut order: Vec<usize> = (0..inner.len()).collect();
        order.sort_by_key(|&vertex| Reverse(inner[vertex]));
        for _ in 0..MAX_DRAWS_OF_SIZES {
            job.check()?;
            let sizes = self.draw_sizes(rng)?;
            let mut places = super::stubs::stubs(&sizes);
            if order.iter().zip(&places).any(|(&v, &place)| inner[v] >= sizes[place as usize]) {
                continue;
            }
            let (mut membership, mut open) = (vec![0; inner.len()], 0);
            for (taken, &vertex) in order.iter().enumerate() {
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
