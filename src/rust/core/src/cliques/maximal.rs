//! The cliques that no further vertex can join.

use super::Wanted;
use super::neighborhoods::Neighborhoods;
use crate::graph::Lists;
use crate::{Graph, Job, Result, parallel};

pub fn maximal_cliques(graph: &Graph, wanted: &Wanted, job: &Job) -> Result<Lists> {
    let (all, least) = (Neighborhoods::new(graph, wanted, job)?, wanted.fewest_others());
    parallel::collect_lists(
        all.owners.len(),
        wanted.limit,
        job,
        || all.local(),
        |local, task, found| {
            if all.candidates(task).len() < least {
                return Ok(());
            }
            local.load(task, true)?;
            local.search.each_maximal(least, job, |chosen| {
                let clique = local.members.of(chosen);
                let weight: f64 = clique.iter().map(|&vertex| wanted.weight(vertex)).sum();
                if (wanted.floor()..=wanted.ceiling()).contains(&weight) {
                    found.push(clique)?;
                }
                Ok(found.len() < wanted.limit)
            })
        },
    )
}
