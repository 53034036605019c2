//! Greedy colouring: one vertex after another gets the first colour that no neighbour has.

use crate::chordal::max_cardinality_order;
use crate::runtime::memory;
use crate::{Graph, Job, Mode, NONE, Result, VertexId};
use rustc_hash::FxHashSet;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Which vertex goes next.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Priority {
    ColoredNeighbors,
    /// The most distinct colours among the neighbours, and then the most neighbours without one
    /// (Brélaz 1979).
    Saturation,
}

/// Directions, loops and parallel edges are ignored.
pub fn greedy_coloring(graph: &Graph, priority: Priority, job: &Job) -> Result<Vec<u32>> {
    let (adjacency, n) = (graph.adjacency_view(Mode::All)?, graph.vertex_count());
    let (mut colors, mut taken_at) = (memory::filled(NONE, n)?, vec![NONE; n]);
    let mut paint = |vertex: VertexId| {
        let around = adjacency.neighbors(vertex).map(|other| colors[other as usize]);
        around.filter(|&color| color != NONE).for_each(|color| taken_at[color as usize] = vertex);
        let color = taken_at.iter().take_while(|&&taker| taker == vertex).count() as u32;
        colors[vertex as usize] = color;
        job.check_at(vertex as usize).map(|()| color)
    };
    match priority {
        Priority::Saturation => by_saturation(graph, paint)?,
        Priority::ColoredNeighbors => {
            max_cardinality_order(graph)?.into_iter().rev().try_for_each(|v| paint(v).map(drop))?;
        }
    }
    Ok(colors)
}

fn by_saturation(graph: &Graph, mut paint: impl FnMut(VertexId) -> Result<u32>) -> Result<()> {
    let (neighbors, mut seen) = (graph.simple_neighbors(Mode::All)?, FxHashSet::default());
    let mut keys: Vec<_> = neighbors.iter().map(|list| Some((0u32, list.len() as u32))).collect();
    let mut queue: BinaryHeap<_> = keys.iter().copied().zip((0..).map(Reverse::<u32>)).collect();
    while let Some((key, Reverse(vertex))) = queue.pop() {
        if keys[vertex as usize].take_if(|current| Some(*current) == key).is_none() {
            continue;
        }
        let color = paint(vertex)?;
        for &other in neighbors.get(vertex as usize) {
            if let Some((saturation, degree)) = &mut keys[other as usize] {
                *saturation += u32::from(seen.insert((other, color)));
                *degree -= 1;
                queue.push((keys[other as usize], Reverse(other)));
            }
        }
    }
    Ok(())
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
