//! Columns of vertex names to vertex numbers.

use super::cells::{Cells, join_integers};
use crate::error::quote_all;
use crate::{Column, Context, Names, Result, Texts, Value, number};
use edgewise_core::{Job, NONE};
use rayon::prelude::*;

/// Turns texts into integers if all are whole numbers, as `1.0` and `1e+05` are from programs
/// that held their ids as doubles. With `any_spelling`, `007` and `+7` count too.
pub fn unify_numbers(columns: &mut [Vec<Cells>], any_spelling: bool) {
    let whole = |text: Option<&str>| {
        // Spreadsheets may show the -1 of a time-stamped file with a typographic minus.
        let text = text.map(|text| if text == "\u{2212}1" { "-1" } else { text })?;
        let from_double = text.ends_with(".0") || text.contains("e+") || text.contains("E+");
        let number = match any_spelling || from_double && !number::has_leading_zero(text) {
            true => number::parse(text).and_then(Value::as_whole),
            false => number::parse_plain_integer(text),
        };
        i32::try_from(number?).ok().filter(|&number| number != i32::MIN)
    };
    let mut parts: Vec<_> =
        columns.iter_mut().flatten().filter(|cells| cells.integers().is_none()).collect();
    let convert = |cells: &&mut Cells| match cells {
        Cells::Texts(texts) => texts.iter().map(whole).collect(),
        Cells::Integers(_) => None,
    };
    if let Some(converted) = parts.par_iter().map(convert).collect::<Option<Vec<Vec<i32>>>>() {
        parts.iter_mut().zip(converted).for_each(|(cells, new)| **cells = Cells::Integers(new));
    }
}

/// A few words among numbers are more likely damaged cells than vertices.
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
    let joined: Option<Vec<_>> =
        columns.iter().map(|parts| join_integers(parts, |n| n as u32)).collect();
    match joined {
        Some(numbers) => Ok(number_integers(numbers)),
        None => number_texts(columns, job),
    }
}

fn number_integers(mut columns: Vec<Vec<u32>>) -> (Vec<Vec<u32>>, Texts) {
    let rows = columns[0].len();
    // Shifted by one, so that the -1 of a time-stamped file fits the table too.
    let slot = |id: u32| id.wrapping_add(1) as usize;
    let largest = columns.iter().flatten().map(|&id| slot(id)).max().unwrap_or(0);
    let mut table = vec![NONE; (largest + 1).min(4 * rows + 1024)];
    let (mut sparse, mut ids) = (foldhash::HashMap::default(), Vec::new());
    for row in 0..rows {
        for column in &mut columns {
            let id = column[row];
            let vertex =
                table.get_mut(slot(id)).unwrap_or_else(|| sparse.entry(id).or_insert(NONE));
            if *vertex == NONE {
                *vertex = ids.len() as u32;
                ids.push(id as i32);
            }
            column[row] = *vertex;
        }
    }
    (columns, Column::Integer(ids).to_texts())
}

/// Each thread numbers a stretch by itself; merging them in order gives the serial result.
fn number_texts(columns: Vec<Vec<Cells>>, job: &Job) -> Result<(Vec<Vec<u32>>, Texts)> {
    let into_texts = |parts: Vec<Cells>| parts.into_par_iter().map(Cells::into_texts).collect();
    let columns: Vec<Vec<Texts>> = columns.into_iter().map(into_texts).collect();
    let parts: Vec<_> = (0..columns[0].len()).collect();
    let number_stretch = |parts: &[usize]| {
        let (mut names, mut numbered) = (Names::default(), vec![Vec::new(); columns.len()]);
        for &part in parts {
            job.check()?;
            for row in 0..columns[0][part].len() {
                for (column, numbers) in columns.iter().zip(&mut numbered) {
                    numbers.push(names.intern(column[part].get(row).unwrap_or_default()));
                }
            }
        }
        Ok((names, numbered))
    };
    let stretch = parts.len().div_ceil(rayon::current_num_threads()).max(1);
    let stretches: Vec<_> = parts.par_chunks(stretch).map(number_stretch).collect::<Result<_>>()?;
    let mut stretches = stretches.into_iter();
    let (mut names, mut numbered) =
        stretches.next().unwrap_or_else(|| (Names::default(), vec![Vec::new(); columns.len()]));
    for (local_names, local) in stretches {
        job.check()?;
        let global: Vec<_> = local_names.iter().map(|name| names.intern(name)).collect();
        for (all, local) in numbered.iter_mut().zip(local) {
            all.par_extend(local.par_iter().map(|&vertex| global[vertex as usize]));
        }
    }
    Ok((numbered, names.into_texts()))
}
