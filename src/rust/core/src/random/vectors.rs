//! Random vectors, one after another in a slice. Each takes time linear in its length.

use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{Error, Job, Result};
use rand::RngExt;
use rand_distr::{Exp1, Gamma, StandardNormal};

/// Where in a sphere the vectors lie.
#[derive(Debug, Clone, Copy)]
pub struct Sphere {
    pub dimension: usize,
    pub radius: f64,
    /// Throughout the ball, and not only on its surface.
    pub is_solid: bool,
    /// Only where no coordinate is negative.
    pub is_positive: bool,
}

/// Draws uniform points of a sphere, by scaling vectors of normal numbers (Muller 1959).
pub fn points_of_sphere(
    sphere: Sphere,
    points: &mut [f64],
    rng: &mut Rng,
    job: &Job,
) -> Result<()> {
    let mut meter = WorkMeter::default();
    for point in points.chunks_mut(sphere.dimension) {
        meter.add(point.len(), job)?;
        point.fill_with(|| rng.sample(StandardNormal));
        let mut scale = sphere.radius / point.iter().map(|x| x * x).sum::<f64>().sqrt();
        if sphere.is_solid {
            scale *= rng.random::<f64>().powf(1.0 / sphere.dimension as f64);
        }
        point.iter_mut().for_each(|x| *x = scale * if sphere.is_positive { x.abs() } else { *x });
    }
    Ok(())
}

/// Draws vectors from the Dirichlet distribution, as gamma variables over their sum.
///
/// # Errors
/// If a shape is not positive.
pub fn dirichlet(shapes: &[f64], vectors: &mut [f64], rng: &mut Rng, job: &Job) -> Result<()> {
    // A gamma variable of small shape is often rounded to zero, so then its logarithm is drawn,
    // from one whose shape is greater by one.
    let in_logs = shapes.iter().any(|&shape| shape < 0.1);
    let gamma = |&shape: &f64| {
        Gamma::new(shape + f64::from(in_logs), 1.0)
            .map_err(|error| Error::Invalid(error.to_string()))
    };
    let (gammas, mut meter) =
        (shapes.iter().map(gamma).try_collect_vec(job)?, WorkMeter::default());
    for vector in vectors.chunks_mut(shapes.len()) {
        meter.add(vector.len(), job)?;
        vector.iter_mut().zip(&gammas).for_each(|(x, gamma)| *x = rng.sample(gamma));
        if in_logs {
            for (x, shape) in vector.iter_mut().zip(shapes) {
                *x = x.ln() - rng.sample::<f64, _>(Exp1) / shape;
            }
            let largest = vector.iter().copied().fold(f64::NEG_INFINITY, f64::max);
            vector.iter_mut().for_each(|x| *x = (*x - largest).exp());
        }
        // In a unit whose sum cannot overflow.
        let count = vector.len() as f64;
        let mean: f64 = vector.iter().map(|x| x / count).sum();
        vector.iter_mut().for_each(|x| *x = *x / mean / count);
    }
    Ok(())
}
