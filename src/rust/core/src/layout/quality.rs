//! How good a drawing is, in numbers.

use super::{Point, Ties};

/// Whether two segments cross at a point inside both; those that share an end do not.
#[inline]
pub(super) fn segments_cross<const D: usize>(a: [Point<D>; 2], b: [Point<D>; 2]) -> bool {
    let parts = |[from, to]: [Point<D>; 2], [p, q]: [Point<D>; 2]| {
        (to - from).cross(p - from) * (to - from).cross(q - from) < 0.0
    };
    parts(a, b) && parts(b, a)
}

/// The pairs of ties that cross, as seen along the third axis. Takes quadratic time.
pub(super) fn crossings<const D: usize>(ties: &Ties, points: &[Point<D>]) -> usize {
    let drawn: Vec<_> =
        ties.iter().map(|(a, b, _)| [points[a as usize], points[b as usize]]).collect();
    let earlier =
        |at: usize| drawn[..at].iter().filter(|&&other| segments_cross(drawn[at], other)).count();
    (0..drawn.len()).map(earlier).sum()
}

/// The times that a tie passes within `margin` of a vertex that is not one of its ends.
pub(super) fn grazes<const D: usize>(ties: &Ties, points: &[Point<D>], margin: f64) -> usize {
    let near = |(a, b, _): (u32, u32, f64)| {
        let (a, b) = (points[a as usize], points[b as usize]);
        points.iter().filter(|point| point.square_to_segment(a, b) < margin * margin).count()
    };
    ties.iter().map(|tie| near(tie).saturating_sub(2)).sum()
}
