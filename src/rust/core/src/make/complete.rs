//! Complete graphs and complete multipartite graphs.

use super::Orientation;
use crate::{EdgeList, Job, Result};

/// The complete graph on `n` vertices, in O(n²) time.
pub fn full(n: usize, directed: bool, loops: bool, job: &Job) -> Result<EdgeList> {
    let size = n as f64;
    let pairs = size * (size - 1.0) / if directed { 1.0 } else { 2.0 };
    let mut list = EdgeList::sized(size, pairs + if loops { size } else { 0.0 }, directed, job)?;
    for from in 0..n as u32 {
        job.check()?;
        let targets = if directed { 0 } else { from }..n as u32;
        list.extend(targets.filter(|&to| loops || to != from).map(|to| (from, to)));
    }
    Ok(list)
}

/// The graph in which every vertex points to all the earlier ones, in O(n²) time.
pub fn full_citation(n: usize, directed: bool, job: &Job) -> Result<EdgeList> {
    let mut list = EdgeList::sized(n as f64, n as f64 * (n as f64 - 1.0) / 2.0, directed, job)?;
    for from in 0..n as u32 {
        job.check()?;
        list.extend((0..from).map(|to| (from, to)));
    }
    Ok(list)
}

/// The complete multipartite graph with parts of these sizes, in O(n + m) time. The natural
/// direction of its edges is towards later parts.
pub fn full_multipartite(sizes: &[usize], orientation: Orientation, job: &Job) -> Result<EdgeList> {
    let total: f64 = sizes.iter().map(|&size| size as f64).sum();
    let links = sizes.iter().map(|&size| size as f64 * (total - size as f64) / 2.0).sum();
    let mut list = orientation.list(total, links, job)?;
    let mut start = 0;
    for &size in sizes {
        let end = start + size as u32;
        for from in start..end {
            job.check()?;
            (end..total as u32).for_each(|to| orientation.link(&mut list, from, to));
        }
        start = end;
    }
    Ok(list)
}
