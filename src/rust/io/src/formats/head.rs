//! The memory that a writer takes for the head of its file.

use crate::column::MOST_ESCAPED;
use crate::{Document, Result, Scope, Value};
use edgewise_core::Job;

/// The most that any format puts around one attribute's declaration and hint.
const DECLARATION_MARKUP: usize = 256;

/// Charges for the declarations and hints of all attributes, and for the graph's own values.
pub fn charge_head(document: &Document, job: &Job) -> Result<()> {
    let names = Scope::ALL.into_iter().flat_map(|scope| document.attributes(scope).names());
    let declarations = names.map(|name| DECLARATION_MARKUP + 3 * MOST_ESCAPED * name.len());
    let values = document
        .graph_attributes
        .iter()
        .map(|(name, column)| most_written(name, Value::List(column)));
    // The head doubles as it grows, and its parts are made in copies.
    Ok(job.charge_estimate(3 * declarations.chain(values).sum::<usize>())?)
}

/// An upper bound on the bytes of a value, where a list repeats the key for each item, as in GML.
fn most_written(key: &str, value: Value) -> usize {
    const ENTRY_MARKUP: usize = 16;
    match value {
        Value::List(items) => items.values().map(|item| most_written(key, item)).sum(),
        Value::Text(text) => ENTRY_MARKUP + key.len() + MOST_ESCAPED * text.len(),
        _ => ENTRY_MARKUP + key.len() + value.most_bytes(),
    }
}
