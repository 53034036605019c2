//! Random changes to the ends of edges. Each edge keeps its id.

use super::Allowed;
use super::edge_set::EdgeSet;
use super::edge_table::EdgeTable;
use crate::rng::Rng;
use crate::runtime::prefetch::prefetch;
use crate::runtime::simd;
use crate::{EdgeList, Job, Mode, Result, VertexId};
use rand::RngExt;

/// Trials of a switch for each edge, after which the start is forgotten in practice (Milo and
/// others 2003; Ray, Pinar and Seshadhri 2015).
const TRIALS_PER_EDGE: usize = 10;
const MIN_TRIALS: usize = 1000;
const TRIALS_PER_BATCH: usize = 64;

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
    let (mut table, count) = (EdgeTable::of(edges, job)?, edges.edge_count() as u32);
    job.begin(trials);
    let mut batch = [Trial::default(); TRIALS_PER_BATCH];
    for done in (0..if count > 1 { trials } else { 0 }).step_by(TRIALS_PER_BATCH) {
        let batch = &mut batch[..TRIALS_PER_BATCH.min(trials - done)];
        // Drawing a batch first lets its waits for memory overlap.
        for trial in batch.iter_mut() {
            let pair = [(); 2].map(|()| rng.random_range(0..count) as usize);
            *trial = Trial { pair, is_flipped: !edges.directed && rng.random() };
            for edge in pair {
                prefetch(&edges.from, edge);
                prefetch(&edges.to, edge);
            }
        }
        simd::widest(
            #[inline(always)]
            || {
                for [a, b, c, d] in batch.iter().map(|trial| trial.ends(edges)) {
                    for (from, to) in [(a, b), (c, d), (a, d), (c, b)] {
                        table.prefetch(from, to);
                    }
                }
                for trial in batch.iter() {
                    trial.run(edges, &mut table, loops, job)?;
                }
                job.advance(batch.len())
            },
        )?;
    }
    Ok(())
}

/// Two edges to switch.
#[derive(Debug, Clone, Copy, Default)]
struct Trial {
    pair: [usize; 2],
    /// Whether the second is taken from its head to its tail.
    is_flipped: bool,
}

impl Trial {
    #[inline(always)]
    fn ends(self, edges: &EdgeList) -> [VertexId; 4] {
        let [first, second] = self.pair;
        let (ends, flip) = ([edges.from[second], edges.to[second]], usize::from(self.is_flipped));
        [edges.from[first], edges.to[first], ends[flip], ends[1 - flip]]
    }

    #[inline(always)]
    fn run(
        self,
        edges: &mut EdgeList,
        table: &mut EdgeTable,
        loops: bool,
        job: &Job,
    ) -> Result<()> {
        let ([first, second], [a, b, c, d]) = (self.pair, self.ends(edges));
        if !loops && (a == b || c == d || a == d || c == b) {
            let is_path = edges.directed && c == b && a != b && c != d && a != d;
            if is_path && table.contains(d, a) {
                reverse_triangle(edges, table, self.pair, job)?;
            }
        } else if first != second
            && table.key(a, d) != table.key(c, b)
            && !table.contains(a, d)
            && !table.contains(c, b)
        {
            table.remove(a, b);
            table.remove(c, d);
            table.add(a, d, job)?;
            table.add(c, b, job)?;
            (edges.to[first], edges.from[second], edges.to[second]) = (d, c, b);
        }
        Ok(())
    }
}

fn reverse_triangle(
    edges: &mut EdgeList,
    table: &mut EdgeTable,
    [first, second]: [usize; 2],
    job: &Job,
) -> Result<()> {
    let (a, b, c) = (edges.from[first], edges.to[first], edges.to[second]);
    if table.contains(b, a) || table.contains(c, b) || table.contains(a, c) {
        return Ok(());
    }
    job.check()?;
    let third = edges.edges().position(|ends| ends == (c, a)).expect("the table holds the edges");
    for (edge, head) in [(first, c), (second, a), (third, b)] {
        table.remove(edges.from[edge], std::mem::replace(&mut edges.to[edge], head));
        table.add(edges.from[edge], head, job)?;
    }
    Ok(())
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
