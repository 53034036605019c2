//! The ways in which reading or writing a file can fail.

/// Messages are whole sentences for the end user.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// The content is malformed, cut off or ambiguous. Lines count from one.
    #[error("{}{message}", line.map(|line| format!("Line {line}: ")).unwrap_or_default())]
    Parse { line: Option<usize>, message: String },
    /// An argument is unknown or has a wrong value, or the graph cannot be written this way.
    #[error("{0}")]
    Argument(String),
    /// The system refused to open, read or write the file.
    #[error("{0}")]
    File(String),
    #[error(transparent)]
    Core(#[from] edgewise_core::Error),
}

/// The result of reading or writing.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// A fault of the whole file, or of a file without lines.
    pub fn content(message: impl Into<String>) -> Self {
        Self::Parse { line: None, message: message.into() }
    }

    /// A parse error on a line, which counts from one.
    pub fn on_line(line: usize, message: impl Into<String>) -> Self {
        Self::Parse { line: Some(line), message: message.into() }
    }

    /// A fault at a byte of `text`, so that readers need not count lines as they go.
    #[cold]
    pub fn at(text: &str, offset: usize, message: impl Into<String>) -> Self {
        Self::on_line(line_at(text.as_bytes(), offset), message)
    }

    /// "Expected `what`, but found ...", quoting the line from `offset` on.
    #[cold]
    pub fn expected(text: &str, offset: usize, what: &str) -> Self {
        let rest = text.get(offset..).unwrap_or_default();
        if rest.trim_start().is_empty() {
            let message = format!("Expected {what}, but the file ends. Is it cut off?");
            return Self::at(text, text.trim_end().len(), message);
        }
        let found = match rest.lines().next().unwrap_or_default().trim() {
            "" => "the end of the line".to_owned(),
            line => quote(line),
        };
        Self::at(text, offset, format!("Expected {what}, but found {found}."))
    }

    /// The parse error for nesting beyond [`crate::MAX_DEPTH`].
    pub fn too_deep(text: &str, offset: usize) -> Self {
        let limit = crate::MAX_DEPTH;
        Self::at(text, offset, format!("The nesting is deeper than the limit of {limit} levels."))
    }
}

/// The line, from one, that holds the byte at `offset`.
pub fn line_at(bytes: &[u8], offset: usize) -> usize {
    1 + memchr::memchr_iter(b'\n', &bytes[..offset.min(bytes.len())]).count()
}

/// Text from a file as a message shows it: quoted, shortened, with control characters spelled out.
pub fn quote(text: &str) -> String {
    const SHOWN: usize = 60;
    let mut quoted = String::from('"');
    for (count, letter) in text.chars().enumerate() {
        if count == SHOWN {
            quoted.push_str("...");
            break;
        } else if letter.is_control() {
            quoted.extend(letter.escape_default());
        } else {
            quoted.push(letter);
        }
    }
    quoted + "\""
}

/// The first few of `texts`, quoted and joined by commas.
pub fn quote_all<'a>(texts: impl IntoIterator<Item = &'a str>) -> String {
    let mut texts = texts.into_iter();
    let shown = texts.by_ref().take(12).map(quote).collect::<Vec<_>>().join(", ");
    match texts.count() {
        0 => shown,
        more => format!("{shown} and {more} more"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn says_where_and_what_was_expected() {
        let text = "a\nb\tc\nd\n";
        let message = |offset| Error::expected(text, offset, "a number").to_string();
        assert_eq!(message(2), "Line 2: Expected a number, but found \"b\\tc\".");
        assert_eq!(message(8), "Line 3: Expected a number, but the file ends. Is it cut off?");
    }
}
