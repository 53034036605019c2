//! Burt's (1992) constraint: how much of a vertex's investment goes, directly or through its
//! other contacts, to the same few. Directions and loops are ignored; a weight is a strength.

use crate::runtime::prelude::*;
use crate::runtime::workspace::map_with_workspace;
use crate::{Graph, Job, Mode, Result, VertexId};
use rayon::prelude::*;

/// About how many steps of a scan take as long as a binary search.
const STEPS_PER_SEARCH: usize = 16;

/// The constraint of each of `vertices`; NaN for one with no edges, or whose contacts all have
/// weight zero. After O(n + m) time, each takes for every neighbour the lesser of their degrees,
/// so O(m^1.5 log m) for all.
pub fn constraint(
    graph: &Graph,
    vertices: &[VertexId],
    weights: Option<&[f64]>,
    job: &Job,
) -> Result<Vec<f64>> {
    let index = graph.adjacency(Mode::All, job)?;
    let strengths = crate::query::strengths(graph, Mode::All, weights, false, job)?;
    let fraction = |from: VertexId, edge: u32| {
        weights.map_or(1.0, |w| w[edge as usize]) / strengths[from as usize]
    };
    job.begin(vertices.len());
    // `totals` is NaN except at the contacts of the vertex in hand.
    let of_vertex = |totals: &mut Vec<f64>, &vertex: &VertexId| {
        let runs = || index.neighbors(vertex).chunk_by(|a, b| a == b);
        let contacts = || runs().map(|run| run[0]).filter(|&contact| contact != vertex);
        contacts().for_each(|contact| totals[contact as usize] = 0.0);
        let (mut meter, mut edges) = (WorkMeter::default(), index.edges(vertex).iter());
        for run in runs() {
            let direct: f64 = edges.by_ref().take(run.len()).map(|&e| fraction(vertex, e)).sum();
            let contact = run[0];
            if contact == vertex || direct == 0.0 {
                continue;
            }
            meter.add(index.degree(contact), job)?;
            totals[contact as usize] += direct;
            if index.degree(contact) > STEPS_PER_SEARCH * index.degree(vertex) {
                for other in contacts().filter(|&other| other != contact) {
                    for &onward in index.edges_between(contact, other) {
                        totals[other as usize] += direct * fraction(contact, onward);
                    }
                }
                continue;
            }
            for (other, onward) in index.arcs(contact).filter(|arc| arc.0 != contact) {
                if !totals[other as usize].is_nan() {
                    totals[other as usize] += direct * fraction(contact, onward);
                }
            }
        }
        let taken =
            contacts().map(|contact| std::mem::replace(&mut totals[contact as usize], f64::NAN));
        let sum: f64 = taken.filter(|total| !total.is_nan()).map(|total| total * total).sum();
        let has_only_loops = index.degree(vertex) > 0 && contacts().next().is_none();
        let is_defined = strengths[vertex as usize] != 0.0 || has_only_loops;
        job.advance(1).map(|()| if is_defined { sum + 0.0 } else { f64::NAN })
    };
    let new_totals = || memory::filled(f64::NAN, graph.vertex_count(), job);
    map_with_workspace(vertices.par_iter(), job, new_totals, of_vertex)
}
