//! Tables, lists of names and matrices, and what all formats share: compression and encodings.

use edgewise_audit::{audit, inputs::*};
use edgewise_core::{EdgeList, Job};
use edgewise_io::{Column, Context, Document, Options, Result, Source, Texts, Value};
use edgewise_io::{markup, table, temporal};
use std::path::Path;

/// Audits `work` on a file that holds `content`.
fn audit_file(
    content: impl AsRef<[u8]>,
    options: Options,
    work: impl Fn(Source, &Context) -> Result<Document> + Sync,
) {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, content).unwrap();
    audit(|| (), |(), job| work(Source::open(file.path(), "", job)?, &Context::new(&options, job)));
}

fn audit_read(format: &str, content: impl AsRef<[u8]>, options: Options) {
    audit_file(content, options, |source, context| {
        edgewise_io::read(source, Some(format), context)
    });
}

/// Gives `work` a path called `name`, and compares the lengths of the files that it writes.
fn audit_writing(
    name: &str,
    options: Options,
    work: impl Fn(&Path, &Context) -> Result<()> + Sync,
) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    let write = |(): &(), job: &Job| {
        work(&path, &Context::new(&options, job)).map(|()| path.metadata().unwrap().len())
    };
    audit(|| (), write);
}

fn audit_write(name: &str, document: &Document, options: Options) {
    audit_writing(name, options, |path, context| edgewise_io::write(document, path, None, context));
}

fn none() -> Options {
    Options::default()
}

/// What `line` makes of the number and the ends of each of [`VERTICES`] edges.
fn lines(line: impl Fn(usize, u32, u32) -> String) -> String {
    let graph = random_graph(VERTICES, VERTICES, true);
    graph.edges().enumerate().map(|(row, (from, to))| line(row, from, to) + "\n").collect()
}

fn texts(count: usize, text: impl Fn(usize) -> String) -> Column {
    let texts: Vec<_> = (0..count).map(text).collect();
    let texts = texts.iter().map(|text| Some(text.as_str()));
    Column::Text(Texts::try_from_iter(texts, &Job::default()).unwrap())
}

/// A graph with names, weights and times, and as many edges as vertices.
fn document(count: usize, directed: bool) -> Document {
    let edges = EdgeList::of(&random_graph(count, count, directed), &Job::default()).unwrap();
    let mut document = Document::new(edges);
    document.vertex_attributes.set("name", texts(count, |vertex| format!("v {vertex}")));
    document.edge_attributes.set("weight", Column::Double(weights(count)));
    document
        .edge_attributes
        .set("time", Column::Date(ids(count, 999).into_iter().map(f64::from).collect()));
    document
}

#[test]
fn edge_lists_of_numbers() {
    let pairs = lines(|_, from, to| format!("{from} {to}"));
    for options in [none(), none().with("ids", "name"), none().with("pairs", true)] {
        audit_read("edgelist", &pairs, options);
    }
    audit_read("edgelist", format!("% bip unweighted\n{pairs}"), none());
    audit_read("edgelist", lines(|_, from, to| format!("{from}.0 {to}.0")), none());
    audit_read(
        "edgelist",
        lines(|_, from, to| format!("{from}0001 {to}0001")),
        none().with("ids", "name"),
    );
    audit_file(&pairs, none(), |source, context| edgewise_io::read(source, None, context));
}

#[test]
fn tables_with_attributes() {
    let rows = lines(|row, from, to| {
        let (kind, day) = (["directed", "undirected"][row % 2], row % 28 + 1);
        format!("v{from};\"v\"\"{to}\";{row},5;{day}.02.2020;{kind};{}", row % 3 == 0)
    });
    audit_read("csv", format!("from;to;weight;day;type;flag\n{rows}"), none());
    let dictionaries = lines(|row, from, to| format!("a{from} a{to} {{'k{}': {row}}}", row % 3));
    audit_read("edgelist", &dictionaries, none());
    audit_read("ncol", &dictionaries, none());
}

#[test]
fn lists_of_names() {
    audit_read(
        "ncol",
        lines(|row, from, to| format!("a{from} a{to} {row}")),
        none().with("weights", "yes"),
    );
    audit_read("lgl", lines(|row, from, to| format!("# a{from}\na{to} {row}")), none());
}

#[test]
fn matrices() {
    let matrix = |rows: usize, columns: usize| -> String {
        let head: String = (0..columns).map(|column| format!(",v{column}")).collect();
        let row = |row: usize| {
            let cells: String =
                (0..columns).map(|column| format!(",{}", (row + column) % 2)).collect();
            format!("v{row}{cells}\n")
        };
        head + "\n" + &(0..rows).map(row).collect::<String>()
    };
    for options in [none(), none().with("mode", "max").with("attribute", "weight")] {
        audit_read("adjacency", matrix(100, 100), options);
    }
    audit_read("adjacency", matrix(VERTICES, 2), none());
    audit_write("a.adj", &document(400, false), none().with("attribute", "weight"));
}

