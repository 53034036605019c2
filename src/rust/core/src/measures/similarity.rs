//! How many neighbours two vertices share. Matrices are column-major and start as zeros.

use crate::collections::Lists;
use crate::query::{Listing, Loops, incidence_lists};
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result, VertexId};
use rayon::prelude::*;

/// A measure of the similarity of two neighbourhoods.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Overlap {
    /// Shared neighbours, over the neighbours of either.
    Jaccard,
    /// Shared neighbours, over the mean number of neighbours.
    Dice,
}

/// Fills a column for each of `vertices`, with a row for every vertex: the pairs of distinct
/// edges by which the two reach one neighbour, each counted at that neighbour's `worth`.
/// A column takes the sum of the degrees of its vertex's neighbours.
pub fn common_neighbors(
    graph: &Graph,
    vertices: &[VertexId],
    mode: Mode,
    worth: &[f64],
    matrix: &mut [f64],
    job: &Job,
) -> Result<()> {
    let (forward, backward) =
        (graph.adjacency_view(mode, job)?, graph.adjacency_view(mode.reversed(), job)?);
    job.begin(vertices.len());
    matrix.par_chunks_mut(graph.vertex_count().max(1)).zip(vertices).try_for_each(
        |(column, &vertex)| {
            let mut meter = WorkMeter::default();
            for shared in forward.neighbors(vertex) {
                meter.add(backward.degree(shared), job)?;
                // One of the ways back is the way that was just taken.
                let mut has_skipped = false;
                let others = backward
                    .neighbors(shared)
                    .filter(|&other| other != vertex || std::mem::replace(&mut has_skipped, true));
                others.for_each(|other| column[other as usize] += worth[shared as usize]);
            }
            job.advance(1)
        },
    )
}

/// Fills the square matrix of the similarities among `vertices`. With `itself`, each counts as its
/// own neighbour. A cell takes constant time, and a step for each shared neighbour.
pub fn overlap(
    graph: &Graph,
    vertices: &[VertexId],
    mode: Mode,
    itself: bool,
    measure: Overlap,
    matrix: &mut [f64],
    job: &Job,
) -> Result<()> {
    let lists =
        incidence_lists(graph, vertices, mode, Loops::Ignore, Listing::DistinctNeighbors, job)?;
    let neighbors =
        |place: usize| lists.get(place).iter().copied().chain(itself.then_some(vertices[place]));
    let total = lists.item_count() + usize::from(itself) * vertices.len();
    let mut owners = memory::with_capacity(total, job)?;
    let mut listed = memory::with_capacity(total, job)?;
    for place in 0..vertices.len() {
        job.check()?;
        listed.extend(neighbors(place));
        owners.resize(listed.len(), place);
    }
    let listings = Lists::group(&listed, graph.vertex_count(), job)?;
    let size = |place: usize| (lists.get(place).len() + usize::from(itself)) as f64;
    job.begin(vertices.len());
    matrix.par_chunks_mut(vertices.len().max(1)).enumerate().try_for_each(|(place, column)| {
        let sharers = neighbors(place).flat_map(|shared| listings.get(shared as usize));
        sharers.for_each(|&listing| column[owners[listing as usize]] += 1.0);
        for (other, cell) in column.iter_mut().enumerate().filter(|(_, cell)| **cell > 0.0) {
            let both = size(place) + size(other);
            *cell /= if measure == Overlap::Jaccard { both - *cell } else { both / 2.0 };
        }
        column[place] = 1.0;
        job.advance(1)
    })
}
