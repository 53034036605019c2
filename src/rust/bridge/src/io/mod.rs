//! Reading and writing files. Nothing here knows of any one format.

mod columns;
mod json;

use crate::prelude::*;
use crate::runtime::{BridgeError, ErrorKind, Function, Texts};
use columns::attributes_to_r;
use edgewise_io::json::Json;
use edgewise_io::{
    Attributes, Context, Document, Error, Note, Options, Source, markup, table, temporal,
};
use std::path::{Path, PathBuf};

/// What `file_request()` makes in R.
struct Request {
    path: PathBuf,
    /// The file as the user knows it, which differs from `path` for a URL or a connection.
    name: String,
    format: Option<String>,
    options: Options,
    /// The content, if R has read it from a workbook or a Parquet file.
    frame: Option<Frame>,
    provenance: Vec<String>,
}

/// What `new_table()` makes in R.
struct Frame {
    columns: Attributes,
    has_header: bool,
}

from_fields!(Frame { columns, has_header });

impl FromR<'_> for Request {
    fn from_r(list: Sexp) -> Result<Self> {
        let mut options = Options::default();
        for (name, value) in list.field::<Attributes>("options")?.0 {
            options.insert(&name, value);
        }
        Ok(Self {
            path: path_of(list.field("path")?),
            name: list.field("name")?,
            format: list.field("format")?,
            options,
            frame: list.field("frame")?,
            provenance: Vec::new(),
        })
    }
}

impl Request {
    /// Runs `work` on the pool, and returns its result with its notes.
    fn run<T: Send>(
        &self,
        verb: &str,
        work: impl FnOnce(&Context) -> edgewise_io::Result<T> + Send,
    ) -> Result<(T, Vec<Note>)> {
        run(Cost::LARGE, |job| {
            let mut context = Context::new(&self.options, job);
            context.provenance = &self.provenance;
            match work(&context) {
                Ok(result) => Ok((result, context.into_notes())),
                Err(error) => Err(self.error_to_r(verb, error)),
            }
        })
    }

    fn error_to_r(&self, verb: &str, error: Error) -> BridgeError {
        let kind = match error {
            Error::Core(_) | Error::Argument(_) => return error.into(),
            Error::Parse { .. } => ErrorKind::Parse,
            Error::File(_) => ErrorKind::File,
        };
        BridgeError::new(kind, format!("Cannot {verb} \"{}\". {error}", self.name))
    }

    fn open(&self, context: &Context) -> edgewise_io::Result<Source> {
        match &self.frame {
            Some(frame) => table::frame::to_source(&frame.columns, frame.has_header, context.job),
            None => Source::open(&self.path, &self.name, context.job),
        }
    }

    /// Opens the table of vertices. Its errors are told as those of the edges' file, so they name it.
    fn open_vertices(&self, context: &Context) -> edgewise_io::Result<table::VertexTable<'_>> {
        let source = self.open(context).map_err(|error| match error {
            Error::File(cause) => Error::File(format!("Its vertices, \"{}\": {cause}", self.name)),
            other => other,
        })?;
        Ok(table::VertexTable { source, options: &self.options })
    }
}

/// For errors that concern no file in particular.
impl From<Error> for BridgeError {
    fn from(error: Error) -> Self {
        let kind = match error {
            Error::Core(error) => return error.into(),
            Error::Argument(_) => ErrorKind::Argument,
            Error::Parse { .. } => ErrorKind::Parse,
            Error::File(_) => ErrorKind::File,
        };
        Self::new(kind, error.to_string())
    }
}

/// Paths travel as bytes, because a file's name need not be valid in any encoding.
fn path_of(bytes: &[u8]) -> PathBuf {
    #[cfg(unix)]
    return <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).into();
    #[cfg(not(unix))]
    return String::from_utf8_lossy(bytes).into_owned().into();
}

/// Reads a graph. `has_int64` says whether R can show 64-bit integers; if not, they become text.
#[entry_point]
fn read_graph(
    request: Request,
    vertices: Option<Request>,
    has_int64: Function,
) -> Result<NamedList> {
    let (document, notes) = request.run("read", |context| {
        let source = request.open(context)?;
        let vertices = vertices.as_ref().map(|own| own.open_vertices(context)).transpose()?;
        edgewise_io::read_with_vertices(source, vertices, request.format.as_deref(), context)
    })?;
    document_to_r(document, &notes, has_int64)
}

