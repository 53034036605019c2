//! UCINET's DL: a free-form header, then matrices, edge lists or node lists.

mod header;
mod read;

use crate::plain::{self, Chosen};
use crate::scan::first_line;
use crate::{Context, Document, Format, Output, Reader, Result, Scope, Writer};

/// Reads and writes DL files.
pub static FORMAT: Format = Format {
    name: "dl",
    aliases: &["ucinet"],
    extensions: &["dl"],
    reader: Reader::Text { read: read::read, recognise: Some(recognise) },
    read_arguments: &["directed"],
    writer: Some(Writer { write, arguments: &[], gzip: false }),
};

fn recognise(head: &str) -> bool {
    let head: String = head.chars().take(400).collect::<String>().to_lowercase();
    let mut words = head.split([' ', '\t', '\n', '\r', ',', '=', ':']).filter(|w| !w.is_empty());
    words.next() == Some("dl")
        && words.next().is_some_and(|word| ["n", "nr", "nc", "nm", "format"].contains(&word))
        && (head.contains('=') || first_line(&head, &[]).split_whitespace().count() != 2)
}

fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let (edges, count) = (&document.edges, document.edges.vertex_count);
    let (weights, first) = (Chosen::weights(document), plain::first_mode(document));
    let names = Chosen::named(&document.vertex_attributes, "name");
    let names = Chosen(names.0.filter(|_| !names.has_gaps() && count > 0));
    context.warn_unwritten("DL", document, |scope, name| match scope {
        Scope::Graph => false,
        Scope::Vertex => {
            name == "name" && !names.has_gaps() && (count == 0 || names.is(name))
                || name == "type" && first.is_some()
        }
        Scope::Edge => weights.is(name),
    });
    context.mention_direction(document, true);
    let shift = first.unwrap_or(0);
    let lists = if first.is_some() {
        out.text(&format!("DL nr={shift}, nc={}\nformat = edgelist2\n", count - shift))?;
        vec![("row labels:\n", 0..shift), ("column labels:\n", shift..count)]
    } else {
        out.text(&format!("DL n={count}\nformat = edgelist1\n"))?;
        vec![("labels:\n", 0..count)]
    };
    for (keyword, vertices) in lists.into_iter().filter(|_| names.0.is_some()) {
        out.text(keyword)?;
        out.rows(vertices.len(), |row, text| {
            let name = names.get(vertices.start + row).to_string();
            plain::push_word(text, &name, ",;:=", header::is_keyword(&name));
            text.push('\n');
        })?;
    }
    out.text("data:\n")?;
    out.rows(edges.edge_count(), |row, text| {
        plain::push_ends(text, edges.from[row], edges.to[row] - shift as u32);
        plain::push_spaced(text, weights.get(row));
        text.push('\n');
    })
}

#[cfg(test)]
mod tests;
