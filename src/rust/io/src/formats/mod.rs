//! The registry of formats. To add one, write a module with a [`Format`] and list it here.

pub mod adjacency;
pub mod adjlist;
mod columns;
pub(crate) mod detect;
pub mod dimacs;
pub mod dl;
pub mod dot;
pub mod edgelist;
pub mod gdf;
pub mod gexf;
pub mod gml;
pub mod graph6;
pub mod graphdb;
pub mod graphml;
mod head;
pub mod json;
pub mod konect;
pub mod leda;
pub mod metis;
pub mod mtx;
pub mod ncol;
pub mod pajek;
pub mod pickle;
pub mod sif;
pub mod tgf;
pub mod tntp;
pub mod vna;
pub mod vosviewer;
pub mod xgmml;

use crate::error::quote;
use crate::table::{self, Convention, VertexTable};
use crate::{Context, Document, Error, Output, Result, Source};

/// All formats. Content is tried against them in this order, so stricter tests come first.
#[rustfmt::skip]
pub static FORMATS: &[&Format] = &[
    &graphml::FORMAT,
    &graphml::GZIPPED,
    &gexf::FORMAT,
    &xgmml::FORMAT,
    &pickle::FORMAT,
    &pickle::GZIPPED,
    &graphdb::FORMAT,
    &mtx::FORMAT,
    &leda::FORMAT,
    &graph6::GRAPH6,
    &graph6::SPARSE6,
    &graph6::DIGRAPH6,
    &konect::FORMAT,
    &tntp::FORMAT,
    &gdf::FORMAT,
    &vna::FORMAT,
    &pajek::FORMAT,
    &pajek::PROJECT,
    &dl::FORMAT,
    &dimacs::FORMAT,
    &json::FORMAT,
    &json::CYTOSCAPE,
    &json::CX,
    &json::CX2,
    &vosviewer::JSON,
    &vosviewer::TEXT,
    &dot::FORMAT,
    &gml::FORMAT,
    &adjlist::FORMAT,
    &adjacency::FORMAT,
    &metis::FORMAT,
    &sif::FORMAT,
    &tgf::FORMAT,
    &ncol::NCOL,
    &ncol::LGL,
    &edgelist::FORMAT,
    &edgelist::CSV,
    &edgelist::TSV,
];

/// The formats that the host opens itself, and hands over as data frames.
const HOST_FORMATS: [&str; 2] = ["parquet", "xlsx"];

/// The arguments that every reader takes.
pub(crate) const COMMON_READ_ARGUMENTS: &[&str] = &["index", "encoding"];
/// The arguments that every writer takes.
pub(crate) const COMMON_WRITE_ARGUMENTS: &[&str] = &["compresslevel"];

/// A file format: its names, its reader and its writer.
#[derive(Clone, Copy)]
pub struct Format {
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    /// In lower case, without the dot.
    pub extensions: &'static [&'static str],
    pub reader: Reader,
    /// Besides those that every reader takes.
    pub read_arguments: &'static [&'static str],
    pub writer: Option<Writer>,
}

/// How a format is read.
///
/// `recognise` looks for the format's mark in the first 64 kB, and says yes only when it is sure.
#[derive(Clone, Copy)]
pub enum Reader {
    /// Gets UTF-8 with no byte-order mark, no zero byte, and `\n` as the only line end.
    Text {
        read: fn(&str, &Context) -> Result<Document>,
        recognise: Option<fn(&str) -> bool>,
    },
    /// A table with an edge in each row, which [`table`] reads.
    Table {
        convention: Convention,
        recognise: Option<fn(&str) -> bool>,
    },
    Binary {
        read: fn(&[u8], &Context) -> Result<Document>,
        recognise: Option<fn(&[u8]) -> bool>,
    },
}

