//! TNTP, the format of transport networks: metadata in angle brackets, and then either a link on
//! each line, or the trips from each origin.

use crate::scan::{Line, Lines, parse_real, vertex_number};
use crate::{AttributesBuilder, Column, Context, Document, Error, Format, Output, Reader, Result};
use crate::{Scope, Value, Writer, plain, strings};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job};

/// Reads TNTP's networks and trips, and writes networks.
pub static FORMAT: Format = Format {
    name: "tntp",
    aliases: &[],
    extensions: &["tntp"],
    reader: Reader::Text {
        read,
        recognise: Some(|head| {
            head.trim_start().starts_with('<') && head.contains("\n<END OF METADATA>")
        }),
    },
    read_arguments: &[],
    writer: Some(Writer { write, arguments: &[], gzip: false }),
};

/// The columns after the two ends, which programs take by their order.
const COLUMNS: [&str; 8] =
    ["capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type"];

#[derive(Default)]
struct Metadata {
    zones: Option<usize>,
    nodes: Option<usize>,
    first_thru_node: Option<usize>,
    links: Option<usize>,
}

fn read_metadata(lines: &mut Lines) -> Result<Metadata> {
    let mut metadata = Metadata::default();
    loop {
        let mut line = lines.require("<END OF METADATA>")?;
        let len = line.rest.find('>').filter(|_| line.rest.starts_with('<'));
        let len = len.ok_or_else(|| line.expected("metadata such as <NUMBER OF NODES>"))?;
        let slot = match line.take(len + 1) {
            "<END OF METADATA>" => return Ok(metadata),
            "<NUMBER OF ZONES>" => &mut metadata.zones,
            "<NUMBER OF NODES>" => &mut metadata.nodes,
            "<FIRST THRU NODE>" => &mut metadata.first_thru_node,
            "<NUMBER OF LINKS>" => &mut metadata.links,
            _ => continue,
        };
        // Some files give -1 for what they do not know.
        *slot = line.word().and_then(|word| word.parse().ok());
    }
}

/// The names in the last comment above the first link, in lower case and with underscores.
fn column_names(above: &str, job: &Job) -> Result<Vec<String>> {
    let comment =
        above.lines().rev().find_map(|line| line.trim().strip_prefix('~')).unwrap_or_default();
    strings::charge_temporary(64 * comment.len(), job)?;
    let names = comment.split(if comment.trim().contains('\t') { '\t' } else { ' ' });
    let names =
        names.map(|name| name.split('(').next().unwrap_or_default().trim_matches([' ', ';']));
    Ok(names
        .filter(|name| !name.is_empty())
        .skip(2)
        .map(|name| name.to_lowercase().replace(' ', "_"))
        .collect())
}

fn read(text: &str, context: &Context) -> Result<Document> {
    let (mut lines, job) = (Lines::new(text, "~", context), context.job);
    let metadata = read_metadata(&mut lines)?;
    let count = metadata.nodes.or(metadata.zones);
    let count = count.ok_or_else(|| Error::content("The metadata lack <NUMBER OF NODES>."))?;
    let mut document = Document::new(EdgeList::sized(count as f64, 0.0, true, job)?);
    match lines.clone().read()? {
        Some(first) if first.rest.starts_with("Origin") => read_trips(lines, &mut document, job)?,
        Some(first) => {
            read_links(lines, column_names(&text[..first.offset()], job)?, &mut document, job)?
        }
        None => {}
    }
    let found = document.edges.edge_count();
    match metadata.links {
        Some(stated) if stated > found => {
            return Err(Error::expected(text, text.len(), &format!("{stated} links, not {found}")));
        }
        Some(stated) if stated < found => {
            context.warn(format!("The file declares {stated} links, but holds {found}."))
        }
        _ if !text.trim_end().ends_with(';') => context.warn_of_open_line(text),
        _ => {}
    }
    for (name, value) in [("zones", metadata.zones), ("first_thru_node", metadata.first_thru_node)]
    {
        value.into_iter().for_each(|value| {
            document.graph_attributes.set(name, Column::Double(vec![value as f64]))
        });
    }
    if let Some(first) = metadata.first_thru_node.filter(|&first| first > 1) {
        context.message(format!(
            "The file forbids routes through the vertices below {first}, which paths do not know."
        ));
    }
    Ok(document)
}

/// The line without the semicolon at its end.
fn bare(mut line: Line) -> Line {
    line.rest = line.rest.trim_end_matches([';', ' ', '\t']);
    line
}

fn read_links(
    mut lines: Lines,
    named: Vec<String>,
    document: &mut Document,
    job: &Job,
) -> Result<()> {
    let (count, mut attributes) = (document.edges.vertex_count, AttributesBuilder::default());
    let width = lines
        .clone()
        .read()?
        .map_or(0, |first| bare(first).rest.split_whitespace().count().saturating_sub(2));
    let usual = |at: usize| COLUMNS.get(at).map_or(format!("V{}", at + 3), |name| name.to_string());
    strings::charge_temporary(64 * width, job)?;
    let names = if named.len() == width { named } else { (0..width).map(usual).collect() };
    while let Some(mut line) = lines.read()?.map(bare) {
        let row = document.edges.edge_count();
        document.edges.try_push(line.vertex(count)?, line.vertex(count)?, job)?;
        for name in &names {
            let value =
                if line.eat("NA") { Value::Missing } else { line.number("a number")?.into() };
            attributes.set(name, row, value, job)?;
        }
        line.end()?;
    }
    document.edge_attributes = attributes.finish(document.edges.edge_count(), job)?;
    Ok(())
}

