//! The formats of the DIMACS challenges: flows, shortest paths, cliques and colourings.

use crate::plain::{self, Chosen};
use crate::scan::{Line, Lines, first_line};
use crate::{AttributesBuilder, Column, Context, Document, Error, Format, Output, Reader, Result};
use crate::{Scope, Value, Writer};
use edgewise_core::EdgeList;
use edgewise_core::runtime::prelude::*;

/// Reads and writes DIMACS files.
pub static FORMAT: Format = Format {
    name: "dimacs",
    aliases: &[],
    extensions: &["dimacs", "col", "clq", "gr", "max"],
    reader: Reader::Text { read, recognise: Some(recognise) },
    read_arguments: &["directed"],
    writer: Some(Writer { write, arguments: &["source", "target", "capacity"], gzip: false }),
};

/// Each problem, with the names of the numbers on the line of an edge.
const PROBLEMS: [(&str, &[&str]); 8] = [
    ("max", &["capacity"]),
    ("min", &["lower", "capacity", "cost"]),
    ("sp", &["weight"]),
    ("asn", &["cost"]),
    ("edge", &["weight"]),
    ("edges", &["weight"]),
    ("col", &["weight"]),
    ("clq", &["weight"]),
];

fn recognise(head: &str) -> bool {
    let line = first_line(head, &['c', 'C']);
    matches!(line.split_whitespace().take(5).collect::<Vec<_>>()[..], ["p", problem, vertices, _]
        if PROBLEMS.iter().any(|known| known.0 == problem) && vertices.parse::<u64>().is_ok())
}

fn read(text: &str, context: &Context) -> Result<Document> {
    let (mut lines, job) = (Lines::new(text, "cC#%", context), context.job);
    let what = "a problem line such as \"p edge 5 7\"";
    let mut line = lines.require(what)?;
    let find = |word: &str| PROBLEMS.into_iter().find(|known| known.0.eq_ignore_ascii_case(word));
    let found = (line.eat("p") || line.eat("P")).then(|| line.parsed(find)).flatten();
    let (problem, fields) = found.ok_or_else(|| line.expected(what))?;
    let is_flow = matches!(problem, "max" | "min" | "sp" | "asn");
    let count = line.count("the number of vertices")?;
    let declared = line.count("the number of edges")?;
    line.end()?;
    let directed = context.options.flag("directed")?.unwrap_or(true);
    let mut document = Document::new(EdgeList::sized(count as f64, 0.0, directed, job)?);
    let name = if is_flow { problem } else { "edge" };
    document.graph_attributes.set("problem", Column::try_from_iter([name.into()], job)?);
    let (mut vertices, mut edges) = <(AttributesBuilder, AttributesBuilder)>::default();
    while let Some(mut line) = lines.read()? {
        let start = line;
        match line.word().unwrap_or_default() {
            "a" | "e" | "A" | "E" => {
                let row = document.edges.edge_count();
                document.edges.try_push(line.vertex(count)?, line.vertex(count)?, job)?;
                if is_flow || !line.is_empty() {
                    for field in fields {
                        edges.set(field, row, line.number(field)?.into(), job)?;
                    }
                }
                line.end()?;
            }
            "n" | "N" => {
                let vertex = line.vertex(count)?;
                match problem {
                    "max" => read_terminal(line, vertex, &mut document)?,
                    "asn" => vertices.set("type", vertex as usize, false.into(), job)?,
                    "min" => vertices.set(
                        "supply",
                        vertex as usize,
                        line.last_number("a supply")?,
                        job,
                    )?,
                    _ => {
                        vertices.set("label", vertex as usize, line.last_number("a label")?, job)?
                    }
                }
            }
            _ => return Err(start.expected("a line that starts with a, e, n or c")),
        }
    }
    let found = document.edges.edge_count();
    // Some colouring instances count each edge from both of its ends.
    let counted_twice = !is_flow && 2 * found == declared && text.ends_with('\n');
    if found < declared && !counted_twice {
        return Err(Error::expected(text, text.len(), &format!("{declared} edges, not {found}")));
    } else if found != declared {
        context.warn(format!("The file declares {declared} edges, but holds {found}."));
    }
    context.warn_of_open_line(text);
    if !is_flow || problem == "asn" {
        memory::check_bytes(32.0 * count as f64)?;
    }
    if problem == "asn" {
        let types =
            std::mem::take(vertices.column("type", job)?).finish_or(count, true.into(), job)?;
        document.vertex_attributes.set("type", types);
    } else if is_flow {
        document.vertex_attributes = vertices.finish(count, job)?;
    } else {
        let given = std::mem::take(vertices.column("label", job)?).finish(count, job)?;
        let label = |row| given.get(row).as_double().unwrap_or(row as f64 + 1.0);
        let labels = (0..count).map(label).collect_vec(job)?;
        document.vertex_attributes.set("label", Column::Double(labels));
    }
    document.edge_attributes = edges.finish(found, job)?;
    Ok(document)
}

