//! The 36 motifs of three edges on two or three vertices, within a time `delta` (Paranjape, Benson
//! and Leskovec 2017).
//!
//! As in the paper, the stars of a vertex are counted for all its neighbours in one pass, and each
//! static triangle is charged to its busiest pair, whose own events it does not read.

mod shapes;
#[cfg(test)]
mod tests;
mod triples;

use super::rows_by_time;
use super::timelines::{pairs_of, timelines};
use crate::measures::Triangles;
use crate::runtime::parallel::for_each_dynamic;
use crate::runtime::prelude::*;
use crate::{Csr, Error, Graph, Job, Mode, Result, VertexId};
use rayon::prelude::*;
use shapes::Shapes;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use triples::{Event, Place, Timeline, for_each_term};

/// The number of motifs. They are numbered down the columns of the paper's grid of six by six.
pub const MOTIFS: usize = 36;
/// The static triangles that are listed before the threads count their motifs.
const TRIANGLES_PER_ROUND: usize = 1 << 15;

/// A sum of terms for each motif. Terms can be negative, and their products exceed 64 bits.
type Counts = [i128; MOTIFS];

/// Which motifs to count.
#[derive(Debug, Clone, Copy)]
pub struct MotifRules {
    /// The longest time from the first edge to the third.
    pub delta: f64,
    /// Whether edges with equal times follow each other in the graph's order. If not, no motif has
    /// two of them.
    pub orders_ties: bool,
    pub by_vertex: bool,
}

/// The number of instances of each motif; or, vertex after vertex, of those that each is part of.
/// Loops are in no motif. An undirected edge counts as leading from its lower end.
///
/// It takes O(m√τ log m) time for τ static triangles, and O(m log m) without them.
///
/// # Errors
/// If a count by vertex exceeds 64 bits.
pub fn count_motifs(
    graph: &Graph,
    times: &[f64],
    rules: MotifRules,
    job: &Job,
) -> Result<Vec<f64>> {
    let (index, n) = (graph.adjacency(Mode::All, job)?, graph.vertex_count());
    let by_edge = events_of_edges(times, rules, job)?;
    let event = |vertex: VertexId, edge: u32| Event {
        class: u8::from(graph.ends(edge).0 != vertex),
        ..by_edge[edge as usize]
    };
    let events = timelines(&index, job, event, |event| event.stamp)?;
    drop(by_edge);
    let mut incoming_before = Vec::new();
    count_incoming(&events, &mut incoming_before, job)?;
    let by_vertex = memory::zeroed(if rules.by_vertex { n * MOTIFS } else { 0 }, job)?;
    let counter =
        Counter { index: &index, events, incoming_before, shapes: Shapes::new(), by_vertex, job };
    let new_worker = || Ok((Star::default(), [0; MOTIFS]));
    let workers = for_each_dynamic(n, job, new_worker, |(star, totals), center| {
        counter.count_stars(center as VertexId, star, totals)
    })?;
    let totals = workers.into_iter().map(|it| it.1).fold(counter.count_triangles(graph)?, plus);
    if !rules.by_vertex {
        return totals.into_iter().map(|total| total as f64).collect_vec(job);
    }
    if totals.iter().any(|&total| total > u64::MAX.into()) {
        return Err(Error::TooLarge("There are too many motifs to count by vertex.".into()));
    }
    counter.by_vertex.into_iter().map(|count| count.into_inner() as f64).collect_vec(job)
}

fn plus(a: Counts, b: Counts) -> Counts {
    std::array::from_fn(|motif| a[motif] + b[motif])
}

