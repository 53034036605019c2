//! Laying out components one by one, and packing them side by side into a near square.

use super::point::{Bounds, scaled};
use super::{Layout, Point, WeightedGraph};
use crate::collections::Lists;
use crate::connectivity::weak_components;
use crate::{Job, Result, VertexId};
use rayon::prelude::*;

/// A component is small if the largest has this many times its vertices.
const SMALL_RATIO: usize = 3;

/// The most area that small components take together, relative to the other components.
const SMALL_AREA: f64 = 0.5;

/// Runs `work` on each component, which it gets with the ids of its vertices in the whole.
pub fn map_components<T: Send>(
    weighted: &WeightedGraph,
    job: &Job,
    work: impl Fn(&WeightedGraph, &[VertexId]) -> Result<T> + Sync,
) -> Result<(Lists, Vec<T>)> {
    let found = weak_components(weighted.graph())?;
    let members = Lists::group(&found.membership, found.sizes.len())?;
    if members.len() == 1 {
        let whole = work(weighted, members.get(0))?;
        return Ok((members, vec![whole]));
    }
    let mut local = vec![0; weighted.vertex_count()];
    members.iter().flat_map(|part| part.iter().zip(0..)).for_each(|(&v, i)| local[v as usize] = i);
    let results = (0..members.len()).into_par_iter().map(|part| {
        job.check()?;
        let (ids, local) = (members.get(part), &local);
        let own = ids.iter().flat_map(|&a| {
            let later = weighted.of(a as usize).iter().filter(move |arc| arc.0 > a);
            later.map(move |&(b, weight)| (local[a as usize], local[b as usize], weight))
        });
        work(&WeightedGraph::new(ids.len(), own, f64::min)?, ids)
    });
    let results = results.collect::<Result<_>>()?;
    Ok((members, results))
}

/// Packs what `lay_out` makes of each component of two or more vertices.
pub fn by_components<const D: usize>(
    weighted: &WeightedGraph,
    job: &Job,
    lay_out: impl Fn(&WeightedGraph, &[VertexId]) -> Result<Layout<D>> + Sync,
) -> Result<Layout<D>> {
    let (members, parts) = map_components(weighted, job, |part, ids| {
        let points = if ids.len() == 1 { vec![Point::ZERO] } else { lay_out(part, ids)? };
        Ok((part.mean_span(&points), points))
    })?;
    let gap = parts.iter().max_by_key(|part| part.1.len()).map_or(1.0, |part| part.0);
    let mut parts: Vec<_> = parts.into_iter().map(|part| part.1).collect();
    if parts.len() > 1 {
        pack(&mut parts, gap);
    }
    let mut points = vec![Point::ZERO; weighted.vertex_count()];
    for (&vertex, point) in members.onward(0).iter().zip(parts.into_iter().flatten()) {
        points[vertex as usize] = point;
    }
    Ok(points)
}

fn pack<const D: usize>(parts: &mut [Layout<D>], gap: f64) {
    let bounds = |part: &Layout<D>| Bounds::of(part.iter().copied());
    let padded = |part: &Layout<D>| [0, 1].map(|axis| bounds(part).size()[axis] + gap);
    let mut boxes: Vec<[f64; 2]> = parts.iter().map(padded).collect();
    let largest = parts.iter().map(Vec::len).max().unwrap_or(0);
    let is_small: Vec<_> = parts.iter().map(|part| part.len() * SMALL_RATIO <= largest).collect();
    let (mut small_area, mut others) = (0.0, 0.0);
    for (size, &is_small) in boxes.iter().zip(&is_small) {
        match is_small {
            true => small_area += size[0] * size[1],
            false => others += size[0].max(size[1]).powi(2),
        }
    }
    let shrink = (SMALL_AREA * others / small_area).sqrt().min(1.0);
    for part in (0..parts.len()).filter(|&part| is_small[part]) {
        parts[part] = scaled(std::mem::take(&mut parts[part]), shrink);
        boxes[part] = boxes[part].map(|side| side * shrink);
    }

    let mut order: Vec<_> = (0..parts.len()).collect();
    order.sort_by(|&a, &b| {
        parts[b].len().cmp(&parts[a].len()).then(boxes[b][1].total_cmp(&boxes[a][1]))
    });
    let sorted: Vec<_> = order.iter().map(|&part| boxes[part]).collect();
    let (extent, corners) = squarest_packing(&sorted);
    for (&part, corner) in order.iter().zip(corners) {
        let [x, y] = [0, 1].map(|axis| corner[axis] + (boxes[part][axis] - extent[axis]) / 2.0);
        let shift = Point::flat(x, -y) - bounds(&parts[part]).middle();
        parts[part].iter_mut().for_each(|point| *point += shift);
    }
}

/// The extent of a packing, and the corner of each box in it.
type Packing = ([f64; 2], Vec<[f64; 2]>);

fn squarest_packing(boxes: &[[f64; 2]]) -> Packing {
    let widest = boxes.iter().map(|size| size[0]).fold(0.0, f64::max);
    let side = boxes.iter().map(|size| size[0] * size[1]).sum::<f64>().sqrt().max(widest);
    let trials = (0..16).map(|step| fill_strip(boxes, side * (1.001 + 0.04 * f64::from(step))));
    // Pages are more often wide than tall.
    let cost = |packing: &Packing| packing.0[0].max(1.05 * packing.0[1]);
    trials.min_by(|a, b| cost(a).total_cmp(&cost(b))).unwrap_or_default()
}

/// Puts each box on the lowest stretch of the skyline, first levelling those that are too narrow.
fn fill_strip(boxes: &[[f64; 2]], width: f64) -> Packing {
    // The left end and the height of each stretch.
    let mut skyline = vec![(0.0f64, 0.0f64)];
    let mut extent = [0.0f64; 2];
    let place = |&[wide, tall]: &[f64; 2]| loop {
        let lowest = (0..skyline.len()).min_by(|&a, &b| skyline[a].1.total_cmp(&skyline[b].1));
        let at = lowest.unwrap_or(0);
        let ((left, height), next) = (skyline[at], skyline.get(at + 1).copied());
        let right = next.map_or(width, |next| next.0);
        let fits = left + wide <= right || skyline.len() == 1;
        if fits {
            skyline[at].1 += tall;
            skyline.insert(at + 1, (left + wide, height));
            extent = [extent[0].max(left + wide), extent[1].max(height + tall)];
        } else {
            let beside = at.checked_sub(1).map(|at| skyline[at]).into_iter().chain(next);
            skyline[at].1 = beside.map(|stretch| stretch.1).fold(f64::INFINITY, f64::min);
        }
        skyline.dedup_by(|a, b| a.1.total_cmp(&b.1).is_eq());
        if fits {
            break [left, height];
        }
    };
    let corners = boxes.iter().map(place).collect();
    (extent, corners)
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
        let (extent, corners) = squarest_packing(&boxes);
        let ends_before =
            |a: usize, b: usize, axis: usize| corners[a][axis] + boxes[a][axis] <= corners[b][axis];
        for (a, b) in (0..200).flat_map(|a| (0..a).map(move |b| (a, b))) {
            assert!((0..2).any(|axis| ends_before(a, b, axis) || ends_before(b, a, axis)));
        }
        let area: f64 = boxes.iter().map(|size| size[0] * size[1]).sum();
        assert!(extent[0].max(extent[1]).powi(2) < 1.35 * area);
    }
}
