//! Induced subgraphs, from the rows of their own vertices.

use super::Subgraph;
use crate::collections::{Lists, bits};
use crate::graph::sorted_set;
use crate::runtime::prelude::*;
use crate::runtime::simd;
use crate::runtime::workspace::WorkspacePool;
use crate::{EdgeList, Graph, Job, Mode, Result, VertexId};
use rayon::prelude::*;
use std::ops::Range;

/// About how many steps of a scan take as long as a binary search.
const STEPS_PER_SEARCH: usize = 16;
/// The rows that one thread takes at a time. They are read twice, and should stay in the cache.
const ROWS_PER_PART: usize = 4096;

/// The subgraph on strictly increasing `vertices`, in time that depends on their degrees and on
/// n / 64. Edges are sorted by tail, or by larger end if undirected.
pub fn induced(graph: &Graph, vertices: &[VertexId], job: &Job) -> Result<Subgraph> {
    let (mut members, n) = (Members::new(graph, job)?, vertices.len());
    members.insert(vertices);
    if n <= ROWS_PER_PART {
        return members.edges_from(vertices, 0..n, &mut Vec::new(), job);
    }
    graph.adjacency_view(Mode::Out, job)?;
    let buffers = WorkspacePool::default();
    let parts = (0..n).into_par_iter().step_by(ROWS_PER_PART).map(|first| {
        let rows = first..n.min(first + ROWS_PER_PART);
        job.check()?;
        buffers.with(|| Ok(Vec::new()), |arcs| members.edges_from(vertices, rows, arcs, job))
    });
    let parts = parts.try_collect_vec(job)?;
    let m = parts.iter().map(|part| part.origins.len()).sum::<usize>();
    let mut edges = EdgeList::sized(n as f64, m as f64, graph.is_directed(), job)?;
    let mut origins = memory::with_capacity(m, job)?;
    for part in parts {
        edges.from.extend(part.edges.from);
        edges.to.extend(part.edges.to);
        origins.extend(part.origins);
    }
    Ok(Subgraph { edges, origins })
}

/// For each set of vertices, in four lists: the set in order, and the tails, heads and originals
/// of the edges that it induces. Each set takes time that depends on its degrees alone.
pub fn each_induced(graph: &Graph, sets: &Lists, job: &Job) -> Result<[Lists; 4]> {
    graph.adjacency_view(Mode::Out, job)?;
    job.begin(sets.len());
    let part_len = sets.len().div_ceil(8 * rayon::current_num_threads()).max(1);
    let parts = (0..sets.len()).into_par_iter().step_by(part_len).map(|first| {
        let (mut members, mut part) = (Members::new(graph, job)?, <[Lists; 4]>::default());
        let mut arcs = Vec::new();
        for number in first..sets.len().min(first + part_len) {
            let vertices = sorted_set(sets.get(number), job)?;
            members.insert(&vertices);
            let Subgraph { mut edges, origins } =
                members.edges_from(&vertices, 0..vertices.len(), &mut arcs, job)?;
            members.clear(&vertices);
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

/// A set of vertices that gives each its number within the set.
struct Members<'a> {
    graph: &'a Graph,
    words: Vec<u64>,
    /// For each word that has a member, the number of its first.
    first_ids: Vec<u32>,
}

impl<'a> Members<'a> {
    fn new(graph: &'a Graph, job: &Job) -> Result<Self> {
        let len = graph.vertex_count().div_ceil(64);
        Ok(Self { graph, words: memory::zeroed(len, job)?, first_ids: memory::zeroed(len, job)? })
    }

    /// Fills the empty set with increasing vertices.
    fn insert(&mut self, vertices: &[VertexId]) {
        for (new_id, &vertex) in vertices.iter().enumerate().rev() {
            bits::insert(&mut self.words, vertex);
            self.first_ids[vertex as usize / 64] = new_id as u32;
        }
    }

    fn clear(&mut self, vertices: &[VertexId]) {
        vertices.iter().for_each(|&vertex| self.words[vertex as usize / 64] = 0);
    }

    #[inline(always)]
    fn new_id(&self, member: VertexId) -> VertexId {
        let earlier = self.words[member as usize / 64] & ((1 << (member % 64)) - 1);
        self.first_ids[member as usize / 64] + earlier.count_ones()
    }

    /// The edges among the members, who are `vertices`, that are listed in some of their rows.
    /// `arcs` is working space, for the new id of each arc's owner and its place in the index.
    fn edges_from(
        &self,
        vertices: &[VertexId],
        rows: Range<usize>,
        arcs: &mut Vec<(VertexId, u32)>,
        job: &Job,
    ) -> Result<Subgraph> {
        let (index, directed) = (self.graph.adjacency(Mode::Out, job)?, self.graph.is_directed());
        let (words, mut meter) = (&self.words[..], WorkMeter::default());
        arcs.clear();
        for place in rows {
            let vertex = vertices[place];
            index.prefetch_row_start(&vertices[place..]);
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
                if bits::has(words, other) {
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
                        edges.push(from, self.new_id(to));
                        origins.push(edge);
                    }
                }
            },
        );
        Ok(Subgraph { edges, origins })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::NONE;
    use crate::testing::{random_graph, small_graphs};
    use crate::transform::relabel;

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

    #[test]
    fn a_set_of_many_parts_keeps_the_same_edges() {
        for directed in [true, false] {
            let (graph, job) = (random_graph(30_000, 90_000, directed, 1), &Job::default());
            let kept: Vec<_> = graph.vertices().step_by(2).collect();
            let new_ids: Vec<_> =
                graph.vertices().map(|v| if v % 2 == 0 { v / 2 } else { NONE }).collect();
            let listed = |Subgraph { mut edges, origins }: Subgraph| {
                edges.normalize();
                let mut listed: Vec<_> = origins.into_iter().zip(edges.edges()).collect();
                listed.sort();
                listed
            };
            assert_eq!(
                listed(induced(&graph, &kept, job).unwrap()),
                listed(relabel(&graph, &new_ids, kept.len(), job).unwrap())
            );
        }
    }
}
