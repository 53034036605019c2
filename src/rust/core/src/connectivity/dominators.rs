//! Immediate dominators, by Lengauer and Tarjan's (1979) method with path compression.

use crate::traversal::depth_first;
use crate::{Graph, Mode, NONE, Result, VertexId};

/// By vertex, the last other vertex that lies on every path to it from `root`; [`NONE`] for
/// the root and for vertices out of reach.
pub fn dominators(graph: &Graph, root: VertexId, mode: Mode) -> Result<Vec<VertexId>> {
    let search = depth_first(graph, &[root], mode)?;
    let backward = graph.adjacency_view(mode.reversed())?;
    // Below, a vertex goes by its place in the search order.
    let mut places = vec![NONE; graph.vertex_count()];
    (0..).zip(&search.order).for_each(|(place, &vertex)| places[vertex as usize] = place);
    let count = search.order.len();
    let mut forest = Forest {
        semi: (0..count).collect(),
        best: (0..count).collect(),
        links: vec![None; count],
        trail: Vec::new(),
    };
    let (mut dominator, mut waiting) = (vec![0; count], vec![Vec::new(); count]);
    for place in (1..count).rev() {
        let vertex = search.order[place];
        for before in backward.neighbors(vertex).map(|v| places[v as usize]).filter(|&p| p != NONE)
        {
            let best = forest.least_on_path(before as usize);
            forest.semi[place] = forest.semi[place].min(forest.semi[best]);
        }
        waiting[forest.semi[place]].push(place);
        let parent = places[search.parents[vertex as usize] as usize] as usize;
        forest.links[place] = Some(parent);
        for below in std::mem::take(&mut waiting[parent]) {
            let best = forest.least_on_path(below);
            dominator[below] = if forest.semi[best] < forest.semi[below] { best } else { parent };
        }
    }
    let mut by_vertex = vec![NONE; graph.vertex_count()];
    for place in 1..count {
        if dominator[place] != forest.semi[place] {
            dominator[place] = dominator[dominator[place]];
        }
        by_vertex[search.order[place] as usize] = search.order[dominator[place]];
    }
    Ok(by_vertex)
}

struct Forest {
    semi: Vec<usize>,
    best: Vec<usize>,
    links: Vec<Option<usize>>,
    trail: Vec<(usize, usize)>,
}

impl Forest {
    /// The place with the least semidominator on the way from `start` up to below its root.
    fn least_on_path(&mut self, start: usize) -> usize {
        let mut place = start;
        while let Some(above) = self.links[place].filter(|&above| self.links[above].is_some()) {
            self.trail.push((place, above));
            place = above;
        }
        while let Some((place, above)) = self.trail.pop() {
            if self.semi[self.best[above]] < self.semi[self.best[place]] {
                self.best[place] = self.best[above];
            }
            self.links[place] = self.links[above];
        }
        self.best[start]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn the_ancestors_of_a_vertex_are_those_that_cut_it_off() {
        let larger = (0..20).map(|seed| random_graph(25, 45, true, seed));
        for graph in small_graphs().chain(larger).filter(|graph| graph.vertex_count() > 0) {
            let found = dominators(&graph, 0, Mode::Out).unwrap();
            let reached = floyd_warshall(&graph, Mode::Out, None).remove(0);
            for gate in graph.vertices() {
                let without = filtered(&graph, |_, from, to| from != gate && to != gate);
                let still = floyd_warshall(&without, Mode::Out, None).remove(0);
                for v in graph.vertices().filter(|&v| v != gate) {
                    let mut above =
                        std::iter::successors(Some(v), |&v| found.get(v as usize).copied());
                    assert_eq!(
                        above.any(|v| v == gate),
                        reached[v as usize].is_finite() && still[v as usize].is_infinite()
                    );
                }
            }
        }
    }
}
