//! What the formats with few or no types share: names as words, weights, and two-mode graphs.

use crate::error::quote;
use crate::{Attributes, Column, Context, Document, Error, Kind, Names, Result, Scope, Texts};
use crate::{Output, Value, number, percent, scan, xml};
use edgewise_core::collections::Lists;
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job};
use std::borrow::Cow;

/// Appends `text` with an entity for each control character and each that is `special`.
pub fn push_with_entities(out: &mut String, text: &str, special: impl Fn(char) -> bool) {
    let has_entity = xml::has_entity(text);
    for letter in text.chars() {
        if letter < ' ' || special(letter) || letter == '&' && has_entity {
            out.push_str("&#");
            number::push_integer(out, letter as u32);
            out.push(';');
        } else {
            out.push(letter);
        }
    }
}

/// Appends `text` so that any program sees one word, and [`crate::scan::Line::name`] the text.
pub fn push_word(out: &mut String, text: &str, stops: &str, always_quoted: bool) {
    let special = |letter: char| letter < ' ' || letter.is_whitespace() || stops.contains(letter);
    if always_quoted
        || text.chars().all(|letter| ",;".contains(letter))
        || text.starts_with(['"', '#', '%', '\u{feff}'])
        || text.contains(special)
    {
        out.push('"');
        percent::push_encoded(out, text, |letter| letter == '"' || special(letter));
        out.push('"');
    } else {
        out.push_str(text);
    }
}

/// As [`push_word`], for a place in which a name may hold spaces. [`phrase`] reads it.
pub fn push_phrase(out: &mut String, text: &str) {
    let is_bare = text.contains(' ')
        && text.trim() == text
        && !text.contains(char::is_control)
        && !text.starts_with(['"', '#', '%', ',', ';', '\u{feff}']);
    if is_bare { out.push_str(text) } else { push_word(out, text, "", false) }
}

/// The name that a whole field spells.
pub fn phrase(field: &str) -> Cow<'_, str> {
    let inner = field.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inner.filter(|inner| !inner.contains('"')).map_or(field.into(), scan::decoded_name)
}

/// The names if they tell the vertices apart, and otherwise the numbers from `first`.
pub fn names_or_numbers(document: &Document, first: i32, job: &Job) -> Result<(Texts, bool)> {
    if let Some(names) = Chosen::named(&document.vertex_attributes, "name").distinct_texts(job)? {
        return Ok((names, true));
    }
    let numbers = (first..).take(document.edges.vertex_count).collect_vec(job)?;
    Ok((Column::Integer(numbers).to_texts(job)?, false))
}

/// Makes the labels the names if they tell the vertices apart. Otherwise the ids are the names,
/// unless they only count from `first`.
pub fn set_names(
    attributes: &mut Attributes,
    ids: Texts,
    labels: Column,
    first: i64,
    job: &Job,
) -> Result<()> {
    let counts_up = ids
        .iter()
        .zip(first..)
        .all(|(id, number)| id.and_then(number::parse_plain_integer) == Some(number));
    let names = Chosen(Some(("", &labels))).distinct_texts(job)?.filter(|names| !names.is_empty());
    if names.is_none() && !labels.values().all(Value::is_missing) {
        attributes.insert(0, "label", labels, job)?;
    }
    if !counts_up {
        attributes.insert(
            0,
            if names.is_some() { "id" } else { "name" },
            Column::Text(ids),
            job,
        )?;
    }
    names.map_or(Ok(()), |names| attributes.insert(0, "name", Column::Text(names), job))
}

/// Writes a line for each vertex. `print` gets the vertex and the places at which `ends` has it,
/// for each of which it may append up to `item_bytes`.
pub fn write_lists(
    ends: &[u32],
    vertex_count: usize,
    item_bytes: usize,
    out: &mut Output,
    job: &Job,
    print: impl Fn(usize, &[u32], &mut String) + Sync,
) -> Result<()> {
    let places = Lists::group(ends, vertex_count, job)?;
    let longest = (0..vertex_count).map(|vertex| places.get(vertex).len()).max().unwrap_or(0);
    out.long_rows(vertex_count, (longest + 1) * item_bytes, |vertex, line| {
        print(vertex, places.get(vertex), line);
        line.push('\n');
    })
}

/// Appends a space and the value, unless it is missing.
pub fn push_spaced(out: &mut String, value: Value) {
    if !value.is_missing() {
        out.push(' ');
        value.push_compact_to(out);
    }
}

/// Appends two vertices, numbered from one.
pub fn push_ends(out: &mut String, from: u32, to: u32) {
    number::push_integer(out, from + 1);
    out.push(' ');
    number::push_integer(out, to + 1);
}

/// The attribute that a writer has a place for, if any.
#[derive(Clone, Copy, Default)]
pub struct Chosen<'a>(pub Option<(&'a str, &'a Column)>);

impl<'a> Chosen<'a> {
    /// The attribute of this name, if there is one.
    pub fn named(attributes: &'a Attributes, name: &str) -> Self {
        Self(attributes.iter().find(|named| named.0 == name))
    }