/// Reads the line of a flow's source or target. These count from zero, as they do in igraph.
fn read_terminal(line: Line, vertex: u32, document: &mut Document) -> Result<()> {
    let role = match line.rest {
        "s" | "S" => "source",
        "t" | "T" => "target",
        _ => return Err(line.expected("s or t")),
    };
    if document.graph_attributes.get(role).is_some() {
        return Err(line.fault(format!("The problem has a second {role}.")));
    }
    document.graph_attributes.set(role, Column::Double(vec![vertex.into()]));
    Ok(())
}

/// The flow's source or target: the argument `role`, or else the graph attribute of that name.
fn terminal(role: &str, document: &Document, context: &Context) -> Result<Option<usize>> {
    let count = document.edges.vertex_count;
    let find = |value: Value| match value {
        Value::Text(_) => document.vertex_attributes.get("name")?.values().position(|v| v == value),
        _ => usize::try_from(value.as_whole()?).ok().filter(|&vertex| vertex < count),
    };
    let what = format!("a vertex's name, or its position from 0 and below {count}");
    let stored = || find(plain::whole_value(document.graph_attributes.get(role)?));
    Ok(context.options.single(role, &what, find)?.or_else(stored))
}

fn capacities<'a>(document: &'a Document, context: &Context<'a>) -> Result<Chosen<'a>> {
    let count = document.edges.edge_count();
    let chosen = match context.options.column("capacity") {
        Some(given) if given.is_numeric() && given.len() == count => Chosen(Some(("", given))),
        Some(given) if given.is_numeric() => {
            let message = format!("`capacity` must have {count} values, not {}.", given.len());
            return Err(Error::Argument(message));
        }
        _ => {
            let default = Chosen::named(&document.edge_attributes, "capacity");
            Chosen::by_argument((document, Scope::Edge), "capacity", default, context)?
        }
    };
    if chosen.has_gaps() {
        return Err(Error::Argument("`capacity` must not hold NA.".into()));
    }
    chosen.numeric("capacity")
}

fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let edges = &document.edges;
    let ends = terminal("source", document, context)?.zip(terminal("target", document, context)?);
    if ends.is_none() && ["source", "target", "capacity"].iter().any(|&a| context.options.has(a)) {
        return Err(Error::Argument("A flow problem needs both `source` and `target`.".into()));
    }
    let values =
        if ends.is_some() { capacities(document, context)? } else { Chosen::weights(document) };
    let mut labels = Chosen::named(&document.vertex_attributes, "label").if_numeric();
    let stated = document.graph_attributes.get("problem").map(plain::whole_value);
    let has_lengths = values.0.is_some() && !values.has_gaps() && labels.0.is_none();
    let problem = match ends {
        Some(_) => "max",
        None if edges.directed && has_lengths && stated != Some("edge".into()) => "sp",
        None => "edge",
    };
    labels.0 = labels.0.filter(|_| problem == "edge");
    context.warn_unwritten("DIMACS", document, |scope, name| match scope {
        Scope::Graph => name == "problem" || ends.is_some() && matches!(name, "source" | "target"),
        Scope::Vertex => labels.is(name),
        Scope::Edge => values.is(name),
    });
    context.mention_direction(document, true);
    out.text(&format!("p {problem} {} {}\n", edges.vertex_count, edges.edge_count()))?;
    if let Some((source, target)) = ends {
        out.text(&format!("n {} s\nn {} t\n", source + 1, target + 1))?;
    }
    out.rows(edges.vertex_count, |row, text| {
        if labels.get(row).as_double().is_some_and(|label| label != row as f64 + 1.0) {
            *text += &format!("n {} {}\n", row + 1, labels.get(row));
        }
    })?;
    out.rows(edges.edge_count(), |row, text| {
        text.push_str(if problem == "edge" { "e " } else { "a " });
        plain::push_ends(text, edges.from[row], edges.to[row]);
        let unit = ends.is_some() && values.0.is_none();
        plain::push_spaced(text, if unit { Value::Integer(1) } else { values.get(row) });
        text.push('\n');
    })
}

#[cfg(test)]
mod tests;
