//! Brendan McKay's graph6, sparse6 and digraph6: one graph to a line, six bits to a character.

use crate::scan::{Line, Lines};
use crate::{Context, Document, Format, Output, Reader, Result, Writer};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job};

const HEADERS: [&str; 3] = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"];
/// The character that stands for six zero bits.
const ZERO: u8 = 63;

#[derive(Clone, Copy, PartialEq)]
enum Variant {
    Dense,
    Sparse,
    Directed,
}

/// Reads and writes graph6, for simple undirected graphs.
pub static GRAPH6: Format = Format {
    name: "graph6",
    aliases: &["g6"],
    extensions: &["g6", "graph6"],
    reader: Reader::Text {
        read,
        recognise: Some(|head| HEADERS.iter().any(|header| head.trim_start().starts_with(header))),
    },
    read_arguments: &[],
    writer: Some(Writer {
        write: |document, out, context| write(Variant::Dense, document, out, context),
        arguments: &[],
        gzip: false,
    }),
};

/// Reads and writes sparse6, for any undirected graph.
pub static SPARSE6: Format = Format {
    name: "sparse6",
    aliases: &["s6"],
    extensions: &["s6", "sparse6"],
    reader: Reader::Text { read, recognise: None },
    read_arguments: &[],
    writer: Some(Writer {
        write: |document, out, context| write(Variant::Sparse, document, out, context),
        arguments: &[],
        gzip: false,
    }),
};

/// Reads and writes digraph6, for directed graphs without parallel edges.
pub static DIGRAPH6: Format = Format {
    name: "digraph6",
    aliases: &["d6"],
    extensions: &["d6", "digraph6"],
    reader: Reader::Text { read, recognise: None },
    read_arguments: &[],
    writer: Some(Writer {
        write: |document, out, context| write(Variant::Directed, document, out, context),
        arguments: &[],
        gzip: false,
    }),
};

struct BitReader<'a> {
    letters: &'a [u8],
    position: usize,
}

impl BitReader<'_> {
    fn left(&self) -> usize {
        6 * self.letters.len() - self.position
    }

    fn take(&mut self, width: usize) -> Option<usize> {
        (width <= self.left()).then(|| {
            self.position += width;
            let bit = |at: usize| usize::from((self.letters[at / 6] - ZERO) >> (5 - at % 6) & 1);
            (self.position - width..self.position).fold(0, |number, at| number << 1 | bit(at))
        })
    }

    fn vertex_count(&mut self) -> Option<usize> {
        match self.take(6)? {
            63 if self.letters.get(1) == Some(&126) => self.take(6).and(self.take(36)),
            63 => self.take(18),
            small => Some(small),
        }
    }
}

/// The bits that sparse6 spends on one vertex.
fn vertex_width(count: usize) -> usize {
    (usize::BITS - count.saturating_sub(1).leading_zeros()) as usize
}

fn read(text: &str, context: &Context) -> Result<Document> {
    let (mut lines, index) = (Lines::new(text, "#", context), context.index()?);
    let (mut count, mut edges) = (0, EdgeList::default());
    while let Some(mut line) = lines.read()? {
        if HEADERS.iter().any(|header| line.eat(header)) && line.is_empty() {
            continue;
        }
        if count == index {
            edges = decode(line, context.job)?;
        }
        count += 1;
    }
    context.found_graphs(count)?;
    Ok(Document::new(edges))
}

fn decode(mut line: Line, job: &Job) -> Result<EdgeList> {
    if line.eat(";") {
        return Err(line.fault("Incremental sparse6 is not read. Convert it with nauty's copyg."));
    }
    let sparse = line.eat(":");
    let directed = !sparse && line.eat("&");
    if let Some(wrong) = line.rest.find(|letter| !('?'..='~').contains(&letter)) {
        line.rest = &line.rest[wrong..];
        return Err(line.expected("a character from ? to ~"));
    }
    let mut bits = BitReader { letters: line.rest.as_bytes(), position: 0 };
    let count = bits.vertex_count().ok_or_else(|| line.expected("the number of vertices"))?;
    let mut edges = EdgeList::sized(count as f64, 0.0, directed, job)?;
    if sparse {
        let (width, mut current) = (vertex_width(count), 0);
        while let Some((step, other)) = bits.take(1).zip(bits.take(width)) {
            job.check_at(bits.position / (width + 1))?;
            current += step;
            if other > current {
                current = other;
            } else if current < count {
                edges.try_push(other as u32, current as u32, job)?;
            }
        }
        return Ok(edges);
    }
    let needed = if directed { count * count } else { count * count.saturating_sub(1) / 2 };
    let (needed, found) = (needed.div_ceil(6), bits.left() / 6);
    if needed != found {
        let what = format!("{needed} characters for {count} vertices");
        return Err(line.fault(format!("Expected {what}, but found {found}.")));
    }
    for outer in 0..count as u32 {
        job.check()?;
        for inner in 0..if directed { count as u32 } else { outer } {
            if bits.take(1) == Some(1) {
                edges.try_push(outer, inner, job)?;
            }
        }
    }
    Ok(edges)
}

