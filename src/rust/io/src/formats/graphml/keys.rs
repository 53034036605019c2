//! The `<key>` declarations, and the columns that `<data>` fills under them.

use crate::column::infer::means_missing;
use crate::error::quote;
use crate::hints::Hint;
use crate::xml::{Element, Xml};
use crate::{
    Attributes, Column, ColumnBuilder, Error, Kind, Names, Result, Scope, Value, number, strings,
};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

/// One `<key>`.
#[derive(Clone)]
struct Key {
    id: String,
    /// The value of `for`, in lower case.
    domain: String,
    name: String,
    kind: Kind,
    default: Column,
    hint: Option<Hint>,
    /// Whether the attribute exists even if nothing has a value for it.
    always: bool,
}

impl Key {
    /// Charges for the key's strings, or for a copy of them.
    fn charge(&self, job: &Job) -> Result<()> {
        let default: usize = self.default.values().map(Value::most_bytes).sum();
        let hint = self.hint.as_ref().map_or(0, |hint| {
            hint.key.len() + hint.name.len() + hint.zone.as_ref().map_or(0, String::len)
        });
        // Seven small blocks, and a second id as the key of a map.
        Ok(job.charge_estimate(
            256 + 2 * self.id.len() + self.domain.len() + self.name.len() + default + hint,
        )?)
    }

    /// A copy of the key, with a column that has no values yet.
    fn with_empty_column(&self, job: &Job) -> Result<(Self, ColumnBuilder)> {
        self.charge(job).map(|()| (self.clone(), ColumnBuilder::of_kind(self.kind)))
    }
}

/// The columns of one scope. Keys with the same name share a column.
#[derive(Default)]
struct Columns {
    ids: Names,
    /// For each id, its type and its column.
    targets: Vec<(Kind, usize)>,
    names: Names,
    columns: Vec<(Key, ColumnBuilder)>,
}

impl Columns {
    /// The slot of the key's id, which is added if it is new.
    fn add(&mut self, key: &Key, job: &Job) -> Result<usize> {
        let slot = self.ids.intern(&key.id, job)? as usize;
        if slot == self.targets.len() {
            let column = self.names.intern(&key.name, job)? as usize;
            if column == self.columns.len() {
                self.columns.try_push(key.with_empty_column(job)?, job)?;
            }
            self.targets.try_push((key.kind, column), job)?;
        }
        Ok(slot)
    }
}

/// The keys of a file, with their values so far.
#[derive(Default)]
pub struct Keys {
    declared: foldhash::HashMap<String, Key>,
    scopes: [Columns; 3],
    searched_ahead: bool,
}

impl Keys {
    /// Reads a `<key>` to its end. Of two with the same id and scope, the first holds.
    pub fn declare(&mut self, xml: &mut Xml, element: &Element, job: &Job) -> Result<()> {
        let id = xml.attribute(element, "id")?;
        let id = id.ok_or_else(|| xml.fault(element, "Expected an `id` in this <key>."))?;
        let domain = xml.attribute(element, "for")?.unwrap_or("all".into()).to_lowercase();
        let kind = match xml
            .attribute(element, "attr.type")?
            .unwrap_or_default()
            .to_lowercase()
            .as_str()
        {
            "boolean" | "bool" => Kind::Logical,
            "int" | "integer" | "long" | "short" | "byte" => Kind::Integer,
            "float" | "double" => Kind::Double,
            _ => Kind::Text,
        };
        let name = xml.attribute(element, "attr.name")?.filter(|name| !name.is_empty());
        let always = domain != "all" && name.is_some();
        let name = name.unwrap_or_else(|| id.clone());
        let mut key =
            Key { id, domain, name, kind, default: Column::default(), hint: None, always };
        while let Some(child) = xml.child()? {
            let mut content = String::new();
            xml.content(&mut content)?;
            if child.is("default") && !content.trim().is_empty() {
                let value = parse(&content, kind)
                    .ok_or_else(|| xml.fault(&child, mismatch(&key.name, kind, &content)))?;
                key.default = Column::try_from_iter([value], job)?;
            } else if child.is("desc") {
                key.hint = Hint::parse(&content, job)?;
            }
        }
        for (columns, word) in self.scopes.iter_mut().zip(["graph", "node", "edge"]) {
            if key.domain == word || key.domain == "all" {
                columns.add(&key, job)?;
            }
        }
        key.charge(job)?;
        memory::reserve(&mut self.declared, 1, job)?;
        self.declared.entry(key.id.clone()).or_insert(key);
        Ok(())
    }

