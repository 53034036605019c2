//! Greedy colouring: one vertex after another gets the first colour that no neighbour has.

use crate::chordal::max_cardinality_order;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, NONE, Result, VertexId};
use rustc_hash::FxHashSet;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Which vertex goes next.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Priority {
    /// The most coloured neighbours.
    ColoredNeighbors,
    /// The most distinct colours among the neighbours, and then the most neighbours without one
    /// (Brélaz 1979).
    Saturation,
}

/// Gives each vertex a colour, counted from zero, that no neighbour has. It takes O(n + m) time, or
/// O((n + m) log n) by saturation. Directions, loops and parallel edges are ignored.
pub fn greedy_coloring(graph: &Graph, priority: Priority, job: &Job) -> Result<Vec<u32>> {
    let (adjacency, n) = (graph.adjacency_view(Mode::All, job)?, graph.vertex_count());
    let mut colors = memory::filled(NONE, n, job)?;
    // For each colour, the last vertex that saw it on a neighbour.
    let mut taken_at = memory::filled(NONE, n, job)?;
    let mut assign_color = |vertex: VertexId| {
        let around = adjacency.neighbors(vertex).map(|other| colors[other as usize]);
        around.filter(|&color| color != NONE).for_each(|color| taken_at[color as usize] = vertex);
        let color = taken_at.iter().take_while(|&&taker| taker == vertex).count() as u32;
        colors[vertex as usize] = color;
        color
    };
    match priority {
        Priority::Saturation => by_saturation(graph, job, assign_color)?,
        Priority::ColoredNeighbors => {
            for (step, vertex) in max_cardinality_order(graph, job)?.into_iter().rev().enumerate() {
                job.check_at(step)?;
                assign_color(vertex);
            }
        }
    }
    Ok(colors)
}

/// Colours the vertices in DSatur's order. The heap keeps outdated entries, which are skipped.
fn by_saturation(
    graph: &Graph,
    job: &Job,
    mut assign_color: impl FnMut(VertexId) -> u32,
) -> Result<()> {
    let (neighbors, mut seen) = (graph.simple_neighbors(Mode::All, job)?, FxHashSet::default());
    let mut keys = neighbors.iter().map(|list| Some((0u32, list.len() as u32))).collect_vec(job)?;
    let entries = keys.iter().copied().zip((0..).map(Reverse::<u32>));
    let (mut queue, mut step) = (BinaryHeap::from(entries.collect_vec(job)?), 0);
    while let Some((key, Reverse(vertex))) = queue.pop() {
        job.check_at(step)?;
        step += 1;
        if keys[vertex as usize].take_if(|current| Some(*current) == key).is_none() {
            continue;
        }
        let color = assign_color(vertex);
        for &other in neighbors.get(vertex as usize) {
            if let Some((saturation, degree)) = &mut keys[other as usize] {
                job.check_at(step)?;
                step += 1;
                memory::reserve(&mut seen, 1, job)?;
                *saturation += u32::from(seen.insert((other, color)));
                *degree -= 1;
                queue.try_push((keys[other as usize], Reverse(other)), job)?;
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
