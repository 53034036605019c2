//! Text for SVG and HTML documents, in forms that can never be taken for markup or code.

use crate::{Context, Result, output, xml};
use base64::Engine;
use std::path::Path;

/// `text` as an element's content or an attribute's value.
pub fn escaped(text: &str) -> String {
    let mut out = String::new();
    xml::push_escaped(&mut out, text);
    out
}

/// The bytes in standard Base64.
pub fn base64(bytes: &[u8]) -> String {
    base64::engine::general_purpose::STANDARD.encode(bytes)
}

/// Replaces the file whole, or not at all.
///
/// # Errors
/// [`crate::Error::File`] if the system refuses.
pub fn write_lines(lines: &[impl AsRef<str>], path: &Path, context: &Context) -> Result<()> {
    let gzip = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("svgz"));
    output::to_file(path, gzip, context, |out| {
        lines.iter().try_for_each(|line| out.text(line.as_ref()).and_then(|()| out.text("\n")))
    })
}
