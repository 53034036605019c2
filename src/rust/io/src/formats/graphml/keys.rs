//! The `<key>` declarations, and the columns that `<data>` fills under them.

use crate::column::infer::means_missing;
use crate::error::quote;
use crate::hints::Hint;
use crate::xml::{Element, Xml};
use crate::{Attributes, Column, ColumnBuilder, Kind, Names, Result, Scope, Value, number};
use edgewise_core::runtime::memory;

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
    fn add(&mut self, key: &Key) -> usize {
        let slot = self.ids.intern(&key.id) as usize;
        if slot == self.targets.len() {
            let column = self.names.intern(&key.name) as usize;
            if column == self.columns.len() {
                self.columns.push((key.clone(), ColumnBuilder::of_kind(key.kind)));
            }
            self.targets.push((key.kind, column));
        }
        slot
    }
}

#[derive(Default)]
pub struct Keys {
    declared: foldhash::HashMap<String, Key>,
    scopes: [Columns; 3],
    searched_ahead: bool,
}

impl Keys {
    /// Reads a `<key>` to its end. Of two with the same id and scope, the first holds.
    pub fn declare(&mut self, xml: &mut Xml, element: &Element) -> Result<()> {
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
                key.default = Column::from_iter([value]);
            } else if child.is("desc") {
                key.hint = Hint::parse(&content);
            }
        }
        for (columns, word) in self.scopes.iter_mut().zip(["graph", "node", "edge"]) {
            if key.domain == word || key.domain == "all" {
                columns.add(&key);
            }
        }
        self.declared.entry(key.id.clone()).or_insert(key);
        Ok(())
    }

    /// The keys that edges have so far, with no values, for a run of edges that is read apart.
    pub fn for_run(&self) -> Self {
        let own = &self.scopes[Scope::Edge as usize];
        let blank = |(key, _): &(Key, _)| (key.clone(), ColumnBuilder::of_kind(key.kind));
        let mut keys = Self::default();
        keys.scopes[Scope::Edge as usize] = Columns {
            ids: own.ids.clone(),
            targets: own.targets.clone(),
            names: own.names.clone(),
            columns: own.columns.iter().map(blank).collect(),
        };
        keys
    }

    /// Takes over the values of such a run.
    pub fn append_run(&mut self, run: &Self, first_row: usize) {
        let theirs = &run.scopes[Scope::Edge as usize].columns;
        for (own, other) in self.scopes[Scope::Edge as usize].columns.iter_mut().zip(theirs) {
            own.1.append(&other.1, first_row);
        }
    }

    #[inline]
    pub fn known_slot(&self, scope: Scope, id: &str) -> Option<usize> {
        self.scopes[scope as usize].ids.get(id).map(|slot| slot as usize)
    }

    /// The slot of a key that is new to a scope. An id that is never declared names text.
    #[cold]
    pub fn new_slot(&mut self, scope: Scope, id: &str, text: &str) -> Result<usize> {
        if !std::mem::replace(&mut self.searched_ahead, true) {
            let mut xml = Xml::new(text);
            xml.child()?;
            while let Some(child) = xml.child()? {
                if child.is("key") { self.declare(&mut xml, &child) } else { xml.skip() }?;
            }
        }
        let key = self.declared.get(id).cloned().unwrap_or_else(|| Key {
            id: id.into(),
            domain: String::new(),
            name: id.into(),
            kind: Kind::Text,
            default: Column::default(),
            hint: None,
            always: false,
        });
        Ok(self.scopes[scope as usize].add(&key))
    }

    /// Stores a value, or says why its key's type does not allow it.
    #[inline]
    pub fn set(
        &mut self,
        scope: Scope,
        slot: usize,
        row: usize,
        content: &str,
    ) -> std::result::Result<(), String> {
        let columns = &mut self.scopes[scope as usize];
        let (kind, column) = columns.targets[slot];
        let (key, builder) = &mut columns.columns[column];
        builder.set(row, parse(content, kind).ok_or_else(|| mismatch(&key.name, kind, content))?);
        Ok(())
    }

    pub fn finish(&mut self, scope: Scope, len: usize) -> Result<Attributes> {
        let mut columns = std::mem::take(&mut self.scopes[scope as usize].columns);
        columns
            .retain(|(key, builder)| key.always || !key.default.is_empty() || !builder.is_empty());
        memory::check_bytes(16.0 * len as f64 * columns.len() as f64)?;
        let finish = |(key, builder): (Key, ColumnBuilder)| {
            let column =
                builder.finish_or(len, key.default.values().next().unwrap_or(Value::Missing));
            (key.name, if let Some(hint) = key.hint { hint.restore(column) } else { column })
        };
        Ok(Attributes(columns.into_iter().map(finish).collect()))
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