    /// The keys that edges have so far, with no values, for a run of edges that is read apart.
    pub fn for_run(&self, job: &Job) -> Result<Self> {
        let own = &self.scopes[Scope::Edge as usize];
        let copied = |names: &Names| {
            let mut copy = Names::default();
            names.iter().try_for_each(|name| copy.intern(name, job).map(drop)).map(|()| copy)
        };
        let mut keys = Self::default();
        keys.scopes[Scope::Edge as usize] = Columns {
            ids: copied(&own.ids)?,
            targets: memory::copied(&own.targets, job)?,
            names: copied(&own.names)?,
            columns: own
                .columns
                .iter()
                .map(|(key, _)| key.with_empty_column(job))
                .try_collect_vec(job)?,
        };
        Ok(keys)
    }

    /// Takes over the values of such a run.
    pub fn append_run(&mut self, run: &Self, first_row: usize, job: &Job) -> Result<()> {
        let theirs = &run.scopes[Scope::Edge as usize].columns;
        for (own, other) in self.scopes[Scope::Edge as usize].columns.iter_mut().zip(theirs) {
            own.1.append(&other.1, first_row, job)?;
        }
        Ok(())
    }

    /// The slot of a key that the scope already has.
    #[inline]
    pub fn known_slot(&self, scope: Scope, id: &str) -> Option<usize> {
        self.scopes[scope as usize].ids.get(id).map(|slot| slot as usize)
    }

    /// The slot of a key that is new to a scope. An id that is never declared names text.
    #[cold]
    pub fn new_slot(&mut self, scope: Scope, id: &str, text: &str, job: &Job) -> Result<usize> {
        if !std::mem::replace(&mut self.searched_ahead, true) {
            let mut xml = Xml::new(text, job);
            xml.child()?;
            while let Some(child) = xml.child()? {
                if child.is("key") { self.declare(&mut xml, &child, job) } else { xml.skip() }?;
            }
        }
        if let Some(key) = self.declared.get(id) {
            return self.scopes[scope as usize].add(key, job);
        }
        strings::charge_temporary(2 * id.len(), job)?;
        let key = Key {
            id: id.into(),
            domain: String::new(),
            name: id.into(),
            kind: Kind::Text,
            default: Column::default(),
            hint: None,
            always: false,
        };
        self.scopes[scope as usize].add(&key, job)
    }

    /// Stores a value. If its key's type does not allow it, `fault` makes the error from a message.
    #[inline]
    pub fn set(
        &mut self,
        scope: Scope,
        slot: usize,
        row: usize,
        content: &str,
        job: &Job,
        fault: impl FnOnce(String) -> Error,
    ) -> Result<()> {
        let columns = &mut self.scopes[scope as usize];
        let (kind, column) = columns.targets[slot];
        let (key, builder) = &mut columns.columns[column];
        let value =
            parse(content, kind).ok_or_else(|| fault(mismatch(&key.name, kind, content)))?;
        builder.set(row, value, job)
    }

    /// The attributes of a scope, each of `len` rows.
    pub fn finish(&mut self, scope: Scope, len: usize, job: &Job) -> Result<Attributes> {
        let mut columns = std::mem::take(&mut self.scopes[scope as usize].columns);
        columns
            .retain(|(key, builder)| key.always || !key.default.is_empty() || !builder.is_empty());
        memory::check_bytes(16.0 * len as f64 * columns.len() as f64)?;
        let finish = |(key, builder): (Key, ColumnBuilder)| -> Result<_> {
            let column = builder.finish_or(
                len,
                key.default.values().next().unwrap_or(Value::Missing),
                job,
            )?;
            Ok((
                key.name,
                if let Some(hint) = key.hint { hint.restore(column, job)? } else { column },
            ))
        };
        Ok(Attributes(columns.into_iter().map(finish).try_collect_vec(job)?))
    }
}

#[inline]
fn parse(content: &str, kind: Kind) -> Option<Value<'_>> {
    let text = content.trim_ascii();
    let value = match kind {
        Kind::Logical => parse_flag(text).map(Value::Logical),
        Kind::Integer => {
            number::parse(text).or_else(|| number::parse_double(text).map(Value::Double))
        }
        Kind::Double => number::parse_double(text)
            .or_else(|| number::parse_double(&text.replacen(',', ".", 1)))
            .map(Value::Double),
        _ => return Some(Value::Text(content)),
    };
    value.or_else(|| means_missing(text).then_some(Value::Missing))
}

/// A logical value, in any of the spellings that programs use.
pub fn parse_flag(text: &str) -> Option<bool> {
    match text {
        "1" | "yes" => Some(true),
        "0" | "no" => Some(false),
        _ => number::parse_logical(text),
    }
}

fn mismatch(name: &str, kind: Kind, content: &str) -> String {
    let what = if kind == Kind::Logical { "true or false" } else { "a number" };
    format!("Expected {what} for the attribute {}, but found {}.", quote(name), quote(content))
}
