//! The stack machine of pickle, for data alone. Objects refer to each other by number, so that
//! no depth of nesting and no cycle leads to recursion.

use crate::{Error, Result, number};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;
use foldhash::HashMap;
use std::borrow::Cow;

/// The classes whose instances are understood. None is ever called.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Class {
    Graph,
    Date,
    DateTime,
    NumpyScalar,
    NumpyType,
    /// How old protocols spell bytes.
    Encode,
    /// Any other class or function, and any integer beyond 64 bits.
    Unknown,
}

/// A value of Python, which refers to others by their numbers.
#[derive(Debug, PartialEq)]
pub enum Object<'a> {
    None,
    Bool(bool),
    Int(i64),
    Float(f64),
    Text(Cow<'a, str>),
    Bytes(Cow<'a, [u8]>),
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

/// Why an instruction cannot be carried out.
enum Fault {
    Malformed,
    Other(Error),
}

impl<E: Into<Error>> From<E> for Fault {
    fn from(error: E) -> Self {
        Self::Other(error.into())
    }
}

type Step<T> = std::result::Result<T, Fault>;

/// The value that a well-formed pickle has here.
#[inline]
fn required<T>(value: Option<T>) -> Step<T> {
    match value {
        Some(value) => Ok(value),
        None => Err(Fault::Malformed),
    }
}

struct Machine<'a> {
    rest: &'a [u8],
    objects: Vec<Object<'a>>,
    stack: Vec<usize>,
    marks: Vec<usize>,
    memo: HashMap<u64, usize>,
    job: &'a Job,
}

/// Decodes a pickle into all its objects, and the number of the one that was pickled.
///
/// # Errors
/// If it is malformed.
pub fn run<'a>(bytes: &'a [u8], job: &'a Job) -> Result<(Vec<Object<'a>>, usize)> {
    let (objects, stack, marks, memo) = Default::default();
    let mut machine = Machine { rest: bytes, objects, stack, marks, memo, job };
    loop {
        job.check()?;
        let offset = bytes.len() - machine.rest.len();
        if let ([b'.', ..], [root]) = (machine.rest, &machine.stack[..]) {
            return Ok((machine.objects, *root));
        }
        machine.step().map_err(|fault| match fault {
            Fault::Malformed => Error::content(format!(
                "The pickle is malformed, cut off or more than data at byte {offset}."
            )),
            Fault::Other(error) => error,
        })?;
    }
}

