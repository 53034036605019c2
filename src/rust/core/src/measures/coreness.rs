//! The k-core decomposition (Seidman 1983), by peeling level after level.
//!
//! Only the array of degrees is touched at random, and it is small enough to stay in the cache.

use crate::prefetch::look_ahead;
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
    let (mut remaining, mut peeled): (Vec<_>, _) = (graph.vertices().collect(), Vec::new());
    while let Some(level) = remaining.iter().map(|&vertex| degrees[vertex as usize]).min() {
        let mut done = peeled.len();
        peeled.extend(remaining.iter().filter(|&&vertex| degrees[vertex as usize] == level));
        while let Some(&vertex) = peeled.get(done) {
            look_ahead(sides.indexes(), &peeled[done..]);
            done += 1;
            sides.neighbors(vertex).for_each(|other| {
                let degree = degrees[other as usize];
                degrees[other as usize] -= u32::from(degree > level);
                if degree == level + 1 {
                    peeled.push(other);
                }
            });
        }
        remaining.retain(|&vertex| degrees[vertex as usize] > level);
    }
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
