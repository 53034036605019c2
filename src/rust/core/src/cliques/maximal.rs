//! All maximal cliques, each found from its first vertex in an order that starts with the outer
//! cores, so that no search has many candidates (Eppstein, Löffler and Strash 2010).

use super::Search;
use crate::graph::Lists;
use crate::{Graph, Job, Mode, NONE, Result, VertexId, measures};
use rayon::prelude::*;

const PART_VERTICES: usize = 64;

/// Those of at least `least` vertices, each in increasing order.
pub fn maximal_cliques(graph: &Graph, least: usize, job: &Job) -> Result<Lists> {
    let (index, cores) = (graph.adjacency(Mode::All)?, measures::coreness(graph, Mode::All)?);
    let rank = |vertex: VertexId| (cores[vertex as usize], index.degree(vertex), vertex);
    let (mut later, mut list) = (Lists::default(), Vec::new());
    for vertex in graph.vertices() {
        list.extend(index.distinct_neighbors(vertex).filter(|&other| rank(other) > rank(vertex)));
        later.push(&list)?;
        list.clear();
    }
    let search_from = |first: VertexId, places: &mut [u32], found: &mut Lists| {
        let candidates = later.get(first as usize);
        if candidates.len() + 1 < least {
            return Ok(());
        }
        let earlier = index.distinct_neighbors(first).filter(|&other| rank(other) < rank(first));
        let around: Vec<VertexId> = candidates.iter().copied().chain(earlier).collect();
        let mut search = Search::new(candidates.len(), around.len() - candidates.len())?;
        (0..).zip(candidates).for_each(|(place, &vertex)| places[vertex as usize] = place);
        for (place, &vertex) in around.iter().enumerate() {
            let joined = later.get(vertex as usize).iter().map(|&other| places[other as usize]);
            joined
                .filter(|&other| other != NONE)
                .for_each(|other| search.join(place, other as usize));
        }
        candidates.iter().for_each(|&vertex| places[vertex as usize] = NONE);
        search.each_maximal(least.saturating_sub(1), job, |clique| {
            let mut members: Vec<_> =
                clique.iter().map(|&i| candidates[i as usize]).chain([first]).collect();
            members.sort_unstable();
            found.push(&members)
        })
    };
    job.begin(graph.vertex_count());
    let parts = graph.vertices().into_par_iter().chunks(PART_VERTICES).map_init(
        || vec![NONE; graph.vertex_count()],
        |places, vertices| {
            let mut found = Lists::default();
            vertices.iter().try_for_each(|&first| search_from(first, places, &mut found))?;
            job.advance(vertices.len()).map(|()| found)
        },
    );
    let mut cliques = Lists::default();
    parts.collect::<Result<Vec<_>>>()?.into_iter().try_for_each(|part| cliques.append(&part))?;
    Ok(cliques)
}