    /// The one that `argument` names, or else `default`. `FALSE`, `NA` and `""` pick none.
    pub fn by_argument(
        (document, scope): (&'a Document, Scope),
        argument: &str,
        default: Self,
        context: &Context,
    ) -> Result<Self> {
        let given =
            context.options.single(argument, "an attribute's name", |value| match value {
                Value::Missing | Value::Logical(false) => Some(""),
                _ => value.as_text(),
            })?;
        let Some(name) = given else { return Ok(default) };
        let found = Self::named(document.attributes(scope), name);
        // Scripts spell out the defaults whether or not the graph has them.
        if found.0.is_none() && !matches!(name, "" | "name" | "weight") {
            let name = quote(name);
            let message =
                format!("`{argument}` is {name}, but there is no such {scope} attribute.");
            return Err(Error::Argument(message));
        }
        Ok(found)
    }

    /// The edge attribute `weight`, if it holds numbers.
    pub fn weights(document: &'a Document) -> Self {
        Self::named(&document.edge_attributes, "weight").if_numeric()
    }

    /// The same attribute if it holds numbers, and otherwise none.
    pub fn if_numeric(self) -> Self {
        Self(self.0.filter(|named| named.1.is_numeric()))
    }

    /// Fails unless what `argument` picked holds numbers.
    pub fn numeric(self, argument: &str) -> Result<Self> {
        match self.0 {
            Some((name, column)) if !column.is_numeric() => Err(Error::Argument(format!(
                "`{argument}` must name an attribute of numbers, which {} is not.",
                quote(name)
            ))),
            _ => Ok(self),
        }
    }

    /// Whether the attribute has this name.
    pub fn is(&self, name: &str) -> bool {
        self.0.is_some_and(|named| named.0 == name)
    }

    /// The value in a row, which is missing if there is no attribute.
    pub fn get(&self, row: usize) -> Value<'a> {
        self.0.map_or(Value::Missing, |named| named.1.get(row))
    }

    /// Whether the attribute has a missing value.
    pub fn has_gaps(&self) -> bool {
        self.0.is_some_and(|named| named.1.values().any(Value::is_missing))
    }

    /// The values as text, if they can tell the vertices apart.
    pub fn distinct_texts(&self, job: &Job) -> Result<Option<Texts>> {
        let Some((_, column)) = self.0 else { return Ok(None) };
        let texts = column.to_texts(job)?;
        Ok(Names::all_distinct(&texts, job)?.then_some(texts))
    }
}

/// Whether two edges have the same tail and the same head, in O(m log m) time.
pub fn has_parallel_edges(edges: &EdgeList, job: &Job) -> Result<bool> {
    let pack = |(from, to)| u64::from(from) << 32 | u64::from(to);
    has_repeats(edges.edges().map(pack).collect_vec(job)?, job)
}

/// Whether two of the items are equal. It sorts them.
pub fn has_repeats<T: Ord + Send + Sync>(mut items: Vec<T>, job: &Job) -> Result<bool> {
    items.try_sort(job)?;
    Ok(items.windows(2).any(|two| two[0] == two[1]))
}

/// By vertex, whether a list of the edges would mention it.
pub fn has_edge(edges: &EdgeList, job: &Job) -> Result<Vec<bool>> {
    let mut found = memory::zeroed::<bool>(edges.vertex_count, job)?;
    edges.from.iter().chain(&edges.to).for_each(|&end| found[end as usize] = true);
    Ok(found)
}

/// The numbers from zero, as ids.
pub fn positions(count: usize, job: &Job) -> Result<Texts> {
    Column::Integer((0..count as i32).collect_vec(job)?).to_texts(job)
}

/// The `type` of a two-mode graph whose first mode comes first.
pub fn modes(first: usize, total: usize, job: &Job) -> Result<Column> {
    let mut types = memory::filled(Some(true), total, job)?;
    types[..first].fill(Some(false));
    Ok(Column::Logical(types))
}

/// The size of the first mode, if `type` puts it first and every edge leads out of it.
pub fn first_mode(document: &Document) -> Option<usize> {
    let Column::Logical(types) = document.vertex_attributes.get("type")? else { return None };
    let first = types.iter().take_while(|&&side| side == Some(false)).count();
    let crosses = |(from, to): (u32, u32)| (from as usize) < first && to as usize >= first;
    let sorted = types[first..].iter().all(|&side| side == Some(true));
    (sorted && first > 0 && first < types.len() && document.edges.edges().all(crosses))
        .then_some(first)
}

/// Numbers or logicals in place of a column of text, if every value is one. Empty text is missing.
pub fn typed(column: Column, job: &Job) -> Result<Column> {
    let Column::Text(texts) = &column else { return Ok(column) };
    let convert = |text: Option<&str>| match text {
        None | Some("") => Some(Value::Missing),
        Some(text) if number::has_leading_zero(text) => None,
        Some(text) => number::parse(text).or_else(|| number::parse_logical(text).map(Into::into)),
    };
    match Column::from_all(texts.iter().map(convert), job)? {
        Some(typed) if typed.kind() != Kind::Text && !typed.values().all(Value::is_missing) => {
            typed.narrowed(job)
        }
        _ => Ok(column),
    }
}

/// Sets an attribute, unless it has no value at all.
pub fn set_if_any(attributes: &mut Attributes, name: &str, column: Column) {
    if !column.values().all(Value::is_missing) {
        attributes.set(name, column);
    }
}

/// A graph attribute as one value.
pub fn whole_value(column: &Column) -> Value<'_> {
    if column.len() == 1 { column.get(0) } else { Value::List(column) }
}
