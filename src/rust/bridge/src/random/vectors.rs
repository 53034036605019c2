//! Random vectors, as the columns of a matrix.

use crate::prelude::*;
use edgewise_core::random::{self, Sphere};

from_fields!(Sphere { dimension, radius, is_solid, is_positive });

#[entry_point]
fn sample_sphere(sphere: Sphere, count: usize, mut rng: Rng) -> Result<Value> {
    Value::matrix_with(sphere.dimension, count, |cells| {
        run(Cost::SERIAL, |job| random::points_of_sphere(sphere, cells, &mut rng, job))
    })
}

#[entry_point]
fn sample_dirichlet(shapes: &[f64], count: usize, mut rng: Rng) -> Result<Value> {
    Value::matrix_with(shapes.len(), count, |cells| {
        run(Cost::SERIAL, |job| random::dirichlet(shapes, cells, &mut rng, job))
    })
}

extendr_module! {
    mod vectors;
    fn sample_sphere;
    fn sample_dirichlet;
}
