//! Greedy colouring: one vertex after another gets the first colour that no neighbour has.

use crate::{Graph, Job, Mode, NONE, Result, memory};
use rustc_hash::FxHashSet;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Which vertex goes next. Ties go to the higher degree.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Priority {
    ColoredNeighbors,
    /// The most distinct colours among the neighbours (Brélaz 1979).
    Saturation,
}

/// Directions, loops and parallel edges are ignored.
pub fn greedy_coloring(graph: &Graph, priority: Priority, job: &Job) -> Result<Vec<u32>> {
    let (neighbors, n) = (graph.simple_neighbors(Mode::All)?, graph.vertex_count());
    let (mut colors, mut scores) = (memory::filled(NONE, n)?, vec![0u32; n]);
    // Saturation breaks ties by the neighbours that are still without a colour.
    let mut degrees: Vec<u32> = neighbors.iter().map(|list| list.len() as u32).collect();
    let mut queue: BinaryHeap<_> = (0..).zip(&degrees).map(|(v, &d)| (0, d, Reverse(v))).collect();
    let (mut taken_at, mut seen, mut step) = (vec![NONE; n], FxHashSet::default(), 0);
    while let Some((score, degree, Reverse(vertex))) = queue.pop() {
        job.check_at(step)?;
        step += 1;
        let v = vertex as usize;
        if colors[v] != NONE || (score, degree) != (scores[v], degrees[v]) {
            continue;
        }
        let around = neighbors.get(v).iter().map(|&other| colors[other as usize]);
        around.filter(|&color| color != NONE).for_each(|color| taken_at[color as usize] = vertex);
        colors[v] = taken_at.iter().take_while(|&&taker| taker == vertex).count() as u32;
        for &other in neighbors.get(v).iter().filter(|&&other| colors[other as usize] == NONE) {
            let (o, by_colors) = (other as usize, priority == Priority::Saturation);
            scores[o] += u32::from(!by_colors || seen.insert((other, colors[v])));
            degrees[o] -= u32::from(by_colors);
            queue.push((scores[o], degrees[o], Reverse(other)));
        }
    }
    Ok(colors)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn each_vertex_has_the_first_colour_that_is_left() {
        let priorities = [Priority::ColoredNeighbors, Priority::Saturation];
        for (graph, priority) in
            small_graphs().flat_map(|g| priorities.map(|p| (filtered(&g, |_, a, b| a != b), p)))
        {
            let colors = greedy_coloring(&graph, priority, &Job::default()).unwrap();
            let arcs = arcs_of(&graph, Mode::All);
            for (vertex, &own) in (0..).zip(&colors) {
                let is_near =
                    |color| arcs.iter().any(|a| a.0 == vertex && colors[a.1 as usize] == color);
                assert!((0..own).all(is_near) && !is_near(own));
            }
        }
    }

    #[test]
    fn saturation_needs_two_colours_for_two_sides() {
        let graph = filtered(&random_graph(200, 900, false, 1), |_, a, b| (a + b) % 2 == 1);
        let colors = greedy_coloring(&graph, Priority::Saturation, &Job::default()).unwrap();
        assert_eq!(colors.iter().max(), Some(&1));
    }
}
