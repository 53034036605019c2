//! The two classic estimates of the attachment function, which count and do not iterate.

use super::history::DegreeInterval;
use super::{Bins, Curve, History};
use crate::runtime::prelude::*;
use crate::{Job, Result};

/// Estimates the attachment function as Jeong, Néda and Barabási (2003) do, in O(n + m) time: by
/// the mean number of edges that the vertices of each degree at one moment gain afterward. The
/// moment leaves `late_fraction` of the picks.
pub fn jeong(history: &History, bins: &Bins, late_fraction: f64, job: &Job) -> Result<Curve> {
    let split = history.split(late_fraction, job)?;
    let mut gains = memory::zeroed::<u32>(history.vertex_count, job)?;
    for interval in history.intervals.iter().filter(|interval| interval.to > split) {
        gains[interval.vertex as usize] += interval.picks;
    }
    let cohort =
        history.intervals.iter().filter(|interval| (interval.from..interval.to).contains(&split));
    let cohort: Vec<_> = cohort
        .map(|interval| DegreeInterval { picks: gains[interval.vertex as usize], ..*interval })
        .collect_vec(job)?;
    bins.curve(cohort.iter().map(|interval| (interval, 1.0)), job, |_, picks, vertices| {
        picks / vertices
    })
}

/// Estimates the attachment function as Newman (2001) does, in O(n + m) time: each pick counts by
/// the inverse of the fraction of the vertices that have its degree. As Pham, Sheridan and
/// Shimodaira (2015) correct it, the sum is divided by the number of picks during which there was
/// such a vertex.
pub fn newman(history: &History, bins: &Bins, job: &Job) -> Result<Curve> {
    let [beginning, ending] = history.intervals_by_step(job)?;
    let before = history.picks_before(job)?;
    let per_bin = || memory::zeroed::<f64>(bins.count(), job);
    let (mut members, mut sums, mut exposures) = (per_bin()?, per_bin()?, per_bin()?);
    let mut vertices = 0.0;
    for step in 0..history.step_count() {
        job.check()?;
        let binned = |&interval: &u32| {
            let interval = history.intervals[interval as usize];
            (bins.of(interval.degree), f64::from(interval.picks))
        };
        for (bin, _) in beginning.get(step).iter().map(binned) {
            exposures[bin] -= if members[bin] == 0.0 { before[step] } else { 0.0 };
            members[bin] += 1.0;
            vertices += 1.0;
        }
        for (bin, picks) in ending.get(step).iter().map(binned) {
            sums[bin] += picks * vertices / members[bin];
        }
        for (bin, _) in ending.get(step).iter().map(binned) {
            members[bin] -= 1.0;
            vertices -= 1.0;
            exposures[bin] += if members[bin] == 0.0 { before[step + 1] } else { 0.0 };
        }
    }
    bins.curve(history.exposures(job)?, job, |bin, _, _| sums[bin] / exposures[bin])
}
