//! The two classic estimates of the attachment function, which count and do not iterate.

use super::history::Stay;
use super::{Bins, Curve, History};
use crate::Result;

/// Jeong, Néda and Barabási (2003): the mean number of edges that the vertices of each degree at
/// one moment gain afterward. The moment leaves `late_share` of the picks.
pub fn jeong(history: &History, bins: &Bins, late_share: f64) -> Curve {
    let split = history.split(late_share);
    let mut gains = vec![0; history.vertex_count];
    for stay in history.stays.iter().filter(|stay| stay.to > split) {
        gains[stay.vertex as usize] += stay.picks;
    }
    let cohort = history.stays.iter().filter(|stay| (stay.from..stay.to).contains(&split));
    let cohort: Vec<_> =
        cohort.map(|stay| Stay { picks: gains[stay.vertex as usize], ..*stay }).collect();
    bins.curve(cohort.iter().map(|stay| (stay, 1.0)), |_, picks, vertices| picks / vertices)
}

/// Newman (2001): each pick counts by the inverse of the share of the vertices that have its
/// degree. As Pham, Sheridan and Shimodaira (2015) correct it, the sum is divided by the number
/// of picks during which there was such a vertex.
pub fn newman(history: &History, bins: &Bins) -> Result<Curve> {
    let [beginning, ending] = history.turnover()?;
    let before = history.picks_before();
    let [mut members, mut sums, mut chances] = [(); 3].map(|()| vec![0.0; bins.count()]);
    let mut vertices = 0.0;
    for step in 0..history.step_count() {
        let binned = |&stay: &u32| {
            let stay = history.stays[stay as usize];
            (bins.of(stay.degree), f64::from(stay.picks))
        };
        for (bin, _) in beginning.get(step).iter().map(binned) {
            chances[bin] -= if members[bin] == 0.0 { before[step] } else { 0.0 };
            members[bin] += 1.0;
            vertices += 1.0;
        }
        for (bin, picks) in ending.get(step).iter().map(binned) {
            sums[bin] += picks * vertices / members[bin];
        }
        for (bin, _) in ending.get(step).iter().map(binned) {
            members[bin] -= 1.0;
            vertices -= 1.0;
            chances[bin] += if members[bin] == 0.0 { before[step + 1] } else { 0.0 };
        }
    }
    Ok(bins.curve(history.exposures(), |bin, _, _| sums[bin] / chances[bin]))
}
