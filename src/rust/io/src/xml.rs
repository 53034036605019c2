//! A pull reader and escaping for the XML formats. No DTD or external entity is ever opened.

use crate::error::quote;
use crate::{Column, Context, Error, MAX_DEPTH, Result, Scope, Value, strings};
use edgewise_core::Job;
use edgewise_core::runtime::memory;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use std::borrow::Cow;
use std::io::BufRead;

/// The most bytes that one entity stands for: two characters.
const LONGEST_ENTITY: usize = 8;

/// An element's start tag.
pub struct Element<'a> {
    start: BytesStart<'a>,
    /// Where its start tag begins.
    pub offset: usize,
}

impl Element<'_> {
    /// The name without its namespace prefix.
    #[inline]
    pub fn name(&self) -> &str {
        let name = self.start.name().0;
        name.bytes().position(|byte| byte == b':').map_or(name, |colon| &name[colon + 1..])
    }

    /// Whether that name is `name`, in any letter case.
    #[inline]
    pub fn is(&self, name: &str) -> bool {
        self.name().eq_ignore_ascii_case(name)
    }
}

/// Reads the elements of a document in order.
pub struct Xml<'a> {
    pub text: &'a str,
    reader: Reader<&'a [u8]>,
    depth: usize,
    /// Whether the last element was `<empty/>`, and its end is still to be reported.
    in_empty: bool,
    /// The number of tags and pieces of text that were read.
    events: usize,
    job: &'a Job,
}

impl<'a> Xml<'a> {
    /// A reader at the start of `text`.
    pub fn new(text: &'a str, job: &'a Job) -> Self {
        Self { text, reader: Reader::from_str(text), depth: 0, in_empty: false, events: 0, job }
    }

    /// The offset up to which the text has been read.
    pub fn position(&self) -> usize {
        self.reader.buffer_position() as usize
    }

    /// Passes, unseen, over whole elements that end at `offset`.
    pub fn jump_to(&mut self, offset: usize) {
        let len = offset - self.position();
        self.reader.stream().consume(len);
    }

