//! Measures of how good a drawing is. They take quadratic time, and are for small graphs.

use super::{Point, WeightedGraph};
use crate::runtime::prelude::*;
use crate::{Job, Result};

/// Whether two segments cross at a point inside both; those that share an end do not.
#[inline]
pub(super) fn segments_cross<const D: usize>(a: [Point<D>; 2], b: [Point<D>; 2]) -> bool {
    let separates = |[from, to]: [Point<D>; 2], [p, q]: [Point<D>; 2]| {
        (to - from).cross(p - from) * (to - from).cross(q - from) < 0.0
    };
    // No early exit, so that loops over segments are vectorised.
    separates(a, b) & separates(b, a)
}

/// The mean squared relative error of the drawn distances, at the scale that makes it least.
pub(super) fn stress_of<const D: usize>(distances: &[f64], points: &[Point<D>]) -> f64 {
    let (mut count, mut sum, mut squares) = (0.0, 0.0, 0.0);
    for (a, row) in distances.chunks(points.len()).enumerate() {
        for (b, distance) in row[..a].iter().enumerate() {
            let ratio = (points[a] - points[b]).length() / distance;
            (count, sum, squares) = (count + 1.0, sum + ratio, squares + ratio * ratio);
        }
    }
    1.0 - sum * sum / (count * squares)
}

/// The pairs of edges that cross, as seen along the third axis.
pub(super) fn crossings<const D: usize>(
    weighted: &WeightedGraph,
    points: &[Point<D>],
    job: &Job,
) -> Result<usize> {
    let drawn = weighted
        .iter()
        .map(|(a, b, _)| [points[a as usize], points[b as usize]])
        .collect_vec(job)?;
    let earlier =
        |at: usize| drawn[..at].iter().filter(|&&other| segments_cross(drawn[at], other)).count();
    Ok((0..drawn.len()).map(earlier).sum())
}

/// The times that an edge passes within `margin` of a vertex that is not one of its ends.
pub(super) fn grazes<const D: usize>(
    weighted: &WeightedGraph,
    points: &[Point<D>],
    margin: f64,
) -> usize {
    let near = |(a, b, _): (u32, u32, f64)| {
        let (a, b) = (points[a as usize], points[b as usize]);
        points.iter().filter(|point| point.square_to_segment(a, b) < margin * margin).count()
    };
    weighted.iter().map(|edge| near(edge).saturating_sub(2)).sum()
}
