//! The k-core decomposition (Seidman 1983), by peeling level after level.

use crate::prefetch::{CACHED_VERTICES, look_ahead, prefetch};
use crate::{Graph, Mode, Result, VertexId};

/// By vertex, the largest `k` such that it lies in a subgraph where all degrees are `k` or more.
pub fn coreness(graph: &Graph, mode: Mode) -> Result<Vec<u32>> {
    Ok(peel(graph, mode)?.cores)
}

pub(crate) struct Peeling {
    pub cores: Vec<u32>,
    /// No vertex has more later neighbours than its coreness.
    pub order: Vec<VertexId>,
}

pub(crate) fn peel(graph: &Graph, mode: Mode) -> Result<Peeling> {
    let sides = graph.sides(mode.reversed())?;
    let mut degrees = crate::query::degrees(graph, mode, true)?;
    let mut remaining: Vec<_> = graph.vertices().collect();
    // Each vertex that is met is written down, and kept only if it is due: no branch.
    let (mut peeled, mut count) = (vec![0; remaining.len() + 1], 0);
    while let Some(level) = remaining.iter().map(|&vertex| degrees[vertex as usize]).min() {
        let mut done = count;
        for &vertex in &remaining {
            peeled[count] = vertex;
            count += usize::from(degrees[vertex as usize] == level);
        }
        // Once all are due, which in the last level is early, their arcs change nothing.
        while done < count && count < degrees.len() {
            look_ahead(sides.indexes(), &peeled[done..count]);
            for index in sides.indexes() {
                if done + 2 < count && degrees.len() > CACHED_VERTICES {
                    let soon = index.neighbors(peeled[done + 2]);
                    soon.iter().for_each(|&other| prefetch(&degrees, other as usize));
                }
                for &other in index.neighbors(peeled[done]) {
                    let degree = degrees[other as usize];
                    degrees[other as usize] -= u32::from(degree > level);
                    peeled[count] = other;
                    count += usize::from(degree == level + 1);
                }
            }
            done += 1;
        }
        remaining.retain(|&vertex| degrees[vertex as usize] > level);
    }
    peeled.truncate(count);
    Ok(Peeling { cores: degrees, order: peeled })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn agrees_with_deleting_until_nothing_changes() {
        for (graph, mode) in small_graphs().zip(MODES.into_iter().cycle()) {
            let (arcs, found) = (arcs_of(&graph, mode), coreness(&graph, mode).unwrap());
            for k in 0..8 {
                let mut core: Vec<_> = graph.vertices().collect();
                for _ in graph.vertices() {
                    let inside = core.clone();
                    core.retain(|&v| {
                        arcs.iter().filter(|arc| arc.0 == v && inside.contains(&arc.1)).count() >= k
                    });
                }
                assert_eq!(
                    graph
                        .vertices()
                        .filter(|&v| found[v as usize] as usize >= k)
                        .collect::<Vec<_>>(),
                    core
                );
            }
        }
    }
}