#[derive(Default)]
struct BitWriter {
    letters: Vec<u8>,
    /// The unused bits of the last letter.
    spare: usize,
}

impl BitWriter {
    /// Appends the lowest `width` bits of `number`, the highest first.
    fn push(&mut self, number: usize, width: usize, job: &Job) -> Result<()> {
        memory::reserve(&mut self.letters, width.div_ceil(6), job)?;
        for shift in (0..width).rev() {
            if self.spare == 0 {
                self.letters.push(ZERO);
                self.spare = 6;
            }
            self.spare -= 1;
            let last = self.letters.len() - 1;
            self.letters[last] += ((number >> shift & 1) as u8) << self.spare;
        }
        Ok(())
    }
}

fn write(asked: Variant, document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    context.warn_unwritten("graph6", document, |_, _| false);
    let (edges, count) = (&document.edges, document.edges.vertex_count);
    let job = context.job;
    let arrange = |(a, b): (u32, u32)| if edges.directed || a > b { (a, b) } else { (b, a) };
    let mut pairs =
        edges.edges().map(arrange).map(|(a, b)| (a as usize, b as usize)).collect_vec(job)?;
    pairs.try_sort(job)?;
    let repeats = pairs.windows(2).any(|two| two[0] == two[1]);
    let (variant, name, mark) = match asked {
        _ if edges.directed => (Variant::Directed, "digraph6", "&"),
        Variant::Dense if !repeats && pairs.iter().all(|(a, b)| a != b) => (asked, "graph6", ""),
        _ => (Variant::Sparse, "sparse6", ":"),
    };
    if variant != asked {
        context.message(format!("The graph was written as {name}, the variant that can hold it."));
    }
    let mut size = BitWriter::default();
    match count {
        0..63 => size.push(count, 6, job)?,
        63..258_048 => size.push(63 << 18 | count, 24, job)?,
        _ => size.push(4095 << 36 | count, 48, job)?,
    }
    let body = if variant == Variant::Sparse {
        sparse_letters(&pairs, count, job)?
    } else {
        if repeats {
            context.warn("digraph6 cannot hold parallel edges, so they were merged.");
            pairs.dedup();
        }
        let row_start =
            |a: usize| if edges.directed { a * count } else { a * a.saturating_sub(1) / 2 };
        let mut letters = memory::filled(ZERO, row_start(count).div_ceil(6), job)?;
        pairs
            .iter()
            .map(|&(a, b)| row_start(a) + b)
            .for_each(|at| letters[at / 6] += 32 >> (at % 6));
        letters
    };
    [mark.as_bytes(), &size.letters, &body, b"\n"].iter().try_for_each(|part| out.bytes(part))
}

/// Encodes edges as sparse6. `pairs` are sorted, with the larger end first.
fn sparse_letters(pairs: &[(usize, usize)], count: usize, job: &Job) -> Result<Vec<u8>> {
    let (mut bits, width, mut current) = (BitWriter::default(), vertex_width(count), 0);
    for (step, &(larger, smaller)) in pairs.iter().enumerate() {
        job.check_at(step)?;
        if larger > current + 1 {
            bits.push(1 << width | larger, width + 1, job)?;
            current = larger;
        }
        bits.push((larger - current) << width | smaller, width + 1, job)?;
        current = larger;
    }
    // Padding of ones alone would be read as a loop at the last vertex.
    if count == 1 << width && current + 2 == count && bits.spare > width {
        bits.push(0, 1, job)?;
    }
    bits.push(usize::MAX, bits.spare, job)?;
    Ok(bits.letters)
}

#[cfg(test)]
mod tests;
