//! Whether the first row of a table is a header.

use super::words::{self, Pairing, Words};
use crate::column::infer::{looks_typed, means_missing};
use crate::guess::Confidence;
use crate::{Result, number};
use edgewise_core::Job;

/// The fields of one row.
pub type Row = Vec<String>;

/// Whether either end of `row` is an end in one of the `later` rows.
pub fn recurs<'a>(row: &[String], later: impl IntoIterator<Item = &'a Row>) -> bool {
    later
        .into_iter()
        .flat_map(|other| other.iter().take(2))
        .any(|end| row.iter().take(2).any(|e| e == end))
}

/// Whether the words of `row` name two ends, and so show it to be a header of the `later` rows.
pub fn by_words(row: &[String], later: &[Row], job: &Job) -> Result<bool> {
    let names = words::of_header(row, job)?;
    // A table that was joined from several repeats its header, which proves nothing.
    let others = || later.iter().filter(|other| *other != row);
    let is_text = !row.iter().any(|name| looks_typed(name));
    Ok(words::pairs(&names).iter().any(|pair| {
        let is_data = |&end: &usize| others().any(|other| other.contains(&row[end]));
        let cells = || others().flat_map(|other| pair.columns.map(|end| other.get(end))).flatten();
        let name = &row[pair.columns[0]];
        // Vertices may be called `n1` and `n2`, or `u` and `v`.
        let is_like_name = |cell: &String| {
            let stem = name.trim_end_matches(|last: char| last.is_numeric());
            cell.len() == 1 && name.len() == 1
                || stem.len() < name.len() && cell.starts_with(stem)
                || Words::of(cell).shares_word(&names[pair.columns[0]])
        };
        match pair.pairing {
            Pairing::Ends if name.eq_ignore_ascii_case("from") && pair.columns == [0, 1] => true,
            _ if !is_text || pair.columns.iter().any(is_data) => false,
            Pairing::Ends | Pairing::Loose => true,
            Pairing::Vertices => cells().next().is_some() && !cells().any(is_like_name),
            Pairing::Alike => {
                pair.columns == [0, 1] && cells().next().is_some() && !cells().any(is_like_name)
            }
        }
    }))
}

/// Whether `row` lacks a name for the row names below it, and so cannot be an edge.
pub fn by_corner(row: &[String], later: &[Row]) -> bool {
    let has_name = |other: &Row| other.first().is_some_and(|name| !name.is_empty());
    row.len() >= 3 && row[0].is_empty() && !later.is_empty() && later.iter().all(has_name)
}

/// How likely it is that a row of ordinary words is a header, given that no later row has them.
pub fn by_likeness(row: &[String], later: &[Row]) -> Option<Confidence> {
    let ends = || later.iter().flat_map(|other| other.iter().take(2));
    let is_noun = |name: &String| {
        let name = Words::of(name);
        name.is_vertex() && !ends().any(|end| Words::of(end).shares_word(&name))
    };
    let has_digit = |cell: &String| cell.bytes().any(|byte| byte.is_ascii_digit());
    let is_unlike = later.len() >= 3 && !row.iter().any(has_digit) && ends().all(has_digit);
    if row.iter().take(2).any(is_noun) || is_unlike {
        return Some(Confidence::Likely);
    }
    // An edge whose ends have no other is rare if most of the edges touch another.
    let touches =
        |(at, other): (usize, &Row)| recurs(other, later[..at].iter().chain(&later[at + 1..]));
    let touching = later.iter().enumerate().filter(|&entry| touches(entry)).count();
    (touching >= 2 && 2 * touching > later.len()).then_some(Confidence::Possible)
}

/// Whether the first column of `rows` counts up from 1 and has no name. A few rows may count up by
/// chance, unless the header is quoted as R quotes it.
pub fn lacks_name_for_row_numbers(names: &[String], rows: &[Row], is_quoted: bool) -> bool {
    let numbered = |(row, count): (&Row, i64)| {
        row.len() == names.len() + 1 && number::parse_plain_integer(&row[0]) == Some(count)
    };
    let is_longer = |row: &Row| is_quoted && row.len() == names.len() + 1;
    names.len() >= 2
        && !names.iter().any(|name| looks_typed(name))
        && (rows.len() >= 5 && rows.iter().zip(1..).all(numbered)
            || !rows.is_empty() && rows.iter().all(is_longer))
}

/// Whether `row` is all text, above a column of numbers or dates.
pub fn by_types(row: &[String], later: &[Row]) -> bool {
    let is_typed_below = |column: usize| {
        let cells = later.iter().filter_map(|other| other.get(column));
        let (typed, text): (Vec<_>, Vec<_>) =
            cells.filter(|cell| !means_missing(cell)).partition(|cell| looks_typed(cell));
        // A stray word must not hide the header, or it would be reported in the header's place.
        typed.len() > 4 * text.len()
    };
    !row.iter().any(|name| looks_typed(name))
        && (0..row.len()).any(|column| !means_missing(&row[column]) && is_typed_below(column))
        && !recurs(row, later)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn is_header(table: &str) -> bool {
        let rows: Vec<Row> =
            table.split('/').map(|row| row.split(',').map(String::from).collect()).collect();
        by_words(&rows[0], &rows[1..], &Job::default()).unwrap() || by_types(&rows[0], &rows[1..])
    }

    #[test]
    fn tells_headers_from_edges() {
        let headers = [
            "FROM,TO/a,b",
            "Id,SrcNId,DstNId/e,a,b",
            "gene_a,gene_b/x,y",
            "a,b,w/x,y,2",
            "p,q/1,2",
        ];
        for table in headers {
            assert!(is_header(table), "{table}");
        }
        let edges = [
            "a,b/c,d",
            "n1,n2/n3,n4",
            "source,sink/source,x",
            "a,b,NA/c,d,1",
            "x,1/2,3",
            "u,v/w,x",
        ];
        for table in edges {
            assert!(!is_header(table), "{table}");
        }
    }
}
