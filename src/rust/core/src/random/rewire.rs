//! Random changes to the ends of edges. Each edge keeps its id.

use super::Allowed;
use super::edge_set::EdgeSet;
use crate::rng::Rng;
use crate::{EdgeList, Job, Mode, Result};
use rand::RngExt;

/// Trials of a switch for each edge, after which the start is forgotten in practice (Milo and
/// others 2003; Ray, Pinar and Seshadhri 2015).
const TRIALS_PER_EDGE: usize = 10;
const MIN_TRIALS: usize = 1000;

/// The number of trials that mixes so many edges.
pub(super) fn trials_for(edge_count: usize) -> usize {
    (TRIALS_PER_EDGE * edge_count).max(MIN_TRIALS)
}

/// Tries so many times to exchange the heads of two edges, which keeps all degrees. No parallel
/// edges are made, and without `loops` none is made or unmade.
///
/// Exchanges alone cannot reverse a directed triangle, so they would miss some graphs (Rao, Jana
/// and Bandyopadhyay 1996). A trial that meets two edges of one therefore reverses it.
///
/// It takes O(m + `trials`) time, and O(m) more for each triangle that is reversed.
pub fn switch_edges(
    edges: &mut EdgeList,
    trials: usize,
    loops: bool,
    rng: &mut Rng,
    job: &Job,
) -> Result<()> {
    let (mut set, count) = (EdgeSet::of(edges, job)?, edges.edge_count() as u32);
    job.begin(trials);
    for trial in 0..if count > 1 { trials } else { 0 } {
        if trial % 4096 == 4095 {
            job.advance(4096)?;
        }
        // A switch adds two edges to the set, and the reversal of a triangle three.
        set.reserve(3, job)?;
        let [first, second] = [(); 2].map(|()| rng.random_range(0..count) as usize);
        let (a, b, mut c, mut d) =
            (edges.from[first], edges.to[first], edges.from[second], edges.to[second]);
        if !edges.directed && rng.random() {
            (c, d) = (d, c);
        }
        if !loops && (a == b || c == d || a == d || c == b) {
            let is_path = edges.directed && c == b && a != b && c != d && a != d;
            if is_path && set.contains(d, a) {
                // Finding the third edge reads all edges.
                job.check()?;
                reverse_triangle(edges, &mut set, first, second);
            }
        } else if first != second
            && set.key(a, d) != set.key(c, b)
            && !set.contains(a, d)
            && set.add_if_new(c, b)
        {
            set.add(a, d);
            set.remove(a, b);
            set.remove(c, d);
            (edges.to[first], edges.from[second], edges.to[second]) = (d, c, b);
        }
    }
    Ok(())
}

fn reverse_triangle(edges: &mut EdgeList, set: &mut EdgeSet, first: usize, second: usize) {
    let (a, b, c) = (edges.from[first], edges.to[first], edges.to[second]);
    if set.contains(b, a) || set.contains(c, b) || set.contains(a, c) {
        return;
    }
    let third = edges.edges().position(|ends| ends == (c, a)).expect("the set holds the edges");
    for (edge, head) in [(first, c), (second, a), (third, b)] {
        set.remove(edges.from[edge], std::mem::replace(&mut edges.to[edge], head));
        set.add(edges.from[edge], head);
    }
}

/// Moves ends, each with this probability, to a random vertex among those allowed. `Out` moves only
/// heads, and `In` only tails. It takes O(m) time while most vertices are allowed.
pub fn move_ends(
    edges: &mut EdgeList,
    probability: f64,
    mode: Mode,
    allowed: Allowed,
    rng: &mut Rng,
    job: &Job,
) -> Result<()> {
    let mut set = (!allowed.multiple).then(|| EdgeSet::of(edges, job)).transpose()?;
    let moved_ends = match if edges.directed { mode } else { Mode::All } {
        Mode::In => 0..1,
        Mode::Out => 1..2,
        Mode::All => 0..2,
    };
    let count = edges.vertex_count as u32;
    for (from, to) in edges.from.iter_mut().zip(&mut edges.to) {
        for end in moved_ends.clone() {
            if rng.random::<f64>() >= probability {
                continue;
            }
            job.check()?;
            let (old, mut new) = ([*from, *to], [*from, *to]);
            // Staying is always allowed, so that a vertex joined to all others ends the search.
            loop {
                new[end] = rng.random_range(0..count);
                let is_free = set.as_ref().is_none_or(|set| !set.contains(new[0], new[1]));
                if new == old || (is_free && (allowed.loops || new[0] != new[1])) {
                    break;
                }
            }
            if let Some(set) = &mut set {
                set.remove(old[0], old[1]);
                set.reserve(1, job)?;
                set.add(new[0], new[1]);
            }
            [*from, *to] = new;
        }
    }
    Ok(())
}
