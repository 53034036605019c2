//! Finds the neighbours of the points of one cell at a time, in the cells around it.
//!
//! A point of another cell is nearer to that cell's centre than to ours. So from a query that is
//! `a` from our centre and `b` from the other, it is at least `(b - a) / 2`: the *gap*.

use super::Neighborhood;
use super::blocks::{Blocks, TILE, WIDTH, any_within};
use super::cells::Cells;
use super::cloud::Cloud;
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{Job, Result};
use rand::RngExt;
use rand::seq::IndexedRandom;
use rayon::prelude::*;
use std::collections::BinaryHeap;

/// The most queries that are searched for together.
const GROUP: usize = 512;
/// The fraction of a sample's true neighbours that an approximate search is sure to find.
const SAMPLE_RECALL: f64 = 0.993;
/// The sample has so many groups of [`TILE`] points.
const SAMPLE_GROUPS: usize = 256;
/// Lengths are shortened by this factor in bounds, so that rounding cannot hide a neighbour.
const ROUNDING_MARGIN: f64 = 1.0 - 1e-10;

/// The bits of a cost, which sort as it does, and the row at that cost.
pub type Neighbor = (u64, u32);

/// The neighbours of some points of one cell, nearest first.
pub struct Group {
    pub rows: Vec<u32>,
    pub neighbors: Vec<Vec<Neighbor>>,
}

/// The nearest points that a query has met so far.
struct Candidates {
    heap: BinaryHeap<Neighbor>,
    /// The greatest cost that may still get in.
    bound: f64,
}

impl Candidates {
    fn offer(&mut self, neighbor: Neighbor, capacity: usize, job: &Job) -> Result<()> {
        if self.heap.len() < capacity {
            self.heap.try_push(neighbor, job)?;
        } else if let Some(mut farthest) =
            self.heap.peek_mut().filter(|farthest| neighbor < **farthest)
        {
            *farthest = neighbor;
        }
        if let Some(farthest) = self.heap.peek().filter(|_| self.heap.len() == capacity) {
            self.bound = f64::from_bits(farthest.0);
        }
        Ok(())
    }
}

/// A search for the neighbours of every point.
pub struct Search<'a> {
    cloud: &'a Cloud,
    cells: &'a Cells,
    wanted: Neighborhood,
    /// A cell is skipped if its gap is above this fraction of the length to the farthest candidate.
    gap_fraction: f64,
}

impl<'a> Search<'a> {
    pub fn exact(cloud: &'a Cloud, cells: &'a Cells, wanted: Neighborhood) -> Self {
        Self { cloud, cells, wanted, gap_fraction: 1.0 }
    }

    /// Makes the search skip as many cells as leaves it [`SAMPLE_RECALL`] of a sample's neighbours.
    pub fn relax(&mut self, rng: &mut Rng, job: &Job) -> Result<()> {
        let Self { cloud, cells, .. } = *self;
        let draw_group = |_| {
            let cell = cells.homes[rng.random_range(0..cloud.len())].0;
            [(); TILE].map(|()| *cells.members.get(cell as usize).choose(rng).expect("it has one"))
        };
        let sample = (0..SAMPLE_GROUPS.min(cloud.len())).map(draw_group).collect_vec(job)?;
        let needed = sample.par_iter().map(|rows| self.fractions_needed(rows, job));
        let mut needed = needed.try_collect_vec(job)?.into_iter().flatten().collect_vec(job)?;
        needed.try_sort_by(job, f64::total_cmp)?;
        if let Some(fraction) = needed.get((SAMPLE_RECALL * needed.len() as f64) as usize) {
            self.gap_fraction = fraction.clamp(0.01, 1.0);
        }
        Ok(())
    }

    /// For each true neighbour of the rows, the least `gap_fraction` that is sure to find it.
    fn fractions_needed(&self, rows: &[u32], job: &Job) -> Result<Vec<f64>> {
        let Self { cloud, cells, .. } = *self;
        let mut fractions = Vec::new();
        for (&row, found) in rows.iter().zip(self.candidates_of(rows, job)?) {
            let to_centers = self.lengths_to_centers(cloud.point(row), job)?;
            let reach = cloud.length_of(found.bound).max(f64::MIN_POSITIVE);
            let gap = |&(_, other): &Neighbor| {
                (to_centers[cells.homes[other as usize].0 as usize] - cells.homes[row as usize].1)
                    / 2.0
            };
            fractions.try_extend(found.heap.iter().map(|neighbor| gap(neighbor) / reach), job)?;
        }
        Ok(fractions)
    }

