//! The matrix of distances between two sets of vertices.
//!
//! Searches start from the smaller set. Negative lengths are first made non-negative by
//! Johnson's (1977) potentials.

use super::bellman_ford::bellman_ford;
use super::delta_stepping::delta_stepping_distances;
use super::hierarchy::{Request, Reuse, hierarchy_for};
use super::stepping::stepping_distances;
use super::{Dijkstra, Lengths, Metric, hop_matrix};
use crate::graph::sorted_set;
use crate::runtime::parallel::{self, BLOCK};
use crate::runtime::prelude::*;
use crate::runtime::workspace::for_each_with_workspace;
use crate::traversal::hop_counts;
use crate::{Graph, Job, NONE, Result, VertexId};
use rayon::prelude::*;

/// From this many sources on, searching them a bit each beats one search after another.
const BIT_PARALLEL_FROM: usize = 12;
/// From this many targets on, one weighted search is worth sharing among threads.
const STEPPING_FROM: usize = 256;

/// Fills a column-major matrix with a row per source and a column per target. It takes a search
/// for each vertex of the smaller set, and O(nm) time more if there are negative lengths.
///
/// # Errors
/// If a weight is NaN or -Inf, or a negative cycle is in reach of a source.
pub fn distance_matrix(
    graph: &Graph,
    sources: &[VertexId],
    targets: &[VertexId],
    metric: Metric,
    matrix: &mut [f64],
    job: &Job,
) -> Result<()> {
    if matrix.is_empty() {
        return Ok(());
    }
    if metric.has_negative_weights() {
        return with_potentials(graph, sources, targets, metric, matrix, job);
    }
    if metric.weights.is_none() && (BIT_PARALLEL_FROM..=targets.len()).contains(&sources.len()) {
        return hop_matrix::fill_columns(graph, [sources, targets], metric, matrix, job);
    }
    if targets.len() <= sources.len() {
        return fill_rows(graph, targets, sources, metric.reversed(), matrix, job);
    }
    if sources.len() == 1 {
        return fill_rows(graph, sources, targets, metric, matrix, job);
    }
    let mut rows = memory::zeroed(matrix.len(), job)?;
    fill_rows(graph, sources, targets, metric, &mut rows, job)?;
    matrix.par_chunks_mut(sources.len()).enumerate().try_for_each(|(target, column)| {
        let across = rows[target..].iter().step_by(targets.len());
        column.iter_mut().zip(across).for_each(|(cell, &distance)| *cell = distance);
        if target % 64 == 63 { job.check() } else { Ok(()) }
    })
}

/// Fills a row-major matrix.
fn fill_rows(
    graph: &Graph,
    sources: &[VertexId],
    targets: &[VertexId],
    metric: Metric,
    rows: &mut [f64],
    job: &Job,
) -> Result<()> {
    job.begin(sources.len());
    graph.adjacency_view(metric.mode, job)?;
    if metric.weights.is_some() {
        return fill_by_dijkstra(graph, sources, targets, metric, rows, job);
    }
    if sources.len() >= BIT_PARALLEL_FROM {
        return hop_matrix::fill_rows(graph, [sources, targets], metric, rows, job);
    }
    rows.par_chunks_mut(targets.len()).zip(sources).try_for_each(|(row, &source)| {
        fill_row_by_hops(graph, source, targets, metric, row, job)?;
        job.advance(1)
    })
}

/// Fills `row` with the number of steps from `source` to each target.
pub(super) fn fill_row_by_hops(
    graph: &Graph,
    source: VertexId,
    targets: &[VertexId],
    metric: Metric,
    row: &mut [f64],
    job: &Job,
) -> Result<()> {
    let hops = hop_counts(graph, source, metric.mode, metric.hop_limit(), job)?;
    parallel::fill(row, |column| match hops[targets[column] as usize] {
        NONE => f64::INFINITY,
        hops => hops.into(),
    });
    Ok(())
}

fn fill_by_dijkstra(
    graph: &Graph,
    sources: &[VertexId],
    targets: &[VertexId],
    metric: Metric,
    rows: &mut [f64],
    job: &Job,
) -> Result<()> {
    let distinct = || sorted_set(targets, job);
    let search_at = |place: usize| Ok((sources[place], distinct()?));
    let request = Request { sources: sources.len(), pairs: 0, reuse: Reuse::Always };
    if let Some(hierarchy) = hierarchy_for(graph, metric, request, job, search_at)? {
        return hierarchy.fill_rows(graph, [sources, targets], metric, rows, job);
    }
    // Dijkstra's method can stop at the last of a few targets, and takes a thread per source.
    if let ([source], STEPPING_FROM..) = (sources, targets.len()) {
        let mut found = delta_stepping_distances(graph, *source, metric, job)?;
        if found.is_none() {
            found = stepping_distances(graph, *source, metric, job)?;
        }
        if let Some(found) = found {
            parallel::fill(rows, |column| found[targets[column] as usize]);
            return Ok(());
        }
    }
    let lengths = Lengths::new(graph, metric, job)?;
    let distinct = distinct()?;
    job.begin(sources.len());
    for_each_with_workspace(
        rows.par_chunks_mut(targets.len()).zip(sources),
        || Dijkstra::new(&lengths, metric.cutoff, job),
        |search, (row, &source)| {
            search.run_to(source, &distinct, job)?;
            row.iter_mut()
                .zip(targets)
                .for_each(|(cell, &to)| *cell = search.distances()[to as usize]);
            job.advance(1)
        },
    )
}

