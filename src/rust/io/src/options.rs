//! The named arguments of one call. Each getter checks its value, and gives `None` if absent.

use crate::column::infer::Spelling;
use crate::dates::Order;
use crate::error::{quote, quote_all};
use crate::{Column, Error, Result, Texts, Value};

/// Arguments by name.
#[derive(Debug, Clone, Default)]
pub struct Options(Vec<(String, Column)>);

impl Options {
    /// Adds an argument, or replaces the one of that name.
    pub fn insert(&mut self, name: &str, value: Column) {
        self.0.retain(|(known, _)| known != name);
        self.0.push((name.to_owned(), value));
    }

    /// Adds an argument of one value, for callers that spell their arguments out in code.
    pub fn with<'a>(mut self, name: &str, value: impl Into<Value<'a>>) -> Self {
        let column = match value.into() {
            Value::Missing => Column::Logical(vec![None]),
            Value::Logical(flag) => Column::Logical(vec![Some(flag)]),
            Value::Integer(number) => Column::Int64(vec![number]),
            Value::Double(number) => Column::Double(vec![number]),
            Value::Text(text) => Column::Text(Texts::constant(text)),
            Value::Date(days) => Column::Date(vec![days]),
            Value::DateTime(seconds) => Column::DateTime(vec![seconds], "UTC".into()),
            Value::List(items) => Column::List(vec![items.clone()]),
        };
        self.insert(name, column);
        self
    }

    /// Refuses any argument that is in none of the lists.
    pub fn check(&self, allowed: &[&[&str]], format: &str) -> Result<()> {
        let allowed = allowed.concat();
        match self.0.iter().find(|(name, _)| !allowed.contains(&name.as_str())) {
            None => Ok(()),
            Some((name, _)) => Err(Error::Argument(format!(
                "`{name}` is not an argument for the {format} format, which takes `{}`.",
                allowed.join("`, `")
            ))),
        }
    }

    /// Whether the argument was given.
    pub fn has(&self, name: &str) -> bool {
        self.column(name).is_some()
    }

    /// Whether any of the arguments was given.
    pub fn has_any(&self, names: &[&str]) -> bool {
        names.iter().any(|name| self.has(name))
    }

    /// The argument as it was given, of any type and length.
    pub fn column(&self, name: &str) -> Option<&Column> {
        self.0.iter().find(|(known, _)| known == name).map(|(_, value)| value)
    }

    /// A single value that `convert` accepts; `what` describes those that it does.
    pub fn single<'a, T>(
        &'a self,
        name: &str,
        what: &str,
        convert: impl FnOnce(Value<'a>) -> Option<T>,
    ) -> Result<Option<T>> {
        let Some(column) = self.column(name) else { return Ok(None) };
        let found = match column.len() {
            1 => match (convert(column.get(0)), column.get(0)) {
                (Some(value), _) => return Ok(Some(value)),
                (None, Value::Text(text)) => quote(text),
                (None, other) => other.to_string(),
            },
            count => format!("{count} values"),
        };
        Err(Error::Argument(format!("`{name}` must be {what}, not {found}.")))
    }

    /// A logical, or the number 0 or 1.
    pub fn flag(&self, name: &str) -> Result<Option<bool>> {
        self.single(name, "TRUE or FALSE", |value| match value {
            Value::Logical(flag) => Some(flag),
            _ => value.as_whole().filter(|number| matches!(number, 0 | 1)).map(|one| one == 1),
        })
    }

    /// A whole number, zero or more.
    pub fn count(&self, name: &str) -> Result<Option<usize>> {
        self.single(name, "a whole number, zero or more", |value| value.as_whole()?.try_into().ok())
    }

    /// A single number.
    pub fn number(&self, name: &str) -> Result<Option<f64>> {
        self.single(name, "a number", Value::as_double)
    }

    /// A single string.
    pub fn text(&self, name: &str) -> Result<Option<&str>> {
        self.single(name, "a single string", Value::as_text)
    }

    /// What the arguments `decimal` and `date_order` say of the way values are spelled.
    pub fn spelling(&self) -> Result<Spelling> {
        let order = |name| match name {
            "dmy" => Order::DayMonthYear,
            "mdy" => Order::MonthDayYear,
            _ => Order::YearMonthDay,
        };
        Ok(Spelling {
            decimal: self.choice("decimal", &[".", ","])?.and_then(|mark| mark.chars().next()),
            date_order: self.choice("date_order", &["dmy", "mdy", "ymd"])?.map(order),
            ..Spelling::default()
        })
    }

    /// One of `choices`, in any letter case. All of them at once, as in a default, is no choice.
    pub fn choice(&self, name: &str, choices: &[&'static str]) -> Result<Option<&'static str>> {
        let all = choices.iter().map(|choice| Value::Text(choice));
        if self.column(name).is_some_and(|given| given.len() > 1 && given.values().eq(all)) {
            return Ok(None);
        }
        self.single(name, &format!("one of {}", quote_all(choices.iter().copied())), |value| {
            let text = value.as_text()?;
            choices.iter().copied().find(|choice| choice.eq_ignore_ascii_case(text))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn checks_names_and_values() {
        let options = Options::default().with("n", 2.5).with("ids", "NAME");
        assert_eq!(options.choice("ids", &["auto", "name"]), Ok(Some("name")));
        assert_eq!(options.flag("directed"), Ok(None));
        let message = options.count("n").unwrap_err().to_string();
        assert_eq!(message, "`n` must be a whole number, zero or more, not 2.5.");
        let message = options.check(&[&["n"]], "gml").unwrap_err().to_string();
        assert_eq!(message, "`ids` is not an argument for the gml format, which takes `n`.");
    }
}
