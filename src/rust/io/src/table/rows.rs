//! Lines of a table to fields: separators, quotes and comments.

use crate::{Error, strings};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;
use std::borrow::Cow;

/// How the lines of a table are split.
#[derive(Debug, Clone, Copy)]
pub struct Dialect<'a> {
    /// `None` for any run of white space.
    pub separator: Option<u8>,
    /// The characters that start a comment line.
    pub comment: &'a str,
    /// Whether a date and the time after it are one field, although a space separates them.
    pub joins_clock: bool,
    /// Whether only separators, double quotes and backslashes are special. Blanks then stay.
    pub is_strict: bool,
    /// Whether a comment mark with a letter or a digit after it begins a name, as in `#topic`.
    pub has_marked_names: bool,
}

impl<'a> Dialect<'a> {
    /// The usual dialect with this separator and these comment marks.
    pub fn new(separator: Option<u8>, comment: &'a str) -> Self {
        Self { separator, comment, joins_clock: false, is_strict: false, has_marked_names: false }
    }

    /// Whether a line starts with a comment mark.
    #[inline]
    pub fn is_comment(&self, line: &[u8]) -> bool {
        self.starts_with_mark(line) && !(self.has_marked_names && self.is_marked_name(line))
    }

    /// Whether text starts as a name like `#topic` does.
    pub fn is_marked_name(&self, text: &[u8]) -> bool {
        let is_letter = |byte: &u8| byte.is_ascii_alphanumeric() || !byte.is_ascii();
        self.starts_with_mark(text) && text.get(1).is_some_and(is_letter)
    }

    #[inline]
    fn starts_with_mark(&self, line: &[u8]) -> bool {
        line.first().is_some_and(|first| self.comment.bytes().any(|mark| mark == *first))
    }

    #[inline]
    fn is_blank(&self, byte: u8) -> bool {
        matches!(byte, b' ' | b'\t' | 0x0B | 0x0C)
            && self.separator != Some(byte)
            && !self.is_strict
    }

    #[inline]
    fn ends_field(&self, byte: u8) -> bool {
        match self.separator {
            Some(separator) => byte == separator || byte == b'\n',
            None => byte <= b' ' && (byte == b'\n' || self.is_blank(byte)),
        }
    }
}

/// One field of a row, without its quotes.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Field<'a> {
    pub text: Cow<'a, str>,
    pub quoted: bool,
}

impl Field<'_> {
    /// Whether the field is blank and unquoted.
    pub fn is_empty(&self) -> bool {
        self.text.is_empty() && !self.quoted
    }
}

/// Why a row was not read.
#[derive(Debug, PartialEq, Eq)]
pub enum RowError {
    /// A quote opens at this offset and does not close.
    OpenQuote(usize),
    Other(Error),
}

impl RowError {
    /// The error for the user, with its line in `text`.
    pub fn in_text(self, text: &str) -> Error {
        match self {
            Self::OpenQuote(offset) => {
                Error::at(text, offset, "Expected a closing quote for the field that opens here.")
            }
            Self::Other(error) => error,
        }
    }
}

impl<E: Into<Error>> From<E> for RowError {
    fn from(error: E) -> Self {
        Self::Other(error.into())
    }
}

/// Reads the rows of a table in order.
pub struct Rows<'a> {
    text: &'a str,
    dialect: Dialect<'a>,
    /// The offset of the next byte to read.
    pub position: usize,
    /// The first skipped comment that could be a row about a name like `#topic`.
    pub doubtful_comment: Option<usize>,
    lines_read: usize,
    /// The end of a line that has been searched for it. A line of many fields is searched once.
    line_end: usize,
    job: &'a Job,
}

impl<'a> Rows<'a> {
    /// A reader at the offset `position`.
    pub fn new(text: &'a str, position: usize, dialect: Dialect<'a>, job: &'a Job) -> Self {
        Self { text, dialect, position, doubtful_comment: None, lines_read: 0, line_end: 0, job }
    }

