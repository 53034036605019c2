//! Text for SVG and HTML documents, in forms that can never be taken for markup or code.

use crate::{Context, Result, output, xml};
use base64::Engine;
use std::path::Path;

pub fn escaped(text: &str) -> String {
    let mut out = String::new();
    xml::push_escaped(&mut out, text);
    out
}

/// JSON that is safe inside a `<script>` element, which `</script` or `<!--` would disturb.
pub fn script_string(text: Option<&str>) -> String {
    serde_json::Value::from(text).to_string().replace('<', "\\u003c")
}

pub fn base64(bytes: &[u8]) -> String {
    base64::engine::general_purpose::STANDARD.encode(bytes)
}

/// Replaces the file whole, or not at all.
pub fn write_lines(lines: &[impl AsRef<str>], path: &Path, context: &Context) -> Result<()> {
    let gzip = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("svgz"));
    output::to_file(path, gzip, context, |out| {
        lines.iter().try_for_each(|line| out.text(line.as_ref()).and_then(|()| out.text("\n")))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_string_cannot_end_its_script() {
        let text = "</script><!-- \"\\\n";
        let json = script_string(Some(text));
        assert!(!json.contains('<'));
        assert_eq!(serde_json::from_str::<String>(&json).unwrap(), text);
        assert_eq!(script_string(None), "null");
    }
}
