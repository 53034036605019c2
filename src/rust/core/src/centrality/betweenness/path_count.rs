//! Numbers of paths, which outgrow a double on graphs as plain as a 700 x 700 lattice.

/// One step of the scale: 2 to the power 512.
const STEP: f64 = f64::from_bits((1023 + 512) << 52);

/// The number `mantissa * STEP^scale`.
#[derive(Debug, Clone, Copy, Default)]
pub struct PathCount {
    mantissa: f64,
    scale: i32,
}

impl PathCount {
    pub const ONE: Self = Self { mantissa: 1.0, scale: 0 };

    /// Adds another count to this one.
    #[inline]
    pub fn add(&mut self, other: Self) {
        let scale = self.scale.max(other.scale);
        *self = Self { mantissa: self.at_scale(scale) + other.at_scale(scale), scale };
        if self.mantissa >= STEP {
            *self = Self { mantissa: self.mantissa / STEP, scale: scale + 1 };
        }
    }

    /// This count as a fraction of `whole`, which includes it.
    #[inline]
    pub fn fraction_of(self, whole: Self) -> f64 {
        self.at_scale(whole.scale) / whole.mantissa
    }

    #[inline]
    fn at_scale(self, scale: i32) -> f64 {
        match scale - self.scale {
            0 => self.mantissa,
            1 => self.mantissa / STEP,
            _ => 0.0,
        }
    }
}
