//! A JSON text split one level at a time, so that only one node or edge is parsed at once.

use crate::{Error, Names, Result, strings};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;
use serde_core::de::IgnoredAny;
use serde_json::{Deserializer, Value as Json};
use std::borrow::Cow;

/// Starts a string that stands for one of Python's bare words. No file holds this character raw.
pub const BARE: char = '\0';

const WHITE_SPACE: [char; 4] = [' ', '\t', '\n', '\r'];

/// Gives the outline of `text` to `read`.
///
/// # Errors
/// If the text is not JSON, even with Python's bare words, and with the errors of `read`.
pub fn with_outline<T>(text: &str, job: &Job, read: impl Fn(&Outline) -> Result<T>) -> Result<T> {
    let attempt = |text: &str| read(&Raw(text.trim_matches(WHITE_SPACE)).outline(job)?);
    match attempt(text) {
        Err(error) if error == malformed() => {}
        result => return result,
    }
    let quoted = quote_bare_words(text, job)?;
    if quoted.len() > text.len() {
        match attempt(&quoted) {
            Err(error) if error == malformed() => {}
            result => return result,
        }
    }
    Err(first_fault(quoted, job)?)
}

/// Stands for any fault of syntax, until [`first_fault`] finds its line and cause.
fn malformed() -> Error {
    Error::content("The JSON is malformed or cut off.")
}

/// The first fault of syntax in `text`. Only a parse of the whole text finds each kind in order.
fn first_fault(text: String, job: &Job) -> Result<Error> {
    const LEAST_ON_A_THREAD: usize = 1 << 20;
    charge_tree(&text, job)?;
    let is_long = text.len() >= LEAST_ON_A_THREAD;
    let parse = move || serde_json::from_str::<Json>(&text).err();
    let found = if is_long { job.wait_for(parse)? } else { parse() };
    Ok(found.map_or_else(malformed, |error| {
        let cause = error.to_string();
        let cause = cause.split(" at line ").next().unwrap_or_default();
        Error::on_line(error.line().max(1), format!("The JSON is malformed or cut off: {cause}."))
    }))
}

/// Puts quotes around `NaN` and `Infinity`, which Python writes but JSON lacks.
fn quote_bare_words(text: &str, job: &Job) -> Result<String> {
    let (mut out, mut copied, mut in_string, mut escaped) = (String::new(), 0, false, false);
    for (at, byte) in text.bytes().enumerate() {
        job.check_at(at)?;
        if in_string {
            (in_string, escaped) = (escaped || byte != b'"', !escaped && byte == b'\\');
        } else if byte == b'"' {
            in_string = true;
        } else if at >= copied && b"NI-".contains(&byte) {
            for word in
                ["NaN", "Infinity", "-Infinity"].into_iter().filter(|w| text[at..].starts_with(w))
            {
                for piece in [&text[copied..at], "\"\\u0000", word, "\""] {
                    strings::push(&mut out, piece, job)?;
                }
                copied = at + word.len();
            }
        }
    }
    strings::push(&mut out, &text[copied..], job).map(|()| out)
}

/// Charges for the tree that serde_json makes of `text`.
fn charge_tree(text: &str, job: &Job) -> Result<()> {
    // A value with its key and its slot in a hash table, in blocks that double as they grow.
    const VALUE_BYTES: usize = 256;
    const LEAST_CHARGED: usize = 256;
    if text.len() < LEAST_CHARGED {
        return Ok(job.check()?);
    }
    let values = memchr::memchr3_iter(b',', b'[', b'{', text.as_bytes()).count();
    Ok(job.charge_estimate(3 * text.len() + VALUE_BYTES * values)?)
}

/// The text of one value, with no white space around it.
#[derive(Clone, Copy)]
pub struct Raw<'a>(&'a str);

impl<'a> Raw<'a> {
    /// Whether the value is an array.
    pub fn is_array(self) -> bool {
        self.0.starts_with('[')
    }

    /// Whether the value is an object.
    pub fn is_object(self) -> bool {
        self.0.starts_with('{')
    }

    /// Whether the value is an array whose first item is an array or an object.
    pub fn has_records(self) -> bool {
        self.0
            .strip_prefix('[')
            .is_some_and(|items| items.trim_ascii_start().starts_with(['[', '{']))
    }

    /// The value as a tree.
    pub fn parse(self, job: &Job) -> Result<Json> {
        charge_tree(self.0, job)?;
        serde_json::from_str(self.0).map_err(|_| malformed())
    }

    /// The value under `key`, if this is an object. For several keys, make its outline.
    pub fn get(self, key: &str, job: &Job) -> Result<Option<Self>> {
        let mut found = None;
        if self.is_object() {
            self.for_each_child(job, |name, value| {
                if name == key {
                    found = Some(value);
                }
                Ok(())
            })?;
        }
        Ok(found)
    }

