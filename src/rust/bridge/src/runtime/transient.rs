//! What is remembered about one graph object for as long as it lives, and never saved with it.

use super::{Result, Sexp, Value, r_api};

/// igraph's attribute setters share an environment, and so a transient, among their copies. Two
/// copies that are used in turn each keep their entries.
const ENTRIES_PER_TOPIC: usize = 2;

/// What an entry of a [`Transient`] is about.
#[derive(Clone, Copy)]
pub enum Topic {
    Endpoints,
    SequenceHome,
}

const TOPICS: usize = 2;

/// The latest few entries on each [`Topic`], in the R value that `transient.c` defines.
#[derive(Clone, Copy)]
pub struct Transient<'a>(Sexp<'a>);

impl<'a> Transient<'a> {
    pub fn allocate() -> Result<Value> {
        // SAFETY: a plain allocation.
        unsafe { Value::made_by(|| r_api::edgewise_new_transient()) }
    }

    /// `None` for any other value, and so for a transient that was saved and read back.
    pub fn of(value: Sexp<'a>) -> Option<Self> {
        // SAFETY: any value may be asked.
        (unsafe { r_api::edgewise_is_transient(value.raw()) } != 0).then_some(Self(value))
    }

    /// The entries, newest first.
    pub fn recent(self, topic: Topic) -> impl Iterator<Item = Sexp<'a>> {
        let first = topic as usize * ENTRIES_PER_TOPIC;
        let entries = (first..first + ENTRIES_PER_TOPIC).map(move |slot| self.slots().item(slot));
        entries.filter(|entry| !entry.is_null())
    }

    /// Adds an entry, and forgets the oldest.
    pub fn remember(self, topic: Topic, entry: Sexp) -> Result<()> {
        if self.slots().is_null() {
            let slots = Value::list([Sexp::null(); TOPICS * ENTRIES_PER_TOPIC].into_iter())?;
            // SAFETY: this is a transient, and both values are alive.
            unsafe { r_api::R_set_altrep_data1(self.0.raw(), slots.raw()) };
        }
        let (slots, first) = (self.slots(), topic as usize * ENTRIES_PER_TOPIC);
        for slot in (first + 1..first + ENTRIES_PER_TOPIC).rev() {
            slots.set_item(slot, slots.item(slot - 1));
        }
        slots.set_item(first, entry);
        Ok(())
    }

    fn slots(self) -> Sexp<'a> {
        // SAFETY: a transient keeps its list of slots alive, and never replaces it.
        unsafe { Sexp::from_raw(r_api::R_altrep_data1(self.0.raw())) }
    }
}