/// Reads time-stamped edges. `rank` gives the place of each string in R's sorting order.
#[entry_point]
fn read_temporal(
    request: Request,
    vertices: Option<Request>,
    has_int64: Function,
    rank: Function,
) -> Result<NamedList> {
    let ((events, texts), notes) = request.run("read", |context| {
        let source = request.open(context)?;
        let vertices = vertices.as_ref().map(|own| own.open_vertices(context)).transpose()?;
        let events = temporal::read(source, vertices, request.format.as_deref(), context)?;
        let texts = events.text_stamps(context.job)?.map(|distinct| distinct.into_texts());
        Ok((events, texts))
    })?;
    let ranks = match texts {
        Some(texts) => rank.call::<Ids>(&[Value::strings(texts.iter())?.view()])?.0,
        None => Vec::new(),
    };
    let (document, _) = request.run("read", |context| events.arrange(&ranks, context.job))?;
    document_to_r(document, &notes, has_int64)
}

/// The attributes that go into a file, and the lines that say where they came from.
struct Columns<'a> {
    graph: Attributes,
    vertex: Attributes,
    edge: Attributes,
    provenance: Texts<'a>,
}

from_fields!(Columns<'a> { graph, vertex, edge, provenance });

#[entry_point]
fn write_graph(graph: Store, columns: Columns, request: Request) -> Result<NamedList> {
    write(&graph, columns, request, |document, path, format, context| {
        edgewise_io::write(&document, path, format, context)
    })
}

#[entry_point]
fn write_vertices(graph: Store, columns: Columns, request: Request) -> Result<NamedList> {
    write(&graph, columns, request, |document, path, format, context| {
        table::write_vertices(&document, path, format, context)
    })
}

#[entry_point]
fn write_temporal(graph: Store, columns: Columns, request: Request) -> Result<NamedList> {
    write(&graph, columns, request, temporal::write)
}

#[entry_point]
fn write_lines(lines: Texts, request: Request) -> Result<()> {
    let lines = lines.into_iter().flatten().collect_vec(&conversion_job())?;
    request.run("write", |context| markup::write_lines(&lines, &request.path, context)).map(drop)
}

/// Replaces the file with the bytes of `draft`, as any of our writers would.
#[entry_point]
fn replace_file(draft: &[u8], request: Request) -> Result<()> {
    let write = |context: &Context| edgewise_io::output::write_bytes(draft, &request.path, context);
    request.run("write", write).map(drop)
}

/// The text of a tree for each of `count` rows.
#[entry_point]
fn json_texts(tree: Json, count: usize) -> Result<Value> {
    let texts = run(Cost::LARGE, |job| tree.texts(count, job))?;
    Value::strings(texts.iter().map(Some))
}

/// The columns of a CSV file as text, each with its heading first.
#[entry_point]
fn read_csv_texts(request: Request, max_rows: usize) -> Result<NamedList> {
    let (columns, notes) = request.run("read", |context| {
        table::verbatim::read(&request.open(context)?.into_text(context)?, max_rows, context.job)
    })?;
    let columns = columns.iter().map(|texts| Value::strings(texts.iter()));
    notes_to_r(&notes)?.with("columns", Value::list(columns))
}

type Write = fn(Document, &Path, Option<&str>, &Context) -> edgewise_io::Result<()>;

fn write(graph: &Graph, columns: Columns, mut request: Request, write: Write) -> Result<NamedList> {
    request.provenance = columns.provenance.into_iter().flatten().map(String::from).collect();
    let ((), notes) = request.run("write", |context| {
        let document = Document {
            edges: EdgeList::of(graph, context.job)?,
            graph_attributes: columns.graph,
            vertex_attributes: columns.vertex,
            edge_attributes: columns.edge,
            has_integer_names: false,
        };
        write(document, &request.path, request.format.as_deref(), context)
    })?;
    notes_to_r(&notes)
}

fn document_to_r(document: Document, notes: &[Note], has_int64: Function) -> Result<NamedList> {
    notes_to_r(notes)?
        .with("has_integer_names", document.has_integer_names)?
        .with("topology", document.edges)?
        .with("graph", attributes_to_r(document.graph_attributes, has_int64))?
        .with("vertex", attributes_to_r(document.vertex_attributes, has_int64))?
        .with("edge", attributes_to_r(document.edge_attributes, has_int64))
}

fn notes_to_r(notes: &[Note]) -> Result<NamedList> {
    let (mut messages, mut warnings) = (Vec::new(), Vec::new());
    for note in notes {
        match note {
            Note::Message(text) => messages.push(Some(text)),
            Note::Warning(text) => warnings.push(Some(text)),
        }
    }
    NamedList::new()
        .with("messages", Value::strings(messages.into_iter()))?
        .with("warnings", Value::strings(warnings.into_iter()))
}

extendr_module! {
    mod io;
    fn read_graph;
    fn read_temporal;
    fn write_graph;
    fn write_temporal;
    fn write_vertices;
    fn write_lines;
    fn replace_file;
    fn json_texts;
    fn read_csv_texts;
}
