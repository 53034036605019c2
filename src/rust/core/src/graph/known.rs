//! What a graph remembers from one call to the next, besides its adjacency.

use std::any::Any;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock};

/// A structure that an algorithm has prepared, and its size in bytes.
type Prepared = Option<(Arc<dyn Any + Send + Sync>, usize)>;

/// Facts that cost a pass over the graph or more, kept once they are found.
#[derive(Debug, Default)]
pub(crate) struct Known {
    /// Ignoring directions.
    pub is_connected: OnceLock<bool>,
    /// Along its directions.
    pub is_acyclic: OnceLock<bool>,
    pub has_loop: OnceLock<bool>,
    pub has_multiple: OnceLock<bool>,
    prepared: Mutex<Prepared>,
}

impl Known {
    /// The structure that was last kept, if it is of this type.
    ///
    /// Graphs that differ only in attributes share it, so it must hold whatever else it was made
    /// from, and the caller must compare that.
    pub fn prepared<T: Any + Send + Sync>(&self) -> Option<Arc<T>> {
        self.lock().as_ref().and_then(|(structure, _)| Arc::clone(structure).downcast().ok())
    }

    /// Keeps a structure of so many bytes, in place of any other.
    pub fn keep_prepared(&self, structure: impl Any + Send + Sync, bytes: usize) {
        *self.lock() = Some((Arc::new(structure), bytes));
    }

    pub fn prepared_bytes(&self) -> usize {
        self.lock().as_ref().map_or(0, |&(_, bytes)| bytes)
    }

    fn lock(&self) -> MutexGuard<'_, Prepared> {
        self.prepared.lock().expect("nothing panics under the lock")
    }
}
