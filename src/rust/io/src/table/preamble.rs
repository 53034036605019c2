//! The lines above the rows of a table: titles, the size of the graph, and comments that are none.

use super::Layout;
use super::header::{self, Row};
use super::rows::Dialect;
use super::words::{self, Pair, Pairing};
use crate::column::infer::looks_typed;
use crate::error::{line_at, quote};
use crate::guess::{Confidence, Guess};
use crate::{Context, Result};
use edgewise_core::Job;

const MAX_TITLE_ROWS: usize = 10;

/// How many of the first rows are a title: prose, above a header or above rows of another shape.
pub fn count_titles(rows: &[Row], job: &Job) -> Result<usize> {
    let filled = |row: &Row| row.iter().filter(|cell| !cell.is_empty()).count();
    let is_prose =
        |row: &Row| row.iter().find(|cell| !cell.is_empty()).is_some_and(|cell| !looks_typed(cell));
    let prose = rows.iter().take(MAX_TITLE_ROWS).take_while(|row| is_prose(row)).count();
    let widest = |rows: &[Row]| rows.iter().map(filled).max().unwrap_or(0);
    for position in 0..=prose.min(rows.len().saturating_sub(1)) {
        let Some((row, later)) = rows[position..].split_first() else { break };
        let above = &rows[..position];
        // Rows above that have the same shape, or the same vertices, are edges.
        let unlike =
            |other: &Row| filled(other) != filled(row) && !header::recurs(other, &rows[position..]);
        let by_words = header::by_words(row, later, job)?;
        let is_sure = |pair: &Pair| matches!(pair.pairing, Pairing::Ends | Pairing::Loose);
        let named = by_words && words::pairs(&words::of_header(row, job)?).iter().any(is_sure);
        let fits = filled(row) >= 2 && row.len() >= widest(later);
        let heads =
            fits && (by_words || header::by_types(row, later) || header::by_corner(row, later));
        let numbers = !is_prose(row) && !later.iter().any(is_prose);
        let is_header_above = above.last().is_some_and(|last| filled(last) == filled(row));
        if named && (position == 0 || !above.iter().any(|other| header::recurs(other, later)))
            || (heads || numbers && !is_header_above) && above.iter().all(unlike)
        {
            return Ok(position);
        }
    }
    let lone = rows[..prose].iter().take_while(|row| filled(row) < 2).count();
    Ok(if lone < rows.len() { lone } else { 0 })
}

/// The cells of a line, roughly, before its separator is known.
pub fn cells_of(line: &str) -> impl Iterator<Item = &str> {
    line.split([' ', '\t', ',', ';', '|']).filter(|cell| !cell.is_empty())
}

/// Whether the lines that start like `#topic` are rows, because targets have such names too.
pub fn has_marked_names(head: &str, dialect: Dialect, context: &Context) -> bool {
    let is_marked = |text: &str| dialect.is_marked_name(text.as_bytes());
    let Some(line) = head.lines().find(|line| is_marked(line)) else { return false };
    let rows =
        || head.lines().filter(|line| is_marked(line) || !dialect.is_comment(line.as_bytes()));
    let mut unmarked = rows().filter(|line| !is_marked(line) && !line.trim().is_empty()).peekable();
    let has_only_numbers =
        unmarked.peek().is_some() && unmarked.all(|line| cells_of(line).take(2).all(looks_typed));
    if has_only_numbers || !rows().any(|line| cells_of(line).nth(1).is_some_and(is_marked)) {
        return false;
    }
    let guess = Guess {
        confidence: Confidence::Likely,
        finding: format!("A line such as {} looks like an edge and no comment", quote(line)),
        to_follow: "comment = \"\"".into(),
        to_reject: format!("comment = \"{}\"", dialect.comment),
    };
    guess.settle(context)
}

/// Passes over first lines that give the size of the graph: `n m`, `n n m`, or `n` and perhaps `m`
/// on lines of their own.
pub fn skip_size(layout: &mut Layout, context: &Context) -> Result<()> {
    if !layout.names.is_empty()
        || context.options.has_any(&["skip", "pairs"])
        || layout.konect().is_some()
    {
        return Ok(());
    }
    let lone = layout.sample.iter().take(3).take_while(|row| row.len() == 1).count();
    let size_rows = lone.max(1);
    let Some((above, [next, ..])) = layout.sample.split_at_checked(size_rows) else {
        return Ok(());
    };
    let numbers: Option<Vec<usize>> =
        above.iter().flatten().take(4).map(|n| n.parse().ok()).collect();
    let (vertices, edges) = match numbers.as_deref() {
        Some(&[n]) => (n, None),
        Some(&[n, m]) => (n, Some(m)),
        Some(&[n, columns, m]) if n == columns && lone == 0 => (n, Some(m)),
        _ => return Ok(()),
    };
    let rows = || layout.sampled_rows().skip(size_rows);
    let is_vertex = |id: &String| id.parse().is_ok_and(|id: usize| id <= vertices);
    let is_shorter = rows().all(|row| row.len() > above[0].len());
    // In a sorted list, the edges of a star may all start at the last vertex.
    let is_star = !is_shorter && rows().all(|row| row.first() == above[0].first());
    if next.len() < 2 || is_star || !rows().all(|row| row.iter().take(2).all(is_vertex)) {
        return Ok(());
    }
    let start = layout.rows_at(layout.start, size_rows, context.job)?.1[size_rows];
    let is_row =
        |line: &&str| !line.trim().is_empty() && !layout.dialect.is_comment(line.as_bytes());
    let found = layout.text[start..].lines().filter(is_row).count();
    let is_exact = edges.is_none_or(|edges| edges == found);
    if (lone > 0 || !is_exact) && !is_shorter {
        return Ok(());
    }
    let line = quote(layout.text[layout.start..start].trim());
    let guess = Guess {
        confidence: Confidence::likely_if(is_exact && (is_shorter || found >= 10)),
        finding: match is_exact {
            true => format!("The start of the file ({line}) looks like the size of the graph"),
            false => format!(
                "The start of the file ({line}) looks like the size of a graph that has not {found} edges"
            ),
        },
        to_follow: format!("skip = {}", line_at(layout.text.as_bytes(), start) - 1),
        to_reject: "skip = 0".into(),
    };
    if (is_exact || found >= 10) && guess.settle(context) {
        layout.sample.drain(..size_rows);
        layout.start = start;
        // A lone number that equals the number of rows may count those.
        layout.vertex_count = (edges.is_some() || vertices != found).then_some(vertices);
    }
    Ok(())
}
