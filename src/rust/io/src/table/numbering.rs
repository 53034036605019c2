//! Whether the ids in a table are positions or names, and the vertices that come of that.

use super::cells::join_integers;
use super::{Cells, Convention, Layout, Roles, Table, ids};
use crate::error::quote;
use crate::formats::konect;
use crate::{Column, Context, Error, Result, Texts, collect, number};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;
use rayon::prelude::*;

/// Ids dwarf their count when the largest is above both this and 100 for each end of an edge.
const MODEST_ID: usize = 1_000_000;

/// What the ids of a table are.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ids {
    /// Names as they are spelled, in order of appearance.
    Names,
    /// Names. If all are whole numbers, `1.0` is `1`, and the vertices are in their order.
    Labels,
    /// Positions from zero.
    Positions,
    /// Positions from zero if all are whole numbers, and otherwise names.
    PositionsIfWhole,
    /// Positions among at least this many vertices, from one unless zero occurs.
    Counted(usize),
}

/// The columns of ids as vertices, and the names unless the ids are positions.
pub struct Numbered {
    pub columns: Vec<Vec<u32>>,
    pub count: usize,
    pub names: Option<Column>,
}

impl Ids {
    /// By the argument `ids`, else by what the file says, else by whether it has a header.
    pub fn decide(
        layout: &Layout,
        roles: &Roles,
        convention: Convention,
        has_vertex_table: bool,
        context: &Context,
    ) -> Result<Self> {
        let says_name = |end: &usize| {
            layout.names.get(*end).is_some_and(|name| name.to_lowercase().ends_with("name"))
        };
        let has_own_positions =
            layout.own_header.as_ref().is_some_and(|own| own.separator.is_some());
        let has_labels = roles.are_ends_guessed || !layout.names.is_empty() && !has_own_positions;
        Ok(match context.options.choice("ids", &["auto", "position", "name"])? {
            Some("position") => Self::Positions,
            Some("name") => Self::Names,
            _ if roles.ends.iter().all(says_name) || layout.konect() == Some("bip") => Self::Names,
            _ if has_vertex_table || convention == Convention::Vosviewer => Self::Labels,
            _ if context.options.has("n") => Self::PositionsIfWhole,
            _ if convention == Convention::Konect => {
                Self::Counted(konect::size(layout).map_or(0, |size| size.vertices))
            }
            _ if has_labels && !context.is_format_named => Self::Labels,
            _ => layout.vertex_count.map_or(Self::PositionsIfWhole, Self::Counted),
        })
    }

    /// Turns the columns of ids into vertices.
    pub fn number(
        self,
        mut columns: Vec<Vec<Cells>>,
        table: &Table,
        context: &Context,
    ) -> Result<Numbered> {
        let job = context.job;
        if self != Self::Names {
            ids::unify_numbers(&mut columns, self == Self::Positions, job)?;
            if let Some((smallest, largest)) = range_of(&columns, job)?.filter(|range| range.0 >= 0)
            {
                let joined =
                    columns.iter().filter_map(|parts| join_integers(parts, job).transpose());
                return self.number_whole(joined.try_collect_vec(job)?, smallest, largest, context);
            }
        }
        let (columns, names) = ids::by_name(columns, job)?;
        let is_whole = |name: &str| {
            !name.is_empty()
                && name.bytes().all(|byte| byte.is_ascii_digit())
                && !number::has_leading_zero(name)
        };
        let texts = || names.iter().flatten();
        match self {
            Self::Names => {}
            Self::Positions => return Err(first_wrong_position(&columns, &names, table, job)?),
            Self::PositionsIfWhole if texts().all(is_whole) => {
                let largest = texts().max_by_key(|name| (name.len(), *name));
                return Err(sparse_ids(largest.unwrap_or_default()));
            }
            _ => ids::mention_stray_names(&names, context),
        }
        Ok(Numbered { columns, count: names.len(), names: Some(Column::Text(names)) })
    }

