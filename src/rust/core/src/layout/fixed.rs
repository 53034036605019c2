//! Layouts that do not depend on the edges.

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

/// Puts the vertices at the whole points of the plane, in rows of `width`, in linear time.
///
/// # Panics
/// If `width` is zero.
pub fn grid(vertex_count: usize, width: usize, job: &Job) -> Result<Layout<2>> {
    let mut points = memory::filled(Point::ZERO, vertex_count, job)?;
    for (y, row) in (0u32..).zip(points.chunks_mut(width)) {
        (0u32..).zip(row).for_each(|(x, point)| *point = Point([x, y].map(f64::from)));
    }
    Ok(points)
}
