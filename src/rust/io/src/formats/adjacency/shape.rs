//! Telling a matrix from a table of edges.

use super::read::{Matrix, is_symmetric};
use crate::table::words::{self, Pairing, Words};
use crate::{Context, Error, Names, Options, Result, Texts, number};
use edgewise_core::Job;

/// Whether `lines` begin a matrix that could hardly be a table of edges.
pub fn has_shape(lines: &str, job: &Job) -> Result<bool> {
    let matrix = match Matrix::read(lines, &Context::new(&Options::default(), job)) {
        Ok(matrix) => matrix,
        Err(error @ Error::Core(_)) => return Err(error),
        Err(_) => return Ok(false),
    };
    let Matrix { rows, columns, row_names, column_names, cells, .. } = &matrix;
    // One long line of ids is a run of pairs.
    let has_only_ids =
        *rows == 1 && !is_sparse(&matrix) && cells.iter().all(|cell| cell.2.fract() == 0.0);
    let may_be_cut = lines.len() > 30_000 && !has_only_ids;
    let is_square = rows == columns || may_be_cut && (1..*columns).contains(rows);
    if !row_names.is_empty() && is_square && row_names.iter().eq(column_names.iter().take(*rows)) {
        return Ok(*rows > 1);
    } else if names_ends(&matrix, lines, job)? {
        return Ok(false);
    } else if !row_names.is_empty() {
        return Ok(*rows > 1 && *columns > 1 && has_two_modes(&matrix, job)?);
    }
    let is_binary = cells.iter().all(|cell| cell.2 == 1.0);
    Ok(is_square
        && (*columns > 20
            || *rows > 2 && (is_binary || is_symmetric(cells, job)?)
            || *rows > 3 && cells.iter().all(|cell| cell.0 != cell.1)))
}

/// Whether the header has a source and a target, as that of a table of edges does.
fn names_ends(matrix: &Matrix, lines: &str, job: &Job) -> Result<bool> {
    const MOST_TRIED: usize = 32;
    let first_line = lines.lines().next().unwrap_or_default();
    let corner = first_line.split([',', ';', '\t', ' ']).next().filter(|_| matrix.has_named_corner);
    let names = corner.into_iter().chain(matrix.column_names.iter().flatten()).take(MOST_TRIED);
    // Each letter may be a word of its own.
    job.charge_estimate(MOST_TRIED * 80 * 64)?;
    let names: Vec<_> = names.map(Words::of).collect();
    let is_ends = |pair: &words::Pair| match pair.pairing {
        Pairing::Ends | Pairing::Loose => true,
        Pairing::Vertices => names.len() == 2 || !is_sparse(matrix),
        Pairing::Alike => false,
    };
    Ok(words::pairs(&names).iter().any(is_ends))
}

/// Whether the cells are zeros and ones, or a quarter of them are zeros. Ids are neither.
fn is_sparse(matrix: &Matrix) -> bool {
    matrix.cells.iter().all(|cell| cell.2 == 1.0)
        || matrix.columns > 2 && 4 * matrix.cells.len() <= 3 * matrix.rows * matrix.columns
}

/// Whether named rows and columns are two modes, and not edges with their row names.
fn has_two_modes(matrix: &Matrix, job: &Job) -> Result<bool> {
    let are_words =
        |names: &Texts| names.iter().flatten().all(|name| number::parse(name).is_none());
    if matrix.column_names.is_empty() || !Names::all_distinct(&matrix.row_names, job)? {
        return Ok(false);
    }
    let is_labelled = are_words(&matrix.row_names) && are_words(&matrix.column_names);
    Ok(is_sparse(matrix) || !matrix.has_named_corner && (is_labelled || matrix.columns > 8))
}
