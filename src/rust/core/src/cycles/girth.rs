//! A shortest cycle, ignoring directions, loops and parallel edges (Itai and Rodeh 1978).
//!
//! A search from each vertex stops at half the best length so far. The vertex is then removed,
//! and with it whatever is left with fewer than two neighbours, so trees cost nothing.

use crate::query::{has_loop, has_multiple};
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, NONE, Result, VertexId};

/// Finds the vertices of a shortest cycle, or none in a forest, in O(nm) time.
pub fn shortest_cycle(graph: &Graph, job: &Job) -> Result<Vec<VertexId>> {
    let index = graph.adjacency(Mode::All, job)?;
    let neighbors =
        |vertex: VertexId| index.distinct_neighbors(vertex).filter(move |&other| other != vertex);
    let is_simple = !graph.is_directed() && !has_loop(graph) && !has_multiple(graph, job)?;
    let degree = |v| if is_simple { index.degree(v) } else { neighbors(v).count() };
    // Zero marks a vertex that has been removed.
    let mut degrees = graph.vertices().map(degree).collect_vec(job)?;
    let n = degrees.len();
    let remove = |degrees: &mut [usize], pending: &mut Vec<VertexId>| -> Result<()> {
        let mut step = 0;
        while let Some(vertex) = pending.pop() {
            job.check_at(step)?;
            step += 1;
            if std::mem::take(&mut degrees[vertex as usize]) > 0 {
                for other in neighbors(vertex) {
                    degrees[other as usize] = degrees[other as usize].saturating_sub(1);
                    pending.extend((degrees[other as usize] == 1).then_some(other));
                }
            }
        }
        Ok(())
    };
    let mut pending = memory::with_capacity(n, job)?;
    pending.extend(graph.vertices().filter(|&vertex| degrees[vertex as usize] == 1));
    remove(&mut degrees, &mut pending)?;

    let (mut depths, mut parents) = (memory::filled(NONE, n, job)?, memory::filled(NONE, n, job)?);
    let (mut best, mut queue) = (Vec::new(), memory::with_capacity(n, job)?);
    for root in graph.vertices() {
        if degrees[root as usize] == 0 || best.len() == 3 {
            continue;
        }
        job.check()?;
        queue.drain(..).for_each(|vertex: VertexId| depths[vertex as usize] = NONE);
        queue.push(root);
        (depths[root as usize], parents[root as usize]) = (0, NONE);
        let beats =
            |best: &[VertexId], length: u32| best.is_empty() || (length as usize) < best.len();
        let mut done = 0;
        while let Some(&from) =
            queue.get(done).filter(|&&from| beats(&best, 2 * depths[from as usize] + 1))
        {
            job.check_at(done)?;
            done += 1;
            for to in neighbors(from).filter(|&to| degrees[to as usize] > 0) {
                if depths[to as usize] == NONE {
                    (depths[to as usize], parents[to as usize]) = (depths[from as usize] + 1, from);
                    queue.push(to);
                } else if to != parents[from as usize]
                    && beats(&best, depths[from as usize] + depths[to as usize] + 1)
                {
                    best = cycle_through(&parents, from, to, job)?;
                }
            }
        }
        pending.push(root);
        remove(&mut degrees, &mut pending)?;
    }
    Ok(best)
}

/// The cycle that an edge closes in a search tree.
fn cycle_through(
    parents: &[VertexId],
    a: VertexId,
    b: VertexId,
    job: &Job,
) -> Result<Vec<VertexId>> {
    let climb = |start| {
        std::iter::successors(Some(start), |&v| {
            Some(parents[v as usize]).filter(|&above| above != NONE)
        })
        .collect_vec(job)
    };
    let (up, down) = (climb(a)?, climb(b)?);
    let shared = up.iter().rev().zip(down.iter().rev()).take_while(|(x, y)| x == y).count();
    up[..=up.len() - shared]
        .iter()
        .chain(down[..down.len() - shared].iter().rev())
        .copied()
        .collect_vec(job)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn is_the_shortest_way_round_any_edge() {
        for graph in small_graphs().chain((0..40).map(|seed| random_graph(30, 33, false, seed))) {
            let round = |(a, b): (u32, u32)| {
                let rest =
                    filtered(&graph, |_, from, to| (from, to) != (a, b) && (to, from) != (a, b));
                floyd_warshall(&rest, Mode::All, None)[a as usize][b as usize] + 1.0
            };
            let expected =
                graph.edges().filter(|(a, b)| a != b).map(round).fold(f64::INFINITY, f64::min);
            let cycle = shortest_cycle(&graph, &Job::default()).unwrap();
            assert_eq!(if cycle.is_empty() { f64::INFINITY } else { cycle.len() as f64 }, expected);
            let index = graph.adjacency(Mode::All, &Job::default()).unwrap();
            assert!(
                cycle
                    .iter()
                    .zip(cycle.iter().cycle().skip(1))
                    .all(|(&a, b)| index.neighbors(a).contains(b))
            );
        }
    }
}
