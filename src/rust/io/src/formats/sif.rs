//! SIF, Cytoscape's simple interaction format: a source, a relation and any number of targets on a
//! line, or a vertex alone. Tabs separate them if the file has any, and otherwise spaces do.

use crate::error::quote;
use crate::plain::{self, Chosen};
use crate::scan::Lines;
use crate::table::words::{self, Words};
use crate::{Column, Context, Document, Format, Names, Output, Reader, Result, Scope, Texts};
use crate::{Value, Writer, number};
use edgewise_core::Job;

/// Reads and writes SIF files.
pub static FORMAT: Format = Format {
    name: "sif",
    aliases: &[],
    extensions: &["sif"],
    reader: Reader::Text { read, recognise: None },
    read_arguments: &["directed"],
    writer: Some(Writer { write, arguments: &[], gzip: false }),
};

/// The edge attribute of the relation, as Cytoscape calls it.
const RELATION: &str = "interaction";
/// The relation of an edge that has none.
const DEFAULT_RELATION: &str = "interacts";

/// Whether the first line is no header. Pathway Commons gives tables the extension of SIF.
pub fn may_begin(lines: &str, _: &Job) -> Result<bool> {
    let first = lines.lines().next().unwrap_or_default();
    let names: Vec<_> =
        first.split(if first.contains('\t') { '\t' } else { ' ' }).take(3).map(Words::of).collect();
    let names_relation = |name: &Words| {
        ["interaction", "relation", "type", "predicate"]
            .iter()
            .any(|word| name.shares_word(&Words::of(word)))
    };
    Ok(!(words::pairs(&names).iter().any(|pair| pair.columns == [0, 2])
        && names_relation(&names[1])))
}

fn read(text: &str, context: &Context) -> Result<Document> {
    let (mut lines, job) = (Lines::new(text, "", context), context.job);
    let separator = if text.contains('\t') { '\t' } else { ' ' };
    let (mut document, mut names, mut relations) = <(Document, Names, Texts)>::default();
    while let Some(line) = lines.read()? {
        if line.rest.starts_with("# ") {
            continue;
        }
        let fields = line.rest.split(separator).map(str::trim).filter(|field| !field.is_empty());
        let mut fields = fields.map(plain::phrase);
        let name = fields.next().unwrap_or_default();
        let source = names.intern(&name, job)?;
        let Some(relation) = fields.next() else { continue };
        let before = relations.len();
        for target in fields {
            if relations.len() > before
                && number::parse(&target).is_some()
                && number::parse(&name).is_none()
            {
                let target = quote(&target);
                context.warn(format!(
                    "In SIF every field after the second is a target, so numbers such as {target} \
                     became vertices. If they are weights, use `format = \"edgelist\", from = 1, to = 3`."
                ));
            }
            document.edges.try_push(source, names.intern(&target, job)?, job)?;
            relations.push(Some(&relation), job)?;
        }
        if relations.len() == before {
            return Err(line.expected("a source, a relation and a target"));
        }
    }
    document.edges.vertex_count = names.len();
    document.edges.directed = context.options.flag("directed")?.unwrap_or(true);
    plain::set_if_any(&mut document.vertex_attributes, "name", names.into_column());
    plain::set_if_any(&mut document.edge_attributes, RELATION, Column::Text(relations));
    Ok(document)
}

fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let (edges, job) = (&document.edges, context.job);
    let (names, are_named) = plain::names_or_numbers(document, 1, job)?;
    let named = |name| Chosen::named(&document.edge_attributes, name).0;
    let relations = Chosen(named(RELATION).or(named("relation")));
    context.warn_unwritten("SIF", document, |scope, name| match scope {
        Scope::Graph => false,
        Scope::Vertex => name == "name" && are_named,
        Scope::Edge => relations.is(name),
    });
    context.mention_direction(document, true);
    let push_name = |line: &mut String, vertex: usize| {
        plain::push_phrase(line, names.get(vertex).unwrap_or_default());
    };
    out.rows(edges.edge_count(), |row, line| {
        push_name(line, edges.from[row] as usize);
        line.push('\t');
        match relations.get(row) {
            Value::Missing => line.push_str(DEFAULT_RELATION),
            relation => plain::push_phrase(line, &relation.to_string()),
        }
        line.push('\t');
        push_name(line, edges.to[row] as usize);
        line.push('\n');
    })?;
    let has_edge = plain::has_edge(edges, job)?;
    out.rows(edges.vertex_count, |vertex, line| {
        if !has_edge[vertex] {
            push_name(line, vertex);
            // Without a tab in the file, spaces would split the name.
            line.push_str(if edges.edge_count() == 0 { "\t\n" } else { "\n" });
        }
    })
}

#[cfg(test)]
mod tests {
    use crate::testing::*;

    #[test]
    fn a_line_has_any_number_of_targets() {
        for text in ["a pp b c\n\nb  pd a\nd\n", "a\tpp\tb\tc\nb\tpd\ta\t\nd\n"] {
            let document = read("sif", text);
            assert_eq!(named_edges(&document), ["a>b", "a>c", "b>a"]);
            assert_eq!(document.edges.vertex_count, 4);
            assert_attributes(
                &document.edge_attributes,
                &[("interaction", column(["pp", "pp", "pd"]))],
            );
        }
        assert_eq!(named_edges(&read("sif", "cell wall\tpart of\tcell\n")), ["cell wall>cell"]);
        assert_faults("sif", &[("a pp b\nb pp", 2, "a target")]);
        assert_warns("sif", "a pp b 0.5\n", "weights");
    }

    #[test]
    fn random_graphs_round_trip() {
        for document in random_documents(&[]) {
            let back = round_trip_as("sif", &document);
            assert_eq!(edge_set(&back), edge_set(&document));
            assert_eq!(back.edges.vertex_count, document.edges.vertex_count);
        }
    }
}
