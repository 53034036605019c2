//! The bytes of a file, decompressed.

use crate::error::quote;
use crate::{Context, Error, Result, encoding};
use edgewise_core::Job;
use edgewise_core::runtime::memory;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// Compressed data may grow to this many bytes, or by [`MAX_EXPANSION`] if that is more.
pub const ALWAYS_EXPANDED: usize = 256 << 20;
pub const MAX_EXPANSION: usize = 500;
const STEP: usize = 4 << 20;

pub struct Source {
    pub bytes: Vec<u8>,
    /// In lower case, and without that of a compression.
    pub extension: String,
}

impl Source {
    /// Loads `path`. The extension is taken from `name`, which differs for a download.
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
            let mut bytes = vec![0; metadata.len() as usize];
            bytes.par_chunks_mut(STEP).enumerate().try_for_each(|(step, chunk)| {
                job.check()?;
                file.read_exact_at(chunk, (step * STEP) as u64).map_err(failed)
            })?;
            return Self::from_bytes(bytes, name, job);
        }
        Self::from_bytes(read_to_end(&mut file, usize::MAX, job, failed)?, name, job)
    }

    pub fn from_bytes(mut bytes: Vec<u8>, name: &str, job: &Job) -> Result<Self> {
        let limit = bytes.len().saturating_mul(MAX_EXPANSION).max(ALWAYS_EXPANDED);
        // Twice, as a server may compress a compressed file again.
        for _ in 0..2 {
            let Some((method, mut decoder)) = decompressor(&bytes) else { break };
            let expanded = read_to_end(&mut decoder, limit, job, |error| {
                Error::content(format!("The {method} data is damaged or cut off: {error}."))
            })?;
            drop(decoder);
            bytes = expanded;
        }
        if bytes.starts_with(b"PK\x03\x04") {
            return Err(Error::content(
                "The file is a zip archive or a spreadsheet. Unpack it, or save it as CSV.",
            ));
        }
        Ok(Self { bytes, extension: extension_of(name) })
    }

    /// The content as UTF-8, with no byte-order mark and with `\n` as the only line end.
    pub fn into_text(self, context: &Context) -> Result<String> {
        encoding::decode(self.bytes, context)
    }
}

/// `gml` for `Net.GML.gz`.
pub(crate) fn extension_of(name: &str) -> String {
    let name = name.rsplit(['/', '\\']).next().unwrap_or_default().to_ascii_lowercase();
    let plain = [".gz", ".bz2", ".xz"].iter().find_map(|suffix| name.strip_suffix(suffix));
    plain.unwrap_or(&name).rsplit_once('.').map(|parts| parts.1.to_owned()).unwrap_or_default()
}

fn decompressor(bytes: &[u8]) -> Option<(&'static str, Box<dyn Read + '_>)> {
    const XZ_DICTIONARY_KB: u32 = 1 << 20;
    Some(match bytes {
        [0x1F, 0x8B, 8, ..] => ("gzip", Box::new(flate2::bufread::MultiGzDecoder::new(bytes))),
        [b'B', b'Z', b'h', b'1'..=b'9', 0x31, 0x41, ..] | [b'B', b'Z', b'h', _, 0x17, 0x72, ..] => {
            ("bzip2", Box::new(bzip2::bufread::MultiBzDecoder::new(bytes)))
        }
        [0xFD, b'7', b'z', b'X', b'Z', 0, ..] => {
            ("xz", Box::new(lzma_rust2::XzReader::new_mem_limit(bytes, true, XZ_DICTIONARY_KB)))
        }
        _ => return None,
    })
}

fn read_to_end(
    reader: &mut dyn Read,
    limit: usize,
    job: &Job,
    failed: impl Fn(io::Error) -> Error,
) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    while reader.take(STEP as u64).read_to_end(&mut bytes).map_err(&failed)? == STEP {
        job.check()?;
        if bytes.len() > limit {
            let message = format!(
                "The file expands to more than {} MB and {MAX_EXPANSION} times its size, which is \
                 the limit. If you trust it, decompress it first.",
                ALWAYS_EXPANDED >> 20
            );
            return Err(edgewise_core::Error::TooLarge(message).into());
        }
        memory::reserve(&mut bytes, STEP + 64)?;
    }
    Ok(bytes)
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
    fn stops_expanding_at_the_limit() {
        let result = read_to_end(&mut io::repeat(0), STEP, &Job::default(), |_| unreachable!());
        assert!(matches!(result, Err(Error::Core(edgewise_core::Error::TooLarge(_)))));
    }
}