#[test]
fn encodings() {
    let text = lines(|_, from, to| format!("é{from} é{to}\r"));
    let marked = format!("\u{feff}{text}");
    let utf16: Vec<_> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let utf32: Vec<_> = marked.chars().flat_map(|letter| u32::from(letter).to_le_bytes()).collect();
    let latin1: Vec<_> = text.chars().map(|letter| letter as u8).collect();
    for bytes in [utf16, utf32, latin1] {
        audit_read("edgelist", bytes, none());
    }
}

#[test]
fn compression() {
    let (document, folder) = (document(1000, true), tempfile::tempdir().unwrap());
    for name in ["a.edges.gz", "a.edges.bz2", "a.edges.xz"] {
        audit_write(name, &document, none());
        let path = folder.path().join(name);
        edgewise_io::write(&document, &path, None, &Context::new(&none(), &Job::default()))
            .unwrap();
        audit(|| (), |(), job| Source::open(&path, name, job).map(|source| source.bytes));
    }
}

#[test]
fn writers() {
    let mut document = document(VERTICES, true);
    let long = |edge| if edge == 7 { "\"".repeat(50_000) } else { format!("{edge}") };
    for name in ["a.edges", "a.ncol", "a.lgl", "a.csv"] {
        audit_write(name, &document, none());
    }
    document.edge_attributes.set("label", texts(VERTICES, long));
    audit_write("a.tsv", &document, none());
    let lines = vec!["<svg/>"; VERTICES];
    audit_writing("a.svg", none(), |path, context| markup::write_lines(&lines, path, context));
}

#[test]
fn reading_time_stamps() {
    let read = |format| {
        move |source, context: &Context| {
            let events = temporal::read(source, None, Some(format), context)?;
            let count = events.text_stamps(context.job)?.map_or(0, |stamps| stamps.len());
            events.arrange(&[2, 0, 1][..count], context.job)
        }
    };
    let target = |row: usize, to: u32| if row.is_multiple_of(3) { -1 } else { i64::from(to) };
    audit_file(
        lines(|row, from, to| format!("{from} {} {to}", target(row, to))),
        none(),
        read("edgelist"),
    );
    let words = lines(|row, from, to| format!("a{from},a{to},{}", ["x", "y", "z"][row % 3]));
    audit_file(format!("from,to,time\n{words}"), none(), read("edgelist"));
    let sets = lines(|row, from, to| format!("a{from},a{to},\"<[{row}, 1e6]; [2e6, 3e6]>\""));
    audit_file(format!("source,target,timeset\n{sets}"), none(), read("edgelist"));
    let edges = lines(|row, from, to| format!("edge [ source {from} target {to} time {row} ]"));
    let nodes = lines(|row, _, time| format!("node [ id {row} time {time} ]"));
    audit_file(format!("graph [\n{nodes}{edges}]"), none(), read("gml"));
}

#[test]
fn writing_time_stamps() {
    let mut document = document(VERTICES, true);
    let arrivals = (0..VERTICES).map(|vertex| Value::Date(vertex as f64));
    document
        .vertex_attributes
        .set("time", Column::try_from_iter(arrivals, &Job::default()).unwrap());
    for name in ["a.csv", "a.gml"] {
        audit_writing(name, none(), |path, context| {
            temporal::write(copy_of(&document, context.job)?, path, None, context)
        });
    }
}

fn copy_of(document: &Document, job: &Job) -> Result<Document> {
    let mut copy = Document::new(EdgeList::new(document.edges.vertex_count, true));
    copy.edges.try_extend(document.edges.edges(), job)?;
    for scope in edgewise_io::Scope::ALL {
        for (name, column) in document.attributes(scope).iter() {
            copy.attributes_mut(scope).add(name, column.try_clone(job)?, job)?;
        }
    }
    Ok(copy)
}

#[test]
fn verbatim_csv() {
    let text = lines(|row, from, to| format!("{from},{to},\"a \"\"{row}\"\"\""));
    audit(|| (), |(), job| table::verbatim::read(&text, VERTICES, job));
}

#[test]
fn tables_whose_shape_is_guessed() {
    let tables = [
        lines(|row, from, to| format!("{row} {from} {to}")),
        format!("a,b\n{}", lines(|_, from, to| format!("{from}0001,{to}0001"))),
        format!("id,pal1,pal2,pal3\n{}", lines(|row, from, to| format!("{row},{from},{to},"))),
        lines(|row, from, to| format!("{row}{}", format!(" {from} {to}").repeat(row % 3))),
    ];
    for table in tables {
        audit_file(table, none(), |source, context| edgewise_io::read(source, None, context));
    }
}

#[test]
fn tables_of_vertices_and_frames() {
    let (document, options) = (document(VERTICES, true), none());
    audit_writing("a.csv", none(), |path, context| {
        table::write_vertices(&document, path, None, context)
    });
    audit_file(lines(|_, from, to| format!("v {from},v {to}")), none(), |source, context| {
        let vertices = table::frame::to_source(&document.vertex_attributes, true, context.job)?;
        let vertices = table::VertexTable { source: vertices, options: &options };
        edgewise_io::read_with_vertices(source, Some(vertices), None, context)
    });
}