fn events_of_edges(times: &[f64], rules: MotifRules, job: &Job) -> Result<Vec<Event>> {
    let order = rows_by_time(times, job)?;
    let sorted = order.par_iter().map(|&edge| times[edge as usize]).collect_vec(job)?;
    let mut events = memory::filled(Event::default(), times.len(), job)?;
    let (mut stamp, mut reach) = (0, 0);
    for (place, &time) in sorted.iter().enumerate() {
        job.check_at(place)?;
        if rules.orders_ties || time != sorted[stamp] {
            stamp = place;
        }
        // A span of `delta` itself is allowed, even if the sum is rounded down.
        let limit = (time + rules.delta).next_up();
        reach += sorted[reach + 1..].iter().take_while(|&&later| later <= limit).count();
        events[order[place] as usize] =
            Event { stamp: stamp as u32, reach: reach as u32, class: 0 };
    }
    Ok(events)
}

/// Sets `before` to the number of incoming events before each position, and before the end.
fn count_incoming(events: &[Event], before: &mut Vec<u32>, job: &Job) -> Result<()> {
    before.clear();
    memory::reserve(before, events.len() + 1, job)?;
    before.push(0);
    let mut count = 0;
    before.extend(events.iter().map(|event| {
        count += u32::from(event.class);
        count
    }));
    Ok(())
}

struct Counter<'a> {
    index: &'a Csr,
    /// By arc of the index.
    events: Vec<Event>,
    incoming_before: Vec<u32>,
    shapes: Shapes,
    /// Empty unless it is wanted. The sums wrap around on the way.
    by_vertex: Vec<AtomicU64>,
    job: &'a Job,
}

/// The working space for the events of one vertex, with all its neighbours.
#[derive(Default)]
struct Star {
    /// The stamp and the arc of each, in time order.
    arcs: Vec<(u32, u32)>,
    events: Vec<Event>,
    incoming_before: Vec<u32>,
    /// By position, the terms of each kind that count the events before it.
    terms: Vec<[i64; triples::STAR_KINDS]>,
}

