//! Declared attributes, and the spelling of their values and of times.

use crate::{Attributes, Column, ColumnBuilder, Kind, Result, Value, dates, number, strings};
use edgewise_core::Job;

/// The start and end of a time, as they are written.
#[derive(Default)]
pub struct Spell(pub [Option<String>; 2]);

impl Spell {
    /// Takes the XML attribute if it is about time.
    pub fn take(&mut self, key: &str, value: &str) -> bool {
        match key {
            "start" | "startopen" | "timestamp" => self.0[0] = Some(value.to_owned()),
            "end" | "endopen" => self.0[1] = Some(value.to_owned()),
            _ => return false,
        }
        true
    }

    /// Whether there is a start or an end.
    pub fn is_given(&self) -> bool {
        self.0.iter().any(Option::is_some)
    }
}

/// The spells of all vertices, all edges or all values of an attribute.
#[derive(Default)]
pub struct Spells {
    bounds: [ColumnBuilder; 2],
    given: [bool; 2],
}

impl Spells {
    /// Gives `row` one more spell.
    pub fn add(&mut self, row: usize, spell: &Spell, job: &Job) -> Result<()> {
        for ((text, column), given) in spell.0.iter().zip(&mut self.bounds).zip(&mut self.given) {
            let text = text.as_deref().map(str::trim).filter(|text| !text.is_empty());
            let time = |text| {
                let number = number::parse_double(text).map(Value::Double);
                number.or_else(|| dates::parse(text, None)).unwrap_or(Value::Text(text))
            };
            *given |= text.is_some();
            column.set(row, text.map_or(Value::Missing, time), job)?;
        }
        Ok(())
    }

    /// Reads the short forms of version 1.3: `<[1, 2]>` for instants, `<[1, 2]; [5, 6]>` for spans.
    pub fn add_list(&mut self, row: usize, list: &str, instants: bool, job: &Job) -> Result<()> {
        for part in list.split(';') {
            let bare = |text: &str| text.trim_matches(|mark| "<>[]() ".contains(mark)).to_owned();
            let mut times =
                part.split(',').map(bare).filter(|time| !matches!(&**time, "" | "empty"));
            while let Some(start) = times.next() {
                job.check()?;
                self.add(
                    row,
                    &Spell([Some(start), if instants { None } else { times.next() }]),
                    job,
                )?;
            }
        }
        Ok(())
    }

    /// Adds the attributes `time` and `end`, after `prefix`, as far as any was given.
    pub fn finish(
        self,
        prefix: &str,
        len: usize,
        attributes: &mut Attributes,
        job: &Job,
    ) -> Result<()> {
        for ((column, given), name) in self.bounds.into_iter().zip(self.given).zip(["time", "end"])
        {
            if given {
                attributes.add(
                    &format!("{prefix}{name}"),
                    column.finish_keeping_repeats(len, job)?,
                    job,
                )?;
            }
        }
        Ok(())
    }
}

/// An `<attribute>`, with the values that it has been given.
pub struct Declared {
    pub title: String,
    kind: Kind,
    is_list: bool,
    pub default: Option<String>,
    values: ColumnBuilder,
    spells: Spells,
    is_dynamic: bool,
}

impl Declared {
    /// An attribute with no values. An unknown type is taken as text.
    pub fn new(title: String, type_name: &str) -> Self {
        let type_name = type_name.to_lowercase();
        let kind = match type_name.trim_start_matches("list") {
            "boolean" => Kind::Logical,
            "integer" | "int" | "long" | "short" | "byte" => Kind::Integer,
            "float" | "double" | "bigdecimal" => Kind::Double,
            "date" => Kind::Date,
            _ => Kind::Text,
        };
        let is_list = type_name.starts_with("list");
        let values = ColumnBuilder::of_kind(if is_list { Kind::List } else { kind });
        Self {
            title,
            kind,
            is_list,
            default: None,
            values,
            spells: Spells::default(),
            is_dynamic: false,
        }
    }

