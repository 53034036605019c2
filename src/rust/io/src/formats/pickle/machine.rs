//! The stack machine of pickle, for data alone. Objects refer to each other by number, so that
//! no depth of nesting and no cycle leads to recursion.

use crate::error::quote;
use crate::{Context, Error, Result, number};
use edgewise_core::collections::slices::TakeFront;
use foldhash::HashMap;

/// The only names that a file may mention.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Class {
    Graph,
    Date,
    DateTime,
    NumpyScalar,
    NumpyType,
    /// Often kept as an attribute, and no reason to refuse the graph.
    Layout,
    /// How old protocols spell bytes.
    Encode,
}

#[derive(Debug, PartialEq)]
pub enum Object {
    None,
    Bool(bool),
    Int(i64),
    Float(f64),
    Text(String),
    Bytes(Vec<u8>),
    /// A list, a tuple or a set.
    Items(Vec<usize>),
    /// Keys and values in turn.
    Dict(Vec<usize>),
    Class(Class),
    Instance {
        class: Class,
        arguments: usize,
        state: Option<usize>,
    },
}

#[derive(Default)]
struct Machine<'a> {
    rest: &'a [u8],
    objects: Vec<Object>,
    stack: Vec<usize>,
    marks: Vec<usize>,
    memo: HashMap<u64, usize>,
    refused: Option<String>,
}

/// All objects, and the number of the one that was pickled.
pub fn run(bytes: &[u8], context: &Context) -> Result<(Vec<Object>, usize)> {
    edgewise_core::runtime::memory::check_bytes(48.0 * bytes.len() as f64)?;
    let mut machine = Machine { rest: bytes, ..Machine::default() };
    loop {
        context.job.check()?;
        let offset = bytes.len() - machine.rest.len();
        if let ([b'.', ..], [root]) = (machine.rest, &machine.stack[..]) {
            return Ok((machine.objects, *root));
        } else if machine.step().is_none() {
            return Err(Error::content(match machine.refused {
                Some(name) => format!(
                    "Expected a graph of python-igraph with plain values, but the pickle asks for {}. \
                     Nothing was run.",
                    quote(&name)
                ),
                None => {
                    format!("The pickle is malformed, cut off or more than data at byte {offset}.")
                }
            }));
        }
    }
}

