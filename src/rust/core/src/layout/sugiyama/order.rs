//! The order within layers: sweeps that sort each layer by the mean place of its neighbours in the
//! one before, each followed by swaps of adjacent vertices.

use crate::layout::WeightedGraph;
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

pub type Rows = Vec<Vec<usize>>;

struct Ordering<'a> {
    weighted: &'a WeightedGraph,
    ranks: &'a [usize],
    rows: Rows,
    places: Vec<usize>,
    /// For each vertex and side, the places of its neighbours in order, with the edges' weights.
    ends: Vec<(usize, f64)>,
    spans: Vec<[Range<usize>; 2]>,
}

/// For a connected graph whose edges all join adjacent `ranks`.
pub fn order_layers(
    weighted: &WeightedGraph,
    ranks: &[usize],
    sweeps: usize,
    job: &Job,
) -> Result<Rows> {
    let first = Ordering::new(weighted, ranks, depth_first(weighted, ranks));
    if first.crossings() == 0.0 {
        return Ok(first.rows);
    }
    // Sweeps cannot unfold a long graph that starts out folded, and this start is not.
    let far = weighted.levels_from(0).last().map_or(0, |visit| visit.vertex);
    let lengthwise = weighted.levels_from(far).into_iter().map(|visit| visit.vertex).collect();
    let (one, other) = rayon::join(
        || improve(first, sweeps, job),
        || improve(Ordering::new(weighted, ranks, lengthwise), sweeps, job),
    );
    let (one, other) = (one?, other?);
    Ok(if other.0 < one.0 { other.1 } else { one.1 })
}

/// This order already draws a rooted tree without crossings.
fn depth_first(weighted: &WeightedGraph, ranks: &[usize]) -> Vec<usize> {
    let (mut order, mut seen) = (Vec::new(), vec![false; ranks.len()]);
    let mut pending: Vec<_> = ranks.iter().position(|&rank| rank == 0).into_iter().collect();
    while let Some(vertex) = pending.pop() {
        if !std::mem::replace(&mut seen[vertex], true) {
            order.push(vertex);
            pending.extend(weighted.of(vertex).iter().rev().map(|arc| arc.0 as usize));
        }
    }
    order
}

/// The fewest crossings that were seen, and the rows that had them.
fn improve(mut now: Ordering, sweeps: usize, job: &Job) -> Result<(f64, Rows)> {
    let (mut best, mut fewest, mut idle) = (now.rows.clone(), now.crossings(), 0);
    let depth = best.len();
    for sweep in 0..sweeps {
        let patience = if fewest > TANGLED * now.places.len() as f64 { 2 } else { PATIENCE };
        if fewest == 0.0 || idle >= patience {
            break;
        }
        for step in 1..depth {
            job.check()?;
            let (rank, side) =
                if sweep % 2 == 0 { (step, ABOVE) } else { (depth - 1 - step, BELOW) };
            now.sort(rank, side);
        }
        for rank in 0..depth {
            job.check()?;
            now.swap_neighbors(rank, sweep % 4 >= 2);
        }
        let found = now.crossings();
        idle = if found < (1.0 - LEAST_GAIN) * fewest { 0 } else { idle + 1 };
        if found < fewest {
            (best, fewest) = (now.rows.clone(), found);
        }
    }
    Ok((fewest, best))
}

impl<'a> Ordering<'a> {
    fn new(weighted: &'a WeightedGraph, ranks: &'a [usize], order: Vec<usize>) -> Self {
        let mut rows = vec![Vec::new(); ranks.iter().max().map_or(0, |deepest| deepest + 1)];
        order.into_iter().for_each(|vertex| rows[ranks[vertex]].push(vertex));
        let mut total = 0;
        let spans_of = |vertex: usize| {
            let (arcs, start) = (weighted.of(vertex), total);
            let above = arcs.iter().filter(|arc| ranks[arc.0 as usize] < ranks[vertex]).count();
            total += arcs.len();
            [start..start + above, start + above..total]
        };
        let spans = (0..ranks.len()).map(spans_of).collect();
        let (places, ends) = (vec![0; ranks.len()], vec![(0, 0.0); total]);
        let mut ordering = Self { weighted, ranks, rows, places, ends, spans };
        (0..ordering.rows.len()).for_each(|rank| ordering.announce(rank));
        ordering
    }

    /// Tells the vertices of a layer, and their neighbours, where they now are.
    fn announce(&mut self, rank: usize) {
        let Self { weighted, ranks, rows, places, ends, spans } = self;
        let facing = |other: usize| if ranks[other] > rank { ABOVE } else { BELOW };
        let arcs = |vertex: usize| weighted.of(vertex).iter().map(|arc| (arc.0 as usize, arc.1));
        // Each span is emptied, and grows back to its length.
        for (other, _) in rows[rank].iter().flat_map(|&vertex| arcs(vertex)) {
            let span = &mut spans[other][facing(other)];
            span.end = span.start;
        }
        for (place, &vertex) in rows[rank].iter().enumerate() {
            places[vertex] = place;
            for (other, weight) in arcs(vertex) {
                let span = &mut spans[other][facing(other)];
                ends[span.end] = (place, weight);
                span.end += 1;
            }
        }
    }

    fn ends(&self, vertex: usize, side: usize) -> &[(usize, f64)] {
        &self.ends[self.spans[vertex][side].clone()]
    }

    /// Vertices without a neighbour on that side keep their places.
    fn sort(&mut self, rank: usize, side: usize) {
        let mean = |&vertex: &usize| {
            let ends = self.ends(vertex, side);
            let total: f64 = ends.iter().map(|end| end.1).sum();
            let sum: f64 = ends.iter().map(|end| end.0 as f64 * end.1).sum();
            (total > 0.0).then(|| (sum / total, vertex))
        };
        let mut movers: Vec<_> = self.rows[rank].iter().filter_map(mean).collect();
        let slots: Vec<_> = movers.iter().map(|mover| self.places[mover.1]).collect();
        movers.sort_by(|a, b| a.0.total_cmp(&b.0));
        slots.into_iter().zip(movers).for_each(|(slot, mover)| self.rows[rank][slot] = mover.1);
        self.announce(rank);
    }

    /// Swapping at a tie, too, gets the search off a plateau.
    fn swap_neighbors(&mut self, rank: usize, at_ties: bool) {
        let mut row = std::mem::take(&mut self.rows[rank]);
        let cost = |a: usize, b: usize| {
            let on = |side| inversions(self.ends(a, side), self.ends(b, side));
            on(ABOVE) + on(BELOW)
        };
        for _ in 0..SWAP_PASSES {
            let mut has_gained = false;
            for right in 1..row.len() {
                let (a, b) = (row[right - 1], row[right]);
                let kept = cost(a, b);
                if kept > 0.0 {
                    let swapped = cost(b, a);
                    if swapped < kept || (at_ties && swapped == kept) {
                        row.swap(right - 1, right);
                    }
                    has_gained |= swapped < kept;
                }
            }
            if !has_gained {
                break;
            }
        }
        self.rows[rank] = row;
        self.announce(rank);
    }

    /// Counted with a Fenwick tree (Barth, Jünger and Mutzel 2002).
    fn crossings(&self) -> f64 {
        let mut count = 0.0;
        for rank in 1..self.rows.len() {
            let width = self.rows[rank].len();
            let mut sums = vec![0.0; width + 1];
            for &(place, weight) in
                self.rows[rank - 1].iter().flat_map(|&vertex| self.ends(vertex, BELOW))
            {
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
        count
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