/// Reads `Origin 1` and then `2 : 100.0;` for each destination, as arcs with a `demand`.
fn read_trips(mut lines: Lines, document: &mut Document, job: &Job) -> Result<()> {
    let (count, mut origin, mut demands) = (document.edges.vertex_count, 0, Vec::new());
    while let Some(mut line) = lines.read()? {
        if line.eat("Origin") {
            origin = line.vertex(count)?;
        }
        while !line.is_empty() {
            let start = line;
            let destination = line.word_before(b":").and_then(|word| vertex_number(word, count));
            let demand =
                line.eat(":").then(|| line.word_before(b";")).flatten().and_then(parse_real);
            let trip = destination.zip(demand).filter(|_| line.eat(";"));
            let (destination, demand) =
                trip.ok_or_else(|| start.expected("a trip such as \"2 : 100.0;\""))?;
            if demand != 0.0 {
                document.edges.try_push(origin, destination, job)?;
                demands.try_push(demand, job)?;
            }
        }
    }
    document.edge_attributes.set("demand", Column::Double(demands));
    Ok(())
}

fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let (edges, count) = (&document.edges, document.edges.vertex_count);
    let is_plain = |name: &str| {
        !name.is_empty()
            && name.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '_')
    };
    let attributes =
        document.edge_attributes.iter().filter(|named| named.1.is_numeric() && is_plain(named.0));
    let mut columns = attributes.collect_vec(context.job)?;
    let place = |name: &str| COLUMNS.iter().position(|usual| *usual == name);
    columns
        .try_sort_by_key(context.job, |named| (place(named.0).unwrap_or(COLUMNS.len()), named.0))?;
    let stated = |name| {
        let value = document.graph_attributes.get(name).map(plain::whole_value);
        value.and_then(Value::as_whole).filter(|&whole| whole >= 0)
    };
    context.warn_unwritten("TNTP", document, |scope, name| match scope {
        Scope::Graph => matches!(name, "zones" | "first_thru_node"),
        Scope::Vertex => false,
        Scope::Edge => columns.iter().any(|named| named.0 == name),
    });
    if !columns.iter().map(|named| named.0).take(COLUMNS.len()).eq(COLUMNS) {
        context.message(format!(
            "Programs that read TNTP expect the edge attributes {}.",
            COLUMNS.join(", ")
        ));
    }
    let copies = if edges.directed { 1 } else { 2 };
    if !edges.directed {
        context.warn("TNTP has only arcs, so each edge became two.");
    }
    let mut head = format!(
        "<NUMBER OF ZONES> {}\n<NUMBER OF NODES> {count}\n<FIRST THRU NODE> {}\n\
         <NUMBER OF LINKS> {}\n<END OF METADATA>\n\n~\tinit_node\tterm_node",
        stated("zones").unwrap_or(count as i64),
        stated("first_thru_node").unwrap_or(1),
        copies * edges.edge_count()
    );
    for part in columns.iter().flat_map(|named| ["\t", named.0]).chain(["\t;\n"]) {
        strings::push(&mut head, part, context.job)?;
    }
    out.text(&head)?;
    out.rows(copies * edges.edge_count(), |position, line| {
        let (row, is_reversed) = (position / copies, position % copies == 1);
        let ends = if is_reversed {
            [edges.to[row], edges.from[row]]
        } else {
            [edges.from[row], edges.to[row]]
        };
        let ends = ends.map(|end| Value::Integer(i64::from(end) + 1));
        for value in ends.into_iter().chain(columns.iter().map(|named| named.1.get(row))) {
            line.push('\t');
            value.push_compact_to(line);
        }
        line.push_str("\t;\n");
    })
}

#[cfg(test)]
mod tests {
    use crate::testing::*;

    const HEAD: &str = "<NUMBER OF NODES> 4\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n";

    #[test]
    fn columns_are_named_by_the_comment_or_by_their_order() {
        for comment in ["", "~ \tInit node \tTerm node \tCapacity (veh/h) \tLength \t;\n"] {
            let document = read("", format!("{HEAD}{comment}\t1\t2\t900\t1.5\t;\n3 1 800 2;\n"));
            assert_eq!(
                (edges_of(&document), document.edges.vertex_count),
                (vec![(0, 1), (2, 0)], 4)
            );
            let expected = [("capacity", column([900.0, 800.0])), ("length", column([1.5, 2.0]))];
            assert_attributes(&document.edge_attributes, &expected);
        }
        let (cut, short) = (format!("{HEAD}1 2 9 ;\n"), format!("{HEAD}1 2 9 ;\n2 3 ;\n"));
        assert_faults("", &[(&cut, 4, "cut off"), (&short, 5, "a number")]);
    }

    #[test]
    fn trips_are_arcs_with_a_demand() {
        let text = "<NUMBER OF ZONES> 3\n<END OF METADATA>\nOrigin 1\n 1 : 0.0; 3 : 5.5;\nOrigin\t2\n1:2;\n";
        let document = read("", text);
        assert_eq!(edges_of(&document), [(0, 2), (1, 0)]);
        assert_attributes(&document.edge_attributes, &[("demand", column([5.5, 2.0]))]);
    }

    #[test]
    fn random_directed_graphs_round_trip() {
        for document in weighted_documents().filter(|document| document.edges.directed) {
            let back = round_trip("tntp", &document);
            assert_eq!(
                (back.edges, back.edge_attributes),
                (document.edges, document.edge_attributes)
            );
        }
    }
}
