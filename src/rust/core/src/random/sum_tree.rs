//! Draws by weights that keep changing.

use crate::runtime::prelude::*;
use crate::{Job, Result};

/// Weights at the leaves of a binary tree. Sums are always made anew, so errors do not build up.
pub(crate) struct SumTree(Vec<f64>);

impl SumTree {
    pub fn new(len: usize, job: &Job) -> Result<Self> {
        Ok(Self(memory::zeroed(2 * len.next_power_of_two(), job)?))
    }

    pub fn total(&self) -> f64 {
        self.0[1]
    }

    pub fn get(&self, leaf: usize) -> f64 {
        self.0[self.0.len() / 2 + leaf]
    }

    pub fn set(&mut self, leaf: usize, weight: f64) {
        let mut node = self.0.len() / 2 + leaf;
        if self.0[node] == weight {
            return;
        }
        let mut sum = weight;
        while node > 1 {
            self.0[node] = sum;
            sum += self.0[node ^ 1];
            node /= 2;
        }
        self.0[node] = sum;
    }

    /// The leaf at this fraction of the total, which never has weight zero.
    pub fn find(&self, fraction: f64) -> usize {
        let (mut node, mut rest) = (1, fraction * self.total());
        while node < self.0.len() / 2 {
            node *= 2;
            let goes_right = (rest >= self.0[node]) & (self.0[node + 1] > 0.0);
            // The way is random, so a product is quicker than a branch.
            rest -= f64::from(goes_right) * self.0[node];
            node += usize::from(goes_right);
        }
        node - self.0.len() / 2
    }
}
