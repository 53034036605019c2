//! The free space around each vertex.

use crate::layout::Point;
use crate::runtime::escape::LongSort;
use crate::{Graph, Mode, Result, VertexId};
use rayon::prelude::*;
use rstar::RTree;
use std::f64::consts::TAU;

/// For each distinct point, the distance to the nearest other.
pub fn nearest_distances(points: &[Point<2>]) -> Vec<f64> {
    let mut distinct: Vec<_> = points.iter().map(|point| point.0).collect();
    distinct.long_sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
    distinct.dedup();
    let tree = RTree::bulk_load(distinct.clone());
    // A few thousand tell the spread as well as all would.
    let sample = distinct.par_iter().step_by(distinct.len().div_ceil(4096).max(1));
    let nearest = |point| tree.nearest_neighbor_iter_with_distance_2(point).nth(1);
    sample.filter_map(nearest).map(|(_, square)| square.sqrt()).collect()
}

/// For each of `vertices`, the middle and the width of the widest angle between its edges.
pub fn open_directions(
    graph: &Graph,
    points: &[Point<2>],
    vertices: &[VertexId],
) -> Result<Vec<Point<2>>> {
    let sides = graph.adjacency_view(Mode::All)?;
    let widest = |&vertex: &VertexId| {
        let others = sides.neighbors(vertex).filter(|&other| other != vertex);
        let mut angles: Vec<_> =
            others.map(|v| (points[v as usize] - points[vertex as usize]).angle()).collect();
        angles.sort_by(f64::total_cmp);
        angles.extend(angles.first().map(|first| first + TAU));
        let gaps =
            angles.windows(2).map(|pair| Point([pair[0].midpoint(pair[1]), pair[1] - pair[0]]));
        gaps.max_by(|a, b| a[1].total_cmp(&b[1])).unwrap_or(Point([TAU / 8.0, TAU]))
    };
    Ok(vertices.iter().map(widest).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_close, graph_of};

    #[test]
    fn finds_the_room_around_a_corner() {
        let points = [[0.0, 0.0], [3.0, 0.0], [0.0, 4.0], [0.0, 4.0]].map(Point);
        assert_close(&nearest_distances(&points), &[3.0, 4.0, 3.0]);
        let corner = graph_of(4, true, &[(0, 1), (2, 0), (0, 0)]);
        let open = open_directions(&corner, &points, &[0]).unwrap();
        assert_close(&open[0].0, &[TAU * 5.0 / 8.0, TAU * 3.0 / 4.0]);
    }
}
