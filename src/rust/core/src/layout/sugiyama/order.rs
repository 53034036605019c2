//! The order within layers: sweeps that sort each layer by the mean place of its neighbours in the
//! one before, each followed by swaps of adjacent vertices.

use crate::layout::WeightedGraph;
use crate::runtime::prelude::*;
use crate::{Job, Result};
use std::ops::Range;

/// Sweeps without a gain after which the search ends.
const PATIENCE: usize = 12;
/// A smaller fraction of the crossings cannot be seen, and does not count as a gain.
const LEAST_GAIN: f64 = 0.005;
/// With more crossings for each vertex than this, no order makes the picture clear.
const TANGLED: f64 = 20.0;
const SWAP_PASSES: usize = 4;

/// The two sides of a vertex.
const ABOVE: usize = 0;
const BELOW: usize = 1;

/// The vertices of each layer, from left to right.
pub type Rows = Vec<Vec<usize>>;

struct Ordering<'a> {
    weighted: &'a WeightedGraph,
    ranks: &'a [usize],
    rows: Rows,
    places: Vec<usize>,
    /// For each vertex and side, the places of its neighbours in order, with the edges' weights.
    ends: Vec<(usize, f64)>,
    spans: Vec<[Range<usize>; 2]>,
    job: &'a Job,
}

/// Orders the layers of a connected graph whose edges all join adjacent `ranks`.
pub fn order_layers(
    weighted: &WeightedGraph,
    ranks: &[usize],
    sweeps: usize,
    job: &Job,
) -> Result<Rows> {
    let first = Ordering::new(weighted, ranks, depth_first(weighted, ranks, job)?, job)?;
    if first.crossings()? == 0.0 {
        return Ok(first.rows);
    }
    // Sweeps cannot unfold a long graph that starts out folded, and this start is not.
    let far = weighted.breadth_first(0, job)?.last().map_or(0, |visit| visit.vertex);
    let lengthwise =
        weighted.breadth_first(far, job)?.into_iter().map(|visit| visit.vertex).collect_vec(job)?;
    let (one, other) = rayon::join(
        || improve(first, sweeps, job),
        || improve(Ordering::new(weighted, ranks, lengthwise, job)?, sweeps, job),
    );
    let (one, other) = (one?, other?);
    Ok(if other.0 < one.0 { other.1 } else { one.1 })
}

/// The vertices in depth-first order, which draws a rooted tree without crossings.
fn depth_first(weighted: &WeightedGraph, ranks: &[usize], job: &Job) -> Result<Vec<usize>> {
    let mut order = memory::with_capacity(ranks.len(), job)?;
    let mut seen = memory::zeroed::<bool>(ranks.len(), job)?;
    let mut pending: Vec<_> = ranks.iter().position(|&rank| rank == 0).into_iter().collect();
    while let Some(vertex) = pending.pop() {
        if !std::mem::replace(&mut seen[vertex], true) {
            job.check_at(order.len())?;
            order.push(vertex);
            pending
                .try_extend(weighted.arcs(vertex).iter().rev().map(|arc| arc.0 as usize), job)?;
        }
    }
    Ok(order)
}

/// The fewest crossings that were seen, and the rows that had them.
fn improve(mut current: Ordering, sweeps: usize, job: &Job) -> Result<(f64, Rows)> {
    let mut best = current.rows.iter().map(|row| memory::copied(row, job)).try_collect_vec(job)?;
    let (mut fewest, mut idle) = (current.crossings()?, 0);
    let depth = best.len();
    for sweep in 0..sweeps {
        let patience = if fewest > TANGLED * current.places.len() as f64 { 2 } else { PATIENCE };
        if fewest == 0.0 || idle >= patience {
            break;
        }
        for step in 1..depth {
            job.check()?;
            let (rank, side) =
                if sweep % 2 == 0 { (step, ABOVE) } else { (depth - 1 - step, BELOW) };
            current.sort(rank, side)?;
        }
        for rank in 0..depth {
            job.check()?;
            current.swap_neighbors(rank, sweep % 4 >= 2)?;
        }
        let found = current.crossings()?;
        idle = if found < (1.0 - LEAST_GAIN) * fewest { 0 } else { idle + 1 };
        if found < fewest {
            best.iter_mut().zip(&current.rows).for_each(|(best, row)| best.copy_from_slice(row));
            fewest = found;
        }
    }
    Ok((fewest, best))
}

impl<'a> Ordering<'a> {
    fn new(
        weighted: &'a WeightedGraph,
        ranks: &'a [usize],
        order: Vec<usize>,
        job: &'a Job,
    ) -> Result<Self> {
        let depth = ranks.iter().max().map_or(0, |deepest| deepest + 1);
        let mut widths = memory::zeroed::<usize>(depth, job)?;
        ranks.iter().for_each(|&rank| widths[rank] += 1);
        let mut rows =
            widths.iter().map(|&width| memory::with_capacity(width, job)).try_collect_vec(job)?;
        order.into_iter().for_each(|vertex| rows[ranks[vertex]].push(vertex));
        let mut total = 0;
        let spans_of = |vertex: usize| {
            let (arcs, start) = (weighted.arcs(vertex), total);
            let above = arcs.iter().filter(|arc| ranks[arc.0 as usize] < ranks[vertex]).count();
            total += arcs.len();
            Result::Ok([start..start + above, start + above..total])
        };
        let spans = (0..ranks.len()).map(spans_of).try_collect_vec(job)?;
        let places = memory::zeroed(ranks.len(), job)?;
        let ends = memory::filled((0, 0.0), total, job)?;
        let mut ordering = Self { weighted, ranks, rows, places, ends, spans, job };
        for rank in 0..depth {
            job.check()?;
            ordering.record_places(rank)?;
        }
        Ok(ordering)
    }

