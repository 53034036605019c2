//! Gephi's sets of times in one cell: `<[1, 3]; [5, 8]>` for spells, and `<[1, 2, 4]>` for instants.

use crate::table::{Cells, cells};
use crate::{Context, Result, Texts};
use edgewise_core::runtime::prelude::*;

/// One entry for each spell or instant.
pub struct Timesets {
    pub rows: Vec<u32>,
    pub times: Texts,
    /// `None` for instants.
    pub ends: Option<Texts>,
}

/// Whether a column's first value is such a set.
pub fn begins(parts: &[Cells]) -> bool {
    let first = parts.iter().find_map(|part| match part {
        Cells::Texts(texts) => texts.iter().flatten().next(),
        Cells::Integers(_) => None,
    });
    first.is_some_and(|text| text.starts_with("<[") || text.starts_with("<(") || text == "<empty>")
}

/// The values inside each pair of brackets.
fn groups(set: &str) -> impl Iterator<Item = impl Iterator<Item = &str>> {
    set.split(';').map(|group| {
        let items = group.split(',').map(|item| item.trim_matches(|mark| "<>[]() ".contains(mark)));
        items.filter(|item| !matches!(*item, "" | "empty"))
    })
}

/// Splits the sets. They are spells if every pair of brackets has two values. A row with no time
/// gets one missing entry.
pub fn split(parts: Vec<Cells>, context: &Context) -> Result<Timesets> {
    let job = context.job;
    let parts = cells::into_texts(parts, job)?;
    let sets = || parts.iter().flat_map(Texts::iter).map(Option::unwrap_or_default);
    let are_spells = sets().flat_map(groups).all(|group| matches!(group.count(), 0 | 2));
    let (mut rows, mut times, mut ends) = (Vec::new(), Texts::default(), Texts::default());
    for (set, row) in sets().zip(0..) {
        job.check_at(row as usize)?;
        let (mut items, before) = (groups(set).flatten(), rows.len());
        while let Some(time) = items.next().map(Some).or((rows.len() == before).then_some(None)) {
            rows.try_push(row, job)?;
            times.push(time, job)?;
            if are_spells {
                ends.push(items.next().filter(|end| !end.eq_ignore_ascii_case("infinity")), job)?;
            }
        }
    }
    if are_spells && !sets().any(|set| set.contains(';')) {
        context.message("Each set of times has two values, which were read as a start and an end.");
    }
    if rows.len() > sets().count() {
        context.message("Some rows have several times, and became one edge for each.");
    }
    Ok(Timesets { rows, times, ends: are_spells.then_some(ends) })
}
