//! The weight from a vertex, or a few, to each label among their neighbours.

use crate::runtime::prelude::*;
use crate::{Job, Result};

/// A sparse accumulator of weights by label.
#[derive(Default)]
pub(super) struct Tally {
    /// By label; all zero between uses.
    pub sums: Vec<f64>,
    /// The labels met. One whose sum passed through zero is listed again, to no effect.
    pub labels: Vec<u32>,
    pub len: usize,
}

impl Tally {
    pub fn new(label_count: usize, job: &Job) -> Result<Self> {
        Ok(Self { sums: memory::zeroed(label_count, job)?, labels: Vec::new(), len: 0 })
    }

    /// Removes the sum of one label, and returns it.
    #[inline]
    pub fn take(&mut self, label: u32) -> f64 {
        std::mem::take(&mut self.sums[label as usize])
    }

    /// Visits the labels whose sums are not zero, and starts afresh.
    #[inline]
    pub fn drain(&mut self, mut visit: impl FnMut(u32, f64)) {
        for &label in &self.labels[..std::mem::take(&mut self.len)] {
            let sum = std::mem::take(&mut self.sums[label as usize]);
            if sum != 0.0 {
                visit(label, sum);
            }
        }
    }
}
