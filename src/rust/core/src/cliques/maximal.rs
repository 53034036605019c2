//! The cliques that no further vertex can join.

use super::CliqueQuery;
use super::neighborhoods::Neighborhoods;
use crate::collections::{Lists, collect_lists};
use crate::{Graph, Job, Result};

/// Lists the maximal cliques that the query selects. The search has O(n 3^(d/3)) leaves at worst.
pub fn maximal_cliques(graph: &Graph, query: &CliqueQuery, job: &Job) -> Result<Lists> {
    let (all, least) = (Neighborhoods::new(graph, query, job)?, query.fewest_others());
    collect_lists(
        all.owners.len(),
        query.limit,
        job,
        || all.local(job),
        |local, task, found| {
            if all.candidates(task).len() < least {
                return Ok(());
            }
            local.load_task(task, true, job)?;
            local.search.each_maximal(least, job, |chosen| {
                let clique = local.members.of(chosen);
                let weight: f64 = clique.iter().map(|&vertex| query.weight(vertex)).sum();
                if (query.min_weight()..=query.max_weight()).contains(&weight) {
                    found.push(clique, job)?;
                }
                Ok(found.len() < query.limit)
            })
        },
    )
}
