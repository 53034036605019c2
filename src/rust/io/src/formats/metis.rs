//! The graphs of METIS, Chaco and KaHIP: a line with the size, and then one line for each vertex
//! with its neighbours, which count from one. An empty line is a vertex with none.

use crate::plain::{self, Chosen};
use crate::scan::vertex_number;
use crate::{Column, Context, Document, Error, Format, Output, Reader, Result, Scope, Value};
use crate::{Writer, number};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job};

/// Reads and writes METIS graphs.
pub static FORMAT: Format = Format {
    name: "metis",
    aliases: &["chaco"],
    extensions: &["metis", "graph"],
    reader: Reader::Text { read, recognise: None },
    read_arguments: &[],
    writer: Some(Writer { write, arguments: &[], gzip: false }),
};

/// The first line: `n m`, perhaps three digits that say what else there is, and perhaps the number
/// of weights of each vertex.
#[derive(Clone, Copy)]
struct Header {
    vertices: usize,
    edges: usize,
    has_sizes: bool,
    vertex_weights: usize,
    has_edge_weights: bool,
}

impl Header {
    fn parse(line: &str) -> Option<Self> {
        const MOST_WEIGHTS: usize = 64;
        let numbers: Option<Vec<usize>> =
            line.split_whitespace().take(5).map(|word| word.parse().ok()).collect();
        let (&[vertices, edges], rest) = numbers.as_deref()?.split_first_chunk()?;
        let (code, weights) = (*rest.first().unwrap_or(&0), *rest.get(1).unwrap_or(&1));
        let is_valid =
            [0, 1, 10, 11, 100, 101, 110, 111].contains(&code) && weights <= MOST_WEIGHTS;
        (is_valid && rest.len() <= 2).then_some(Self {
            vertices,
            edges,
            has_sizes: code >= 100,
            vertex_weights: code / 10 % 10 * weights.max(1),
            has_edge_weights: code % 10 == 1,
        })
    }

    fn leading_values(self) -> usize {
        usize::from(self.has_sizes) + self.vertex_weights
    }
}

/// An edge as its smaller end, its larger end and the bits of its weight.
type Edge = (u32, u32, u64);

/// The lines as far as they go.
struct Content {
    header: Header,
    lines: usize,
    /// The size and the weights of each vertex in turn.
    values: Vec<f64>,
    /// The edges as their smaller ends list them, and as their larger ends do.
    forward: Vec<Edge>,
    backward: Vec<Edge>,
}

fn scan(text: &str, job: &Job) -> Result<Content> {
    let offset = |part: &str| part.as_ptr() as usize - text.as_ptr() as usize;
    let mut lines = text.lines().filter(|line| !line.trim_start().starts_with('%'));
    let first = lines.find(|line| !line.trim().is_empty()).unwrap_or(&text[text.len()..]);
    let header = Header::parse(first).ok_or_else(|| {
        Error::expected(text, offset(first), "the numbers of vertices and of edges")
    })?;
    let (values, forward, backward) = Default::default();
    let mut content = Content { header, lines: 0, values, forward, backward };
    for line in lines.by_ref().take(header.vertices) {
        job.check_at(content.lines)?;
        let (vertex, mut words) = (content.lines as u32, line.split_whitespace());
        let weight_in = |word: Option<&str>| {
            let at = word.map_or(offset(line) + line.len(), offset);
            word.and_then(number::parse_double).ok_or_else(|| Error::expected(text, at, "a weight"))
        };
        for _ in 0..header.leading_values() {
            content.values.try_push(weight_in(words.next())?, job)?;
        }
        while let Some(word) = words.next() {
            let other = vertex_number(word, header.vertices).filter(|&other| other != vertex);
            let what = || format!("another vertex's number from 1 to {}", header.vertices);
            let other = other.ok_or_else(|| Error::expected(text, offset(word), &what()))?;
            let weight = if header.has_edge_weights { weight_in(words.next())? } else { 1.0 };
            let list = if vertex < other { &mut content.forward } else { &mut content.backward };
            list.try_push((vertex.min(other), vertex.max(other), weight.to_bits()), job)?;
        }
        content.lines += 1;
    }
    match lines.find(|line| !line.trim().is_empty()) {
        Some(extra) => Err(Error::expected(
            text,
            offset(extra),
            &format!("the end after {} vertices", header.vertices),
        )),
        None => Ok(content),
    }
}

