//! Numbers to and from text, exactly.

use crate::Value;

/// Appends an integer in decimal digits.
#[inline]
pub fn push_integer(out: &mut String, number: impl itoa::Integer) {
    out.push_str(itoa::Buffer::new().format(number));
}

/// Appends the shortest digits that read back as the same double, or `Inf`, `-Inf` or `NaN`.
/// They always hold a decimal point, by which readers tell a double from an integer.
pub fn push_double(out: &mut String, number: f64) {
    if number.is_nan() {
        return out.push_str("NaN");
    } else if number.is_infinite() {
        return out.push_str(if number > 0.0 { "Inf" } else { "-Inf" });
    }
    let mut buffer = ryu::Buffer::new();
    let digits = buffer.format_finite(number);
    if digits.as_bytes().contains(&b'.') {
        out.push_str(digits);
    } else {
        out.push_str(&digits.replacen('e', ".0e", 1));
    }
}

/// Any decimal number, or infinity or NaN in any letter case.
#[inline]
pub fn parse_double(text: &str) -> Option<f64> {
    fast_float2::parse(text).ok()
}

/// An integer or a double, by its spelling. Digits beyond 64 bits are no number, since they are
/// most likely an id that rounding would spoil.
#[inline]
pub fn parse(text: &str) -> Option<Value<'static>> {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    if digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return text.parse().ok().map(Value::Integer);
    }
    parse_double(text).map(Value::Double)
}

/// An integer spelled as it would be printed, so that the text can be had again from it.
#[inline]
pub fn parse_plain_integer(text: &str) -> Option<i64> {
    match text.as_bytes() {
        [b'0'] | [b'1'..=b'9', ..] | [b'-', b'1'..=b'9', ..] => text.parse().ok(),
        _ => None,
    }
}

/// Whether a number is spelled as codes are, like `007`.
pub fn has_leading_zero(text: &str) -> bool {
    matches!(text.as_bytes(), [b'0', b'0'..=b'9', ..])
}

/// `true` or `false` in any letter case.
pub fn parse_logical(text: &str) -> Option<bool> {
    [false, true]
        .into_iter()
        .find(|&flag| text.eq_ignore_ascii_case(["false", "true"][flag as usize]))
}

/// A number with the given decimal mark, whose thousands may be grouped: `1.234,5`, `1 234`.
pub fn parse_regional(text: &str, decimal: char, scratch: &mut String) -> Option<Value<'static>> {
    let unsigned = text.strip_prefix(['-', '+', '\u{2212}']).unwrap_or(text);
    let (whole, fraction) = match unsigned.split_once(decimal) {
        Some((whole, fraction)) => (whole, Some(fraction)),
        None => (unsigned, None),
    };
    scratch.clear();
    if text.starts_with(['-', '\u{2212}']) {
        scratch.push('-');
    }
    let marks = ['.', ',', ' ', '\u{a0}', '\u{202f}', '\'', '\u{2019}'];
    match whole.chars().find(|letter| marks.contains(letter)) {
        None => scratch.push_str(whole),
        Some(mark) => {
            for (position, group) in whole.split(mark).enumerate() {
                let leads = (1..=3).contains(&group.len()) && !group.starts_with('0');
                let fits = if position == 0 { leads } else { group.len() == 3 };
                if !fits || !group.bytes().all(|byte| byte.is_ascii_digit()) {
                    return None;
                }
                scratch.push_str(group);
            }
        }
    }
    if let Some(fraction) = fraction {
        scratch.push('.');
        scratch.push_str(fraction);
    }
    parse(scratch)
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::{RngExt, SeedableRng};

    #[test]
    fn doubles_round_trip_as_doubles() {
        let mut rng = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1);
        let random = (0..5000).map(|_| f64::from_bits(rng.random())).filter(|x| !x.is_nan());
        for number in random.chain([0.0, 2.0, 1e21, 5e-324, f64::NEG_INFINITY]) {
            let mut text = String::new();
            push_double(&mut text, number);
            assert_eq!(parse(&text), Some(Value::Double(number)), "{text}");
        }
    }

    #[test]
    fn reads_regional_spellings() {
        let read = |text, decimal| parse_regional(text, decimal, &mut String::new());
        assert_eq!(read("-1.234,5", ','), Some(Value::Double(-1234.5)));
        assert_eq!(read("1,234,567", '.'), Some(Value::Integer(1_234_567)));
        assert_eq!(read("\u{2212}0,25", ','), Some(Value::Double(-0.25)));
        assert_eq!((read("1,5", '.'), read("1,2,3", ','), read("", ',')), (None, None, None));
    }
}
