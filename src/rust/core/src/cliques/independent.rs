//! The size of a largest independent set.
//!
//! A vertex that is joined to a neighbour and to all of that one's neighbours is never needed
//! (Akiba and Iwata 2016). Removing such vertices leaves little of most real networks; in each
//! component that remains, the answer is the largest clique of the complement.

use super::heaviest_clique_weight;
use crate::collections::Lists;
use crate::connectivity::components_along;
use crate::transform::{complement, induced};
use crate::{Graph, Job, Mode, Result, VertexId};

/// The size of a largest independent set. Exponential at worst.
pub fn independence_number(graph: &Graph, job: &Job) -> Result<f64> {
    let is_kept = undominated(&graph.simple_neighbors(Mode::All)?, job)?;
    let parts = components_along(graph, |a, b| is_kept[a as usize] && is_kept[b as usize])?;
    let mut total = 0.0;
    for part in Lists::group(&parts.membership, parts.sizes.len())?.iter() {
        if let [vertex] = part {
            total += f64::from(is_kept[*vertex as usize]);
        } else {
            let mut edges = induced(graph, part)?.edges;
            edges.directed = false;
            let apart = complement(&edges.into_graph()?, false, job)?.into_graph()?;
            total += heaviest_clique_weight(&apart, None, job)?;
        }
    }
    Ok(total)
}

fn undominated(neighbors: &Lists, job: &Job) -> Result<Vec<bool>> {
    let n = neighbors.len();
    let (mut is_kept, mut is_pending) = (vec![true; n], vec![true; n]);
    let mut pending: Vec<VertexId> = (0..n as u32).collect();
    pending.sort_by_key(|&vertex| neighbors.get(vertex as usize).len());
    let mut pending = std::collections::VecDeque::from(pending);
    while let Some(vertex) = pending.pop_front() {
        job.check()?;
        is_pending[vertex as usize] = false;
        let is_left = |other: &u32| is_kept[*other as usize] && is_kept[vertex as usize];
        let around: Vec<_> =
            neighbors.get(vertex as usize).iter().copied().filter(is_left).collect();
        for &other in &around {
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
