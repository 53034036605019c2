//! Points and boxes in two or three dimensions.

use super::{Layout, Rng};
use crate::runtime::prelude::*;
use crate::{Job, Result};
use rand::RngExt;
use rustc_hash::FxHashSet;
use std::array::from_fn;
use std::ops::{Add, AddAssign, Div, Index, Mul, Sub, SubAssign};

/// A point or a vector in `D` dimensions.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Point<const D: usize>(pub [f64; D]);

impl<const D: usize> Point<D> {
    pub const ZERO: Self = Self([0.0; D]);

    /// A point of the plane of the first two axes.
    pub fn flat(x: f64, y: f64) -> Self {
        Self(from_fn(|axis| [x, y, 0.0][axis]))
    }

    /// The point of that plane with these polar coordinates.
    pub fn polar(radius: f64, angle: f64) -> Self {
        Self::flat(radius * angle.cos(), radius * angle.sin())
    }

    /// Uniform between -1 and 1 on each axis.
    pub(super) fn random(rng: &mut Rng) -> Self {
        Self(from_fn(|_| 2.0 * rng.random::<f64>() - 1.0))
    }

    /// The inner product.
    #[inline]
    pub fn dot(self, other: Self) -> f64 {
        (0..D).map(|axis| self[axis] * other[axis]).sum()
    }

    /// Positive if `other` points to the left of this, in the plane of the first two axes.
    #[inline]
    pub fn cross(self, other: Self) -> f64 {
        self[0] * other[1] - self[1] * other[0]
    }

    /// The squared length.
    #[inline]
    pub fn square(self) -> f64 {
        self.dot(self)
    }

    /// The Euclidean length.
    #[inline]
    pub fn length(self) -> f64 {
        self.square().sqrt()
    }

    /// The polar angle in the plane of the first two axes.
    pub fn angle(self) -> f64 {
        self[1].atan2(self[0])
    }

    /// The same direction at length one; zero stays zero.
    #[inline]
    pub fn unit(self) -> Self {
        self / self.length().max(f64::MIN_POSITIVE)
    }

    /// Shortened to `limit`, if it is longer.
    #[inline]
    pub fn limited(self, limit: f64) -> Self {
        if self.square() > limit * limit { self * (limit / self.length()) } else { self }
    }

    /// Combines the coordinates of two points, axis by axis.
    #[inline]
    pub fn zip(self, other: Self, combine: impl Fn(f64, f64) -> f64) -> Self {
        Self(from_fn(|axis| combine(self[axis], other[axis])))
    }

    /// The squared distance to the segment from `a` to `b`.
    #[inline]
    pub fn square_to_segment(self, a: Self, b: Self) -> f64 {
        let fraction = (self - a).dot(b - a) / (b - a).square().max(f64::MIN_POSITIVE);
        (self - a - (b - a) * fraction.clamp(0.0, 1.0)).square()
    }
}

impl<const D: usize> Index<usize> for Point<D> {
    type Output = f64;
    #[inline]
    fn index(&self, axis: usize) -> &f64 {
        &self.0[axis]
    }
}

impl<const D: usize> Add for Point<D> {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        self.zip(other, f64::add)
    }
}

impl<const D: usize> Sub for Point<D> {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        self.zip(other, f64::sub)
    }
}

impl<const D: usize> Mul<f64> for Point<D> {
    type Output = Self;
    #[inline]
    fn mul(self, factor: f64) -> Self {
        Self(from_fn(|axis| self[axis] * factor))
    }
}

impl<const D: usize> Div<f64> for Point<D> {
    type Output = Self;
    #[inline]
    fn div(self, divisor: f64) -> Self {
        Self(from_fn(|axis| self[axis] / divisor))
    }
}

impl<const D: usize> AddAssign for Point<D> {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<const D: usize> SubAssign for Point<D> {
    #[inline]
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

impl<const D: usize> std::iter::Sum for Point<D> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(points: I) -> Self {
        points.fold(Self::ZERO, Self::add)
    }
}

/// An axis-aligned box.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Bounds<const D: usize> {
    pub low: Point<D>,
    pub high: Point<D>,
}

impl<const D: usize> Bounds<D> {
    /// The smallest box that holds the points.
    pub fn of(points: impl IntoIterator<Item = Point<D>>) -> Self {
        let empty = Self { low: Point([f64::INFINITY; D]), high: Point([f64::NEG_INFINITY; D]) };
        points.into_iter().fold(empty, |all, point| all.with(Self { low: point, high: point }))
    }

    /// The smallest box that holds both boxes.
    #[inline]
    pub fn with(self, other: Self) -> Self {
        Self { low: self.low.zip(other.low, f64::min), high: self.high.zip(other.high, f64::max) }
    }

    /// The side along each axis.
    pub fn size(self) -> Point<D> {
        self.high - self.low
    }

    /// The centre.
    pub fn middle(self) -> Point<D> {
        (self.low + self.high) / 2.0
    }

    /// The point of the box that is nearest to `point`.
    #[inline]
    pub fn nearest(self, point: Point<D>) -> Point<D> {
        point.zip(self.low, f64::max).zip(self.high, f64::min)
    }

    /// The squared distance between two boxes.
    #[inline]
    pub fn square_to(self, other: Self) -> f64 {
        let gap = (self.low - other.high).zip(other.low - self.high, f64::max);
        gap.zip(Point::ZERO, f64::max).square()
    }
}

/// The mean of the points, or the origin if there are none.
pub fn centroid<const D: usize>(points: &[Point<D>]) -> Point<D> {
    points.iter().copied().sum::<Point<D>>() / points.len().max(1) as f64
}

/// The points, moved so that their centroid is the origin.
pub fn centered<const D: usize>(mut points: Layout<D>) -> Layout<D> {
    let center = centroid(&points);
    points.iter_mut().for_each(|point| *point -= center);
    points
}

/// The points, scaled about the origin.
pub fn scaled<const D: usize>(mut points: Layout<D>, factor: f64) -> Layout<D> {
    points.iter_mut().for_each(|point| *point = *point * factor);
    points
}

/// Nudges points that coincide, as no force has a direction between them.
pub(super) fn separate_coincident<const D: usize>(
    mut points: Layout<D>,
    unit: f64,
    rng: &mut Rng,
    job: &Job,
) -> Result<Layout<D>> {
    let mut seen = FxHashSet::default();
    memory::reserve(&mut seen, points.len(), job)?;
    for (step, point) in points.iter_mut().enumerate() {
        job.check_at(step)?;
        if !seen.insert(point.0.map(f64::to_bits)) {
            *point += Point::random(rng) * (unit * 1e-3);
        }
    }
    Ok(points)
}
