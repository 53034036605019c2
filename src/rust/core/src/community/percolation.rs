//! Clique percolation (Palla and others 2005): a community is all that a clique of `k` vertices
//! can reach by swapping one vertex at a time.
//!
//! It is enough to link maximal cliques that share `k - 1` vertices. Those that a search has
//! reached are struck from the index, so dense regions are soon emptied (Reid, McDaid and Hurley
//! 2012).

use crate::cliques::{CliqueQuery, maximal_cliques};
use crate::collections::Lists;
use crate::runtime::prelude::*;
use crate::{Graph, Job, NONE, Result};
use std::cmp::Reverse;

/// The members of each community in increasing order, largest community first. `k` is at least two.
///
/// It lists the maximal cliques, of which there can be exponentially many, and at worst compares
/// each pair of them.
pub fn clique_percolation(graph: &Graph, k: usize, job: &Job) -> Result<Lists> {
    let cliques = maximal_cliques(graph, &CliqueQuery::at_least(k), job)?;
    let mut holders = holders_of(&cliques, graph.vertex_count(), job)?;
    let mut is_reached = memory::zeroed::<bool>(cliques.len(), job)?;
    let mut marks = memory::filled(NONE, holders.len(), job)?;
    let mut pending = memory::with_capacity(cliques.len(), job)?;
    let (mut communities, mut members, mut clique) = (Lists::default(), Vec::new(), Vec::new());
    let mut meter = WorkMeter::default();
    job.begin(cliques.len());
    for start in 0..cliques.len() {
        if std::mem::replace(&mut is_reached[start], true) {
            continue;
        }
        pending.push(start as u32);
        members.clear();
        while let Some(number) = pending.pop() {
            job.advance(1)?;
            clique.clear();
            clique.try_extend_from_slice(cliques.get(number as usize), job)?;
            members.try_extend_from_slice(&clique, job)?;
            clique.iter().for_each(|&vertex| marks[vertex as usize] = number);
            // A clique that shares enough has one of these, so the vertices of highest degree need
            // no look.
            clique.sort_unstable_by_key(|&vertex| holders[vertex as usize].len());
            for &vertex in &clique[..clique.len() + 2 - k] {
                meter.add(holders[vertex as usize].len() * k, job)?;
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
        members.try_sort(job)?;
        members.dedup();
        communities.push(&members, job)?;
    }
    let mut order = communities.iter().collect_vec(job)?;
    order.try_sort_by_key(job, |&members| (Reverse(members.len()), members))?;
    let mut sorted = Lists::with_capacity(communities.len(), communities.item_count(), job)?;
    for members in order {
        meter.add(members.len(), job)?;
        sorted.push(members, job)?;
    }
    Ok(sorted)
}

/// For each vertex, the groups that hold it, in increasing order.
fn holders_of(groups: &Lists, vertex_count: usize, job: &Job) -> Result<Vec<Vec<u32>>> {
    let mut holders = memory::filled(Vec::new(), vertex_count, job)?;
    let mut meter = WorkMeter::default();
    for (number, group) in (0..).zip(groups.iter()) {
        meter.add(group.len(), job)?;
        group.iter().try_for_each(|&vertex| holders[vertex as usize].try_push(number, job))?;
    }
    Ok(holders)
}

/// For each edge, whether no group holds both of its ends. After a pass over the groups, an edge
/// takes O(g log g) time if no vertex is in more than g groups.
///
/// # Panics
/// If a member of a group is not a vertex.
pub fn crosses_groups(graph: &Graph, groups: &Lists, job: &Job) -> Result<Vec<bool>> {
    let held_by = holders_of(groups, graph.vertex_count(), job)?;
    let mut meter = WorkMeter::default();
    let crosses = |(from, to): (u32, u32)| {
        let (a, b) = (&held_by[from as usize], &held_by[to as usize]);
        let (few, many) = if a.len() < b.len() { (a, b) } else { (b, a) };
        meter.add(few.len(), job)?;
        Ok(!few.iter().any(|number| many.binary_search(number).is_ok()))
    };
    graph.edges().map(crosses).try_collect_vec(job)
}
