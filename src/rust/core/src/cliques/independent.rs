//! The size of a largest independent set.
//!
//! A vertex that is joined to a neighbour and to all of that one's neighbours is never needed
//! (Akiba and Iwata 2016). Removing such vertices leaves little of most real networks; in each
//! component that remains, the answer is the largest clique of the complement.

use super::heaviest_clique_weight;
use crate::collections::{Lists, order_by_key};
use crate::connectivity::components_along;
use crate::runtime::prelude::*;
use crate::transform::{complement, induced};
use crate::{Graph, Job, Mode, Result};
use std::collections::VecDeque;

/// The size of a largest independent set. At worst it takes time exponential in n, and O(n²)
/// memory.
pub fn independence_number(graph: &Graph, job: &Job) -> Result<f64> {
    let is_kept = undominated(&graph.simple_neighbors(Mode::All, job)?, job)?;
    let components =
        components_along(graph, job, |a, b| is_kept[a as usize] && is_kept[b as usize])?;
    let mut total = 0.0;
    for component in Lists::group(&components.membership, components.sizes.len(), job)?.iter() {
        if let [vertex] = component {
            total += f64::from(is_kept[*vertex as usize]);
        } else {
            let mut edges = induced(graph, component, job)?.edges;
            edges.directed = false;
            let complemented = complement(&edges.into_graph()?, false, job)?.into_graph()?;
            total += heaviest_clique_weight(&complemented, None, job)?;
        }
    }
    Ok(total)
}

/// Whether each vertex is left after removing, again and again, those that dominate a neighbour.
fn undominated(neighbors: &Lists, job: &Job) -> Result<Vec<bool>> {
    let n = neighbors.len();
    let mut is_kept = memory::filled(true, n, job)?;
    let mut is_pending = memory::filled(true, n, job)?;
    // By degree, then by id. No vertex is in the queue twice, so the queue never grows.
    let degrees = neighbors.iter().map(|list| list.len() as u32).collect_vec(job)?;
    let degree_limit = degrees.iter().max().map_or(0, |&highest| highest as usize + 1);
    let mut pending = VecDeque::from(order_by_key(&degrees, job)?);
    let mut around = memory::with_capacity(degree_limit, job)?;
    while let Some(vertex) = pending.pop_front() {
        job.check()?;
        is_pending[vertex as usize] = false;
        let is_left = |other: &u32| is_kept[*other as usize] && is_kept[vertex as usize];
        around.clear();
        around.extend(neighbors.get(vertex as usize).iter().copied().filter(is_left));
        for (step, &other) in around.iter().enumerate() {
            job.check_at(step)?;
            let theirs = neighbors.get(other as usize);
            if around.iter().all(|third| *third == other || theirs.binary_search(third).is_ok()) {
                is_kept[other as usize] = false;
                let is_new = |&&v: &&u32| !std::mem::replace(&mut is_pending[v as usize], true);
                pending.extend(theirs.iter().filter(is_new));
            }
        }
    }
    Ok(is_kept)
}
