//! The circle, which is also the star once its centre is left out.

use super::{Layout, Point};
use crate::runtime::memory;
use crate::{Result, VertexId};
use std::f64::consts::TAU;

/// The chosen vertices in turn on the unit circle, and the others at its centre.
pub fn circle(vertex_count: usize, chosen: &[VertexId]) -> Result<Layout<2>> {
    let mut points = memory::filled(Point::ZERO, vertex_count)?;
    for (turn, &vertex) in chosen.iter().enumerate() {
        points[vertex as usize] = Point::polar(1.0, TAU * turn as f64 / chosen.len() as f64);
    }
    Ok(points)
}
