//! Strings whose memory is charged to a job.

use crate::Result;
use edgewise_core::Job;
use edgewise_core::runtime::memory;

/// A copy of `text`.
pub fn copied(text: &str, job: &Job) -> Result<String> {
    let mut copy = String::new();
    push(&mut copy, text, job).map(|()| copy)
}

/// Appends `text`.
#[inline]
pub fn push(out: &mut String, text: &str, job: &Job) -> Result<()> {
    memory::reserve(out, text.len(), job)?;
    out.push_str(text);
    Ok(())
}

/// Charges for short-lived copies of one token or line, unless they are too small to matter.
#[inline]
pub fn charge_temporary(bytes: usize, job: &Job) -> Result<()> {
    const LEAST_CHARGED: usize = 2 << 10;
    if bytes >= LEAST_CHARGED {
        job.charge_estimate(bytes)?;
    }
    Ok(())
}
