//! The two formats of the Large Graph Layout program: NCOL, with two names and perhaps a weight
//! on a line, and LGL, with a vertex after `#` and its neighbours below.

use crate::column::MOST_ESCAPED;
use crate::plain::{self, Chosen};
use crate::scan::{Line, Lines, parse_real};
use crate::table::dict;
use crate::{AttributesBuilder, Column, Context, Document, Format, Names, Output, Reader, Result};
use crate::{Error, Scope, Texts, Value, Writer};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job};
use std::borrow::Cow;

/// One edge to a line.
pub static NCOL: Format = Format {
    name: "ncol",
    aliases: &[],
    extensions: &["ncol"],
    reader: Reader::Text { read: read_ncol, recognise: None },
    read_arguments: &["predef", "names", "weights", "directed", "header"],
    writer: Some(Writer { write: write_ncol, arguments: &["names", "weights"], gzip: false }),
};

/// Each vertex above a list of its neighbours.
pub static LGL: Format = Format {
    name: "lgl",
    aliases: &[],
    extensions: &["lgl"],
    reader: Reader::Text { read: read_lgl, recognise: None },
    read_arguments: &["names", "weights", "directed"],
    writer: Some(Writer {
        write: write_lgl,
        arguments: &["names", "weights", "isolates"],
        gzip: false,
    }),
};

const HEADERS: [[&str; 2]; 7] = [
    ["source", "target"],
    ["from", "to"],
    ["src", "dst"],
    ["src", "trg"],
    ["src", "tgt"],
    ["node1", "node2"],
    ["vertex1", "vertex2"],
];

#[derive(Default)]
struct NamedGraph {
    names: Names,
    edges: EdgeList,
    attributes: AttributesBuilder,
}

impl NamedGraph {
    /// `rest` is a weight, a Python dictionary or nothing.
    fn add(&mut self, from: u32, to: &str, mut rest: Line, job: &Job) -> Result<()> {
        let row = self.edges.edge_count();
        self.edges.try_push(from, self.names.intern(to, job)?, job)?;
        if rest.rest.starts_with('{') {
            return dict::read(rest.rest, row, &mut self.attributes, job)?
                .then_some(())
                .ok_or_else(|| rest.expected("attributes like {'weight': 2}"));
        }
        let weight = rest.last_number("a weight")?;
        if !weight.is_missing() {
            self.attributes.set("weight", row, weight, job)?;
        }
        Ok(())
    }

    fn finish(self, context: &Context) -> Result<Document> {
        let (options, count) = (context.options, self.edges.edge_count());
        let directed = options.flag("directed")?.unwrap_or(false);
        let mut document =
            Document::new(EdgeList { vertex_count: self.names.len(), directed, ..self.edges });
        if options.flag("names")?.unwrap_or(true) {
            document.vertex_attributes.set("name", self.names.into_column());
        }
        document.edge_attributes = self.attributes.finish(count, context.job)?;
        let wanted = match options.flag("weights") {
            Ok(flag) => flag.map(|flag| if flag { "yes" } else { "no" }),
            Err(_) => options.choice("weights", &["auto", "yes", "no"])?,
        };
        if matches!(wanted, Some("yes" | "no")) {
            let found = document.edge_attributes.remove("weight");
            let weight = |row| found.as_ref().and_then(|found| found.get(row).as_double());
            if wanted == Some("yes") {
                let weights =
                    (0..count).map(|row| weight(row).unwrap_or(0.0)).collect_vec(context.job)?;
                document.edge_attributes.set("weight", Column::Double(weights));
            }
        }
        Ok(document)
    }
}

/// Removes a name. Between tabs it may hold spaces.
fn take_name<'a>(line: &mut Line<'a>, tabs: bool) -> Option<Cow<'a, str>> {
    if !tabs || line.is_empty() || line.rest.starts_with('"') {
        return line.name(b"");
    }
    Some(line.take(line.rest.find('\t').unwrap_or(line.rest.len())).trim_end().into())
}

