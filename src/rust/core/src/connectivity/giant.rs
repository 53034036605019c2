//! The giant strong component of a small world, without a depth-first search.
//!
//! It is what a pivot reaches among the vertices that reach the pivot (Fleischer, Hendrickson and
//! Pınar 2000). Those are found by a few sweeps over the out-edges, so one index is enough.

use crate::collections::bits;
use crate::graph::look_ahead;
use crate::{Csr, VertexId};

/// Sweeping is given up after the work of so many passes over the graph.
const MAX_PASSES: usize = 5;
const PIVOT_SAMPLE: usize = 64;

pub(super) struct Giant {
    pub members: Vec<VertexId>,
    /// The vertices with no path to it, in order.
    pub beyond: Vec<VertexId>,
}

/// `None` where paths are too long for sweeps. The component may turn out to be small.
pub(super) fn likely_giant(index: &Csr) -> Option<Giant> {
    // A vertex with many in-edges is likely to be drawn, and of those one with many out-edges wins.
    let heads = index.all_neighbors().iter().step_by(index.arc_count() / PIVOT_SAMPLE + 1);
    let pivot = *heads.max_by_key(|&&head| index.degree(head))?;

    let mut leads_there = vec![0; index.vertex_count().div_ceil(64)];
    bits::insert(&mut leads_there, pivot);
    let mut beyond: Vec<_> = (0..index.vertex_count() as u32).filter(|&v| v != pivot).collect();
    let mut budget = MAX_PASSES * (index.arc_count() + beyond.len());
    loop {
        let (before, mut work) = (beyond.len(), 0);
        beyond.retain(|&vertex| {
            let onward = index.neighbors(vertex);
            let joins = onward.iter().any(|&next| bits::has(&leads_there, next));
            if joins {
                bits::insert(&mut leads_there, vertex);
            }
            work += onward.len() + 1;
            !joins
        });
        if beyond.len() == before {
            break;
        }
        budget = budget.checked_sub(work)?;
    }

    let (mut unreached, mut members, mut done) = (leads_there, vec![pivot], 0);
    bits::remove(&mut unreached, pivot);
    while let Some(&vertex) = members.get(done) {
        look_ahead(&[index], &members[done..]);
        done += 1;
        for &next in index.neighbors(vertex) {
            if bits::has(&unreached, next) {
                bits::remove(&mut unreached, next);
                members.push(next);
            }
        }
    }
    Some(Giant { members, beyond })
}
