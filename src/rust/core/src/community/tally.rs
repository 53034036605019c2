//! The weight from a vertex, or a few, to each label among their neighbours.

use super::network::Network;
use crate::VertexId;

pub(super) struct Tally {
    /// By label; all zero between uses.
    sums: Vec<f64>,
    /// The labels met. One whose sum passed through zero is listed again, to no effect.
    labels: Vec<u32>,
    len: usize,
}

impl Tally {
    pub fn new(label_count: usize) -> Self {
        Self { sums: vec![0.0; label_count], labels: Vec::new(), len: 0 }
    }

    #[inline]
    pub fn add_arcs(&mut self, network: &Network, vertex: VertexId, labels: &[u32]) {
        self.add_arcs_by(network, vertex, |other| labels[other as usize]);
    }

    #[inline]
    pub fn add_arcs_by(
        &mut self,
        network: &Network,
        vertex: VertexId,
        label_of: impl Fn(VertexId) -> u32,
    ) {
        let most = self.len + network.degree(vertex);
        if self.labels.len() < most {
            self.labels.resize(most, 0);
        }
        let (sums, met, mut len) = (&mut self.sums[..], &mut self.labels[..], self.len);
        network.each_arc(vertex, |other, weight| {
            let label = label_of(other);
            let sum = &mut sums[label as usize];
            met[len] = label;
            len += usize::from(sum.to_bits() == 0);
            *sum += weight;
        });
        self.len = len;
    }

    /// The sum of one label, which is then left out.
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
