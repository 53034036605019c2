//! Writing a pickle that python-igraph loads as a graph.

use super::HINTS;
use crate::formats::head::charge_head;
use crate::hints::Hint;
use crate::{Context, Document, Kind, Output, Result, Scope, Value, plain, strings};
use edgewise_core::Job;

struct Pickler<'a, 'b> {
    out: &'a mut Output<'b>,
    /// Whether the instructions of protocol 2 may be used; else only those of protocol 0 are.
    binary: bool,
    job: &'a Job,
}

impl Pickler<'_, '_> {
    fn scalar(&mut self, value: Value) -> Result<()> {
        if let Value::Text(text) = value {
            // An escape takes ten bytes, in a string that doubles as it grows.
            strings::charge_temporary(if self.binary { 2 } else { 21 } * text.len(), self.job)?;
        }
        let mut put =
            |code: u8, bytes: &[u8]| self.out.bytes(&[code]).and_then(|()| self.out.bytes(bytes));
        match (value, self.binary) {
            (Value::Missing, _) => put(b'N', b""),
            (Value::Logical(flag), _) => put(b'I', if flag { b"01\n" } else { b"00\n" }),
            (Value::Integer(number), true) => match i32::try_from(number) {
                Ok(small) => put(b'J', &small.to_le_bytes()),
                Err(_) => put(0x8a, &[&[8], &number.to_le_bytes()[..]].concat()),
            },
            (Value::Integer(number), false) => put(b'L', format!("{number}L\n").as_bytes()),
            (Value::Double(number), true) => put(b'G', &number.to_be_bytes()),
            (Value::Double(number), false) => put(b'F', format!("{number:e}\n").as_bytes()),
            (_, true) => {
                let text = value.to_string();
                put(b'X', &[&(text.len() as u32).to_le_bytes(), text.as_bytes()].concat())
            }
            (_, false) => {
                let escape = |letter: char| match letter {
                    ' '..='~' if letter != '\\' => letter.to_string(),
                    _ => format!("\\U{:08x}", letter as u32),
                };
                put(
                    b'V',
                    (value.to_string().chars().map(escape).collect::<String>() + "\n").as_bytes(),
                )
            }
        }
    }

    fn value(&mut self, value: Value) -> Result<()> {
        let Value::List(items) = value else { return self.scalar(value) };
        self.out.bytes(b"(")?;
        items.values().try_for_each(|item| self.value(item))?;
        self.out.bytes(b"l")
    }
}

/// Writes the graph with all its attributes, in the protocol that `version` asks for.
pub fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    charge_head(document, context.job)?;
    let version = context.options.single("version", "a protocol from 0 to 5, or -1", |value| {
        value.as_whole().filter(|version| (-1..=5).contains(version))
    })?;
    let protocol = version.filter(|&version| version >= 0).unwrap_or(5) as u8;
    if protocol >= 2 {
        out.bytes(&[0x80, protocol])?;
    }
    let (mut pickler, edges) =
        (Pickler { out, binary: protocol >= 2, job: context.job }, &document.edges);
    pickler.out.bytes(b"cigraph\nGraph\n(")?;
    pickler.scalar(Value::Integer(edges.vertex_count as i64))?;
    pickler.out.bytes(b"(")?;
    for (from, to) in edges.edges() {
        context.job.check()?;
        pickler.out.bytes(b"(")?;
        [from, to].into_iter().try_for_each(|end| pickler.scalar(Value::Integer(end.into())))?;
        pickler.out.bytes(b"t")?;
    }
    pickler.out.bytes(b"l")?;
    pickler.scalar(edges.directed.into())?;
    let mut hints = String::new();
    for scope in Scope::ALL {
        pickler.out.bytes(b"(")?;
        for (name, column) in document.attributes(scope).iter() {
            context.job.check()?;
            pickler.scalar(name.into())?;
            let single = scope == Scope::Graph && column.kind() != Kind::List;
            pickler.value(if single { plain::whole_value(column) } else { Value::List(column) })?;
            hints += &format!("{}\n", Hint::new(scope, name, name, column));
        }
        pickler.out.bytes(b"d")?;
    }
    pickler.out.bytes(b"tR(")?;
    [HINTS, &hints].into_iter().try_for_each(|text| pickler.scalar(text.into()))?;
    pickler.out.bytes(b"db.")
}
