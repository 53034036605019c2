//! Random numbers that are looked up by what they are for, and not drawn in turn.

use crate::rng::rng_from;
use rand_distr::{Distribution, Gamma};

/// 64 random bits, from which further ones are derived by SplitMix64 (Steele, Lea and Flood 2014).
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Draw(pub u64);

impl Draw {
    /// An independent draw for each item.
    #[inline]
    pub fn of(self, item: impl Into<u64>) -> Self {
        let bits = self.0.wrapping_add((item.into() + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15));
        let bits = (bits ^ bits >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let bits = (bits ^ bits >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        Self(bits ^ bits >> 31)
    }

    /// Uniform between zero and one, and never either.
    #[inline]
    pub fn fraction(self) -> f64 {
        ((self.0 >> 12) as i64 as f64 + 0.5) / (1u64 << 52) as f64
    }

    /// Uniform on `0..count`.
    pub fn below(self, count: usize) -> usize {
        ((u128::from(self.0) * count as u128) >> 64) as usize
    }
}

/// The distribution of a length of time.
#[derive(Debug, Clone, Copy)]
pub enum Period<'a> {
    Fixed(f64),
    /// Both numbers are finite and above zero.
    Gamma {
        mean: f64,
        shape: f64,
    },
    /// One of these, at random.
    Resampled(&'a [f64]),
}

impl Period<'_> {
    pub(super) fn length(self, draw: Draw) -> f64 {
        match self {
            Self::Fixed(length) => length,
            Self::Gamma { mean, shape } => {
                let gamma = Gamma::new(shape, 1.0).expect("the shape is above zero");
                gamma.sample(&mut rng_from(draw.0)) / shape * mean
            }
            Self::Resampled(lengths) => lengths[draw.below(lengths.len())],
        }
    }
}
