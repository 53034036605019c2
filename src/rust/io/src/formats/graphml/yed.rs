//! What yEd and yEd Live draw: the elements that they put inside `<data>`.

use crate::xml::{Element, Xml};
use crate::{AttributesBuilder, Result, Value, number};
use edgewise_core::Job;

/// An element, one of its attributes, and the name under which that is kept.
const KEPT: [(&str, &str, &str); 13] = [
    ("Geometry", "x", "x"),
    ("Geometry", "y", "y"),
    ("Geometry", "width", "width"),
    ("Geometry", "height", "height"),
    ("RectD", "X", "x"),
    ("RectD", "Y", "y"),
    ("RectD", "Width", "width"),
    ("RectD", "Height", "height"),
    ("Fill", "color", "color"),
    ("Shape", "type", "shape"),
    ("LineStyle", "color", "color"),
    ("LineStyle", "width", "width"),
    ("Label", "Text", "label"),
];
const LABELS: [&str; 3] = ["NodeLabel", "EdgeLabel", "Label.Text"];

/// Reads `first` and the rest of its `<data>`. Returns whether there was a drawing; if not,
/// `content` has gained the text of the elements.
pub fn read<'a>(
    xml: &mut Xml<'a>,
    first: Element<'a>,
    row: usize,
    drawn: &mut AttributesBuilder,
    content: &mut String,
    job: &Job,
) -> Result<bool> {
    // A group is drawn twice, open and closed, and a node may have several labels.
    let mut seen = Vec::new();
    let mut keep = |name: &'static str, value: Value| -> Result<()> {
        if !seen.contains(&name) {
            seen.push(name);
            drawn.set(name, row, value, job)?;
        }
        Ok(())
    };
    let (mut next, mut depth) = (Some(first), 0);
    loop {
        match next {
            None if depth == 0 => return Ok(!seen.is_empty()),
            None => depth -= 1,
            Some(element) if LABELS.contains(&element.name()) => {
                let mut label = String::new();
                xml.content(&mut label)?;
                if !label.trim().is_empty() {
                    keep("label", Value::Text(label.trim()))?;
                }
            }
            Some(element) => {
                depth += 1;
                xml.attributes(&element, |key, text| {
                    if let Some(kept) =
                        KEPT.iter().find(|kept| (kept.0, kept.1) == (element.name(), key))
                    {
                        let number = number::parse_double(text).filter(|_| kept.2 != "label");
                        keep(kept.2, number.map_or(Value::Text(text), Value::Double))?;
                    }
                    Ok(())
                })?;
            }
        }
        next = xml.child_after_text(content)?;
    }
}
