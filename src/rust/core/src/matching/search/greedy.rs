//! The greedy start of the primal-dual method.

use super::Search;
use crate::collections::order_by_key;
use crate::runtime::prelude::*;
use crate::{NONE, Result, VertexId};

impl Search<'_> {
    /// Finds feasible duals and a matching of tight edges. Vertices of low degree choose first.
    pub(super) fn match_greedily(&mut self, tolerance: f64) -> Result<()> {
        let (job, vertices) = (self.job, 0..self.index.vertex_count() as u32);
        for vertex in vertices.clone() {
            let weights = self.arcs(vertex).map(|(_, place)| self.weight(place));
            self.duals[vertex as usize] = weights.fold(0.0, f64::max) / 2.0;
        }
        let degrees = vertices.map(|vertex| self.index.degree(vertex) as u32).collect_vec(job)?;
        for (step, vertex) in order_by_key(&degrees, job)?.into_iter().enumerate() {
            job.check_at(step)?;
            let is_unmatched = |vertex: VertexId| self.blossoms.mates[vertex as usize] == NONE;
            if !is_unmatched(vertex) {
                continue;
            }
            let gain =
                |(other, place): (u32, usize)| self.weight(place) - self.duals[other as usize];
            let dual = self.arcs(vertex).map(gain).fold(0.0, f64::max);
            let is_tight = |&arc: &(u32, usize)| gain(arc) >= dual * (1.0 - tolerance);
            let options = self.arcs(vertex).filter(|arc| is_unmatched(arc.0)).filter(is_tight);
            let worthwhile = options.filter(|arc| self.weight(arc.1) > 0.0);
            if let Some((mate, _)) = worthwhile.min_by_key(|arc| self.index.degree(arc.0)) {
                self.blossoms.rematch(vertex, mate, self.job)?;
                self.blossoms.rematch(mate, vertex, self.job)?;
            }
            self.duals[vertex as usize] = dual;
        }
        Ok(())
    }
}
