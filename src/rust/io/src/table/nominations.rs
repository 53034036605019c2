//! Tables in which each row is a vertex with several targets, as the answers to a survey are.

use super::{Roles, Table, cells, ids};
use crate::column::infer::{join_texts, means_missing};
use crate::error::quote_all;
use crate::{Column, Context, Document, Names, Result};
use edgewise_core::runtime::prelude::*;

/// Makes an edge of each target, with the number of its column among the targets as `rank`. The
/// other columns become attributes of the vertices.
pub fn read(table: &mut Table, roles: &Roles, context: &Context) -> Result<Document> {
    let job = context.job;
    let mut take = |&column: &usize| join_texts(&cells::into_texts(table.take(column), job)?, job);
    let sources = take(&roles.ends[0])?;
    let columns = roles.ends[1..].iter().chain(&roles.further_targets);
    let targets = columns.map(take).try_collect_vec(job)?;
    let mut names = Names::default();
    // A column with gaps is often saved as doubles.
    let vertex_of = |names: &mut Names, id: &str| match ids::whole_id(id, false) {
        Some(number) => names.intern(itoa::Buffer::new().format(number), job),
        None => names.intern(id, job),
    };
    for (row, source) in sources.iter().flatten().enumerate() {
        job.check_at(row)?;
        if vertex_of(&mut names, source)? as usize != row {
            let message = format!("The vertex {} has a second row.", quote_all([source]));
            return Err(table.fault(row, message, job));
        }
    }
    let (mut document, mut ranks) = (Document::default(), Vec::new());
    for row in 0..sources.len() {
        job.check_at(row)?;
        for (column, rank) in targets.iter().zip(1..) {
            if let Some(target) = column.get(row).filter(|target| !means_missing(target)) {
                document.edges.try_push(row as u32, vertex_of(&mut names, target)?, job)?;
                ranks.try_push(rank, job)?;
            }
        }
    }
    if names.len() > sources.len() {
        context.message(format!(
            "These targets have no row of their own, and became vertices too: {}.",
            quote_all(names.iter().skip(sources.len()))
        ));
    }
    let mut attributes = table.take_attributes(None, context)?;
    attributes.extend_to(names.len(), job)?;
    document.edges.vertex_count = names.len();
    attributes.insert(0, "name", names.into_column(), job)?;
    document.vertex_attributes = attributes;
    document.edge_attributes.set("rank", Column::Integer(ranks));
    Ok(document)
}
