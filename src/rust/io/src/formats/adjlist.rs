//! networkx's adjacency lists: a vertex and then its neighbours on each line. In the multiline
//! kind, a vertex and its degree are followed by a line for each neighbour with its attributes.

use crate::plain;
use crate::scan::{Line, Lines};
use crate::table::{dict, rows};
use crate::{AttributesBuilder, Context, Document, Format, Names, Output, Reader, Result, Scope};
use crate::{Writer, column::MOST_ESCAPED, number};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;
use std::borrow::Cow;

/// Reads and writes adjacency lists.
pub static FORMAT: Format = Format {
    name: "adjlist",
    aliases: &[],
    extensions: &["adjlist"],
    reader: Reader::Text { read, recognise: None },
    read_arguments: &["directed"],
    writer: Some(Writer { write, arguments: &[], gzip: false }),
};

const SEPARATORS: &[u8] = b",;";

fn is_comment(line: &str) -> bool {
    line.starts_with(['#', '%'])
}

/// Whether the lines have networkx's comment above them, or else each begins with a new vertex and
/// their lengths vary as those of no table do.
pub fn has_shape(lines: &str, job: &Job) -> Result<bool> {
    if lines.starts_with('#') && lines.lines().nth(1).is_some_and(|line| line.starts_with("# GMT"))
    {
        return Ok(true);
    }
    let (mut sources, mut lengths, mut is_numeric) = (Names::default(), 0u64, None);
    let rows = lines.lines().map(str::trim).filter(|line| !line.is_empty() && !is_comment(line));
    for (line, count) in rows.zip(0..) {
        let separator = [',', ';', '\t'].into_iter().find(|&mark| line.contains(mark));
        let cells =
            || line.split(separator.unwrap_or(' ')).map(str::trim).filter(|cell| !cell.is_empty());
        let mut is_like_others = |cell: &str| {
            let is_number = number::parse(cell).is_some();
            *is_numeric.get_or_insert(is_number) == is_number
                && !cell.contains([' ', '{', '"'])
                && (!is_number || cell.bytes().all(|byte| byte.is_ascii_digit()))
        };
        if sources.intern(cells().next().unwrap_or_default(), job)? != count
            || !cells().all(&mut is_like_others)
        {
            return Ok(false);
        }
        lengths |= 1 << cells().count().min(63);
    }
    // Lines of even lengths may be a run of pairs.
    const ODD: u64 = 0xAAAA_AAAA_AAAA_AAAA;
    Ok(lengths.count_ones() >= 3 && lengths & ODD != 0)
}

/// Removes a name, and any separator after it.
fn take_name<'a>(line: &mut Line<'a>) -> Option<Cow<'a, str>> {
    while line.eat(",") || line.eat(";") {}
    match rows::tuple_len(line.rest.as_bytes()).filter(|_| line.rest.starts_with('(')) {
        Some(len) => Some(line.take(len).into()),
        None if line.rest.starts_with("# ") => None,
        None => line.name(SEPARATORS),
    }
}

fn read(text: &str, context: &Context) -> Result<Document> {
    let (mut lines, job) = (Lines::new(text, "#%", context), context.job);
    let is_multiline =
        text.lines().filter(|line| !is_comment(line)).any(|line| line.ends_with('}'));
    let (mut document, mut names, mut attributes) =
        <(Document, Names, AttributesBuilder)>::default();
    // The vertices keep the order of their lines.
    let mut ahead = lines.clone();
    while let Some(mut line) = ahead.read()? {
        if !(is_multiline && line.rest.ends_with('}')) {
            names.intern(&take_name(&mut line).unwrap_or_default(), job)?;
        }
    }
    while let Some(mut line) = lines.read()? {
        let source = names.intern(&take_name(&mut line).unwrap_or_default(), job)?;
        for _ in 0..if is_multiline { line.count("the number of neighbours")? } else { 0 } {
            let (mut line, row) =
                (lines.require("another neighbour")?, document.edges.edge_count());
            let target = names.intern(&take_name(&mut line).unwrap_or_default(), job)?;
            document.edges.try_push(source, target, job)?;
            if !line.is_empty() && !dict::read(line.rest, row, &mut attributes, job)? {
                return Err(line.expected("attributes like {'weight': 2}"));
            }
        }
        while let Some(target) = take_name(&mut line) {
            document.edges.try_push(source, names.intern(&target, job)?, job)?;
        }
    }
    document.edge_attributes = attributes.finish(document.edges.edge_count(), job)?;
    document.edges.vertex_count = names.len();
    plain::set_if_any(&mut document.vertex_attributes, "name", names.into_column());
    document.edges.directed = context.options.flag("directed")?.unwrap_or(true);
    if !document.edges.directed {
        drop_mirror_images(&mut document, job)?;
    }
    Ok(document)
}

