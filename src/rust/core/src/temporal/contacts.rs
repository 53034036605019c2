//! The edges that paths may use, in time order.
//!
//! Each has a *begin* and a *deadline*. Whoever is at its tail before the deadline can cross it,
//! and is at its head no sooner than the begin. That one rule covers instants and spells, and
//! both treatments of equal stamps. It also holds with time reversed, so the same passes run backward.

use super::{time_key, time_order};
use crate::runtime::prefetch::{AHEAD, prefetch};
use crate::runtime::prelude::*;
use crate::{EdgeId, Graph, Job, Result, VertexId};
use rayon::prelude::*;
use std::borrow::Cow;
use std::ops::Range;

/// The onset and the end of each edge or vertex. No time is NaN, and no end lies before its time.
#[derive(Debug, Clone, Copy)]
pub struct Spells<'a> {
    pub times: &'a [f64],
    pub ends: Option<&'a [f64]>,
}

impl Spells<'_> {
    /// When a spell ends; for an instant, its time.
    #[inline]
    pub fn end(&self, row: usize) -> f64 {
        self.ends.unwrap_or(self.times)[row]
    }
}

/// Which time-respecting paths are allowed.
#[derive(Debug, Clone, Copy)]
pub struct Rules {
    /// Paths lie within `start..end`.
    pub start: f64,
    pub end: f64,
    /// Whether an instant can be crossed only by those who arrived before it.
    pub strict: bool,
    pub directed: bool,
    /// Whether paths are traced from their last vertex, back through time.
    pub backward: bool,
    /// The longest time from the end of one edge of a path to the begin of the next.
    pub max_wait: f64,
}

/// The spells as the rules cut them.
#[derive(Clone, Copy)]
struct Clipped<'a>(Spells<'a>, Rules);

impl Clipped<'_> {
    fn opens(self, edge: EdgeId) -> f64 {
        self.0.times[edge as usize].max(self.1.start)
    }

    fn closes(self, edge: EdgeId) -> f64 {
        self.0.end(edge as usize).min(self.1.end)
    }

    fn is_usable(self, edge: EdgeId) -> bool {
        self.opens(edge) < self.closes(edge)
            || (self.1.start..self.1.end).contains(&self.0.times[edge as usize])
    }

    fn begin_and_deadline(self, edge: EdgeId) -> (f64, f64) {
        let (opens, closes) = (self.opens(edge), self.closes(edge));
        let deadline = if self.1.strict { closes } else { closes.max(opens.next_up()) };
        if self.1.backward { (-deadline, -opens) } else { (opens, deadline) }
    }
}

enum Deadlines {
    /// Instants, which only those who came before can cross.
    AtBegin,
    /// Instants, which can be crossed one after another.
    JustAfterBegin,
    Listed(Vec<f64>),
}

enum Edges {
    From(EdgeId),
    Listed(Vec<EdgeId>),
}

/// The edges of a temporal graph that the [`Rules`] allow, sorted by time.
pub struct Contacts<'a> {
    pub(super) vertex_count: usize,
    pub(super) both_ways: bool,
    pub(super) tails: Cow<'a, [VertexId]>,
    pub(super) heads: Cow<'a, [VertexId]>,
    pub(super) begins: Cow<'a, [f64]>,
    deadlines: Deadlines,
    edges: Edges,
    clipped: Clipped<'a>,
}

impl<'a> Contacts<'a> {
    /// Picks and sorts the contacts, in O(m log m), or in O(m) if the edges are in time order.
    pub fn new(graph: &'a Graph, spells: Spells<'a>, rules: Rules, job: &Job) -> Result<Self> {
        let (vertex_count, clipped) = (graph.vertex_count(), Clipped(spells, rules));
        let both_ways = !(graph.is_directed() && rules.directed);
        let of_instants = if rules.strict { Deadlines::AtBegin } else { Deadlines::JustAfterBegin };
        if spells.ends.is_none() && !rules.backward && spells.times.is_sorted() {
            // As files are read. Nothing need be copied.
            let position = |bound| spells.times.partition_point(|&time| time < bound);
            let rows = position(rules.start)..position(rules.end.max(rules.start));
            return Ok(Self {
                vertex_count,
                both_ways,
                tails: graph.tails()[rows.clone()].into(),
                heads: graph.heads()[rows.clone()].into(),
                begins: spells.times[rows.clone()].into(),
                deadlines: of_instants,
                edges: Edges::From(rows.start as EdgeId),
                clipped,
            });
        }
        let all = 0..graph.edge_count() as EdgeId;
        let mut edges = memory::with_capacity(all.len(), job)?;
        edges.extend(all.filter(|&edge| clipped.is_usable(edge)));
        if rules.backward {
            edges.reverse();
        }
        let begin = |edge| clipped.begin_and_deadline(edge).0;
        if let Some(order) = time_order(&each(&edges, job, |edge| time_key(begin(edge)))?, job)? {
            edges = each(&order, job, |position| edges[position as usize])?;
        }
        let [tails, heads] = [graph.tails(), graph.heads()]
            .map(|ends| each(&edges, job, |edge| ends[edge as usize]).map(Cow::from));
        let (tails, heads) = if rules.backward { (heads?, tails?) } else { (tails?, heads?) };
        let begins = each(&edges, job, begin)?.into();
        let deadline = |edge| clipped.begin_and_deadline(edge).1;
        let deadlines = match spells.ends {
            Some(_) => Deadlines::Listed(each(&edges, job, deadline)?),
            None => of_instants,
        };
        let edges = Edges::Listed(edges);
        Ok(Self { vertex_count, both_ways, tails, heads, begins, deadlines, edges, clipped })
    }

