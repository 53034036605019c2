//! Packing the layouts of components side by side into a near square.

use super::point::scaled;
use super::{Bounds, Layout, Point};
use crate::runtime::prelude::*;
use crate::{Job, Result};

/// A component is small if the largest has this many times its vertices.
const SMALL_RATIO: usize = 3;

/// The most area that small components take together, relative to the other components.
const SMALL_AREA: f64 = 0.5;

/// Moves the layouts so that their boxes lie `gap` apart, and shrinks small ones that are many.
pub(super) fn pack<const D: usize>(layouts: &mut [Layout<D>], gap: f64, job: &Job) -> Result<()> {
    let bounds = |layout: &Layout<D>| Bounds::of(layout.iter().copied());
    let padded = |layout: &Layout<D>| [0, 1].map(|axis| bounds(layout).size()[axis] + gap);
    let mut boxes: Vec<[f64; 2]> = layouts.iter().map(padded).collect_vec(job)?;
    let largest = layouts.iter().map(Vec::len).max().unwrap_or(0);
    let is_small: Vec<_> =
        layouts.iter().map(|layout| layout.len() * SMALL_RATIO <= largest).collect_vec(job)?;
    let (mut small_area, mut others) = (0.0, 0.0);
    for (size, &is_small) in boxes.iter().zip(&is_small) {
        match is_small {
            true => small_area += size[0] * size[1],
            false => others += size[0].max(size[1]).powi(2),
        }
    }
    let shrink = (SMALL_AREA * others / small_area).sqrt().min(1.0);
    for at in (0..layouts.len()).filter(|&at| is_small[at]) {
        layouts[at] = scaled(std::mem::take(&mut layouts[at]), shrink);
        boxes[at] = boxes[at].map(|side| side * shrink);
    }

    let mut order = (0..layouts.len()).collect_vec(job)?;
    order.try_sort_by(job, |&a, &b| {
        let by_size = layouts[b].len().cmp(&layouts[a].len());
        by_size.then(boxes[b][1].total_cmp(&boxes[a][1])).then(a.cmp(&b))
    })?;
    let sorted = order.iter().map(|&at| boxes[at]).collect_vec(job)?;
    let (extent, corners) = squarest_packing(&sorted, job)?;
    for (step, (&at, corner)) in order.iter().zip(corners).enumerate() {
        job.check_at(step)?;
        let [x, y] = [0, 1].map(|axis| corner[axis] + (boxes[at][axis] - extent[axis]) / 2.0);
        let shift = Point::flat(x, -y) - bounds(&layouts[at]).middle();
        layouts[at].iter_mut().for_each(|point| *point += shift);
    }
    Ok(())
}

/// The extent of a packing, and the corner of each box in it.
type Packing = ([f64; 2], Vec<[f64; 2]>);

/// Of packings into strips of several widths, the one whose longer side is shortest.
fn squarest_packing(boxes: &[[f64; 2]], job: &Job) -> Result<Packing> {
    let widest = boxes.iter().map(|size| size[0]).fold(0.0, f64::max);
    let side = boxes.iter().map(|size| size[0] * size[1]).sum::<f64>().sqrt().max(widest);
    let trial = |step: u8| fill_strip(boxes, side * (1.001 + 0.04 * f64::from(step)), job);
    // Pages are more often wide than tall.
    let cost = |packing: &Packing| packing.0[0].max(1.05 * packing.0[1]);
    (1..16).try_fold(trial(0)?, |best, step| {
        let other = trial(step)?;
        Ok(if cost(&other).total_cmp(&cost(&best)).is_lt() { other } else { best })
    })
}

/// Puts each box on the lowest segment of the skyline, first levelling those that are too narrow.
fn fill_strip(boxes: &[[f64; 2]], width: f64, job: &Job) -> Result<Packing> {
    // The left end and the height of each segment.
    let mut skyline = vec![(0.0f64, 0.0f64)];
    let mut extent = [0.0f64; 2];
    let mut meter = WorkMeter::default();
    let place = |&[wide, tall]: &[f64; 2]| -> Result<[f64; 2]> {
        loop {
            meter.add(skyline.len(), job)?;
            let lowest = (0..skyline.len()).min_by(|&a, &b| skyline[a].1.total_cmp(&skyline[b].1));
            let at = lowest.unwrap_or(0);
            let ((left, height), next) = (skyline[at], skyline.get(at + 1).copied());
            let right = next.map_or(width, |next| next.0);
            let fits = left + wide <= right || skyline.len() == 1;
            if fits {
                skyline[at].1 += tall;
                memory::reserve(&mut skyline, 1, job)?;
                skyline.insert(at + 1, (left + wide, height));
                extent = [extent[0].max(left + wide), extent[1].max(height + tall)];
            } else {
                let beside = at.checked_sub(1).map(|at| skyline[at]).into_iter().chain(next);
                skyline[at].1 = beside.map(|segment| segment.1).fold(f64::INFINITY, f64::min);
            }
            skyline.dedup_by(|a, b| a.1.total_cmp(&b.1).is_eq());
            if fits {
                return Ok([left, height]);
            }
        }
    };
    let corners = boxes.iter().map(place).try_collect_vec(job)?;
    Ok((extent, corners))
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::RngExt;

    #[test]
    fn packed_boxes_do_not_overlap_and_waste_little() {
        let mut rng = crate::layout::rng_from(1);
        let mut boxes: Vec<_> =
            (0..200).map(|_| [rng.random_range(1.0..5.0), rng.random_range(1.0..5.0)]).collect();
        boxes.sort_by(|a: &[f64; 2], b| b[1].total_cmp(&a[1]));
        let (extent, corners) = squarest_packing(&boxes, &Job::default()).unwrap();
        let ends_before =
            |a: usize, b: usize, axis: usize| corners[a][axis] + boxes[a][axis] <= corners[b][axis];
        for (a, b) in (0..200).flat_map(|a| (0..a).map(move |b| (a, b))) {
            assert!((0..2).any(|axis| ends_before(a, b, axis) || ends_before(b, a, axis)));
        }
        let area: f64 = boxes.iter().map(|size| size[0] * size[1]).sum();
        assert!(extent[0].max(extent[1]).powi(2) < 1.35 * area);
    }
}
