//! What GDF and VNA share: a table of vertices and a table of edges in one file.

use crate::column::{UniqueNames, infer};
use crate::error::quote;
use crate::table::rows::{Dialect, Rows};
use crate::{Attributes, Column, Context, Document, Error, Result, Texts, VertexIds, plain};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;
use std::ops::Range;

/// The rows of one table as text.
#[derive(Default)]
pub struct Section {
    pub names: Vec<String>,
    pub columns: Vec<Texts>,
    /// Where each row begins.
    pub offsets: Vec<usize>,
}

impl Section {
    /// Reads the rows in `range`, which have a column for each of `names`. The first `keys` of
    /// those must not be empty.
    pub fn read(
        text: &str,
        range: Range<usize>,
        separator: Option<u8>,
        names: Vec<String>,
        keys: usize,
        job: &Job,
    ) -> Result<Self> {
        let lines = text[range.clone()].lines().count();
        memory::check_bytes(16.0 * lines as f64 * names.len() as f64)?;
        let mut rows = Rows::new(&text[..range.end], range.start, Dialect::new(separator, ""), job);
        let mut columns = memory::filled(Texts::default(), names.len().max(keys), job)?;
        let (mut fields, mut offsets) = (Vec::new(), Vec::new());
        while let Some(offset) = rows.next_into(&mut fields).map_err(|error| error.in_text(text))? {
            let len = fields.iter().rposition(|field| !field.is_empty()).map_or(0, |last| last + 1);
            let is_cut = fields.len() < columns.len() && !text[offset..].contains('\n');
            if len > columns.len()
                || is_cut
                || fields.iter().take(keys).filter(|f| !f.is_empty()).count() < keys
            {
                return Err(Error::expected(text, offset, &format!("{} fields", columns.len())));
            }
            for (position, column) in columns.iter_mut().enumerate() {
                let field = fields.get(position).filter(|field| !field.is_empty());
                column.push(field.map(|field| &*field.text), job)?;
            }
            offsets.try_push(offset, job)?;
        }
        Ok(Self { names, columns, offsets })
    }

    /// The columns after the first `keys`, each as `typed` makes it of its position and its text.
    pub fn into_attributes(
        self,
        keys: usize,
        job: &Job,
        typed: impl Fn(usize, Texts) -> Result<Column>,
    ) -> Result<Attributes> {
        let mut unique = UniqueNames::default();
        let named = self.names.into_iter().zip(self.columns).enumerate().skip(keys);
        let named =
            named.map(|(at, (name, texts))| Ok((unique.take(&name, job)?, typed(at, texts)?)));
        named.try_collect_vec(job).map(Attributes)
    }
}

/// The column in the type that its values show. A value with two readings leaves it text.
pub fn inferred(texts: Texts, job: &Job) -> Result<Column> {
    let spelling = infer::Spelling { decimal: Some('.'), ..Default::default() };
    Ok(infer::infer(std::slice::from_ref(&texts), spelling, job)?.unwrap_or(Column::Text(texts)))
}

/// The graph that the ids in the first column of `vertices` and the first two of `edges` make,
/// and the id of each vertex.
pub fn link(
    text: &str,
    vertices: &Section,
    edges: &Section,
    context: &Context,
) -> Result<(Document, Texts)> {
    let (mut document, mut ids, job) = (Document::default(), VertexIds::default(), context.job);
    for (row, &offset) in vertices.offsets.iter().enumerate() {
        job.check_at(row)?;
        let id = vertices.columns[0].get(row).unwrap_or_default();
        if !ids.declare(Some(id), offset, job)? {
            return Err(Error::at(text, offset, format!("The id {} is used twice.", quote(id))));
        }
    }
    for (row, &offset) in edges.offsets.iter().enumerate() {
        job.check_at(row)?;
        let mut end =
            |side: usize| ids.refer(edges.columns[side].get(row).unwrap_or_default(), offset, job);
        document.edges.try_push(end(0)?, end(1)?, job)?;
    }
    if ids.count() > 0 {
        ids.warn_of_undeclared(context);
    }
    let ids = ids.resolve(&mut document.edges, job)?;
    Ok((document, ids))
}

/// Puts the ids before the other attributes, as `name` unless they only count from zero.
pub fn add_ids(attributes: &mut Attributes, ids: Texts, job: &Job) -> Result<()> {
    attributes.extend_to(ids.len(), job)?;
    if ids != plain::positions(ids.len(), job)? {
        let name = if attributes.get("name").is_some() { "id" } else { "name" };
        attributes.insert(0, name, Column::Text(ids), job)?;
    }
    Ok(())
}
