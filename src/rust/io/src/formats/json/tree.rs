//! Text to a tree of JSON values.

use crate::{Error, Result};
use edgewise_core::runtime::{escape, memory};
use serde_core::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value as Json};

/// Starts a string that stands for one of Python's bare words. No file holds this character raw.
pub const BARE: char = '\0';

/// From about so many values on, freeing them takes long enough to notice.
const MANY_VALUES: usize = 1 << 18;

/// Freeing a large tree takes seconds and cannot be stopped, so it is left to a thread of its own.
#[derive(Default)]
pub struct FreedAside<T: Default + Send + 'static> {
    pub held: T,
    values: usize,
}

impl<T: Default + Send + 'static> Drop for FreedAside<T> {
    fn drop(&mut self) {
        if self.values >= MANY_VALUES {
            let held = std::mem::take(&mut self.held);
            // If no thread can be started, it is freed here.
            let _ = std::thread::Builder::new().spawn(move || drop(held));
        }
    }
}

/// Python writes `NaN` and `Infinity`, which are not JSON.
fn quote_bare_words(text: &str) -> String {
    let (mut out, mut copied, mut in_string, mut escaped) = (String::new(), 0, false, false);
    for (at, byte) in text.bytes().enumerate() {
        if in_string {
            (in_string, escaped) = (escaped || byte != b'"', !escaped && byte == b'\\');
        } else if byte == b'"' {
            in_string = true;
        } else if at >= copied && b"NI-".contains(&byte) {
            for word in
                ["NaN", "Infinity", "-Infinity"].into_iter().filter(|w| text[at..].starts_with(w))
            {
                out.extend([&text[copied..at], "\"\\u0000", word, "\""]);
                copied = at + word.len();
            }
        }
    }
    out + &text[copied..]
}

pub fn parse(text: &str) -> Result<FreedAside<Json>> {
    memory::check_bytes(24.0 * text.len() as f64)?;
    let held = tree_of(text).or_else(|_| tree_of(&quote_bare_words(text))).map_err(|error| {
        let cause = error.to_string();
        let cause = cause.split(" at line ").next().unwrap_or_default();
        Error::on_line(error.line().max(1), format!("The JSON is malformed or cut off: {cause}."))
    })?;
    Ok(FreedAside { held, values: text.len() / 32 })
}

fn tree_of(text: &str) -> serde_json::Result<Json> {
    serde_json::from_str(text).map(|Stoppable(json)| json)
}

/// What serde_json would build by itself, but with a way out at every value.
struct Stoppable(Json);

impl<'de> Deserialize<'de> for Stoppable {
    fn deserialize<D: Deserializer<'de>>(source: D) -> std::result::Result<Self, D::Error> {
        escape::point();
        source.deserialize_any(Builder).map(Self)
    }
}

struct Builder;

type Built<E> = std::result::Result<Json, E>;

impl<'de> Visitor<'de> for Builder {
    type Value = Json;

    fn expecting(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str("a value")
    }

    fn visit_unit<E>(self) -> Built<E> {
        Ok(Json::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Built<E> {
        Ok(value.into())
    }

    fn visit_i64<E>(self, value: i64) -> Built<E> {
        Ok(value.into())
    }

    fn visit_u64<E>(self, value: u64) -> Built<E> {
        Ok(value.into())
    }

    fn visit_f64<E>(self, value: f64) -> Built<E> {
        Ok(value.into())
    }

    fn visit_str<E>(self, value: &str) -> Built<E> {
        Ok(value.into())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut source: A) -> Built<A::Error> {
        let mut items = FreedAside::<Vec<Json>>::default();
        while let Some(Stoppable(item)) = source.next_element()? {
            items.held.push(item);
            items.values += 1;
        }
        items.values = 0;
        Ok(Json::Array(std::mem::take(&mut items.held)))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut source: A) -> Built<A::Error> {
        let mut entries = Map::new();
        while let Some((key, Stoppable(value))) = source.next_entry()? {
            entries.insert(key, value);
        }
        Ok(entries.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_array_is_kept_whole_or_refused() {
        let open = format!("[{}", "7,".repeat(MANY_VALUES));
        assert!(parse(&open).is_err());
        assert_eq!(parse(&(open + "7]")).unwrap().held, Json::from(vec![7; MANY_VALUES + 1]));
    }
}
