//! Lines and words, for the formats that put one record on a line.

use crate::{Context, Error, Result, Value, number, percent, strings, xml};
use edgewise_core::Job;
use std::borrow::Cow;

/// The lines that have content, trimmed.
#[derive(Clone)]
pub struct Lines<'a> {
    text: &'a str,
    rest: &'a str,
    /// The characters that start a comment line.
    comment: &'a str,
    job: &'a Job,
}

impl<'a> Lines<'a> {
    /// The lines of `text` that do not start with one of the characters in `comment`.
    pub fn new(text: &'a str, comment: &'a str, context: &Context<'a>) -> Self {
        Self { text, rest: text, comment, job: context.job }
    }

    /// Passes over everything before `offset`.
    pub fn starting_at(self, offset: usize) -> Self {
        Self { rest: &self.text[offset..], ..self }
    }

    /// The next line, if any.
    pub fn read(&mut self) -> Result<Option<Line<'a>>> {
        while !self.rest.is_empty() {
            self.job.check()?;
            let end = memchr::memchr(b'\n', self.rest.as_bytes());
            let (line, rest) = self.rest.split_at(end.map_or(self.rest.len(), |end| end + 1));
            self.rest = rest;
            // Old DOS editors end a file with Ctrl-Z.
            let line = line.trim_matches(|letter: char| letter.is_whitespace() || letter == '\x1a');
            if !line.bytes().all(|byte| b",; \t".contains(&byte))
                && !line.starts_with(|first| self.comment.contains(first))
            {
                // Names are decoded, and numbers respelled, in copies.
                strings::charge_temporary(4 * line.len(), self.job)?;
                return Ok(Some(Line { text: self.text, rest: line }));
            }
        }
        Ok(None)
    }

    /// The next line, which must exist and hold `what`.
    pub fn require(&mut self, what: &str) -> Result<Line<'a>> {
        self.read()?.ok_or_else(|| Error::expected(self.text, self.text.len(), what))
    }

    /// The next line, unless it starts with `mark`.
    pub fn read_until(&mut self, mark: char) -> Result<Option<Line<'a>>> {
        let before = self.rest;
        let line = self.read()?.filter(|line| !line.rest.starts_with(mark));
        if line.is_none() {
            self.rest = before;
        }
        Ok(line)
    }
}

/// What is left of one line.
#[derive(Debug, Clone, Copy)]
pub struct Line<'a> {
    text: &'a str,
    /// A part of `text`, with no white space at its start.
    pub rest: &'a str,
}

impl<'a> Line<'a> {
    /// Where the rest of the line starts in the text.
    pub fn offset(&self) -> usize {
        self.rest.as_ptr() as usize - self.text.as_ptr() as usize
    }

    /// Whether nothing is left.
    pub fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    /// The parse error for a line that does not go on with `what`.
    pub fn expected(&self, what: &str) -> Error {
        Error::expected(self.text, self.offset(), what)
    }

    /// A parse error on this line.
    pub fn fault(&self, message: impl Into<String>) -> Error {
        Error::at(self.text, self.offset(), message)
    }

    /// Removes `len` bytes and the white space after them.
    pub fn take(&mut self, len: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(len);
        self.rest = &rest[rest.len() - rest.trim_ascii_start().len()..];
        taken
    }

    /// Removes `mark`, if it comes next.
    pub fn eat(&mut self, mark: &str) -> bool {
        self.rest.starts_with(mark) && !self.take(mark.len()).is_empty()
    }

