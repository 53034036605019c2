//! Where writers put their bytes: buffered, compressed as the name asks, and replacing the
//! target only once all is written.

use crate::column::MOST_ESCAPED;
use crate::{Attributes, Column, Context, Document, Error, Result, Value, strings, target};
use edgewise_core::Job;
use edgewise_core::runtime::memory;
use rayon::prelude::*;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

/// The most that any format puts around the values of one row.
const ROW_MARKUP: usize = 1024;
/// The most that any format puts around one value, together with the value unless it is text.
const VALUE_MARKUP: usize = 256;
const BUFFER_BYTES: usize = 1 << 16;

/// The destination of a writer.
pub struct Output<'a> {
    sink: &'a mut (dyn Write + Send),
    job: &'a Job,
    /// An upper bound on the length of a row.
    row_bytes: usize,
}

impl<'a> Output<'a> {
    /// An output into `sink`.
    pub fn new(sink: &'a mut (dyn Write + Send), job: &'a Job) -> Self {
        Self { sink, job, row_bytes: ROW_MARKUP }
    }

    /// Lets each row hold one edge of `document` and both its ends, with all their attributes.
    pub(crate) fn fit_rows_to(&mut self, document: &Document) {
        let of_attributes = |attributes: &Attributes| -> usize {
            attributes.iter().map(|(name, column)| most_written(name, column)).sum()
        };
        self.row_bytes = ROW_MARKUP
            + of_attributes(&document.edge_attributes)
            + 2 * of_attributes(&document.vertex_attributes);
    }

    /// Writes the bytes.
    pub fn bytes(&mut self, bytes: &[u8]) -> Result<()> {
        // In pieces, as a compressor takes seconds for a megabyte.
        for piece in bytes.chunks(1 << 16) {
            self.job.check()?;
            self.sink.write_all(piece)?;
        }
        Ok(())
    }

    /// Writes the text.
    pub fn text(&mut self, text: &str) -> Result<()> {
        self.bytes(text.as_bytes())
    }

    /// Writes what `print` appends for each of `count` rows, in order. Rows are printed in
    /// parallel, while those before them are written.
    pub fn rows(&mut self, count: usize, print: impl Fn(usize, &mut String) + Sync) -> Result<()> {
        self.long_rows(count, 0, print)
    }

    /// As [`Self::rows`], for rows that may hold `extra_bytes` besides one vertex or edge.
    pub fn long_rows(
        &mut self,
        count: usize,
        extra_bytes: usize,
        print: impl Fn(usize, &mut String) + Sync,
    ) -> Result<()> {
        let (job, row_bytes) = (self.job, self.row_bytes.saturating_add(extra_bytes));
        // A list is spelled out in a copy before it is escaped.
        strings::charge_temporary(self.row_bytes, job)?;
        // Blocks start small and adapt, as a row may be one edge or a whole row of a matrix.
        const BLOCK_BYTES: usize = 1 << 19;
        let mut blocks = vec![String::new(); 2 * rayon::current_num_threads()];
        let mut printed = blocks.clone();
        let (mut done, mut block_rows) = (0, 64);
        self.job.begin(count);
        while done < count {
            let print_block = |(position, slot): (usize, &mut String)| -> Result<()> {
                // Taken out of the vector, where neighbours would share a cache line.
                let mut block = std::mem::take(slot);
                block.clear();
                let start = done + position * block_rows;
                for row in start..count.min(start + block_rows) {
                    if row_bytes > BUFFER_BYTES {
                        job.check()?;
                    }
                    memory::reserve(&mut block, row_bytes, job)?;
                    print(row, &mut block);
                }
                *slot = block;
                Ok(())
            };
            let write = || printed.iter().try_for_each(|block| self.text(block));
            let (written, filled) =
                rayon::join(write, || blocks.par_iter_mut().enumerate().try_for_each(print_block));
            written.and(filled)?;
            self.job.advance(blocks.len() * block_rows)?;
            done += blocks.len() * block_rows;
            let fitting = block_rows * BLOCK_BYTES / blocks[0].len().max(1);
            block_rows = fitting.clamp(1, (8 * block_rows).min(1 << 16));
            std::mem::swap(&mut blocks, &mut printed);
        }
        printed.iter().try_for_each(|block| self.text(block))
    }
}

