//! The order within layers: sweeps that sort each layer by the mean place of its neighbours in the
//! one before, each followed by swaps of adjacent vertices.

use crate::layout::Ties;
use crate::{Job, Result};

/// Sweeps without a gain after which the search ends.
const PATIENCE: usize = 12;

pub type Rows = Vec<Vec<usize>>;

struct Ordering<'a> {
    ties: &'a Ties,
    ranks: &'a [usize],
    rows: Rows,
    places: Vec<usize>,
}

/// For a connected graph whose ties all join adjacent `ranks`.
pub fn order_layers(ties: &Ties, ranks: &[usize], sweeps: usize, job: &Job) -> Result<Rows> {
    let (fewest, rows) =
        improve(Ordering::new(ties, ranks, depth_first(ties, ranks)), sweeps, job)?;
    if fewest == 0.0 {
        return Ok(rows);
    }
    // Sweeps cannot unfold a long graph that starts out folded, and this start is not.
    let far = ties.levels_from(0).last().map_or(0, |visit| visit.vertex);
    let lengthwise = ties.levels_from(far).into_iter().map(|visit| visit.vertex).collect();
    let other = improve(Ordering::new(ties, ranks, lengthwise), sweeps, job)?;
    Ok(if other.0 < fewest { other.1 } else { rows })
}

/// This order already draws a rooted tree without crossings.
fn depth_first(ties: &Ties, ranks: &[usize]) -> Vec<usize> {
    let (mut order, mut seen) = (Vec::new(), vec![false; ranks.len()]);
    let mut pending: Vec<_> = ranks.iter().position(|&rank| rank == 0).into_iter().collect();
    while let Some(vertex) = pending.pop() {
        if !std::mem::replace(&mut seen[vertex], true) {
            order.push(vertex);
            pending.extend(ties.of(vertex).iter().rev().map(|arc| arc.0 as usize));
        }
    }
    order
}

/// The fewest crossings that were seen, and the rows that had them.
fn improve(mut now: Ordering, sweeps: usize, job: &Job) -> Result<(f64, Rows)> {
    let (mut best, mut fewest, mut idle) = (now.rows.clone(), now.crossings(), 0);
    let depth = best.len();
    for sweep in 0..sweeps {
        if fewest == 0.0 || idle == PATIENCE {
            break;
        }
        for step in 1..depth {
            job.check()?;
            let (rank, fixed) =
                if sweep % 2 == 0 { (step, step - 1) } else { (depth - 1 - step, depth - step) };
            now.sort(rank, fixed);
        }
        for rank in (0..4).flat_map(|_| 0..depth) {
            job.check()?;
            now.swap_neighbors(rank, sweep % 4 >= 2);
        }
        let found = now.crossings();
        idle += 1;
        if found < fewest {
            (best, fewest, idle) = (now.rows.clone(), found, 0);
        }
    }
    Ok((fewest, best))
}

impl<'a> Ordering<'a> {
    fn new(ties: &'a Ties, ranks: &'a [usize], order: Vec<usize>) -> Self {
        let mut rows = vec![Vec::new(); ranks.iter().max().map_or(0, |deepest| deepest + 1)];
        let mut places = vec![0; ranks.len()];
        for vertex in order {
            places[vertex] = rows[ranks[vertex]].len();
            rows[ranks[vertex]].push(vertex);
        }
        Self { ties, ranks, rows, places }
    }

    /// The places of a vertex's neighbours in one layer, in order, with the weights of their ties.
    fn ends(&self, vertex: usize, rank: usize) -> Vec<(usize, f64)> {
        let arcs = self.ties.of(vertex).iter().filter(|arc| self.ranks[arc.0 as usize] == rank);
        let mut ends: Vec<_> =
            arcs.map(|&(other, weight)| (self.places[other as usize], weight)).collect();
        ends.sort_unstable_by_key(|end| end.0);
        ends
    }

    /// Vertices without a neighbour in the `fixed` layer keep their places.
    fn sort(&mut self, rank: usize, fixed: usize) {
        let mean = |&vertex: &usize| {
            let ends = self.ends(vertex, fixed);
            let total: f64 = ends.iter().map(|end| end.1).sum();
            let sum: f64 = ends.iter().map(|end| end.0 as f64 * end.1).sum();
            (total > 0.0).then(|| (sum / total, vertex))
        };
        let mut movers: Vec<_> = self.rows[rank].iter().filter_map(mean).collect();
        let slots: Vec<_> = movers.iter().map(|mover| self.places[mover.1]).collect();
        movers.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (slot, (_, vertex)) in slots.into_iter().zip(movers) {
            (self.rows[rank][slot], self.places[vertex]) = (vertex, slot);
        }
    }

    /// Swapping at a tie, too, gets the search off a plateau.
    fn swap_neighbors(&mut self, rank: usize, at_ties: bool) {
        let both_sides =
            |&vertex: &usize| [rank.wrapping_sub(1), rank + 1].map(|r| self.ends(vertex, r));
        let mut ends: Vec<_> = self.rows[rank].iter().map(both_sides).collect();
        for right in 1..ends.len() {
            let cost = |a: usize, b: usize| {
                (0..2).map(|side| inversions(&ends[a][side], &ends[b][side])).sum()
            };
            let (kept, swapped): (f64, f64) = (cost(right - 1, right), cost(right, right - 1));
            if swapped < kept || (at_ties && swapped == kept && kept > 0.0) {
                ends.swap(right - 1, right);
                self.rows[rank].swap(right - 1, right);
            }
        }
        self.rows[rank].iter().enumerate().for_each(|(place, &vertex)| self.places[vertex] = place);
    }

    /// Counted with a Fenwick tree (Barth, Jünger and Mutzel 2002).
    fn crossings(&self) -> f64 {
        let mut count = 0.0;
        for rank in 1..self.rows.len() {
            let width = self.rows[rank].len();
            let mut sums = vec![0.0; width + 1];
            for (place, weight) in
                self.rows[rank - 1].iter().flat_map(|&vertex| self.ends(vertex, rank))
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

/// The crossings between the ties of a vertex and those of the one on its right.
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
