//! Girvan and Newman's method (2002): remove the edge that most shortest paths use, and repeat.
//!
//! Only the component that lost an edge is measured again.

use super::dendrogram::Hierarchy;
use super::network::Network;
use super::potts::Quality;
use crate::centrality::{Target, betweenness};
use crate::collections::Lists;
use crate::connectivity::weak_components;
use crate::paths::Metric;
use crate::runtime::prelude::*;
use crate::{EdgeId, EdgeList, Graph, Job, Mode, Result};

/// Scores that agree this well are tied, and the edge with the lowest id goes first.
const TIE: f64 = 1e-10;

/// The result of the Girvan-Newman method.
#[derive(Debug, Clone, PartialEq)]
pub struct Division {
    /// The edges in the order of their removal, and their betweenness at that time.
    pub removed: Vec<EdgeId>,
    pub scores: Vec<f64>,
    /// For each merge, the position in `removed` of the edge that it puts back.
    pub bridges: Vec<u32>,
    pub hierarchy: Hierarchy,
}

/// Removes all edges in order of betweenness, and builds the dendrogram of the splits.
///
/// Weights are lengths for the paths, and strengths for modularity. It computes betweenness m
/// times, which without weights takes O(nm²) time in all.
///
/// # Errors
/// Those of [`betweenness`], for the weights.
pub fn girvan_newman(
    graph: &Graph,
    weights: Option<&[f64]>,
    directed: bool,
    job: &Job,
) -> Result<Division> {
    let (count, mode) = (graph.edge_count(), Mode::directed(directed));
    let mut state = WorkingGraph {
        graph,
        weights,
        mode,
        pieces: Vec::new(),
        piece_of: memory::zeroed(count, job)?,
        scores: memory::zeroed(count, job)?,
    };
    state.measure(&(0..count as u32).collect_vec(job)?, job)?;
    let mut removed = memory::with_capacity(count, job)?;
    let mut scores = memory::with_capacity(count, job)?;
    while removed.len() < count {
        job.check()?;
        let best = state.scores.iter().copied().fold(0.0, f64::max);
        let edge = state
            .scores
            .iter()
            .position(|&score| score >= best * (1.0 - TIE))
            .expect("one is left");
        removed.push(edge as u32);
        scores.push(std::mem::replace(&mut state.scores[edge], -1.0));
        let mut rest = std::mem::take(&mut state.pieces[state.piece_of[edge]]);
        rest.retain(|&other| other as usize != edge);
        state.measure(&rest, job)?;
    }
    let n = graph.vertex_count();
    let mut parents = super::singletons(2 * n, job)?;
    let (mut merges, mut bridges) = (Vec::new(), Vec::new());
    for (position, &edge) in removed.iter().enumerate().rev() {
        job.check_at(position)?;
        let (from, to) = graph.ends(edge);
        // The order of igraph, which stores the larger end of an undirected edge first.
        let ends = if graph.is_directed() { [from, to] } else { [to, from] };
        let roots = ends.map(|mut node| {
            while parents[node as usize] != node {
                parents[node as usize] = parents[parents[node as usize] as usize];
                node = parents[node as usize];
            }
            node
        });
        if roots[0] != roots[1] {
            roots.iter().for_each(|&root| parents[root as usize] = (n + merges.len()) as u32);
            merges.try_push(roots, job)?;
            bridges.try_push(position as u32, job)?;
        }
    }
    let network = Network::new(graph, Mode::All, weights, job)?;
    let hierarchy =
        Hierarchy::new(graph, &network, Quality::modularity(weights, 1.0, directed), merges, job)?;
    Ok(Division { removed, scores, bridges, hierarchy })
}

/// The edges that are left, with their betweenness.
struct WorkingGraph<'a> {
    graph: &'a Graph,
    weights: Option<&'a [f64]>,
    mode: Mode,
    /// The edges of each component.
    pieces: Vec<Vec<EdgeId>>,
    piece_of: Vec<usize>,
    /// Negative once an edge is removed.
    scores: Vec<f64>,
}

impl WorkingGraph<'_> {
    /// Scores these edges as a graph of their own, and records its components.
    fn measure(&mut self, edges: &[EdgeId], job: &Job) -> Result<()> {
        let ends = edges.iter().map(|&edge| self.graph.ends(edge));
        let mut vertices = memory::with_capacity(2 * edges.len(), job)?;
        vertices.extend(ends.clone().flat_map(<[u32; 2]>::from));
        vertices.try_sort(job)?;
        vertices.dedup();
        let local = |vertex| vertices.partition_point(|&other| other < vertex) as u32;
        let is_directed = self.graph.is_directed();
        let mut list =
            EdgeList::sized(vertices.len() as f64, edges.len() as f64, is_directed, job)?;
        for (step, (from, to)) in ends.enumerate() {
            job.check_at(step)?;
            list.push(local(from), local(to));
        }
        let piece = list.into_graph()?;
        let lengths_of = |all: &[f64]| edges.iter().map(|&e| all[e as usize]).collect_vec(job);
        let lengths = self.weights.map(lengths_of).transpose()?;
        let (sources, metric) =
            (super::singletons(vertices.len(), job)?, Metric::new(self.mode, lengths.as_deref()));
        let scores = betweenness(&piece, &sources, metric, Target::Edges, false, job)?;
        let components = weak_components(&piece, job)?;
        let labels = super::through(piece.tails(), &components.membership, job)?;
        for members in Lists::group(&labels, components.sizes.len(), job)?.iter() {
            for &place in members {
                let edge = edges[place as usize] as usize;
                (self.scores[edge], self.piece_of[edge]) =
                    (scores[place as usize], self.pieces.len());
            }
            self.pieces.try_push(super::through(members, edges, job)?, job)?;
        }
        Ok(())
    }
}