/// How a format is written.
#[derive(Clone, Copy)]
pub struct Writer {
    pub write: fn(&Document, &mut Output, &Context) -> Result<()>,
    /// Besides `compresslevel`, which every writer takes.
    pub arguments: &'static [&'static str],
    /// Whether the format is gzipped whatever the file is called.
    pub gzip: bool,
}

impl Format {
    /// Refuses any argument that the reader does not take.
    pub(crate) fn check_read_arguments(&self, context: &Context) -> Result<()> {
        context.options.check(&[self.read_arguments, COMMON_READ_ARGUMENTS], self.name)
    }

    /// Decodes and reads a file, and checks the graph that comes of it.
    pub(crate) fn read(
        &self,
        source: Source,
        mut vertices: Option<VertexTable>,
        context: &Context,
    ) -> Result<Document> {
        let mut document = match self.reader {
            Reader::Text { read, .. } => {
                let text = source.into_text(context)?;
                let document = read(&text, context)?;
                if text.lines().all(|line| line.trim().is_empty() || line.starts_with(['#', '%'])) {
                    context.warn_if_empty(&document);
                }
                document
            }
            Reader::Table { convention, .. } => {
                table::read_graph(source, vertices.take(), convention, context)?
            }
            Reader::Binary { .. } if context.options.has("encoding") => {
                let message = format!("The {} format is binary and has no `encoding`.", self.name);
                return Err(Error::Argument(message));
            }
            Reader::Binary { read, .. } => read(&source.bytes, context)?,
        };
        context.found_graphs(1)?;
        document.check()?;
        if let Some(vertices) = vertices {
            vertices.join(&mut document, 1, context)?;
        }
        document.edges.normalize();
        Ok(document)
    }
}

/// The format with this name or alias, in any letter case.
pub fn named(name: &str) -> Result<&'static Format> {
    let wanted = name.to_ascii_lowercase();
    let is_wanted = |format: &&Format| format.name == wanted || format.aliases.contains(&&*wanted);
    FORMATS.iter().copied().find(is_wanted).ok_or_else(|| {
        let names = FORMATS.iter().map(|format| format.name).chain(HOST_FORMATS);
        let mut known: Vec<_> = names.map(quote).collect();
        known.sort();
        Error::Argument(format!(
            "`format` must be one of {}, not {}.",
            known.join(", "),
            quote(name)
        ))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Options;
    use crate::testing::{SCALAR_KINDS, random_documents, read_with, with_context};
    use rand::{RngExt, SeedableRng};

    #[test]
    fn a_damaged_file_gives_a_sound_graph_or_an_error() {
        let mut rng = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(5);
        let options = Options::default();
        for document in random_documents(&SCALAR_KINDS).take(12) {
            for format in FORMATS {
                let Some(writer) = &format.writer else { continue };
                let mut bytes = Vec::new();
                let (written, _) = with_context(&options, |context| {
                    (writer.write)(&document, &mut Output::new(&mut bytes, context.job), context)
                });
                for _ in 0..if written.is_ok() { 60 } else { 0 } {
                    let start = rng.random_range(0..=bytes.len());
                    let end = bytes.len().min(start + rng.random_range(0..12));
                    let marks = b" \n\t,;\"'#%<>&/[]{}=-.0a\xC3";
                    bytes.splice(start..end, [marks[rng.random_range(0..marks.len())]]);
                    for name in [format.name, ""] {
                        if let Ok(read) = read_with(name, &bytes, options.clone()).0 {
                            assert_eq!(read.check(), Ok(()));
                        }
                    }
                }
            }
        }
    }

    #[test]
    fn every_name_and_extension_leads_to_its_own_format() {
        for format in FORMATS {
            for name in format.aliases.iter().chain([&format.name]) {
                assert_eq!(named(&name.to_uppercase()).unwrap().name, format.name);
            }
            for extension in format.extensions {
                assert_eq!(detect::with_extension(extension).unwrap().name, format.name);
            }
        }
        assert!(matches!(named("nonesuch"), Err(Error::Argument(_))));
    }
}
