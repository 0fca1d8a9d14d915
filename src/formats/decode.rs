//! Bytes to text: the one place that deals with encodings, line ends and Unicode normal form.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::problem::Problem;

const BINARIES: &[(&[u8], &str, &str)] = &[
    (
        b"\xd6\xfd\xb2\x7e",
        "a compiled OpenFst file",
        "print it as text first: fstprint FILE > FILE.att",
    ),
    (
        b"HFST\0",
        "a compiled HFST file",
        "print it as text first: hfst-fst2txt FILE > FILE.att",
    ),
    (
        b"\x1f\x8b",
        "a gzip file, as compiled foma files are",
        "unpack it, or in foma: load stack FILE, write att FILE.att",
    ),
    (
        b"##foma-net",
        "a compiled foma file",
        "in foma: load stack FILE, write att FILE.att",
    ),
    (
        b"PK\x03\x04",
        "a zip file, as spreadsheets and documents are",
        "save it as plain text, CSV or TSV",
    ),
    (b"\xff\xfe\0\0", "UTF-32 text", "save it as UTF-8"),
    (
        b"%PDF",
        "a PDF file",
        "copy its text into a plain text file",
    ),
    (b"{\\rtf", "an RTF document", "save it as plain text"),
];

/// The encoding of a file that begins with `head`, and a note if that was a guess.
pub(crate) fn sniff(
    head: &[u8],
    chosen: Option<&'static Encoding>,
) -> Result<(&'static Encoding, Option<String>), Problem> {
    if let Some((_, what, remedy)) = BINARIES.iter().find(|(magic, ..)| head.starts_with(magic)) {
        return Err(Problem::new(format!("this is {what}"), *remedy));
    }
    if let Some(encoding) = Encoding::for_bom(head)
        .map(|(encoding, _)| encoding)
        .or(chosen)
    {
        return Ok((encoding, None));
    }
    let zeros = |parity| {
        head.iter()
            .skip(parity)
            .step_by(2)
            .take(2048)
            .filter(|&&byte| byte == 0)
            .count()
    };
    let guess = match (zeros(0), zeros(1)) {
        (0, 0) if is_mostly_utf_8(head) => return Ok((UTF_8, None)),
        (0, 0) => WINDOWS_1252,
        (even, odd) if odd > 8 * even && odd * 8 >= head.len().min(4096) => UTF_16LE,
        (even, odd) if even > 8 * odd && even * 8 >= head.len().min(4096) => UTF_16BE,
        _ => {
            return Err(Problem::new(
                "this is a binary file, not text",
                "export it as text first",
            ));
        }
    };
    Ok((
        guess,
        Some(format!(
            "the text is not UTF-8 and was read as {}; --encoding overrides this",
            guess.name()
        )),
    ))
}

/// Text with as many sound sequences as bad ones is damaged UTF-8, not another encoding.
fn is_mostly_utf_8(bytes: &[u8]) -> bool {
    let sound = || {
        bytes
            .utf8_chunks()
            .map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count())
            .sum()
    };
    std::str::from_utf8(bytes).is_ok()
        || bytes
            .utf8_chunks()
            .filter(|chunk| !chunk.invalid().is_empty())
            .count()
            <= sound()
}

/// Text in NFC with `\n` line ends, and a note if its encoding was a guess.
pub(crate) fn decode(
    bytes: &[u8],
    chosen: Option<&'static Encoding>,
) -> Result<(String, Option<String>), Problem> {
    let (encoding, note) = sniff(bytes, chosen)?;
    let (text, malformed) = encoding.decode_with_bom_removal(bytes);
    let text = normalise(&text).into_owned();
    if malformed {
        let place = text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0);
        return Err(malformed_in(encoding).at(&text, place));
    }
    Ok((text, note))
}

pub(crate) fn malformed_in(encoding: &'static Encoding) -> Problem {
    Problem::new(
        format!("these bytes are not {}", encoding.name()),
        "repair them, or name the encoding with --encoding",
    )
}

/// NFC with `\n` line ends, and without the byte-order marks and end-of-file marks that joining files leaves behind.
pub(crate) fn normalise(text: &str) -> Cow<'_, str> {
    let mut text = Cow::Borrowed(text.trim_end_matches('\x1a'));
    if text.contains('\r') {
        text = text
            .replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', "\n")
            .into();
    }
    if !text.is_ascii() {
        if text.contains(['\u{feff}', '\u{200b}']) {
            text = text.replace(['\u{feff}', '\u{200b}'], "").into();
        }
        if is_nfc_quick(text.chars()) != IsNormalized::Yes {
            text = text.nfc().collect::<String>().into();
        }
    }
    text
}