impl Counter<'_> {
    fn timeline(&self, arcs: Range<usize>) -> Timeline<'_> {
        let incoming_before = &self.incoming_before[arcs.start..=arcs.end];
        Timeline { events: &self.events[arcs], incoming_before }
    }

    fn credit(&self, vertex: VertexId, motif: usize, count: i128) {
        if count != 0 && !self.by_vertex.is_empty() {
            self.by_vertex[vertex as usize * MOTIFS + motif].fetch_add(count as u64, Relaxed);
        }
    }

    /// Counts the motifs in which two edges join `center` to one neighbour, and the third to any.
    fn count_stars(&self, center: VertexId, star: &mut Star, totals: &mut Counts) -> Result<()> {
        let Self { index, shapes, job, .. } = self;
        let has_two_in_reach = |pair: &(VertexId, Range<usize>)| {
            self.events[pair.1.clone()].windows(2).any(|two| two[1].stamp <= two[0].reach)
        };
        let mut repeated = pairs_of(index, center).filter(has_two_in_reach).peekable();
        if repeated.peek().is_none() {
            return Ok(());
        }
        self.gather(center, star)?;
        let all = Timeline { events: &star.events, incoming_before: &star.incoming_before };
        for (neighbor, arcs) in repeated {
            let (own, any_two) = (self.timeline(arcs), |_, _| true);
            let [mut with_any, mut with_own, mut pairs] = [[0; MOTIFS]; 3];
            for_each_term(own.events, all.events, any_two, job, |term| {
                all.add(term, &shapes.star, &mut with_any);
                if let Some(terms) = star.terms.get_mut(term.position) {
                    terms[term.kind.among_stars()] += term.factor;
                }
            })?;
            for_each_term(own.events, own.events, any_two, job, |term| {
                own.add(term, &shapes.star, &mut with_own);
                if term.kind.third == Place::Between && center < neighbor {
                    own.add(term, &shapes.pair, &mut pairs);
                }
            })?;
            for motif in 0..MOTIFS {
                let count = with_any[motif] - with_own[motif] + pairs[motif];
                totals[motif] += count;
                self.credit(center, motif, count);
                // Below, a neighbour is also taken for the third vertex of its own triples.
                self.credit(neighbor, motif, count - with_own[motif]);
            }
        }
        self.credit_third_vertices(star)
    }

    fn gather(&self, center: VertexId, star: &mut Star) -> Result<()> {
        let Star { arcs, events, incoming_before, terms } = star;
        let own = pairs_of(self.index, center).flat_map(|pair| pair.1);
        arcs.clear();
        arcs.try_extend(own.map(|arc| (self.events[arc].stamp, arc as u32)), self.job)?;
        arcs.try_sort(self.job)?;
        events.clear();
        events.try_extend(arcs.iter().map(|&(_, arc)| self.events[arc as usize]), self.job)?;
        terms.clear();
        if !self.by_vertex.is_empty() {
            terms.try_resize(events.len() + 1, [0; triples::STAR_KINDS], self.job)?;
        }
        count_incoming(events, incoming_before, self.job)
    }

    /// Credits each event's neighbour with the stars in which that event is the odd one out.
    fn credit_third_vertices(&self, star: &Star) -> Result<()> {
        let mut covering = [0i64; triples::STAR_KINDS];
        for position in (0..star.terms.len().saturating_sub(1)).rev() {
            self.job.check_at(position)?;
            let neighbor = self.index.arc_at(star.arcs[position].1 as usize).0;
            for (place, kind) in triples::Kind::of_stars().enumerate() {
                covering[place] += star.terms[position + 1][place];
                let motif = self.shapes.star.motif(kind, star.events[position].class);
                self.credit(neighbor, motif, covering[place].into());
            }
        }
        Ok(())
    }

    fn count_triangles(&self, graph: &Graph) -> Result<Counts> {
        let (mut round, mut totals) = (Vec::new(), [0; MOTIFS]);
        let mut count_round = |round: &mut Vec<[VertexId; 3]>| {
            let parts = round.par_chunks(256).map(|triangles| {
                let (mut merged, mut totals) = (Vec::new(), [0; MOTIFS]);
                triangles
                    .iter()
                    .try_for_each(|&it| self.count_triangle(it, &mut merged, &mut totals))?;
                self.job.check().map(|()| totals)
            });
            totals = plus(totals, parts.try_reduce(|| [0; MOTIFS], |a, b| Ok(plus(a, b)))?);
            round.clear();
            Result::Ok(())
        };
        Triangles::new(graph, self.job)?.for_each(self.job, |corners| {
            round.try_push(corners, self.job)?;
            if round.len() < TRIANGLES_PER_ROUND { Ok(()) } else { count_round(&mut round) }
        })?;
        count_round(&mut round)?;
        Ok(totals)
    }

    fn count_triangle(
        &self,
        [a, b, c]: [VertexId; 3],
        merged: &mut Vec<Event>,
        totals: &mut Counts,
    ) -> Result<()> {
        let between = |from: VertexId, to: VertexId| self.index.range_between(from, to);
        let turns = [[a, b, c], [b, c, a], [c, a, b]].map(|it| (it, between(it[0], it[1])));
        let busiest = turns.into_iter().max_by_key(|turn| turn.1.len());
        let ([first, second, apex], base) = busiest.expect("a triangle has sides");
        merged.clear();
        for (side, end) in [(0, first), (2, second)] {
            let events = self.events[between(end, apex)].iter();
            merged
                .try_extend(events.map(|it| Event { class: side + it.class, ..*it }), self.job)?;
        }
        merged.sort_unstable_by_key(|event| event.stamp);
        let (base, mut counts) = (self.timeline(base), None);
        let differ_in_side = |a: u8, b: u8| a / 2 != b / 2;
        for_each_term(merged, base.events, differ_in_side, self.job, |term| {
            base.add(term, &self.shapes.triangle, counts.get_or_insert([0; MOTIFS]));
        })?;
        for (motif, &count) in counts.iter().flatten().enumerate() {
            totals[motif] += count;
            [a, b, c].into_iter().for_each(|corner| self.credit(corner, motif, count));
        }
        Ok(())
    }
}
