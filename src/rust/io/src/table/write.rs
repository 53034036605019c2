//! Fields written so that the table reader, and spreadsheets, give them back unchanged.

use crate::column::infer::{Spelling, infer};
use crate::{Column, Context, Kind, Scope, Texts, Value, error::quote};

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
pub fn quoted_names(names: &Texts, separator: char) -> Texts {
    let mut quoted = Texts::default();
    for name in names.iter() {
        quoted.push_with(|out| push_text(out, name.unwrap_or_default(), separator));
    }
    quoted
}

/// Whether the column's written values alone lead the reader back to its type.
pub fn shows_its_type(column: &Column, separator: char) -> bool {
    let spelling = Spelling { separator: Some(separator as u8), ..Spelling::default() };
    match column {
        Column::Text(texts) => {
            infer(std::slice::from_ref(texts), spelling).is_ok_and(|read| read.kind() == Kind::Text)
        }
        Column::Logical(_) => true,
        Column::List(_) => false,
        Column::DateTime(_, zone) if zone != "UTC" => false,
        Column::Int64(_) => column.converted(Kind::Double).is_none(),
        _ => column.values().any(|value| !value.is_missing()),
    }
}

/// The reader takes a carriage return for a line end, wherever it stands.
pub fn warn_of_carriage_returns(scope: Scope, name: &str, column: &Column, context: &Context) {
    if column.kind() == Kind::Text
        && column.values().filter_map(Value::as_text).any(|text| text.contains('\r'))
    {
        let name = quote(name);
        context.warn(format!(
            "Carriage returns in the {scope} attribute {name} will be read back as line feeds."
        ));
    }
}