impl<'a> Machine<'a> {
    fn take(&mut self, len: usize) -> Step<&'a [u8]> {
        required(self.rest.split_off(..len))
    }

    fn unsigned(&mut self, len: usize) -> Step<u64> {
        Ok(self.take(len)?.iter().rev().fold(0, |number, &byte| number << 8 | u64::from(byte)))
    }

    /// Bytes that follow their count, which takes `width` bytes.
    fn counted(&mut self, width: usize) -> Step<&'a [u8]> {
        let len = required(self.unsigned(width)?.try_into().ok())?;
        self.take(len)
    }

    fn raw_line(&mut self) -> Step<&'a [u8]> {
        let len = required(memchr::memchr(b'\n', self.rest))?;
        Ok(&self.take(len + 1)?[..len])
    }

    fn line(&mut self) -> Step<&'a str> {
        required(std::str::from_utf8(self.raw_line()?).ok())
    }

    /// Removes the last mark, and returns its position in the stack.
    fn pop_mark(&mut self) -> Step<usize> {
        required(self.marks.pop().filter(|&mark| mark <= self.stack.len()))
    }

    /// The position in the stack of the first of its last `count` objects.
    fn start_of_last(&self, count: usize) -> Step<usize> {
        required(self.stack.len().checked_sub(count))
    }

    fn pop(&mut self) -> Step<usize> {
        required(self.stack.pop())
    }

    /// Removes the objects from `start` on from the stack.
    fn pop_from(&mut self, start: usize) -> Step<Vec<usize>> {
        let items = memory::copied(&self.stack[start..], self.job)?;
        self.stack.truncate(start);
        Ok(items)
    }

    fn pop_to_mark(&mut self) -> Step<Vec<usize>> {
        let mark = self.pop_mark()?;
        self.pop_from(mark)
    }

    /// Carries out one instruction.
    fn step(&mut self) -> Step<()> {
        let job = self.job;
        let text = |bytes: &'a [u8]| {
            required(std::str::from_utf8(bytes).ok()).map(|text| Object::Text(text.into()))
        };
        // The strings of Python 2 may be text or bytes.
        let either = |bytes: &'a [u8]| text(bytes).unwrap_or(Object::Bytes(bytes.into()));
        let object = match self.take(1)?[0] {
            b'N' => Object::None,
            code @ (0x88 | 0x89) => Object::Bool(code == 0x88),
            b'K' => Object::Int(self.unsigned(1)? as i64),
            b'M' => Object::Int(self.unsigned(2)? as i64),
            b'J' => Object::Int((self.unsigned(4)? as i32).into()),
            code @ (0x8a | 0x8b) => match self.counted(if code == 0x8a { 1 } else { 4 })? {
                bytes if bytes.len() > 8 => Object::Class(Class::Unknown),
                bytes => Object::Int(signed(bytes)),
            },
            b'I' | b'L' => match self.line()?.trim_end_matches('L') {
                flag @ ("00" | "01") => Object::Bool(flag == "01"),
                digits => digits.parse().map_or(Object::Class(Class::Unknown), Object::Int),
            },
            b'F' => Object::Float(required(number::parse_double(self.line()?))?),
            b'G' => Object::Float(f64::from_bits(self.unsigned(8)?.swap_bytes())),
            0x8c => text(self.counted(1)?)?,
            b'X' => text(self.counted(4)?)?,
            0x8d => text(self.counted(8)?)?,
            b'V' => Object::Text(unescape(self.raw_line()?, false, job)?.into()),
            b'S' => {
                let [_, inner @ .., _] = self.raw_line()? else { return Err(Fault::Malformed) };
                let bytes = unescape(inner, true, job)?
                    .chars()
                    .map(|letter| letter as u8)
                    .collect_vec(job)?;
                String::from_utf8(bytes).map_or_else(
                    |error| Object::Bytes(error.into_bytes().into()),
                    |text| Object::Text(text.into()),
                )
            }
            b'U' => either(self.counted(1)?),
            b'T' => either(self.counted(4)?),
            b'C' => Object::Bytes(self.counted(1)?.into()),
            b'B' => Object::Bytes(self.counted(4)?.into()),
            0x8e | 0x96 => Object::Bytes(self.counted(8)?.into()),
            b']' | b')' | 0x8f => Object::Items(Vec::new()),
            b'l' | b't' | 0x91 => Object::Items(self.pop_to_mark()?),
            code @ 0x85..=0x87 => {
                Object::Items(self.pop_from(self.start_of_last(usize::from(code - 0x84))?)?)
            }
            b'}' => Object::Dict(Vec::new()),
            b'd' => Object::Dict(self.pop_to_mark()?),
            b'c' => {
                let (module, name) = (self.line()?, self.line()?);
                class(module, name)
            }
            0x93 => {
                let [Object::Text(name), Object::Text(module)] =
                    [self.pop()?, self.pop()?].map(|id| &self.objects[id])
                else {
                    return Err(Fault::Malformed);
                };
                class(module, name)
            }
            code @ (b'R' | 0x81 | 0x92) => {
                if code == 0x92 {
                    self.pop()?;
                }
                let (arguments, callee) = (self.pop()?, self.pop()?);
                let class = match self.objects[callee] {
                    Object::Class(class) => class,
                    Object::Instance { .. } => Class::Unknown,
                    _ => return Err(Fault::Malformed),
                };
                Object::Instance { class, arguments, state: None }
            }
            code => return self.rearrange(code),
        };
        self.stack.try_push(self.objects.len(), job)?;
        Ok(self.objects.try_push(object, job)?)
    }

    /// Carries out an instruction that makes no object.
    fn rearrange(&mut self, code: u8) -> Step<()> {
        let job = self.job;
        match code {
            0x80 if self.unsigned(1)? <= 5 => {}
            0x95 => _ = self.take(8)?,
            0x98 => {}
            b'(' => self.marks.try_push(self.stack.len(), job)?,
            b'0' => _ = self.pop()?,
            b'1' => _ = self.pop_to_mark()?,
            b'p' | b'q' | b'r' | 0x94 | b'g' | b'h' | b'j' => {
                let key = match code {
                    b'p' | b'g' => required(self.line()?.parse().ok())?,
                    b'q' | b'h' => self.unsigned(1)?,
                    b'r' | b'j' => self.unsigned(4)?,
                    _ => self.memo.len() as u64,
                };
                if b"ghj".contains(&code) {
                    self.stack.try_push(*required(self.memo.get(&key))?, job)?;
                } else {
                    memory::reserve(&mut self.memo, 1, job)?;
                    self.memo.insert(key, *required(self.stack.last())?);
                }
            }
            b'a' | b's' | b'b' | b'e' | b'u' | 0x90 => {
                let start = match code {
                    b'a' | b'b' => self.start_of_last(1)?,
                    b's' => self.start_of_last(2)?,
                    _ => self.pop_mark()?,
                };
                let (below, added) = self.stack.split_at(start);
                match (&mut self.objects[*required(below.last())?], code) {
                    (Object::Items(items), b'a' | b'e' | 0x90)
                    | (Object::Dict(items), b's' | b'u') => {
                        items.try_extend_from_slice(added, job)?
                    }
                    (Object::Instance { state, .. }, b'b') => *state = Some(added[0]),
                    (Object::Instance { class: Class::Unknown, .. }, _) => {}
                    _ => return Err(Fault::Malformed),
                }
                self.stack.truncate(start);
            }
            _ => return Err(Fault::Malformed),
        }
        Ok(())
    }
}

