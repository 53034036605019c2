//! What the words of a header row mean, and whether a row is a header at all.

use crate::column::infer::{looks_typed, means_missing};

/// The fields of one row.
pub type Row = Vec<String>;

/// Names of the two ends, the likeliest first.
const SOURCES: [&str; 5] = ["source", "src", "from", "origin", "sender"];
const TARGETS: [&str; 10] =
    ["target", "tgt", "trg", "dst", "dest", "to", "destination", "receiver", "recipient", "sink"];
const TIMES: [&str; 9] =
    ["time", "timestamp", "datetime", "date", "stamp", "ts", "t", "start", "onset"];
/// Words that head the two ends, but are too common to pick columns by.
const PAIRS: [(&str, &str); 9] = [
    ("parent", "child"),
    ("start", "end"),
    ("head", "tail"),
    ("ego", "alter"),
    ("user", "item"),
    ("follower", "followee"),
    ("citing", "cited"),
    ("u", "v"),
    ("i", "j"),
];

fn squeezed(name: &str) -> String {
    name.chars().filter(|letter| letter.is_alphanumeric()).collect::<String>().to_lowercase()
}

/// The column whose name is one of `words`, alone or as in `src_id` and `FromNodeId`.
fn find(names: &[String], words: &[&str]) -> Option<usize> {
    const ENDINGS: [&str; 9] =
        ["", "id", "nid", "node", "nodeid", "vertex", "vertexid", "name", "label"];
    let squeezed: Vec<_> = names.iter().map(|name| squeezed(name)).collect();
    let named = |ending: &&str| {
        let is = |word: &str, name: &str| name.strip_prefix(word) == Some(ending);
        words.iter().find_map(|word| squeezed.iter().position(|name| is(word, name)))
    };
    let begins = |name: &String| {
        let first = name.split_once(['_', '.', ' ']).map(|parts| parts.0.to_lowercase());
        first.is_some_and(|first| first.len() > 1 && words.contains(&&*first))
    };
    ENDINGS.iter().find_map(named).or_else(|| names.iter().position(begins))
}

/// The columns whose names stand for the source and the target.
pub fn end_columns(names: &[String]) -> Option<[usize; 2]> {
    Some([find(names, &SOURCES)?, find(names, &TARGETS)?])
}

/// The column whose name stands for a time.
pub fn time_column(names: &[String]) -> Option<usize> {
    find(names, &TIMES)
}

/// Whether a name stands for a time.
pub fn names_time(name: &str) -> bool {
    time_column(&[name.to_owned()]).is_some()
}

/// Whether either end of `row` is an end in one of the `later` rows.
pub fn recurs<'a>(row: &[String], later: impl IntoIterator<Item = &'a Row>) -> bool {
    later
        .into_iter()
        .flat_map(|other| other.iter().take(2))
        .any(|end| row.iter().take(2).any(|e| e == end))
}

/// Whether the words of `row` show it to be a header of the `later` rows.
pub fn by_words(row: &[String], later: &[Row]) -> bool {
    let [first, second, ..] = row else { return false };
    let (first, second) = (squeezed(first), squeezed(second));
    if first.starts_with("from") && second.starts_with("to") && first[4..] == second[2..] {
        return true;
    }
    if row.iter().any(|name| looks_typed(name)) {
        return false;
    }
    // A table that was joined from several repeats its header, which proves nothing.
    let others: Vec<_> = later.iter().filter(|other| *other != row).collect();
    if let Some(columns) = end_columns(row) {
        let is_data = |column: &usize| others.iter().any(|other| other.contains(&row[*column]));
        return !columns.iter().any(is_data);
    }
    let ends = || others.iter().flat_map(|other| other.iter().take(2)).map(|end| squeezed(end));
    let numbered = [("1", "2"), ("a", "b")].iter().any(|(one, two)| {
        let stem = first.strip_suffix(one).filter(|&stem| second.strip_suffix(two) == Some(stem));
        stem.is_some_and(|stem| !ends().any(|end| end.starts_with(stem)))
    });
    let paired = PAIRS.iter().any(|&(a, b)| [[a, b], [b, a]].contains(&[&first, &second]))
        && (first.len() > 1 || ends().all(|end| end.len() > 1));
    (numbered || paired) && !others.is_empty() && !recurs(row, others)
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
        by_words(&rows[0], &rows[1..]) || by_types(&rows[0], &rows[1..])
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
