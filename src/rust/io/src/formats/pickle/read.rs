//! The graph that the objects of a pickle describe.

use super::HINTS;
use super::machine::{self, Class, Object};
use crate::error::quote;
use crate::hints::Hint;
use crate::{Column, Context, Document, Error, Result, Scope, Value, dates};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job};

struct Objects<'a>(Vec<Object<'a>>);

impl Objects<'_> {
    fn items(&self, id: usize) -> Option<&[usize]> {
        if let Object::Items(items) = &self.0[id] { Some(items) } else { None }
    }

    fn text(&self, id: usize) -> Option<&str> {
        if let Object::Text(text) = &self.0[id] { Some(text) } else { None }
    }

    /// The entries of a dictionary whose keys are all text.
    fn entries(&self, id: usize) -> Option<impl Iterator<Item = (&str, usize)>> {
        let Object::Dict(items) = &self.0[id] else { return None };
        let entries = items.chunks(2).map(|pair| Some((self.text(pair[0])?, *pair.get(1)?)));
        entries.clone().all(|entry| entry.is_some()).then(|| entries.flatten())
    }

    fn arguments(&self, id: usize, wanted: Class) -> Option<&[usize]> {
        match self.0[id] {
            Object::Instance { class, arguments, .. } if class == wanted => self.items(arguments),
            _ => None,
        }
    }

    /// The first bytes of a string, which are more than any number or date has.
    fn bytes(&self, id: usize) -> Option<Vec<u8>> {
        const MOST_BYTES: usize = 16;
        Some(match &self.0[id] {
            Object::Bytes(bytes) => bytes.iter().copied().take(MOST_BYTES).collect(),
            Object::Text(text) => text.bytes().take(MOST_BYTES).collect(),
            _ => {
                let letters = self.text(*self.arguments(id, Class::Encode)?.first()?)?.chars();
                letters.map(|letter| letter as u8).take(MOST_BYTES).collect()
            }
        })
    }

    fn scalar(&self, id: usize) -> Option<Value<'_>> {
        Some(match &self.0[id] {
            Object::None => Value::Missing,
            Object::Bool(flag) => Value::Logical(*flag),
            Object::Int(number) => Value::Integer(*number),
            Object::Float(number) => Value::Double(*number),
            Object::Text(text) => Value::Text(text),
            Object::Instance { class: Class::NumpyScalar, arguments, .. } => {
                let &[kind, bytes] = self.items(*arguments)? else { return None };
                let (kind, bytes) = (self.arguments(kind, Class::NumpyType)?, self.bytes(bytes)?);
                match self.text(*kind.first()?)? {
                    "f8" => f64::from_le_bytes(bytes.try_into().ok()?).into(),
                    "f4" => f64::from(f32::from_le_bytes(bytes.try_into().ok()?)).into(),
                    "i1" | "i2" | "i4" | "i8" => machine::signed(&bytes).into(),
                    "u1" | "u2" | "u4" => machine::signed(&[&bytes[..], &[0]].concat()).into(),
                    "b1" => (bytes != [0]).into(),
                    _ => return None,
                }
            }
            Object::Instance { class: Class::Date | Class::DateTime, arguments, .. } => {
                // A second argument is a time zone, whose rules the pickle does not hold.
                let &[bytes] = self.items(*arguments)? else { return None };
                let bytes = self.bytes(bytes)?;
                let ([high, low, month, day], clock) = bytes.split_first_chunk()?;
                let mut text =
                    format!("{:04}-{:02}-{day:02}", u16::from_be_bytes([*high, *low]), month & 127);
                if let &[hour, minute, second, a, b, c] = clock {
                    text += &format!(
                        "T{hour:02}:{minute:02}:{second:02}.{:06}Z",
                        u32::from_be_bytes([0, a, b, c])
                    );
                }
                dates::parse(&text, None)?
            }
            _ => return None,
        })
    }

    fn scalars(&self, ids: &[usize], job: &Job) -> Result<Option<Column>> {
        let column = Column::from_all(ids.iter().map(|&id| self.scalar(id)), job)?;
        column.map(|column| column.narrowed(job)).transpose()
    }

    /// A list of plain values, or one alone.
    fn flat(&self, id: usize, job: &Job) -> Result<Option<Column>> {
        self.scalars(self.items(id).unwrap_or(&[id]), job)
    }

    /// A list of plain values, or of lists of them.
    fn column(&self, id: usize, job: &Job) -> Result<Option<Column>> {
        let Some(ids) = self.items(id) else { return Ok(None) };
        if let Some(column) = self.scalars(ids, job)? {
            return Ok(Some(column));
        }
        let mut rows = memory::with_capacity(ids.len(), job)?;
        for &id in ids {
            job.check_at(rows.len())?;
            let row = if self.0[id] == Object::None {
                Some(Column::default())
            } else {
                self.flat(id, job)?
            };
            let Some(row) = row else { return Ok(None) };
            rows.push(row);
        }
        Ok(Some(Column::List(rows)))
    }

    /// The bytes that each object takes once all that it shares is copied, to four levels.
    fn expanded_sizes(&self, job: &Job) -> Result<Vec<f64>> {
        let mut sizes: Vec<f64> = memory::zeroed(self.0.len(), job)?;
        for _ in 0..4 {
            let size = |object: &Object| match object {
                Object::Text(text) => 16.0 + text.len() as f64,
                Object::Items(ids) | Object::Dict(ids) => {
                    ids.iter().map(|&id| 16.0 + sizes[id]).sum()
                }
                _ => 16.0,
            };
            sizes = self.0.iter().map(size).collect_vec(job)?;
        }
        Ok(sizes)
    }

    fn edges(
        &self,
        count: usize,
        list: usize,
        directed: usize,
        job: &Job,
    ) -> Result<Option<EdgeList>> {
        let whole = |id| u32::try_from(self.scalar(id)?.as_whole()?).ok();
        let (Some(count), Some(pairs), Some(directed)) =
            (whole(count), self.items(list), self.scalar(directed))
        else {
            return Ok(None);
        };
        let directed = directed == true.into() || directed == Value::Integer(1);
        let mut edges = EdgeList::new(count as usize, directed);
        let end = |id| whole(id).filter(|&end| end < count);
        for &pair in pairs {
            job.check_at(edges.edge_count())?;
            let Some(&[from, to]) = self.items(pair) else { return Ok(None) };
            let Some((from, to)) = end(from).zip(end(to)) else { return Ok(None) };
            edges.try_push(from, to, job)?;
        }
        Ok(Some(edges))
    }

    /// The hints of one of our own files, one to a line.
    fn hints(&self, graph: usize) -> Option<&str> {
        let Object::Instance { state, .. } = self.0[graph] else { return None };
        self.text(self.entries(state?)?.find(|entry| entry.0 == HINTS)?.1)
    }
}

