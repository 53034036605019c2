//! Subgraphs and renumberings.

use crate::collections::{Lists, bits};
use crate::graph::sorted_set;
use crate::runtime::prefetch::prefetch;
use crate::runtime::prelude::*;
use crate::runtime::simd;
use crate::{EdgeId, EdgeList, Graph, Job, Mode, NONE, Result, VertexId};
use rayon::prelude::*;

/// A subgraph, and where its edges came from.
#[derive(Debug)]
pub struct Subgraph {
    pub edges: EdgeList,
    /// The original of each edge.
    pub origins: Vec<EdgeId>,
}

/// Moves each vertex to `new_ids`, one of `vertex_count`, and drops those sent to [`NONE`].
/// It takes O(m).
pub fn relabel(
    graph: &Graph,
    new_ids: &[VertexId],
    vertex_count: usize,
    job: &Job,
) -> Result<Subgraph> {
    let m = graph.edge_count();
    let [from, to, origins] = [(); 3].map(|()| memory::zeroed::<u32>(m, job));
    let (mut from, mut to, mut origins, mut count) = (from?, to?, origins?, 0);
    // To save a branch, each edge is written, and then overwritten unless it is kept.
    for (edge, (tail, head)) in (0..).zip(graph.edges()) {
        let (tail, head) = (new_ids[tail as usize], new_ids[head as usize]);
        (from[count], to[count], origins[count]) = (tail, head, edge);
        count += usize::from((tail != NONE) & (head != NONE));
    }
    [&mut from, &mut to, &mut origins].into_iter().for_each(|ids| ids.truncate(count));
    Ok(Subgraph {
        edges: EdgeList { vertex_count, directed: graph.is_directed(), from, to },
        origins,
    })
}

/// The subgraph on strictly increasing `vertices`, in time that depends on their degrees and on
/// n / 64. Edges are sorted by tail, or by larger end if undirected.
pub fn induced(graph: &Graph, vertices: &[VertexId], job: &Job) -> Result<Subgraph> {
    Inducer::new(graph, job)?.induce(vertices, job)
}

/// For each set of vertices, in four lists: the set in order, and the tails, heads and originals
/// of the edges that it induces. Each set takes time that depends on its degrees alone.
pub fn each_induced(graph: &Graph, sets: &Lists, job: &Job) -> Result<[Lists; 4]> {
    graph.adjacency_view(Mode::Out, job)?;
    job.begin(sets.len());
    let part_len = sets.len().div_ceil(8 * rayon::current_num_threads()).max(1);
    let parts = (0..sets.len()).into_par_iter().step_by(part_len).map(|first| {
        let (mut inducer, mut part) = (Inducer::new(graph, job)?, <[Lists; 4]>::default());
        for number in first..sets.len().min(first + part_len) {
            let vertices = sorted_set(sets.get(number), job)?;
            let Subgraph { mut edges, origins } = inducer.induce(&vertices, job)?;
            edges.normalize();
            for (lists, own) in part.iter_mut().zip([vertices, edges.from, edges.to, origins]) {
                lists.push(&own, job)?;
            }
            job.advance(1)?;
        }
        Result::Ok(part)
    });
    let mut all: [Lists; 4] = Default::default();
    for part in parts.try_collect_vec(job)? {
        all.iter_mut().zip(&part).try_for_each(|(lists, own)| lists.append(own, job))?;
    }
    Ok(all)
}

/// About how many steps of a scan take as long as a binary search.
const STEPS_PER_SEARCH: usize = 16;
/// Often only the start of a row is read, so rows are asked for well ahead.
const ROWS_AHEAD: usize = 32;

/// The working space for induced subgraphs.
struct Inducer<'a> {
    graph: &'a Graph,
    /// The chosen vertices; empty between calls.
    members: Vec<u64>,
    /// For each word that has a member, the new id of its first.
    first_ids: Vec<u32>,
    /// For each arc among the members, the new id of its owner and its place in the index.
    arcs: Vec<(VertexId, u32)>,
}

impl<'a> Inducer<'a> {
    fn new(graph: &'a Graph, job: &Job) -> Result<Self> {
        let words = graph.vertex_count().div_ceil(64);
        Ok(Self {
            graph,
            members: memory::zeroed(words, job)?,
            first_ids: memory::zeroed(words, job)?,
            arcs: Vec::new(),
        })
    }

    fn induce(&mut self, vertices: &[VertexId], job: &Job) -> Result<Subgraph> {
        let Self { graph, members, first_ids, arcs } = self;
        let (index, directed) = (graph.adjacency(Mode::Out, job)?, graph.is_directed());
        for (new_id, &vertex) in vertices.iter().enumerate().rev() {
            bits::insert(members, vertex);
            first_ids[vertex as usize / 64] = new_id as u32;
        }
        let new_id = |old: VertexId| {
            let earlier = members[old as usize / 64] & ((1 << (old % 64)) - 1);
            first_ids[old as usize / 64] + earlier.count_ones()
        };
        arcs.clear();
        let mut meter = WorkMeter::default();
        for (place, &vertex) in vertices.iter().enumerate() {
            if let Some(&soon) = vertices.get(place + ROWS_AHEAD) {
                prefetch(index.neighbors(soon), 0);
            }
            meter.add(index.degree(vertex), job)?;
            memory::reserve(arcs, index.degree(vertex), job)?;
            let others = if directed { vertices } else { &vertices[..=place] };
            if index.degree(vertex) > STEPS_PER_SEARCH * others.len() {
                let between = others.iter().flat_map(|&other| index.range_between(vertex, other));
                arcs.extend(between.map(|arc| (place as u32, arc as u32)));
                continue;
            }
            let row = index.range(vertex).zip(index.neighbors(vertex));
            for (arc, &other) in row.take_while(|arc| *arc.1 <= others[others.len() - 1]) {
                if bits::has(members, other) {
                    arcs.push((place as u32, arc as u32));
                }
            }
        }
        let mut edges = EdgeList::sized(vertices.len() as f64, arcs.len() as f64, directed, job)?;
        let mut origins = memory::with_capacity(arcs.len(), job)?;
        simd::widest(
            #[inline(always)]
            || {
                for &(from, arc) in arcs.iter() {
                    let (to, edge) = index.arc_at(arc as usize);
                    // An undirected loop is listed twice.
                    if origins.last() != Some(&edge) {
                        edges.push(from, new_id(to));
                        origins.push(edge);
                    }
                }
            },
        );
        vertices.iter().for_each(|&vertex| members[vertex as usize / 64] = 0);
        Ok(Subgraph { edges, origins })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{random_graph, small_graphs};

    #[test]
    fn both_methods_keep_the_edges_within_the_set() {
        for graph in small_graphs().chain([random_graph(400, 40_000, false, 1)]) {
            let kept: Vec<_> = graph.vertices().filter(|v| v % 3 != 1).take(5).collect();
            let new_id = |v| kept.iter().position(|&k| k == v).map_or(NONE, |id| id as u32);
            let new_ids: Vec<_> = graph.vertices().map(new_id).collect();
            let inside = |&edge: &u32| {
                kept.contains(&graph.ends(edge).0) && kept.contains(&graph.ends(edge).1)
            };
            let expected: Vec<_> = (0..graph.edge_count() as u32).filter(inside).collect();
            assert_eq!(
                relabel(&graph, &new_ids, kept.len(), &Job::default()).unwrap().origins,
                expected
            );
            let mut found = induced(&graph, &kept, &Job::default()).unwrap().origins;
            found.sort();
            assert_eq!(found, expected);
        }
    }
}
