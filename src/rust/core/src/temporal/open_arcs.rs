//! The contacts that a pass in time order has left behind, but that are still open.

use super::Contacts;
use crate::runtime::prelude::*;
use crate::{Job, NONE, Result, VertexId};

struct OpenArc {
    tail: VertexId,
    head: VertexId,
    contact: u32,
    /// The next arc from the same tail.
    next: u32,
}

/// A linked list of arcs for each vertex. Arcs are linked only once they are asked for, and
/// unlinked when they are found closed.
pub struct OpenArcs<'a> {
    contacts: &'a Contacts<'a>,
    firsts: Vec<u32>,
    arcs: Vec<OpenArc>,
    /// The contacts before this one have been looked at.
    passed: usize,
    last_deadline: f64,
    now: f64,
}

impl<'a> OpenArcs<'a> {
    /// `None` if no contact can be open after its begin.
    pub fn new(contacts: &'a Contacts<'a>, job: &Job) -> Result<Option<Self>> {
        if !contacts.may_last() {
            return Ok(None);
        }
        let firsts = memory::filled(NONE, contacts.vertex_count, job)?;
        let (last_deadline, now) = (f64::NEG_INFINITY, f64::NAN);
        Ok(Some(Self { contacts, firsts, arcs: Vec::new(), passed: 0, last_deadline, now }))
    }

    /// Moves on to a time, by which so many contacts have been passed.
    pub fn advance(&mut self, now: f64, passed: usize, job: &Job) -> Result<()> {
        let contacts = self.contacts;
        if now != self.now {
            if self.last_deadline <= now {
                self.arcs.drain(..).for_each(|arc| self.firsts[arc.tail as usize] = NONE);
            }
            (self.now, self.passed) = (now, self.passed.max(contacts.first_maybe_open(now)));
        }
        for contact in (self.passed..passed).filter(|&contact| contacts.deadline(contact) > now) {
            job.check_at(contact)?;
            self.last_deadline = self.last_deadline.max(contacts.deadline(contact));
            for [tail, head] in contacts.directions(contact) {
                let next =
                    std::mem::replace(&mut self.firsts[tail as usize], self.arcs.len() as u32);
                self.arcs.try_push(OpenArc { tail, head, contact: contact as u32, next }, job)?;
            }
        }
        self.passed = self.passed.max(passed);
        Ok(())
    }

    /// Shows `visit` the head and the contact of each open arc from a vertex.
    #[inline]
    pub fn for_each_from(
        &mut self,
        vertex: VertexId,
        mut visit: impl FnMut(VertexId, usize) -> Result<()>,
    ) -> Result<()> {
        let (mut previous, mut place) = (NONE, self.firsts[vertex as usize]);
        while let Some(&OpenArc { head, contact, next, .. }) = self.arcs.get(place as usize) {
            if self.contacts.deadline(contact as usize) > self.now {
                visit(head, contact as usize)?;
                previous = place;
            } else if let Some(arc) = self.arcs.get_mut(previous as usize) {
                arc.next = next;
            } else {
                self.firsts[vertex as usize] = next;
            }
            place = next;
        }
        Ok(())
    }
}