    fn number_whole(
        self,
        mut columns: Vec<Vec<u32>>,
        smallest: i64,
        largest: i64,
        context: &Context,
    ) -> Result<Numbered> {
        let (job, mut count) = (context.job, (largest + 1) as usize);
        match self {
            Self::Labels if count > 0 => {
                let (columns, ids) = ids::ascending(columns, count - 1, job)?;
                let names = Column::Integer(ids);
                return Ok(Numbered { columns, count: names.len(), names: Some(names) });
            }
            Self::Counted(stated) if smallest > 0 && count > 0 => {
                for column in &mut columns {
                    column.par_iter_mut().with_min_len(1 << 14).for_each(|id| *id -= 1);
                }
                count = stated.max(count - 1);
            }
            Self::Counted(stated) => count = stated.max(count),
            Self::PositionsIfWhole if count > 0 => {
                check_positions(&columns, smallest, count, context)?
            }
            _ => {}
        }
        Ok(Numbered { columns, count, names: None })
    }
}

/// Points out positions that never occur, since the ids may then be labels.
fn check_positions(
    columns: &[Vec<u32>],
    smallest: i64,
    count: usize,
    context: &Context,
) -> Result<()> {
    let stated = context.options.count("n")?;
    let ends: usize = columns.iter().map(Vec::len).sum();
    if count > MODEST_ID.max(100 * ends).max(stated.unwrap_or(0)) {
        return Err(sparse_ids(&(count - 1).to_string()));
    } else if stated.is_some_and(|stated| stated >= count) {
        return Ok(());
    }
    let is_used = ids::used_ids(columns, count - 1, context.job)?;
    let unused = (0..count).filter(|&id| !is_used(id)).count();
    let seen = match unused {
        0 => return Ok(()),
        1 if smallest == 1 => "0 never occurs, so the graph's first vertex has no edge".into(),
        _ => {
            format!("{unused} of the {count} positions never occur, and are vertices with no edge")
        }
    };
    let text = format!(
        "The ids were taken as positions that count from 0, but {seen}. If the ids are labels or \
         count from 1, use `ids = \"name\"`; if not, `ids = \"position\"`."
    );
    // A caller who names the format knows that it counts from zero.
    match (2 * unused > count, smallest > 0, context.is_format_named) {
        (true, ..) | (_, true, false) => context.warn(text),
        (_, true, true) | (_, false, false) => context.message(text),
        (_, false, true) => {}
    }
    Ok(())
}

/// The error for the first id that is no position.
fn first_wrong_position(
    columns: &[Vec<u32>],
    names: &Texts,
    table: &Table,
    job: &Job,
) -> Result<Error> {
    let is_position =
        |name: Option<&str>| name.unwrap_or_default().parse::<i32>().is_ok_and(|id| id >= 0);
    let is_position = names.iter().map(is_position).collect_vec(job)?;
    let wrong = |&vertex: &u32| !is_position[vertex as usize];
    let faults =
        columns.iter().filter_map(|ids| ids.iter().position(wrong).map(|row| (row, ids[row])));
    let (row, vertex) = faults.min().unwrap_or_default();
    let message = format!(
        "Expected a position from 0 to {}, but found {}. For labels, use `ids = \"name\"`.",
        i32::MAX - 2,
        quote(names.get(vertex as usize).unwrap_or_default())
    );
    let line = table.line_of(row, job)?.filter(|_| columns.len() == 2);
    Ok(Error::Parse { line, message })
}

/// The smallest and largest id, if all are integers.
fn range_of(columns: &[Vec<Cells>], job: &Job) -> Result<Option<(i64, i64)>> {
    let Some(parts) = collect::all(columns.iter().flatten().map(Cells::integers), job)? else {
        return Ok(None);
    };
    let join = |a: (i32, i32), b: (i32, i32)| (a.0.min(b.0), a.1.max(b.1));
    let range = |part: &&[i32]| part.iter().map(|&id| (id, id)).fold((i32::MAX, -1), join);
    let (smallest, largest) = parts.par_iter().map(range).reduce(|| (i32::MAX, -1), join);
    Ok(Some((smallest.into(), largest.into())))
}

fn sparse_ids(largest: &str) -> Error {
    Error::content(format!(
        "The ids go up to {largest}, far beyond the number of edges, so as positions they would \
         make a graph of almost only lone vertices. Use `ids = \"name\"` for one vertex per id, \
         or `ids = \"position\"` if that is what you want."
    ))
}
