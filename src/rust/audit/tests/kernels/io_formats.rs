use edgewise_audit::{audit, inputs::*};
use edgewise_core::{EdgeList, Job};
use edgewise_io::json::Json;
use edgewise_io::{Column, Context, Document, Options, Source, Value};

/// Just enough rows for an array of one byte each to be a large block.
const ROWS: usize = 4200;

fn column<'a, T: Into<Value<'a>>>(values: impl IntoIterator<Item = T>) -> Column {
    Column::try_from_iter(values.into_iter().map(Into::into), &Job::default()).unwrap()
}

/// A graph with names, weights and a long title.
fn document(vertex_count: usize, directed: bool) -> Document {
    let graph = random_graph(vertex_count, ROWS, directed);
    let mut document = Document::new(EdgeList::of(&graph, &Job::default()).unwrap());
    let names: Vec<_> = (0..vertex_count).map(|vertex| format!("v{vertex}")).collect();
    document.graph_attributes.set("name", column([&*"<é> \"&amp;\"".repeat(500)]));
    document.vertex_attributes.set("name", column(names.iter().map(String::as_str)));
    document.edge_attributes.set("weight", column(weights(ROWS)));
    document
}

/// The same, with a list at every tenth vertex.
fn with_lists(mut document: Document) -> Document {
    let list = |row| column(0..if row % 10 == 0 { 2 } else { 0 });
    document.vertex_attributes.set("steps", Column::List((0..ROWS).map(list).collect()));
    document
}

fn audit_reading(format: &str, content: impl AsRef<[u8]>) {
    let folder = tempfile::tempdir().unwrap();
    let (path, options) = (folder.path().join("graph"), Options::default());
    std::fs::write(&path, content).unwrap();
    audit(
        || (),
        |(), job| {
            let source = Source::open(&path, "graph", job)?;
            edgewise_io::read(source, Some(format), &Context::new(&options, job))
        },
    );
}

/// Audits writing the document, and then reading what was written.
fn audit_both(format: &str, document: &Document, options: Options) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("graph");
    audit(
        || (),
        |(), job| {
            edgewise_io::write(document, &path, Some(format), &Context::new(&options, job))?;
            edgewise_io::Result::Ok(std::fs::metadata(&path)?.len())
        },
    );
    audit_reading(format, std::fs::read(&path).unwrap());
}

/// What `row` makes of each number from 1 to [`ROWS`], joined.
fn rows(row: impl Fn(usize) -> String) -> String {
    (1..=ROWS).map(row).collect()
}

#[test]
fn dimacs_leda_mtx_and_graphdb() {
    for format in ["dimacs", "leda", "mtx", "graphdb"] {
        audit_both(format, &document(ROWS, true), Options::default());
    }
    let labels = rows(|row| format!("n {row} 7\ne 1 {row}\n"));
    audit_reading("dimacs", format!("p edge {ROWS} {ROWS}\n{labels}"));
    let cells = rows(|row| format!("{row} 1\n"));
    audit_reading("mtx", format!("%%MatrixMarket matrix array complex general\n1 {ROWS}\n{cells}"));
}

#[test]
fn graph6() {
    audit_both("sparse6", &document(ROWS, false), Options::default());
    audit_both("digraph6", &document(200, true), Options::default());
}

#[test]
fn dl() {
    audit_both("dl", &document(ROWS, true), Options::default());
    let (labels, cells) = (rows(|row| format!("c{row} ")), rows(|row| format!("{row} ")));
    audit_reading("dl", format!("dl nr=1 nc={ROWS} labels embedded\ndata:\n{labels}\nr {cells}"));
}

#[test]
fn dot() {
    audit_both("dot", &document(ROWS, true), Options::default());
    let members = rows(|row| format!("subgraph s{row} {{ {row}:n }}"));
    audit_reading(
        "dot",
        format!("strict graph {{ edge [w=1] hub:a:b -- subgraph cluster {{ {members} }} }}"),
    );
}

