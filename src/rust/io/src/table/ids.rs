//! Columns of vertex names to vertex numbers.

use super::cells::{self, Cells, join_integers};
use crate::error::quote_all;
use crate::{Column, Context, Names, Result, Texts, Value, collect, number};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{Job, NONE};
use rayon::prelude::*;

/// Turns texts into integers if all are whole numbers, as `1.0` and `1e+05` are from programs
/// that held their ids as doubles. With `any_spelling`, `007` and `+7` count too.
pub fn unify_numbers(columns: &mut [Vec<Cells>], any_spelling: bool, job: &Job) -> Result<()> {
    let whole = |text: Option<&str>| whole_id(text?, any_spelling);
    let parts =
        columns.iter_mut().flatten().filter(|cells| cells.integers().is_none()).collect_vec(job)?;
    let convert = |cells: &&mut Cells| match cells {
        Cells::Texts(texts) => collect::all(texts.iter().map(whole), job),
        Cells::Integers(_) => Ok(None),
    };
    if let Some(converted) = collect::all_converted(&parts, job, convert)? {
        parts.into_iter().zip(converted).for_each(|(cells, new)| *cells = Cells::Integers(new));
    }
    Ok(())
}

/// The integer that one id spells, by the rule of [`unify_numbers`].
pub fn whole_id(text: &str, any_spelling: bool) -> Option<i32> {
    // Spreadsheets may show the -1 of a time-stamped file with a typographic minus.
    let text = if text == "\u{2212}1" { "-1" } else { text };
    let from_double = text.ends_with(".0") || text.contains("e+") || text.contains("E+");
    let number = match any_spelling || from_double && !number::has_leading_zero(text) {
        true => number::parse(text).and_then(Value::as_whole),
        false => number::parse_plain_integer(text),
    };
    i32::try_from(number?).ok().filter(|&number| number != i32::MIN)
}

/// Warns of a few words among numbers, which are more likely damaged cells than vertices.
pub fn mention_stray_names(names: &Texts, context: &Context) {
    let words = || {
        names
            .iter()
            .flatten()
            .filter(|name| number::parse_double(name).is_none_or(|n| !n.is_finite()))
    };
    let allowed = names.len() / 4;
    if (1..=allowed).contains(&words().take(allowed + 1).count()) {
        context.warn(format!(
            "Most ids are numbers, but these are not: {}. All were taken as vertex names.",
            quote_all(words())
        ));
    }
}

/// Numbers the vertices by first appearance, row by row. Returns each column, and the names.
pub fn by_name(columns: Vec<Vec<Cells>>, job: &Job) -> Result<(Vec<Vec<u32>>, Texts)> {
    if columns.iter().flatten().any(|cells| cells.integers().is_none()) {
        return number_texts(columns, job);
    }
    let joined = columns.iter().filter_map(|parts| join_integers(parts, job).transpose());
    let (columns, ids) = number_integers(joined.try_collect_vec(job)?, job)?;
    Ok((columns, Column::Integer(ids).to_texts(job)?))
}

/// Numbers the vertices in the order of their ids, which are from zero to `largest`. Returns each
/// column, and the ids.
pub fn ascending(
    mut columns: Vec<Vec<u32>>,
    largest: usize,
    job: &Job,
) -> Result<(Vec<Vec<u32>>, Vec<i32>)> {
    let (ids, places);
    if largest / 8 > columns[0].len() + 1024 {
        let found;
        (columns, found) = number_integers(columns, job)?;
        let mut order = (0..found.len() as u32).collect_vec(job)?;
        order.try_sort_by_key(job, |&vertex| found[vertex as usize])?;
        ids = order.iter().map(|&vertex| found[vertex as usize]).collect_vec(job)?;
        places = places_of(order.into_iter(), found.len(), job)?;
    } else {
        let used = used_ids(&columns, largest, job)?;
        ids = (0..=largest as i32).filter(|&id| used(id as usize)).collect_vec(job)?;
        if ids.len() == largest + 1 {
            return Ok((columns, ids));
        }
        places = places_of(ids.iter().map(|&id| id as u32), largest + 1, job)?;
    }
    for column in &mut columns {
        job.check()?;
        column.par_iter_mut().with_min_len(1 << 14).for_each(|id| *id = places[*id as usize]);
    }
    Ok((columns, ids))
}