    /// Fills `fields` from the next row that has content, and returns its offset.
    pub fn next_into(&mut self, fields: &mut Vec<Field<'a>>) -> Result<Option<usize>, RowError> {
        while self.position < self.text.len() {
            self.job.check_at(self.lines_read)?;
            self.lines_read += 1;
            let start = self.position;
            fields.clear();
            self.skip_blanks();
            if self.dialect.is_comment(self.rest()) {
                self.skip_comment();
                continue;
            }
            self.split_line(fields)?;
            if !fields.iter().all(Field::is_empty) {
                return Ok(Some(start));
            }
        }
        Ok(None)
    }

    /// As [`Self::next_into`], but an open quote ends the rows. It is reported when the table is
    /// read in full.
    pub fn next_complete_into(
        &mut self,
        fields: &mut Vec<Field<'a>>,
    ) -> crate::Result<Option<usize>> {
        self.next_into(fields).or_else(|error| match error {
            RowError::OpenQuote(_) => Ok(None),
            RowError::Other(error) => Err(error),
        })
    }

    #[inline]
    fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.position..]
    }

    /// The rest of the current line.
    fn line(&mut self) -> &'a str {
        if self.line_end <= self.position {
            let len = memchr::memchr(b'\n', self.rest()).unwrap_or(self.rest().len());
            self.line_end = self.position + len;
        }
        &self.text[self.position..self.line_end]
    }

    #[inline]
    fn skip_blanks(&mut self) {
        self.position +=
            self.rest().iter().take_while(|&&byte| self.dialect.is_blank(byte)).count();
    }

    fn skip_comment(&mut self) {
        let line = self.line();
        if self.dialect.is_marked_name(line.as_bytes())
            && line.bytes().any(|byte| self.dialect.ends_field(byte))
        {
            self.doubtful_comment.get_or_insert(self.position);
        }
        self.position = self.text.len().min(self.position + line.len() + 1);
    }

    fn split_line(&mut self, fields: &mut Vec<Field<'a>>) -> Result<(), RowError> {
        let (spaced, job) = (self.dialect.separator.is_none(), self.job);
        loop {
            self.skip_blanks();
            match self.rest() {
                _ if self.dialect.is_strict => fields.try_push(self.escaped()?, job)?,
                [b'"', ..] => fields.try_push(self.double_quoted()?, job)?,
                [] | [b'\n', ..] if spaced => {}
                [b'#', b' ', ..]
                    if spaced && fields.len() >= 2 && self.dialect.is_comment(b"#") =>
                {
                    self.position += self.line().len();
                }
                [b'{', ..] if fields.len() >= 2 && self.line().trim_end().ends_with('}') => {
                    fields.try_push(
                        Field { text: self.line().trim_end().into(), quoted: false },
                        job,
                    )?;
                    self.position += self.line().len();
                }
                [b'(', ..] => fields.try_push(self.tuple(), job)?,
                [b'\'', ..] => fields.try_push(self.single_quoted(), job)?,
                _ => fields.try_push(self.bare(), job)?,
            }
            let Some(&next) = self.rest().first() else { return Ok(()) };
            self.position += 1;
            if next == b'\n' {
                return Ok(());
            }
        }
    }

    #[inline]
    fn skip_field(&mut self) {
        let rest = self.rest();
        let len = rest.iter().position(|&byte| self.dialect.ends_field(byte));
        self.position += len.unwrap_or(rest.len());
    }

    /// A field in which a backslash escapes a quote, a backslash or the separator, whether or not
    /// the field is quoted. Inside quotes, a doubled quote is one too.
    fn escaped(&mut self) -> Result<Field<'a>, RowError> {
        let (opening, quoted) = (self.position, self.rest().starts_with(b"\""));
        self.position += usize::from(quoted);
        let (mut text, mut start) = (String::new(), self.position);
        let end = loop {
            match *self.rest() {
                [b'\\', next, ..]
                    if b"\\\"".contains(&next) || Some(next) == self.dialect.separator => {}
                [b'"', b'"', ..] if quoted => {}
                [b'"', ..] if quoted && self.end_after_quote(self.position).is_some() => {
                    self.position += 1;
                    break self.position - 1;
                }
                [] if quoted => return Err(RowError::OpenQuote(opening)),
                [] => break self.position,
                [byte, ..] if !quoted && self.dialect.ends_field(byte) => break self.position,
                _ => {
                    self.position += 1;
                    continue;
                }
            }
            strings::push(&mut text, &self.text[start..self.position], self.job)?;
            start = self.position + 1;
            self.position += 2;
        };
        if text.is_empty() {
            return Ok(Field { text: self.text[start..end].into(), quoted });
        }
        strings::push(&mut text, &self.text[start..end], self.job)?;
        Ok(Field { text: text.into(), quoted })
    }

    #[inline]
    fn bare(&mut self) -> Field<'a> {
        let start = self.position;
        self.skip_field();
        if self.dialect.joins_clock && self.position - start >= 6 {
            self.skip_clock(start);
        }
        let text = &self.text[start..self.position];
        let tidy = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_graphic);
        let tidy = tidy(text.as_bytes().first()) && tidy(text.as_bytes().last());
        Field { text: if tidy { text } else { text.trim() }.into(), quoted: false }
    }

    /// A tuple as Python prints it, such as `(0, 1)`, is one field.
    fn tuple(&mut self) -> Field<'a> {
        let start = self.position;
        let end = tuple_len(self.rest()).and_then(|len| self.end_after_quote(start + len - 1));
        let Some(end) = end else { return self.bare() };
        self.position = end;
        Field { text: self.text[start..end].trim_end().into(), quoted: false }
    }

    /// Extends a field that is a date over ` 10:30`, and over ` PM` and ` UTC` after that.
    fn skip_clock(&mut self, start: usize) {
        let field = &self.text.as_bytes()[start..self.position];
        let digit = u8::is_ascii_digit;
        let ([b' ', hour, b':', minute, ..] | [b' ', _, hour, b':', minute, ..]) = self.rest()
        else {
            return;
        };
        if !(digit(hour) && digit(minute) && digit(&field[0]))
            || field.iter().filter(|byte| b"-/.".contains(byte)).count() != 2
        {
            return;
        }
        self.position += 1;
        self.skip_field();
        for words in [[" AM", " PM"], [" UTC", " GMT"]] {
            let follows = |word: &&str| {
                let after = self.rest().strip_prefix(word.as_bytes());
                after.is_some_and(|after| after.first().is_none_or(u8::is_ascii_whitespace))
            };
            self.position += words.into_iter().find(follows).map_or(0, str::len);
        }
    }

    /// Where the field ends, if the quote at `offset` closes it.
    fn end_after_quote(&self, offset: usize) -> Option<usize> {
        let after = &self.text.as_bytes()[offset + 1..];
        let padding =
            |&&byte: &&u8| self.dialect.separator.is_some() && self.dialect.is_blank(byte);
        let blanks = after.iter().take_while(padding).count();
        after
            .get(blanks)
            .is_none_or(|&byte| self.dialect.ends_field(byte))
            .then_some(offset + 1 + blanks)
    }

    /// A quote inside is doubled, or else has a backslash before it.
    fn double_quoted(&mut self) -> Result<Field<'a>, RowError> {
        let bytes = self.text.as_bytes();
        let (mut unescaped, mut start) = (String::new(), self.position + 1);
        while let Some(len) = memchr::memchr(b'"', &bytes[start..]) {
            let (quote, piece) = (start + len, &self.text[start..start + len]);
            if let Some(end) = self.end_after_quote(quote) {
                self.position = end;
                if unescaped.is_empty() {
                    return Ok(Field { text: piece.into(), quoted: true });
                }
                strings::push(&mut unescaped, piece, self.job)?;
                return Ok(Field { text: unescaped.into(), quoted: true });
            } else if bytes[quote + 1] == b'"' {
                strings::push(&mut unescaped, &self.text[start..=quote], self.job)?;
                start = quote + 2;
            } else if self.text[self.position..quote].contains('\n') {
                break;
            } else {
                // As in `"Big" Jim`, the quotes may belong to the name.
                return Ok(self.backslashed()?.unwrap_or_else(|| self.bare()));
            }
        }
        self.backslashed()?.ok_or(RowError::OpenQuote(self.position))
    }

    fn backslashed(&mut self) -> crate::Result<Option<Field<'a>>> {
        let Some(inner) = self.take_backslashed() else { return Ok(None) };
        self.job.charge_estimate(2 * inner.len())?;
        Ok(Some(Field { text: inner.replace("\\\"", "\"").into(), quoted: true }))
    }

    /// Passes over a field whose inner quotes follow backslashes, and returns what is inside.
    fn take_backslashed(&mut self) -> Option<&'a str> {
        let line = self.line();
        let mut quotes = memchr::memchr_iter(b'"', line.as_bytes()).skip(1);
        let closing = quotes.find(|&quote| line.as_bytes()[quote - 1] != b'\\')?;
        self.position = self.end_after_quote(self.position + closing)?;
        Some(&line[1..closing])
    }

    /// An apostrophe that opens no complete field on its line belongs to the name.
    fn single_quoted(&mut self) -> Field<'a> {
        let start = self.position + 1;
        let quote = memchr::memchr2(b'\'', b'\n', &self.rest()[1..]).map(|len| start + len);
        let quote = quote.filter(|&quote| self.text.as_bytes()[quote] == b'\'');
        let Some((quote, end)) = quote.and_then(|at| Some((at, self.end_after_quote(at)?))) else {
            return self.bare();
        };
        self.position = end;
        Field { text: self.text[start..quote].into(), quoted: true }
    }
}

