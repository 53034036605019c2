//! The two classic estimates of the attachment function, which count and do not iterate.

use super::history::DegreeInterval;
use super::{Bins, Curve, History};
use crate::Result;

/// Jeong, Néda and Barabási (2003): the mean number of edges that the vertices of each degree at
/// one moment gain afterward. The moment leaves `late_fraction` of the picks.
pub fn jeong(history: &History, bins: &Bins, late_fraction: f64) -> Curve {
    let split = history.split(late_fraction);
    let mut gains = vec![0; history.vertex_count];
    for interval in history.intervals.iter().filter(|interval| interval.to > split) {
        gains[interval.vertex as usize] += interval.picks;
    }
    let cohort =
        history.intervals.iter().filter(|interval| (interval.from..interval.to).contains(&split));
    let cohort: Vec<_> = cohort
        .map(|interval| DegreeInterval { picks: gains[interval.vertex as usize], ..*interval })
        .collect();
    bins.curve(cohort.iter().map(|interval| (interval, 1.0)), |_, picks, vertices| picks / vertices)
}

/// Newman (2001): each pick counts by the inverse of the fraction of the vertices that have its
/// degree. As Pham, Sheridan and Shimodaira (2015) correct it, the sum is divided by the number
/// of picks during which there was such a vertex.
pub fn newman(history: &History, bins: &Bins) -> Result<Curve> {
    let [beginning, ending] = history.turnover()?;
    let before = history.picks_before();
    let [mut members, mut sums, mut probabilities] = [(); 3].map(|()| vec![0.0; bins.count()]);
    let mut vertices = 0.0;
    for step in 0..history.step_count() {
        let binned = |&interval: &u32| {
            let interval = history.intervals[interval as usize];
            (bins.of(interval.degree), f64::from(interval.picks))
        };
        for (bin, _) in beginning.get(step).iter().map(binned) {
            probabilities[bin] -= if members[bin] == 0.0 { before[step] } else { 0.0 };
            members[bin] += 1.0;
            vertices += 1.0;
        }
        for (bin, picks) in ending.get(step).iter().map(binned) {
            sums[bin] += picks * vertices / members[bin];
        }
        for (bin, _) in ending.get(step).iter().map(binned) {
            members[bin] -= 1.0;
            vertices -= 1.0;
            probabilities[bin] += if members[bin] == 0.0 { before[step + 1] } else { 0.0 };
        }
    }
    Ok(bins.curve(history.exposures(), |bin, _, _| sums[bin] / probabilities[bin]))
}
