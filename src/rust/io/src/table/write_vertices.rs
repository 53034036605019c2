//! Writing a table with a row for each vertex.

use super::own_header::POSITION;
use super::write::{Fields, check_attributes};
use crate::formats::{self, vosviewer};
use crate::plain::{self, Chosen};
use crate::{Context, Document, Result, Scope, Texts, output, source};
use std::path::Path;

/// Writes a row for each vertex: its name, or its position from zero if the names do not tell the
/// vertices apart, and then its attributes. The extension `.tsv` gives tabs, and any other commas.
/// Beside VOSviewer's network file, it writes a map file.
///
/// # Errors
/// As [`crate::write`].
pub fn write_vertices(
    document: &Document,
    path: &Path,
    format: Option<&str>,
    context: &Context,
) -> Result<()> {
    let (job, attributes) = (context.job, &document.vertex_attributes);
    context.options.check(&[&["guard_formulas"], formats::COMMON_WRITE_ARGUMENTS], "csv")?;
    if format.is_some_and(|name| name.eq_ignore_ascii_case(vosviewer::TEXT.name)) {
        return output::to_file(path, false, context, |out| {
            out.fit_rows_to(document);
            vosviewer::write_map(document, out, context)
        });
    }
    let extension = source::extension_of(&path.to_string_lossy());
    let has_tabs = extension == "tsv"
        || extension != "csv" && format.is_some_and(|name| name.eq_ignore_ascii_case("tsv"));
    let fields = Fields::of_vertices(if has_tabs { '\t' } else { ',' }, context)?;
    let names = Chosen::named(attributes, "name").distinct_texts(job)?;
    let others = || attributes.iter().filter(|named| names.is_none() || named.0 != "name");
    check_attributes(Scope::Vertex, others(), fields.separator, context)?;
    let (heading, keys): (_, Texts) = match &names {
        Some(names) => ("name", names.try_clone(job)?),
        None => (POSITION, plain::positions(document.edges.vertex_count, job)?),
    };
    let keys = fields.of_names(&keys, heading, job)?;
    output::to_file(path, false, context, |out| {
        out.fit_rows_to(document);
        out.text(&fields.header(heading.into(), others().map(|named| named.0), job)?)?;
        out.rows(keys.len(), |row, line| {
            line.push_str(keys.get(row).unwrap_or_default());
            others().for_each(|(_, column)| fields.push(line, column.get(row)));
            line.push('\n');
        })
    })
}