/// Reads the graph, and leaves out with a warning any attribute that is more than plain data.
pub fn read(bytes: &[u8], context: &Context) -> Result<Document> {
    let job = context.job;
    let (objects, root) = machine::run(bytes, job)?;
    let objects = Objects(objects);
    let fault = || {
        Error::content(
            "Expected a graph of python-igraph, but the pickle holds something else. Nothing was run.",
        )
    };
    let Some(&[count, list, directed, graph, vertices, edges]) =
        objects.arguments(root, Class::Graph)
    else {
        return Err(fault());
    };
    let mut document = Document::new(objects.edges(count, list, directed, job)?.ok_or_else(fault)?);
    let sizes = objects.expanded_sizes(job)?;
    memory::check_bytes(2.0 * (sizes[graph] + sizes[vertices] + sizes[edges]))?;
    let lens = [None, Some(document.edges.vertex_count), Some(document.edges.edge_count())];
    for ((scope, id), len) in Scope::ALL.into_iter().zip([graph, vertices, edges]).zip(lens) {
        for (name, id) in objects.entries(id).ok_or_else(fault)? {
            job.check()?;
            let described = format!("The {scope} attribute {}", quote(name));
            let flat = if scope == Scope::Graph { objects.flat(id, job)? } else { None };
            match if flat.is_some() { flat } else { objects.column(id, job)? } {
                Some(column) if len.is_some_and(|len| len != column.len()) => {
                    return Err(Error::content(format!(
                        "{described} has the wrong number of values."
                    )));
                }
                Some(column) => document.attributes_mut(scope).try_set(name, column, job)?,
                None => context.warn(format!(
                    "{described} was left out: it holds more than plain values and lists."
                )),
            }
        }
    }
    let hints = Hint::parse_all(objects.hints(root).unwrap_or_default().lines(), job)?;
    Hint::restore_all(&hints, &mut document, job, |_, column| Ok(column))?;
    Ok(document)
}
