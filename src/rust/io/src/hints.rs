//! Remarks that let an attribute come back exactly from a format that lacks its type or name.
//!
//! A hint is one line that other programs take as a comment:
//! `edgewise-attribute: of=edge key=seen_at type=datetime name=seen%20at zone=Asia/Tokyo`.
//! Unknown fields are skipped, and a hint of an unknown type is ignored.

use crate::{Column, Document, Kind, Result, Scope, Value, dates, number, percent};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;
use std::fmt;

const PREFIX: &str = "edgewise-attribute:";
const KINDS: [(Kind, &str); 8] = [
    (Kind::Logical, "logical"),
    (Kind::Integer, "integer"),
    (Kind::Int64, "integer64"),
    (Kind::Double, "double"),
    (Kind::Date, "date"),
    (Kind::DateTime, "datetime"),
    (Kind::Text, "text"),
    (Kind::List, "list"),
];

/// The name and type that an attribute had before it was written.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Hint {
    pub scope: Scope,
    /// What the file calls the attribute.
    pub key: String,
    /// What the graph calls it; empty for a copy that was written only for other programs.
    pub name: String,
    pub kind: Kind,
    pub zone: Option<String>,
}

impl Hint {
    /// The hint for `column`, which the file calls `key` and the graph calls `name`.
    pub fn new(scope: Scope, key: &str, name: &str, column: &Column) -> Self {
        let zone = if let Column::DateTime(_, zone) = column { Some(zone.clone()) } else { None };
        Self { scope, key: key.to_owned(), name: name.to_owned(), kind: column.kind(), zone }
    }

    /// The hint that `line` spells, if any.
    pub fn parse(line: &str, job: &Job) -> Result<Option<Self>> {
        let Some(fields) = line.trim().strip_prefix(PREFIX) else { return Ok(None) };
        // Each field is decoded into a growing buffer, and the key may serve as the name too.
        job.charge_estimate(4 * line.len())?;
        Ok(Self::from_fields(fields))
    }

    /// The hints among `lines`.
    pub fn parse_all<'a>(lines: impl IntoIterator<Item = &'a str>, job: &Job) -> Result<Vec<Self>> {
        lines.into_iter().filter_map(|line| Self::parse(line, job).transpose()).try_collect_vec(job)
    }

    /// The hints in the comments of an XML file's `prolog`, which is all before its root.
    pub fn parse_xml_comments(prolog: &str, job: &Job) -> Result<Vec<Self>> {
        Self::parse_all(prolog.lines().filter_map(|line| line.trim().strip_prefix("<!--")), job)
    }

    fn from_fields(fields: &str) -> Option<Self> {
        let field = |name: &str| {
            let mut pairs = fields.split_whitespace().filter_map(|field| field.split_once('='));
            pairs.find(|pair| pair.0 == name).and_then(|pair| percent::decode(pair.1))
        };
        let (scope, key, kind) = (field("of")?, field("key")?, field("type")?);
        Some(Self {
            scope: Scope::ALL.into_iter().find(|known| known.to_string() == scope)?,
            name: field("name").unwrap_or_else(|| key.clone()),
            key,
            kind: KINDS.iter().find(|known| known.1 == kind)?.0,
            zone: field("zone"),
        })
    }

    /// The hints among the `#` comments with which `text` begins.
    pub fn leading(text: &str, job: &Job) -> Result<Vec<Self>> {
        let lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
        Self::parse_all(lines.map_while(|line| line.strip_prefix('#')), job)
    }

    /// Restores each hinted attribute of `document`, even one of which the file has no value,
    /// and passes the others through `otherwise`.
    pub fn restore_all(
        hints: &[Self],
        document: &mut Document,
        job: &Job,
        otherwise: impl Fn(&str, Column) -> Result<Column>,
    ) -> Result<()> {
        let lens = [1, document.edges.vertex_count, document.edges.edge_count()];
        for (scope, len) in Scope::ALL.into_iter().zip(lens) {
            let attributes = document.attributes_mut(scope);
            let mut found = std::mem::take(attributes);
            for hint in hints.iter().filter(|hint| hint.scope == scope) {
                job.check()?;
                let column =
                    found.remove(&hint.key).map_or_else(|| Column::missing(len, job), Ok)?;
                if !hint.name.is_empty() {
                    attributes.add(&hint.name, hint.restore(column, job)?, job)?;
                }
            }
            for (name, column) in found.0 {
                let column = otherwise(&name, column)?;
                attributes.add(&name, column, job)?;
            }
        }
        Ok(())
    }

    /// `column` in the hinted type, or as it is if the file has been edited and no longer fits.
    pub fn restore(&self, column: Column, job: &Job) -> Result<Column> {
        let mut restored = Column::new(self.kind);
        if column.kind() == self.kind {
            restored = column;
        } else {
            for row in 0..column.len() {
                job.check_at(row)?;
                let value = column.get(row);
                restored.push(self.convert(value).unwrap_or(value), job)?;
                if restored.kind() != self.kind {
                    return Ok(column);
                }
            }
        }
        if let (Column::DateTime(_, zone), Some(hinted)) = (&mut restored, &self.zone) {
            *zone = crate::strings::copied(hinted, job)?;
        }
        Ok(restored)
    }

    fn convert(&self, value: Value) -> Option<Value<'static>> {
        let instant = |text, wrap: fn(f64) -> Value<'static>| {
            dates::parse(text, None).or_else(|| number::parse_double(text).map(wrap))
        };
        match (self.kind, value) {
            (Kind::Logical, Value::Integer(flag @ (0 | 1))) => Some(Value::Logical(flag == 1)),
            (Kind::Logical, Value::Text(text)) => number::parse_logical(text).map(Value::Logical),
            (Kind::Integer | Kind::Int64 | Kind::Double, Value::Text(text)) => number::parse(text),
            (Kind::Int64, _) => value.as_whole().map(Value::Integer),
            (Kind::Date, Value::Text(text)) => instant(text, Value::Date),
            (Kind::DateTime, Value::Text(text)) => instant(text, Value::DateTime),
            _ => None,
        }
    }
}

impl fmt::Display for Hint {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let kind = KINDS[self.kind as usize].1;
        write!(out, "{PREFIX} of={} key={} type={kind}", self.scope, escape(&self.key))?;
        if self.name != self.key {
            write!(out, " name={}", escape(&self.name))?;
        }
        self.zone.iter().try_for_each(|zone| write!(out, " zone={}", escape(zone)))
    }
}

/// Percent-encoding, which leaves nothing that any format would have to escape again.
fn escape(text: &str) -> String {
    let mut escaped = String::new();
    let is_plain = |letter: char| letter.is_ascii_alphanumeric() || "_./+".contains(letter);
    percent::push_encoded(&mut escaped, text, |letter| !is_plain(letter));
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::column;

    #[test]
    fn the_spelling_is_fixed() {
        let line =
            "edgewise-attribute: of=edge key=a type=datetime name=%C3%A9%20b zone=Asia/Tokyo";
        let instants = Column::DateTime(vec![60.0], "Asia/Tokyo".into());
        let hint = Hint::new(Scope::Edge, "a", "é b", &instants);
        let job = &Job::default();
        assert_eq!(hint.to_string(), line);
        assert_eq!(Hint::parse(&format!("{line} later=1"), job).unwrap().as_ref(), Some(&hint));
        assert_eq!(hint.restore(column(["1970-01-01T00:01:00Z"]), job).unwrap(), instants);
        assert_eq!(hint.restore(column(["soon"]), job).unwrap(), column(["soon"]));
    }
}
