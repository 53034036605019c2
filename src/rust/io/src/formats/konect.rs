//! KONECT's tables: a comment with the kind of graph, perhaps one with its size, and then from, to,
//! weight and time. Vertices count from one, and each of two modes does so by itself.

use crate::plain::{self, Chosen};
use crate::table::{Convention, Layout, READ_ARGUMENTS, Table};
use crate::{
    Column, Context, Document, Format, Output, Reader, Result, Scope, Texts, Value, Writer,
};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{Job, NONE};

/// Reads and writes KONECT's files.
pub static FORMAT: Format = Format {
    name: "konect",
    aliases: &[],
    extensions: &["konect"],
    reader: Reader::Table {
        convention: Convention::Konect,
        recognise: Some(|head| head.strip_prefix('%').and_then(shape).is_some()),
    },
    read_arguments: READ_ARGUMENTS,
    writer: Some(Writer { write, arguments: &[], gzip: false }),
};

/// The first word of a comment such as `sym unweighted`.
pub fn shape(comment: &str) -> Option<&str> {
    let (shape, _) = comment.trim_start().split_once(char::is_whitespace)?;
    ["sym", "asym", "bip"].contains(&shape).then_some(shape)
}

/// What the second comment says.
pub struct Size {
    pub edges: usize,
    pub vertices: usize,
}

/// The size that the file states, if it does.
pub fn size(layout: &Layout) -> Option<Size> {
    let mut numbers = layout.comments.get(1)?.split_whitespace().map(|word| word.parse().ok());
    Some(Size { edges: numbers.next()??, vertices: numbers.next()?? })
}

/// Warns of a file that has fewer rows than it states.
pub fn check_size(table: &Table, context: &Context) {
    if let Some(size) = size(&table.layout).filter(|size| size.edges > table.row_count) {
        let (stated, found) = (size.edges, table.row_count);
        context
            .warn(format!("The file declares {stated} edges, but holds {found}. Is it cut off?"));
    }
    context.warn_of_open_line(table.layout.text);
}

/// Gives each mode its own vertices, since KONECT numbers both from one.
pub fn separate_modes(document: &mut Document, job: &Job) -> Result<()> {
    let edges = &mut document.edges;
    let Some(names) = document.vertex_attributes.remove("name") else { return Ok(()) };
    let names = names.to_texts(job)?;
    let (mut sided_names, mut sides) = (Texts::default(), Vec::new());
    for (ends, prefix, side) in [(&mut edges.from, "a", false), (&mut edges.to, "b", true)] {
        let mut vertices = memory::filled(NONE, names.len(), job)?;
        for (edge, end) in ends.iter_mut().enumerate() {
            job.check_at(edge)?;
            let vertex = &mut vertices[*end as usize];
            if *vertex == NONE {
                *vertex = sides.len() as u32;
                let name = names.get(*end as usize).unwrap_or_default();
                sided_names.push_with(1 + name.len(), job, |out| out.extend([prefix, name]))?;
                sides.try_push(Some(side), job)?;
            }
            *end = *vertex;
        }
    }
    edges.vertex_count = sides.len();
    document.vertex_attributes.set("name", Column::Text(sided_names));
    document.vertex_attributes.set("type", Column::Logical(sides));
    Ok(())
}

fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let (edges, count) = (&document.edges, document.edges.vertex_count);
    let whole = |name| Chosen::named(&document.edge_attributes, name).if_numeric();
    let [weights, times] = ["weight", "time"]
        .map(|name| Some(whole(name)).filter(|found| !found.has_gaps()).unwrap_or_default());
    let first = plain::first_mode(document).filter(|_| !edges.directed);
    context.warn_unwritten("KONECT", document, |scope, name| match scope {
        Scope::Graph => false,
        Scope::Vertex => name == "type" && first.is_some(),
        Scope::Edge => weights.is(name) || times.is(name),
    });
    let shape = if first.is_some() {
        "bip"
    } else if edges.directed {
        "asym"
    } else {
        "sym"
    };
    let is_positive = |edge| weights.get(edge).as_double().is_some_and(|weight| weight > 0.0);
    let values = match (weights.0, plain::has_parallel_edges(edges, context.job)?) {
        (None, false) => "unweighted",
        (None, true) => "positive",
        (_, false) if (0..edges.edge_count()).all(is_positive) => "posweighted",
        (_, false) => "weighted",
        (_, true) => "multiweighted",
    };
    let (rows, shift) = (first.unwrap_or(count), first.unwrap_or(0));
    out.text(&format!("% {shape} {values}\n% {} {rows} {}\n", edges.edge_count(), count - shift))?;
    out.rows(edges.edge_count(), |row, line| {
        plain::push_ends(line, edges.from[row], edges.to[row] - shift as u32);
        let holds_place = weights.0.is_none() && times.0.is_some();
        plain::push_spaced(line, if holds_place { Value::Integer(1) } else { weights.get(row) });
        plain::push_spaced(line, times.get(row));
        line.push('\n');
    })
}

#[cfg(test)]
mod tests {
    use crate::Options;
    use crate::testing::*;

    #[test]
    fn ids_count_from_one_unless_the_format_is_called_an_edge_list() {
        let text = "% sym unweighted\n% 2 5 5\n1 2\n2 4\n";
        let document = read("", text);
        assert_eq!((edges_of(&document), document.edges.vertex_count), (vec![(0, 1), (1, 3)], 5));
        assert!(!document.edges.directed);
        assert_eq!(edges_of(&read("edgelist", text)), [(1, 2), (2, 4)]);
        let named = read_with("", text, Options::default().with("ids", "name")).0.unwrap();
        assert_eq!(named_edges(&named), ["1>2", "2>4"]);
        assert_warns("", "% asym unweighted\n% 2 5 5\n1 2\n", "cut off");
    }

    #[test]
    fn random_graphs_round_trip() {
        for mut document in weighted_documents() {
            document.vertex_attributes.remove("name");
            assert_eq!(round_trip("konect", &document), document);
        }
    }
}
