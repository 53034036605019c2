//! A random exchange of times among edges that may each take only some of them.
//!
//! Two edges swap if each spell fits the other's bounds. The proposal is symmetric, so all
//! arrangements that swaps can reach are equally likely in the long run; for instants, that is all
//! that fit (Diaconis, Graham and Holmes 2001).

use super::Spells;
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{EdgeId, Job, Result};
use rand::RngExt;

const TRIALS_PER_EDGE: usize = 50;

/// For each edge, the edge whose spell it gets. An edge must begin within its `bounds`, and end by
/// its `last_ends`; one that does not keeps its own. It takes a sort, and some tens of passes.
pub fn shuffle_within(
    spells: Spells,
    bounds: Spells,
    last_ends: &[f64],
    rng: &mut Rng,
    job: &Job,
) -> Result<Vec<EdgeId>> {
    let time = |spell: EdgeId| spells.times[spell as usize];
    let fits = |spell: EdgeId, edge: EdgeId| {
        let (first, last) = (bounds.times[edge as usize], bounds.end(edge as usize));
        (first..last).contains(&time(spell))
            && spells.end(spell as usize) <= last_ends[edge as usize]
    };
    let mut sources: Vec<EdgeId> = (0..spells.times.len() as EdgeId).collect_vec(job)?;
    let mut holders = memory::copied(&sources, job)?;
    let mut by_time: Vec<_> =
        sources.iter().copied().filter(|&edge| fits(edge, edge)).collect_vec(job)?;
    by_time.try_sort_by(job, |&a, &b| time(a).total_cmp(&time(b)).then(a.cmp(&b)))?;
    // Proposing only the spells that begin within an edge's bounds keeps most swaps legal.
    let place = |bound: f64| by_time.partition_point(|&spell| time(spell) < bound);
    let options =
        |&edge: &EdgeId| place(bounds.times[edge as usize])..place(bounds.end(edge as usize));
    let options = by_time.iter().map(options).map(Result::Ok).try_collect_vec(job)?;
    for trial in 0..TRIALS_PER_EDGE * by_time.len() {
        job.check_at(trial)?;
        let index = rng.random_range(0..by_time.len());
        let (edge, offered) = (by_time[index], by_time[rng.random_range(options[index].clone())]);
        let (other, own) = (holders[offered as usize], sources[edge as usize]);
        if fits(offered, edge) && fits(own, other) {
            sources.swap(edge as usize, other as usize);
            holders.swap(offered as usize, own as usize);
        }
    }
    Ok(sources)
}
