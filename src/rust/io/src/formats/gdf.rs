//! GDF, the format of GUESS that Gephi and NetLogo also use: two tables with typed columns.

use super::columns::{self, Section};
use crate::error::{quote, quote_all};
use crate::scan::first_line;
use crate::table::write::{most_quoted, push_text};
use crate::{Attributes, Column, Context, Document, Error, Format, Kind, Output, Reader, Result};
use crate::{Scope, Texts, Value, Writer, collect, number, plain, strings, xml};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

/// Reads and writes GDF files.
pub static FORMAT: Format = Format {
    name: "gdf",
    aliases: &[],
    extensions: &["gdf"],
    reader: Reader::Text {
        read,
        recognise: Some(|head| {
            let line = first_line(head, &['#']);
            [VERTICES, EDGES].iter().any(|keyword| line.starts_with(keyword))
        }),
    },
    read_arguments: &["directed"],
    writer: Some(Writer { write, arguments: &[], gzip: false }),
};

const VERTICES: &str = "nodedef>";
const EDGES: &str = "edgedef>";

/// A column's declaration, such as `age INT default 0`.
struct Declaration<'a> {
    name: &'a str,
    kind: Option<Kind>,
    default: Option<&'a str>,
}

fn kind_of(word: &str) -> Option<Kind> {
    let kinds = [
        (Kind::Text, &["varchar", "string", "text", "char"][..]),
        (Kind::Integer, &["int", "integer", "tinyint", "smallint", "bigint", "long"]),
        (Kind::Double, &["double", "float", "real"]),
        (Kind::Logical, &["boolean", "bool", "bit"]),
    ];
    let word = word.split('(').next()?;
    kinds
        .iter()
        .find(|kind| kind.1.iter().any(|known| known.eq_ignore_ascii_case(word)))
        .map(|kind| kind.0)
}

fn declaration(text: &str) -> Declaration<'_> {
    let bare = |text| str::trim_matches(text, [' ', '\'', '"']);
    let at = text.as_bytes().windows(9).position(|word| word.eq_ignore_ascii_case(b" default "));
    let (text, default) = at.map_or((text, None), |at| (&text[..at], Some(bare(&text[at + 9..]))));
    let typed = text.trim().rsplit_once(' ').and_then(|(name, kind)| Some((name, kind_of(kind)?)));
    Declaration {
        name: bare(typed.map_or(text, |typed| typed.0)),
        kind: typed.map(|typed| typed.1),
        default,
    }
}

/// The offsets of the line that begins with `keyword`, of its declarations and of the next line.
/// A line within a quoted field counts only if there is no other: a lone `"` may stand for inches.
fn find_line(text: &str, keyword: &str) -> Option<[usize; 3]> {
    let (mut end, mut is_quoted, mut first) = (0, false, None);
    for line in text.split_inclusive('\n') {
        end += line.len();
        let rest = line.trim_start();
        let begins_with =
            |word: &str| rest.get(..word.len()).is_some_and(|head| head.eq_ignore_ascii_case(word));
        if begins_with(keyword) {
            let offsets = [end - line.len(), end - rest.len() + keyword.len(), end];
            if !is_quoted {
                return Some(offsets);
            }
            first = first.or(Some(offsets));
        }
        if is_quoted || !begins_with(VERTICES) {
            is_quoted ^= line.matches('"').count() % 2 == 1;
        }
    }
    first
}

fn read_section<'a>(
    text: &'a str,
    line: Option<[usize; 3]>,
    end: usize,
    keys: usize,
    job: &Job,
) -> Result<(Section, Vec<Declaration<'a>>)> {
    let Some([_, start, next]) = line else { return Ok(Default::default()) };
    let declared =
        text[start..next].trim().split_terminator(',').map(declaration).collect_vec(job)?;
    let names =
        declared.iter().map(|column| strings::copied(column.name, job)).try_collect_vec(job)?;
    Ok((Section::read(text, next..end.max(next), Some(b','), names, keys, job)?, declared))
}

