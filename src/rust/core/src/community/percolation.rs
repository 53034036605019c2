//! Clique percolation (Palla and others 2005): a community is all that a clique of `k` vertices
//! can reach by swapping one vertex at a time.
//!
//! It is enough to link maximal cliques that share `k - 1` vertices. Those that a search has
//! reached are struck from the index, so dense regions are soon emptied (Reid, McDaid and Hurley
//! 2012).

use crate::cliques::{CliqueQuery, maximal_cliques};
use crate::collections::Lists;
use crate::{Graph, Job, NONE, Result};
use std::cmp::Reverse;

/// The members of each community in increasing order, largest community first. `k` is at least two.
pub fn clique_percolation(graph: &Graph, k: usize, job: &Job) -> Result<Lists> {
    let cliques = maximal_cliques(graph, &CliqueQuery::at_least(k), job)?;
    let mut holders = holders_of(&cliques, graph.vertex_count());
    let (mut is_reached, mut marks) = (vec![false; cliques.len()], vec![NONE; holders.len()]);
    let mut communities = Vec::new();
    job.begin(cliques.len());
    for start in 0..cliques.len() {
        if std::mem::replace(&mut is_reached[start], true) {
            continue;
        }
        let (mut pending, mut members) = (vec![start as u32], Vec::new());
        while let Some(number) = pending.pop() {
            job.advance(1)?;
            let mut clique = cliques.get(number as usize).to_vec();
            members.extend_from_slice(&clique);
            clique.iter().for_each(|&vertex| marks[vertex as usize] = number);
            // A clique that shares enough has one of these, so the vertices of highest degree need
            // no look.
            clique.sort_unstable_by_key(|&vertex| holders[vertex as usize].len());
            for &vertex in &clique[..clique.len() + 2 - k] {
                holders[vertex as usize].retain(|&other| {
                    let mut shared = cliques
                        .get(other as usize)
                        .iter()
                        .filter(|&&v| marks[v as usize] == number);
                    if !is_reached[other as usize] && shared.nth(k - 2).is_some() {
                        is_reached[other as usize] = true;
                        pending.push(other);
                    }
                    !is_reached[other as usize]
                });
            }
        }
        members.sort_unstable();
        members.dedup();
        communities.push((Reverse(members.len()), members));
    }
    communities.sort_unstable();
    let mut lists = Lists::default();
    communities.iter().try_for_each(|community| lists.push(&community.1))?;
    Ok(lists)
}

/// For each vertex, the groups that hold it, in increasing order.
fn holders_of(groups: &Lists, vertex_count: usize) -> Vec<Vec<u32>> {
    let mut holders = vec![Vec::new(); vertex_count];
    for (number, group) in (0..).zip(groups.iter()) {
        group.iter().for_each(|&vertex| holders[vertex as usize].push(number));
    }
    holders
}

/// For each edge, whether no group holds both of its ends.
pub fn crosses_groups(graph: &Graph, groups: &Lists) -> Vec<bool> {
    let held_by = holders_of(groups, graph.vertex_count());
    let crosses = |(from, to): (u32, u32)| {
        let (a, b) = (&held_by[from as usize], &held_by[to as usize]);
        let (few, many) = if a.len() < b.len() { (a, b) } else { (b, a) };
        !few.iter().any(|number| many.binary_search(number).is_ok())
    };
    graph.edges().map(crosses).collect()
}