fn class(module: &str, name: &str) -> Object<'static> {
    Object::Class(match (module, name) {
        ("igraph" | "igraph._igraph", "Graph" | "GraphBase") => Class::Graph,
        ("datetime", "date") => Class::Date,
        ("datetime", "datetime") => Class::DateTime,
        ("numpy.core.multiarray" | "numpy._core.multiarray", "scalar") => Class::NumpyScalar,
        ("numpy", "dtype") => Class::NumpyType,
        ("_codecs", "encode") => Class::Encode,
        _ => Class::Unknown,
    })
}

/// Decodes up to eight bytes of two's complement, the lowest first.
pub fn signed(bytes: &[u8]) -> i64 {
    let sign = if bytes.last().is_some_and(|&last| last > 127) { -1 } else { 0 };
    bytes.iter().rev().fold(sign, |number, &byte| number << 8 | i64::from(byte))
}

/// Decodes Latin-1 with `\u` escapes, or for Python 2's strings with those of `repr()`.
fn unescape(mut rest: &[u8], python2: bool, job: &Job) -> Step<String> {
    let mut text = String::new();
    // A letter of Latin-1 takes two bytes in UTF-8.
    memory::reserve(
        &mut text,
        rest.len() + rest.iter().filter(|byte| !byte.is_ascii()).count(),
        job,
    )?;
    loop {
        let (letter, len) = match (rest, python2) {
            ([], _) => return Ok(text),
            ([b'\\', mark @ (b'u' | b'U'), ..], false) | ([b'\\', mark @ b'x', ..], true) => {
                let len = if *mark == b'x' {
                    4
                } else if *mark == b'u' {
                    6
                } else {
                    10
                };
                let digits = rest.get(2..len).and_then(|digits| std::str::from_utf8(digits).ok());
                let code = u32::from_str_radix(required(digits)?, 16).ok();
                (required(code.and_then(char::from_u32))?, len)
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
