//! What every reader and writer is given: arguments, the job, and a way to tell the user things.

use crate::error::{quote, quote_all};
use crate::{Document, Error, Options, Result, Scope};
use edgewise_core::Job;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// Something to tell the user after a file is read or written.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Note {
    /// A choice that was made on the user's behalf.
    Message(String),
    /// Something was left out or changed.
    Warning(String),
}

/// The arguments, the job and the notes of one call.
pub struct Context<'a> {
    pub options: &'a Options,
    pub job: &'a Job,
    /// Graph attributes that only tell how the graph was made. They may be left out in silence.
    pub provenance: &'a [String],
    /// Whether the caller chose the format, and so asks for its plain reading.
    pub is_format_named: bool,
    notes: Arc<Mutex<Vec<Note>>>,
    graph_count: OnceLock<usize>,
}

impl<'a> Context<'a> {
    /// A context with no notes.
    pub fn new(options: &'a Options, job: &'a Job) -> Self {
        Self {
            options,
            job,
            provenance: &[],
            is_format_named: false,
            notes: Arc::default(),
            graph_count: OnceLock::new(),
        }
    }

    /// A context for one file of the same call. Its notes join those of this one.
    pub fn for_file<'b>(&'b self, options: &'b Options, is_format_named: bool) -> Context<'b> {
        let notes = Arc::clone(&self.notes);
        let Self { job, provenance, .. } = *self;
        Context { options, job, provenance, is_format_named, notes, graph_count: OnceLock::new() }
    }

    /// Notes a choice that was made on the user's behalf.
    pub fn message(&self, text: impl Into<String>) {
        self.note(Note::Message(text.into()));
    }

    /// Notes that something was left out or changed.
    pub fn warn(&self, text: impl Into<String>) {
        self.note(Note::Warning(text.into()));
    }

    fn note(&self, note: Note) {
        let mut notes = self.notes.lock().unwrap_or_else(PoisonError::into_inner);
        // A fault on every line of a large file must not flood the console.
        if notes.len() < 20 && !notes.contains(&note) {
            notes.push(note);
        }
    }

    /// The first 20 distinct notes, in order.
    pub fn into_notes(self) -> Vec<Note> {
        std::mem::take(&mut self.notes.lock().unwrap_or_else(PoisonError::into_inner))
    }

    /// Which of the file's graphs to read, from zero.
    pub fn index(&self) -> Result<usize> {
        Ok(self.options.count("index")?.unwrap_or(0))
    }

    /// Fails if `index` is past the file's `count` graphs, and mentions any others.
    /// Readers of formats that hold one graph need not call it.
    pub fn found_graphs(&self, count: usize) -> Result<()> {
        if self.graph_count.set(count).is_err() {
            return Ok(());
        }
        let index = self.index()?;
        if count == 0 {
            return Err(Error::content("The file holds no graph."));
        }
        if index >= count {
            let held = if count == 1 { "one graph".into() } else { format!("{count} graphs") };
            let message = format!("`index` is {index} and counts from 0, but the file has {held}.");
            return Err(Error::Argument(message));
        }
        if count > 1 && !self.options.has("index") {
            self.message(format!(
                "The file holds {count} graphs, and the first was read. \
                 Pick another with `index`, from 0 to {}.",
                count - 1
            ));
        }
        Ok(())
    }

    /// Warns of a file that holds no edge and no vertex, unless `n` shows that this is expected.
    pub fn warn_if_empty(&self, document: &Document) {
        if document.edges.vertex_count == 0 && !self.options.has("n") {
            self.warn(
                "The file is empty, or has only a header or comments, so the graph is empty.",
            );
        }
    }

    /// Warns that the last line has no line end. It is for formats that programs write, in which a
    /// number that is cut short is still a number.
    pub fn warn_of_open_line(&self, text: &str) {
        if text.ends_with(|last: char| !last.is_whitespace()) {
            self.warn(format!(
                "The last line ({}) has no line end. If the file was cut off, it is incomplete.",
                quote(text.rsplit('\n').next().unwrap_or_default())
            ));
        }
    }

    /// Says how to get the direction back from a format whose reader takes it as `assumed`.
    pub fn mention_direction(&self, document: &Document, assumed: bool) {
        if document.edges.directed != assumed {
            let value = if assumed { "FALSE" } else { "TRUE" };
            self.message(format!(
                "This format does not record direction. Read the file with `directed = {value}`."
            ));
        }
    }

    /// Names, in one warning, every attribute for which `kept` is false.
    pub fn warn_unwritten(
        &self,
        format: &str,
        document: &Document,
        kept: impl Fn(Scope, &str) -> bool,
    ) {
        let mut parts = Vec::new();
        for scope in Scope::ALL {
            let names = document.attributes(scope).names();
            let is_provenance =
                |name| scope == Scope::Graph && self.provenance.iter().any(|p| p == name);
            let mut lost = names.filter(|&name| !kept(scope, name) && !is_provenance(name));
            if let Some(first) = lost.next() {
                let second = lost.next();
                let plural = if second.is_none() { "" } else { "s" };
                let lost = [first].into_iter().chain(second).chain(lost);
                parts.push(format!("{scope} attribute{plural} {}", quote_all(lost)));
            }
        }
        if !parts.is_empty() {
            self.warn(format!("Left out, as {format} cannot hold them: {}.", parts.join("; ")));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn mentions_other_graphs_unless_one_was_picked() {
        let job = Job::default();
        let outcome = |options: Options| {
            let context = Context::new(&options, &job);
            context.found_graphs(2).map(|()| context.into_notes().len())
        };
        assert_eq!(outcome(Options::default()), Ok(1));
        assert_eq!(outcome(Options::default().with("index", 1)), Ok(0));
        assert!(matches!(outcome(Options::default().with("index", 2)), Err(Error::Argument(_))));
    }
}