/// An upper bound on the bytes that any format writes for one row of a column.
pub(crate) fn most_written(name: &str, column: &Column) -> usize {
    let markup = VALUE_MARKUP + MOST_ESCAPED * name.len();
    let of_list = |items: &Column| {
        markup * (1 + items.len()) + MOST_ESCAPED * Value::List(items).most_bytes()
    };
    match column {
        Column::Text(texts) => markup + MOST_ESCAPED * texts.longest(),
        Column::List(rows) => rows.iter().map(of_list).max().unwrap_or(0),
        _ => markup,
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        // A sink in memory fails only when its job does.
        match error.downcast() {
            Ok(own) => Self::Core(own),
            Err(error) => Self::File(format!("{error}.")),
        }
    }
}

/// Replaces the file at `path` with these bytes, as they are.
///
/// # Errors
/// [`Error::File`] if the system refuses.
pub fn write_bytes(bytes: &[u8], path: &Path, context: &Context) -> Result<()> {
    target::replace(path, |mut file| Output::new(&mut file, context.job).bytes(bytes))
}

/// Runs `write`, and on success replaces the file at `path` with what it wrote.
pub(crate) fn to_file(
    path: &Path,
    gzip: bool,
    context: &Context,
    write: impl FnOnce(&mut Output) -> Result<()>,
) -> Result<()> {
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let method = match extension.as_str() {
        method @ ("gz" | "bz2" | "xz") => Some(method),
        _ => gzip.then_some("gz"),
    };
    target::replace(path, |file| compress(file, method, context, write))
}

fn compress(
    mut file: &File,
    method: Option<&str>,
    context: &Context,
    write: impl FnOnce(&mut Output) -> Result<()>,
) -> Result<()> {
    let level = context.options.single("compresslevel", "a whole number from 1 to 9", |value| {
        value.as_whole().filter(|level| (1..=9).contains(level))
    })?;
    if level.is_some() && method.is_none() {
        let message = "`compresslevel` needs a file name that ends in .gz, .bz2 or .xz.";
        return Err(Error::Argument(message.into()));
    }
    let level = level.unwrap_or(6) as u32;
    let job = context.job;
    let run = |sink: &mut (dyn Write + Send)| -> Result<()> {
        job.charge_estimate(BUFFER_BYTES)?;
        let mut buffered = BufWriter::with_capacity(BUFFER_BYTES, sink);
        write(&mut Output::new(&mut buffered, job))?;
        buffered.into_inner().map_err(|failure| failure.into_error())?;
        Ok(())
    };
    match method {
        None => run(&mut file)?,
        Some("bz2") => {
            // The manual gives 400 kB, and eight times the block of 100 kB for each level.
            job.charge_estimate((512 << 10) + 800_000 * level as usize)?;
            let mut encoder = bzip2::write::BzEncoder::new(file, bzip2::Compression::new(level));
            run(&mut encoder)?;
            encoder.finish()?;
        }
        Some("xz") => {
            let options = lzma_rust2::XzOptions::with_preset(level);
            let kilobytes = options.lzma_options.get_memory_usage() as usize;
            // That figure leaves out the buffers of the container.
            job.charge_estimate((kilobytes + 1024) << 10)?;
            let mut encoder = lzma_rust2::XzWriter::new(file, options)?;
            run(&mut encoder)?;
            encoder.finish()?;
        }
        Some(_) => {
            job.charge_estimate(512 << 10)?;
            let mut encoder = flate2::write::GzEncoder::new(file, flate2::Compression::new(level));
            run(&mut encoder)?;
            encoder.finish()?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Options, Source, testing::with_context};
    use std::fs;

    fn save(path: &Path, write: impl FnOnce(&mut Output) -> Result<()>) -> Result<()> {
        with_context(&Options::default(), |context| to_file(path, false, context, write)).0
    }

    #[test]
    fn rows_come_back_in_order_under_every_compression() {
        let folder = tempfile::tempdir().unwrap();
        let expected: String = (0..20_000).map(|row| format!("{row}\n")).collect();
        for name in ["a.txt", "a.gz", "a.bz2", "a.xz"] {
            let path = folder.path().join(name);
            save(&path, |out| out.rows(20_000, |row, line| *line += &format!("{row}\n"))).unwrap();
            assert!(
                Source::open(&path, name, &Job::default()).unwrap().bytes == expected.as_bytes()
            );
            let mut bytes = fs::read(&path).unwrap();
            bytes.truncate(bytes.len() - 9);
            assert_eq!(Source::from_bytes(bytes, name, &Job::default()).is_ok(), name == "a.txt");
        }
    }

    #[test]
    fn a_failure_leaves_the_old_file_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.txt");
        fs::write(&path, "old").unwrap();
        assert!(save(&path, |out| out.text("new").and(Err(Error::content("no")))).is_err());
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
