//! Forces between all pairs of points, in O(n log n).
//!
//! Barnes and Hut (1986): a far cell acts as one mass at its centre. The cells here are those of a
//! k-d tree, and each leaf walks the tree once for all its points, which fill vector lanes.

use super::{Bounds, Layout, Point};
use crate::runtime::prelude::*;
use crate::runtime::simd;
use crate::{Job, Result};
use rayon::prelude::*;
use std::array::from_fn;

const LEAF: usize = 16;

/// Subtrees with fewer points are built on one thread.
const SERIAL: usize = 2048;

/// Few, because a leaf that meets every point exactly takes O(n) time.
const LEAVES_PER_CHECK: usize = 8;

#[derive(Clone, Copy)]
struct Body<const D: usize> {
    point: Point<D>,
    mass: f64,
    id: usize,
}

/// A node of the tree. They are stored in preorder, so one over `k` leaves is followed by the
/// `2k - 2` below it.
#[derive(Clone, Copy)]
struct Cell<const D: usize> {
    bounds: Bounds<D>,
    center: Point<D>,
    mass: f64,
    leaves: usize,
}

/// Which pairs of points act on each other, and how exactly.
#[derive(Debug, Clone, Copy)]
pub enum Range {
    /// A cell is opened if it is wider than this fraction of its distance; zero is exact.
    Approximate(f64),
    /// Only points within this distance act, and exactly.
    Within(f64),
}

/// The force on each point. Another point pushes by the vector from it, times both masses, times
/// `law` of the squared distance.
pub fn repulsion<const D: usize>(
    points: &[Point<D>],
    masses: Option<&[f64]>,
    range: Range,
    job: &Job,
    law: impl Fn(f32) -> f32 + Sync,
) -> Result<Layout<D>> {
    if points.is_empty() {
        return Ok(Vec::new());
    }
    let body = |(id, &point)| Body { point, mass: masses.map_or(1.0, |masses| masses[id]), id };
    let mut bodies: Vec<Body<D>> = points.iter().enumerate().map(body).collect_vec(job)?;
    let blank = Cell { bounds: Bounds::of([]), center: Point::ZERO, mass: 0.0, leaves: 1 };
    let mut cells = memory::filled(blank, 2 * points.len().div_ceil(LEAF) - 1, job)?;
    build(&mut bodies, &mut cells, job)?;

    let mut pushes = memory::filled([[0.0; LEAF]; D], points.len().div_ceil(LEAF), job)?;
    let leaves = bodies.par_chunks(LEAF).zip(&mut pushes).enumerate().with_min_len(48);
    leaves.try_for_each(|(number, (leaf, push))| {
        *push = simd::widest(
            #[inline(always)]
            || push_leaf(leaf, &bodies, &cells, range, &law),
        );
        if (number + 1) % LEAVES_PER_CHECK == 0 { job.check() } else { Ok(()) }
    })?;
    let mut forces = memory::filled(Point::ZERO, points.len(), job)?;
    for (at, body) in bodies.iter().enumerate() {
        let push = Point(from_fn(|axis| pushes[at / LEAF][axis][at % LEAF].into()));
        forces[body.id] = push * body.mass;
    }
    Ok(forces)
}

/// The law of a force that falls as one over the distance.
#[inline]
pub fn inverse(square: f32) -> f32 {
    1.0 / square
}

/// Builds the k-d tree, reordering the bodies.
///
/// Each split halves the leaves, so the depth is below 32.
fn build<const D: usize>(bodies: &mut [Body<D>], cells: &mut [Cell<D>], job: &Job) -> Result<()> {
    let (bounds, leaves) =
        (Bounds::of(bodies.iter().map(|body| body.point)), cells.len().div_ceil(2));
    let mass: f64 = bodies.iter().map(|body| body.mass).sum();
    let center = bodies.iter().map(|body| body.point * body.mass).sum::<Point<D>>() / mass;
    cells[0] = Cell { bounds, center, mass, leaves };
    if leaves == 1 {
        return Ok(());
    }
    let size = bounds.size();
    let axis = (0..D).max_by(|&a, &b| size[a].total_cmp(&size[b])).unwrap_or(0);
    let (half, is_small) = (leaves / 2, bodies.len() < SERIAL);
    bodies.select_nth_unstable_by(half * LEAF, |a, b| a.point[axis].total_cmp(&b.point[axis]));
    let (left, right) = bodies.split_at_mut(half * LEAF);
    let (left_cells, right_cells) = cells[1..].split_at_mut(2 * half - 1);
    if is_small {
        build(left, left_cells, job)?;
        build(right, right_cells, job)
    } else {
        job.check()?;
        let (left, right) =
            rayon::join(|| build(left, left_cells, job), || build(right, right_cells, job));
        left.and(right)
    }
}

