//! Fields written so that the table reader, and spreadsheets, give them back unchanged.

use super::formulas::{self, is_formula};
use super::words;
use crate::column::infer::{Spelling, infer};
use crate::error::{quote, quote_all};
use crate::{Column, Context, Kind, Result, Scope, Texts, Value};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

/// Appends `text`, in quotes if it could be mistaken for a separator, a comment or a gap.
pub fn push_text(out: &mut String, text: &str, separator: char) {
    let special = |byte: u8| byte < b' ' || b"\",;|{".contains(&byte) || byte == separator as u8;
    let bare = !matches!(text, "" | "NA")
        && !text.starts_with(['#', '%', '\'', '\u{feff}'])
        && text.trim().len() == text.len()
        && !text.bytes().any(special);
    if bare {
        out.push_str(text);
    } else {
        push_quoted(out, text);
    }
}

/// Appends `text` in double quotes.
pub fn push_quoted(out: &mut String, text: &str) {
    out.push('"');
    for (position, piece) in text.split('"').enumerate() {
        out.extend([if position == 0 { "" } else { "\"\"" }, piece]);
    }
    out.push('"');
}

/// An upper bound on the bytes of `text` as a field.
pub fn most_quoted(text: &str) -> usize {
    2 * text.len() + 3
}

/// How the fields of one table are written.
#[derive(Clone, Copy)]
pub struct Fields {
    pub separator: char,
    /// Whether a formula gets an apostrophe before it.
    guards_formulas: bool,
    /// Whether the reader will take such apostrophes off.
    pub is_read_as_guarded: bool,
}

impl Fields {
    /// For a table of these names and attributes. It is guarded only if it has a formula, and the
    /// argument `guard_formulas` allows that.
    pub fn new<'a>(
        separator: char,
        names: Option<&Texts>,
        mut attributes: impl Iterator<Item = (&'a str, &'a Column)>,
        context: &Context,
    ) -> Result<Self> {
        let mut has_formula = || {
            names.is_some_and(|names| names.iter().flatten().any(is_formula))
                || attributes
                    .any(|(name, column)| is_formula(name) || formulas::has_formula(column))
        };
        let is_guarded = Self::of_vertices(separator, context)?.guards_formulas
            && ",;\t".contains(separator)
            && has_formula();
        Ok(Self { separator, guards_formulas: is_guarded, is_read_as_guarded: is_guarded })
    }

    /// For a table of vertices, which is always read as guarded.
    pub fn of_vertices(separator: char, context: &Context) -> Result<Self> {
        let guards_formulas = context.options.flag("guard_formulas")?.unwrap_or(true);
        Ok(Self { separator, guards_formulas, is_read_as_guarded: true })
    }

    /// Appends `text` as one field.
    pub fn push_text(self, out: &mut String, text: &str) {
        if self.is_read_as_guarded
            && (self.guards_formulas && is_formula(text) || formulas::looks_guarded(text))
        {
            let inside = out.len() + 1;
            push_quoted(out, text);
            out.insert(inside, '\'');
        } else {
            push_text(out, text, self.separator);
        }
    }

    /// Appends the separator and the value.
    #[inline]
    pub fn push(self, out: &mut String, value: Value) {
        out.push(self.separator);
        match value {
            Value::Missing if self.separator != ' ' => {}
            Value::Text(text) => self.push_text(out, text),
            Value::List(_) => self.push_text(out, &value.to_string()),
            _ => value.push_to(out),
        }
    }

    /// Each name as a field, ready to be copied for every edge. One that equals the first `heading`
    /// is quoted, or its row could pass for the header.
    pub fn of_names(self, names: &Texts, heading: &str, job: &Job) -> Result<Texts> {
        let mut fields = Texts::default();
        for (row, name) in names.iter().map(Option::unwrap_or_default).enumerate() {
            job.check_at(row)?;
            fields.push_with(most_quoted(name), job, |out| match name == heading {
                true => push_quoted(out, name),
                false => self.push_text(out, name),
            })?;
        }
        Ok(fields)
    }

    /// The start of the header of a table of edges; see [`super::own_header`].
    pub fn of_ends(self, [from, to]: [&str; 2]) -> String {
        let quote = if self.is_read_as_guarded { "\"" } else { "" };
        format!("{from}{}{quote}{to}{quote}", self.separator)
    }

    /// The header that goes on from `start` with the names of attributes.
    pub fn header<'a>(
        self,
        mut start: String,
        names: impl Iterator<Item = &'a str>,
        job: &Job,
    ) -> Result<String> {
        for name in names {
            memory::reserve(&mut start, most_quoted(name) + 2, job)?;
            start.push(self.separator);
            let has_role = name != "weight" && name.eq_ignore_ascii_case("weight");
            match has_role || words::names_direction(name) {
                true => push_quoted(&mut start, name),
                false => self.push_text(&mut start, name),
            }
        }
        Ok(start + "\n")
    }
}

/// Warns of the attributes that will not be read back as they are.
pub fn check_attributes<'a>(
    scope: Scope,
    attributes: impl Iterator<Item = (&'a str, &'a Column)>,
    separator: char,
    context: &Context,
) -> Result<()> {
    let mut unclear = Vec::new();
    for (name, column) in attributes.filter(|named| !named.1.is_empty()) {
        if !shows_its_type(column, separator, context.job)? {
            unclear.try_push(name, context.job)?;
        }
        if let Column::Text(texts) = column {
            warn_of_carriage_returns(scope, name, texts, context);
        }
    }
    if !unclear.is_empty() {
        context.warn(format!(
            "A table has no types, so these {scope} attributes will be read back with another \
             type or time zone: {}.",
            quote_all(unclear)
        ));
    }
    Ok(())
}

/// Whether the column's written values alone lead the reader back to its type.
pub fn shows_its_type(column: &Column, separator: char, job: &Job) -> Result<bool> {
    let spelling = Spelling { separator: Some(separator as u8), ..Spelling::default() };
    Ok(match column {
        Column::Text(texts) => infer(std::slice::from_ref(texts), spelling, job)?
            .is_ok_and(|read| read.kind() == Kind::Text),
        Column::Logical(_) => true,
        Column::List(_) => false,
        Column::DateTime(_, zone) if zone != "UTC" => false,
        Column::Int64(_) => column.converted(Kind::Double, job)?.is_none(),
        _ => column.values().any(|value| !value.is_missing()),
    })
}

/// Warns of carriage returns, which the reader takes for line ends wherever they stand.
pub fn warn_of_carriage_returns(scope: Scope, name: &str, texts: &Texts, context: &Context) {
    if texts.letters().contains('\r') {
        let name = quote(name);
        context.warn(format!(
            "Carriage returns in the {scope} attribute {name} will be read back as line feeds."
        ));
    }
}
