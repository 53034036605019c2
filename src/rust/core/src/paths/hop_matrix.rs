//! A matrix of distances in steps, by bit-parallel searches from batches of sources.

use super::{BATCH, BitSearch, Metric};
use crate::collections::Lists;
use crate::runtime::parallel::BLOCK;
use crate::runtime::prelude::*;
use crate::runtime::workspace::for_each_with_workspace;
use crate::{Graph, Job, Result, VertexId};
use rayon::prelude::*;

/// Fills a row-major matrix with a row for each source and a column for each target.
pub fn fill_rows(
    graph: &Graph,
    [sources, targets]: [&[VertexId]; 2],
    metric: Metric,
    matrix: &mut [f64],
    job: &Job,
) -> Result<()> {
    let width = targets.len();
    mark_unreached(matrix, job)?;
    let parts = matrix.chunks_mut(batch_len(sources) * width).collect_vec(job)?;
    search_in_batches(graph, [sources, targets], metric, parts, job, |rows, row, column| {
        &mut rows[row * width + column]
    })
}

/// Fills the same matrix in column-major order. That is the quicker, because the searches that
/// reach a vertex together write side by side.
pub fn fill_columns(
    graph: &Graph,
    [sources, targets]: [&[VertexId]; 2],
    metric: Metric,
    matrix: &mut [f64],
    job: &Job,
) -> Result<()> {
    let len = batch_len(sources);
    mark_unreached(matrix, job)?;
    let new_part = |_| memory::with_capacity::<&mut [f64]>(targets.len(), job);
    let mut parts = sources.chunks(len).map(new_part).try_collect_vec(job)?;
    let mut meter = WorkMeter::default();
    for column in matrix.chunks_mut(sources.len()) {
        meter.add(parts.len(), job)?;
        parts.iter_mut().zip(column.chunks_mut(len)).for_each(|(part, cells)| part.push(cells));
    }
    search_in_batches(graph, [sources, targets], metric, parts, job, |columns, row, column| {
        &mut columns[column][row]
    })
}

fn batch_len(sources: &[VertexId]) -> usize {
    sources.len().div_ceil(rayon::current_num_threads()).min(BATCH)
}

fn mark_unreached(matrix: &mut [f64], job: &Job) -> Result<()> {
    matrix.par_chunks_mut(8 * BLOCK).try_for_each(|cells| {
        cells.fill(f64::INFINITY);
        job.check()
    })
}

/// Writes the finite distances. Each batch has its own part of the matrix, in which `cell` finds a
/// row, counted within the batch, and a column.
fn search_in_batches<Part: Send>(
    graph: &Graph,
    [sources, targets]: [&[VertexId]; 2],
    metric: Metric,
    parts: Vec<Part>,
    job: &Job,
    cell: impl Fn(&mut Part, usize, usize) -> &mut f64 + Sync,
) -> Result<()> {
    job.begin(sources.len());
    graph.adjacency_view(metric.mode, job)?;
    graph.adjacency_view(metric.mode.reversed(), job)?;
    let columns = Lists::group(targets, graph.vertex_count(), job)?;
    let batches = parts.into_par_iter().zip(sources.par_chunks(batch_len(sources)));
    let new_search = || BitSearch::new(graph, metric.mode, job);
    for_each_with_workspace(batches, new_search, |search, (mut part, sources)| {
        for (row, &source) in sources.iter().enumerate() {
            for &column in columns.get(source as usize) {
                *cell(&mut part, row, column as usize) = 0.0;
            }
        }
        let mut meter = WorkMeter::default();
        search.run(sources, metric.hop_limit(), job, |level| {
            let distance = f64::from(level.depth);
            for &vertex in level.vertices {
                for &column in columns.get(vertex as usize) {
                    meter.add(1, job)?;
                    level.arrivals[vertex as usize]
                        .for_each(|row| *cell(&mut part, row, column as usize) = distance);
                }
            }
            Ok(())
        })?;
        job.advance(sources.len())
    })
}
