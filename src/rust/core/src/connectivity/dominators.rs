//! Immediate dominators, by Lengauer and Tarjan's (1979) method with path compression.

use crate::runtime::prelude::*;
use crate::traversal::depth_first;
use crate::{Graph, Job, Mode, NONE, Result, VertexId};

/// Finds each vertex's immediate dominator, in O(n + m log n) time: the last other vertex that lies
/// on every path to it from `root`. It is [`NONE`] for the root and for vertices out of reach.
///
/// # Panics
/// If `root` is not a vertex.
pub fn dominators(graph: &Graph, root: VertexId, mode: Mode, job: &Job) -> Result<Vec<VertexId>> {
    let search = depth_first(graph, &[root], mode, job)?;
    let backward = graph.adjacency_view(mode.reversed(), job)?;
    // Below, a vertex goes by its place in the search order.
    let mut places = memory::filled(NONE, graph.vertex_count(), job)?;
    (0..).zip(&search.order).for_each(|(place, &vertex)| places[vertex as usize] = place);
    let count = search.order.len();
    let mut forest = Forest {
        semi: (0..count).collect_vec(job)?,
        best: (0..count).collect_vec(job)?,
        links: memory::filled(None, count, job)?,
        path: memory::with_capacity(count, job)?,
    };
    let mut dominator = memory::zeroed::<usize>(count, job)?;
    // The bucket of a place is a linked list of those whose semidominator it is.
    let mut first_in_bucket = memory::filled(NONE, count, job)?;
    let mut next_in_bucket = memory::zeroed::<u32>(count, job)?;
    let mut steps = 0..;
    for place in (1..count).rev() {
        let vertex = search.order[place];
        let predecessors = backward.neighbors(vertex).map(|v| places[v as usize]);
        for (before, step) in predecessors.filter(|&before| before != NONE).zip(&mut steps) {
            job.check_at(step)?;
            let best = forest.least_on_path(before as usize);
            forest.semi[place] = forest.semi[place].min(forest.semi[best]);
        }
        next_in_bucket[place] =
            std::mem::replace(&mut first_in_bucket[forest.semi[place]], place as u32);
        let parent = places[search.parents[vertex as usize] as usize] as usize;
        forest.links[place] = Some(parent);
        let first = std::mem::replace(&mut first_in_bucket[parent], NONE);
        let listed = |place: u32| (place != NONE).then_some(place as usize);
        let bucket = std::iter::successors(listed(first), |&below| listed(next_in_bucket[below]));
        for (below, step) in bucket.zip(&mut steps) {
            job.check_at(step)?;
            let best = forest.least_on_path(below);
            dominator[below] = if forest.semi[best] < forest.semi[below] { best } else { parent };
        }
    }
    let mut by_vertex = memory::filled(NONE, graph.vertex_count(), job)?;
    for place in 1..count {
        job.check_at(place)?;
        if dominator[place] != forest.semi[place] {
            dominator[place] = dominator[dominator[place]];
        }
        by_vertex[search.order[place] as usize] = search.order[dominator[place]];
    }
    Ok(by_vertex)
}

/// The link-eval forest of the paper.
struct Forest {
    /// The semidominator of each place.
    semi: Vec<usize>,
    /// The place with the least semidominator on the compressed path up to each one's link.
    best: Vec<usize>,
    links: Vec<Option<usize>>,
    /// The links that are being compressed. It has capacity for all.
    path: Vec<(usize, usize)>,
}

impl Forest {
    /// The place with the least semidominator on the way from `start` up to below its root.
    fn least_on_path(&mut self, start: usize) -> usize {
        let mut place = start;
        while let Some(above) = self.links[place].filter(|&above| self.links[above].is_some()) {
            self.path.push((place, above));
            place = above;
        }
        while let Some((place, above)) = self.path.pop() {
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
            let found = dominators(&graph, 0, Mode::Out, &Job::default()).unwrap();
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
