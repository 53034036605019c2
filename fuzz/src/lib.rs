//! What must hold for any bytes: reading gives an error or a sound graph, and a graph that was
//! read can be written in the same format and read again, with the same size.

use edgewise_core::Job;
use edgewise_io::{Context, Document, Options, Output, Source, formats, table, temporal};
use std::sync::Once;

/// A header may announce many vertices in a few bytes; writing those would show nothing new.
const MOST_REWRITTEN: usize = 200;

pub fn format(name: &str, bytes: &[u8]) {
    for options in [Options::default(), other_options(name, bytes.len())] {
        if let Some(document) = read(Some(name), bytes, &options) {
            rewrite(name, &document);
        }
    }
}

/// Compression, text encodings, and telling the format from the content.
pub fn unknown(bytes: &[u8]) {
    read(None, bytes, &Options::default());
}

pub fn temporal(bytes: &[u8]) {
    for options in [Options::default(), Options::default().with("end", 4)] {
        let arranged = with_source(bytes, &options, |source, context| {
            let events = temporal::read(source, None, None, context)?;
            let ranks = events.text_stamps(context.job)?.map_or(0, |stamps| stamps.len() as u32);
            events.arrange(&(0..ranks).collect::<Vec<_>>(), context.job)
        });
        arranged.inspect(assert_sound);
    }
}

/// A table of vertices, beside edges that have names and beside edges that have numbers.
pub fn vertices(bytes: &[u8]) {
    let options = &Options::default();
    for edges in ["a b\n", "0 1\n"] {
        let joined = with_source(bytes, options, |source, context| {
            let edges = Source::from_bytes(edges.into(), "", context.job)?;
            let vertices = table::VertexTable { source, options };
            edgewise_io::read_with_vertices(edges, Some(vertices), None, context)
        });
        joined.inspect(assert_sound);
    }
}

fn read(format: Option<&str>, bytes: &[u8], options: &Options) -> Option<Document> {
    with_source(bytes, options, |source, context| edgewise_io::read(source, format, context))
        .inspect(assert_sound)
}

fn with_source(
    bytes: &[u8],
    options: &Options,
    work: impl FnOnce(Source, &Context) -> edgewise_io::Result<Document>,
) -> Option<Document> {
    // The fuzzer follows one thread best.
    static POOL: Once = Once::new();
    POOL.call_once(|| {
        rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global().unwrap()
    });
    let job = Job::default();
    let source = Source::from_bytes(bytes.to_vec(), "", &job).ok()?;
    work(source, &Context::new(options, &job)).ok()
}

fn assert_sound(document: &Document) {
    document.check().unwrap();
    let count = document.edges.vertex_count;
    assert!(document.edges.edges().all(|(from, to)| (from.max(to) as usize) < count));
}

fn rewrite(name: &str, document: &Document) {
    let size = |document: &Document| (document.edges.vertex_count, document.edges.edge_count());
    let (vertices, edges) = size(document);
    if vertices.max(edges) > MOST_REWRITTEN {
        return;
    }
    let (job, options, mut bytes) = (Job::default(), Options::default(), Vec::new());
    let (writer, context) = (&formats::named(name).unwrap().writer, Context::new(&options, &job));
    let write = writer.as_ref().unwrap().write;
    if write(document, &mut Output::new(&mut bytes, &job), &context).is_err() {
        return;
    }
    // These have no place for a vertex without an edge, or for a direction.
    if matches!(name, "edgelist" | "ncol" | "lgl" | "adjacency" | "graphdb" | "konect") {
        return;
    }
    let source = Source::from_bytes(bytes.clone(), "", &job).unwrap();
    let again = edgewise_io::read(source, Some(name), &Context::new(&options, &job));
    let text = String::from_utf8_lossy(&bytes);
    assert_eq!(size(&again.unwrap_or_else(|error| panic!("{error}\n{text}"))), size(document));
}

/// Arguments that take a reader down other paths, chosen by the input's length.
fn other_options(name: &str, length: usize) -> Options {
    let none = Options::default();
    match (name, length % 4) {
        ("edgelist", 0) => none.with("ids", "name").with("header", true),
        ("edgelist", 1) => none.with("sep", ";").with("decimal", ",").with("date_order", "dmy"),
        ("edgelist", 2) => none.with("pairs", true).with("skip", 1),
        ("edgelist", _) => none.with("from", 3).with("to", 1).with("header", false),
        ("adjacency", 0 | 1) => none.with("mode", "plus").with("loops", "twice"),
        ("adjacency", _) => none.with("attribute", "weight").with("header", true),
        ("ncol" | "lgl", _) => none.with("weights", "yes").with("directed", true),
        ("adjlist" | "dimacs" | "dl" | "graphdb" | "json" | "leda" | "mtx", 0 | 1) => {
            none.with("directed", false)
        }
        _ => none.with("index", 1),
    }
}
