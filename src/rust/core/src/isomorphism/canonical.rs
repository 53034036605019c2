//! Canonical orders, automorphism groups, and the isomorphisms that follow from them.

use super::divide::Divider;
use super::labelled::{Colored, Labelled, label};
use super::symmetry::{Heuristic, Statistics, Symmetry};
use crate::collections::Lists;
use crate::graph::inverse;
use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};
use num_bigint::BigUint;
use rustc_hash::FxHashSet;

impl Symmetry {
    fn of(graph: &Labelled, heuristic: Heuristic, job: &Job) -> Result<Self> {
        let mut divider = Divider { heuristic, statistics: Statistics::default(), job, depth: 0 };
        let found = divider.solve(graph)?;
        Ok(Self { statistics: divider.statistics, ..found })
    }

    /// The number of each vertex in the canonical form, in O(n) time.
    pub fn labeling(&self, job: &Job) -> Result<Vec<VertexId>> {
        inverse(&self.order, job)
    }

    /// Lists generators of the automorphism group, as the image of each vertex, in O(n) time each.
    pub fn generators(&self, job: &Job) -> Result<Lists> {
        memory::check_bytes(12.0 * self.generators.len() as f64 * self.order.len() as f64)?;
        let mut lists = Lists::default();
        for moves in &self.generators {
            let mut images = (0..self.order.len() as u32).collect_vec(job)?;
            moves.iter().for_each(|&(from, to)| images[from as usize] = to);
            lists.push(&images, job)?;
        }
        Ok(lists)
    }

    /// The number of automorphisms, in decimal digits. It multiplies O(n) factors exactly.
    pub fn group_size(&self, job: &Job) -> Result<String> {
        const QUICK_FACTORS: usize = 10_000;
        // The big integers, their working space and the digits.
        const BYTES_PER_FACTOR: usize = 128;
        job.charge_estimate(BYTES_PER_FACTOR * self.factors.len())?;
        let mut products: Vec<BigUint> = self.factors.iter().map(|&factor| factor.into()).collect();
        let digits = move || {
            // In pairs, as long numbers multiply best with others as long.
            while products.len() > 1 {
                products = products.chunks(2).map(|pair| pair.iter().product()).collect();
            }
            products.pop().map_or_else(|| "1".into(), |product| product.to_string())
        };
        if self.factors.len() <= QUICK_FACTORS { Ok({ digits }()) } else { job.wait_for(digits) }
    }
}

/// Finds the canonical order and the automorphism group of a graph. At worst it takes time
/// exponential in n.
pub fn symmetry(graph: Colored, heuristic: Heuristic, job: &Job) -> Result<Symmetry> {
    Symmetry::of(&label([graph], job)?.0[0], heuristic, job)
}

/// Finds for each vertex of the first graph its image in the second, if the two are isomorphic, and
/// the symmetry of each. It costs what [`symmetry`] does for both.
pub fn isomorphism(
    graphs: [Colored; 2],
    heuristic: Heuristic,
    job: &Job,
) -> Result<(Option<Vec<VertexId>>, [Symmetry; 2])> {
    let ([first, second], _) = label(graphs, job)?;
    let solve = |graph: &Labelled| {
        let found = Symmetry::of(graph, heuristic, job)?;
        Result::Ok((graph.certificate(&found.order, job)?, found))
    };
    let (first, second) = rayon::join(|| solve(&first), || solve(&second));
    let (first, second) = (first?, second?);
    let images = || {
        first.1.labeling(job)?.iter().map(|&place| second.1.order[place as usize]).collect_vec(job)
    };
    Ok(((first.0 == second.0).then(images).transpose()?, [first.1, second.1]))
}

/// Lists up to `limit` isomorphisms, which are sorted if `limit` is `usize::MAX`. It finds one and
/// composes it with products of the g generators, in O(g n) time for each further one.
pub fn isomorphisms(
    graphs: [Colored; 2],
    heuristic: Heuristic,
    limit: usize,
    job: &Job,
) -> Result<Lists> {
    let (one, [symmetry, _]) = isomorphism(graphs, heuristic, job)?;
    let (Some(one), mut found) = (one, Lists::default()) else { return Ok(Lists::default()) };
    let count = symmetry.factors.iter().map(|&factor| f64::from(factor)).product::<f64>();
    let count = count.min(limit as f64);
    memory::check_bytes(count * (16.0 * one.len() as f64 + 100.0))?;
    found.push(&one, job)?;
    let mut seen = FxHashSet::from_iter([one]);
    let mut steps =
        (0..).flat_map(|done| symmetry.generators.iter().map(move |moves| (done, moves)));
    while found.len() < count as usize {
        job.check()?;
        let (done, moves) = steps.next().expect("a group of several has generators");
        let (known, mut next) = (found.get(done), memory::copied(found.get(done), job)?);
        moves.iter().for_each(|&(from, to)| next[from as usize] = known[to as usize]);
        if !seen.contains(&next) {
            found.push(&next, job)?;
            memory::reserve(&mut seen, 1, job)?;
            seen.insert(next);
        }
    }
    if limit == usize::MAX { found.sorted(job) } else { Ok(found) }
}