fn is_edge(mut line: Line, tabs: bool) -> bool {
    take_name(&mut line, tabs).and(take_name(&mut line, tabs)).is_some()
        && (matches!(line.rest, "" | "NA")
            || line.rest.starts_with('{')
            || parse_real(line.rest).is_some())
}

fn is_header(from: &str, to: &str) -> bool {
    let from = from.trim_start_matches(['#', '%']);
    HEADERS.iter().any(|[a, b]| a.eq_ignore_ascii_case(from) && b.eq_ignore_ascii_case(to))
}

/// The next line that is no comment. A name may start with a mark too, as `#topic` does.
fn next_row<'a>(lines: &mut Lines<'a>, tabs: bool) -> Result<Option<Line<'a>>> {
    while let Some(line) = lines.read()? {
        let after_marks = line.rest.trim_start_matches(['#', '%']);
        if after_marks.len() == line.rest.len()
            || !after_marks.starts_with([' ', '\t']) && is_edge(line, tabs)
        {
            return Ok(Some(line));
        }
    }
    Ok(None)
}

fn read_ncol(text: &str, context: &Context) -> Result<Document> {
    let (mut graph, job) = (NamedGraph::default(), context.job);
    if let Some(predefined) = context.options.column("predef") {
        for (row, name) in predefined.to_texts(job)?.iter().enumerate() {
            job.check_at(row)?;
            let name = name.ok_or_else(|| Error::Argument("`predef` must not hold NA.".into()))?;
            graph.names.intern(name, job)?;
        }
    }
    let mut lines = Lines::new(text, "", context);
    let (mut ahead, mut sample) = (lines.clone(), Vec::new());
    while let Some(line) = next_row(&mut ahead, true)?.filter(|_| sample.len() < 200) {
        sample.try_push(line, job)?;
    }
    let tabs = sample
        .iter()
        .enumerate()
        .all(|(row, &line)| line.rest.contains('\t') && (row == 0 || is_edge(line, true)))
        && sample.iter().any(|&line| !is_edge(line, false));
    let tabs = tabs && sample.iter().any(|&line| is_edge(line, true));
    let looks_like_header = |first: &Line| {
        let words: Vec<_> = first.rest.split_whitespace().take(4).collect();
        let weighted = |line: &Line| line.rest.split_whitespace().count() > 2;
        words.len() > 1
            && is_header(words[0], words[1])
            && (words.len() == 2 || !is_edge(*first, tabs))
            || words.len() == 3 && !is_edge(*first, tabs) && sample.get(1).is_some_and(weighted)
    };
    let given = context.options.flag("header")?;
    if given.unwrap_or_else(|| sample.first().is_some_and(looks_like_header)) {
        next_row(&mut lines, tabs)?;
        if given.is_none() {
            context
                .message("The first row was taken as a header. Use `header = FALSE` to keep it.");
        }
    }
    while let Some(mut line) = next_row(&mut lines, tabs)? {
        let from = graph.names.intern(&take_name(&mut line, tabs).unwrap_or_default(), job)?;
        let to = take_name(&mut line, tabs).ok_or_else(|| line.expected("a second name"))?;
        graph.add(from, &to, line, job)?;
    }
    graph.finish(context)
}

fn read_lgl(text: &str, context: &Context) -> Result<Document> {
    let (mut graph, mut lines, mut from) =
        (NamedGraph::default(), Lines::new(text, "", context), None);
    while let Some(mut line) = lines.read()? {
        if line.eat("#") {
            let name = line.name(b"").ok_or_else(|| line.expected("a name after #"))?;
            line.end()?;
            from = Some(graph.names.intern(&name, context.job)?);
        } else {
            let from = from.ok_or_else(|| line.expected("# and the name of a vertex"))?;
            graph.add(from, &line.name(b"").unwrap_or_default(), line, context.job)?;
        }
    }
    graph.finish(context)
}

