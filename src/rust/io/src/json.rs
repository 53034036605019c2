//! The JSON writer, for graph files, the interactive page and other programs' servers.

use crate::column::MOST_ESCAPED;
use crate::{Column, Result, Value, strings};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;
use rayon::prelude::*;

/// A JSON value whose leaves are columns, so that one tree can be written for each of many rows.
pub enum Json {
    /// The column's value in the current row. A column of one value has it in every row.
    Cell(Column),
    /// An array of all the column's values.
    Column(Column),
    Array(Vec<Json>),
    /// Each key is a cell. A member whose value is a missing cell is left out.
    Object(Vec<(Column, Json)>),
    /// An array of the tree, written for each of so many rows.
    Rows(Box<Json>, usize),
}

impl Json {
    /// The text for each of the first `count` rows, in time linear in its length.
    ///
    /// # Panics
    /// If a cell's column has several rows, but too few.
    pub fn texts(&self, count: usize, job: &Job) -> Result<Vec<String>> {
        let mut texts = memory::filled(String::new(), count, job)?;
        let rows = texts.par_iter_mut().enumerate().with_min_len(1024);
        rows.try_for_each(|(row, text)| self.push(text, row, job))?;
        Ok(texts)
    }

    fn push(&self, out: &mut String, row: usize, job: &Job) -> Result<()> {
        match self {
            Self::Cell(column) => try_push_value(out, cell(column, row), job),
            Self::Column(column) => {
                push_all(out, ["[", "]"], column.values(), job, |out, value| {
                    try_push_value(out, value, job)
                })
            }
            Self::Array(items) => {
                push_all(out, ["[", "]"], items.iter(), job, |out, item| item.push(out, row, job))
            }
            Self::Rows(tree, count) => {
                push_all(out, ["[", "]"], 0..*count, job, |out, row| tree.push(out, row, job))
            }
            Self::Object(members) => {
                let present = members.iter().filter(|(_, value)| !value.is_missing(row));
                push_all(out, ["{", "}"], present, job, |out, (key, value)| {
                    try_push_value(out, cell(key, row), job)?;
                    strings::push(out, ":", job)?;
                    value.push(out, row, job)
                })
            }
        }
    }

    fn is_missing(&self, row: usize) -> bool {
        matches!(self, Self::Cell(column) if cell(column, row).is_missing())
    }
}

fn cell(column: &Column, row: usize) -> Value<'_> {
    match column.len() {
        0 => Value::Missing,
        1 => column.get(0),
        _ => column.get(row),
    }
}

/// Appends the items between brackets, with commas.
fn push_all<T>(
    out: &mut String,
    [opening, closing]: [&str; 2],
    items: impl Iterator<Item = T>,
    job: &Job,
    push_item: impl Fn(&mut String, T) -> Result<()>,
) -> Result<()> {
    strings::push(out, opening, job)?;
    for (position, item) in items.enumerate() {
        job.check_at(position)?;
        strings::push(out, if position == 0 { "" } else { "," }, job)?;
        push_item(out, item)?;
    }
    strings::push(out, closing, job)
}

fn try_push_value(out: &mut String, value: Value, job: &Job) -> Result<()> {
    memory::reserve(out, most_written(value), job)?;
    push_value(out, value);
    Ok(())
}

/// Appends a value. A number that JSON lacks, such as infinity, becomes text.
pub(crate) fn push_value(out: &mut String, value: Value) {
    match value {
        Value::Missing => out.push_str("null"),
        Value::Logical(flag) => out.push_str(if flag { "true" } else { "false" }),
        Value::Integer(_) => value.push_to(out),
        Value::Double(number) if number.is_finite() => value.push_to(out),
        Value::List(items) => {
            out.push('[');
            for (position, item) in items.values().enumerate() {
                out.push_str(if position == 0 { "" } else { ", " });
                push_value(out, item);
            }
            out.push(']');
        }
        _ => out.push_str(&serde_json::Value::String(value.to_string()).to_string()),
    }
}

/// Appends members to an object that is open, without those that are missing.
pub(crate) fn push_members<'a>(
    out: &mut String,
    members: impl IntoIterator<Item = (&'a str, Value<'a>)>,
) {
    for (key, value) in members.into_iter().filter(|member| !member.1.is_missing()) {
        out.push_str(if out.ends_with('{') { "" } else { ", " });
        push_value(out, Value::Text(key));
        out.push_str(": ");
        push_value(out, value);
    }
}

/// An upper bound on the bytes that [`push_value`] appends, with a separator.
fn most_written(value: Value) -> usize {
    match value {
        Value::List(items) => 4 + items.values().map(most_written).sum::<usize>(),
        Value::Text(text) => 4 + MOST_ESCAPED * text.len(),
        _ => 4 + value.most_bytes(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::column;
    use serde_json::json;

    #[test]
    fn a_tree_is_written_for_each_row() {
        let key = |name: &str| column([name]);
        let inner = Json::Object(vec![
            (key("size"), Json::Cell(column([Some(1.5), None]))),
            (key("all"), Json::Column(column([Some(1.5), None]))),
        ]);
        let tree = Json::Object(vec![(column(["a\"\n", "b"]), Json::Array(vec![inner]))]);
        let expected = json!([
            {"a\"\n": [{"size": 1.5, "all": [1.5, null]}]},
            {"b": [{"all": [1.5, null]}]}
        ]);
        let parsed = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
        let job = &Job::default();
        assert_eq!(parsed(&tree.texts(2, job).unwrap()[1]), expected[1]);
        assert_eq!(parsed(&Json::Rows(Box::new(tree), 2).texts(1, job).unwrap()[0]), expected);
    }
}
