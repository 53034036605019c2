//! Lines of a table to fields: separators, quotes and comments.

use std::borrow::Cow;

#[derive(Debug, Clone, Copy)]
pub struct Dialect<'a> {
    /// `None` for any run of white space.
    pub separator: Option<u8>,
    /// The characters that start a comment line.
    pub comment: &'a str,
    /// Whether a date and the time after it are one field, although a space parts them.
    pub joins_clock: bool,
}

impl Dialect<'_> {
    pub fn is_comment(&self, line: &[u8]) -> bool {
        line.first().is_some_and(|first| self.comment.bytes().any(|mark| mark == *first))
    }

    #[inline]
    fn is_blank(&self, byte: u8) -> bool {
        matches!(byte, b' ' | b'\t' | 0x0B | 0x0C) && self.separator != Some(byte)
    }

    #[inline]
    fn ends_field(&self, byte: u8) -> bool {
        match self.separator {
            Some(separator) => byte == separator || byte == b'\n',
            None => byte <= b' ' && (byte == b'\n' || self.is_blank(byte)),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Field<'a> {
    pub text: Cow<'a, str>,
    pub quoted: bool,
}

impl Field<'_> {
    pub fn is_empty(&self) -> bool {
        self.text.is_empty() && !self.quoted
    }
}

/// A quote that opens at this offset and does not close.
#[derive(Debug, PartialEq, Eq)]
pub struct OpenQuote(pub usize);

pub struct Rows<'a> {
    text: &'a str,
    dialect: Dialect<'a>,
    /// The offset of the next byte to read.
    pub position: usize,
    /// The first skipped comment that could be a row about a name like `#topic`.
    pub doubtful_comment: Option<usize>,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, position: usize, dialect: Dialect<'a>) -> Self {
        Self { text, dialect, position, doubtful_comment: None }
    }

    /// Fills `fields` from the next row that has content, and returns its offset.
    pub fn next_into(&mut self, fields: &mut Vec<Field<'a>>) -> Result<Option<usize>, OpenQuote> {
        while self.position < self.text.len() {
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

    #[inline]
    fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.position..]
    }

    fn line(&self) -> &'a str {
        let len = memchr::memchr(b'\n', self.rest()).unwrap_or(self.rest().len());
        &self.text[self.position..self.position + len]
    }

    #[inline]
    fn skip_blanks(&mut self) {
        self.position +=
            self.rest().iter().take_while(|&&byte| self.dialect.is_blank(byte)).count();
    }

    fn skip_comment(&mut self) {
        let line = self.line();
        if line[1..].starts_with(char::is_alphabetic)
            && line.bytes().any(|byte| self.dialect.ends_field(byte))
        {
            self.doubtful_comment.get_or_insert(self.position);
        }
        self.position = self.text.len().min(self.position + line.len() + 1);
    }

    fn split_line(&mut self, fields: &mut Vec<Field<'a>>) -> Result<(), OpenQuote> {
        let spaced = self.dialect.separator.is_none();
        loop {
            self.skip_blanks();
            match self.rest() {
                [] | [b'\n', ..] if spaced => {}
                [b'#', b' ', ..]
                    if spaced && fields.len() >= 2 && self.dialect.is_comment(b"#") =>
                {
                    self.position += self.line().len();
                }
                [b'{', ..] if fields.len() >= 2 && self.line().trim_end().ends_with('}') => {
                    fields.push(Field { text: self.line().trim_end().into(), quoted: false });
                    self.position += self.line().len();
                }
                [b'"', ..] => fields.push(self.double_quoted()?),
                [b'\'', ..] => fields.push(self.single_quoted()),
                _ => fields.push(self.bare()),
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
    fn double_quoted(&mut self) -> Result<Field<'a>, OpenQuote> {
        let bytes = self.text.as_bytes();
        let (mut unescaped, mut start) = (String::new(), self.position + 1);
        while let Some(len) = memchr::memchr(b'"', &bytes[start..]) {
            let (quote, piece) = (start + len, &self.text[start..start + len]);
            if let Some(end) = self.end_after_quote(quote) {
                self.position = end;
                let text =
                    if unescaped.is_empty() { piece.into() } else { (unescaped + piece).into() };
                return Ok(Field { text, quoted: true });
            } else if bytes[quote + 1] == b'"' {
                unescaped.extend([piece, "\""]);
                start = quote + 2;
            } else if self.text[self.position..quote].contains('\n') {
                break;
            } else {
                // As in `"Big" Jim`, the quotes may belong to the name.
                return Ok(self.backslashed().unwrap_or_else(|| self.bare()));
            }
        }
        self.backslashed().ok_or(OpenQuote(self.position))
    }

    fn backslashed(&mut self) -> Option<Field<'a>> {
        let line = self.line();
        let mut quotes = memchr::memchr_iter(b'"', line.as_bytes()).skip(1);
        let closing = quotes.find(|&quote| line.as_bytes()[quote - 1] != b'\\')?;
        self.position = self.end_after_quote(self.position + closing)?;
        Some(Field { text: line[1..closing].replace("\\\"", "\"").into(), quoted: true })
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

#[cfg(test)]
mod tests {
    use super::*;

    fn split(text: &str, separator: Option<u8>) -> Result<Vec<String>, OpenQuote> {
        let mut rows = Rows::new(text, 0, Dialect { separator, comment: "#%", joins_clock: true });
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
        assert_eq!(split("a,b\nc,\"d\ne,f\n", Some(b',')), Err(OpenQuote(6)));
    }

    #[test]
    fn splits_at_white_space() {
        let text = " a\t'b c'  #f00 # why\n\n% no\na b {'w': 1}\na b 1/2/2020 9:30 PM 7 ";
        let expected = ["a|b c|#f00", "a|b|{'w': 1}", "a|b|1/2/2020 9:30 PM|7"];
        assert_eq!(split(text, None).unwrap(), expected);
    }
}
