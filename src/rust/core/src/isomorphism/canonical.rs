//! Canonical orders, automorphism groups, and the isomorphisms that follow from them.

use super::divide::Divider;
use super::labelled::{Colored, Labelled, label};
use super::symmetry::{Effort, Heuristic, Symmetry};
use crate::collections::Lists;
use crate::graph::inverse;
use crate::runtime::memory;
use crate::{Job, Result, VertexId};
use num_bigint::BigUint;
use rustc_hash::FxHashSet;

impl Symmetry {
    fn of(graph: &Labelled, heuristic: Heuristic, job: &Job) -> Result<Self> {
        let mut divider = Divider { heuristic, effort: Effort::default(), job, depth: 0 };
        let found = divider.solve(graph)?;
        Ok(Self { effort: divider.effort, ..found })
    }

    /// The number of each vertex in the canonical form.
    pub fn labeling(&self) -> Vec<VertexId> {
        inverse(&self.order)
    }

    /// Automorphisms of which all others are products.
    pub fn generators(&self) -> Result<Lists> {
        memory::check_bytes(12.0 * self.generators.len() as f64 * self.order.len() as f64)?;
        let mut lists = Lists::default();
        for moves in &self.generators {
            let mut images: Vec<VertexId> = (0..self.order.len() as u32).collect();
            moves.iter().for_each(|&(from, to)| images[from as usize] = to);
            lists.push(&images)?;
        }
        Ok(lists)
    }

    /// The number of automorphisms, in decimal digits.
    pub fn group_size(&self, job: &Job) -> Result<String> {
        const QUICK_FACTORS: usize = 10_000;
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

/// The canonical order and the automorphism group of a graph. Exponential at worst.
pub fn symmetry(graph: Colored, heuristic: Heuristic, job: &Job) -> Result<Symmetry> {
    Symmetry::of(&label([graph])?.0[0], heuristic, job)
}

/// For each vertex of the first graph its image in the second, if the two are isomorphic; and the
/// symmetry of each.
pub fn isomorphism(
    graphs: [Colored; 2],
    heuristic: Heuristic,
    job: &Job,
) -> Result<(Option<Vec<VertexId>>, [Symmetry; 2])> {
    let ([first, second], _) = label(graphs)?;
    let solve = |graph: &Labelled| {
        Symmetry::of(graph, heuristic, job).map(|found| (graph.certificate(&found.order), found))
    };
    let (first, second) = rayon::join(|| solve(&first), || solve(&second));
    let (first, second) = (first?, second?);
    let images =
        || first.1.labeling().iter().map(|&place| second.1.order[place as usize]).collect();
    Ok(((first.0 == second.0).then(images), [first.1, second.1]))
}

/// All of them: one, combined with each product of the generators. Sorted, unless limited.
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
    found.push(&one)?;
    let mut seen = FxHashSet::from_iter([one]);
    let mut steps =
        (0..).flat_map(|done| symmetry.generators.iter().map(move |moves| (done, moves)));
    while found.len() < count as usize {
        job.check()?;
        let (done, moves) = steps.next().expect("a group of several has generators");
        let (known, mut next) = (found.get(done), found.get(done).to_vec());
        moves.iter().for_each(|&(from, to)| next[from as usize] = known[to as usize]);
        if !seen.contains(&next) {
            found.push(&next)?;
            seen.insert(next);
        }
    }
    if limit == usize::MAX { found.sorted() } else { Ok(found) }
}