    /// The next child of the open element, or `None` once that ends. Each child must be read to
    /// its own end, or skipped, before the next is asked for.
    #[inline]
    pub fn child(&mut self) -> Result<Option<Element<'a>>> {
        self.advance(None)
    }

    /// As [`Self::child`], appending the text on the way to `content`.
    #[inline]
    pub fn child_after_text(&mut self, content: &mut String) -> Result<Option<Element<'a>>> {
        self.advance(Some(content))
    }

    /// Passes over the rest of the open element.
    pub fn skip(&mut self) -> Result<()> {
        self.finish(None)
    }

    /// Appends all text in the rest of the open element.
    pub fn content(&mut self, content: &mut String) -> Result<()> {
        self.finish(Some(content))
    }

    fn finish(&mut self, mut content: Option<&mut String>) -> Result<()> {
        let depth = self.depth;
        while self.depth >= depth.max(1) {
            self.advance(content.as_deref_mut())?;
        }
        Ok(())
    }

    fn advance(&mut self, mut content: Option<&mut String>) -> Result<Option<Element<'a>>> {
        if std::mem::take(&mut self.in_empty) {
            self.depth -= 1;
            return Ok(None);
        }
        self.reader.config_mut().trim_text_start = content.is_none();
        loop {
            self.job.check_at(self.events)?;
            self.events += 1;
            let event = self.reader.read_event().map_err(|error| {
                let offset = self.reader.error_position() as usize;
                Error::at(self.text, offset, format!("The XML is malformed or cut off: {error}."))
            })?;
            let end = self.position();
            self.in_empty = matches!(event, Event::Empty(_));
            match (event, &mut content) {
                (Event::Start(start) | Event::Empty(start), _) => {
                    let offset = end.saturating_sub(start.len() + 2 + usize::from(self.in_empty));
                    self.depth += 1;
                    if self.depth > MAX_DEPTH {
                        return Err(Error::too_deep(self.text, offset));
                    }
                    return Ok(Some(Element { start, offset }));
                }
                (Event::End(_), _) => {
                    self.depth -= 1;
                    return Ok(None);
                }
                (Event::Eof, _) if self.depth == 0 => return Ok(None),
                (Event::Eof, _) => {
                    return Err(Error::expected(self.text, self.text.len(), "a closing tag"));
                }
                (Event::Text(text), Some(content)) => strings::push(content, &text, self.job)?,
                (Event::CData(text), Some(content)) => strings::push(content, &text, self.job)?,
                (Event::GeneralRef(name), Some(content)) => {
                    memory::reserve(*content, LONGEST_ENTITY, self.job)?;
                    push_entity(content, &name).then_some(()).ok_or_else(|| {
                        let name = quote(&format!("&{};", &*name));
                        let why = "is not a standard one, and those of a DTD are not expanded";
                        Error::at(self.text, end, format!("The entity {name} {why}."))
                    })?;
                }
                _ => {}
            }
        }
    }

    /// Calls `visit` with the name and the unescaped value of each attribute.
    #[inline]
    pub fn attributes(
        &self,
        element: &Element,
        mut visit: impl FnMut(&str, &str) -> Result<()>,
    ) -> Result<()> {
        let malformed = |error: &dyn std::fmt::Display| {
            self.fault(
                element,
                format!("The attributes of <{}> are malformed: {error}.", element.name()),
            )
        };
        for attribute in element.start.attributes().with_checks(false) {
            let attribute = attribute.map_err(|error| malformed(&error))?;
            if attribute.value.bytes().all(|byte| byte != b'&' && byte >= b' ') {
                visit(attribute.key.0, &attribute.value)?;
            } else {
                strings::charge_temporary(3 * attribute.value.len(), self.job)?;
                let value = attribute.normalized_value(XmlVersion::Implicit1_0);
                visit(attribute.key.0, &value.map_err(|error| malformed(&error))?)?;
            }
        }
        Ok(())
    }

    /// The attribute of this name, in any letter case. It allocates, so it is for rare elements.
    pub fn attribute(&self, element: &Element, name: &str) -> Result<Option<String>> {
        self.attribute_values(element, [name]).map(|[found]| found)
    }

    /// As [`Self::attribute`], for several names in one pass.
    pub fn attribute_values<const N: usize>(
        &self,
        element: &Element,
        names: [&str; N],
    ) -> Result<[Option<String>; N]> {
        let mut found = [const { None }; N];
        self.attributes(element, |key, value| {
            if let Some(at) = names.iter().position(|name| key.eq_ignore_ascii_case(name)) {
                found[at] = Some(strings::copied(value, self.job)?);
            }
            Ok(())
        })?;
        Ok(found)
    }

    /// A parse error on the line where `element` starts.
    pub fn fault(&self, element: &Element, message: impl Into<String>) -> Error {
        Error::at(self.text, element.offset, message)
    }
}

/// Whether the root element of the document that begins with `head` is `name`.
pub fn has_root(head: &str, name: &str) -> bool {
    if !head.trim_start().starts_with('<') {
        return false;
    }
    let mut reader = Reader::from_str(head);
    loop {
        match reader.read_event() {
            Ok(Event::Start(start) | Event::Empty(start)) => {
                return Element { start, offset: 0 }.is(name);
            }
            Ok(Event::End(_) | Event::Eof) | Err(_) => return false,
            Ok(_) => {}
        }
    }
}

/// Appends what `&name;` stands for, if it is a character's number or one of HTML's names.
fn push_entity(out: &mut String, name: &str) -> bool {
    let Some(digits) = name.strip_prefix('#') else {
        return quick_xml::escape::resolve_html5_entity(name)
            .map(|text| out.push_str(text))
            .is_some();
    };
    let code = digits
        .strip_prefix(['x', 'X'])
        .map_or_else(|| digits.parse(), |hex| u32::from_str_radix(hex, 16));
    code.ok()
        .filter(|&code| code != 0)
        .and_then(char::from_u32)
        .map(|letter| out.push(letter))
        .is_some()
}

