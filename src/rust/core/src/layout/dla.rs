//! Merging layouts by diffusion-limited aggregation (Witten and Sander 1981): each, as a disc,
//! wanders in from afar and sticks where it first touches those already placed.

use super::point::Bounds;
use super::{Layout, Point, Rng, rng_from, spatial_index};
use crate::runtime::prelude::*;
use crate::{Job, Result};
use rand::RngExt;
use rstar::{AABB, PointDistance, RTree, RTreeObject};
use std::f64::consts::TAU;

/// The clearance at which a disc sticks; a disc for one vertex has radius one.
const TOUCH: f64 = 0.05;

struct Disc {
    center: Point<2>,
    radius: f64,
}

impl RTreeObject for Disc {
    type Envelope = AABB<[f64; 2]>;
    fn envelope(&self) -> Self::Envelope {
        let reach = Point([self.radius; 2]);
        AABB::from_corners((self.center - reach).0, (self.center + reach).0)
    }
}

impl PointDistance for Disc {
    fn distance_2(&self, point: &[f64; 2]) -> f64 {
        ((Point(*point) - self.center).length() - self.radius).max(0.0).powi(2)
    }
}

/// Merges layouts, each scaled to an area in proportion to its size. `points` holds them one after
/// the other, with these `sizes`.
///
/// Each layout takes linear time, and a random walk with a nearest-neighbour search at each step.
pub fn merge_by_dla(
    mut points: Layout<2>,
    sizes: &[usize],
    seed: u64,
    job: &Job,
) -> Result<Layout<2>> {
    let mut rest = &mut points[..];
    let mut layouts: Vec<_> =
        sizes.iter().filter_map(|&size| rest.split_off_mut(..size)).collect_vec(job)?;
    layouts.retain(|layout| !layout.is_empty());
    // The address keeps layouts of one size in their given order.
    layouts.try_sort_by_key(job, |layout| (std::cmp::Reverse(layout.len()), layout.as_ptr()))?;
    let mut placed = spatial_index::empty(layouts.len(), job)?;
    let (mut extent, mut rng) = (0.0f64, rng_from(seed));
    job.begin(layouts.len());
    for layout in layouts {
        let inner = 2.0 * ((layout.len() as f64).sqrt() - 1.0);
        let radius = inner + 1.0;
        let center = random_walk(&placed, radius, extent + radius, &mut rng);
        let middle = Bounds::of(layout.iter().copied()).middle();
        let drawn = layout.iter().map(|&point| (point - middle).length()).fold(0.0, f64::max);
        let scale = if drawn > 0.0 { inner / drawn } else { 0.0 };
        layout.iter_mut().for_each(|point| *point = center + (*point - middle) * scale);
        extent = extent.max(center.length() + radius);
        placed.insert(Disc { center, radius });
        job.advance(1)?;
    }
    Ok(points)
}

/// Where a disc that walks at random from beyond `outside` first touches one that is placed.
///
/// Each step is as long as the clearance, which is the same walk with its idle steps left out.
fn random_walk(placed: &RTree<Disc>, radius: f64, outside: f64, rng: &mut Rng) -> Point<2> {
    let mut anywhere = |distance: f64| Point::polar(distance, TAU * rng.random::<f64>());
    let mut point = anywhere(outside + 1.0);
    while let Some(nearest) = placed.nearest_neighbor(&point.0) {
        let clearance = nearest.distance_2(&point.0).sqrt() - radius;
        if clearance < TOUCH {
            return point;
        }
        point += anywhere(clearance);
        if point.length() > 3.0 * (outside + 1.0) {
            point = anywhere(outside + 1.0);
        }
    }
    Point::ZERO
}
