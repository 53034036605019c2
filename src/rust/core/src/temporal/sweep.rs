//! One pass over the contacts in time order, which propagates a label along every path
//! (Wu et al. 2014, "Path problems in temporal graphs").
//!
//! A vertex that gains a label passes it on at once through the contacts that are still open,
//! so the order of contacts with equal stamps does not matter.

use super::Contacts;
use super::arcs::Arcs;
use crate::runtime::prefetch::{AHEAD, prefetch};
use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};

/// What a sweep propagates along contacts.
pub trait Label: Copy {
    const NOTHING: Self;

    fn exceeds(self, other: Self) -> bool;

    /// Takes in what another vertex holds through a contact, and returns what is new.
    fn absorb(&mut self, offered: Self, closes: impl FnOnce() -> f64) -> Option<Self>;
}

/// A bit for each of the sources that have got here.
impl Label for u64 {
    const NOTHING: Self = 0;

    #[inline]
    fn exceeds(self, other: Self) -> bool {
        self & !other != 0
    }

    #[inline]
    fn absorb(&mut self, offered: Self, _: impl FnOnce() -> f64) -> Option<Self> {
        let new = offered & !*self;
        (new != 0).then(|| {
            *self |= new;
            new
        })
    }
}

/// The latest time at which one can have left the source to be here by now.
#[derive(Clone, Copy)]
pub struct Departure(pub f64);

impl Label for Departure {
    const NOTHING: Self = Self(f64::NEG_INFINITY);

    #[inline]
    fn exceeds(self, other: Self) -> bool {
        self.0 > other.0
    }

    #[inline]
    fn absorb(&mut self, offered: Self, closes: impl FnOnce() -> f64) -> Option<Self> {
        let later = offered.exceeds(*self).then(|| offered.0.min(closes()));
        *self = Self(later.filter(|&later| later > self.0)?);
        Some(*self)
    }
}

#[derive(Clone, Copy)]
struct Held<C> {
    now: C,
    /// Without what came at the current stamp.
    earlier: C,
}

/// The first contact from a position on whose tail holds more than its head. Few do, so nearly all
/// the time is spent here.
fn next_useful<C: Label>(
    contacts: &Contacts,
    held: &[Held<C>],
    from: usize,
    job: &Job,
) -> Result<Option<usize>> {
    let (tails, heads, both_ways) = (&*contacts.tails, &*contacts.heads, contacts.both_ways);
    for contact in from..tails.len() {
        job.check_at(contact)?;
        if let Some(&later) = tails.get(contact + 4 * AHEAD) {
            prefetch(held, later as usize);
            prefetch(held, heads[contact + 4 * AHEAD] as usize);
        }
        let (tail, head) = (held[tails[contact] as usize].now, held[heads[contact] as usize].now);
        if tail.exceeds(head) | (both_ways & head.exceeds(tail)) {
            return Ok(Some(contact));
        }
    }
    Ok(None)
}

/// A pass over the contacts that can be run from any sources.
pub struct Sweep<'a> {
    contacts: &'a Contacts<'a>,
    lasting: Option<Arcs>,
}

impl<'a> Sweep<'a> {
    pub fn new(contacts: &'a Contacts<'a>, job: &Job) -> Result<Self> {
        let lasting = contacts.deadlines.as_ref();
        let lasting =
            lasting.map(|_| Arcs::new(contacts, job, |contact| contacts.is_lasting(contact)));
        Ok(Self { contacts, lasting: lasting.transpose()? })
    }

    /// Calls `on_gain` with a vertex, what it has gained, and the contact at whose begin it did.
    pub fn run<C: Label>(
        &self,
        sources: impl Iterator<Item = (VertexId, C)>,
        job: &Job,
        mut on_gain: impl FnMut(VertexId, C, usize),
    ) -> Result<()> {
        let contacts = self.contacts;
        let nothing = Held { now: C::NOTHING, earlier: C::NOTHING };
        let mut held = memory::filled(nothing, contacts.vertex_count, job)?;
        for (source, label) in sources {
            let own = &mut held[source as usize];
            own.now.absorb(label, || f64::INFINITY);
            own.earlier = own.now;
        }
        let (mut gainers, mut stamp) = (Vec::<VertexId>::new(), f64::NAN);
        let mut resume = 0;
        while let Some(contact) = next_useful(contacts, &held, resume, job)? {
            resume = contact + 1;
            let (tail, head) = (contacts.tails[contact], contacts.heads[contact]);
            let now = contacts.begins[contact];
            if now != stamp {
                for vertex in gainers.drain(..) {
                    held[vertex as usize].earlier = held[vertex as usize].now;
                }
                stamp = now;
            }
            let (is_lasting, mut next) = (contacts.is_lasting(contact), gainers.len());
            let mut relax = |held: &mut [Held<C>], gainers: &mut Vec<_>, label, to, through| {
                let own: &mut Held<C> = &mut held[to as usize];
                if let Some(gain) = own.now.absorb(label, || contacts.closes(through)) {
                    on_gain(to, gain, contact);
                    gainers.try_push(to, job)?;
                }
                Result::Ok(())
            };
            let mut cross = |from: VertexId, to| {
                let Held { now, earlier } = held[from as usize];
                relax(&mut held, &mut gainers, if is_lasting { now } else { earlier }, to, contact)
            };
            cross(tail, head)?;
            if contacts.both_ways {
                cross(head, tail)?;
            }
            let Some(lasting) = &self.lasting else { continue };
            while let Some(&vertex) = gainers.get(next) {
                next += 1;
                job.check_at(next)?;
                let label = held[vertex as usize].now;
                for arc in lasting.open(vertex, now, now) {
                    relax(&mut held, &mut gainers, label, arc.head, arc.contact as usize)?;
                }
            }
        }
        Ok(())
    }

    /// For each vertex, the duration and the departure of the first of its fastest paths.
    pub fn fastest(&self, source: VertexId, job: &Job) -> Result<Vec<(f64, f64)>> {
        let mut best = memory::filled((f64::INFINITY, f64::NAN), self.contacts.vertex_count, job)?;
        let sources = [(source, Departure(f64::INFINITY))].into_iter();
        self.run(sources, job, |vertex, Departure(left), contact| {
            let arrival = self.contacts.begins[contact];
            let duration = (arrival - left).max(0.0);
            if duration < best[vertex as usize].0 {
                best[vertex as usize] = (duration, left.min(arrival));
            }
        })?;
        Ok(best)
    }
}