/// Whether [`unescape_leniently`] would change `text`.
pub fn has_entity(text: &str) -> bool {
    let mut names = text.split('&').skip(1).filter_map(|piece| piece.split_once(';'));
    names.any(|(name, _)| push_entity(&mut String::new(), name))
}

/// Replaces entities and leaves any other `&` alone, for formats that only borrow them. The caller
/// charges for the copy.
pub fn unescape_leniently(text: &str) -> Cow<'_, str> {
    if !text.as_bytes().contains(&b'&') {
        return text.into();
    }
    let mut pieces = text.split('&');
    let mut out = String::with_capacity(text.len());
    out.extend(pieces.next());
    for piece in pieces {
        match piece.split_once(';') {
            Some((name, rest)) if push_entity(&mut out, name) => out.push_str(rest),
            _ => out.extend(["&", piece]),
        }
    }
    out.into()
}

/// Whether XML 1.0 has no way to hold this character.
pub fn is_forbidden(letter: char) -> bool {
    letter < ' ' && !matches!(letter, '\t' | '\n' | '\r')
        || matches!(letter, '\u{fffe}' | '\u{ffff}')
}

/// Whether this is a column of text with a forbidden character in it.
pub fn has_forbidden(column: &Column) -> bool {
    matches!(column, Column::Text(texts) if texts.letters().contains(is_forbidden))
}

/// Warns that the forbidden characters of an attribute were replaced.
pub fn warn_of_forbidden(scope: Scope, name: &str, context: &Context) {
    context.warn(format!(
        "XML cannot hold the control characters in the {scope} attribute {}, so they became U+FFFD.",
        quote(name)
    ));
}

/// Warns if an attribute has forbidden characters, and returns whether its name is free of them.
pub fn warn_if_forbidden(scope: Scope, name: &str, column: &Column, context: &Context) -> bool {
    let in_lists = matches!(column, Column::List(rows) if rows.iter().any(has_forbidden));
    if name.contains(is_forbidden) || has_forbidden(column) || in_lists {
        warn_of_forbidden(scope, name, context);
    }
    !name.contains(is_forbidden)
}

/// Appends a value as Java spells it, since GraphML and GEXF take their types from there.
#[inline]
pub fn push_value(out: &mut String, value: Value) {
    match value {
        Value::Missing => out.push_str("null"),
        Value::Logical(flag) => out.push_str(if flag { "true" } else { "false" }),
        Value::Double(f64::INFINITY) => out.push_str("Infinity"),
        Value::Double(f64::NEG_INFINITY) => out.push_str("-Infinity"),
        Value::Text(text) => push_escaped(out, text),
        Value::List(_) => push_escaped(out, &value.to_string()),
        _ => value.push_to(out),
    }
}

/// Appends `text` as content or as an attribute's value. Forbidden characters become U+FFFD.
pub fn push_escaped(out: &mut String, text: &str) {
    if text.bytes().all(|byte| byte >= b' ' && !matches!(byte, b'&' | b'<' | b'>' | b'"' | 0xEF)) {
        return out.push_str(text);
    }
    for letter in text.chars() {
        match letter {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            '\t' => out.push_str("&#9;"),
            '\n' => out.push_str("&#10;"),
            '\r' => out.push_str("&#13;"),
            _ => out.push(if is_forbidden(letter) { char::REPLACEMENT_CHARACTER } else { letter }),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lone_ampersand_stays() {
        assert_eq!(
            unescape_leniently("R&D; &eacute;&#233;&#xE9; &amp;lt; &#0; &"),
            "R&D; ééé &lt; &#0; &"
        );
        assert_eq!(["R&D; &#0; amp; &", "a &lt; b"].map(has_entity), [false, true]);
    }
}
