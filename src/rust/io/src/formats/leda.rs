//! LEDA's native format, with one value on each vertex and one on each edge.

use crate::formats::head::charge_head;
use crate::hints::Hint;
use crate::plain::{self, Chosen};
use crate::scan::{Line, Lines, first_line};
use crate::{Column, Context, Document, Format, Kind, Output, Reader, Result, Scope, Texts};
use crate::{Value, Writer, xml};
use edgewise_core::{EdgeList, Job};

/// Reads and writes LEDA files.
pub static FORMAT: Format = Format {
    name: "leda",
    aliases: &["gw"],
    extensions: &["gw", "lgr", "leda"],
    reader: Reader::Text {
        read,
        recognise: Some(|head| first_line(head, &['#']).starts_with("leda.graph")),
    },
    read_arguments: &["directed"],
    writer: Some(Writer {
        write,
        arguments: &["vertex.attr", "edge.attr", "vertex_attr", "edge_attr"],
        gzip: false,
    }),
};

/// What our own files hold for empty text, since nothing at all stands for a missing value.
const EMPTY: &str = "&#8203;";

fn read_value(line: Line, values: &mut Texts, job: &Job) -> Result<()> {
    let inner = line.rest.strip_prefix("|{").and_then(|rest| rest.strip_suffix("}|"));
    match inner.ok_or_else(|| line.expected("a value between |{ and }|"))? {
        "" => values.push(None, job),
        EMPTY => values.push(Some(""), job),
        inner => values.push(Some(&xml::unescape_leniently(inner)), job),
    }
}

fn read(text: &str, context: &Context) -> Result<Document> {
    let (mut lines, job) = (Lines::new(text, "#", context), context.job);
    let first = lines.require("LEDA.GRAPH")?;
    if !first.rest.eq_ignore_ascii_case("LEDA.GRAPH") {
        return Err(first.expected("LEDA.GRAPH"));
    }
    let types = [lines.require("the vertices' type")?, lines.require("the edges' type")?];
    let what = "the number of vertices";
    let mut line = lines.require(what)?;
    let directed = context.options.flag("directed")?.unwrap_or(line.rest != "-2");
    if matches!(line.rest, "-1" | "-2") {
        line = lines.require(what)?;
    }
    let count = line.count(what)?;
    let mut document = Document::new(EdgeList::sized(count as f64, 0.0, directed, job)?);
    let mut values = [Texts::default(), Texts::default()];
    for _ in 0..count {
        read_value(lines.require("a vertex")?, &mut values[0], job)?;
    }
    for _ in 0..lines.require("the number of edges")?.count("the number of edges")? {
        let mut line = lines.require("an edge")?;
        document.edges.try_push(line.vertex(count)?, line.vertex(count)?, job)?;
        // The number of the reverse edge, which early versions lack.
        line.parsed(|word| word.parse::<u64>().ok());
        read_value(line, &mut values[1], job)?;
    }
    // GraphWin's drawing may follow, but no further edge.
    if let Some(extra) = lines.read()?.filter(|line| line.rest.ends_with("}|")) {
        return Err(extra.expected("no more edges than were declared"));
    }
    let remarks = text[..line.offset()].lines().filter_map(|line| line.strip_prefix('#'));
    let hints = Hint::parse_all(remarks, job)?;
    for ((scope, values), kind) in [Scope::Vertex, Scope::Edge].into_iter().zip(values).zip(types) {
        let (attributes, mut column) = (document.attributes_mut(scope), Column::Text(values));
        if let Some(hint) = hints.iter().find(|hint| hint.scope == scope) {
            attributes.try_set(&hint.name, hint.restore(column, job)?, job)?;
            continue;
        }
        if !kind.rest.eq_ignore_ascii_case("string") {
            column = plain::typed(column, job)?;
        }
        // LEDA fills in 0 where a program has set nothing, and that is no weight.
        let is_set = |value: Value| value.as_double().is_some_and(|number| number != 0.0);
        let name = match scope {
            Scope::Vertex if column.kind() == Kind::Text => "name",
            Scope::Edge if column.values().any(is_set) => "weight",
            _ => "label",
        };
        plain::set_if_any(attributes, name, column);
    }
    Ok(document)
}