/// The column in its declared type, or in the type of its values if they do not fit that.
fn typed(texts: Texts, declared: &Declaration, job: &Job) -> Result<Column> {
    let texts = Texts::try_from_iter(texts.iter().map(|text| text.or(declared.default)), job)?;
    let convert = |text: Option<&str>| match (declared.kind?, text) {
        (_, None | Some("" | "null")) => Some(Value::Missing),
        (Kind::Logical, Some(flag @ ("0" | "1"))) => Some(Value::Logical(flag == "1")),
        (Kind::Logical, Some(flag)) => number::parse_logical(flag).map(Value::Logical),
        (Kind::Integer, Some(digits)) => number::parse(digits),
        (_, Some(digits)) => number::parse_double(digits).map(Value::Double),
    };
    match declared.kind {
        Some(Kind::Text) => Ok(Column::Text(texts)),
        _ => match Column::from_all(texts.iter().map(convert), job)? {
            Some(column) => column.narrowed(job),
            None => columns::inferred(texts, job),
        },
    }
}

fn read(text: &str, context: &Context) -> Result<Document> {
    let job = context.job;
    let [vertex_line, edge_line] = [VERTICES, EDGES].map(|keyword| find_line(text, keyword));
    match (vertex_line, edge_line) {
        (None, None) => return Err(Error::expected(text, 0, &quote(VERTICES))),
        (_, None) => context.warn(format!(
            "The file has no line {}, and so no edges. Is it cut off?",
            quote(EDGES)
        )),
        _ => {}
    }
    let (vertices, of_vertices) =
        read_section(text, vertex_line, edge_line.map_or(text.len(), |line| line[0]), 1, job)?;
    let (edges, of_edges) = read_section(text, edge_line, text.len(), 2, job)?;
    let (mut document, ids) = columns::link(text, &vertices, &edges, context)?;
    document.vertex_attributes =
        vertices.into_attributes(1, job, |at, texts| typed(texts, &of_vertices[at], job))?;
    columns::add_ids(&mut document.vertex_attributes, ids, job)?;
    document.edge_attributes =
        edges.into_attributes(2, job, |at, texts| typed(texts, &of_edges[at], job))?;
    let is_arc = |value: Value| match value {
        Value::Missing => Some(false),
        _ => number::parse_logical(&value.to_string()),
    };
    let flags = document.edge_attributes.get("directed");
    let arcs = flags.map_or(Ok(None), |flags| collect::all(flags.values().map(is_arc), job))?;
    if arcs.is_some() {
        document.edge_attributes.remove("directed");
    }
    match (context.options.flag("directed")?, arcs) {
        (Some(wanted), _) => document.edges.directed = wanted,
        (None, arcs) => document.settle_directions(&arcs.unwrap_or_default(), context)?,
    }
    Ok(document)
}

fn type_name(column: &Column) -> &'static str {
    match column.kind() {
        Kind::Logical => "BOOLEAN",
        Kind::Integer => "INTEGER",
        Kind::Int64 => "BIGINT",
        Kind::Double => "DOUBLE",
        _ => "VARCHAR",
    }
}

/// Whether a declaration can hold this name.
fn is_writable(scope: Scope, name: &str) -> bool {
    let is_reserved = scope == Scope::Edge && name == "directed";
    !is_reserved
        && declaration(&format!("{name} INT")).name == name
        && !name.contains([',', '\n', '\r'])
}

/// The attributes of one table, with a warning of those that become text.
fn written<'a>(
    attributes: &'a Attributes,
    keep: impl Fn(&str) -> bool,
    context: &Context,
) -> Result<Vec<(&'a str, &'a Column)>> {
    let kept = attributes.iter().filter(|named| keep(named.0)).collect_vec(context.job)?;
    let mut untyped = kept
        .iter()
        .filter(|named| named.1.kind() > Kind::Double && named.1.kind() != Kind::Text)
        .peekable();
    if untyped.peek().is_some() {
        let names = quote_all(untyped.map(|named| named.0));
        context
            .warn(format!("GDF has no dates or lists, so these attributes became text: {names}."));
    }
    Ok(kept)
}

fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let (edges, job) = (&document.edges, context.job);
    let (ids, are_named) = plain::names_or_numbers(document, 0, job)?;
    context.warn_unwritten("GDF", document, |scope, name| {
        scope != Scope::Graph && is_writable(scope, name)
    });
    let is_other = |name: &str| is_writable(Scope::Vertex, name) && !(are_named && name == "name");
    let of_vertices = written(&document.vertex_attributes, is_other, context)?;
    let of_edges =
        written(&document.edge_attributes, |name| is_writable(Scope::Edge, name), context)?;
    let header = |start: &str, columns: &[(&str, &Column)]| -> Result<String> {
        let mut line = start.to_owned();
        for (name, column) in columns {
            memory::reserve(&mut line, most_quoted(name) + 16, job)?;
            line.extend([",", name, " ", type_name(column)]);
        }
        Ok(line + "\n")
    };
    let push_id = |line: &mut String, vertex: usize| {
        push_text(line, ids.get(vertex).unwrap_or_default(), '>')
    };
    let end_row = |line: &mut String, columns: &[(&str, &Column)], row: usize| {
        for (_, column) in columns {
            line.push(',');
            match column.get(row) {
                Value::Missing => {}
                value if type_name(column) == "VARCHAR" => push_text(line, &value.to_string(), '>'),
                value => xml::push_value(line, value),
            }
        }
        line.push('\n');
    };
    out.text(&header("nodedef>name VARCHAR", &of_vertices)?)?;
    out.rows(edges.vertex_count, |vertex, line| {
        push_id(line, vertex);
        end_row(line, &of_vertices, vertex);
    })?;
    out.text(&header("edgedef>node1 VARCHAR,node2 VARCHAR,directed BOOLEAN", &of_edges)?)?;
    out.rows(edges.edge_count(), |row, line| {
        push_id(line, edges.from[row] as usize);
        line.push(',');
        push_id(line, edges.to[row] as usize);
        line.push_str(if edges.directed { ",true" } else { ",false" });
        end_row(line, &of_edges, row);
    })
}

#[cfg(test)]
mod tests {
    use crate::Kind;
    use crate::testing::*;

    #[test]
    fn columns_have_types_and_defaults() {
        let text = "nodedef> name VARCHAR, zip VARCHAR(5), home town, age INT default 7\n\
                    a,01234,'Ely, Cambs',\nb,99,\"Rye\",30\nEDGEDEF>node1,node2,weight DOUBLE\nb,a,2\n";
        let document = read("", text);
        assert_eq!((named_edges(&document), document.edges.directed), (vec!["a>b".into()], false));
        let texts =
            [("zip", column(["01234", "99"])), ("home town", column(["Ely, Cambs", "Rye"]))];
        assert_attributes(&document.vertex_attributes, &texts);
        assert_attributes(&document.vertex_attributes, &[("age", column([7, 30]))]);
        assert_attributes(&document.edge_attributes, &[("weight", column([2.0]))]);
    }

    #[test]
    fn a_keyword_within_quotes_is_text() {
        let quoted = read("", "nodedef>name\n\"a\nedgedef>b\"\nc\nedgedef>from,to\nc,c\n");
        assert_attributes(&quoted.vertex_attributes, &[("name", column(["a\nedgedef>b", "c"]))]);
        let inches = read("", "nodedef>name\n5\" disk\nc\nedgedef>from,to\nc,c\n");
        assert_eq!(named_edges(&inches), ["c>c"]);
    }

    #[test]
    fn a_damaged_file_is_pointed_out() {
        let cases = [
            ("nodedef>name\na\na\n", 3, "twice"),
            ("nodedef>name\na\nedgedef>a,b,w\na,a", 4, "3 fields"),
        ];
        assert_faults("gdf", &cases);
        assert_warns("", "nodedef>name\na\n", "cut off");
    }

    #[test]
    fn random_graphs_round_trip() {
        let kinds = [Kind::Logical, Kind::Integer, Kind::Double, Kind::Text];
        for mut document in random_documents(&kinds).filter(|all| all.edges.edge_count() > 8) {
            document.graph_attributes.0.clear();
            assert_eq!(round_trip("gdf", &document), document);
        }
    }
}
