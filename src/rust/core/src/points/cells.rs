//! Cuts points into cells around centres, by a few rounds of Lloyd's (1982) k-means on a sample.

use super::blocks::{Blocks, TILE, any_within};
use super::cloud::Cloud;
use crate::collections::Lists;
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{Job, Result};
use rand::RngExt;
use rayon::prelude::*;

const SAMPLE_PER_CELL: usize = 32;
const ROUNDS: usize = 4;
/// Fewer points than this would not pay for a cell.
const LEAST_MEAN_SIZE: usize = 64;

/// A partition in which every point is in the cell of its nearest centre.
pub struct Cells {
    centers: Vec<f64>,
    dimension: usize,
    pub center_blocks: Blocks,
    pub members: Lists,
    pub member_blocks: Vec<Blocks>,
    /// By point, its cell and its length from the centre.
    pub homes: Vec<(u32, f64)>,
    /// By cell, the greatest length of a member from the centre.
    pub radii: Vec<f64>,
}

impl Cells {
    /// Makes about 2√n cells.
    pub fn new(cloud: &Cloud, rng: &mut Rng, job: &Job) -> Result<Self> {
        let (n, dimension) = (cloud.len(), cloud.dimension);
        let count = (2 * n.isqrt()).min(n.div_ceil(LEAST_MEAN_SIZE));
        let sample =
            (0..SAMPLE_PER_CELL * count).map(|_| rng.random_range(0..n as u32)).collect_vec(job)?;
        let first = sample[..count].iter().flat_map(|&row| cloud.point(row));
        let mut centers = first.copied().collect_vec(job)?;
        for _ in 0..ROUNDS {
            move_to_means(&mut centers, cloud, &sample, job)?;
        }
        let center_blocks = Blocks::new(cloud, centers.chunks(dimension), job)?;
        let homes = nearest_centers(cloud, &center_blocks, &(0..n as u32).collect_vec(job)?, job)?;
        let members = Lists::group(&homes.iter().map(|home| home.0).collect_vec(job)?, count, job)?;
        let blocks_of =
            |cell| Blocks::new(cloud, members.get(cell).iter().map(|&row| cloud.point(row)), job);
        let member_blocks = (0..count).into_par_iter().map(blocks_of).try_collect_vec(job)?;
        let radius =
            |rows: &[u32]| rows.iter().map(|&row| homes[row as usize].1).fold(0.0, f64::max);
        let radii = members.iter().map(radius).collect_vec(job)?;
        Ok(Self { centers, dimension, center_blocks, members, member_blocks, homes, radii })
    }

    pub fn center(&self, cell: u32) -> &[f64] {
        &self.centers[cell as usize * self.dimension..][..self.dimension]
    }
}

/// Moves each centre to the mean of those of the sample that are nearest to it.
fn move_to_means(centers: &mut [f64], cloud: &Cloud, sample: &[u32], job: &Job) -> Result<()> {
    let blocks = Blocks::new(cloud, centers.chunks(cloud.dimension), job)?;
    let mut counts = memory::zeroed::<f64>(centers.len() / cloud.dimension, job)?;
    for (&row, (cell, _)) in sample.iter().zip(nearest_centers(cloud, &blocks, sample, job)?) {
        counts[cell as usize] += 1.0;
        let (center, step) =
            (&mut centers[cell as usize * cloud.dimension..], counts[cell as usize].recip());
        center.iter_mut().zip(cloud.point(row)).for_each(|(mean, x)| *mean += step * (x - *mean));
    }
    Ok(())
}

/// For each of the rows, the nearest centre and the length to it.
fn nearest_centers(
    cloud: &Cloud,
    centers: &Blocks,
    rows: &[u32],
    job: &Job,
) -> Result<Vec<(u32, f64)>> {
    let mut nearest = memory::filled((0, f64::INFINITY), rows.len(), job)?;
    job.begin(rows.len());
    nearest.par_chunks_mut(TILE).zip(rows.par_chunks(TILE)).try_for_each(|(nearest, rows)| {
        centers.compare(
            rows.iter().map(|&row| cloud.point(row)),
            job,
            #[inline(always)]
            |first, costs| {
                for (best, costs) in nearest.iter_mut().zip(costs) {
                    if any_within(costs, best.1) {
                        let nearer = |best: (u32, f64), (cell, &cost)| {
                            if cost < best.1 { (cell, cost) } else { best }
                        };
                        *best = (first as u32..).zip(costs).fold(*best, nearer);
                    }
                }
                Ok(())
            },
        )?;
        nearest.iter_mut().for_each(|best| best.1 = cloud.length_of(best.1));
        job.advance(rows.len())
    })?;
    Ok(nearest)
}
