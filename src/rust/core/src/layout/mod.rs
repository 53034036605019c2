//! Positions for vertices. Direction, loops and the order of edges play no part, except in the
//! tree and layered layouts.
//!
//! Costs are for n vertices and m edges. Unless it is given a start, a force-directed layout also
//! makes one by pivot MDS, with 30 breadth-first searches.

mod components;
mod davidson_harel;
mod dla;
mod drl;
mod fixed;
mod force_atlas;
mod fruchterman_reingold;
mod gem;
mod graphopt;
mod kamada_kawai;
mod lgl;
mod mds;
mod multilevel;
mod nicely;
mod packing;
mod point;
mod quality;
mod repulsion;
mod scatter;
pub(crate) mod spatial_index;
mod stress;
mod sugiyama;
mod tree;
mod weighted_graph;

#[cfg(test)]
mod method_tests;
#[cfg(test)]
mod tests;

pub use davidson_harel::{DavidsonHarel, davidson_harel};
pub use dla::merge_by_dla;
pub use drl::{DrlStage, drl};
pub use fixed::{circle, grid};
pub use force_atlas::{ForceAtlas, force_atlas};
pub use fruchterman_reingold::{FruchtermanReingold, Reach, fruchterman_reingold};
pub use gem::{Gem, gem};
pub use graphopt::{Graphopt, graphopt};
pub use kamada_kawai::{KamadaKawai, kamada_kawai};
pub use lgl::{Lgl, lgl};
pub use mds::classical_mds;
pub use nicely::nicely;
pub use point::{Bounds, Point};
pub use scatter::edge_scatter;
pub use stress::{Stress, stress};
pub use sugiyama::{Layered, Sugiyama, sugiyama};
pub use tree::reingold_tilford;
pub use weighted_graph::WeightedGraph;

use crate::rng::{Rng, rng_from};
use crate::runtime::prelude::*;
use crate::{Job, Result};

/// A position for each vertex.
pub type Layout<const D: usize> = Vec<Point<D>>;

/// What the caller has fixed about a layout beforehand.
#[derive(Debug, Clone, Default)]
pub struct LayoutOptions<const D: usize> {
    pub start: Option<Layout<D>>,
    /// A box for each vertex to stay in.
    pub limits: Option<Vec<Bounds<D>>>,
    pub seed: u64,
}

impl<const D: usize> LayoutOptions<D> {
    /// Options with no start and no limits.
    pub fn seeded(seed: u64) -> Self {
        Self { seed, ..Self::default() }
    }

    /// Whether components may be laid out apart, and then packed.
    fn is_free(&self) -> bool {
        self.start.is_none() && self.limits.is_none()
    }

    #[inline(always)]
    fn confine(&self, vertex: usize, point: Point<D>) -> Point<D> {
        self.limits.as_ref().map_or(point, |limits| limits[vertex].nearest(point))
    }

    /// The given start, or else a quick layout whose edges are about `unit` long.
    fn initial_layout(&self, weighted: &WeightedGraph, unit: f64, job: &Job) -> Result<Layout<D>> {
        let mut rng = rng_from(self.seed);
        let mut points = match &self.start {
            Some(start) => {
                point::separate_coincident(memory::copied(start, job)?, unit, &mut rng, job)?
            }
            None => point::scaled(mds::pivot_mds(weighted, self.seed, job)?, unit),
        };
        for (vertex, point) in points.iter_mut().enumerate() {
            // Vertices that were all pushed into one corner could not separate again.
            if self.start.is_none() && self.confine(vertex, *point) != *point {
                *point = self.confine(vertex, *point) + Point::random(&mut rng) * unit;
            }
            *point = self.confine(vertex, *point);
        }
        Ok(points)
    }
}