/// The length of the tuple with which `text` begins, if it has one of two or more items.
pub fn tuple_len(text: &[u8]) -> Option<usize> {
    const LONGEST: usize = 256;
    let mut depth = 0;
    let mut line = text.iter().take(LONGEST).take_while(|&&byte| !b"\n\t\"".contains(&byte));
    let len = 1 + line.position(|&byte| {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        depth == 0
    })?;
    text[..len].windows(2).any(|two| two == b", ").then_some(len)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn split(text: &str, separator: Option<u8>) -> Result<Vec<String>, RowError> {
        let job = &Job::default();
        let mut rows =
            Rows::new(text, 0, Dialect { joins_clock: true, ..Dialect::new(separator, "#%") }, job);
        let (mut fields, mut lines) = (Vec::new(), Vec::new());
        while rows.next_into(&mut fields)?.is_some() {
            lines.push(fields.iter().map(|field| &*field.text).collect::<Vec<_>>().join("|"));
        }
        Ok(lines)
    }

    #[test]
    fn splits_at_a_separator() {
        let text = "# no\n a b , \"c,\"\"d\"\"\n\" ,\n,,\n\"Big\" Jim,'t Hooft,\"x \\\"y\\\"\"";
        let expected = ["a b|c,\"d\"\n|", "\"Big\" Jim|'t Hooft|x \"y\""];
        assert_eq!(split(text, Some(b',')).unwrap(), expected);
        assert_eq!(split("a,b\nc,\"d\ne,f\n", Some(b',')), Err(RowError::OpenQuote(6)));
    }

    #[test]
    fn splits_at_white_space() {
        let text = " a\t'b c'  #f00 # why\n\n% no\na b {'w': 1}\na b 1/2/2020 9:30 PM 7 ";
        let expected = ["a|b c|#f00", "a|b|{'w': 1}", "a|b|1/2/2020 9:30 PM|7"];
        assert_eq!(split(text, None).unwrap(), expected);
        assert_eq!(split("(0, 1) ((1, 2), 3) (a b)", None).unwrap(), ["(0, 1)|((1, 2), 3)|(a|b)"]);
    }
}
