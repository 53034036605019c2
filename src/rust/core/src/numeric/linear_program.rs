//! Linear and integer programs. The solver looks at its clock seldom, so each slice of time runs on
//! a thread of its own, and a cancelled job leaves at most one slice to end there.

use crate::runtime::prelude::*;
use crate::{Error, Job, Result};
use microlp::{Problem, SolutionStatus, SolveOptions, Variable};
use std::time::Duration;

const SLICE: Duration = Duration::from_millis(200);

/// An estimate of what a problem and its solver hold for each variable.
const VARIABLE_BYTES: usize = 512;

/// Adds a variable for each coefficient of the objective, in linear time. Each lies between zero
/// and one, and with `is_binary` is one or the other.
///
/// The variables are charged to the job. Constraints are for the caller to charge.
pub fn add_unit_variables(
    problem: &mut Problem,
    objective: &[f64],
    is_binary: bool,
    job: &Job,
) -> Result<Vec<Variable>> {
    job.charge_estimate(objective.len().saturating_mul(VARIABLE_BYTES))?;
    let add = |&coefficient: &f64| match is_binary {
        true => problem.add_binary_var(coefficient),
        false => problem.add_var(coefficient, (0.0, 1.0)),
    };
    objective.iter().map(add).collect_vec(job)
}

/// The optimal values of the variables. `start` is a solution to improve on.
///
/// The simplex method and branch and bound take exponential time at worst.
///
/// # Errors
/// If the problem is infeasible or unbounded, or the solver fails.
pub fn optimum(
    problem: Problem,
    variables: &[Variable],
    start: Option<&[f64]>,
    job: &Job,
) -> Result<Vec<f64>> {
    let mut options = SolveOptions::default();
    options.time_limit = Some(SLICE);
    options.warm_start = start
        .map(|start| variables.iter().copied().zip(start.iter().copied()).collect_vec(job))
        .transpose()?;
    let failed =
        |error| Error::NoConvergence(format!("The linear program was not solved: {error}."));
    let mut outcome = job.wait_for(move || problem.solve_with(options))?.map_err(failed)?;
    loop {
        if let Some(solution) =
            outcome.solution().filter(|found| found.status() == SolutionStatus::Optimal)
        {
            return variables.iter().map(|&variable| solution.var_value(variable)).collect_vec(job);
        }
        job.check()?;
        outcome = job.wait_for(move || outcome.resume())?.map_err(failed)?;
    }
}
