//! The circle, which is also the star once its centre is left out.

use super::{Layout, Point};
use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};
use std::f64::consts::TAU;

/// Puts the chosen vertices in turn on the unit circle and the others at its centre, in linear
/// time.
///
/// # Panics
/// If a chosen vertex does not exist.
pub fn circle(vertex_count: usize, chosen: &[VertexId], job: &Job) -> Result<Layout<2>> {
    let mut points = memory::filled(Point::ZERO, vertex_count, job)?;
    for (turn, &vertex) in chosen.iter().enumerate() {
        job.check_at(turn)?;
        points[vertex as usize] = Point::polar(1.0, TAU * turn as f64 / chosen.len() as f64);
    }
    Ok(points)
}
