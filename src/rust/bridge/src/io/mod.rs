//! Reading and writing files. Nothing here knows of any one format.

mod columns;

use crate::runtime::{Cost, Failure, Outcome, Record, Store, Value, arg, field, guard, run, texts};
use columns::{attributes_from_r, attributes_to_r};
use edgewise_core::EdgeList;
use edgewise_io::formats::json;
use edgewise_io::{Context, Document, Error, Note, Options, Source, markup, temporal};
use extendr_api::prelude::{Operators, Pairlist};
use extendr_api::{Robj, extendr, extendr_module};
use std::path::{Path, PathBuf};

/// What `file_request()` makes in R.
struct Request {
    path: PathBuf,
    /// The file as the user knows it, which differs from `path` for a URL or a connection.
    name: String,
    format: Option<String>,
    options: Options,
    provenance: Vec<String>,
}

impl Request {
    fn from_r(request: &Robj) -> Outcome<Self> {
        let mut options = Options::default();
        for (name, value) in attributes_from_r(&field(request, "options"))?.0 {
            options.insert(&name, value);
        }
        Ok(Self {
            path: path_of(arg(&field(request, "path"))?),
            name: arg(&field(request, "name"))?,
            format: arg(&field(request, "format"))?,
            options,
            provenance: Vec::new(),
        })
    }

    /// Runs `work` on the pool, and returns its result with its notes.
    fn run<T: Send>(
        &self,
        verb: &str,
        work: impl FnOnce(&Context) -> edgewise_io::Result<T> + Send,
    ) -> Outcome<(T, Vec<Note>)> {
        run(Cost::LARGE, |job| {
            let mut context = Context::new(&self.options, job);
            context.provenance = &self.provenance;
            match work(&context) {
                Ok(result) => Ok((result, context.into_notes())),
                Err(error) => Err(self.failure(verb, error)),
            }
        })
    }

    fn failure(&self, verb: &str, error: Error) -> Failure {
        let kind = match error {
            Error::Core(error) => return error.into(),
            Error::Argument(message) => return Failure::new("argument", message),
            Error::Parse { .. } => "parse",
            Error::File(_) => "file",
        };
        Failure::new(kind, format!("Cannot {verb} \"{}\". {error}", self.name))
    }

    fn open(&self, context: &Context) -> edgewise_io::Result<Source> {
        Source::open(&self.path, &self.name, context.job)
    }
}

/// Paths travel as bytes, because a file's name need not be valid in any encoding.
fn path_of(bytes: &[u8]) -> PathBuf {
    #[cfg(unix)]
    return <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).into();
    #[cfg(not(unix))]
    return String::from_utf8_lossy(bytes).into_owned().into();
}

/// `has_int64` says whether R can show 64-bit integers; if not, they become text.
#[extendr]
fn rs_read_graph(request: Robj, has_int64: Robj) -> Robj {
    guard(|| {
        let request = Request::from_r(&request)?;
        let (document, notes) = request.run("read", |context| {
            edgewise_io::read(request.open(context)?, request.format.as_deref(), context)
        })?;
        document_to_r(document, &notes, &has_int64)
    })
}

/// `rank` is an R function that gives the place of each string in R's sorting order.
#[extendr]
fn rs_read_temporal(request: Robj, has_int64: Robj, rank: Robj) -> Robj {
    guard(|| {
        let request = Request::from_r(&request)?;
        let ((events, texts), notes) = request.run("read", |context| {
            let events =
                temporal::read(request.open(context)?, request.format.as_deref(), context)?;
            let texts = events.text_stamps().map(|distinct| distinct.into_texts());
            Ok((events, texts))
        })?;
        let ranks: Vec<u32> = match texts {
            Some(texts) => arg(&call(&rank, &[Value::strings(texts.iter())?.into_robj()])?)?,
            None => Vec::new(),
        };
        let (document, _) = request.run("read", |context| events.arrange(&ranks, context.job))?;
        document_to_r(document, &notes, &has_int64)
    })
}

#[extendr]
fn rs_write_graph(g: Robj, columns: Robj, request: Robj) -> Robj {
    guard(|| {
        write(&g, &columns, &request, |document, path, format, context| {
            edgewise_io::write(&document, path, format, context)
        })
    })
}

#[extendr]
fn rs_write_temporal(g: Robj, columns: Robj, request: Robj) -> Robj {
    guard(|| write(&g, &columns, &request, temporal::write))
}

#[extendr]
fn rs_write_lines(lines: Robj, request: Robj) -> Robj {
    guard(|| {
        let (lines, request) = (texts(&lines)?, Request::from_r(&request)?);
        let lines: Vec<_> = lines.into_iter().flatten().collect();
        request
            .run("write", |context| markup::write_lines(&lines, &request.path, context))
            .map(|_| ())
    })
}

/// `columns` all have `count` rows.
#[extendr]
fn rs_json_objects(columns: Robj, count: Robj) -> Robj {
    guard(|| {
        let (attributes, count) = (attributes_from_r(&columns)?, arg(&count)?);
        let objects = run(Cost::LARGE, |job| json::objects(&attributes, count, job))?;
        Value::strings(objects.iter().map(Some))
    })
}

type Write = fn(Document, &Path, Option<&str>, &Context) -> edgewise_io::Result<()>;

fn write(g: &Robj, columns: &Robj, request: &Robj, write: Write) -> Outcome<Record> {
    let (graph, mut request) = (Store::open(g)?, Request::from_r(request)?);
    let provenance = field(columns, "provenance");
    request.provenance = texts(&provenance)?.into_iter().flatten().map(String::from).collect();
    let empty = EdgeList::new(graph.vertex_count(), graph.is_directed());
    let document = Document {
        edges: EdgeList { from: graph.tails().to_vec(), to: graph.heads().to_vec(), ..empty },
        graph_attributes: attributes_from_r(&field(columns, "graph"))?,
        vertex_attributes: attributes_from_r(&field(columns, "vertex"))?,
        edge_attributes: attributes_from_r(&field(columns, "edge"))?,
    };
    let ((), notes) = request.run("write", |context| {
        write(document, &request.path, request.format.as_deref(), context)
    })?;
    notes_to_r(&notes)
}

fn document_to_r(document: Document, notes: &[Note], has_int64: &Robj) -> Outcome<Record> {
    notes_to_r(notes)?
        .with("shape", document.edges)?
        .with("graph", attributes_to_r(document.graph_attributes, has_int64))?
        .with("vertex", attributes_to_r(document.vertex_attributes, has_int64))?
        .with("edge", attributes_to_r(document.edge_attributes, has_int64))
}

fn notes_to_r(notes: &[Note]) -> Outcome<Record> {
    let (mut messages, mut warnings) = (Vec::new(), Vec::new());
    for note in notes {
        match note {
            Note::Message(text) => messages.push(Some(text)),
            Note::Warning(text) => warnings.push(Some(text)),
        }
    }
    Record::new()
        .with("messages", Value::strings(messages.into_iter()))?
        .with("warnings", Value::strings(warnings.into_iter()))
}

/// Calls one of our own R functions. It can only fail by being interrupted.
fn call(function: &Robj, arguments: &[Robj]) -> Outcome<Robj> {
    let arguments: Vec<_> = arguments.iter().map(|argument| ("", argument.clone())).collect();
    let result = function.call(Pairlist::from_pairs(arguments));
    result.map_err(|_| edgewise_core::Error::Interrupted.into())
}

extendr_module! {
    mod io;
    fn rs_read_graph;
    fn rs_read_temporal;
    fn rs_write_graph;
    fn rs_write_temporal;
    fn rs_write_lines;
    fn rs_json_objects;
}
