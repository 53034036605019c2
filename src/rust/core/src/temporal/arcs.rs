//! Contacts by the vertex that they leave, in time order.

use super::Contacts;
use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};

/// A contact, as seen from its tail.
#[derive(Clone, Copy, Default)]
pub struct Arc {
    pub head: VertexId,
    pub begin: f64,
    pub deadline: f64,
    /// The latest deadline of this arc and those before it, which a search can bisect.
    last_deadline: f64,
}

/// An adjacency index of contacts.
pub struct Arcs {
    /// Where the arcs of each vertex start.
    starts: Vec<usize>,
    arcs: Vec<Arc>,
}

impl Arcs {
    /// Indexes the contacts, without loops, in O(n + m).
    pub fn new(contacts: &Contacts, job: &Job) -> Result<Self> {
        let directions = || {
            (0..contacts.begins.len()).flat_map(|contact| {
                contacts.directions(contact).map(move |[tail, head]| (tail, head, contact))
            })
        };
        let mut starts = memory::zeroed::<usize>(contacts.vertex_count + 1, job)?;
        directions().for_each(|(tail, ..)| starts[tail as usize + 1] += 1);
        (1..starts.len()).for_each(|vertex| starts[vertex] += starts[vertex - 1]);
        let mut arcs = memory::filled(Arc::default(), starts[contacts.vertex_count], job)?;
        let mut free = starts.iter().map(|&start| (start, f64::NEG_INFINITY)).collect_vec(job)?;
        directions().enumerate().try_for_each(|(step, (tail, head, contact))| {
            let (begin, deadline) = (contacts.begins[contact], contacts.deadline(contact));
            let (slot, last_deadline) = free[tail as usize];
            let last_deadline = deadline.max(last_deadline);
            arcs[slot] = Arc { head, begin, deadline, last_deadline };
            free[tail as usize] = (slot + 1, last_deadline);
            job.check_at(step)
        })?;
        Ok(Self { starts, arcs })
    }

    /// The arcs that one who is at `vertex` since `arrival` can take, if they begin by `until`.
    #[inline]
    pub fn open(&self, vertex: VertexId, arrival: f64, until: f64) -> impl Iterator<Item = &Arc> {
        let own = &self.arcs[self.starts[vertex as usize]..self.starts[vertex as usize + 1]];
        own[own.partition_point(|arc| arc.last_deadline <= arrival)..]
            .iter()
            .take_while(move |arc| arc.begin <= until)
            .filter(move |arc| arc.deadline > arrival)
    }
}