    fn scalar<'a>(&self, text: &'a str) -> Option<Value<'a>> {
        match (self.kind, text.trim()) {
            (Kind::Text, _) => Some(Value::Text(text)),
            (_, "" | "null") => Some(Value::Missing),
            (Kind::Logical, flag @ ("0" | "1")) => Some(Value::Logical(flag == "1")),
            (Kind::Logical, flag) => number::parse_logical(flag).map(Value::Logical),
            (Kind::Integer, digits) => number::parse(digits),
            (Kind::Double, digits) => crate::scan::parse_real(digits).map(Value::Double),
            (_, date) => dates::parse(date, None),
        }
    }

    /// The items of a list, or `None` if one is not of the declared type.
    fn list(&self, text: &str, job: &Job) -> Result<Option<Column>> {
        // Two bytes of text can make a string, with its place in a vector.
        strings::charge_temporary(40 * text.len(), job)?;
        let mut column = Column::new(self.kind);
        for item in split_list(text) {
            let Some(value) =
                item.as_deref().map_or(Some(Value::Missing), |item| self.scalar(item))
            else {
                return Ok(None);
            };
            column.push(value, job)?;
        }
        Ok(Some(column))
    }

    /// Gives `row` a value, and returns whether the text is of the declared type.
    pub fn set(&mut self, row: usize, text: &str, spell: &Spell, job: &Job) -> Result<bool> {
        if self.is_list {
            let Some(items) = self.list(text, job)? else { return Ok(false) };
            self.values.set(row, Value::List(&items), job)?;
        } else {
            let Some(value) = self.scalar(text) else { return Ok(false) };
            self.values.set(row, value, job)?;
        }
        self.is_dynamic |= spell.is_given();
        self.spells.add(row, spell, job)?;
        Ok(true)
    }

    /// Adds the column of `len` rows, and those of its times.
    pub fn finish(mut self, len: usize, attributes: &mut Attributes, job: &Job) -> Result<()> {
        strings::charge_temporary(4 * self.title.len(), job)?;
        let (values, mut title) = (std::mem::take(&mut self.values), self.title.clone());
        if title.eq_ignore_ascii_case("weight") && (self.is_dynamic || title == "Weight") {
            title = "weight".into();
        }
        let column = if self.is_dynamic && !self.is_list {
            values.finish_keeping_repeats(len, job)?
        } else {
            let default = self.default.as_deref();
            let list =
                default.filter(|_| self.is_list).map_or(Ok(None), |text| self.list(text, job))?;
            let default = list.as_ref().map(Value::List).or_else(|| self.scalar(default?));
            values.finish_or(len, default.unwrap_or(Value::Missing), job)?
        };
        // Algorithms take `weight` as one number for each edge.
        if title == "weight"
            && self.is_dynamic
            && (column.kind() == Kind::List || attributes.get("weight").is_some())
        {
            title = "dynamic_weight".into();
        }
        if attributes.get(&title) != Some(&column) {
            attributes.add(&title, column, job)?;
        }
        self.spells.finish(&format!("{title}_"), len, attributes, job)
    }
}

/// The items of `[a, 'b', null]`, or of the older `a|b`.
fn split_list(text: &str) -> Vec<Option<String>> {
    let Some(inner) = text.trim().strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) else {
        let separator = ['|', ';'].into_iter().find(|&mark| text.contains(mark)).unwrap_or(',');
        let items = text.split(separator).map(str::trim).filter(|item| !item.is_empty());
        return items.map(|item| Some(item.to_owned())).collect();
    };
    let (mut items, mut letters) = (Vec::new(), inner.chars());
    while let Some(first) = letters.find(|&letter| letter != ',' && !letter.is_whitespace()) {
        if first != '"' && first != '\'' {
            let item: String =
                [first].into_iter().chain(letters.by_ref().take_while(|&l| l != ',')).collect();
            items.push(Some(item.trim_end().to_owned()).filter(|item| item != "null"));
            continue;
        }
        let mut item = String::new();
        while let Some(letter) = letters.next().filter(|&letter| letter != first) {
            item.push(match (letter == '\\').then(|| letters.next()).flatten() {
                Some('n') => '\n',
                Some('r') => '\r',
                Some('t') => '\t',
                escaped => escaped.unwrap_or(letter),
            });
        }
        items.push(Some(item));
    }
    items
}
