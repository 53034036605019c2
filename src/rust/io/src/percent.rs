//! Percent-encoding, for text in places that have no escapes of their own.

use std::fmt::Write;

/// Appends `text` with `%` and every `special` character as `%XX`.
pub fn push_encoded(out: &mut String, text: &str, special: impl Fn(char) -> bool) {
    for letter in text.chars() {
        if letter != '%' && !special(letter) {
            out.push(letter);
            continue;
        }
        for byte in letter.encode_utf8(&mut [0; 4]).bytes() {
            let _ = write!(out, "%{byte:02X}");
        }
    }
}

/// `None` if `text` is not such an encoding of text.
pub fn decode(text: &str) -> Option<String> {
    let mut pieces = text.split('%');
    let mut bytes = pieces.next()?.as_bytes().to_vec();
    for piece in pieces {
        let (code, rest) = piece.split_at_checked(2)?;
        bytes.push(u8::from_str_radix(code, 16).ok().filter(|&byte| byte != 0)?);
        bytes.extend(rest.bytes());
    }
    String::from_utf8(bytes).ok()
}
