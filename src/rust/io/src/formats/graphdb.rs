//! The ARG graph database: the vertex count, then each vertex's degree and neighbours, all as
//! 16-bit little-endian words.

use crate::{Context, Document, Error, Format, Output, Reader, Result, Writer};
use edgewise_core::EdgeList;
use edgewise_core::collections::Lists;

/// Reads and writes files of the ARG graph database.
pub static FORMAT: Format = Format {
    name: "graphdb",
    aliases: &[],
    extensions: &["graphdb"],
    reader: Reader::Binary {
        read,
        recognise: Some(|bytes| bytes.len() > 2 && walk(bytes, |_, _| Ok(())).is_ok()),
    },
    read_arguments: &["directed"],
    writer: Some(Writer { write, arguments: &[], gzip: false }),
};

/// Visits every edge, and returns the vertex count.
fn walk(bytes: &[u8], mut visit: impl FnMut(u32, u32) -> Result<()>) -> Result<usize> {
    let mut rest = bytes;
    let mut word = |what: &str| -> Result<u32> {
        let (first, others) = rest.split_first_chunk().ok_or_else(|| {
            Error::content(format!("Expected {what}, but the file ends. Is it cut off?"))
        })?;
        rest = others;
        Ok(u16::from_le_bytes(*first).into())
    };
    let count = word("the number of vertices")?;
    for from in 0..count {
        for _ in 0..word("a vertex's degree")? {
            match word("a neighbour")? {
                to if to < count => visit(from, to)?,
                to => {
                    let message = format!("Expected a vertex below {count}, but found {to}.");
                    return Err(Error::content(message));
                }
            }
        }
    }
    match rest.len() {
        0 => Ok(count as usize),
        extra => Err(Error::content(format!("Expected the end, but found {extra} more bytes."))),
    }
}

fn read(bytes: &[u8], context: &Context) -> Result<Document> {
    let mut edges = EdgeList::new(0, context.options.flag("directed")?.unwrap_or(true));
    edges.vertex_count = walk(bytes, |from, to| Ok(edges.try_push(from, to, context.job)?))?;
    Ok(Document::new(edges))
}

fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let mut word = |number: usize| match u16::try_from(number) {
        Ok(word) => out.bytes(&word.to_le_bytes()),
        Err(_) => Err(Error::Argument(
            "The graphdb format holds at most 65535 vertices, and as many edges from each.".into(),
        )),
    };
    word(document.edges.vertex_count)?;
    context.warn_unwritten("graphdb", document, |_, _| false);
    context.mention_direction(document, true);
    let edges = &document.edges;
    for out_edges in Lists::group(&edges.from, edges.vertex_count, context.job)?.iter() {
        word(out_edges.len())?;
        out_edges.iter().try_for_each(|&edge| word(edges.to[edge as usize] as usize))?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use crate::testing::*;

    #[test]
    fn words_are_degrees_and_neighbours() {
        let bytes = [3, 0, 2, 0, 1, 0, 2, 0, 0, 0, 1, 0, 0, 0];
        assert_eq!(edges_of(&read("", bytes)), [(0, 1), (0, 2), (2, 0)]);
        assert!(fault("graphdb", [1, 0, 1, 0, 1, 0]).1.contains("below 1"));
    }

    #[test]
    fn random_graphs_round_trip() {
        for mut document in random_documents(&[]) {
            document.vertex_attributes.remove("name");
            assert_eq!(edge_set(&round_trip_as("graphdb", &document)), edge_set(&document));
            assert_cuts_are_refused("graphdb", &document);
        }
    }
}