/// Fills the matrix where some lengths are negative.
fn with_potentials(
    graph: &Graph,
    sources: &[VertexId],
    targets: &[VertexId],
    metric: Metric,
    matrix: &mut [f64],
    job: &Job,
) -> Result<()> {
    let (potentials, _) = bellman_ford(&Lengths::of_any_sign(graph, metric, job)?, sources, job)?;
    let potential = |vertex: VertexId| potentials[vertex as usize];
    if sources.len() == 1 {
        matrix.iter_mut().zip(targets).for_each(|(cell, &target)| *cell = potential(target));
    } else {
        // A negative edge that can be walked both ways is a negative cycle, so here such
        // edges are out of reach and any non-negative weight will do for them.
        let reduce = |((from, to), &weight): ((u32, u32), &f64)| {
            let rise = match metric.mode {
                _ if !graph.is_one_way(metric.mode) => 0.0,
                crate::Mode::In => potential(from) - potential(to),
                _ => potential(to) - potential(from),
            };
            if rise.is_finite() { (weight - rise).max(0.0) } else { f64::INFINITY }
        };
        let reduced: Vec<f64> =
            graph.edges().zip(metric.weights.unwrap_or_default()).map(reduce).collect_vec(job)?;
        distance_matrix(
            graph,
            sources,
            targets,
            Metric::new(metric.mode, Some(&reduced)),
            matrix,
            job,
        )?;
        let columns = matrix.chunks_mut(sources.len()).zip(targets);
        let mut meter = WorkMeter::default();
        for (column, &target) in columns.filter(|_| graph.is_one_way(metric.mode)) {
            meter.add(column.len(), job)?;
            for (cell, &source) in
                column.iter_mut().zip(sources).filter(|(cell, _)| cell.is_finite())
            {
                *cell += potential(target) - potential(source);
            }
        }
    }
    for block in matrix.chunks_mut(BLOCK) {
        job.check()?;
        block
            .iter_mut()
            .filter(|cell| **cell > metric.cutoff)
            .for_each(|cell| *cell = f64::INFINITY);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use crate::{Error, Mode};

    fn check(graph: &Graph, sources: &[u32], targets: &[u32], metric: Metric) {
        let expected = floyd_warshall(graph, metric.mode, metric.weights);
        let mut matrix = vec![0.0; sources.len() * targets.len()];
        let outcome =
            distance_matrix(graph, sources, targets, metric, &mut matrix, &Job::default());
        let reaches_cycle = |&s: &u32| {
            (0..expected.len())
                .any(|v| expected[s as usize][v] < f64::INFINITY && expected[v][v] < 0.0)
        };
        if sources.iter().any(reaches_cycle) {
            return assert_eq!(outcome, Err(Error::NegativeCycle));
        }
        outcome.unwrap();
        let cells =
            targets.iter().flat_map(|&t| sources.iter().map(move |&s| (s as usize, t as usize)));
        let within =
            |distance: f64| if distance > metric.cutoff { f64::INFINITY } else { distance };
        assert_close(&matrix, &cells.map(|(s, t)| within(expected[s][t])).collect::<Vec<_>>());
    }

    #[test]
    fn agrees_with_floyd_warshall() {
        let larger = [true, false].map(|directed| random_graph(300, 500, directed, 1));
        for graph in small_graphs().chain(larger).filter(|graph| graph.vertex_count() > 0) {
            let all: Vec<_> = graph.vertices().collect();
            let few = [all[all.len() / 2], 0, 0];
            let weightings = [
                &[0.0, 0.25, 1.0, 7.5, f64::INFINITY][..],
                &[1e-9, 1.0, 1e9],
                &[-1.0, 2.0, 3.0, 5.0, 9.0],
            ];
            let weightings = weightings.map(|choices| random_weights(&graph, choices));
            for weights in weightings.iter().map(|weights| Some(&weights[..])).chain([None]) {
                let mode = MODES[graph.edge_count() % 3];
                for metric in
                    [Metric::new(mode, weights), Metric::new(Mode::Out, weights).with_cutoff(2.5)]
                {
                    for (sources, targets) in
                        [(&all[..], &all[..]), (&few, &all), (&all, &few), (&few[..1], &all)]
                    {
                        check(&graph, sources, targets, metric);
                    }
                }
            }
        }
    }
}
