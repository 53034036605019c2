//! PageRank one strong component at a time, in the order in which rank flows through them.
//!
//! Without the restarts from dead ends, which only scale the answer, nothing flows back into a
//! component. So each is solved once, within the cache, and a lone vertex in a single step.

use super::MAX_STEPS;
use super::chain::Chain;
use crate::collections::Lists;
use crate::connectivity::Components;
use crate::graph::AdjacencyView;
use crate::numeric::linalg::{TOLERANCE, fixed_point};
use crate::runtime::parallel::{self, BLOCK};
use crate::runtime::prefetch::prefetch;
use crate::runtime::prelude::*;
use crate::{Job, Result};

/// Gauss-Seidel sweeps, after which the general solver takes over.
const MAX_SWEEPS: usize = 200;

/// The equations `x = constant + matrix x` of one component.
#[derive(Default)]
struct System {
    constant: Vec<f64>,
    row_starts: Vec<usize>,
    cells: Vec<(u32, f64)>,
}

impl System {
    fn row_times(&self, row: usize, x: &[f64]) -> f64 {
        let cells = &self.cells[self.row_starts[row]..self.row_starts[row + 1]];
        cells.iter().fold(0.0, |sum, &(column, value)| sum + value * x[column as usize])
    }

    fn solve(&self, x: &mut Vec<f64>, job: &Job) -> Result<()> {
        x.clear();
        x.try_extend_from_slice(&self.constant, job)?;
        if self.cells.is_empty() {
            return Ok(());
        }
        let mut meter = WorkMeter::default();
        for _ in 0..if x.len() <= BLOCK { MAX_SWEEPS } else { 0 } {
            meter.add(self.cells.len(), job)?;
            let (mut change, mut total) = (0.0, 0.0);
            for row in 0..x.len() {
                let value = self.constant[row] + self.row_times(row, x);
                change += (value - std::mem::replace(&mut x[row], value)).abs();
                total += value;
            }
            // Columns sum to less than one, so the residual is less than the change.
            if change <= TOLERANCE * total {
                return job.check();
            }
        }
        let matrix = |x: &[f64], y: &mut [f64]| parallel::fill(y, |row| self.row_times(row, x));
        *x = fixed_point(matrix, &self.constant, std::mem::take(x), MAX_STEPS, job)?;
        Ok(())
    }
}

/// The stationary distribution of `chain`, whose matrix has the arcs of `in_arcs`.
pub(super) fn rank_by_components(
    chain: &Chain,
    in_arcs: AdjacencyView,
    components: &Components,
    job: &Job,
) -> Result<Vec<f64>> {
    let &Chain { inflow, damping_over_strength, restart, .. } = chain;
    let labels = &components.membership;
    let mut ranks = memory::zeroed::<f64>(labels.len(), job)?;
    let mut places = memory::zeroed::<u32>(labels.len(), job)?;
    let mut meter = WorkMeter::default();
    let (mut system, mut solution) = (System::default(), Vec::new());
    let groups = Lists::group(labels, components.sizes.len(), job)?;
    for (label, members) in (0..).zip(groups.iter()) {
        inflow.look_ahead(groups.items_from(label as usize), |from| {
            prefetch(damping_over_strength, from);
            prefetch(labels, from);
            prefetch(&ranks, from);
        });
        (0..).zip(members).for_each(|(place, &vertex)| places[vertex as usize] = place);
        system.constant.clear();
        system.cells.clear();
        system.row_starts.try_resize(1, 0, job)?;
        for &vertex in members {
            let degree = in_arcs.degree(vertex);
            meter.add(1 + degree, job)?;
            memory::reserve(&mut system.cells, degree, job)?;
            let mut from_outside = restart[vertex as usize];
            inflow.for_each_in_row(vertex, |from, weight| {
                let probability = weight * damping_over_strength[from];
                if labels[from] == label {
                    system.cells.push((places[from], probability));
                } else {
                    from_outside += probability * ranks[from];
                }
            });
            system.constant.try_push(from_outside, job)?;
            system.row_starts.try_push(system.cells.len(), job)?;
        }
        system.solve(&mut solution, job)?;
        members.iter().zip(&solution).for_each(|(&vertex, &rank)| ranks[vertex as usize] = rank);
    }
    let total = parallel::sum(ranks.len(), |vertex| ranks[vertex]);
    parallel::update(&mut ranks, |_, rank| rank.max(0.0) / total);
    Ok(ranks)
}