    /// The neighbours of all points.
    pub fn run(&self, job: &Job) -> Result<Vec<Group>> {
        let n = self.cloud.len();
        if self.wanted.radius.is_infinite() {
            let count = self.wanted.count.min(n) as f64;
            memory::check_bytes(size_of::<Neighbor>() as f64 * n as f64 * count)?;
        }
        let groups =
            self.cells.members.iter().flat_map(|rows| rows.chunks(GROUP)).collect_vec(job)?;
        job.begin(n);
        let sorted = |candidates: Candidates| {
            let mut neighbors = candidates.heap.into_vec();
            neighbors.sort_unstable();
            neighbors
                .retain(|it| self.cloud.distance_of(f64::from_bits(it.0)) <= self.wanted.radius);
            neighbors
        };
        let search = |&rows: &&[u32]| {
            let neighbors =
                self.candidates_of(rows, job)?.into_iter().map(sorted).collect_vec(job)?;
            job.advance(rows.len())?;
            Ok(Group { rows: memory::copied(rows, job)?, neighbors })
        };
        groups.par_iter().with_max_len(1).map(search).try_collect_vec(job)
    }

    /// Searches for rows of one cell, through the cells in order of their centres' distance.
    fn candidates_of(&self, rows: &[u32], job: &Job) -> Result<Vec<Candidates>> {
        let Self { cloud, cells, wanted, gap_fraction } = *self;
        let new_candidates = |_| {
            let capacity =
                if wanted.radius.is_finite() { 0 } else { wanted.count.min(cloud.len()) };
            let heap = memory::with_capacity(capacity, job)?.into();
            Result::Ok(Candidates { heap, bound: cloud.cost_bound(wanted.radius) })
        };
        let mut found = rows.iter().map(new_candidates).try_collect_vec(job)?;
        let to_home = |place: usize| cells.homes[rows[place] as usize].1;
        let home_center = cells.center(cells.homes[rows[0] as usize].0);
        let mut around =
            self.lengths_to_centers(home_center, job)?.into_iter().zip(0u32..).collect_vec(job)?;
        around.sort_unstable_by_key(|&(length, cell)| (length.to_bits(), cell));

        let queries = Blocks::new(cloud, rows.iter().map(|&row| cloud.point(row)), job)?;
        let mut costs = memory::zeroed::<[[f64; WIDTH]; TILE]>(rows.len().div_ceil(WIDTH), job)?;
        let mut visitors = memory::with_capacity(rows.len(), job)?;
        for tile in around.chunks(TILE) {
            let reach = |place: usize, found: &[Candidates]| cloud.length_of(found[place].bound);
            let least_gap = |place: usize| ROUNDING_MARGIN * tile[0].0 / 2.0 - to_home(place);
            if (0..rows.len()).all(|place| least_gap(place) > gap_fraction * reach(place, &found)) {
                break;
            }
            queries.compare(
                tile.iter().map(|&(_, cell)| cells.center(cell)),
                job,
                |first, block| {
                    costs[first / WIDTH] = *block;
                    Ok(())
                },
            )?;
            for (lane, &(_, cell)) in tile.iter().enumerate() {
                visitors.clear();
                visitors.extend((0..rows.len()).filter(|&place| {
                    let length = ROUNDING_MARGIN
                        * cloud.length_of(costs[place / WIDTH][lane][place % WIDTH]);
                    let reach = reach(place, &found);
                    (length - to_home(place)) / 2.0 <= gap_fraction * reach
                        && length - cells.radii[cell as usize] <= reach
                }));
                visitors
                    .chunks(TILE)
                    .try_for_each(|places| self.scan(cell, rows, places, &mut found, job))?;
            }
        }
        Ok(found)
    }

    /// Offers the points of a cell to the queries at up to [`TILE`] `places` in `rows`.
    fn scan(
        &self,
        cell: u32,
        rows: &[u32],
        places: &[usize],
        found: &mut [Candidates],
        job: &Job,
    ) -> Result<()> {
        let members = self.cells.members.get(cell as usize);
        self.cells.member_blocks[cell as usize].compare(
            places.iter().map(|&place| self.cloud.point(rows[place])),
            job,
            #[inline(always)]
            |first, costs| {
                for (&place, costs) in places.iter().zip(costs) {
                    let own = &mut found[place];
                    if !any_within(costs, own.bound) {
                        continue;
                    }
                    for (&cost, &other) in costs.iter().zip(&members[first..]) {
                        if cost <= own.bound && other != rows[place] {
                            own.offer((cost.to_bits(), other), self.wanted.count, job)?;
                        }
                    }
                }
                Ok(())
            },
        )
    }

    fn lengths_to_centers(&self, point: &[f64], job: &Job) -> Result<Vec<f64>> {
        let mut lengths = memory::zeroed(self.cells.radii.len(), job)?;
        self.cells.center_blocks.compare([point].into_iter(), job, |first, costs| {
            let cells = lengths[first..].iter_mut().zip(costs[0]);
            cells.for_each(|(length, cost)| *length = self.cloud.length_of(cost));
            Ok(())
        })?;
        Ok(lengths)
    }
}