#[test]
fn gexf() {
    audit_both("gexf", &with_lists(document(ROWS, false)), Options::default());
    let spells = rows(|row| format!("[{row}, 9999];"));
    let node = format!("<node id='a' intervals='{spells}'/>");
    audit_reading("gexf", format!("<gexf><graph><nodes>{node}</nodes></graph></gexf>"));
}

#[test]
fn gml() {
    let mut document = with_lists(document(ROWS, false));
    document.vertex_attributes.set("id", column((0..ROWS as i64).rev()));
    audit_both("gml", &document, Options::default());
    let edges = rows(|row| format!("edge [ source 0 target 0 directed {} ]", row % 2));
    audit_reading("gml", format!("graph [ node [ id 0 ] {edges} ]"));
}

#[test]
fn graphml() {
    audit_both("graphml", &document(ROWS, true), Options::default());
}

#[test]
fn graphml_long_enough_to_be_read_in_parallel() {
    let padding = " ".repeat(600);
    let edges = rows(|row| {
        format!("<edge source=\"a\" target=\"a\"><data key=\"w\">{row}</data></edge>{padding}")
    });
    audit_reading("graphml", format!("<graphml><graph><node id='a'/>{edges}</graph></graphml>"));
}

#[test]
fn json() {
    let document = with_lists(document(ROWS, false));
    audit_both("json", &document, Options::default());
    let cells = document.vertex_attributes.iter().map(|(_, column)| Json::Cell(column.clone()));
    let tree = Json::Array(cells.collect());
    audit(|| (), |(), job| tree.texts(ROWS, job));
    let pairs = rows(|row| format!("[0, {row}, NaN],"));
    audit_reading("json", format!("[{pairs} [0, 0]]"));
    let neighbours = rows(|_| "{\"id\": 0},".into());
    let adjacency = format!(r#""adjacency": [[{neighbours} {{"id": 0}}]]"#);
    audit_reading("json", format!(r#"{{"nodes": [{{"id": 0}}], {adjacency}}}"#));
}

#[test]
fn pajek() {
    let mut document = document(ROWS, false);
    document.edges.from.iter_mut().for_each(|end| *end &= !1);
    document.edges.to.iter_mut().for_each(|end| *end |= 1);
    document.vertex_attributes.set("type", column((0..ROWS).map(|vertex| vertex % 2 == 0)));
    document.vertex_attributes.set("group", column(0..ROWS as i64));
    document.edge_attributes.set("time", column(0..ROWS as i64));
    document.edge_attributes.set("relation", column(["knows"; ROWS]));
    audit_both("paj", &document, Options::default());
}

#[test]
fn pickle() {
    for version in [0, 5] {
        let options = Options::default().with("version", version);
        audit_both("pickle", &with_lists(document(ROWS, true)), options);
    }
}

#[test]
fn formats_of_lines() {
    for format in ["sif", "tgf", "adjlist", "konect", "tntp", "gdf", "vna", "vosviewer_text"] {
        audit_both(format, &document(ROWS, true), Options::default());
    }
    let mut path = Document::new(EdgeList::new(ROWS, false));
    path.edges.extend((1..ROWS as u32).map(|vertex| (vertex - 1, vertex)));
    path.vertex_attributes.set("weight", column(0..ROWS as i64));
    audit_both("metis", &path, Options::default());
    let ties = rows(|row| format!("a{row} b 1\n"));
    audit_reading("vna", format!("*Tie data\nfrom to w\n{ties}*Tie properties\nfrom to x\n{ties}"));
    let trips = rows(|row| format!("{row} : 1;"));
    audit_reading(
        "tntp",
        format!("<NUMBER OF ZONES> {ROWS}\n<END OF METADATA>\nOrigin 1\n{trips}"),
    );
}

#[test]
fn formats_of_cytoscape_and_vosviewer() {
    for format in ["cx", "cx2", "xgmml", "vosviewer"] {
        audit_both(format, &with_lists(document(ROWS, true)), Options::default());
    }
}
