//! The bytes of a file, decompressed.

use crate::error::quote;
use crate::{Column, Context, Error, Result, encoding};
use edgewise_core::Job;
use edgewise_core::runtime::memory;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// Compressed data may grow to this many bytes, or by [`MAX_EXPANSION`] if that is more.
pub const ALWAYS_EXPANDED: usize = 256 << 20;
/// The factor by which compressed data may grow beyond [`ALWAYS_EXPANDED`] bytes.
pub const MAX_EXPANSION: usize = 500;
/// The number of bytes that are read between two checks of the job.
const STEP: usize = 4 << 20;
const FIRST_STEP: usize = STEP / 64;
/// The memory that an xz decoder is allowed at each try. The file says what it needs only on the way.
const XZ_KILOBYTES: [u32; 4] = [9 << 10, 65 << 10, 257 << 10, 1 << 20];

/// The content of a file.
pub struct Source {
    pub bytes: Vec<u8>,
    /// In lower case, and without that of a compression.
    pub extension: String,
    /// Set if the bytes spell out a data frame. For each column of a known type, it has an empty
    /// column of that type.
    pub column_types: Option<Vec<Option<Column>>>,
}

impl Source {
    /// Loads `path`. The extension is taken from `name`, which differs for a download.
    ///
    /// # Errors
    /// [`Error::File`] if it cannot be read, and those of [`Self::from_bytes`].
    pub fn open(path: &Path, name: &str, job: &Job) -> Result<Self> {
        let failed = |error: io::Error| Error::File(format!("{error}."));
        let mut file = File::open(path).map_err(failed)?;
        let metadata = file.metadata().map_err(failed)?;
        if metadata.is_dir() {
            return Err(Error::File(format!("{} is a folder, not a file.", quote(name))));
        }
        // The graph that is made of a file takes about as much again.
        memory::check_bytes(2.0 * metadata.len() as f64)?;
        #[cfg(unix)]
        if metadata.is_file() && metadata.len() as usize > STEP {
            use {rayon::prelude::*, std::os::unix::fs::FileExt};
            let mut bytes = memory::zeroed::<u8>(metadata.len() as usize, job)?;
            bytes.par_chunks_mut(STEP).enumerate().try_for_each(|(step, chunk)| {
                job.check()?;
                file.read_exact_at(chunk, (step * STEP) as u64).map_err(failed)
            })?;
            return Self::from_bytes(bytes, name, job);
        }
        Self::from_bytes(read_to_end(&mut file, usize::MAX, job)?.map_err(failed)?, name, job)
    }

    /// Takes the bytes of a file called `name`, and decompresses them.
    ///
    /// # Errors
    /// [`Error::Parse`] for damaged data or a zip archive, and `TooLarge` past [`MAX_EXPANSION`].
    pub fn from_bytes(mut bytes: Vec<u8>, name: &str, job: &Job) -> Result<Self> {
        let limit = bytes.len().saturating_mul(MAX_EXPANSION).max(ALWAYS_EXPANDED);
        // Twice, as a server may compress a compressed file again.
        for _ in 0..2 {
            let Some((method, expanded)) = decompressed(&bytes, limit, job)? else { break };
            bytes = expanded.map_err(|error| {
                Error::content(format!("The {method} data is damaged or cut off: {error}."))
            })?;
        }
        if bytes.starts_with(b"PK\x03\x04") {
            return Err(Error::content(
                "The file is a zip archive, or a workbook that is damaged or no .xlsx. Unpack it, \
                 or save it as .xlsx or CSV.",
            ));
        }
        Ok(Self { bytes, extension: extension_of(name), column_types: None })
    }

    /// Removes the types of a data frame's columns. A file has none.
    pub fn take_column_types(&mut self) -> Vec<Option<Column>> {
        self.column_types.as_mut().map(std::mem::take).unwrap_or_default()
    }

    /// The content as UTF-8, with no byte-order mark and with `\n` as the only line end.
    ///
    /// # Errors
    /// [`Error::Parse`] if it is no text in its encoding, and [`Error::Argument`] for an unknown one.
    pub fn into_text(self, context: &Context) -> Result<String> {
        match self.column_types {
            Some(_) => {
                String::from_utf8(self.bytes).map_err(|error| Error::content(error.to_string()))
            }
            None => encoding::decode(self.bytes, context),
        }
    }
}

