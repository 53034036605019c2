//! Positions within ordered layers, at least one apart, with the least sum of squared slants. This
//! is the paper's quadratic programme, solved a layer at a time by pooling adjacent violators.

use super::order::Rows;
use crate::layout::WeightedGraph;
use crate::runtime::prelude::*;
use crate::{Job, Result};

const MOST_SWEEPS: usize = 200;

/// How much straightness counts in an edge with no, one and two dummy ends.
const STIFFNESS: [f64; 3] = [1.0, 2.0, 8.0];

/// The position of each vertex within its layer, by at most 200 sweeps of O(n + m) time.
pub fn place(
    weighted: &WeightedGraph,
    rows: &Rows,
    job: &Job,
    is_dummy: impl Fn(usize) -> bool,
) -> Result<Vec<f64>> {
    let mut positions = memory::zeroed::<f64>(weighted.vertex_count(), job)?;
    if positions.len() == 1 {
        return Ok(positions);
    }
    for row in rows {
        let middle = (row.len() - 1) as f64 / 2.0;
        row.iter().enumerate().for_each(|(at, &vertex)| positions[vertex] = at as f64 - middle);
    }
    let mut springs = memory::with_capacity(2 * weighted.iter().len(), job)?;
    let mut starts = memory::zeroed::<usize>(positions.len() + 1, job)?;
    for vertex in 0..positions.len() {
        job.check_at(vertex)?;
        springs.extend(weighted.arcs(vertex).iter().map(|&(other, count)| {
            let dummies = usize::from(is_dummy(vertex)) + usize::from(is_dummy(other as usize));
            (other as usize, count * STIFFNESS[dummies])
        }));
        starts[vertex + 1] = springs.len();
    }
    let widest = rows.iter().map(Vec::len).max().unwrap_or(0);
    let mut pools: Vec<Pool> = memory::with_capacity(widest, job)?;
    // A large drawing settles far below the width of a pixel long before it stops moving.
    let rest = if positions.len() > 200 { 1e-5 * positions.len() as f64 } else { 1e-9 };
    for _ in 0..MOST_SWEEPS {
        let mut moved = 0.0f64;
        for row in rows.iter().chain(rows.iter().rev()) {
            job.check()?;
            pools.clear();
            for (at, &vertex) in row.iter().enumerate() {
                let mut pool = Pool { sum: 0.0, weight: 0.0, count: 1 };
                for &(other, stiffness) in &springs[starts[vertex]..starts[vertex + 1]] {
                    pool.sum += stiffness * (positions[other] - at as f64);
                    pool.weight += stiffness;
                }
                while let Some(last) =
                    pools.pop_if(|last| last.sum * pool.weight > pool.sum * last.weight)
                {
                    pool.sum += last.sum;
                    pool.weight += last.weight;
                    pool.count += last.count;
                }
                pools.push(pool);
            }
            let means = pools.iter().flat_map(|pool| std::iter::repeat_n(pool.mean(), pool.count));
            for (at, (&vertex, mean)) in row.iter().zip(means).enumerate() {
                moved = moved.max((mean + at as f64 - positions[vertex]).abs());
                positions[vertex] = mean + at as f64;
            }
        }
        if moved < rest {
            break;
        }
    }
    Ok(positions)
}

/// Vertices that touch and so move as one. Each one's target is counted less its place in the row.
struct Pool {
    sum: f64,
    weight: f64,
    count: usize,
}

impl Pool {
    fn mean(&self) -> f64 {
        self.sum / self.weight
    }
}
