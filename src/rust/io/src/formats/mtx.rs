//! Matrix Market: a matrix as coordinates or as an array. One that is not square is two-mode.

use crate::plain::{self, Chosen};
use crate::scan::{Line, Lines, first_line};
use crate::{
    Column, Context, Document, Format, Kind, Output, Reader, Result, Scope, Value, Writer,
};
use edgewise_core::{EdgeList, Job};

/// Reads and writes Matrix Market files.
pub static FORMAT: Format = Format {
    name: "mtx",
    aliases: &["matrixmarket", "mm"],
    extensions: &["mtx", "mm"],
    reader: Reader::Text { read, recognise: Some(has_banner) },
    read_arguments: &["directed"],
    writer: Some(Writer { write, arguments: &["weights"], gzip: false }),
};

struct Banner {
    dense: bool,
    field: &'static str,
    symmetry: &'static str,
}

fn has_banner(head: &str) -> bool {
    let line = first_line(head, &[]);
    line.starts_with('%') && line.trim_start_matches(['%', ' ']).starts_with("matrixmarket")
}

/// The rows, columns and entries that a line gives, if it is three whole numbers.
fn size_in(line: &str) -> Option<[usize; 3]> {
    let mut words = line.trim_start_matches('%').split_whitespace().map(|word| word.parse().ok());
    let size = [words.next()??, words.next()??, words.next()??];
    words.next().is_none().then_some(size)
}

/// Whether lines without a banner begin with a size that fits the entries after it.
pub fn may_begin(lines: &str, _: &Job) -> Result<bool> {
    let mut lines =
        lines.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('%'));
    let Some([rows, columns, entries]) = lines.next().and_then(size_in) else { return Ok(false) };
    let fits = |(count, line): (usize, &str)| {
        let mut ends = line.split_whitespace().map(|word| word.parse().unwrap_or(0));
        count < entries
            && [rows, columns].iter().all(|&most| (1..=most).contains(&ends.next().unwrap_or(0)))
    };
    Ok(lines.enumerate().all(fits))
}

/// The line that gives the size. The files of networkrepository have it in their last comment.
fn size_line<'a>(text: &'a str, lines: &mut Lines<'a>, context: &Context<'a>) -> Result<Line<'a>> {
    let (mut all, mut commented) = (Lines::new(text, "", context), None);
    while let Some(mut line) = all.read()?.filter(|line| line.rest.starts_with('%')) {
        while line.eat("%") {}
        commented = size_in(line.rest).map(|size| (line, size));
    }
    let mut after = lines.clone();
    let first = after.read()?.and_then(|line| size_in(line.rest));
    if let Some((line, size)) = commented.filter(|found| first != Some(found.1)) {
        let mut count = 0;
        while first.is_some() && after.read()?.is_some() {
            count += 1;
        }
        // An entry with a whole value is three numbers too.
        if first.is_none_or(|first| first[2] != count || size[2] == count + 1) {
            return Ok(line);
        }
    }
    lines.require("the size of the matrix")
}

fn read_banner(text: &str, context: &Context) -> Result<Banner> {
    if !has_banner(text) && may_begin(text, context.job)? {
        context.message(
            "The file lacks its first line, \"%%MatrixMarket\", and was read as a general matrix. \
             If it is symmetric, use `directed = FALSE`.",
        );
        return Ok(Banner { dense: false, field: "pattern", symmetry: "general" });
    }
    let mut line = Lines::new(text, "", context).require("%%MatrixMarket")?;
    while line.eat("%") {}
    let mut one_of = |choices: &[&'static str]| {
        line.parsed(|word| choices.iter().copied().find(|known| known.eq_ignore_ascii_case(word)))
            .ok_or_else(|| line.expected(&choices.join(" or ")))
    };
    one_of(&["MatrixMarket"])?;
    one_of(&["matrix"])?;
    Ok(Banner {
        dense: one_of(&["coordinate", "array"])? == "array",
        field: one_of(&["real", "double", "integer", "unsigned-integer", "complex", "pattern"])?,
        symmetry: one_of(&["general", "symmetric", "skew-symmetric", "hermitian"])?,
    })
}

fn read(text: &str, context: &Context) -> Result<Document> {
    let Banner { dense, field, symmetry } = read_banner(text, context)?;
    let (mut lines, job) = (Lines::new(text, "%", context), context.job);
    let mut size = if dense {
        lines.require("the size of the matrix")?
    } else {
        size_line(text, &mut lines, context)?
    };
    let (rows, columns) = (size.count("the number of rows")?, size.count("the number of columns")?);
    if rows != columns && symmetry != "general" {
        return Err(size.fault(format!("A {symmetry} matrix must be square.")));
    }
    let shift = if rows == columns { 0 } else { rows };
    let natural = shift == 0 && symmetry != "symmetric";
    let directed = context.options.flag("directed")?.unwrap_or(natural);
    let mut edges = EdgeList::sized(shift as f64 + columns as f64, 0.0, directed, job)?;
    let skew = symmetry == "skew-symmetric";
    let first_row = |column| if symmetry == "general" { 0 } else { column + usize::from(skew) };
    let mut cells = (0..columns).flat_map(|j| (first_row(j)..rows).map(move |i| (i, j)));
    let entries = match symmetry {
        _ if !dense => size.count("the number of entries")?,
        "general" => rows * columns,
        _ => rows * (rows + 1) / 2 - if skew { rows } else { 0 },
    };
    size.end()?;
    let (mut weights, mut imaginary) = (Column::new(Kind::Double), Column::new(Kind::Double));
    for _ in 0..entries {
        let mut line = lines.require("another entry")?;
        let (from, to) = match dense.then(|| cells.next()).flatten() {
            Some((row, column)) => (row as u32, column as u32),
            None => (line.vertex(rows)?, line.vertex(columns)?),
        };
        let valued = field != "pattern" || !line.is_empty();
        let real = valued.then(|| line.number("a value")).transpose()?;
        let other = (field == "complex").then(|| line.number("an imaginary part")).transpose()?;
        line.end()?;
        if dense && real == Some(0.0) && other.unwrap_or(0.0) == 0.0 {
            continue;
        }
        edges.try_push(from, to + shift as u32, job)?;
        weights.push(real.into(), job)?;
        imaginary.push(other.into(), job)?;
        if directed && symmetry != "general" && from != to {
            edges.try_push(to, from, job)?;
            weights.push(real.map(|real| if skew { -real } else { real }).into(), job)?;
            imaginary
                .push(other.map(|x| if symmetry == "symmetric" { x } else { -x }).into(), job)?;
        }
    }
    if let Some(extra) = lines.read()? {
        return Err(extra.expected(&format!("the end after {entries} entries")));
    }
    context.warn_of_open_line(text);
    let mut document = Document::new(edges);
    if rows != columns {
        document.vertex_attributes.set("type", plain::modes(rows, rows + columns, job)?);
    }
    plain::set_if_any(&mut document.edge_attributes, "weight", weights);
    plain::set_if_any(&mut document.edge_attributes, "imaginary", imaginary);
    Ok(document)
}

fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    let (edges, count) = (&document.edges, document.edges.vertex_count);
    let default = Chosen::weights(document);
    let weights = Chosen::by_argument((document, Scope::Edge), "weights", default, context)?;
    let weights = weights.numeric("weights")?;
    let first = plain::first_mode(document).filter(|first| !edges.directed && 2 * first != count);
    context.warn_unwritten("Matrix Market", document, |scope, name| match scope {
        Scope::Graph => false,
        Scope::Vertex => name == "type" && first.is_some(),
        Scope::Edge => weights.is(name),
    });
    if weights.has_gaps() {
        context.warn("Matrix Market has no missing values, so those weights became NaN.");
    }
    let field = if weights.0.is_some() { "real" } else { "pattern" };
    let symmetric = !edges.directed && first.is_none();
    let symmetry = if symmetric { "symmetric" } else { "general" };
    let (rows, shift) = (first.unwrap_or(count), first.unwrap_or(0));
    out.text(&format!("%%MatrixMarket matrix coordinate {field} {symmetry}\n"))?;
    out.text(&format!("{rows} {} {}\n", count - shift, edges.edge_count()))?;
    out.rows(edges.edge_count(), |row, text| {
        match (edges.from[row], edges.to[row]) {
            (from, to) if symmetric => plain::push_ends(text, from.max(to), from.min(to)),
            (from, to) => plain::push_ends(text, from, to - shift as u32),
        }
        match weights.get(row) {
            Value::Missing if weights.0.is_some() => text.push_str(" NaN"),
            weight => plain::push_spaced(text, weight),
        }
        text.push('\n');
    })
}

#[cfg(test)]
mod tests {
    use crate::testing::*;

    fn matrix(kind: &str, body: &str) -> String {
        format!("%%MatrixMarket matrix {kind}\n% remark\n{body}")
    }

    #[test]
    fn arrays_go_by_column_and_a_symmetric_half_stands_for_both() {
        let half = read("", matrix("array real symmetric", "2 2\n1\n2.5\n0\n"));
        assert_eq!((edges_of(&half), half.edges.directed), (vec![(0, 0), (0, 1)], false));
        let skew = read("", matrix("coordinate integer skew-symmetric", "2 2 1\n2 1 3\n"));
        assert_eq!(edges_of(&skew), [(1, 0), (0, 1)]);
        assert_attributes(&skew.edge_attributes, &[("weight", column([3.0, -3.0]))]);
    }

    #[test]
    fn a_matrix_that_is_not_square_has_two_modes() {
        let document = read("", matrix("coordinate pattern general", "1 2 1\n1 2\n"));
        assert_eq!(edges_of(&document), [(0, 2)]);
        assert_attributes(&document.vertex_attributes, &[("type", column([false, true, true]))]);
        assert_eq!(round_trip("mtx", &document), document);
    }

    #[test]
    fn the_size_may_be_in_a_comment_and_the_banner_gone() {
        let banner = "%MatrixMarket matrix coordinate integer general\n";
        for start in
            [&format!("{banner}% 5 5 2\n"), &format!("{banner}% 5 5 2\n5 5 2\n"), "5 5 2\n"]
        {
            let document = read("mtx", format!("{start}2 1 1\n3 1 7\n"));
            assert_eq!(
                (edges_of(&document), document.edges.vertex_count),
                (vec![(1, 0), (2, 0)], 5)
            );
        }
    }

    #[test]
    fn a_last_line_that_may_be_cut_is_pointed_out() {
        let text = matrix("coordinate pattern general", "20 20 1\n1 1");
        assert_warns("", &text, "cut off");
    }

    #[test]
    fn faults_name_their_line() {
        let real = |body| matrix("coordinate real general", body);
        let cases = [
            (&*real("2 2 2\n1 2 1\n"), 4, "cut off"),
            (&*real("2 2 1\n1 2\n"), 4, "a value"),
            (&*real("2 2 1\n1 2 1\n2 2 1\n"), 5, "after 1 entries"),
        ];
        assert_faults("mtx", &cases);
    }

    #[test]
    fn random_graphs_round_trip() {
        for mut document in weighted_documents() {
            document.vertex_attributes.remove("name");
            assert_eq!(round_trip("mtx", &document), document);
        }
    }
}