#[inline(always)]
fn push_leaf<const D: usize>(
    leaf: &[Body<D>],
    bodies: &[Body<D>],
    cells: &[Cell<D>],
    range: Range,
    law: &impl Fn(f32) -> f32,
) -> [[f32; LEAF]; D] {
    let (opening, reach) = match range {
        Range::Approximate(theta) => (theta * theta, f64::INFINITY),
        Range::Within(radius) => (0.0, radius * radius),
    };
    let bounds = Bounds::of(leaf.iter().map(|body| body.point));
    // Single precision is enough for offsets from the leaf.
    let offset = |point: Point<D>| (point - bounds.low).0.map(|value| value as f32);
    let own: [[f32; LEAF]; D] =
        from_fn(|axis| from_fn(|lane| offset(leaf[lane.min(leaf.len() - 1)].point)[axis]));
    let mut sums = [[0.0; LEAF]; D];
    let mut push_from = std::convert::identity(
        #[inline(always)]
        |point: Point<D>, mass: f64| {
            let (source, mass, reach) = (offset(point), mass as f32, reach as f32);
            for lane in 0..LEAF {
                let delta: [f32; D] = from_fn(|axis| own[axis][lane] - source[axis]);
                // The start keeps a point's push on itself at zero, not NaN.
                let square = delta.iter().fold(1e-14, |sum, part| sum + part * part);
                let push = mass * law(square);
                let push = if square <= reach { push } else { 0.0 };
                (0..D).for_each(|axis| sums[axis][lane] += delta[axis] * push);
            }
        },
    );
    let (mut at, mut first_leaf) = (0, 0);
    while let Some(cell) = cells.get(at) {
        let apart = (bounds.nearest(cell.center) - cell.center).square();
        if cell.bounds.size().square() < opening * apart {
            push_from(cell.center, cell.mass);
        } else if cell.bounds.square_to(bounds) <= reach {
            if cell.leaves > 1 {
                at += 1;
                continue;
            }
            let near = bodies[first_leaf * LEAF..].iter().take(LEAF);
            for body in near {
                push_from(body.point, body.mass);
            }
        }
        at += 2 * cell.leaves - 1;
        first_leaf += cell.leaves;
    }
    sums
}

#[cfg(test)]
mod tests {
    use super::*;

    fn error_of<const D: usize>(range: Range, radius: f64) -> f64 {
        let mut rng = crate::layout::rng_from(2);
        let points: Layout<D> = (0..700).map(|_| Point::random(&mut rng)).collect();
        let masses: Vec<_> = (0..700).map(|id| f64::from(1 + id % 3)).collect();
        let found = repulsion(&points, Some(&masses), range, &Job::default(), inverse).unwrap();
        let (mut error, mut size) = (0.0, 0.0);
        for a in 0..700 {
            let deltas = (0..700).filter(|&b| b != a).map(|b| (points[a] - points[b], masses[b]));
            let near = deltas.filter(|(delta, _)| delta.length() <= radius);
            let exact: Point<D> =
                near.map(|(delta, mass)| delta * (masses[a] * mass / delta.square())).sum();
            error += (found[a] - exact).length();
            size += exact.length();
        }
        error / size
    }

    #[test]
    fn agrees_with_the_sum_over_all_pairs() {
        assert!(error_of::<2>(Range::Approximate(0.0), f64::INFINITY) < 1e-5);
        assert!(error_of::<2>(Range::Within(0.3), 0.3) < 1e-4);
        assert!(error_of::<2>(Range::Approximate(1.0), f64::INFINITY) < 0.02);
        assert!(error_of::<3>(Range::Approximate(1.0), f64::INFINITY) < 0.02);
    }
}
