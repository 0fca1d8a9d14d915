//! Bytes to text: the one place that deals with encodings, line ends and Unicode normal form.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::problem::Problem;

/// A kind of file that people take for text, known by its first bytes.
struct Binary {
    magic: &'static [u8],
    what: &'static str,
    remedy: &'static str,
}

const BINARIES: &[Binary] = &[
    Binary {
        magic: b"\xd6\xfd\xb2\x7e",
        what: "a compiled OpenFst file",
        remedy: "print it as text first: fstprint FILE > FILE.att",
    },
    Binary {
        magic: b"HFST\0",
        what: "a compiled HFST file",
        remedy: "print it as text first: hfst-fst2txt FILE > FILE.att",
    },
    Binary {
        magic: b"\x1f\x8b",
        what: "a gzip file, as compiled foma files are",
        remedy: "unpack it, or in foma: load stack FILE, write att FILE.att",
    },
    Binary {
        magic: b"##foma-net",
        what: "a compiled foma file",
        remedy: "in foma: load stack FILE, write att FILE.att",
    },
    Binary {
        magic: b"PK\x03\x04",
        what: "a zip file, as spreadsheets and documents are",
        remedy: "save it as plain text, CSV or TSV",
    },
    Binary {
        magic: b"\xff\xfe\0\0",
        what: "UTF-32 text",
        remedy: "save it as UTF-8",
    },
    Binary {
        magic: b"%PDF",
        what: "a PDF file",
        remedy: "copy its text into a plain text file",
    },
    Binary {
        magic: b"{\\rtf",
        what: "an RTF document",
        remedy: "save it as plain text",
    },
];

/// Zero bytes are only counted this far into a file.
const BYTES_EXAMINED: usize = 4096;
const END_OF_FILE_MARK: char = '\x1a';
/// The byte-order mark and the zero-width space.
const INVISIBLE_MARKS: [char; 2] = ['\u{feff}', '\u{200b}'];

/// The encoding of a file that begins with `head`, and a note if that was a guess.
pub(crate) fn sniff(
    head: &[u8],
    chosen: Option<&'static Encoding>,
) -> Result<(&'static Encoding, Option<String>), Problem> {
    if let Some(binary) = BINARIES
        .iter()
        .find(|binary| head.starts_with(binary.magic))
    {
        return Err(Problem::new(
            format!("this is {}", binary.what),
            binary.remedy,
        ));
    }
    if let Some((marked, _)) = Encoding::for_bom(head) {
        return Ok((marked, None));
    }
    if let Some(chosen) = chosen {
        return Ok((chosen, None));
    }
    let encoding = guess_encoding(head)?;
    if encoding == UTF_8 {
        return Ok((encoding, None));
    }
    let note = format!(
        "the text is not UTF-8 and was read as {}; --encoding overrides this",
        encoding.name()
    );
    Ok((encoding, Some(note)))
}

/// Text has no zero bytes, except in UTF-16, where they are the upper halves of ASCII characters.
fn guess_encoding(head: &[u8]) -> Result<&'static Encoding, Problem> {
    let examined = &head[..head.len().min(BYTES_EXAMINED)];
    let zeros_from = |first| {
        examined
            .iter()
            .skip(first)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    let even_zeros = zeros_from(0);
    let odd_zeros = zeros_from(1);
    // They far outnumber the zeros on the other side, and are an eighth of all bytes or more.
    let are_upper_halves =
        |zeros: usize, others: usize| zeros > 8 * others && zeros * 8 >= examined.len();
    if even_zeros == 0 && odd_zeros == 0 {
        Ok(if is_mostly_utf_8(head) {
            UTF_8
        } else {
            WINDOWS_1252
        })
    } else if are_upper_halves(odd_zeros, even_zeros) {
        Ok(UTF_16LE)
    } else if are_upper_halves(even_zeros, odd_zeros) {
        Ok(UTF_16BE)
    } else {
        Err(Problem::new(
            "this is a binary file, not text",
            "export it as text first",
        ))
    }
}

/// Text with as many sound sequences as bad ones is damaged UTF-8, not another encoding.
fn is_mostly_utf_8(bytes: &[u8]) -> bool {
    if std::str::from_utf8(bytes).is_ok() {
        return true;
    }
    let mut sound = 0;
    let mut bad = 0;
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    sound >= bad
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
    let mut text = Cow::Borrowed(text.trim_end_matches(END_OF_FILE_MARK));
    if text.contains('\r') {
        text = text
            .replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', "\n")
            .into();
    }
    if !text.is_ascii() {
        if text.contains(INVISIBLE_MARKS) {
            text = text.replace(INVISIBLE_MARKS, "").into();
        }
        if is_nfc_quick(text.chars()) != IsNormalized::Yes {
            text = text.nfc().collect::<String>().into();
        }
    }
    text
}
