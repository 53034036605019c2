//! The columns of a table that are no ends, as typed and named attributes.

use super::{Roles, Table, cells, dict};
use crate::column::UniqueNames;
use crate::column::infer;
use crate::error::quote;
use crate::hints::Hint;
use crate::{Attributes, AttributesBuilder, Column, Context, Kind, Result, Scope};
use crate::{Value, number, strings};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

impl Table<'_> {
    /// The columns that are left, typed. One with a role has that role's name, and one that the
    /// header does not name is `V3`, `V4` and so on.
    ///
    /// # Errors
    /// [`crate::Error::Parse`] for an ambiguous number or date, a malformed dictionary, or a word
    /// in the column that `weight` picks.
    pub fn take_attributes(
        &mut self,
        roles: Option<&Roles>,
        context: &Context,
    ) -> Result<Attributes> {
        let job = context.job;
        let (mut attributes, mut names) = (Attributes::default(), UniqueNames::default());
        let has_ends = roles.is_some();
        let is_left = |role: &(&str, usize)| self.columns.get(role.1).is_some_and(Option::is_some);
        let roles: Vec<_> = roles.into_iter().flat_map(Roles::named).filter(is_left).collect();
        for (name, _) in &roles {
            names.take(name, job)?;
        }
        let first =
            if has_ends { self.layout.first_column() } else { self.layout.row_name_columns() };
        for position in first..self.width() {
            job.check()?;
            let role = roles.iter().find(|role| role.1 == position).map(|role| role.0);
            let is_picked = role.is_some_and(|role| context.options.has(role));
            let Some(column) = self.take_typed(position, is_picked, context)? else { continue };
            if is_picked && role == Some("weight") {
                self.check_numbers(&column, job)?;
            }
            let key = self.layout.names.get(position).map_or("", String::as_str);
            let first = column.values().find(|value| !value.is_missing());
            let is_dictionary =
                first.and_then(|first| first.as_text()).is_some_and(|text| text.starts_with('{'));
            let name = match (self.hint(Scope::Edge, key), role) {
                (Some(hint), _) if !is_picked && role != Some(&hint.name) => {
                    names.take(&hint.name, job)?
                }
                _ if key.is_empty() && first.is_none() => continue,
                (_, Some(role)) => role.to_owned(),
                _ if !key.is_empty() => names.take(key, job)?,
                _ if is_dictionary => {
                    for (name, column) in self.dictionaries(&column, job)?.0 {
                        attributes.0.try_push((names.take(&name, job)?, column), job)?;
                    }
                    continue;
                }
                _ => names.take(&format!("V{}", position + 1), job)?,
            };
            attributes.0.try_push((name, column), job)?;
        }
        Ok(attributes)
    }

    /// Removes a column, and gives it the type that is known, or else the one that its values show.
    /// With `may_be_numbers`, a column that is known to be text is looked at all the same.
    fn take_typed(
        &mut self,
        position: usize,
        may_be_numbers: bool,
        context: &Context,
    ) -> Result<Option<Column>> {
        let job = context.job;
        let Some(parts) = self.columns[position].take() else { return Ok(None) };
        if let Some(hint) =
            self.known_type(position).filter(|hint| hint.kind != Kind::Text || !may_be_numbers)
        {
            let column = match cells::join_integers(&parts, job)? {
                Some(numbers) if hint.kind != Kind::Text => Column::Integer(numbers),
                _ => Column::Text(infer::join_texts(&cells::into_texts(parts, job)?, job)?),
            };
            return hint.restore(column, job).map(Some);
        }
        let column = match cells::join_integers(&parts, job)? {
            Some(numbers) => Column::Integer(numbers),
            None => infer::infer(&cells::into_texts(parts, job)?, self.spelling, job)?
                .map_err(|doubt| self.fault(doubt.row, doubt.message, job))?,
        };
        self.mention_stray_word(position, &column, context)?;
        if column.values().all(|value| value.is_missing()) {
            return Column::missing(column.len(), job).map(Some);
        }
        Ok(Some(column))
    }

    /// The type of a column, if a hint above the table or a data frame gives it.
    pub fn known_type(&self, position: usize) -> Option<Hint> {
        let of_frame = self.column_types.get(position).and_then(Option::as_ref);
        let of_frame = of_frame.map(|column| Hint::new(Scope::Edge, "", "", column));
        of_frame.or_else(|| self.hint(Scope::Edge, self.layout.names.get(position)?).cloned())
    }

    fn check_numbers(&self, weights: &Column, job: &Job) -> Result<()> {
        if weights.is_numeric() {
            return Ok(());
        }
        let is_wrong = |value: Value| {
            !value.is_missing() && value.as_text().is_none_or(|text| number::parse(text).is_none())
        };
        let Some(row) = weights.values().position(is_wrong) else { return Ok(()) };
        let found = quote(&weights.get(row).to_string());
        Err(self.fault(row, format!("Expected a weight, but found {found}."), job))
    }

    /// Warns of a stray word that turned a whole column of numbers or dates into text.
    fn mention_stray_word(
        &self,
        position: usize,
        column: &Column,
        context: &Context,
    ) -> Result<()> {
        let Column::Text(texts) = column else { return Ok(()) };
        let job = context.job;
        // A value is tried as a number in a copy.
        strings::charge_temporary(2 * texts.longest(), job)?;
        let is_present = |text: &&str| !infer::means_missing(text);
        let sample = || texts.iter().flatten().filter(is_present).take(100);
        let is_typed = |text: &&str| infer::looks_typed(text);
        if 2 * sample().filter(is_typed).count() <= sample().count() {
            return Ok(());
        }
        let is_word = |text: &str| is_present(&text) && !is_typed(&text);
        let comma = |text: &str| text.contains(',') && !context.options.has("decimal");

        let (row, advice) = match (texts.position(job, is_word)?, texts.position(job, comma)?) {
            (Some(row), _) => (row, ""),
            (None, Some(row)) => (row, " If the comma marks decimals, use `decimal = \",\"`."),
            (None, None) => return Ok(()),
        };
        context.warn(format!(
            "Column {} was read as text, because {} on line {} is not a number or a date.{advice}",
            position + 1,
            quote(texts.get(row).unwrap_or_default()),
            self.line_of(row, job)?.unwrap_or_default(),
        ));
        Ok(())
    }

    fn dictionaries(&self, column: &Column, job: &Job) -> Result<Attributes> {
        let mut builder = AttributesBuilder::default();
        for (row, value) in column.values().enumerate() {
            let Some(text) = value.as_text() else { continue };
            job.check_at(row)?;
            if !dict::read(text, row, &mut builder, job)? {
                let message =
                    format!("Expected attributes like {{'weight': 2}}, but found {}.", quote(text));
                return Err(self.fault(row, message, job));
            }
        }
        builder.finish(column.len(), job)
    }
}
