//! Finding edges by their endpoints, and telling parallel and mutual edges.

use crate::graph::sorted_set;
use crate::runtime::parallel::BLOCK;
use crate::runtime::prelude::*;
use crate::{EdgeId, Graph, Job, Mode, NONE, Result, VertexId};
use bytemuck::Zeroable;
use rayon::prelude::*;

/// The latest edge between each pair, or [`NONE`]. Unless `directed`, the reverse is tried too.
/// Each pair takes a binary search, O(log m).
pub fn find_edge(
    graph: &Graph,
    pairs: &[[VertexId; 2]],
    directed: bool,
    job: &Job,
) -> Result<Vec<EdgeId>> {
    let index = graph.adjacency(Mode::Out, job)?;
    let latest = |from, to| index.edges_between(from, to).first().copied();
    let find = |&[from, to]: &[u32; 2]| {
        latest(from, to).or_else(|| latest(to, from).filter(|_| !directed)).unwrap_or(NONE)
    };
    look_up_each(pairs, job, find)
}

/// The edges that `mode` follows from one of `sources` to one of the sorted `targets`
/// (`None`: to any vertex), in increasing order. It takes a binary search for each edge of a source.
pub fn edges_between(
    graph: &Graph,
    sources: &[VertexId],
    targets: Option<&[VertexId]>,
    mode: Mode,
    job: &Job,
) -> Result<Vec<EdgeId>> {
    let adjacency = graph.adjacency_view(mode, job)?;
    let mut edges = Vec::new();
    let rows = sources.iter().flat_map(|v| adjacency.indexes().iter().map(move |i| (v, i)));
    for (step, (&source, index)) in rows.enumerate() {
        job.check_at(step)?;
        match targets {
            None => edges.try_extend_from_slice(index.edges(source), job)?,
            Some(targets) => {
                let arcs = index.arcs(source).filter(|(to, _)| targets.binary_search(to).is_ok());
                edges.try_extend(arcs.map(|(_, edge)| edge), job)?;
            }
        }
    }
    sorted_set(&edges, job)
}

/// How many edges, itself included, have the same endpoints as each of `edges`. O(log m) each.
pub fn multiplicity(graph: &Graph, edges: &[EdgeId], job: &Job) -> Result<Vec<u32>> {
    map_bundles(graph, edges, job, |edge, bundle| {
        let (from, to) = graph.ends(edge);
        let listed_twice = from == to && !graph.is_directed();
        bundle.len() as u32 >> u32::from(listed_twice)
    })
}

/// Whether an earlier edge has the same endpoints. O(log m) each.
pub fn is_multiple(graph: &Graph, edges: &[EdgeId], job: &Job) -> Result<Vec<bool>> {
    map_bundles(graph, edges, job, |edge, bundle| bundle.last() != Some(&edge))
}

/// Whether there is an edge the other way. Undirected edges always count as mutual. O(log m) each.
pub fn is_mutual(graph: &Graph, edges: &[EdgeId], loops: bool, job: &Job) -> Result<Vec<bool>> {
    let index = graph.adjacency(Mode::Out, job)?;
    let is_mutual = |&edge: &u32| match graph.ends(edge) {
        _ if !graph.is_directed() => true,
        (from, to) if from == to => loops,
        (from, to) => !index.edges_between(to, from).is_empty(),
    };
    look_up_each(edges, job, is_mutual)
}

/// Whether any edge is a loop. The first call takes O(m), and the graph keeps the answer.
pub fn has_loop(graph: &Graph) -> bool {
    *graph.known.has_loop.get_or_init(|| graph.edges().any(|(from, to)| from == to))
}

/// Whether any two edges are parallel, in O(n + m).
pub fn has_multiple(graph: &Graph, job: &Job) -> Result<bool> {
    let index = graph.adjacency(Mode::Out, job)?;
    // An undirected loop is listed twice.
    let has_parallel = |vertex: VertexId| {
        let mut pairs = index.neighbors(vertex).windows(2).zip(index.edges(vertex).windows(2));
        pairs.any(|(to, edges)| to[0] == to[1] && edges[0] != edges[1])
    };
    Ok(*graph.known.has_multiple.get_or_init(|| graph.vertices().any(has_parallel)))
}

/// Calls `answer` with each edge and its bundle: all the edges with its endpoints.
fn map_bundles<T: Zeroable + Send>(
    graph: &Graph,
    edges: &[EdgeId],
    job: &Job,
    answer: impl Fn(EdgeId, &[EdgeId]) -> T + Sync,
) -> Result<Vec<T>> {
    let index = graph.adjacency(Mode::Out, job)?;
    let bundle = |(from, to)| index.edges_between(from, to);
    look_up_each(edges, job, |&edge| answer(edge, bundle(graph.ends(edge))))
}

/// Answers each query, in parallel.
fn look_up_each<Q: Sync, T: Zeroable + Send>(
    queries: &[Q],
    job: &Job,
    answer: impl Fn(&Q) -> T + Sync,
) -> Result<Vec<T>> {
    let mut answers = memory::zeroed(queries.len(), job)?;
    answers.par_chunks_mut(BLOCK).zip(queries.par_chunks(BLOCK)).try_for_each(
        |(answers, own)| {
            answers.iter_mut().zip(own).for_each(|(slot, query)| *slot = answer(query));
            job.check()
        },
    )?;
    Ok(answers)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::small_graphs;

    #[test]
    fn agree_with_a_scan_of_the_edge_list() {
        let job = &Job::default();
        for graph in small_graphs() {
            let ends: Vec<_> = graph.edges().collect();
            let all: Vec<_> = (0..ends.len() as u32).collect();
            let counts = multiplicity(&graph, &all, job).unwrap();
            let repeats = is_multiple(&graph, &all, job).unwrap();
            let mutual = is_mutual(&graph, &all, true, job).unwrap();
            assert_eq!(has_multiple(&graph, job).unwrap(), repeats.contains(&true));
            for (edge, &(from, to)) in ends.iter().enumerate() {
                assert_eq!(
                    counts[edge] as usize,
                    ends.iter().filter(|&&e| e == (from, to)).count()
                );
                assert_eq!(repeats[edge], ends[..edge].contains(&(from, to)));
                assert_eq!(mutual[edge], !graph.is_directed() || ends.contains(&(to, from)));
                let latest = ends.iter().rposition(|&e| e == (from, to)).unwrap() as u32;
                assert_eq!(find_edge(&graph, &[[from, to]], true, job).unwrap(), [latest]);
            }
        }
    }
}
