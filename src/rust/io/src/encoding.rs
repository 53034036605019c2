//! Bytes to UTF-8 text whose lines end in `\n`.

use crate::error::{line_at, quote};
use crate::{Context, Error, Result};
use edgewise_core::Job;
use edgewise_core::runtime::memory;
use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The number of bytes by which a format is recognised.
pub const HEAD_BYTES: usize = 1 << 16;
const ADVICE: &str = "Name the right one with `encoding`, such as `encoding = \"windows-1250\"`.";

/// Decodes a whole file by the `encoding` argument, else by a byte-order mark or the pattern of
/// UTF-16, else as UTF-8, else by its XML declaration, else as Windows-1252 with a message.
pub fn decode(mut bytes: Vec<u8>, context: &Context) -> Result<String> {
    if let Some(text) = from_utf32(&bytes, context.job)? {
        bytes = text.into_bytes();
    } else if let Some(encoding) = stated(&bytes, context)?.filter(|&stated| stated != UTF_8) {
        bytes = transcode(&bytes, encoding, context.job)?.into_bytes();
    }
    unify_line_ends(&mut bytes);
    let mut text = match String::from_utf8(bytes) {
        Ok(text) => text,
        Err(error) => from_code_page(error.as_bytes(), error.utf8_error().valid_up_to(), context)?,
    };
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    // DOS marks the end of a file with Ctrl-Z.
    text.truncate(text.trim_end_matches('\u{1a}').len());
    match memchr::memchr(0, text.as_bytes()) {
        Some(zero) => Err(Error::at(&text, zero, "Expected text, but found a zero byte.")),
        None => Ok(text),
    }
}

/// The start of a file, decoded well enough to recognise its format.
pub fn decode_head(bytes: &[u8], context: &Context) -> Result<String> {
    let head = &bytes[..bytes.len().min(HEAD_BYTES)];
    let encoding = stated(head, context)?.unwrap_or(UTF_8);
    // A byte may become three, in each of the copies that are made here and by the formats' tests.
    context.job.charge_estimate(16 * head.len())?;
    let text =
        from_utf32(head, context.job)?.unwrap_or_else(|| encoding.decode(head).0.into_owned());
    Ok(text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n"))
}

fn stated(bytes: &[u8], context: &Context) -> Result<Option<&'static Encoding>> {
    let marked = Encoding::for_bom(bytes).map(|found| found.0).or_else(|| unmarked_utf16(bytes));
    let what = "the name of an encoding, such as \"UTF-8\", \"latin1\" or \"windows-1251\"";
    let named = context.options.single("encoding", what, |value| by_label(value.as_text()?))?;
    // "UTF-16" leaves the byte order to the file.
    Ok(if named == Some(UTF_16LE) && marked == Some(UTF_16BE) { marked } else { named.or(marked) })
}

fn by_label(label: &str) -> Option<&'static Encoding> {
    let label = label.to_ascii_lowercase();
    let label = match label.as_str() {
        "utf-8-bom" | "utf-8-sig" => "utf-8",
        "latin-1" => "latin1",
        "ucs-2le" | "utf16" => "utf-16le",
        "ucs-2be" => "utf-16be",
        "macroman" | "mac-roman" => "macintosh",
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        other => other,
    };
    Encoding::for_label_no_replacement(label.as_bytes())
}

/// Digits, separators and line ends have a zero high byte in UTF-16, and text has no zeros else.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = || bytes.chunks_exact(2).take(512);
    let zeros = |side: usize| pairs().filter(|pair| pair[side] == 0).count();
    let mostly = |side: usize| zeros(side) > pairs().len() / 8 + 4 * zeros(1 - side);
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|found| mostly(found.0)).map(|found| found.1)
}

fn from_utf32(bytes: &[u8], job: &Job) -> Result<Option<String>> {
    let read = match bytes {
        [0xFF, 0xFE, 0, 0, ..] => u32::from_le_bytes,
        [0, 0, 0xFE, 0xFF, ..] => u32::from_be_bytes,
        _ => return Ok(None),
    };
    let mut text = String::new();
    for (position, unit) in bytes.chunks(4).enumerate() {
        job.check_at(position)?;
        let Some(letter) = unit.try_into().ok().map(read).and_then(char::from_u32) else {
            return Ok(None);
        };
        memory::reserve(&mut text, letter.len_utf8(), job)?;
        text.push(letter);
    }
    Ok(Some(text))
}

