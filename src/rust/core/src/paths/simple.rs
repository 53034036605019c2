//! All paths that repeat no vertex, by depth-first search. Parallel edges count as one.

use crate::collections::Lists;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, NONE, Result, VertexId};

/// Lists at most `max_results` paths of one to `max_edges` edges from `source` to any target, by
/// their vertices. The time can be exponential in n.
pub fn simple_paths(
    graph: &Graph,
    source: VertexId,
    targets: &[VertexId],
    mode: Mode,
    [max_edges, max_results]: [usize; 2],
    job: &Job,
) -> Result<Lists> {
    let index = graph.adjacency(mode, job)?;
    let mut is_target = memory::zeroed::<bool>(graph.vertex_count(), job)?;
    targets.iter().for_each(|&target| is_target[target as usize] = target != source);
    let to_go = steps_to_targets(graph, &is_target, source, mode, job)?;
    let mut targets_left = is_target.iter().filter(|&&wanted| wanted).count();

    let (mut path, mut options) = (vec![source], vec![index.distinct_neighbors(source)]);
    let mut on_path = memory::zeroed::<bool>(graph.vertex_count(), job)?;
    let (mut found, mut meter) = (Lists::default(), WorkMeter::default());
    while let Some(choices) = options.last_mut().filter(|_| found.len() < max_results) {
        let is_promising = |&next: &VertexId| {
            let rest = to_go[next as usize];
            !on_path[next as usize] && rest != NONE && path.len() + rest as usize <= max_edges
        };
        if let Some(next) = if targets_left > 0 { choices.find(is_promising) } else { None } {
            meter.add(1 + index.degree(next), job)?;
            path.try_push(next, job)?;
            options.try_push(index.distinct_neighbors(next), job)?;
            on_path[next as usize] = true;
            if is_target[next as usize] {
                targets_left -= 1;
                found.push(&path, job)?;
            }
        } else if let Some(last) = path.pop() {
            options.pop();
            on_path[last as usize] = false;
            targets_left += usize::from(is_target[last as usize]);
        }
    }
    Ok(found)
}

/// The fewest steps from each vertex to a target without passing `source`, or [`NONE`].
fn steps_to_targets(
    graph: &Graph,
    is_target: &[bool],
    source: VertexId,
    mode: Mode,
    job: &Job,
) -> Result<Vec<u32>> {
    let adjacency = graph.adjacency_view(mode.reversed(), job)?;
    let mut steps: Vec<u32> =
        is_target.iter().map(|&wanted| if wanted { 0 } else { NONE }).collect_vec(job)?;
    let (mut queue, mut done) = (memory::with_capacity(graph.vertex_count(), job)?, 0);
    queue.extend(graph.vertices().filter(|&v| is_target[v as usize]));
    while let Some(&vertex) = queue.get(done) {
        job.check_at(done)?;
        done += 1;
        for before in adjacency.neighbors(vertex).filter(|&before| before != source) {
            if steps[before as usize] == NONE {
                steps[before as usize] = steps[vertex as usize] + 1;
                queue.push(before);
            }
        }
    }
    Ok(steps)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::paths::vertices_along;
    use crate::testing::*;

    #[test]
    fn agree_with_a_search_that_prunes_nothing() {
        for (graph, mode) in
            small_graphs().filter(|graph| graph.vertex_count() > 3).zip(MODES.into_iter().cycle())
        {
            for max_edges in [2, 99] {
                let mut walks = simple_walks(&graph, mode, 0);
                walks.retain(|(end, edges)| [1, 3].contains(end) && edges.len() <= max_edges);
                let walks: Vec<_> = walks
                    .iter()
                    .map(|walk| vertices_along(&graph, 0, &walk.1).collect::<Vec<_>>())
                    .collect();
                let mut expected = sorted(walks.iter().map(Vec::as_slice));
                expected.dedup();
                let found = simple_paths(
                    &graph,
                    0,
                    &[3, 0, 1],
                    mode,
                    [max_edges, usize::MAX],
                    &Job::default(),
                );
                assert_eq!(sorted(found.unwrap().iter()), expected);
            }
        }
    }
}
