//! The points, in the form in which their distances are taken.
//!
//! Searches compare *costs*: the sum over the coordinates of the squared differences, or for the
//! Manhattan distance of the absolute ones.

use crate::runtime::prelude::*;
use crate::{Job, Result, ensure};
use rayon::prelude::*;

/// How far apart two points are.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Distance {
    Euclidean,
    /// One minus the cosine of their angle.
    Cosine,
    Manhattan,
}

/// Points by rows. For the cosine they have length one, which makes its order Euclidean.
pub struct Cloud {
    coordinates: Vec<f64>,
    pub dimension: usize,
    pub distance: Distance,
    /// The given length that is one here.
    unit: f64,
}

impl Cloud {
    pub fn new(matrix: &[f64], rows: usize, distance: Distance, job: &Job) -> Result<Self> {
        crate::graph::check_counts(rows as f64, 0.0)?;
        let dimension = (matrix.len() / rows.max(1)).max(1);
        let unit = if distance == Distance::Cosine { 1.0 } else { unit_for(matrix) };
        let mut coordinates = memory::zeroed::<f64>(matrix.len(), job)?;
        coordinates.par_chunks_mut(dimension).enumerate().try_for_each(|(row, point)| {
            let given = matrix[row..].iter().step_by(rows);
            point.iter_mut().zip(given).for_each(|(own, given)| *own = given / unit);
            job.check_at(row)
        })?;
        if distance == Distance::Cosine {
            for (row, point) in coordinates.chunks_mut(dimension).enumerate() {
                job.check_at(row)?;
                let unit = unit_for(point);
                let length = point.iter().map(|x| (x / unit).powi(2)).sum::<f64>().sqrt();
                ensure!(
                    length > 0.0,
                    "Row {} is all zeros, so it has no cosine distance.",
                    row + 1
                );
                point.iter_mut().for_each(|x| *x = *x / unit / length);
            }
        }
        Ok(Self { coordinates, dimension, distance, unit })
    }

    pub fn len(&self) -> usize {
        self.coordinates.len() / self.dimension
    }

    #[inline]
    pub fn point(&self, row: u32) -> &[f64] {
        &self.coordinates[row as usize * self.dimension..][..self.dimension]
    }

    /// A cost as a length, which obeys the triangle inequality.
    #[inline]
    pub fn length_of(&self, cost: f64) -> f64 {
        if self.distance == Distance::Manhattan { cost } else { cost.sqrt() }
    }

    /// A cost as the distance that the caller asked for.
    pub fn distance_of(&self, cost: f64) -> f64 {
        match self.distance {
            Distance::Cosine => (cost / 2.0).min(2.0),
            _ => self.length_of(cost) * self.unit,
        }
    }

    /// A cost that no pair within `radius` exceeds, even through rounding.
    pub fn cost_bound(&self, radius: f64) -> f64 {
        let cost = match self.distance {
            Distance::Euclidean => (radius / self.unit).powi(2),
            Distance::Cosine => 2.0 * radius,
            Distance::Manhattan => radius / self.unit,
        };
        cost * (1.0 + 1e-12)
    }
}

/// A power of two near the largest of the values. Dividing by it is exact, and keeps their squares
/// within the range of doubles.
fn unit_for(values: &[f64]) -> f64 {
    let largest = values.iter().fold(f64::MIN_POSITIVE, |largest, x| x.abs().max(largest));
    crate::numeric::power_of_two_below(largest)
}
