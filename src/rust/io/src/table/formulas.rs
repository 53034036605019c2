//! Text that a spreadsheet would run as a formula, and the apostrophe that guards it.

use crate::{Column, Value, number};

/// Whether a spreadsheet could take `text` for a formula. A number, a lone sign and a plain
/// `@handle` are none.
pub fn is_formula(text: &str) -> bool {
    let text = text.trim_start();
    let is_in_handle = |letter: char| letter.is_alphanumeric() || "_.-@".contains(letter);
    match text.as_bytes() {
        [] | [_] => false,
        [b'=', ..] => true,
        [b'+' | b'-', ..] => !number::parse_double(text).is_some_and(f64::is_finite),
        [b'@', ..] => !text.chars().all(is_in_handle),
        _ => false,
    }
}

/// Whether `text` begins as a guarded formula does, so that in a guarded table it needs one more
/// apostrophe to come back as it is.
pub fn looks_guarded(text: &str) -> bool {
    text.starts_with('\'') && is_formula(text.trim_start_matches('\''))
}

/// The text that a field of a guarded table stands for.
#[inline]
pub fn unguarded(field: &str) -> &str {
    if looks_guarded(field) { &field[1..] } else { field }
}

/// Whether any value of the column is written as a formula.
pub fn has_formula(column: &Column) -> bool {
    match column {
        Column::Text(texts) => texts.iter().flatten().any(is_formula),
        Column::List(rows) => rows.iter().any(|row| is_formula(&Value::List(row).to_string())),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tells_formulas_from_numbers_and_handles() {
        for text in ["=1+1", " =A1", "+A1", "-2+3", "@SUM(A1)", "\t=x", "-inf", "@a|b!c"] {
            assert!(is_formula(text), "{text}");
        }
        for text in ["", "-", "-5", "+1.5e3", "@ann_b", "@ann@example.org", "a=b", "'=1"] {
            assert!(!is_formula(text), "{text}");
        }
        assert_eq!(["'=1", "''=1", "'t Hooft"].map(unguarded), ["=1", "'=1", "'t Hooft"]);
    }
}
