//! Square lattices of any dimension.

use crate::{EdgeList, Job, Result};

/// The square lattice with sides of these sizes, in O(nd) time for d dimensions. The first
/// coordinate varies fastest. `periodic` says, per dimension, whether it wraps.
pub fn lattice(
    sizes: &[usize],
    periodic: &[bool],
    directed: bool,
    mutual: bool,
    job: &Job,
) -> Result<EdgeList> {
    let mutual = mutual && directed;
    let n: f64 = sizes.iter().map(|&size| size as f64).product();
    let long_dimensions = sizes.iter().filter(|&&size| size > 1).count() as f64;
    let mut list =
        EdgeList::sized(n, n * long_dimensions * if mutual { 2.0 } else { 1.0 }, directed, job)?;
    for vertex in 0..n as usize {
        job.check_at(vertex)?;
        let mut stride = 1;
        for (&size, &wraps) in sizes.iter().zip(periodic) {
            let position = vertex / stride % size;
            let at = |other: usize| (vertex - position * stride + other * stride) as u32;
            // Around a side of 2, the wrapping edge would repeat the inner one.
            let wraps = wraps && (size > 2 || (size == 2 && directed && !mutual));
            if position + 1 < size || wraps {
                list.push(vertex as u32, at((position + 1) % size));
            }
            if mutual && (position > 0 || wraps) {
                list.push(vertex as u32, at((position + size - 1) % size));
            }
            stride *= size;
        }
    }
    Ok(list)
}