    /// Records the places of a layer's vertices, for them and for their neighbours.
    fn record_places(&mut self, rank: usize) -> Result<()> {
        let Self { weighted, ranks, rows, places, ends, spans, job } = self;
        let facing = |other: usize| if ranks[other] > rank { ABOVE } else { BELOW };
        let arcs = |vertex: usize| weighted.arcs(vertex).iter().map(|arc| (arc.0 as usize, arc.1));
        // Each span is emptied, and grows back to its length.
        for (other, _) in rows[rank].iter().flat_map(|&vertex| arcs(vertex)) {
            let span = &mut spans[other][facing(other)];
            span.end = span.start;
        }
        for (place, &vertex) in rows[rank].iter().enumerate() {
            job.check_at(place)?;
            places[vertex] = place;
            for (other, weight) in arcs(vertex) {
                let span = &mut spans[other][facing(other)];
                ends[span.end] = (place, weight);
                span.end += 1;
            }
        }
        Ok(())
    }

    fn ends(&self, vertex: usize, side: usize) -> &[(usize, f64)] {
        &self.ends[self.spans[vertex][side].clone()]
    }

    /// Sorts a layer by the barycentres of the neighbours on one side. Vertices that have none keep
    /// their places.
    fn sort(&mut self, rank: usize, side: usize) -> Result<()> {
        let mean = |(place, &vertex): (u32, &usize)| {
            let ends = self.ends(vertex, side);
            let total: f64 = ends.iter().map(|end| end.1).sum();
            let sum: f64 = ends.iter().map(|end| end.0 as f64 * end.1).sum();
            // A mean is not negative, so its bits sort as it does.
            (total > 0.0).then(|| ((sum / total).to_bits(), place, vertex as u32))
        };
        let mut movers = memory::with_capacity(self.rows[rank].len(), self.job)?;
        movers.extend((0..).zip(&self.rows[rank]).filter_map(mean));
        let slots = movers.iter().map(|mover| mover.1 as usize).collect_vec(self.job)?;
        movers.try_sort_by_key(self.job, |&(mean, place, _)| {
            u128::from(mean) << 32 | u128::from(place)
        })?;
        for (slot, mover) in slots.into_iter().zip(movers) {
            self.rows[rank][slot] = mover.2 as usize;
        }
        self.record_places(rank)
    }

    /// Swaps adjacent vertices where that removes crossings. Swapping at a tie, too, gets the
    /// search off a plateau.
    fn swap_neighbors(&mut self, rank: usize, at_ties: bool) -> Result<()> {
        let mut meter = WorkMeter::default();
        let mut row = std::mem::take(&mut self.rows[rank]);
        let cost = |a: usize, b: usize| {
            let on = |side| inversions(self.ends(a, side), self.ends(b, side));
            on(ABOVE) + on(BELOW)
        };
        for _ in 0..SWAP_PASSES {
            meter.add(row.len(), self.job)?;
            let mut has_gained = false;
            for right in 1..row.len() {
                let (a, b) = (row[right - 1], row[right]);
                let kept = cost(a, b);
                if kept > 0.0 {
                    let swapped = cost(b, a);
                    if swapped < kept || (at_ties && swapped == kept) {
                        row.swap(right - 1, right);
                        // A hub that moves right is compared again at each place.
                        meter
                            .add(self.spans[a][BELOW].end - self.spans[a][ABOVE].start, self.job)?;
                    }
                    has_gained |= swapped < kept;
                }
            }
            if !has_gained {
                break;
            }
        }
        self.rows[rank] = row;
        self.record_places(rank)
    }

    /// The weighted number of crossings, by a Fenwick tree (Barth, Jünger and Mutzel 2002).
    fn crossings(&self) -> Result<f64> {
        let (mut count, mut meter) = (0.0, WorkMeter::default());
        for rank in 1..self.rows.len() {
            let width = self.rows[rank].len();
            let mut sums = memory::zeroed::<f64>(width + 1, self.job)?;
            for &(place, weight) in
                self.rows[rank - 1].iter().flat_map(|&vertex| self.ends(vertex, BELOW))
            {
                meter.add(1, self.job)?;
                // Counted from the right, so that a prefix holds the ends beyond this one.
                let (mut beyond, mut own) = (width - place - 1, width - place);
                while beyond > 0 {
                    count += weight * sums[beyond];
                    beyond &= beyond - 1;
                }
                while own <= width {
                    sums[own] += weight;
                    own += own & own.wrapping_neg();
                }
            }
        }
        Ok(count)
    }
}

/// The crossings between the edges of a vertex and those of the one on its right.
fn inversions(left: &[(usize, f64)], right: &[(usize, f64)]) -> f64 {
    let (mut count, mut passed, mut right) = (0.0, 0.0, right.iter().peekable());
    for &(place, weight) in left {
        while let Some(end) = right.next_if(|end| end.0 < place) {
            passed += end.1;
        }
        count += weight * passed;
    }
    count
}