/// Each vertex as a word, and the weights.
fn prepare<'a>(
    format: &str,
    document: &'a Document,
    context: &Context,
) -> Result<(Texts, Chosen<'a>)> {
    let default = Chosen::named(&document.vertex_attributes, "name");
    let names = Chosen::by_argument((document, Scope::Vertex), "names", default, context)?;
    let default = Chosen::weights(document);
    let weights = Chosen::by_argument((document, Scope::Edge), "weights", default, context)?;
    let (weights, texts) = (weights.numeric("weights")?, names.distinct_texts(context.job)?);
    context.warn_unwritten(format, document, |scope, name| match scope {
        Scope::Graph => false,
        Scope::Vertex => names.is(name) && texts.is_some(),
        Scope::Edge => weights.is(name),
    });
    context.mention_direction(document, false);
    let texts =
        texts.map_or_else(|| plain::positions(document.edges.vertex_count, context.job), Ok)?;
    let name = |vertex: u32| texts.get(vertex as usize).unwrap_or_default();
    let first_edge = document.edges.edges().next();
    let header_like = first_edge.filter(|&(from, to)| is_header(name(from), name(to)));
    let (mut words, stops) = (Texts::default(), if format == "LGL" { "#" } else { "" });
    for vertex in 0..texts.len() as u32 {
        let quoted = format == "NCOL" && header_like.is_some_and(|edge| edge.0 == vertex);
        context.job.check_at(vertex as usize)?;
        let most_bytes = MOST_ESCAPED * name(vertex).len() + 2;
        words.push_with(most_bytes, context.job, |out| {
            plain::push_word(out, name(vertex), stops, quoted)
        })?;
    }
    if let Some(word) = words.iter().flatten().find(|word| word.starts_with('"')) {
        // The message holds the word in full.
        crate::strings::charge_temporary(2 * word.len(), context.job)?;
        context.message(format!(
            "A name must be one word in {format}, so other programs will see some as {word}."
        ));
    }
    Ok((words, weights))
}

fn isolated_vertices(edges: &EdgeList, job: &Job) -> Result<Vec<usize>> {
    let has_edge = plain::has_edge(edges, job)?;
    Ok((0..edges.vertex_count).filter(|&vertex| !has_edge[vertex]).collect_vec(job)?)
}

fn push_neighbour(out: &mut String, word: Option<&str>, weight: Value) {
    out.extend(word);
    plain::push_spaced(out, weight);
    out.push('\n');
}

fn write_ncol(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let ((words, weights), edges) = (prepare("NCOL", document, context)?, &document.edges);
    if let isolated @ 1.. = isolated_vertices(edges, context.job)?.len() {
        context.warn(format!(
            "Left out, as NCOL cannot hold them: vertices with no edge ({isolated})."
        ));
    }
    out.rows(edges.edge_count(), |row, text| {
        text.extend([words.get(edges.from[row] as usize).unwrap_or_default(), " "]);
        push_neighbour(text, words.get(edges.to[row] as usize), weights.get(row));
    })
}

fn write_lgl(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let ((words, weights), edges) = (prepare("LGL", document, context)?, &document.edges);
    let push_head = |text: &mut String, vertex: usize| {
        text.extend(["# ", words.get(vertex).unwrap_or_default(), "\n"]);
    };
    let pack = |(edge, &from): (usize, &u32)| u64::from(from) << 32 | edge as u64;
    let mut order = edges.from.iter().enumerate().map(pack).collect_vec(context.job)?;
    order.try_sort(context.job)?;
    out.rows(order.len(), |row, text| {
        let (from, edge) = (order[row] >> 32, order[row] as u32 as usize);
        if row == 0 || order[row - 1] >> 32 != from {
            push_head(text, from as usize);
        }
        push_neighbour(text, words.get(edges.to[edge] as usize), weights.get(edge));
    })?;
    let isolated = isolated_vertices(edges, context.job)?;
    if context.options.flag("isolates")?.unwrap_or(false) {
        out.rows(isolated.len(), |row, text| push_head(text, isolated[row]))?;
    } else if !isolated.is_empty() {
        let count = isolated.len();
        context.warn(format!("Left out: vertices with no edge ({count}). Use `isolates = TRUE`."));
    }
    Ok(())
}

#[cfg(test)]
mod tests;
