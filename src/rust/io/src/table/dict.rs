//! The `{'weight': 2, 'kind': 'friend'}` column that networkx writes, and its JSON twin.

use crate::{AttributesBuilder, Result, Value, number, strings};
use edgewise_core::Job;
use std::borrow::Cow;

/// Sets the entries of `text` in `row`; false if it is no dictionary. Nested values stay text.
pub fn read(text: &str, row: usize, attributes: &mut AttributesBuilder, job: &Job) -> Result<bool> {
    let inner = text.strip_prefix('{').and_then(|text| text.strip_suffix('}'));
    let Some(mut rest) = inner.map(str::trim) else { return Ok(false) };
    // Escapes are undone by way of UTF-16.
    strings::charge_temporary(8 * text.len(), job)?;
    while !rest.is_empty() {
        let Some((key, value, after)) = first_entry(rest) else { return Ok(false) };
        let key = unquote(key).unwrap_or(key.into());
        match unquote(value) {
            Some(text) => attributes.set(&key, row, Value::Text(&text), job)?,
            None => attributes.set(&key, row, literal(value), job)?,
        }
        rest = after;
    }
    Ok(true)
}

/// The first key, its value, and the entries after them.
fn first_entry(entries: &str) -> Option<(&str, &str, &str)> {
    let (key, after) = split_outside_brackets(entries, b':')?;
    let (value, after) = split_outside_brackets(after, b',')?;
    (!value.is_empty()).then_some((key, value, after))
}

fn literal(text: &str) -> Value<'_> {
    // NumPy prints its numbers as `np.float64(0.5)`.
    let wrapped = text.strip_prefix("np.").and_then(|call| call.split_once('('));
    let inner = wrapped.and_then(|parts| parts.1.strip_suffix(')')).unwrap_or(text);
    match inner {
        "None" | "null" => Value::Missing,
        "True" | "true" | "np.True_" => Value::Logical(true),
        "False" | "false" | "np.False_" => Value::Logical(false),
        _ => number::parse(inner).unwrap_or(Value::Text(text)),
    }
}

/// The trimmed text before and after the first `mark` outside quotes and brackets, if any.
fn split_outside_brackets(text: &str, mark: u8) -> Option<(&str, &str)> {
    let (mut depth, mut quote, mut escaped) = (0usize, None, false);
    for (offset, byte) in text.bytes().enumerate() {
        match (quote, byte) {
            _ if escaped => escaped = false,
            (Some(_), b'\\') => escaped = true,
            (Some(open), _) => quote = (byte != open).then_some(open),
            (None, b'\'' | b'"') => quote = Some(byte),
            (None, b'(' | b'[' | b'{') => depth += 1,
            (None, b')' | b']' | b'}') => depth = depth.checked_sub(1)?,
            _ if byte == mark && depth == 0 => {
                return Some((text[..offset].trim(), text[offset + 1..].trim()));
            }
            _ => {}
        }
    }
    (depth == 0 && quote.is_none()).then_some((text.trim(), ""))
}

fn unquote(text: &str) -> Option<Cow<'_, str>> {
    let text = text.strip_prefix('u').unwrap_or(text);
    let inner = ['\'', '"'].iter().find_map(|&mark| text.strip_prefix(mark)?.strip_suffix(mark))?;
    if !inner.contains('\\') {
        return Some(inner.into());
    }
    // In UTF-16, because JSON escapes a character beyond it as two halves.
    let (mut units, mut letters) = (Vec::new(), inner.chars());
    while let Some(letter) = letters.next() {
        let escape = if letter == '\\' { letters.next() } else { None };
        let code = match escape {
            Some(kind @ ('x' | 'u' | 'U')) => {
                let len = [('x', 2), ('u', 4), ('U', 8)].iter().find(|known| known.0 == kind)?.1;
                u32::from_str_radix(&letters.by_ref().take(len).collect::<String>(), 16).ok()?
            }
            Some('n') => 10,
            Some('t') => 9,
            Some('r') => 13,
            other => other.unwrap_or(letter).into(),
        };
        match char::from_u32(code) {
            Some('\0') => return None,
            Some(letter) => units.extend_from_slice(letter.encode_utf16(&mut [0; 2])),
            None => units.push(code.try_into().ok()?),
        }
    }
    String::from_utf16(&units).ok().map(Cow::from)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::column;

    #[test]
    fn reads_python_literals() {
        let (mut builder, job) = (AttributesBuilder::default(), &Job::default());
        let text = r#"{'w': np.float64(0.5), "s": 'a, \'b\': \xe9', 'p': (1, 2), 'ok': True}"#;
        assert_eq!(read(text, 0, &mut builder, job), Ok(true));
        assert_eq!(read("{'a' 1}", 0, &mut builder, job), Ok(false));
        let columns = builder.finish(1, job).unwrap().0.into_iter().map(|named| named.1);
        assert!(columns.eq([
            column([0.5]),
            column(["a, 'b': é"]),
            column(["(1, 2)"]),
            column([true])
        ]));
    }
}
