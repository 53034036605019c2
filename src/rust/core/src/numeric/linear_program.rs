//! Linear and integer programs. The solver looks at its clock seldom, so each slice of time runs on
//! a thread of its own, and a cancelled job leaves at most one slice to end there.

use crate::{Error, Job, Result};
use microlp::{Problem, SolutionStatus, SolveOptions, Variable};
use std::time::Duration;

const SLICE: Duration = Duration::from_millis(200);

/// Variables between zero and one, and with `is_whole` one or the other.
pub fn add_unit_variables(problem: &mut Problem, worths: &[f64], is_whole: bool) -> Vec<Variable> {
    let add = |&worth: &f64| match is_whole {
        true => problem.add_binary_var(worth),
        false => problem.add_var(worth, (0.0, 1.0)),
    };
    worths.iter().map(add).collect()
}

/// The best values of the variables. `start` is a solution to improve on.
pub fn optimum(
    problem: Problem,
    variables: &[Variable],
    start: Option<&[f64]>,
    job: &Job,
) -> Result<Vec<f64>> {
    let mut options = SolveOptions::default();
    options.time_limit = Some(SLICE);
    options.warm_start =
        start.map(|start| variables.iter().copied().zip(start.iter().copied()).collect());
    let failed =
        |error| Error::NoConvergence(format!("The linear program was not solved: {error}."));
    let mut outcome = job.wait_for(move || problem.solve_with(options))?.map_err(failed)?;
    loop {
        if let Some(solution) =
            outcome.solution().filter(|found| found.status() == SolutionStatus::Optimal)
        {
            return Ok(variables.iter().map(|&variable| solution.var_value(variable)).collect());
        }
        job.check()?;
        outcome = job.wait_for(move || outcome.resume())?.map_err(failed)?;
    }
}
