//! Edges as nearly all programs write them, scanned without the XML parser, which is several
//! times quicker. Anything else, an entity included, is left to that parser.

use super::read::{Parser, keep_attribute};
use crate::Scope;

/// Reads the whole text of a piece's parser, or gives `None` and leaves that parser useless.
pub fn read_edges(parser: &mut Parser, directed: bool) -> Option<()> {
    let (ids, mut rest) = (parser.outer_ids?, Rest(parser.xml.text.trim_ascii_start()));
    while !rest.0.is_empty() {
        rest.0 = rest.0.strip_prefix("<edge ")?;
        let (row, mut from, mut to) = (parser.is_arc.len(), None, None);
        while !rest.0.starts_with(['>', '/']) {
            let name = rest.take_until(|byte| !byte.is_ascii_lowercase(), "=\"")?;
            match (name, rest.value()?) {
                ("source", id) => from = ids.slot(id),
                ("target", id) => to = ids.slot(id),
                ("" | "directed", _) => return None,
                (_, value) => {
                    keep_attribute(&mut parser.extras[Scope::Edge as usize], name, row, value)
                }
            }
        }
        parser.edges.try_push(from?, to?).ok()?;
        parser.is_arc.push(directed);
        if rest.eat("/>") {
            continue;
        }
        rest.eat(">").then_some(())?;
        while !rest.eat("</edge>") {
            rest.0 = rest.0.strip_prefix("<data key=\"")?;
            let slot = parser.keys.known_slot(Scope::Edge, rest.value()?)?;
            rest.0 = rest.0.strip_prefix('>')?;
            let content = rest.take_until(|byte| matches!(byte, b'<' | b'&'), "</data>")?;
            parser.keys.set(Scope::Edge, slot, row, content).ok()?;
            rest.eat("");
        }
    }
    Some(())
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

    /// The rest of an attribute's value.
    #[inline(always)]
    fn value(&mut self) -> Option<&'a str> {
        let value = self.take_until(|byte| matches!(byte, b'"' | b'&' | b'<' | ..b' '), "\"")?;
        self.eat("");
        Some(value)
    }
}