impl<'a> Machine<'a> {
    fn take(&mut self, len: usize) -> Option<&'a [u8]> {
        self.rest.take_front(len)
    }

    fn unsigned(&mut self, len: usize) -> Option<u64> {
        Some(self.take(len)?.iter().rev().fold(0, |number, &byte| number << 8 | u64::from(byte)))
    }

    /// Bytes that follow their count, which takes `width` bytes.
    fn counted(&mut self, width: usize) -> Option<&'a [u8]> {
        let len = self.unsigned(width)?.try_into().ok()?;
        self.take(len)
    }

    fn raw_line(&mut self) -> Option<&'a [u8]> {
        self.take(memchr::memchr(b'\n', self.rest)? + 1)?.strip_suffix(b"\n")
    }

    fn line(&mut self) -> Option<&'a str> {
        std::str::from_utf8(self.raw_line()?).ok()
    }

    fn since_mark(&mut self) -> Option<Vec<usize>> {
        let mark = self.marks.pop()?;
        self.last(self.stack.len().checked_sub(mark)?)
    }

    fn last(&mut self, count: usize) -> Option<Vec<usize>> {
        Some(self.stack.split_off(self.stack.len().checked_sub(count)?))
    }

    fn class(&mut self, module: &str, name: &str) -> Option<Object> {
        Some(Object::Class(match (module, name) {
            ("igraph" | "igraph._igraph", "Graph" | "GraphBase") => Class::Graph,
            ("igraph.layout", "Layout") => Class::Layout,
            ("datetime", "date") => Class::Date,
            ("datetime", "datetime") => Class::DateTime,
            ("numpy.core.multiarray" | "numpy._core.multiarray", "scalar") => Class::NumpyScalar,
            ("numpy", "dtype") => Class::NumpyType,
            ("_codecs", "encode") => Class::Encode,
            _ => {
                self.refused = Some(format!("{module}.{name}"));
                return None;
            }
        }))
    }

    fn step(&mut self) -> Option<()> {
        let text = |bytes: &[u8]| Some(Object::Text(std::str::from_utf8(bytes).ok()?.to_owned()));
        // The strings of Python 2 may be text or bytes.
        let either = |bytes: &[u8]| text(bytes).unwrap_or_else(|| Object::Bytes(bytes.to_vec()));
        let object = match self.take(1)?[0] {
            b'N' => Object::None,
            code @ (0x88 | 0x89) => Object::Bool(code == 0x88),
            b'K' => Object::Int(self.unsigned(1)? as i64),
            b'M' => Object::Int(self.unsigned(2)? as i64),
            b'J' => Object::Int((self.unsigned(4)? as i32).into()),
            0x8a => match self.counted(1)? {
                bytes if bytes.len() > 8 => {
                    self.refused = Some("an integer beyond 64 bits".into());
                    return None;
                }
                bytes => Object::Int(signed(bytes)),
            },
            b'I' | b'L' => match self.line()?.trim_end_matches('L') {
                flag @ ("00" | "01") => Object::Bool(flag == "01"),
                digits => Object::Int(digits.parse().ok()?),
            },
            b'F' => Object::Float(number::parse_double(self.line()?)?),
            b'G' => Object::Float(f64::from_be_bytes(self.take(8)?.try_into().ok()?)),
            0x8c => text(self.counted(1)?)?,
            b'X' => text(self.counted(4)?)?,
            0x8d => text(self.counted(8)?)?,
            b'V' => Object::Text(unescape(self.raw_line()?, false)?),
            b'S' => {
                let line = self.raw_line()?;
                let letters = unescape(line.get(1..line.len().checked_sub(1)?)?, true)?;
                either(&letters.chars().map(|letter| letter as u8).collect::<Vec<_>>())
            }
            b'U' => either(self.counted(1)?),
            b'T' => either(self.counted(4)?),
            b'C' => Object::Bytes(self.counted(1)?.to_vec()),
            b'B' => Object::Bytes(self.counted(4)?.to_vec()),
            b']' | b')' | 0x8f => Object::Items(Vec::new()),
            b'l' | b't' | 0x91 => Object::Items(self.since_mark()?),
            code @ 0x85..=0x87 => Object::Items(self.last(usize::from(code - 0x84))?),
            b'}' => Object::Dict(Vec::new()),
            b'd' => Object::Dict(self.since_mark()?),
            b'c' => {
                let (module, name) = (self.line()?, self.line()?);
                self.class(module, name)?
            }
            0x93 => {
                let both = self.last(2)?;
                let [Object::Text(module), Object::Text(name)] =
                    [0, 1].map(|at| &self.objects[both[at]])
                else {
                    return None;
                };
                self.class(&module.clone(), &name.clone())?
            }
            b'R' | 0x81 => {
                let both = self.last(2)?;
                let Object::Class(class) = self.objects[both[0]] else { return None };
                Object::Instance { class, arguments: both[1], state: None }
            }
            code => return self.rearrange(code),
        };
        self.stack.push(self.objects.len());
        self.objects.push(object);
        Some(())
    }

    /// The instructions that make no object.
    fn rearrange(&mut self, code: u8) -> Option<()> {
        match code {
            0x80 => _ = self.unsigned(1).filter(|&protocol| protocol <= 5)?,
            0x95 => _ = self.take(8)?,
            b'(' => self.marks.push(self.stack.len()),
            b'0' => _ = self.stack.pop()?,
            b'1' => _ = self.since_mark()?,
            b'p' | b'q' | b'r' | 0x94 | b'g' | b'h' | b'j' => {
                let key = match code {
                    b'p' | b'g' => self.line()?.parse().ok()?,
                    b'q' | b'h' => self.unsigned(1)?,
                    b'r' | b'j' => self.unsigned(4)?,
                    _ => self.memo.len() as u64,
                };
                if b"ghj".contains(&code) {
                    self.stack.push(*self.memo.get(&key)?);
                } else {
                    self.memo.insert(key, *self.stack.last()?);
                }
            }
            b'a' | b's' | b'b' | b'e' | b'u' | 0x90 => {
                let added = match code {
                    b'a' | b'b' => self.last(1)?,
                    b's' => self.last(2)?,
                    _ => self.since_mark()?,
                };
                match (&mut self.objects[*self.stack.last()?], code) {
                    (Object::Items(items), b'a' | b'e' | 0x90)
                    | (Object::Dict(items), b's' | b'u') => items.extend(added),
                    (Object::Instance { state, .. }, b'b') => *state = Some(added[0]),
                    _ => return None,
                }
            }
            _ => return None,
        }
        Some(())
    }
}

/// Up to eight bytes of two's complement, the lowest first.
pub fn signed(bytes: &[u8]) -> i64 {
    let sign = if bytes.last().is_some_and(|&last| last > 127) { -1 } else { 0 };
    bytes.iter().rev().fold(sign, |number, &byte| number << 8 | i64::from(byte))
}

/// Latin-1 with `\u` escapes, or for Python 2's strings with those of `repr()`.
fn unescape(mut rest: &[u8], python2: bool) -> Option<String> {
    let mut text = String::new();
    loop {
        let (letter, len) = match (rest, python2) {
            ([], _) => return Some(text),
            ([b'\\', mark @ (b'u' | b'U'), ..], false) | ([b'\\', mark @ b'x', ..], true) => {
                let len = if *mark == b'x' {
                    4
                } else if *mark == b'u' {
                    6
                } else {
                    10
                };
                let digits = std::str::from_utf8(rest.get(2..len)?).ok()?;
                (char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, len)
            }
            ([b'\\', b'n', ..], true) => ('\n', 2),
            ([b'\\', b'r', ..], true) => ('\r', 2),
            ([b'\\', b't', ..], true) => ('\t', 2),
            ([b'\\', byte, ..], true) => (char::from(*byte), 2),
            ([byte, ..], _) => (char::from(*byte), 1),
        };
        text.push(letter);
        rest = &rest[len..];
    }
}
