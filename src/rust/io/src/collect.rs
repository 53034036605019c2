//! Collecting values of which any may be absent, in memory that is charged to a job.

use crate::{Error, Result};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;
use rayon::prelude::*;

/// The values, or `None` as soon as one is absent.
pub fn all<T>(items: impl IntoIterator<Item = Option<T>>, job: &Job) -> Result<Option<Vec<T>>> {
    let mut values = Vec::new();
    for item in items {
        job.check_at(values.len())?;
        let Some(value) = item else { return Ok(None) };
        values.try_push(value, job)?;
    }
    Ok(Some(values))
}

/// What `convert` makes of each part, in parallel, or `None` as soon as it refuses one.
pub fn all_converted<P: Sync, T: Clone + Default + Send>(
    parts: &[P],
    job: &Job,
    convert: impl Fn(&P) -> Result<Option<T>> + Sync,
) -> Result<Option<Vec<T>>> {
    let mut converted = memory::filled(T::default(), parts.len(), job)?;
    // A refusal is the error `None`, so that it stops the other threads too.
    let outcome = converted.par_iter_mut().zip(parts).try_for_each(|(slot, part)| {
        job.check().map_err(Error::from)?;
        *slot = convert(part)?.ok_or(None)?;
        Ok::<_, Option<Error>>(())
    });
    match outcome {
        Ok(()) => Ok(Some(converted)),
        Err(Some(error)) => Err(error),
        Err(None) => Ok(job.check().map(|()| None)?),
    }
}
