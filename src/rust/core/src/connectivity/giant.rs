//! The giant strong component of a small world, without a depth-first search.
//!
//! It is what a pivot reaches among the vertices that reach the pivot (Fleischer, Hendrickson and
//! Pınar 2000). Those are found by a few sweeps over the out-edges, so one index is enough.

use crate::collections::bits;
use crate::graph::look_ahead;
use crate::runtime::prelude::*;
use crate::{Csr, Job, Result, VertexId};

/// The work, in passes over the graph, after which sweeping is given up.
const MAX_PASSES: usize = 5;
/// The number of edges among whose heads the pivot is chosen.
const PIVOT_SAMPLE: usize = 64;

/// The strong component of the pivot.
pub(super) struct Giant {
    pub members: Vec<VertexId>,
    /// The vertices with no path to it, in order.
    pub non_ancestors: Vec<VertexId>,
}

/// Finds a strong component that is likely, but not sure, to be the largest. Gives `None` where
/// paths are too long for sweeps.
pub(super) fn likely_giant(index: &Csr, job: &Job) -> Result<Option<Giant>> {
    // A vertex with many in-edges is likely to be drawn, and of those one with many out-edges wins.
    let heads = index.all_neighbors().iter().step_by(index.arc_count() / PIVOT_SAMPLE + 1);
    let Some(&pivot) = heads.max_by_key(|&&head| index.degree(head)) else { return Ok(None) };

    let n = index.vertex_count();
    let mut reaches_pivot = memory::zeroed(n.div_ceil(64), job)?;
    bits::insert(&mut reaches_pivot, pivot);
    let mut non_ancestors = (0..pivot).chain(pivot + 1..n as u32).collect_vec(job)?;
    let mut budget = MAX_PASSES * (index.arc_count() + non_ancestors.len());
    loop {
        job.check()?;
        let (before, mut work) = (non_ancestors.len(), 0);
        non_ancestors.retain(|&vertex| {
            let onward = index.neighbors(vertex);
            let joins = onward.iter().any(|&next| bits::has(&reaches_pivot, next));
            if joins {
                bits::insert(&mut reaches_pivot, vertex);
            }
            work += onward.len() + 1;
            !joins
        });
        if non_ancestors.len() == before {
            break;
        }
        let Some(rest) = budget.checked_sub(work) else { return Ok(None) };
        budget = rest;
    }

    let (mut unreached, mut done) = (reaches_pivot, 0);
    let mut members = memory::with_capacity(n - non_ancestors.len(), job)?;
    members.push(pivot);
    bits::remove(&mut unreached, pivot);
    while let Some(&vertex) = members.get(done) {
        look_ahead(&[index], &members[done..]);
        job.check_at(done)?;
        done += 1;
        for &next in index.neighbors(vertex) {
            if bits::has(&unreached, next) {
                bits::remove(&mut unreached, next);
                members.push(next);
            }
        }
    }
    Ok(Some(Giant { members, non_ancestors }))
}
