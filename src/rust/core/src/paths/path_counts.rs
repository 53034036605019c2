//! The number of shortest paths to each vertex.
//!
//! Counts add up along the tight arcs. Inside a cycle of length zero the paths have to be walked one
//! by one, which gets a number of steps in proportion to the graph.

use crate::collections::Lists;
use crate::connectivity::strong_components;
use crate::runtime::prelude::*;
use crate::{EdgeList, Job, Mode, Result, VertexId};

/// For each vertex, the number of paths from the first of `settled` that repeat no vertex. `arcs`
/// are in the order in which their tails were settled. A count that took too long is NaN.
pub fn path_counts(
    arcs: impl Iterator<Item = (VertexId, VertexId)> + Clone,
    settled: &[VertexId],
    vertex_count: usize,
    job: &Job,
) -> Result<Vec<f64>> {
    let mut places = memory::zeroed::<u32>(vertex_count, job)?;
    settled.iter().zip(0..).for_each(|(&vertex, place)| places[vertex as usize] = place);
    let mut counts = memory::zeroed::<f64>(vertex_count, job)?;
    counts[settled[0] as usize] = 1.0;
    if arcs.clone().all(|(from, to)| places[from as usize] < places[to as usize]) {
        arcs.for_each(|(from, to)| counts[to as usize] += counts[from as usize]);
        return Ok(counts);
    }
    let mut list = EdgeList::new(vertex_count, true);
    list.try_extend(arcs, job)?;
    let tight = list.into_graph()?;
    let (onward, found) = (tight.adjacency(Mode::Out, job)?, strong_components(&tight, job)?);
    let label = |vertex: VertexId| found.membership[vertex as usize];
    let (mut on_path, mut stack) = (memory::zeroed::<bool>(vertex_count, job)?, Vec::new());
    let mut steps_left = 64 * tight.edge_count() + (1 << 20);
    for members in Lists::group(&found.membership, found.sizes.len(), job)?.iter() {
        let entering = members.iter().map(|&at| (at, std::mem::take(&mut counts[at as usize])));
        for (entry, paths) in entering.filter(|entry| entry.1 != 0.0).collect_vec(job)? {
            let mut next = Some(entry);
            while let Some(vertex) = next.take().filter(|_| steps_left > 0 || members.len() == 1) {
                job.check_at(steps_left)?;
                steps_left = steps_left.saturating_sub(1 + onward.degree(vertex));
                (on_path[vertex as usize], counts[vertex as usize]) =
                    (true, counts[vertex as usize] + paths);
                stack.try_push((vertex, onward.neighbors(vertex).iter()), job)?;
                while let (None, Some((last, untried))) = (next, stack.last_mut()) {
                    next = untried
                        .copied()
                        .find(|&to| label(to) == label(entry) && !on_path[to as usize]);
                    if next.is_none() {
                        on_path[*last as usize] = false;
                        stack.pop();
                    }
                }
            }
            stack.clear();
        }
        for &vertex in members {
            if steps_left == 0 && members.len() > 1 {
                counts[vertex as usize] = f64::NAN;
            }
            for &to in onward.neighbors(vertex).iter().filter(|&&to| label(to) != label(vertex)) {
                counts[to as usize] += counts[vertex as usize];
            }
        }
    }
    Ok(counts)
}
