//! The free space around each vertex.

use crate::layout::{Point, spatial_index};
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result, VertexId};
use rayon::prelude::*;

use std::f64::consts::TAU;

/// For each distinct point, or an even sample of at most 4,096, the distance to the nearest other.
///
/// Sorting and indexing k points takes O(k log k) time.
pub fn nearest_distances(points: &[Point<2>], job: &Job) -> Result<Vec<f64>> {
    let mut distinct: Vec<_> = points.iter().map(|point| point.0).collect_vec(job)?;
    distinct.try_sort_by(job, |a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])))?;
    distinct.dedup();
    let tree = spatial_index::bulk_load(memory::copied(&distinct, job)?, job)?;
    // A few thousand tell the spread as well as all would.
    let sample = distinct.par_iter().step_by(distinct.len().div_ceil(4096).max(1));
    let nearest = |point| {
        job.check()?;
        let other = tree.nearest_neighbor_iter_with_distance_2(point).nth(1);
        Result::Ok(other.map(|(_, square)| square.sqrt()))
    };
    sample.map(nearest).try_collect_vec(job)?.into_iter().flatten().collect_vec(job)
}

/// For each of `vertices`, the middle and the width of the widest angle between its edges.
///
/// A vertex of degree d takes O(d log d) time.
///
/// # Panics
/// If a vertex does not exist or has no point.
pub fn open_directions(
    graph: &Graph,
    points: &[Point<2>],
    vertices: &[VertexId],
    job: &Job,
) -> Result<Vec<Point<2>>> {
    let view = graph.adjacency_view(Mode::All, job)?;
    let (mut angles, mut meter) = (Vec::new(), WorkMeter::default());
    let widest = |&vertex: &VertexId| {
        let others = view.neighbors(vertex).filter(|&other| other != vertex);
        meter.add(view.degree(vertex), job)?;
        angles.clear();
        memory::reserve(&mut angles, view.degree(vertex) + 1, job)?;
        angles.extend(others.map(|v| (points[v as usize] - points[vertex as usize]).angle()));
        angles.try_sort_by(job, f64::total_cmp)?;
        angles.extend(angles.first().map(|first| first + TAU));
        let gaps =
            angles.windows(2).map(|pair| Point([pair[0].midpoint(pair[1]), pair[1] - pair[0]]));
        Ok(gaps.max_by(|a, b| a[1].total_cmp(&b[1])).unwrap_or(Point([TAU / 8.0, TAU])))
    };
    vertices.iter().map(widest).try_collect_vec(job)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_close, graph_of};

    #[test]
    fn finds_the_free_space_around_a_corner() {
        let points = [[0.0, 0.0], [3.0, 0.0], [0.0, 4.0], [0.0, 4.0]].map(Point);
        assert_close(&nearest_distances(&points, &Job::default()).unwrap(), &[3.0, 4.0, 3.0]);
        let corner = graph_of(4, true, &[(0, 1), (2, 0), (0, 0)]);
        let open = open_directions(&corner, &points, &[0], &Job::default()).unwrap();
        assert_close(&open[0].0, &[TAU * 5.0 / 8.0, TAU * 3.0 / 4.0]);
    }
}
