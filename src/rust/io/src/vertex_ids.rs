//! The vertices of a format in which edges name ids that may be declared before or after them.

use crate::error::quote_all;
use crate::{Context, Names, Result, Texts};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job, NONE};

/// Vertices are numbered in order of declaration. Until [`Self::resolve`], edges hold slots.
#[derive(Debug, Default)]
pub struct VertexIds {
    names: Names,
    /// For each slot, its vertex and the offset at which the id first occurs.
    slots: Vec<(u32, usize)>,
    /// For each vertex, its slot.
    declared: Vec<u32>,
}

impl VertexIds {
    /// The number of vertices declared so far.
    pub fn count(&self) -> usize {
        self.declared.len()
    }

    /// The slot for an edge's end.
    #[inline]
    pub fn refer(&mut self, id: &str, offset: usize, job: &Job) -> Result<u32> {
        let slot = self.names.intern(id, job)?;
        if slot as usize == self.slots.len() {
            self.slots.try_push((NONE, offset), job)?;
        }
        Ok(slot)
    }

    /// The slot of an id that has been seen.
    #[inline]
    pub fn slot(&self, id: &str) -> Option<u32> {
        self.names.get(id)
    }

    /// Adds a vertex; false if the id is taken.
    pub fn declare(&mut self, id: Option<&str>, offset: usize, job: &Job) -> Result<bool> {
        let slot = id.map(|id| self.refer(id, offset, job)).transpose()?;
        if let Some(slot) = slot {
            if self.slots[slot as usize].0 != NONE {
                return Ok(false);
            }
            self.slots[slot as usize].0 = self.declared.len() as u32;
        }
        self.declared.try_push(slot.unwrap_or(NONE), job)?;
        Ok(true)
    }

    /// The ids that edges use and nothing declares, each with its first offset.
    pub fn undeclared(&self) -> impl Iterator<Item = (&str, usize)> {
        let slots = self.names.iter().zip(&self.slots);
        slots.filter(|(_, slot)| slot.0 == NONE).map(|(id, slot)| (id, slot.1))
    }

    /// Warns of the ids that edges use and nothing declares.
    pub fn warn_of_undeclared(&self, context: &Context) {
        if self.undeclared().next().is_some() {
            let listed = quote_all(self.undeclared().map(|id| id.0));
            context.warn(format!(
                "Edges name nodes that are not declared, which were added: {listed}."
            ));
        }
    }

    /// Turns the slots in `edges` into vertices, and returns each vertex's id. Undeclared ids
    /// become the last vertices.
    pub fn resolve(mut self, edges: &mut EdgeList, job: &Job) -> Result<Texts> {
        for (slot, (vertex, _)) in (0..).zip(&mut self.slots).filter(|(_, slot)| slot.0 == NONE) {
            *vertex = self.declared.len() as u32;
            self.declared.try_push(slot, job)?;
        }
        if !(0..).zip(&self.slots).all(|(slot, known)| known.0 == slot) {
            for ends in [&mut edges.from, &mut edges.to] {
                job.check()?;
                ends.iter_mut().for_each(|end| *end = self.slots[*end as usize].0);
            }
        }
        edges.vertex_count = self.declared.len();
        let id = |&slot: &u32| (slot != NONE).then(|| self.names.name(slot));
        Texts::try_from_iter(self.declared.iter().map(id), job)
    }
}
