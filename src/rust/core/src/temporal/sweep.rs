//! The first arrivals from up to 64 sources, a bit each, in one pass over the contacts in time
//! order (Wu et al. 2014, "Path problems in temporal graphs").
//!
//! A vertex that gains a bit passes it on at once through the contacts that are still open, so the
//! order of contacts with equal stamps does not matter.

use super::open_arcs::OpenArcs;
use super::{Contacts, Sources};
use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};

/// The sources that one pass serves.
pub const BATCH: usize = u64::BITS as usize;

/// The sources that have reached a vertex.
#[derive(Clone, Copy, Default)]
struct Reached {
    now: u64,
    /// Without those that came at the current stamp.
    earlier: u64,
}

struct Sweep<'a, F> {
    reached: Vec<Reached>,
    stamp: f64,
    /// The vertices that have gained a bit at this stamp, of which `spread` have passed it on.
    gainers: Vec<VertexId>,
    spread: usize,
    /// The contact at whose begin the pass stands, or `None` while a source sets out.
    contact: Option<usize>,
    on_arrival: F,
    job: &'a Job,
}

/// Calls `on_arrival` with the position of a source, another vertex, and the real time at which
/// the one first reaches the other. Waits are not limited.
///
/// # Panics
/// If there are more than [`BATCH`] sources.
pub fn sweep(
    contacts: &Contacts,
    sources: Sources,
    job: &Job,
    mut on_arrival: impl FnMut(usize, VertexId, f64),
) -> Result<()> {
    let on_arrival = |source: usize, vertex: VertexId, contact: Option<usize>| {
        let origin = sources.origin_of(source);
        on_arrival(source, vertex, contact.map_or(origin, |it| contacts.moment(it, origin)));
    };
    let reached = memory::filled(Reached::default(), contacts.vertex_count, job)?;
    let (stamp, gainers) = (f64::NAN, Vec::new());
    let mut sweep = Sweep { reached, stamp, gainers, spread: 0, contact: None, on_arrival, job };
    let mut open = OpenArcs::new(contacts, job)?;
    let outset = |source: usize| (contacts.outset(sources.start_of(source)), source);
    let mut outsets = (0..sources.vertices.len()).map(outset).collect_vec(job)?;
    outsets.sort_unstable_by(|a, b| a.0.0.total_cmp(&b.0.0));
    let mut passed = 0;
    for ((start, begun), source) in outsets {
        sweep.pass(contacts, passed..begun, &mut open)?;
        sweep.move_to(start, None);
        let vertex = sources.vertices[source];
        sweep.reached[vertex as usize].now |= 1 << source;
        sweep.reached[vertex as usize].earlier |= 1 << source;
        sweep.gainers.try_push(vertex, job)?;
        sweep.spread_through(&mut open, begun)?;
        passed = begun;
    }
    sweep.pass(contacts, passed..contacts.begins.len(), &mut open)
}

impl<F: FnMut(usize, VertexId, Option<usize>)> Sweep<'_, F> {
    fn pass(
        &mut self,
        contacts: &Contacts,
        mut range: std::ops::Range<usize>,
        open: &mut Option<OpenArcs>,
    ) -> Result<()> {
        let has_more = |tail: &Reached, head: &Reached| tail.now & !head.now != 0;
        while let Some(contact) =
            contacts.find_useful(range.clone(), &self.reached, self.job, has_more)?
        {
            range.start = contact + 1;
            self.move_to(contacts.begins[contact], Some(contact));
            for [tail, head] in contacts.directions(contact) {
                let Reached { now, earlier } = self.reached[tail as usize];
                self.offer(if contacts.is_lasting(contact) { now } else { earlier }, head)?;
            }
            self.spread_through(open, range.start)?;
        }
        Ok(())
    }

    fn move_to(&mut self, stamp: f64, contact: Option<usize>) {
        if stamp != self.stamp {
            for vertex in self.gainers.drain(..) {
                self.reached[vertex as usize].earlier = self.reached[vertex as usize].now;
            }
            self.spread = 0;
        }
        (self.stamp, self.contact) = (stamp, contact);
    }

    #[inline]
    fn offer(&mut self, sources: u64, vertex: VertexId) -> Result<()> {
        let mut new = sources & !self.reached[vertex as usize].now;
        if new != 0 {
            self.reached[vertex as usize].now |= new;
            self.gainers.try_push(vertex, self.job)?;
        }
        while new != 0 {
            (self.on_arrival)(new.trailing_zeros() as usize, vertex, self.contact);
            new &= new - 1;
        }
        Ok(())
    }

    /// Passes on what has been gained, through those of the `passed` contacts that are open.
    fn spread_through(&mut self, open: &mut Option<OpenArcs>, passed: usize) -> Result<()> {
        let Some(open) = open else { return Ok(()) };
        open.advance(self.stamp, passed, self.job)?;
        while let Some(&vertex) = self.gainers.get(self.spread) {
            self.spread += 1;
            self.job.check_at(self.spread)?;
            let sources = self.reached[vertex as usize].now;
            open.for_each_from(vertex, |head, _| self.offer(sources, head))?;
        }
        Ok(())
    }
}