fn push_value(out: &mut String, value: Value) {
    out.push_str("|{");
    match value {
        Value::Missing => {}
        Value::Text("") => out.push_str(EMPTY),
        Value::Logical(flag) => out.push_str(if flag { "true" } else { "false" }),
        _ => plain::push_with_entities(out, &value.to_string(), |letter| "|{}".contains(letter)),
    }
    out.push_str("}|\n");
}

fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    charge_head(document, context.job)?;
    let choose = |scope: Scope, default: &str| -> Result<Chosen> {
        let mut chosen = Chosen::named(document.attributes(scope), default);
        for argument in [format!("{scope}.attr"), format!("{scope}_attr")] {
            chosen = Chosen::by_argument((document, scope), &argument, chosen, context)?;
        }
        Ok(Chosen(chosen.0.filter(|named| named.1.kind() != Kind::List)))
    };
    let chosen = [Chosen(None), choose(Scope::Vertex, "name")?, choose(Scope::Edge, "weight")?];
    context.warn_unwritten("LEDA", document, |scope, name| chosen[scope as usize].is(name));
    let (edges, mut head) = (&document.edges, "LEDA.GRAPH\n".to_owned());
    for values in &chosen[1..] {
        head += match values.0.map(|named| named.1.kind()) {
            None => "void\n",
            Some(Kind::Logical) => "bool\n",
            Some(Kind::Integer) => "int\n",
            Some(Kind::Double) => "double\n",
            Some(_) => "string\n",
        };
    }
    head += if edges.directed { "-1\n" } else { "-2\n" };
    for (scope, values) in Scope::ALL.into_iter().zip(chosen) {
        head.extend(values.0.map(|(name, c)| format!("# {}\n", Hint::new(scope, name, name, c))));
    }
    out.text(&format!("{head}{}\n", edges.vertex_count))?;
    out.rows(edges.vertex_count, |row, text| push_value(text, chosen[1].get(row)))?;
    out.text(&format!("{}\n", edges.edge_count()))?;
    out.rows(edges.edge_count(), |row, text| {
        plain::push_ends(text, edges.from[row], edges.to[row]);
        text.push_str(" 0 ");
        push_value(text, chosen[2].get(row));
    })
}

#[cfg(test)]
mod tests {
    use crate::Options;
    use crate::testing::*;

    #[test]
    fn values_become_names_and_weights() {
        let text = "#header\nLEDA.GRAPH\nstring\nint\n-2\n2\n|{v 1}|\n|{7}|\n1\n2 1 0 |{4}|\n";
        let document = read("", text);
        assert_eq!((edges_of(&document), document.edges.directed), (vec![(0, 1)], false));
        assert_attributes(&document.vertex_attributes, &[("name", column(["v 1", "7"]))]);
        assert_attributes(&document.edge_attributes, &[("weight", column([4]))]);
        let (wrong, extra) = (text.replace("2 1 0", "3 1 0"), format!("{text}1 2 0 |{{}}|"));
        assert_faults("leda", &[(&wrong, 10, "from 1 to 2"), (&extra, 11, "no more edges")]);
    }

    #[test]
    fn random_graphs_round_trip_with_any_one_attribute() {
        for document in weighted_documents() {
            assert_eq!(round_trip("leda", &document), document);
            assert_cuts_are_refused("leda", &document);
        }
        for document in random_documents(&SCALAR_KINDS) {
            for (name, column) in document.edge_attributes.iter() {
                let options = Options::default().with("edge.attr", name);
                let back = read("", write_with("leda", &document, options).0);
                assert_eq!(back.edge_attributes.get(name), Some(column));
            }
        }
    }
}