fn places_of(order: impl Iterator<Item = u32>, len: usize, job: &Job) -> Result<Vec<u32>> {
    let mut places = memory::zeroed::<u32>(len, job)?;
    order.zip(0..).for_each(|(item, place)| places[item as usize] = place);
    Ok(places)
}

/// The test of whether an id from zero to `largest` occurs in the columns.
pub fn used_ids(
    columns: &[Vec<u32>],
    largest: usize,
    job: &Job,
) -> Result<impl Fn(usize) -> bool + use<>> {
    let mark = |ids: &Vec<u32>| -> Result<Vec<u64>> {
        let mut bits = memory::zeroed::<u64>(largest / 64 + 1, job)?;
        ids.iter().for_each(|&id| bits[id as usize / 64] |= 1 << (id % 64));
        Ok(bits)
    };
    let marked = columns.par_iter().map(mark).try_collect_vec(job)?;
    Ok(move |id: usize| marked.iter().any(|bits| bits[id / 64] >> (id % 64) & 1 == 1))
}

fn number_integers(mut columns: Vec<Vec<u32>>, job: &Job) -> Result<(Vec<Vec<u32>>, Vec<i32>)> {
    let rows = columns[0].len();
    // Shifted by one, so that the -1 of a time-stamped file fits the table too.
    let slot = |id: u32| id.wrapping_add(1) as usize;
    let largest = columns.iter().flatten().map(|&id| slot(id)).max().unwrap_or(0);
    let mut table = memory::filled(NONE, (largest + 1).min(4 * rows + 1024), job)?;
    let (mut sparse, mut ids) = (foldhash::HashMap::default(), Vec::new());
    for row in 0..rows {
        job.check_at(row)?;
        for column in &mut columns {
            let id = column[row];
            let vertex = match table.get_mut(slot(id)) {
                Some(vertex) => vertex,
                None => {
                    memory::reserve(&mut sparse, 1, job)?;
                    sparse.entry(id).or_insert(NONE)
                }
            };
            if *vertex == NONE {
                *vertex = ids.len() as u32;
                ids.try_push(id as i32, job)?;
            }
            column[row] = *vertex;
        }
    }
    Ok((columns, ids))
}

/// Numbers names in parallel. Each thread numbers a block of rows by itself, and merging them in
/// order gives the serial result.
fn number_texts(columns: Vec<Vec<Cells>>, job: &Job) -> Result<(Vec<Vec<u32>>, Texts)> {
    let columns =
        columns.into_iter().map(|parts| cells::into_texts(parts, job)).try_collect_vec(job)?;
    let parts = (0..columns[0].len()).collect_vec(job)?;
    let number_block = |parts: &[usize]| -> Result<_> {
        let (mut names, mut numbered) = (Names::default(), vec![Vec::new(); columns.len()]);
        for &part in parts {
            job.check()?;
            for row in 0..columns[0][part].len() {
                job.check_at(row)?;
                for (column, numbers) in columns.iter().zip(&mut numbered) {
                    numbers.try_push(
                        names.intern(column[part].get(row).unwrap_or_default(), job)?,
                        job,
                    )?;
                }
            }
        }
        Ok((names, numbered))
    };
    let block_len = parts.len().div_ceil(rayon::current_num_threads()).max(1);
    let blocks = parts.par_chunks(block_len).map(number_block).try_collect_vec(job)?;
    let mut blocks = blocks.into_iter();
    let (mut names, mut numbered) =
        blocks.next().unwrap_or_else(|| (Names::default(), vec![Vec::new(); columns.len()]));
    for (local_names, local) in blocks {
        job.check()?;
        let global = local_names.iter().map(|name| names.intern(name, job)).try_collect_vec(job)?;
        for (all, local) in numbered.iter_mut().zip(local) {
            memory::reserve(all, local.len(), job)?;
            all.par_extend(local.par_iter().map(|&vertex| global[vertex as usize]));
        }
    }
    Ok((numbered, names.into_texts()))
}
