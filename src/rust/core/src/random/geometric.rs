//! The random geometric graph, found through a grid whose cells are as wide as the radius.

use crate::collections::Lists;
use crate::runtime::prelude::*;
use crate::{EdgeList, Job, Result};

/// Joins the points of the unit square, or of the torus, that are closer than `radius`. For uniform
/// points it takes O(n + m log n) time.
///
/// # Panics
/// If `y` is shorter than `x`.
pub fn within_radius(
    x: &[f64],
    y: &[f64],
    radius: f64,
    torus: bool,
    job: &Job,
) -> Result<EdgeList> {
    let count = x.len() as f64;
    // A lower bound on the probability of an edge, so that a graph that cannot fit is refused at
    // once.
    let mut edges =
        EdgeList::sized(count, count * count / 2.0 * radius.min(0.97).powi(2), false, job)?;
    let side = (1.0 / radius).min(count.sqrt()).max(1.0) as usize;
    let line = |place: f64| ((place * side as f64) as usize).min(side - 1);
    let cells: Vec<u32> =
        x.iter().zip(y).map(|(&x, &y)| (line(x) * side + line(y)) as u32).collect_vec(job)?;
    let members = Lists::group(&cells, side * side, job)?;
    let around = |line: usize| (0..side.min(3)).map(move |step| (line + side - 1 + step) % side);
    let gap = |a: f64, b: f64| if torus { (a - b).abs().min(1.0 - (a - b).abs()) } else { a - b };
    let mut near: Vec<u32> = Vec::new();
    job.begin(x.len());
    for (v, &cell) in cells.iter().enumerate() {
        let is_near = |&&other: &&u32| {
            let (dx, dy) = (gap(x[v], x[other as usize]), gap(y[v], y[other as usize]));
            other as usize > v && dx * dx + dy * dy < radius * radius
        };
        for column in around(cell as usize / side) {
            for row in around(cell as usize % side) {
                let candidates = members.get(column * side + row);
                memory::reserve(&mut near, candidates.len(), job)?;
                near.extend(candidates.iter().filter(is_near));
            }
        }
        near.try_sort(job)?;
        near.drain(..).try_for_each(|other| edges.try_push(v as u32, other, job))?;
        job.advance(1)?;
    }
    Ok(edges)
}
