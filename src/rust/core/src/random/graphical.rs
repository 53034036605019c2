//! Whether a graph with given degrees exists.

use crate::runtime::prelude::*;
use crate::{EdgeList, Job, Result, ensure};

/// A degree sequence.
#[derive(Debug, Clone, Copy)]
pub struct Degrees<'a> {
    /// The out-degrees, or the degrees of an undirected graph.
    pub outgoing: &'a [usize],
    /// As many in-degrees, if the graph is directed.
    pub incoming: Option<&'a [usize]>,
}

/// The kinds of edge that a graph may have. Without `multiple`, a vertex has one loop at most.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Allowed {
    pub loops: bool,
    pub multiple: bool,
}

impl Allowed {
    pub const SIMPLE: Self = Self { loops: false, multiple: false };
    pub const ALL: Self = Self { loops: true, multiple: true };
}

impl Degrees<'_> {
    pub(super) fn edge_count(self) -> usize {
        self.outgoing.iter().sum::<usize>() / if self.incoming.is_some() { 1 } else { 2 }
    }

    /// An empty list with capacity for a graph of these degrees, or an error if there is none.
    pub(super) fn empty_list(self, allowed: Allowed, job: &Job) -> Result<EdgeList> {
        let sum: usize = self.outgoing.iter().sum();
        match self.incoming.map(|incoming| incoming.iter().sum::<usize>()) {
            None => {
                ensure!(sum.is_multiple_of(2), "The degrees must have an even sum, not {sum}.");
            }
            Some(other) => {
                ensure!(sum == other, "The two lists of degrees add up to {sum} and to {other}.");
            }
        }
        let kind = match (allowed.loops, allowed.multiple) {
            (false, false) => "simple graph",
            (false, true) => "graph without loops",
            (true, _) => "graph without parallel edges",
        };
        ensure!(is_graphical(self, allowed, job)?, "No {kind} has these degrees.");
        let (count, directed) = (self.outgoing.len() as f64, self.incoming.is_some());
        EdgeList::sized(count, self.edge_count() as f64, directed, job)
    }
}

/// Whether some graph with the `allowed` kinds of edges has these degrees. It takes O(n) time, or
/// O(n log n) for a directed graph without parallel edges.
pub fn is_graphical(degrees: Degrees, allowed: Allowed, job: &Job) -> Result<bool> {
    let (outgoing, sum) = (degrees.outgoing, degrees.outgoing.iter().sum::<usize>());
    Ok(match degrees.incoming {
        None if sum % 2 == 1 => false,
        Some(incoming) if incoming.iter().sum::<usize>() != sum => false,
        _ if allowed == Allowed::ALL => true,
        None if allowed.multiple => outgoing.iter().all(|&degree| 2 * degree <= sum),
        Some(incoming) if allowed.multiple => {
            outgoing.iter().zip(incoming).all(|(a, b)| a + b <= sum)
        }
        None => erdos_gallai(outgoing, allowed.loops, job)?,
        Some(incoming) => fulkerson(outgoing, incoming, allowed.loops, job)?,
    })
}

/// Tests Erdős and Gallai's inequalities, as Cairns and Mendan (2014) extend them to loops.
fn erdos_gallai(degrees: &[usize], loops: bool, job: &Job) -> Result<bool> {
    let mut counts = memory::zeroed::<usize>(degrees.len() + 2, job)?;
    if degrees.iter().any(|&degree| degree >= counts.len()) {
        return Ok(false);
    }
    degrees.iter().for_each(|&degree| counts[degree] += 1);
    let falling = (0..counts.len()).rev().flat_map(|d| std::iter::repeat_n(d, counts[d]));
    let total: usize = degrees.iter().sum();
    // The number of degrees of `k` or more, and the sums of the others and of the first `k`.
    let (mut large, mut small_sum, mut first_sum) = (degrees.len(), 0, 0);
    // Once the `k`th degree is below `k`, no later inequality is tighter.
    let holds = (1..).zip(falling).take_while(|&(k, degree)| degree + 1 >= k).all(|(k, degree)| {
        large -= counts[k - 1];
        small_sum += counts[k - 1] * (k - 1);
        first_sum += degree;
        let outside = if large >= k { k * (large - k) + small_sum } else { total - first_sum };
        first_sum <= k * if loops { k + 1 } else { k - 1 } + outside
    });
    Ok(holds)
}

/// Tests the inequalities of Fulkerson, Chen and Anstee; with loops, those of Gale and Ryser.
fn fulkerson(outgoing: &[usize], incoming: &[usize], loops: bool, job: &Job) -> Result<bool> {
    let n = outgoing.len();
    let mut pairs = outgoing.iter().copied().zip(incoming.iter().copied()).collect_vec(job)?;
    pairs.try_sort_by(job, |a, b| b.cmp(a))?;
    // The second differences, in k, of the number of arcs that the first k vertices can send.
    let mut second_differences = memory::zeroed::<i64>(n + 3, job)?;
    for (rank, &(_, taken)) in (1..).zip(&pairs) {
        let skips_itself = !loops && rank <= taken;
        second_differences[1] += 1;
        second_differences[taken.min(n) + 1 + usize::from(skips_itself)] -= 1;
        if skips_itself {
            second_differences[rank] -= 1;
            second_differences[rank + 1] += 1;
        }
    }
    let (mut slope, mut slack) = (0, 0);
    Ok(pairs.iter().zip(&second_differences[1..]).all(|(&(sent, _), change)| {
        slope += change;
        slack += slope - sent as i64;
        slack >= 0
    }))
}
