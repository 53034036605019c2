//! Edges as nearly all programs write them, scanned without the XML parser, with which a large
//! file takes over twice as long. Anything else, an entity included, is left to that parser, and
//! the test in `runs.rs` holds the two to the same result.

use super::read::{Parser, keep_attribute};
use super::runs::needs_whole_file;
use crate::{Result, Scope, VertexIds};
use edgewise_core::runtime::prelude::*;

/// Reads the whole text of a piece's parser. If it is not plain, this returns false and leaves
/// that parser useless.
pub fn read_edges(parser: &mut Parser, ids: &VertexIds, directed: bool) -> Result<bool> {
    let (mut rest, job) = (Rest(parser.xml.text.trim_ascii_start()), parser.context.job);
    while !rest.0.is_empty() {
        let Some(after) = rest.0.strip_prefix("<edge ") else { return Ok(false) };
        rest.0 = after;
        let (row, mut from, mut to) = (parser.is_arc.len(), None, None);
        while !rest.0.starts_with(['>', '/']) {
            match rest.attribute() {
                Some(("source", id)) => from = ids.slot(id),
                Some(("target", id)) => to = ids.slot(id),
                Some(("" | "directed", _)) | None => return Ok(false),
                Some((name, value)) => {
                    keep_attribute(
                        &mut parser.extras[Scope::Edge as usize],
                        name,
                        row,
                        value,
                        job,
                    )?;
                }
            }
        }
        let (Some(from), Some(to)) = (from, to) else { return Ok(false) };
        parser.edges.try_push(from, to, job)?;
        parser.is_arc.try_push(directed, job)?;
        if rest.eat("/>") {
            continue;
        } else if !rest.eat(">") {
            return Ok(false);
        }
        while !rest.eat("</edge>") {
            let Some((key, content)) = rest.data() else { return Ok(false) };
            let Some(slot) = parser.keys.known_slot(Scope::Edge, key) else { return Ok(false) };
            parser.keys.set(Scope::Edge, slot, row, content, job, |_| needs_whole_file())?;
        }
    }
    Ok(true)
}

struct Rest<'a>(&'a str);

impl<'a> Rest<'a> {
    /// Removes `mark` and the white space after it, if it comes next.
    #[inline(always)]
    fn eat(&mut self, mark: &str) -> bool {
        self.0.strip_prefix(mark).map(|after| self.0 = after.trim_ascii_start()).is_some()
    }

    /// Removes the text before the first byte that `stops` it, and `mark`, which must be there.
    #[inline(always)]
    fn take_until(&mut self, stops: impl Fn(u8) -> bool, mark: &str) -> Option<&'a str> {
        let (taken, after) = self.0.split_at_checked(self.0.bytes().position(stops)?)?;
        self.0 = after.strip_prefix(mark)?;
        Some(taken)
    }

    /// Removes `name="value"`.
    #[inline(always)]
    fn attribute(&mut self) -> Option<(&'a str, &'a str)> {
        Some((self.take_until(|byte| !byte.is_ascii_lowercase(), "=\"")?, self.value()?))
    }

    /// Removes `<data key="key">content</data>`.
    #[inline(always)]
    fn data(&mut self) -> Option<(&'a str, &'a str)> {
        self.0 = self.0.strip_prefix("<data key=\"")?;
        let key = self.value()?;
        self.0 = self.0.strip_prefix('>')?;
        let content = self.take_until(|byte| matches!(byte, b'<' | b'&'), "</data>")?;
        self.eat("");
        Some((key, content))
    }

    /// Removes the rest of an attribute's value.
    #[inline(always)]
    fn value(&mut self) -> Option<&'a str> {
        let value = self.take_until(|byte| matches!(byte, b'"' | b'&' | b'<' | ..b' '), "\"")?;
        self.eat("");
        Some(value)
    }
}
