//! Seeded documents and in-memory reading and writing that the tests share.

use crate::{Attributes, Column, Context, Document, Error, Kind, Note, Options, Output};
use crate::{Result, Scope, Source, Texts, Value};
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
    Column::try_from_iter(values.into_iter().map(Into::into), &Job::default()).unwrap()
}

pub fn texts<'a, T: Into<Option<&'a str>>>(items: impl IntoIterator<Item = T>) -> Texts {
    Texts::try_from_iter(items.into_iter().map(Into::into), &Job::default()).unwrap()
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

/// Each case is a file, the line at which it must be refused, and words of the message.
pub fn assert_faults(format: &str, cases: &[(&str, usize, &str)]) {
    for &(text, line, words) in cases {
        let found = fault(format, text);
        assert!(found.0 == Some(line) && found.1.contains(words), "{text:.80}: {found:?}");
    }
}

/// The file must give one warning, with these words.
#[track_caller]
pub fn assert_warns(format: &str, text: &str, words: &str) {
    let (document, notes) = read_with(format, text, Options::default());
    let warnings: Vec<_> = notes.iter().filter(|note| matches!(note, Note::Warning(_))).collect();
    let is_expected = matches!(&warnings[..], [Note::Warning(found)] if found.contains(words));
    assert!(is_expected && document.is_ok(), "{text:.80}: {notes:?} {:?}", document.err());
}

/// Each edge as `from>to`, by name.
pub fn named_edges(document: &Document) -> Vec<String> {
    let names = document.vertex_attributes.get("name").unwrap();
    let name = |vertex: u32| names.get(vertex as usize);
    document.edges.edges().map(|(from, to)| format!("{}>{}", name(from), name(to))).collect()
}

/// For formats that mark their end: a file is refused wherever it is cut.
pub fn assert_cuts_are_refused(format: &str, document: &Document) {
    let (bytes, _) = write_with(format, document, Options::default());
    let end = bytes.trim_ascii_end().len();
    for cut in (0..end).step_by(1 + end / 40) {
        let found = read_with(format, &bytes[..cut], Options::default()).0;
        assert!(found.is_err(), "{}", String::from_utf8_lossy(&bytes[..cut]));
    }
}

#[track_caller]
pub fn assert_attributes(found: &Attributes, expected: &[(&str, Column)]) {
    for (name, column) in expected {
        assert_eq!(found.get(name), Some(column), "{name} among {found:?}");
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

/// For formats that do not record direction.
pub fn round_trip_as(format: &str, document: &Document) -> Document {
    let options = Options::default().with("directed", document.edges.directed);
    read_with(format, write_with(format, document, Options::default()).0, options).0.unwrap()
}

/// The ends and weight of each edge, with no regard to the order of edges or of vertices.
pub fn edge_set(document: &Document) -> Vec<String> {
    let names = document.vertex_attributes.get("name");
    let weights = document.edge_attributes.get("weight");
    let describe = |(row, (from, to)): (usize, (u32, u32))| {
        let name = |end: u32| names.map_or(i64::from(end).into(), |all| all.get(end as usize));
        let mut ends = [from, to].map(|end| name(end).to_string());
        if !document.edges.directed {
            ends.sort();
        }
        format!("{ends:?} {:?}", weights.map_or(Value::Missing, |weights| weights.get(row)))
    };
    let mut edges: Vec<_> = document.edges.edges().enumerate().map(describe).collect();
    edges.sort();
    edges
}

/// [`random_documents`] with names and weights, which is all that many formats hold.
pub fn weighted_documents() -> impl Iterator<Item = Document> {
    random_documents(&[]).zip(0..).map(|(mut document, seed)| {
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
        let mut weight = || rng.random_range(-1.0..1.0) * 10f64.powi(rng.random_range(-20..20));
        let weights: Vec<_> = document.edges.from.iter().map(|_| weight()).collect();
        if !weights.is_empty() {
            document.edge_attributes.set("weight", Column::Double(weights));
        }
        if document.edges.vertex_count == 0 {
            document.vertex_attributes.remove("name");
        }
        document
    })
}

/// About one value in five is missing.
pub fn random_column(kind: Kind, len: usize, rng: &mut Xoshiro256PlusPlus) -> Column {
    let doubles = [0.0, 2.0, -1e-7, 1e300, 5e-324, f64::INFINITY, f64::NEG_INFINITY, f64::NAN];
    let mut column = Column::new(kind);
    for _ in 0..len {
        let value = match kind {
            _ if rng.random_bool(0.2) => Value::Missing,
            Kind::Logical => Value::Logical(rng.random()),
            Kind::Integer => Value::Integer(rng.random_range(-99..99)),
            Kind::Int64 => Value::Integer(rng.random::<i64>() >> rng.random_range(1..60)),
            Kind::Double if rng.random() => Value::Double(rng.random()),
            Kind::Double => Value::Double(doubles[rng.random_range(0..doubles.len())]),
            Kind::Date => Value::Date(rng.random_range(-9999..29_999).into()),
            Kind::DateTime => Value::DateTime(rng.random_range(-1e9..2e9)),
            _ => Value::Text(AWKWARD_TEXTS[rng.random_range(0..AWKWARD_TEXTS.len())]),
        };
        column.push(value, &Job::default()).unwrap();
    }
    column
}

/// `document` with its attributes in alphabetical order.
pub fn sorted(mut document: Document) -> Document {
    for scope in Scope::ALL {
        document.attributes_mut(scope).0.sort_by(|a, b| a.0.cmp(&b.0));
    }
    document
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
        document.vertex_attributes.set("name", Column::Text(texts(names.copied())));
        for &kind in kinds {
            let name = format!("{kind:?}").to_lowercase();
            document.graph_attributes.set(&name, random_column(kind, 1, rng));
            document.vertex_attributes.set(&name, random_column(kind, vertices, rng));
            document.edge_attributes.set(&name, random_column(kind, edges, rng));
        }
        document
    })
}