/// `gml` for `Net.GML.gz`.
pub(crate) fn extension_of(name: &str) -> String {
    let name = name.rsplit(['/', '\\']).next().unwrap_or_default().to_ascii_lowercase();
    let plain = [".gz", ".bz2", ".xz"].iter().find_map(|suffix| name.strip_suffix(suffix));
    plain.unwrap_or(&name).rsplit_once('.').map(|parts| parts.1.to_owned()).unwrap_or_default()
}

/// What a reader gave, or its own error, as opposed to the job's.
type Content = io::Result<Vec<u8>>;

/// The name of the compression and the content, if the bytes are compressed.
fn decompressed(bytes: &[u8], limit: usize, job: &Job) -> Result<Option<(&'static str, Content)>> {
    Ok(Some(match bytes {
        [0x1F, 0x8B, 8, ..] => {
            // A window of 32 kB, the decoder's tables, and three header fields of up to 64 kB.
            job.charge_estimate(256 << 10)?;
            ("gzip", read_to_end(&mut flate2::bufread::MultiGzDecoder::new(bytes), limit, job)?)
        }
        [b'B', b'Z', b'h', b'1'..=b'9', 0x31, 0x41, ..] | [b'B', b'Z', b'h', _, 0x17, 0x72, ..] => {
            // The manual gives 3.7 MB for the largest blocks.
            job.charge_estimate(4 << 20)?;
            ("bzip2", read_to_end(&mut bzip2::bufread::MultiBzDecoder::new(bytes), limit, job)?)
        }
        [0xFD, b'7', b'z', b'X', b'Z', 0, ..] => ("xz", decompressed_xz(bytes, limit, job)?),
        _ => return Ok(None),
    }))
}

fn decompressed_xz(bytes: &[u8], limit: usize, job: &Job) -> Result<Content> {
    let mut content = Ok(Vec::new());
    for kilobytes in XZ_KILOBYTES {
        job.charge_estimate((kilobytes as usize) << 10)?;
        let mut decoder = lzma_rust2::XzReader::new_mem_limit(bytes, true, kilobytes);
        content = read_to_end(&mut decoder, limit, job)?;
        if !content.as_ref().is_err_and(|error| error.kind() == io::ErrorKind::OutOfMemory) {
            break;
        }
    }
    Ok(content)
}

fn read_to_end(reader: &mut dyn Read, limit: usize, job: &Job) -> Result<Content> {
    let mut bytes = Vec::new();
    loop {
        job.check()?;
        let step = bytes.len().clamp(FIRST_STEP, STEP);
        // With a little to spare, the standard library never grows the buffer itself.
        memory::reserve(&mut bytes, step + 64, job)?;
        match reader.take(step as u64).read_to_end(&mut bytes) {
            Ok(len) if len < step => return Ok(Ok(bytes)),
            Ok(_) => {}
            Err(error) => return Ok(Err(error)),
        }
        if bytes.len() > limit {
            let message = format!(
                "The file expands to more than {} MB and {MAX_EXPANSION} times its size, which is \
                 the limit. If you trust it, decompress it first.",
                ALWAYS_EXPANDED >> 20
            );
            return Err(edgewise_core::Error::TooLarge(message).into());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_extension_under_the_compression() {
        let names = ["a/Net.GML.gz", "a.b/net", "x.graphmlz", "x.xz"];
        assert_eq!(names.map(extension_of), ["gml", "", "graphmlz", ""]);
    }

    #[test]
    fn an_xz_file_may_need_a_larger_dictionary_than_the_first_try_allows() {
        let mut options = lzma_rust2::XzOptions::with_preset(0);
        options.lzma_options.dict_size = 16 << 20;
        let mut encoder = lzma_rust2::XzWriter::new(Vec::new(), options).unwrap();
        io::Write::write_all(&mut encoder, b"1 2\n").unwrap();
        let source = Source::from_bytes(encoder.finish().unwrap(), "", &Job::default());
        assert_eq!(source.unwrap().bytes, b"1 2\n");
    }

    #[test]
    fn stops_expanding_at_the_limit() {
        let result = read_to_end(&mut io::repeat(0), STEP, &Job::default());
        assert!(matches!(result, Err(Error::Core(edgewise_core::Error::TooLarge(_)))));
    }
}
