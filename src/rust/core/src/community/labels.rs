//! Operations on partitions.

use crate::connectivity::components_along;
use crate::{Graph, NONE, Result};
use rustc_hash::FxHashMap;

pub(super) fn singletons(count: usize) -> Vec<u32> {
    (0..count as u32).collect()
}

/// Numbers labels in the order of their first vertices, and returns their count.
pub(super) fn renumber(labels: &mut [u32]) -> usize {
    let mut numbers = vec![NONE; labels.iter().max().map_or(0, |&last| last as usize + 1)];
    let mut count = 0;
    for label in labels {
        let number = &mut numbers[*label as usize];
        if *number == NONE {
            (*number, count) = (count, count + 1);
        }
        *label = *number;
    }
    count as usize
}

/// The label that each vertex gets by way of its group.
pub(super) fn through(groups: &[u32], labels: &[u32]) -> Vec<u32> {
    groups.iter().map(|&group| labels[group as usize]).collect()
}

/// The label of each part, for parts that do not span two labels.
pub(super) fn labels_of_parts(parts: &[u32], count: usize, labels: &[u32]) -> Vec<u32> {
    let mut inherited = vec![0; count];
    parts.iter().zip(labels).for_each(|(&part, &label)| inherited[part as usize] = label);
    inherited
}

/// Keeps together only the vertices that both partitions do, numbered by their first vertices.
pub(super) fn intersection(first: &[u32], second: &[u32]) -> Vec<u32> {
    let mut numbers = FxHashMap::default();
    let number = |pair| {
        let next = numbers.len() as u32;
        *numbers.entry(pair).or_insert(next)
    };
    first.iter().zip(second).map(number).collect()
}

/// Splits each community into its connected pieces, numbered by their first vertices.
pub(super) fn connected_parts(graph: &Graph, labels: &[u32]) -> Result<Vec<u32>> {
    Ok(components_along(graph, |from, to| labels[from as usize] == labels[to as usize])?.membership)
}