    /// Splits the value into its items or members. It checks the syntax at every depth, except
    /// for the range of numbers, the pairing of surrogates and the limit on nesting.
    pub fn outline(self, job: &Job) -> Result<Outline<'a>> {
        let mut outline = Outline { raw: self, keys: Names::default(), values: Vec::new() };
        if !self.is_array() && !self.is_object() {
            return self.parse(job).map(|_| outline);
        }
        self.for_each_child(job, |key, value| {
            let next = outline.values.len();
            let position =
                if self.is_object() { outline.keys.intern(key, job)? as usize } else { next };
            // A repeated key keeps its first place and its last value.
            match outline.values.get_mut(position) {
                Some(earlier) => *earlier = value,
                None => outline.values.try_push(value, job)?,
            }
            Ok(())
        })?;
        Ok(outline)
    }

    /// Visits each member of an object, or with an empty key each item of an array.
    fn for_each_child(
        self,
        job: &Job,
        mut visit: impl FnMut(&str, Self) -> Result<()>,
    ) -> Result<()> {
        let (mut rest, close) = (Rest(self.0), if self.is_object() { "}" } else { "]" });
        rest.require(&self.0[..1])?;
        let mut is_first = true;
        while rest.0 != close {
            job.check()?;
            if !std::mem::take(&mut is_first) {
                rest.require(",")?;
            }
            let key = if self.is_object() { rest.key(job)? } else { "".into() };
            visit(&key, rest.value()?)?;
        }
        Ok(())
    }
}

/// What is left of an array or an object, with no white space at its start.
struct Rest<'a>(&'a str);

impl<'a> Rest<'a> {
    fn require(&mut self, mark: &str) -> Result<()> {
        self.0 = self.0.strip_prefix(mark).ok_or_else(malformed)?.trim_start_matches(WHITE_SPACE);
        Ok(())
    }

    fn value(&mut self) -> Result<Raw<'a>> {
        let mut values = Deserializer::from_str(self.0).into_iter::<IgnoredAny>();
        values.next().and_then(|value| value.ok()).ok_or_else(malformed)?;
        let (value, after) = self.0.split_at(values.byte_offset());
        self.0 = after.trim_start_matches(WHITE_SPACE);
        Ok(Raw(value))
    }

    /// Removes a key and its colon.
    fn key(&mut self, job: &Job) -> Result<Cow<'a, str>> {
        let Raw(key) = self.value()?;
        self.require(":")?;
        if key.starts_with('"') && !key.contains('\\') {
            return Ok(key[1..key.len() - 1].into());
        }
        charge_tree(key, job)?;
        serde_json::from_str(key).map(Cow::Owned).map_err(|_| malformed())
    }
}

/// A value with its items or members, which are not parsed.
pub struct Outline<'a> {
    pub raw: Raw<'a>,
    /// Empty, unless the value is an object.
    pub keys: Names,
    pub values: Vec<Raw<'a>>,
}

impl<'a> Outline<'a> {
    /// The value under `key`, if this is an object.
    pub fn get(&self, key: &str) -> Option<Raw<'a>> {
        self.keys.get(key).map(|position| self.values[position as usize])
    }

    /// The value under `key` as a tree, or null if there is none.
    pub fn parse(&self, key: &str, job: &Job) -> Result<Json> {
        self.get(key).map_or(Ok(Json::Null), |raw| raw.parse(job))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The tree that the outlines of `outline` and of all its parts make.
    fn rebuilt(outline: &Outline, job: &Job) -> Result<Json> {
        let values = outline.values.iter().map(|raw| rebuilt(&raw.outline(job)?, job));
        let values = values.try_collect_vec(job)?;
        if outline.raw.is_object() {
            return Ok(outline.keys.iter().zip(values).collect());
        }
        if outline.raw.is_array() { Ok(values.into()) } else { outline.raw.parse(job) }
    }

    #[test]
    fn agrees_with_serde_json_on_a_text_with_any_one_character_changed() {
        let job = &Job::default();
        let text = r#" {"a": [true ,[7]], "\u0062" : {"c":null},
            "a":[1, -2.5e300, "x,]", [], {}], "d": "\ud83d\ude00"} "#;
        for at in 0..text.len() {
            for mark in ["", " ", "\x0c", ",", ":", "\"", "[", "]", "{", "}", "9", "\\"] {
                let changed = [&text[..at], mark, &text[at + 1..]].concat();
                let found = with_outline(&changed, job, |outline| rebuilt(outline, job));
                match (serde_json::from_str::<Json>(&changed), found) {
                    (Ok(expected), Ok(found)) => {
                        assert_eq!(found.to_string(), expected.to_string())
                    }
                    (Err(expected), Err(Error::Parse { line, .. })) => {
                        assert_eq!(line, Some(expected.line()), "{changed}")
                    }
                    other => panic!("{changed} gave {other:?}"),
                }
            }
        }
    }

    #[test]
    fn a_long_array_is_kept_whole_or_refused() {
        const LEN: usize = 1 << 19;
        let count = |text: &str| with_outline(text, &Job::default(), |all| Ok(all.values.len()));
        let open = format!("[{}", "7,".repeat(LEN));
        assert!(matches!(count(&open), Err(Error::Parse { line: Some(1), .. })));
        assert_eq!(count(&(open + "7]")), Ok(LEN + 1));
    }
}
