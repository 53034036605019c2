//! Operations on partitions.

use crate::connectivity::components_along;
use crate::runtime::prelude::*;
use crate::{Graph, Job, NONE, Result};
use rustc_hash::FxHashMap;

/// The partition in which each of so many vertices is alone.
pub(super) fn singletons(count: usize, job: &Job) -> Result<Vec<u32>> {
    (0..count as u32).collect_vec(job)
}

/// Numbers labels in the order of their first vertices, and returns their count.
pub(super) fn renumber(labels: &mut [u32], job: &Job) -> Result<usize> {
    let limit = labels.iter().max().map_or(0, |&last| last as usize + 1);
    let mut numbers = memory::filled(NONE, limit, job)?;
    let mut count = 0;
    for label in labels {
        let number = &mut numbers[*label as usize];
        if *number == NONE {
            (*number, count) = (count, count + 1);
        }
        *label = *number;
    }
    Ok(count as usize)
}

/// The label that each vertex gets by way of its group.
pub(super) fn through(groups: &[u32], labels: &[u32], job: &Job) -> Result<Vec<u32>> {
    groups.iter().map(|&group| labels[group as usize]).collect_vec(job)
}

/// The label of each part, for parts that do not span two labels.
pub(super) fn labels_of_parts(
    parts: &[u32],
    count: usize,
    labels: &[u32],
    job: &Job,
) -> Result<Vec<u32>> {
    let mut inherited = memory::zeroed(count, job)?;
    parts.iter().zip(labels).for_each(|(&part, &label)| inherited[part as usize] = label);
    Ok(inherited)
}

/// Keeps together only the vertices that both partitions do, numbered by their first vertices.
pub(super) fn intersection(first: &[u32], second: &[u32], job: &Job) -> Result<Vec<u32>> {
    let mut numbers = FxHashMap::default();
    let number = |pair| {
        memory::reserve(&mut numbers, 1, job)?;
        let next = numbers.len() as u32;
        Ok(*numbers.entry(pair).or_insert(next))
    };
    first.iter().zip(second).map(number).try_collect_vec(job)
}

/// Splits each community into its connected pieces, numbered by their first vertices.
pub(super) fn connected_parts(graph: &Graph, labels: &[u32], job: &Job) -> Result<Vec<u32>> {
    let is_inside = |from: u32, to: u32| labels[from as usize] == labels[to as usize];
    Ok(components_along(graph, job, is_inside)?.membership)
}
