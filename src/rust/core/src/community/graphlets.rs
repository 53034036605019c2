//! Graphlet decomposition (Azari Soufiani and Airoldi 2012): a weighted graph as a sum of cliques.

use crate::cliques::Search;
use crate::collections::Lists;
use crate::runtime::memory;
use crate::{Csr, EdgeId, Graph, Job, Mode, Result, VertexId};
use rayon::prelude::*;

/// Keeps an edge whose cliques have all faded from being divided by zero.
const SMOOTHING: f64 = 1e-4;

/// The cliques that are maximal among the edges of at least some weight, and for each its
/// lightest weight. The graph is simple, whatever the directions.
pub fn graphlet_basis(graph: &Graph, weights: &[f64], job: &Job) -> Result<(Lists, Vec<f64>)> {
    let index = graph.adjacency(Mode::All)?;
    let mut edges: Vec<EdgeId> = (0..graph.edge_count() as u32).collect();
    edges.sort_by(|&a, &b| weights[a as usize].total_cmp(&weights[b as usize]));
    job.begin(edges.len());
    let found = edges.par_iter().map(|&edge| cliques_resting_on(edge, graph, &index, weights, job));
    let (mut cliques, mut thresholds) = (Lists::default(), Vec::new());
    for (edge, found) in edges.iter().zip(found.collect::<Result<Vec<_>>>()?) {
        cliques.append(&found)?;
        thresholds.resize(cliques.len(), weights[*edge as usize]);
    }
    Ok((cliques, thresholds))
}

/// Those whose first lightest edge is `edge`.
fn cliques_resting_on(
    edge: EdgeId,
    graph: &Graph,
    index: &Csr,
    weights: &[f64],
    job: &Job,
) -> Result<Lists> {
    let (mut ends, least) = (<[VertexId; 2]>::from(graph.ends(edge)), weights[edge as usize]);
    ends.sort_by_key(|&end| index.degree(end));
    let link =
        |a, b| index.edges_between(a, b).first().copied().filter(|&e| weights[e as usize] >= least);
    let comes_later = |a, b| link(a, b).is_some_and(|e| weights[e as usize] > least || e > edge);
    let common = index
        .distinct_neighbors(ends[0])
        .filter(|&v| ends.iter().all(|&end| link(end, v).is_some()));
    let (candidates, excluded): (Vec<_>, Vec<_>) =
        common.partition(|&v| ends.iter().all(|&end| comes_later(end, v)));
    let mut search = Search::default();
    search.reset(candidates.len(), excluded.len())?;
    let joined = |vertex: VertexId, count: usize| {
        let places = (0..).zip(&candidates[..count]);
        places.filter(move |&(_, &other)| link(vertex, other).is_some()).map(|(place, _)| place)
    };
    for (place, &vertex) in candidates.iter().enumerate() {
        search.join(place as u32, joined(vertex, place));
    }
    search.mirror();
    excluded.iter().for_each(|&vertex| search.exclude(joined(vertex, candidates.len())));
    let mut found = Lists::default();
    search.each_maximal(0, job, |clique| {
        let mut members: Vec<_> = clique.iter().map(|&place| candidates[place as usize]).collect();
        if pairs_of(&members).all(|(a, b)| comes_later(a, b)) {
            members.extend(ends);
            members.sort_unstable();
            found.push(&members)?;
        }
        Ok(true)
    })?;
    job.advance(1).map(|()| found)
}

fn pairs_of(members: &[VertexId]) -> impl Iterator<Item = (VertexId, VertexId)> + '_ {
    (1..).zip(members).flat_map(|(next, &a)| members[next..].iter().map(move |&b| (a, b)))
}

/// Improves the cliques' `coefficients` by so many steps of expectation maximisation. The Poisson
/// model covers the diagonal too, where the graph has zeros.
pub fn project_graphlets(
    graph: &Graph,
    weights: &[f64],
    cliques: &Lists,
    mut coefficients: Vec<f64>,
    steps: usize,
    job: &Job,
) -> Result<Vec<f64>> {
    let (index, mut edge_lists) = (graph.adjacency(Mode::All)?, Lists::default());
    for clique in cliques.iter() {
        job.check()?;
        let edges = pairs_of(clique).flat_map(|(a, b)| index.edges_between(a, b)).copied();
        edge_lists.push(&edges.collect::<Vec<_>>())?;
    }
    let mut fitted = memory::zeroed(weights.len())?;
    job.begin(steps);
    for _ in 0..steps {
        fitted.fill(SMOOTHING);
        for (edges, coefficient) in edge_lists.iter().zip(&coefficients) {
            edges.iter().for_each(|&edge| fitted[edge as usize] += coefficient);
        }
        for (number, coefficient) in coefficients.iter_mut().enumerate() {
            let ratios =
                edge_lists.get(number).iter().map(|&e| weights[e as usize] / fitted[e as usize]);
            let size = cliques.get(number).len().max(1) as f64;
            *coefficient *=
                ratios.fold(0.0, |sum, ratio| sum + ratio) / (size * (size + 1.0) / 2.0);
        }
        job.advance(1)?;
    }
    Ok(coefficients)
}
