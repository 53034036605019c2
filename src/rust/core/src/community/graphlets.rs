//! Graphlet decomposition (Azari Soufiani and Airoldi 2012): a weighted graph as a sum of cliques.

use crate::cliques::Search;
use crate::collections::{Lists, collect_lists};
use crate::runtime::prelude::*;
use crate::{Csr, EdgeId, Graph, Job, Mode, Result, VertexId};

/// Keeps an edge whose cliques have all faded from being divided by zero.
const SMOOTHING: f64 = 1e-4;

/// The cliques that are maximal among the edges of at least some weight, and for each its
/// lightest weight. The graph is simple, whatever the directions.
///
/// It searches the common neighbours of each edge, which takes exponential time at worst.
pub fn graphlet_basis(graph: &Graph, weights: &[f64], job: &Job) -> Result<(Lists, Vec<f64>)> {
    let index = graph.adjacency(Mode::All, job)?;
    let mut edges: Vec<EdgeId> = (0..graph.edge_count() as u32).collect_vec(job)?;
    edges.try_sort_by(job, |&a, &b| {
        weights[a as usize].total_cmp(&weights[b as usize]).then(a.cmp(&b))
    })?;
    let new_scratch = || Ok(Scratch::default());
    let found =
        collect_lists(edges.len(), usize::MAX, job, new_scratch, |scratch, task, found| {
            add_cliques_of(edges[task], graph, &index, weights, scratch, found, job)
        })?;
    let mut cliques = Lists::with_capacity(found.len(), found.item_count() - found.len(), job)?;
    let threshold = |list: &[u32]| {
        let (&edge, members) = list.split_last().expect("each list ends with its edge");
        cliques.push(members, job).map(|()| weights[edge as usize])
    };
    let thresholds = found.iter().map(threshold).try_collect_vec(job)?;
    Ok((cliques, thresholds))
}

/// The buffers of one thread.
#[derive(Default)]
struct Scratch {
    search: Search,
    candidates: Vec<VertexId>,
    excluded: Vec<VertexId>,
    members: Vec<VertexId>,
}

/// Adds the cliques whose first lightest edge is `edge`, each as its members followed by that edge.
fn add_cliques_of(
    edge: EdgeId,
    graph: &Graph,
    index: &Csr,
    weights: &[f64],
    scratch: &mut Scratch,
    found: &mut Lists,
    job: &Job,
) -> Result<()> {
    job.check()?;
    let Scratch { search, candidates, excluded, members } = scratch;
    let (mut ends, least) = (<[VertexId; 2]>::from(graph.ends(edge)), weights[edge as usize]);
    ends.sort_by_key(|&end| index.degree(end));
    let link =
        |a, b| index.edges_between(a, b).first().copied().filter(|&e| weights[e as usize] >= least);
    let comes_later = |a, b| link(a, b).is_some_and(|e| weights[e as usize] > least || e > edge);
    let common = index
        .distinct_neighbors(ends[0])
        .filter(|&v| ends.iter().all(|&end| link(end, v).is_some()));
    candidates.clear();
    excluded.clear();
    for vertex in common {
        match ends.iter().all(|&end| comes_later(end, vertex)) {
            true => candidates.try_push(vertex, job)?,
            false => excluded.try_push(vertex, job)?,
        }
    }
    search.reset(candidates.len(), excluded.len(), job)?;
    let joined = |vertex: VertexId, count: usize| {
        let places = (0..).zip(&candidates[..count]);
        places.filter(move |&(_, &other)| link(vertex, other).is_some()).map(|(place, _)| place)
    };
    let mut meter = WorkMeter::default();
    for (place, &vertex) in candidates.iter().enumerate() {
        meter.add(place, job)?;
        search.join(place as u32, joined(vertex, place));
    }
    search.mirror();
    for &vertex in excluded.iter() {
        meter.add(candidates.len(), job)?;
        search.exclude(joined(vertex, candidates.len()));
    }
    search.each_maximal(0, job, |clique| {
        meter.add(clique.len().pow(2), job)?;
        members.clear();
        members.try_extend(clique.iter().map(|&place| candidates[place as usize]), job)?;
        if pairs_of(members).all(|(a, b)| comes_later(a, b)) {
            members.try_extend(ends, job)?;
            members.sort_unstable();
            members.try_push(edge, job)?;
            found.push(members, job)?;
        }
        Ok(true)
    })?;
    Ok(())
}

fn pairs_of(members: &[VertexId]) -> impl Iterator<Item = (VertexId, VertexId)> + '_ {
    (1..).zip(members).flat_map(|(next, &a)| members[next..].iter().map(move |&b| (a, b)))
}

/// Improves the cliques' `coefficients` by so many steps of expectation maximisation. The Poisson
/// model covers the diagonal too, where the graph has zeros.
///
/// A step takes O(m) time, and as much again as the cliques have pairs of members.
///
/// # Panics
/// If a member is not a vertex, or there are more coefficients than cliques.
pub fn project_graphlets(
    graph: &Graph,
    weights: &[f64],
    cliques: &Lists,
    mut coefficients: Vec<f64>,
    steps: usize,
    job: &Job,
) -> Result<Vec<f64>> {
    let (index, mut edge_lists) = (graph.adjacency(Mode::All, job)?, Lists::default());
    let (mut edges, mut meter) = (Vec::new(), WorkMeter::default());
    for clique in cliques.iter() {
        edges.clear();
        for (a, b) in pairs_of(clique) {
            meter.add(0, job)?;
            edges.try_extend(index.edges_between(a, b).iter().copied(), job)?;
        }
        edge_lists.push(&edges, job)?;
    }
    let mut fitted = memory::zeroed(weights.len(), job)?;
    job.begin(steps);
    for _ in 0..steps {
        fitted.fill(SMOOTHING);
        for (edges, coefficient) in edge_lists.iter().zip(&coefficients) {
            meter.add(edges.len(), job)?;
            edges.iter().for_each(|&edge| fitted[edge as usize] += coefficient);
        }
        for (number, coefficient) in coefficients.iter_mut().enumerate() {
            let edges = edge_lists.get(number);
            meter.add(edges.len(), job)?;
            let ratios = edges.iter().map(|&e| weights[e as usize] / fitted[e as usize]);
            let size = cliques.get(number).len().max(1) as f64;
            *coefficient *=
                ratios.fold(0.0, |sum, ratio| sum + ratio) / (size * (size + 1.0) / 2.0);
        }
        job.advance(1)?;
    }
    Ok(coefficients)
}
