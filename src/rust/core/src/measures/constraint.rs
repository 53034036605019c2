//! Burt's (1992) constraint: how much of a vertex's investment goes, directly or through its
//! other contacts, to the same few. Directions and loops are ignored; a weight is a strength.

use crate::{Graph, Job, Mode, Result, VertexId};
use rayon::prelude::*;

/// NaN for a vertex with no edges, or whose contacts all have weight zero.
pub fn constraint(
    graph: &Graph,
    vertices: &[VertexId],
    weights: Option<&[f64]>,
    job: &Job,
) -> Result<Vec<f64>> {
    let index = graph.adjacency(Mode::All)?;
    let strengths = crate::query::strengths(graph, Mode::All, weights, false)?;
    let fraction = |from: VertexId, edge: u32| {
        weights.map_or(1.0, |w| w[edge as usize]) / strengths[from as usize]
    };
    job.begin(vertices.len());
    // `totals` is NaN except at the contacts of the vertex in hand.
    let of_vertex = |totals: &mut Vec<f64>, &vertex: &VertexId| {
        let contacts = || index.arcs(vertex).filter(|arc| arc.0 != vertex);
        contacts().for_each(|(contact, _)| totals[contact as usize] = 0.0);
        for (contact, edge) in contacts() {
            let direct = fraction(vertex, edge);
            totals[contact as usize] += direct;
            for (other, onward) in
                index.arcs(contact).filter(|arc| arc.0 != contact && direct != 0.0)
            {
                if !totals[other as usize].is_nan() {
                    totals[other as usize] += direct * fraction(contact, onward);
                }
            }
        }
        let taken = contacts()
            .map(|(contact, _)| std::mem::replace(&mut totals[contact as usize], f64::NAN));
        let sum: f64 = taken.filter(|total| !total.is_nan()).map(|total| total * total).sum();
        let has_only_loops = index.degree(vertex) > 0 && contacts().next().is_none();
        let is_defined = strengths[vertex as usize] != 0.0 || has_only_loops;
        job.advance(1).map(|()| if is_defined { sum + 0.0 } else { f64::NAN })
    };
    vertices.par_iter().map_init(|| vec![f64::NAN; graph.vertex_count()], of_vertex).collect()
}
