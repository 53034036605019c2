//! The registry of formats. To add one, write a module with a [`Format`] and list it here.

pub mod adjacency;
pub mod dimacs;
pub mod dl;
pub mod dot;
pub mod edgelist;
pub mod gexf;
pub mod gml;
pub mod graph6;
pub mod graphdb;
pub mod graphml;
mod head;
pub mod json;
pub mod leda;
pub mod mtx;
pub mod ncol;
pub mod pajek;
pub mod pickle;

use crate::error::{quote, quote_all};
use crate::{Context, Document, Error, Output, Result, Source, encoding, source};
use std::path::Path;

/// All formats. Content is tried against them in this order, so stricter tests come first.
#[rustfmt::skip]
pub static FORMATS: &[&Format] = &[
    &graphml::FORMAT,
    &graphml::GZIPPED,
    &gexf::FORMAT,
    &pickle::FORMAT,
    &pickle::GZIPPED,
    &graphdb::FORMAT,
    &mtx::FORMAT,
    &leda::FORMAT,
    &graph6::GRAPH6,
    &graph6::SPARSE6,
    &graph6::DIGRAPH6,
    &pajek::FORMAT,
    &pajek::PROJECT,
    &dl::FORMAT,
    &dimacs::FORMAT,
    &json::FORMAT,
    &dot::FORMAT,
    &gml::FORMAT,
    &adjacency::FORMAT,
    &ncol::NCOL,
    &ncol::LGL,
    &edgelist::FORMAT,
    &edgelist::CSV,
    &edgelist::TSV,
];

/// The format of a file that nothing else claims.
const FALLBACK: &str = "edgelist";

/// The arguments that every reader takes.
pub(crate) const COMMON_READ_ARGUMENTS: &[&str] = &["index", "encoding"];
/// The arguments that every writer takes.
pub(crate) const COMMON_WRITE_ARGUMENTS: &[&str] = &["compresslevel"];

/// A file format: its names, its reader and its writer.
pub struct Format {
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    /// In lower case, without the dot.
    pub extensions: &'static [&'static str],
    pub reader: Reader,
    /// Besides `index` and `encoding`, which every reader takes.
    pub read_arguments: &'static [&'static str],
    pub writer: Option<Writer>,
}

/// How a format is read.
///
/// `recognise` sees at least the first 64 kB, and must say yes only when it is sure.
pub enum Reader {
    /// Gets UTF-8 with no byte-order mark, no zero byte, and `\n` as the only line end.
    Text {
        read: fn(&str, &Context) -> Result<Document>,
        recognise: Option<fn(&str) -> bool>,
    },
    Binary {
        read: fn(&[u8], &Context) -> Result<Document>,
        recognise: Option<fn(&[u8]) -> bool>,
    },
}

/// How a format is written.
pub struct Writer {
    pub write: fn(&Document, &mut Output, &Context) -> Result<()>,
    /// Besides `compresslevel`, which every writer takes.
    pub arguments: &'static [&'static str],
    /// Whether the format is gzipped whatever the file is called.
    pub gzip: bool,
}

impl Format {
    /// Decodes and reads a file, and checks the graph that comes of it.
    pub(crate) fn read(&self, source: Source, context: &Context) -> Result<Document> {
        let mut document = match self.reader {
            Reader::Text { read, .. } => read(&source.into_text(context)?, context)?,
            Reader::Binary { .. } if context.options.has("encoding") => {
                let message = format!("The {} format is binary and has no `encoding`.", self.name);
                return Err(Error::Argument(message));
            }
            Reader::Binary { read, .. } => read(&source.bytes, context)?,
        };
        context.found_graphs(1)?;
        document.check()?;
        document.edges.normalize();
        Ok(document)
    }
}

/// The format with this name or alias, in any letter case.
pub fn named(name: &str) -> Result<&'static Format> {
    let wanted = name.to_ascii_lowercase();
    find(|format| format.name == wanted || format.aliases.contains(&&*wanted)).ok_or_else(|| {
        let mut known: Vec<_> = FORMATS.iter().map(|format| quote_all([format.name])).collect();
        known.sort();
        Error::Argument(format!(
            "`format` must be one of {}, not {}.",
            known.join(", "),
            quote(name)
        ))
    })
}

fn find(test: impl Fn(&Format) -> bool) -> Option<&'static Format> {
    FORMATS.iter().copied().find(|format| test(format))
}

fn with_extension(extension: &str) -> Result<&'static Format> {
    find(|format| format.extensions.contains(&extension)).map_or_else(|| named(FALLBACK), Ok)
}

/// The format that the content shows beyond doubt, if any.
pub(crate) fn recognised(source: &Source, context: &Context) -> Result<Option<&'static Format>> {
    let head = encoding::decode_head(&source.bytes, context)?;
    let found = find(|format| match format.reader {
        Reader::Text { recognise, .. } => recognise.is_some_and(|test| test(&head)),
        Reader::Binary { recognise, .. } => recognise.is_some_and(|test| test(&source.bytes)),
    });
    // A matrix has no mark of its own, and is recognised by reading it.
    match found {
        None => Ok(adjacency::recognise(&head, context.job)?.then_some(&adjacency::FORMAT)),
        found => Ok(found),
    }
}

/// The format called `name`, else the one that the content or the extension shows.
pub(crate) fn for_reading(
    source: &Source,
    name: Option<&str>,
    context: &Context,
) -> Result<&'static Format> {
    if let Some(name) = name {
        return named(name);
    }
    // A matrix is recognised only by its shape, which says less than a format's own extension.
    let claimed = find(|format| format.extensions.contains(&&*source.extension));
    let may_be_matrix = claimed.is_none_or(|format| matches!(format.name, "csv" | "tsv"));
    let found = recognised(source, context)?;
    let found = found.filter(|format| may_be_matrix || format.name != adjacency::FORMAT.name);
    found.or(claimed).map_or_else(|| named(FALLBACK), Ok)
}

/// The format called `name`, else that of the extension, with its writer.
pub(crate) fn for_writing(
    path: &Path,
    name: Option<&str>,
) -> Result<(&'static Format, &'static Writer)> {
    let extension = source::extension_of(&path.to_string_lossy());
    let format = name.map_or_else(|| with_extension(&extension), named)?;
    let unwritable = || Error::Argument(format!("The {} format can only be read.", format.name));
    Ok((format, format.writer.as_ref().ok_or_else(unwritable)?))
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
                assert_eq!(with_extension(extension).unwrap().name, format.name);
            }
        }
        assert!(matches!(named("nonesuch"), Err(Error::Argument(_))));
    }
}
