//! The ids and marks of DOT, between its three kinds of comment.

use crate::{Error, Result, xml};
use edgewise_core::Job;
use std::borrow::Cow;

/// A position in a text of DOT.
#[derive(Clone, Copy)]
pub struct Tokens<'a> {
    pub text: &'a str,
    /// The offset of the next token.
    pub position: usize,
    /// `None` while a format is being recognised, from a text of bounded size.
    job: Option<&'a Job>,
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || byte >= 0x80
}

impl<'a> Tokens<'a> {
    /// A reader at the first token of `text`.
    pub fn new(text: &'a str, job: Option<&'a Job>) -> Self {
        let mut tokens = Self { text, position: 0, job };
        tokens.advance(0);
        tokens
    }

    /// Charges for a string that grows to `len` bytes.
    fn charge_copy(&self, len: usize) -> Result<()> {
        Ok(self.job.map_or(Ok(()), |job| job.charge_estimate(2 * len + 32))?)
    }

    /// The text from the next token on.
    pub fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    /// The error that the next token is not `what`.
    pub fn expected(&self, what: &str) -> Error {
        Error::expected(self.text, self.position, what)
    }

    /// Passes over `len` bytes, and the white space and comments after them.
    fn advance(&mut self, mut len: usize) {
        loop {
            let rest = self.rest()[len..].trim_start();
            self.position = self.text.len() - rest.len();
            len = if rest.starts_with("//") || rest.starts_with('#') {
                rest.find('\n').unwrap_or(rest.len())
            } else if let Some(end) = rest.strip_prefix("/*").and_then(|rest| rest.find("*/")) {
                end + 4
            } else {
                return;
            };
        }
    }

    /// Passes over `mark`, if it comes next.
    pub fn eat(&mut self, mark: &str) -> bool {
        let found = self.rest().starts_with(mark);
        if found {
            self.advance(mark.len());
        }
        found
    }

    /// Passes over `mark`, which must come next.
    pub fn require(&mut self, mark: &str) -> Result<()> {
        if self.eat(mark) { Ok(()) } else { Err(self.expected(&format!("\"{mark}\""))) }
    }

    /// Passes over `word`, in any letter case, if it comes next.
    pub fn keyword(&mut self, word: &str) -> bool {
        let rest = self.rest().as_bytes();
        let found =
            rest.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word.as_bytes()))
                && !rest.get(word.len()).copied().is_some_and(is_word_byte);
        if found {
            self.advance(word.len());
        }
        found
    }

    /// A word, a number, strings joined by `+`, or the markup between `<` and `>`.
    pub fn id(&mut self, what: &str) -> Result<Cow<'a, str>> {
        let rest = self.rest();
        if rest.starts_with('"') {
            let mut joined = self.string()?;
            while self.eat("+") {
                let next = self.string()?;
                let first_len = if let Cow::Borrowed(first) = joined { first.len() } else { 0 };
                self.charge_copy(first_len + next.len())?;
                joined.to_mut().push_str(&next);
            }
            return Ok(if joined.contains('&') {
                self.charge_copy(joined.len())?;
                xml::unescape_leniently(&joined).into_owned().into()
            } else {
                joined
            });
        } else if rest.starts_with('<') {
            let mut depth = 0;
            let closes = |byte| {
                depth += i64::from(byte == b'<') - i64::from(byte == b'>');
                depth == 0
            };
            let end = rest
                .bytes()
                .position(closes)
                .ok_or_else(|| self.expected("a closed HTML label"))?;
            self.advance(end + 1);
            return Ok(rest[1..end].into());
        }
        let sign = usize::from(rest.starts_with('-'));
        let numeric =
            rest[sign..].starts_with(|first: char| first == '.' || first.is_ascii_digit());
        let len = rest[sign..]
            .bytes()
            .take_while(|&byte| is_word_byte(byte) || numeric && byte == b'.')
            .count();
        if len == 0 || sign == 1 && !numeric {
            return Err(self.expected(what));
        }
        self.advance(sign + len);
        Ok(rest[..sign + len].into())
    }

    fn string(&mut self) -> Result<Cow<'a, str>> {
        let inner = self.rest().strip_prefix('"').ok_or_else(|| self.expected("a string"))?;
        let (mut unescaped, mut copied, mut at) = (String::new(), 0, 0);
        loop {
            let found =
                inner.as_bytes().get(at..).and_then(|rest| memchr::memchr2(b'"', b'\\', rest));
            at += found.ok_or_else(|| self.expected("a string with a closing quote"))?;
            match inner.as_bytes()[at..] {
                [b'"', ..] => break,
                [_, next @ (b'"' | b'\n'), ..] => {
                    self.charge_copy(at + 2 - copied)?;
                    unescaped.extend([&inner[copied..at], if next == b'"' { "\"" } else { "" }]);
                    copied = at + 2;
                }
                _ => {}
            }
            at += 2;
        }
        self.advance(at + 2);
        if copied == 0 {
            return Ok(inner[..at].into());
        }
        self.charge_copy(at)?;
        Ok((unescaped + &inner[copied..at]).into())
    }
}
