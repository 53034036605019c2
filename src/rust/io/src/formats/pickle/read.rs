use super::HINTS;
use super::machine::{self, Class, Object};
use crate::error::quote;
use crate::hints::Hint;
use crate::{Column, Context, Document, Error, Result, Scope, Value, dates};
use edgewise_core::EdgeList;
use edgewise_core::runtime::{escape, memory};

struct Objects(Vec<Object>);

impl Objects {
    fn items(&self, id: usize) -> Option<&[usize]> {
        if let Object::Items(items) = &self.0[id] { Some(items) } else { None }
    }

    fn text(&self, id: usize) -> Option<&str> {
        if let Object::Text(text) = &self.0[id] { Some(text) } else { None }
    }

    fn entries(&self, id: usize) -> Option<Vec<(&str, usize)>> {
        let Object::Dict(items) = &self.0[id] else { return None };
        items.chunks(2).map(|pair| Some((self.text(pair[0])?, *pair.get(1)?))).collect()
    }

    fn arguments(&self, id: usize, wanted: Class) -> Option<&[usize]> {
        match self.0[id] {
            Object::Instance { class, arguments, .. } if class == wanted => self.items(arguments),
            _ => None,
        }
    }

    fn bytes(&self, id: usize) -> Option<Vec<u8>> {
        match &self.0[id] {
            Object::Bytes(bytes) => Some(bytes.clone()),
            Object::Text(text) => Some(text.clone().into()),
            _ => Some(
                self.text(*self.arguments(id, Class::Encode)?.first()?)?
                    .chars()
                    .map(|c| c as u8)
                    .collect(),
            ),
        }
    }

    fn scalar(&self, id: usize) -> Option<Value<'_>> {
        escape::point();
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
                let bytes = self.bytes(*self.items(*arguments)?.first()?)?;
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

    fn scalars(&self, ids: &[usize]) -> Option<Column> {
        ids.iter().map(|&id| self.scalar(id)).collect::<Option<Column>>().map(Column::narrowed)
    }

    /// A list of plain values, or one alone.
    fn flat(&self, id: usize) -> Option<Column> {
        self.scalars(self.items(id).unwrap_or(&[id]))
    }

    fn column(&self, id: usize) -> Option<Column> {
        let rows = self.items(id)?;
        let row = |&id: &usize| {
            if self.0[id] == Object::None { Some(Column::default()) } else { self.flat(id) }
        };
        self.scalars(rows).or_else(|| rows.iter().map(row).collect::<Option<_>>().map(Column::List))
    }

    /// The bytes that each object takes once all that it shares is copied, to four levels.
    fn expanded_sizes(&self) -> Result<Vec<f64>> {
        let mut sizes: Vec<f64> = memory::zeroed(self.0.len())?;
        for _ in 0..4 {
            let size = |object: &Object| match object {
                Object::Text(text) => 16.0 + text.len() as f64,
                Object::Items(ids) | Object::Dict(ids) => {
                    ids.iter().map(|&id| 16.0 + sizes[id]).sum()
                }
                _ => 16.0,
            };
            sizes = memory::collected(self.0.iter().map(size))?;
        }
        Ok(sizes)
    }

    fn edges(&self, count: usize, list: usize, directed: usize) -> Option<EdgeList> {
        let count = u32::try_from(self.scalar(count)?.as_whole()?).ok()?;
        let directed = self.scalar(directed)?;
        let mut edges =
            EdgeList::new(count as usize, directed == true.into() || directed == Value::Integer(1));
        let end = |id| u32::try_from(self.scalar(id)?.as_whole()?).ok().filter(|&end| end < count);
        for &pair in self.items(list)? {
            let &[from, to] = self.items(pair)? else { return None };
            edges.push(end(from)?, end(to)?);
        }
        Some(edges)
    }

    fn hints(&self, graph: usize) -> Option<Vec<Hint>> {
        let Object::Instance { state, .. } = self.0[graph] else { return None };
        let (_, lines) = self.entries(state?)?.into_iter().find(|entry| entry.0 == HINTS)?;
        Some(self.text(lines)?.lines().filter_map(Hint::parse).collect())
    }
}

pub fn read(bytes: &[u8], context: &Context) -> Result<Document> {
    let (objects, root) = machine::run(bytes, context)?;
    let objects = Objects(objects);
    let fault = || {
        Error::content("Expected a graph of python-igraph, but the pickle holds something else.")
    };
    let Some(&[count, list, directed, graph, vertices, edges]) =
        objects.arguments(root, Class::Graph)
    else {
        return Err(fault());
    };
    let mut document = Document::new(objects.edges(count, list, directed).ok_or_else(fault)?);
    let sizes = objects.expanded_sizes()?;
    memory::check_bytes(2.0 * (sizes[graph] + sizes[vertices] + sizes[edges]))?;
    let lens = [None, Some(document.edges.vertex_count), Some(document.edges.edge_count())];
    for ((scope, id), len) in Scope::ALL.into_iter().zip([graph, vertices, edges]).zip(lens) {
        for (name, id) in objects.entries(id).ok_or_else(fault)? {
            context.job.check()?;
            let described = format!("The {scope} attribute {}", quote(name));
            match if len.is_some() {
                objects.column(id)
            } else {
                objects.flat(id).or_else(|| objects.column(id))
            } {
                Some(column) if len.is_some_and(|len| len != column.len()) => {
                    return Err(Error::content(format!(
                        "{described} has the wrong number of values."
                    )));
                }
                Some(column) => document.attributes_mut(scope).set(name, column),
                None => context.warn(format!(
                    "{described} was left out: it holds more than plain values and lists."
                )),
            }
        }
    }
    Hint::restore_all(&objects.hints(root).unwrap_or_default(), &mut document, |_, column| column)?;
    Ok(document)
}
