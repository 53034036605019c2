//! The header of a DL file: everything up to `data:`.

use crate::scan::{Line, Lines};
use crate::{Result, Texts};
use edgewise_core::Job;

/// How the data are laid out.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Shape {
    #[default]
    Full,
    Upper,
    Lower,
    Edges,
    Neighbours,
    /// Each row's number of neighbours and then those, with the row itself left unsaid.
    CountedNeighbours,
}

/// What a file declares about its data.
#[derive(Default)]
pub struct Header {
    /// The numbers of rows and of columns.
    pub size: [Option<usize>; 2],
    pub two_mode: bool,
    pub matrices: Option<usize>,
    pub shape: Shape,
    pub no_diagonal: bool,
    /// The labels of rows, columns and matrices.
    pub labels: [Texts; 3],
    /// For each of those, whether its labels stand among the data.
    pub embedded: [bool; 3],
}

/// Whether a label must be quoted so as not to start a statement.
pub fn is_keyword(word: &str) -> bool {
    const KEYWORDS: [&str; 9] =
        ["data", "labels", "row", "col", "column", "matrix", "level", "format", "diagonal"];
    KEYWORDS.iter().any(|keyword| keyword.eq_ignore_ascii_case(word))
}

/// Removes the commas and semicolons that come next.
pub fn skip_commas(line: &mut Line) {
    while line.eat(",") || line.eat(";") {}
}

struct Words<'a, 'b> {
    line: Line<'a>,
    lines: &'b mut Lines<'a>,
    job: &'b Job,
}

impl Words<'_, '_> {
    fn advance(&mut self) -> Result<()> {
        loop {
            while [",", ";", "=", ":"].iter().any(|mark| self.line.eat(mark)) {}
            if !self.line.is_empty() {
                return Ok(());
            }
            self.line = self.lines.require("\"data:\"")?;
        }
    }

    /// The next word in lower case, if `convert` accepts it.
    fn take<T>(&mut self, convert: impl FnOnce(&str) -> Option<T>) -> Result<Option<T>> {
        self.advance()?;
        let mut after = self.line;
        let found = convert(&after.word_before(b",;=:").unwrap_or_default().to_lowercase());
        if found.is_some() {
            self.line = after;
        }
        Ok(found)
    }

    fn require<T>(&mut self, what: &str, convert: impl FnOnce(&str) -> Option<T>) -> Result<T> {
        self.take(convert)?.ok_or_else(|| self.line.expected(what))
    }

    /// Whether a statement comes next, as opposed to a label that is spelled like a keyword.
    fn at_statement(&self) -> bool {
        let mut line = self.line;
        let word = line.word_before(b",;=:").unwrap_or_default();
        let next = line.word_before(b",;=:").unwrap_or_default().to_lowercase();
        is_keyword(word)
            && (line.rest.starts_with([':', '='])
                || ["labels", "embedded", "absent", "present"].contains(&&*next))
    }

    /// Reads labels. They are separated by commas or white space, unless each of `count` lines is
    /// one.
    fn labels(&mut self, count: Option<usize>) -> Result<Texts> {
        let (mut words, mut whole_lines) = (Texts::default(), Texts::default());
        let mut fresh = true;
        loop {
            self.advance()?;
            if self.at_statement() {
                break;
            } else if fresh {
                for label in self.line.rest.split(',').map(str::trim).filter(|l| !l.is_empty()) {
                    whole_lines.push(Some(label), self.job)?;
                }
            }
            self.job.check_at(words.len())?;
            words.push(Some(&self.line.name(b",;").unwrap_or_default()), self.job)?;
            skip_commas(&mut self.line);
            fresh = self.line.is_empty();
        }
        match count {
            Some(count) if words.len() > count && whole_lines.len() == count => Ok(whole_lines),
            Some(count) if words.len() > count => {
                Err(self.line.fault(format!("Expected {count} labels, but found {}.", words.len())))
            }
            _ => Ok(words),
        }
    }
}