    /// Removes the text up to white space.
    pub fn word(&mut self) -> Option<&'a str> {
        self.word_before(b"")
    }

    /// The text up to white space or one of `stops`.
    pub fn word_before(&mut self, stops: &[u8]) -> Option<&'a str> {
        let ends = |byte: u8| byte.is_ascii_whitespace() || stops.contains(&byte);
        let len = self.rest.bytes().position(ends).unwrap_or(self.rest.len());
        (len > 0).then(|| self.take(len))
    }

    /// A word, or text in double quotes with its entities decoded.
    pub fn label(&mut self, stops: &[u8]) -> Option<Cow<'a, str>> {
        self.word_or_quoted(stops, xml::unescape_leniently)
    }

    /// A word, or text in double quotes, which may be percent-encoded so as to be one word.
    pub fn name(&mut self, stops: &[u8]) -> Option<Cow<'a, str>> {
        self.word_or_quoted(stops, decoded_name)
    }

    fn word_or_quoted(
        &mut self,
        stops: &[u8],
        decode: fn(&'a str) -> Cow<'a, str>,
    ) -> Option<Cow<'a, str>> {
        if let Some(inner) = self.rest.strip_prefix('"') {
            let ends = |byte: &u8| byte.is_ascii_whitespace() || stops.contains(byte);
            let closes = |at: &usize| inner.as_bytes().get(at + 1).is_none_or(ends);
            if let Some(len) = memchr::memchr_iter(b'"', inner.as_bytes()).find(closes) {
                self.take(len + 2);
                return Some(decode(&inner[..len]));
            }
        }
        self.word_before(stops).map(Cow::from)
    }

    /// Removes the next word if `convert` accepts it.
    pub fn parsed<T>(&mut self, convert: impl FnOnce(&'a str) -> Option<T>) -> Option<T> {
        let mut after = *self;
        let value = convert(after.word()?)?;
        *self = after;
        Some(value)
    }

    /// Removes a whole number, which an error calls `what`.
    pub fn count(&mut self, what: &str) -> Result<usize> {
        self.parsed(|word| word.parse().ok()).ok_or_else(|| self.expected(what))
    }

    /// One of `count` vertices, which the file numbers from one.
    pub fn vertex(&mut self, count: usize) -> Result<u32> {
        self.parsed(|word| vertex_number(word, count))
            .ok_or_else(|| self.expected(&format!("a vertex number from 1 to {count}")))
    }

    /// Removes a number, which an error calls `what`.
    pub fn number(&mut self, what: &str) -> Result<f64> {
        self.parsed(parse_real).ok_or_else(|| self.expected(what))
    }

    /// The number that may end the line.
    pub fn last_number(&mut self, what: &str) -> Result<Value<'static>> {
        if self.is_empty() || self.rest == "NA" {
            return Ok(Value::Missing);
        }
        let number = self.number(what)?;
        self.end().map(|()| number.into())
    }

    /// Fails unless nothing is left.
    pub fn end(&self) -> Result<()> {
        if self.is_empty() { Ok(()) } else { Err(self.expected("the end of the line")) }
    }
}

/// What was between quotes, decoded if it is one word with percent-encoding.
pub fn decoded_name(inner: &str) -> Cow<'_, str> {
    let is_encoded = inner.contains('%') && !inner.contains(' ');
    is_encoded.then(|| percent::decode(inner)).flatten().map_or(inner.into(), Cow::from)
}

/// The vertex, from zero, of a word that numbers one of `count` vertices from one.
pub fn vertex_number(word: &str, count: usize) -> Option<u32> {
    word.parse::<u32>().ok()?.checked_sub(1).filter(|&vertex| (vertex as usize) < count)
}

/// A number, also with Fortran's `D` exponent, or a comma that cannot be grouping thousands.
pub fn parse_real(word: &str) -> Option<f64> {
    number::parse_double(word).or_else(|| {
        let grouped = word.split_once(',').is_some_and(|(whole, fraction)| {
            fraction.len() == 3 && whole.trim_start_matches('-') != "0"
        });
        let starts_well = word.starts_with(|first: char| "+-.\u{2212}0123456789".contains(first));
        let respell = || word.replace(',', ".").replace(['D', 'd'], "e").replace('\u{2212}', "-");
        (starts_well && !grouped).then(|| number::parse_double(&respell()))?
    })
}

/// The first line of `head` that is neither blank nor a comment, in lower case.
pub fn first_line(head: &str, comment: &[char]) -> String {
    let mut lines = head.lines().map(str::trim);
    lines.find(|line| !line.is_empty() && !line.starts_with(comment)).unwrap_or("").to_lowercase()
}