    #[inline]
    pub(super) fn deadline(&self, contact: usize) -> f64 {
        match &self.deadlines {
            Deadlines::AtBegin => self.begins[contact],
            Deadlines::JustAfterBegin => self.begins[contact].next_up(),
            Deadlines::Listed(deadlines) => deadlines[contact],
        }
    }

    /// Whether those who arrive at its begin are still in time for it.
    #[inline]
    pub(super) fn is_lasting(&self, contact: usize) -> bool {
        self.deadline(contact) > self.begins[contact]
    }

    pub(super) fn may_last(&self) -> bool {
        !matches!(self.deadlines, Deadlines::AtBegin)
    }

    /// A contact before which none is open at `now`.
    pub(super) fn first_maybe_open(&self, now: f64) -> usize {
        match self.deadlines {
            Deadlines::Listed(_) => 0,
            _ => self.begins.partition_point(|&begin| begin < now),
        }
    }

    pub(super) fn limits_waits(&self) -> bool {
        self.clipped.1.max_wait < f64::INFINITY
    }

    /// Whoever has crossed a contact must go on by one that begins before this.
    #[inline]
    pub(super) fn expiry(&self, contact: usize) -> f64 {
        let Rules { backward, max_wait, .. } = self.clipped.1;
        if !self.limits_waits() {
            return f64::INFINITY;
        }
        let edge = self.edge(contact);
        let end = if backward { -self.clipped.opens(edge) } else { self.clipped.closes(edge) };
        // The longest wait itself is allowed, even if the sum is rounded down.
        (end + max_wait).next_up().next_up()
    }

    /// For a search that sets out at a real time, or else before all: that time on the search's own
    /// clock, and the number of contacts that have begun without it.
    pub(super) fn outset(&self, start: Option<f64>) -> (f64, usize) {
        let Some(start) = start else { return (f64::NEG_INFINITY, 0) };
        match self.clipped.1.backward {
            true => (-start, self.begins.partition_point(|&begin| begin <= -start)),
            false => (start, self.begins.partition_point(|&begin| begin < start)),
        }
    }

    /// The first contact of a range for which `is_useful` holds, given the values of its tail and
    /// its head, or of an undirected one's head and tail. Most searches spend their time here.
    #[inline]
    pub(super) fn find_useful<T>(
        &self,
        range: Range<usize>,
        values: &[T],
        job: &Job,
        is_useful: impl Fn(&T, &T) -> bool,
    ) -> Result<Option<usize>> {
        let (tails, heads) = (&*self.tails, &*self.heads);
        for contact in range {
            job.check_at(contact)?;
            if let Some(&later) = tails.get(contact + 4 * AHEAD) {
                prefetch(values, later as usize);
                prefetch(values, heads[contact + 4 * AHEAD] as usize);
            }
            let (tail, head) = (&values[tails[contact] as usize], &values[heads[contact] as usize]);
            if is_useful(tail, head) | (self.both_ways & is_useful(head, tail)) {
                return Ok(Some(contact));
            }
        }
        Ok(None)
    }

    /// The tail and the head of each way in which a contact can be crossed. A loop has none.
    #[inline]
    pub(super) fn directions(&self, contact: usize) -> impl Iterator<Item = [VertexId; 2]> + use<> {
        let (tail, head) = (self.tails[contact], self.heads[contact]);
        let count = if tail == head { 0 } else { 1 + usize::from(self.both_ways) };
        [[tail, head], [head, tail]].into_iter().take(count)
    }

    pub(super) fn edge(&self, contact: usize) -> EdgeId {
        match &self.edges {
            Edges::From(first) => first + contact as EdgeId,
            Edges::Listed(edges) => edges[contact],
        }
    }

    /// When a contact ends, on the real clock.
    pub(super) fn closes(&self, contact: usize) -> f64 {
        self.clipped.closes(self.edge(contact))
    }

    /// The begin of a contact on the real clock, but not beyond the `origin` of the search.
    pub(super) fn moment(&self, contact: usize, origin: f64) -> f64 {
        match self.clipped.1.backward {
            true => self.closes(contact).min(origin),
            false => self.begins[contact].max(origin),
        }
    }
}

/// The value of each id, computed in parallel.
fn each<T: Send>(ids: &[u32], job: &Job, value: impl Fn(u32) -> T + Sync) -> Result<Vec<T>> {
    let ids = ids.par_iter().with_min_len(crate::runtime::parallel::BLOCK);
    ids.map(|&id| value(id)).collect_vec(job)
}
