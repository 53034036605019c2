//! The headers that we write, by which a table of ours is read back without a guess.
//!
//! A table of edges begins `from,to`, or `from_name,to_name` if its names could be taken for
//! something else. A table of vertices begins `name` or `position`. Quotes, which other programs
//! ignore, say two more things: around the second name, that formulas are guarded; and around a
//! later one, such as `"Weight"`, that it gives its column no role.

use super::Content;
use super::formulas;
use super::rows::Rows;
use crate::Result;
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

/// The names of the ends when they are positions or plain names.
pub const ENDS: [&str; 2] = ["from", "to"];
/// The names of the ends when they are names that look like numbers or dates.
pub const NAMED_ENDS: [&str; 2] = ["from_name", "to_name"];
/// The first column of a table of vertices that have no distinct names.
pub const POSITION: &str = "position";

/// What makes a comment of the header of a time-stamped table, for programs that take no header.
pub const COMMENT_MARK: &str = "# columns: ";
/// How such a header goes on.
pub const COMMENTED_START: &str = "from to time ";

/// What such a header says.
pub struct OwnHeader {
    /// A comma or a tab, or `None` for a space or a single column.
    pub separator: Option<u8>,
    pub is_guarded: bool,
    /// For each column, whether its name is quoted.
    pub is_quoted: Vec<bool>,
}

impl OwnHeader {
    /// The header with which `text` begins, if it is one of ours.
    pub fn find(text: &str, content: Content) -> Option<Self> {
        let header = |separator: u8, is_guarded: bool| Self {
            separator: b",\t".contains(&separator).then_some(separator),
            is_guarded,
            is_quoted: Vec::new(),
        };
        let next = |rest: &str| rest.bytes().next().unwrap_or(b'\n');
        if let Content::Vertices(_) = content {
            let rest = ["name", POSITION].iter().find_map(|first| text.strip_prefix(first))?;
            return b",\t\n".contains(&next(rest)).then(|| header(next(rest), true));
        }
        [ENDS, NAMED_ENDS].iter().find_map(|[from, to]| {
            let (separator, rest) = text.strip_prefix(from)?.split_at_checked(1)?;
            let quoted =
                rest.strip_prefix('"').and_then(|rest| rest.strip_prefix(to)?.strip_prefix('"'));
            let (separator, after) = (next(separator), next(quoted.or(rest.strip_prefix(to))?));
            (b", \t".contains(&separator) && [separator, b'\n'].contains(&after))
                .then(|| header(separator, quoted.is_some()))
        })
    }

    /// Notes which names are quoted, and takes the guards off `names`. The header is next in `rows`.
    pub fn read_names(&mut self, mut rows: Rows, names: &mut [String], job: &Job) -> Result<()> {
        let mut fields = Vec::new();
        rows.next_complete_into(&mut fields)?;
        self.is_quoted = fields.iter().map(|field| field.quoted).collect_vec(job)?;
        for name in names.iter_mut().filter(|_| self.is_guarded) {
            name.drain(..name.len() - formulas::unguarded(name).len());
        }
        Ok(())
    }
}
