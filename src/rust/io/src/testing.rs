//! Seeded documents and in-memory reading and writing that the tests share.

use crate::{Column, Context, Document, Error, Kind, Note, Options, Output, Result, Source, Value};
use edgewise_core::{EdgeList, Job};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

/// Strings that a careless writer or reader would turn into something else.
#[rustfmt::skip]
pub const AWKWARD_TEXTS: [&str; 24] = [
    "plain", "two words", " padded ", "", "NA", "12", "007", "1e5", "true", "2020-01-02", "a\"b",
    "it's", "back\\slash\\", "a,b;c|d", "tab\there", "line\nbreak", "<b>&amp;</b>", "]]>", "[ ]",
    "#hash", "%s", "{'a': 1}", "Zoë", "日本✅",
];

pub const SCALAR_KINDS: [Kind; 7] = [
    Kind::Logical,
    Kind::Integer,
    Kind::Int64,
    Kind::Double,
    Kind::Date,
    Kind::DateTime,
    Kind::Text,
];

pub fn column<'a, T: Into<Value<'a>>>(values: impl IntoIterator<Item = T>) -> Column {
    values.into_iter().map(Into::into).collect()
}

pub fn edges_of(document: &Document) -> Vec<(u32, u32)> {
    document.edges.edges().collect()
}

pub fn with_context<T>(options: &Options, run: impl FnOnce(&Context) -> T) -> (T, Vec<Note>) {
    let job = Job::default();
    let context = Context::new(options, &job);
    (run(&context), context.into_notes())
}

pub fn source(content: impl AsRef<[u8]>) -> Source {
    Source::from_bytes(content.as_ref().to_vec(), "", &Job::default()).unwrap()
}

/// Reads `content`; an empty `format` leaves it to be recognised.
pub fn read_with(
    format: &str,
    content: impl AsRef<[u8]>,
    options: Options,
) -> (Result<Document>, Vec<Note>) {
    let format = Some(format).filter(|name| !name.is_empty());
    with_context(&options, |context| crate::read(source(content), format, context))
}

pub fn read(format: &str, content: impl AsRef<[u8]>) -> Document {
    read_with(format, content, Options::default()).0.unwrap()
}

/// The line and message of the parse error that `content` must give.
pub fn fault(format: &str, content: impl AsRef<[u8]>) -> (Option<usize>, String) {
    match read_with(format, content, Options::default()).0 {
        Err(Error::Parse { line, message }) => (line, message),
        other => panic!("expected a parse error, got {other:?}"),
    }
}

/// The uncompressed bytes that the format's writer gives.
pub fn write_with(format: &str, document: &Document, options: Options) -> (Vec<u8>, Vec<Note>) {
    let writer = crate::formats::named(format).unwrap().writer.as_ref().unwrap();
    with_context(&options, |context| {
        let mut bytes = Vec::new();
        (writer.write)(document, &mut Output::new(&mut bytes, context.job), context).unwrap();
        bytes
    })
}

pub fn round_trip(format: &str, document: &Document) -> Document {
    read(format, write_with(format, document, Options::default()).0)
}

/// About one value in five is missing.
pub fn random_column(kind: Kind, len: usize, rng: &mut Xoshiro256PlusPlus) -> Column {
    let doubles = [0.0, 2.0, -1e-7, 1e300, 5e-324, f64::INFINITY, f64::NEG_INFINITY, f64::NAN];
    let mut column = Column::new(kind);
    for _ in 0..len {
        column.push(match kind {
            _ if rng.random_bool(0.2) => Value::Missing,
            Kind::Logical => Value::Logical(rng.random()),
            Kind::Integer => Value::Integer(rng.random_range(-99..99)),
            Kind::Int64 => Value::Integer(rng.random::<i64>() >> rng.random_range(1..60)),
            Kind::Double if rng.random() => Value::Double(rng.random()),
            Kind::Double => Value::Double(doubles[rng.random_range(0..doubles.len())]),
            Kind::Date => Value::Date(rng.random_range(-9999..29_999).into()),
            Kind::DateTime => Value::DateTime(rng.random_range(-1e9..2e9)),
            _ => Value::Text(AWKWARD_TEXTS[rng.random_range(0..AWKWARD_TEXTS.len())]),
        });
    }
    column
}

/// Multigraphs from the empty one up, directed and not, with distinct awkward vertex names and
/// one graph, vertex and edge attribute of each of `kinds`.
pub fn random_documents(kinds: &[Kind]) -> impl Iterator<Item = Document> {
    let sizes = [(0, 0), (1, 0), (1, 2), (2, 1), (5, 9), (24, 12), (24, 60)];
    (0..70).map(move |seed| {
        let (vertices, edges) = sizes[seed % sizes.len()];
        let rng = &mut Xoshiro256PlusPlus::seed_from_u64(seed as u64);
        let mut document = Document::new(EdgeList::new(vertices, seed % 2 == 0));
        let mut vertex = || rng.random_range(0..vertices as u32);
        document.edges.extend((0..edges).map(|_| (vertex(), vertex())));
        document.edges.normalize();
        let names = AWKWARD_TEXTS.iter().cycle().skip(seed).take(vertices);
        document.vertex_attributes.set("name", Column::Text(names.map(|&n| Some(n)).collect()));
        for &kind in kinds {
            let name = format!("{kind:?}").to_lowercase();
            document.graph_attributes.set(&name, random_column(kind, 1, rng));
            document.vertex_attributes.set(&name, random_column(kind, vertices, rng));
            document.edge_attributes.set(&name, random_column(kind, edges, rng));
        }
        document
    })
}
