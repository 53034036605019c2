//! The Trivial Graph Format: an id and a label for each vertex, a line with `#`, and then two ids
//! and a label for each edge.

use crate::error::quote;
use crate::plain::{self, Chosen};
use crate::scan::Lines;
use crate::{Column, Context, Document, Format, Names, Output, Reader, Result, Scope, Texts};
use crate::{Value, VertexIds, Writer, number};
use edgewise_core::Job;

/// Reads and writes TGF files.
pub static FORMAT: Format = Format {
    name: "tgf",
    aliases: &[],
    extensions: &["tgf"],
    reader: Reader::Text { read, recognise: None },
    read_arguments: &["directed"],
    writer: Some(Writer { write, arguments: &[], gzip: false }),
};

/// Whether distinct ids stand above a lone `#`, and only those ids are joined below it.
pub fn has_shape(lines: &str, job: &Job) -> Result<bool> {
    let Some((above, below)) = lines.split_once("\n#\n") else { return Ok(false) };
    let mut ids = Names::default();
    for (id, count) in above.lines().filter_map(|line| line.split_whitespace().next()).zip(0..) {
        if id.starts_with(['#', '%']) || ids.intern(id, job)? != count {
            return Ok(false);
        }
    }
    let mut ends = below.lines().flat_map(|line| line.split_whitespace().take(2)).peekable();
    Ok(ends.peek().is_some() && ends.all(|end| ids.get(end).is_some()))
}

fn read(text: &str, context: &Context) -> Result<Document> {
    let (mut lines, job) = (Lines::new(text, "", context), context.job);
    let (mut document, mut ids) = <(Document, VertexIds)>::default();
    let [mut vertex_labels, mut edge_labels] = <[Texts; 2]>::default();
    let label = |rest| Some(rest).filter(|rest: &&str| !rest.is_empty()).map(plain::phrase);
    while let Some(mut line) = lines.read_until('#')? {
        let (start, id) = (line, line.word().unwrap_or_default());
        if !ids.declare(Some(id), start.offset(), job)? {
            return Err(start
                .fault(format!("The id {} is used twice. Is the line \"#\" missing?", quote(id))));
        }
        vertex_labels.push(label(line.rest).as_deref(), job)?;
    }
    if lines.read()?.is_none() && ids.count() > 0 {
        context.warn("The file has no line \"#\", and so no edges. Is it cut off?");
    }
    while let Some(mut line) = lines.read()? {
        let (start, from) = (line, line.word().unwrap_or_default());
        let to = line.word().ok_or_else(|| start.expected("the ids of two vertices"))?;
        let from = ids.refer(from, start.offset(), job)?;
        document.edges.try_push(from, ids.refer(to, start.offset(), job)?, job)?;
        edge_labels.push(label(line.rest).as_deref(), job)?;
    }
    if ids.count() > 0 {
        ids.warn_of_undeclared(context);
    }
    let ids = ids.resolve(&mut document.edges, job)?;
    (vertex_labels.len()..ids.len()).try_for_each(|_| vertex_labels.push(None, job))?;
    document.edges.directed = context.options.flag("directed")?.unwrap_or(true);
    plain::set_names(&mut document.vertex_attributes, ids, Column::Text(vertex_labels), 1, job)?;
    plain::set_if_any(
        &mut document.edge_attributes,
        "label",
        plain::typed(Column::Text(edge_labels), job)?,
    );
    Ok(document)
}

fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let names = Chosen::named(&document.vertex_attributes, "name");
    let labels = Chosen::named(&document.edge_attributes, "label");
    context.warn_unwritten("TGF", document, |scope, name| match scope {
        Scope::Graph => false,
        Scope::Vertex => names.is(name),
        Scope::Edge => labels.is(name),
    });
    context.mention_direction(document, true);
    let end_line = |line: &mut String, label: Value| {
        if !label.is_missing() {
            line.push(' ');
            plain::push_phrase(line, &label.to_string());
        }
        line.push('\n');
    };
    out.rows(document.edges.vertex_count, |vertex, line| {
        number::push_integer(line, vertex + 1);
        end_line(line, names.get(vertex));
    })?;
    out.text("#\n")?;
    out.rows(document.edges.edge_count(), |row, line| {
        plain::push_ends(line, document.edges.from[row], document.edges.to[row]);
        end_line(line, labels.get(row));
    })
}

#[cfg(test)]
mod tests {
    use crate::testing::*;

    #[test]
    fn labels_are_names_if_they_tell_the_vertices_apart() {
        let document = read("", "7 Red oak\n3 Elm\n5 Ash\n#\n3 7 shades it\n7 5\n");
        assert_eq!(named_edges(&document), ["Elm>Red oak", "Red oak>Ash"]);
        assert_attributes(
            &document.edge_attributes,
            &[("label", column([Some("shades it"), None]))],
        );
        let twins = read("tgf", "a Oak\nb Oak\n#\na b\n");
        assert_eq!(named_edges(&twins), ["a>b"]);
        assert_attributes(&twins.vertex_attributes, &[("label", column(["Oak", "Oak"]))]);
    }

    #[test]
    fn a_damaged_file_is_pointed_out() {
        assert_faults(
            "tgf",
            &[("1 a\n2 b\n1 2\n", 3, "used twice"), ("1 a\n#\n1", 3, "two vertices")],
        );
        assert_warns("tgf", "1 a\n2 b\n", "cut off");
        assert_warns("tgf", "1 a\n#\n1 2\n", "not declared");
    }

    #[test]
    fn random_graphs_round_trip() {
        for mut document in weighted_documents() {
            document.edge_attributes.remove("weight");
            assert_eq!(round_trip_as("tgf", &document), document);
        }
    }
}
