//! GML's keys, values and brackets.

use crate::{Error, MAX_DEPTH, Result, Value, number, strings, xml};
use edgewise_core::Job;
use std::borrow::Cow;

/// A value, or the bracket that opens a block.
pub enum Token<'a> {
    Open,
    Word(&'a str),
    Quoted(Cow<'a, str>),
}

impl Token<'_> {
    /// What a scalar stands for. Bare words are not standard, but common.
    #[inline]
    pub fn value(&self) -> Value<'_> {
        match self {
            Self::Open | Self::Word("NULL" | "NA") => Value::Missing,
            Self::Quoted(text) => Value::Text(text),
            Self::Word(word) => number::parse(word)
                .or_else(|| number::parse_logical(word).map(Value::Logical))
                .or_else(|| number::parse_regional(word, ',', &mut String::new()))
                .unwrap_or(Value::Text(word)),
        }
    }
}

/// A position in a text of GML.
pub struct Tokens<'a> {
    pub text: &'a str,
    position: usize,
    /// Where the last key or value begins.
    pub start: usize,
    depth: usize,
    /// `None` while a format is being recognised, from a text of bounded size.
    job: Option<&'a Job>,
}

impl<'a> Tokens<'a> {
    /// A reader at the start of `text`.
    pub fn new(text: &'a str, job: Option<&'a Job>) -> Self {
        Self { text, position: 0, start: 0, depth: 0, job }
    }

    /// Charges for the short-lived copies that decoding the last token may make.
    #[inline]
    fn charge_copies(&self) -> Result<()> {
        self.job
            .map_or(Ok(()), |job| strings::charge_temporary(4 * (self.position - self.start), job))
    }

    /// The error that the last token is not `what`.
    #[cold]
    pub fn expected(&self, what: &str) -> Error {
        Error::expected(self.text, self.start, what)
    }

    /// Moves to the next token, and returns its first byte.
    #[inline]
    fn peek(&mut self) -> Option<u8> {
        let bytes = self.text.as_bytes();
        let mut position = self.position;
        let first = loop {
            match bytes.get(position) {
                Some(..=b' ') => position += 1,
                Some(b'#') => {
                    position +=
                        memchr::memchr(b'\n', &bytes[position..]).unwrap_or(bytes.len() - position)
                }
                other => break other.copied(),
            }
        };
        (self.position, self.start) = (position, position);
        first
    }

    #[inline]
    fn word(&mut self) -> &'a str {
        let rest = &self.text.as_bytes()[self.start..];
        let ends = |&byte: &u8| byte <= b' ' || matches!(byte, b'[' | b']' | b'"');
        self.position += rest.iter().position(ends).unwrap_or(rest.len());
        &self.text[self.start..self.position]
    }

    /// The next key of the open block, or `None` once the block, or the file, ends.
    #[inline]
    pub fn key(&mut self) -> Result<Option<&'a str>> {
        match self.peek() {
            Some(b'a'..=b'z' | b'A'..=b'Z' | b'_' | 0x80..) => Ok(Some(self.word())),
            Some(b']') if self.depth > 0 => {
                self.position += 1;
                self.depth -= 1;
                Ok(None)
            }
            None if self.depth == 0 => Ok(None),
            _ => Err(self.expected(if self.depth == 0 {
                "a key such as `graph`"
            } else {
                "a key or `]`"
            })),
        }
    }

    /// The value that follows `key`.
    #[inline]
    pub fn value(&mut self, key: &str) -> Result<Token<'a>> {
        match self.peek() {
            Some(b'[') if self.depth == MAX_DEPTH => Err(Error::too_deep(self.text, self.start)),
            Some(b'[') => {
                self.position += 1;
                self.depth += 1;
                Ok(Token::Open)
            }
            Some(b'"') => self.quoted().map(Token::Quoted),
            Some(b']') | None => {
                Err(self.expected(&format!("a value for {}", crate::error::quote(key))))
            }
            Some(_) => {
                let word = self.word();
                self.charge_copies().map(|()| Token::Word(word))
            }
        }
    }

    /// Reads text in quotes. GML has no backslash escapes, so `"C:\"` is complete, but some
    /// programs write `\"`.
    fn quoted(&mut self) -> Result<Cow<'a, str>> {
        let bytes = self.text.as_bytes();
        let (first, mut escapes) = (self.start + 1, false);
        self.position = first;
        loop {
            let Some(len) = memchr::memchr(b'"', &bytes[self.position..]) else {
                let message = "Expected a closing quote for the text that opens here.";
                return Err(Error::at(self.text, self.start, message));
            };
            self.position += len + 1;
            let goes_on = bytes.get(self.position).is_some_and(|&next| next > b' ' && next != b']');
            if bytes[self.position - 2] != b'\\' || !(escapes || goes_on) {
                break;
            }
            escapes = true;
        }
        self.charge_copies()?;
        let text = xml::unescape_leniently(&self.text[first..self.position - 1]);
        Ok(if escapes { text.replace("\\\"", "\"").into() } else { text })
    }

    /// Passes over the rest of the open block.
    pub fn skip_block(&mut self) -> Result<()> {
        let depth = self.depth;
        while self.depth >= depth {
            self.job.map_or(Ok(()), Job::check)?;
            if let Some(key) = self.key()? {
                self.value(key)?;
            }
        }
        Ok(())
    }
}
