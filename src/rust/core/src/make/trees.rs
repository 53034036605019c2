//! Trees, and the wheel, which is a star with a rim.

use super::Orientation;
use crate::runtime::prelude::*;
use crate::{EdgeList, Job, Result, VertexId, ensure};

/// The star on `n` vertices, in O(n) time.
///
/// # Errors
/// If `center` is not one of the vertices.
pub fn star(n: usize, center: VertexId, orientation: Orientation, job: &Job) -> Result<EdgeList> {
    ensure!(n == 0 || (center as usize) < n, "The center must be one of the {n} vertices.");
    let mut list = orientation.list(n as f64, n as f64 - 1.0, job)?;
    (0..n as u32)
        .filter(|&leaf| leaf != center)
        .for_each(|leaf| orientation.link(&mut list, center, leaf));
    Ok(list)
}

/// A star whose leaves form a cycle, in O(n) time. The cycle runs upwards whichever way the spokes
/// point.
///
/// # Errors
/// If `center` is not one of the vertices.
pub fn wheel(n: usize, center: VertexId, orientation: Orientation, job: &Job) -> Result<EdgeList> {
    let mut list = orientation.list(n as f64, 2.0 * (n as f64 - 1.0), job)?;
    list.extend(star(n, center, orientation, job)?.edges());
    let leaves = n.saturating_sub(1) as u32;
    let leaf = |index: u32| index + u32::from(index >= center);
    let rim = || (0..leaves).map(|index| (leaf(index), leaf((index + 1) % leaves)));
    list.extend(rim());
    if orientation == Orientation::Mutual {
        list.extend(rim().rev().map(|(from, to)| (to, from)));
    }
    Ok(list)
}

/// The tree that is filled level by level, each vertex taking `children` children, in O(n) time.
///
/// # Errors
/// If `children` is zero.
pub fn tree(n: usize, children: usize, orientation: Orientation, job: &Job) -> Result<EdgeList> {
    ensure!(children > 0, "The number of children must be at least 1.");
    let mut list = orientation.list(n as f64, n as f64 - 1.0, job)?;
    (1..n).for_each(|child| {
        orientation.link(&mut list, ((child - 1) / children) as u32, child as u32)
    });
    Ok(list)
}

/// Decodes a Prüfer sequence, in O(n) time.
///
/// # Errors
/// If an entry is not a vertex of the tree.
pub fn from_prufer(sequence: &[VertexId], job: &Job) -> Result<EdgeList> {
    let n = sequence.len() + 2;
    ensure!(
        sequence.iter().all(|&vertex| (vertex as usize) < n),
        "A Prüfer sequence of this length holds numbers from 1 to {n}."
    );
    let mut list = EdgeList::sized(n as f64, n as f64 - 1.0, false, job)?;
    let mut mentions = memory::zeroed::<u32>(n, job)?;
    sequence.iter().for_each(|&vertex| mentions[vertex as usize] += 1);
    let next_leaf = |mentions: &[u32], start: usize| {
        (start..n).find(|&vertex| mentions[vertex] == 0).expect("a tree has two leaves")
    };
    let mut scanned = next_leaf(&mentions, 0);
    let mut leaf = scanned;
    for (step, &parent) in sequence.iter().enumerate() {
        job.check_at(step)?;
        list.push(leaf as u32, parent);
        let parent = parent as usize;
        mentions[parent] -= 1;
        if mentions[parent] == 0 && parent < scanned {
            leaf = parent;
        } else {
            scanned = next_leaf(&mentions, scanned + 1);
            leaf = scanned;
        }
    }
    list.push(leaf as u32, n as u32 - 1);
    Ok(list)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::connectivity::weak_components;
    use std::collections::HashSet;

    #[test]
    fn prufer_sequences_give_all_of_cayleys_trees() {
        let (mut trees, job) = (HashSet::new(), Job::default());
        for code in 0..125 {
            let tree = from_prufer(&[code / 25, code / 5 % 5, code % 5], &job)
                .unwrap()
                .into_graph()
                .unwrap();
            assert_eq!(weak_components(&tree, &job).unwrap().sizes, [5]);
            let mut edges: Vec<_> = tree.edges().collect();
            edges.sort();
            trees.insert(edges);
        }
        assert_eq!(trees.len(), 125);
    }
}
