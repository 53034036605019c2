//! Fields written so that the table reader, and spreadsheets, give them back unchanged.

use crate::column::infer::{Spelling, infer};
use crate::error::quote;
use crate::{Attributes, Column, Context, Kind, Result, Scope, Texts, Value, strings};
use edgewise_core::Job;

/// Appends `text`, in quotes if it could be mistaken for a separator, a comment or a gap.
pub fn push_text(out: &mut String, text: &str, separator: char) {
    let special = |byte: u8| byte < b' ' || b"\",;|{".contains(&byte) || byte == separator as u8;
    let bare = !matches!(text, "" | "NA")
        && !text.starts_with(['#', '%', '\'', '\u{feff}'])
        && text.trim().len() == text.len()
        && !text.bytes().any(special);
    if bare {
        return out.push_str(text);
    }
    out.push('"');
    for (position, piece) in text.split('"').enumerate() {
        out.extend([if position == 0 { "" } else { "\"\"" }, piece]);
    }
    out.push('"');
}

/// An upper bound on the bytes that [`push_text`] appends.
pub fn most_quoted(text: &str) -> usize {
    2 * text.len() + 2
}

/// Charges for the lines above a table: a name and perhaps a hint for each attribute.
pub fn charge_head(attributes: &Attributes, job: &Job) -> Result<()> {
    strings::charge_temporary(attributes.names().map(|name| 512 + 24 * name.len()).sum(), job)
}

/// Appends the separator and the value.
pub fn push_field(out: &mut String, value: Value, separator: char) {
    out.push(separator);
    match value {
        Value::Missing if separator != ' ' => {}
        Value::Text(text) => push_text(out, text, separator),
        Value::List(_) => push_text(out, &value.to_string(), separator),
        _ => value.push_to(out),
    }
}

/// Each name as a field, ready to be copied for every edge.
pub fn quoted_names(names: &Texts, separator: char, job: &Job) -> Result<Texts> {
    let mut quoted = Texts::default();
    for (row, name) in names.iter().map(Option::unwrap_or_default).enumerate() {
        job.check_at(row)?;
        quoted.push_with(most_quoted(name), job, |out| push_text(out, name, separator))?;
    }
    Ok(quoted)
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
