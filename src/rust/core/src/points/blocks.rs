//! The costs between a few points and many, with vector instructions.
//!
//! Each cost is summed in order of coordinate from the differences themselves, so it is symmetric
//! to the bit and loses no digits far from the origin.

use super::cloud::{Cloud, Distance};
use crate::runtime::prelude::*;
use crate::runtime::simd;
use crate::{Job, Result};

/// The points of a block.
pub const WIDTH: usize = 8;
/// The points that are compared with a block at once.
pub const TILE: usize = 4;

/// For each point of a tile, its cost to each point of a block.
pub type Costs = [[f64; WIDTH]; TILE];

/// Points in blocks of [`WIDTH`], each by coordinate. The last is filled up with NaN.
pub struct Blocks {
    lanes: Vec<[f64; WIDTH]>,
    dimension: usize,
    is_manhattan: bool,
}

impl Blocks {
    pub fn new<'a>(
        cloud: &Cloud,
        points: impl ExactSizeIterator<Item = &'a [f64]>,
        job: &Job,
    ) -> Result<Self> {
        let dimension = cloud.dimension;
        let mut lanes =
            memory::filled([f64::NAN; WIDTH], points.len().div_ceil(WIDTH) * dimension, job)?;
        for (place, point) in points.enumerate() {
            let block = &mut lanes[place / WIDTH * dimension..];
            block.iter_mut().zip(point).for_each(|(lanes, &x)| lanes[place % WIDTH] = x);
        }
        Ok(Self { lanes, dimension, is_manhattan: cloud.distance == Distance::Manhattan })
    }

    /// Shows `visit` the place of each block's first point, and the costs from up to [`TILE`]
    /// `points`. If there are fewer, the last is repeated.
    #[inline(always)]
    pub fn compare<'a>(
        &self,
        mut points: impl Iterator<Item = &'a [f64]>,
        job: &Job,
        mut visit: impl FnMut(usize, &Costs) -> Result<()>,
    ) -> Result<()> {
        let mut last: &[f64] = &[];
        let tile: [&[f64]; TILE] = std::array::from_fn(|_| {
            last = points.next().unwrap_or(last);
            last
        });
        job.check()?;
        simd::widest(
            #[inline(always)]
            || {
                for (number, block) in self.lanes.chunks_exact(self.dimension).enumerate() {
                    job.check_at(number)?;
                    let costs = match self.is_manhattan {
                        true => sum_terms(tile, block, f64::abs),
                        false => sum_terms(tile, block, |difference| difference * difference),
                    };
                    visit(number * WIDTH, &costs)?;
                }
                Ok(())
            },
        )
    }
}

#[inline(always)]
fn sum_terms(tile: [&[f64]; TILE], block: &[[f64; WIDTH]], term: impl Fn(f64) -> f64) -> Costs {
    let len = block.len();
    let tile = [&tile[0][..len], &tile[1][..len], &tile[2][..len], &tile[3][..len]];
    let mut costs = [[0.0; WIDTH]; TILE];
    for (axis, lanes) in block.iter().enumerate() {
        for (costs, point) in costs.iter_mut().zip(tile) {
            for (cost, x) in costs.iter_mut().zip(lanes) {
                *cost += term(x - point[axis]);
            }
        }
    }
    costs
}

/// Whether any of the costs is at most `bound`.
#[inline(always)]
pub fn any_within(costs: &[f64; WIDTH], bound: f64) -> bool {
    costs.iter().fold(false, |any, &cost| any | (cost <= bound))
}