impl Content {
    /// The first edge between two vertices with a line that only one of them lists.
    fn one_sided_edge(&mut self, job: &Job) -> Result<Option<Edge>> {
        let both_listed =
            self.forward.iter().copied().filter(|edge| (edge.1 as usize) < self.lines);
        let mut forward = both_listed.collect_vec(job)?;
        forward.try_sort(job)?;
        self.backward.try_sort(job)?;
        let same = forward.iter().zip(&self.backward).take_while(|pair| pair.0 == pair.1).count();
        Ok(forward.get(same).into_iter().chain(self.backward.get(same)).min().copied())
    }
}

fn scan_if_valid(lines: &str, job: &Job) -> Result<Option<Content>> {
    match scan(lines, job) {
        Err(error @ Error::Core(_)) => Err(error),
        content => Ok(content.ok()),
    }
}

/// Whether the lines could begin such a file, even one that is cut off or has an error further on.
pub fn may_begin(lines: &str, job: &Job) -> Result<bool> {
    let mut rows = lines.lines().filter(|line| !line.starts_with('%'));
    let has_header = rows.next().and_then(Header::parse).is_some();
    let mut lengths = rows.map(|line| line.split_whitespace().count());
    let first = lengths.next();
    Ok(has_shape(lines, job)? || has_header && lengths.any(|len| Some(len) != first))
}

/// Whether the lines are such lists, with each edge at both of its ends.
pub fn has_shape(lines: &str, job: &Job) -> Result<bool> {
    let Some(mut content) = scan_if_valid(lines, job)? else { return Ok(false) };
    let (is_whole, edges) = (content.lines == content.header.vertices, content.forward.len());
    let has_evidence = if is_whole {
        edges == content.header.edges && edges > 0
    } else {
        content.backward.len() >= 10
    };
    Ok(has_evidence && content.one_sided_edge(job)?.is_none())
}

fn read(text: &str, context: &Context) -> Result<Document> {
    let job = context.job;
    let mut content = scan(text, job)?;
    let Header { vertices, edges, has_sizes, has_edge_weights, .. } = content.header;
    // The empty lines of the last vertices are often lost.
    let lacks_lines = content.lines < vertices && content.header.leading_values() > 0;
    if lacks_lines || content.lines < vertices && content.backward.len() < edges {
        return Err(Error::expected(
            text,
            text.len(),
            &format!("a line for each of {vertices} vertices"),
        ));
    }
    content.lines = vertices;
    if let Some((a, b, _)) = content.one_sided_edge(job)? {
        let (a, b) = (a + 1, b + 1);
        return Err(Error::content(format!(
            "The vertices {a} and {b} do not list each other alike. Is the file cut off?"
        )));
    }
    let found = content.forward.len();
    if found != edges {
        context.warn(format!("The file declares {edges} edges, but holds {found}."));
    }
    let mut document = Document::new(EdgeList::sized(vertices as f64, found as f64, false, job)?);
    document.edges.extend(content.forward.iter().map(|edge| (edge.0, edge.1)));
    if has_edge_weights {
        let weights = content.forward.iter().map(|edge| f64::from_bits(edge.2));
        document.edge_attributes.set("weight", Column::Double(weights.collect_vec(job)?));
    }
    let width = content.header.leading_values();
    for position in 0..width {
        let values =
            content.values.iter().copied().skip(position).step_by(width).collect_vec(job)?;
        let name = if has_sizes && position == 0 { "size" } else { "weight" };
        document.vertex_attributes.add(name, Column::Double(values), job)?;
    }
    if width > 0 {
        context.warn_of_open_line(text);
    }
    Ok(document)
}

/// What keeps METIS from holding the graph, if anything does.
pub fn obstacle(document: &Document, job: &Job) -> Result<Option<&'static str>> {
    let edges = &document.edges;
    if edges.directed {
        return Ok(Some("directed edges. Use `as_undirected()`"));
    }
    let is_simple =
        edges.edges().all(|(from, to)| from != to) && !plain::has_parallel_edges(edges, job)?;
    Ok((!is_simple).then_some("loops or parallel edges. Use `simplify()`"))
}

fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let (edges, job) = (&document.edges, context.job);
    if let Some(obstacle) = obstacle(document, job)? {
        return Err(Error::Argument(format!("METIS cannot hold {obstacle} first.")));
    }
    let counts = |scope, least: i64| {
        let fits = |value: Value| value.as_whole().is_some_and(|whole| whole >= least);
        let weights = Chosen::named(document.attributes(scope), "weight").0;
        Chosen(weights.filter(|named| named.1.values().all(fits)))
    };
    let (vertex_weights, edge_weights) = (counts(Scope::Vertex, 0), counts(Scope::Edge, 1));
    context.warn_unwritten("METIS, whose weights are whole numbers,", document, |scope, name| {
        match scope {
            Scope::Graph => false,
            Scope::Vertex => vertex_weights.is(name),
            Scope::Edge => edge_weights.is(name),
        }
    });
    let code = ["", " 1", " 10", " 11"]
        [2 * usize::from(vertex_weights.0.is_some()) + usize::from(edge_weights.0.is_some())];
    out.text(&format!("{} {}{code}\n", edges.vertex_count, edges.edge_count()))?;
    let ends = edges.from.iter().chain(&edges.to).copied().collect_vec(job)?;
    plain::write_lists(
        &ends,
        edges.vertex_count,
        2 * Value::Double(0.0).most_bytes(),
        out,
        job,
        |vertex, places, line| {
            let start = line.len();
            plain::push_spaced(line, vertex_weights.get(vertex));
            for edge in places.iter().map(|&place| place as usize % edges.edge_count()) {
                let other = edges.from[edge] ^ edges.to[edge] ^ vertex as u32;
                plain::push_spaced(line, Value::Integer(i64::from(other) + 1));
                plain::push_spaced(line, edge_weights.get(edge));
            }
            line.drain(start..line.len().min(start + 1));
        },
    )
}

#[cfg(test)]
mod tests {
    use crate::testing::*;

    #[test]
    fn each_edge_is_listed_twice_and_an_empty_line_is_a_vertex() {
        let plain = read("", "% remark\n4 2\n3\n\n1 4\n3\n");
        assert_eq!((edges_of(&plain), plain.edges.directed), (vec![(0, 2), (2, 3)], false));
        let weighted = read("", "3 1 111 2\n9 1 2 2 7\n8 3 4 1 7\n7 5 6\n");
        assert_attributes(&weighted.edge_attributes, &[("weight", column([7.0]))]);
        let columns =
            [("size", [9.0, 8.0, 7.0]), ("weight", [1.0, 3.0, 5.0]), ("weight_2", [2.0, 4.0, 6.0])];
        assert_attributes(
            &weighted.vertex_attributes,
            &columns.map(|named| (named.0, column(named.1))),
        );
        assert_eq!(read("metis", "5 1\n2\n1\n").edges.vertex_count, 5);
    }

    #[test]
    fn a_damaged_file_is_refused() {
        let cases = [
            ("2 1\n3\n1\n", 2, "from 1 to 2"),
            ("3 2\n2 3\n1\n", 3, "cut off"),
            ("2 1 1\n2\n1 4\n", 2, "a weight"),
        ];
        assert_faults("metis", &cases);
        assert!(fault("metis", "3 2\n2 3\n1\n2\n").1.contains("1 and 3"));
    }

    #[test]
    fn simple_graphs_round_trip() {
        let job = &Default::default();
        let documents =
            weighted_documents().filter(|all| super::obstacle(all, job).unwrap().is_none());
        for mut document in documents {
            document.vertex_attributes.remove("name");
            let weights = (0..document.edges.edge_count()).map(|edge| edge as f64 + 1.0);
            document.edge_attributes.set("weight", column(weights));
            let back = round_trip("metis", &document);
            assert_eq!(edge_set(&back), edge_set(&document));
            assert_eq!(back.edges.vertex_count, document.edges.vertex_count);
        }
    }
}