fn shape_of(word: &str) -> Option<(Shape, bool)> {
    let shape = match word {
        "fullmatrix" | "full" | "fm" => Shape::Full,
        "upperhalf" | "uh" => Shape::Upper,
        "lowerhalf" | "lh" => Shape::Lower,
        "edgelist" | "edgelist1" | "el1" | "edgelist2" | "el2" => Shape::Edges,
        "nodelist" | "nodelist1" | "nl1" | "nodelist2" | "nl2" => Shape::Neighbours,
        "nodelist1b" | "nl1b" => Shape::CountedNeighbours,
        _ => return None,
    };
    Some((shape, word.ends_with('2')))
}

impl Header {
    /// Returns the header, and the offset of the data.
    pub fn read(lines: &mut Lines, job: &Job) -> Result<(Self, usize)> {
        let mut words = Words { line: lines.require("DL")?, lines, job };
        words.require("DL", |word| (word == "dl").then_some(()))?;
        let mut header = Self::default();
        let count = |words: &mut Words| words.require("a count", |w| w.parse().ok()).map(Some);
        loop {
            words.advance()?;
            let start = words.line;
            match &*words.require("a keyword", |word| Some(word.to_owned()))? {
                "n" => header.size = [count(&mut words)?; 2],
                "nr" => (header.size[0], header.two_mode) = (count(&mut words)?, true),
                "nc" => (header.size[1], header.two_mode) = (count(&mut words)?, true),
                "nm" => header.matrices = count(&mut words)?,
                "format" => {
                    let what = "a format such as fullmatrix, edgelist1 or nodelist1";
                    let (shape, two_mode) = words.require(what, shape_of)?;
                    header.shape = shape;
                    header.two_mode |= two_mode;
                }
                "diagonal" => {
                    let absent = |word: &str| match word {
                        "absent" | "no" => Some(true),
                        "present" | "yes" => Some(false),
                        _ => None,
                    };
                    header.no_diagonal = words.require("present or absent", absent)?;
                }
                "embedded" => header.embedded[..2].fill(true),
                "labels" => header.read_labels(None, &mut words)?,
                word @ ("row" | "col" | "column" | "matrix" | "level") => {
                    words.require("\"labels\"", |word| (word == "labels").then_some(()))?;
                    let side =
                        if word == "row" { 0 } else { 2 - usize::from(word.starts_with('c')) };
                    header.read_labels(Some(side), &mut words)?;
                }
                "data" if header.size.contains(&None) => {
                    return Err(start.expected("the size, as n or as nr and nc"));
                }
                "data" => {
                    words.line.eat(":");
                    return Ok((header, words.line.offset()));
                }
                _ => return Err(start.expected("a keyword such as n, format, labels or data")),
            }
        }
    }

    fn read_labels(&mut self, side: Option<usize>, words: &mut Words) -> Result<()> {
        let listed = words.line.rest.starts_with(':') && words.line.rest[1..].trim().is_empty();
        if !listed && words.take(|word| (word == "embedded").then_some(()))?.is_some() {
            self.embedded[side.map_or(0..2, |side| side..side + 1)].fill(true);
            return Ok(());
        }
        let [rows, columns] = self.size;
        let both = side.is_none() && self.two_mode;
        let total = rows.zip(columns).map(|(rows, columns)| rows.saturating_add(columns));
        let count = if both { total } else { [rows, columns, self.matrices][side.unwrap_or(0)] };
        let mut labels = words.labels(count)?;
        if both {
            let rows = rows.unwrap_or(0);
            self.labels[1] = Texts::try_from_iter(labels.iter().skip(rows), words.job)?;
            labels = Texts::try_from_iter(labels.iter().take(rows), words.job)?;
        }
        self.labels[side.unwrap_or(0)] = labels;
        Ok(())
    }
}