/// An undirected edge may be listed at one end or at both.
fn drop_mirror_images(document: &mut Document, job: &Job) -> Result<()> {
    let (mut unmatched, mut kept) = (foldhash::HashMap::<(u32, u32), usize>::default(), Vec::new());
    for ((from, to), edge) in document.edges.edges().zip(0..) {
        memory::reserve(&mut unmatched, 1, job)?;
        job.check_at(edge as usize)?;
        match unmatched.get_mut(&(to, from)).filter(|count| **count > 0 && from != to) {
            Some(count) => *count -= 1,
            None => {
                *unmatched.entry((from, to)).or_default() += 1;
                kept.try_push(edge, job)?;
            }
        }
    }
    document.select_edges(&kept, job)
}

fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let (edges, job) = (&document.edges, context.job);
    let (names, are_named) = plain::names_or_numbers(document, 0, job)?;
    context.warn_unwritten("an adjacency list", document, |scope, name| {
        scope == Scope::Vertex && name == "name" && are_named
    });
    context.mention_direction(document, true);
    let push_name = |line: &mut String, vertex: usize| {
        plain::push_word(line, names.get(vertex).unwrap_or_default(), ",;#}", false);
    };
    let name_bytes = 3 + MOST_ESCAPED * names.longest();
    plain::write_lists(
        &edges.from,
        edges.vertex_count,
        name_bytes,
        out,
        job,
        |vertex, own, line| {
            push_name(line, vertex);
            for &edge in own {
                line.push(' ');
                push_name(line, edges.to[edge as usize] as usize);
            }
        },
    )
}

#[cfg(test)]
mod tests {
    use crate::Options;
    use crate::testing::*;

    #[test]
    fn lists_are_told_from_tables() {
        let expected = ["1>2", "1>3", "1>4", "2>3", "4>1"];
        for text in ["1 2 3 4\n2 3\n3\n4 1\n", "1,2,3,4\n2,3,,\n3,,,\n4,1,,\n"] {
            assert_eq!(named_edges(&read("", text)), expected, "{text}");
        }
        assert_eq!(named_edges(&read("", "#x\n# GMT\n#\n(0, 0) (0, 1)\n")), ["(0, 0)>(0, 1)"]);
        assert_eq!(read("", "a b\nb c 2.5\nc d 1 x\n").edges.edge_count(), 3);
    }

    #[test]
    fn an_undirected_edge_may_be_listed_at_both_ends() {
        let undirected = Options::default().with("directed", false);
        let document = read_with("adjlist", "a b b c\nb a\nc c\n", undirected).0.unwrap();
        assert_eq!(named_edges(&document), ["a>b", "a>b", "a>c", "c>c"]);
    }

    #[test]
    fn the_multiline_kind_has_attributes() {
        let document = read("adjlist", "a 2\nb {}\nc {'weight': 2}\nb 0\nc 0\n");
        assert_eq!(named_edges(&document), ["a>b", "a>c"]);
        assert_attributes(&document.edge_attributes, &[("weight", column([None, Some(2)]))]);
        assert_faults("adjlist", &[("a 2\nb {}\n", 2, "cut off")]);
    }

    #[test]
    fn random_graphs_round_trip() {
        for mut document in weighted_documents() {
            document.edge_attributes.remove("weight");
            let back = round_trip_as("adjlist", &document);
            assert_eq!(edge_set(&back), edge_set(&document));
            assert_eq!(back.vertex_attributes, document.vertex_attributes);
        }
    }
}