fn transcode(bytes: &[u8], encoding: &'static Encoding, job: &Job) -> Result<String> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let capacity = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::new();
    memory::reserve(&mut text, capacity.unwrap_or(usize::MAX), job)?;
    match decoder.decode_to_string_without_replacement(bytes, &mut text, true).0 {
        DecoderResult::InputEmpty => Ok(text),
        _ => Err(not_valid(line_at(text.as_bytes(), text.len()), encoding)),
    }
}

fn not_valid(line: usize, encoding: &'static Encoding) -> Error {
    let name = encoding.name();
    let fault = format!("The text is not valid {name}: it is damaged or in another encoding.");
    Error::on_line(line, format!("{fault} {ADVICE}"))
}

/// Decodes a file that is UTF-8 only up to the byte `valid`.
fn from_code_page(bytes: &[u8], valid: usize, context: &Context) -> Result<String> {
    let line = line_at(bytes, valid);
    if stated(bytes, context)? == Some(UTF_8) {
        return Err(not_valid(line, UTF_8));
    }
    if let Some(encoding) = declared_in_xml(bytes) {
        return transcode(bytes, encoding, context.job);
    }
    if bytes[..valid].iter().filter(|byte| !byte.is_ascii()).count() > 3 {
        return Err(not_valid(line, UTF_8));
    }
    let text = transcode(bytes, WINDOWS_1252, context.job)?;
    let shown = quote(text.lines().nth(line - 1).unwrap_or_default().trim());
    context.message(format!(
        "The file is not UTF-8, so it was read as Windows-1252, which makes line {line} {shown}. \
         Is that the wrong code page? {ADVICE}"
    ));
    Ok(text)
}

fn declared_in_xml(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.trim_ascii_start().strip_prefix(b"<?xml")?;
    let declaration = std::str::from_utf8(declaration.split(|&byte| byte == b'>').next()?).ok()?;
    let label = declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    by_label(label).filter(|&found| found != UTF_8 && found.is_ascii_compatible())
}

/// Turns CRLF, CR and the CR CR LF of a twice-converted file into LF, in place.
fn unify_line_ends(bytes: &mut Vec<u8>) {
    let Some(first) = memchr::memchr(b'\r', bytes) else { return };
    let (mut read, mut written) = (first, first);
    while read < bytes.len() {
        read += match bytes[read..] {
            [b'\r', b'\r', b'\n', ..] => 3,
            [b'\r', b'\n', ..] => 2,
            _ => 1,
        };
        bytes[written] = b'\n';
        let len = memchr::memchr(b'\r', &bytes[read..]).unwrap_or(bytes.len() - read);
        bytes.copy_within(read..read + len, written + 1);
        (read, written) = (read + len, written + 1 + len);
    }
    bytes.truncate(written);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Options, testing::with_context};

    fn decoded(bytes: &[u8], options: Options) -> (Result<String>, usize) {
        let (text, notes) = with_context(&options, |context| decode(bytes.to_vec(), context));
        (text, notes.len())
    }

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let clean = "Zoë b\nb c\n";
        let marked = format!("\u{feff}{clean}");
        let saved: [Vec<u8>; 7] = [
            marked.clone().into(),
            "Zoë b\r\nb c\r".into(),
            "Zoë b\r\r\nb c\n\u{1a}".into(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            clean.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            marked.chars().flat_map(|letter| u32::from(letter).to_le_bytes()).collect(),
        ];
        for bytes in saved {
            assert_eq!(decoded(&bytes, Options::default()), (Ok(clean.into()), 0));
        }
    }

    #[test]
    fn a_guessed_code_page_is_announced_and_can_be_overruled() {
        let named = |name| Options::default().with("encoding", name);
        assert_eq!(decoded(b"\xE8", Options::default()), (Ok("è".into()), 1));
        assert_eq!(decoded(b"\xE8", named("CP1250")), (Ok("č".into()), 0));
        let refused = decoded(b"a\n\xE8", named("UTF-8")).0;
        assert!(matches!(refused, Err(Error::Parse { line: Some(2), .. })));
        let xml = decoded(b"<?xml encoding='windows-1251'?>\xE8", Options::default());
        assert!(xml.0.unwrap().ends_with('и') && xml.1 == 0);
    }
}
