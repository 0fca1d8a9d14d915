//! Text that is decoded as it arrives, for input that need not fit in memory.
//!
//! Bytes are read a chunk at a time and decoded into `held`. What can no longer change by combining with what follows
//! is normalised and moves on to `ready`, from where it is handed out as a [`Piece`] for each line.

use std::io::Read;

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8};
use unicode_segmentation::UnicodeSegmentation;

use super::decode::{malformed_in, normalise, sniff};
use super::problem::{Failure, Problem};
use crate::engine::budget::Limit;

const CHUNK: usize = 1 << 16;
/// One grapheme without end is no text, and must not be held for ever.
const MOST_HELD: usize = 4 * CHUNK;
const LONGEST_LINE: usize = 16 << 20;

pub(crate) struct TextStream {
    reader: Box<dyn Read + Send>,
    chosen: Option<&'static Encoding>,
    /// `None` while everything so far was plain ASCII, which leaves the encoding open.
    decoder: Option<Decoder>,
    /// Decoded text that may yet combine with what follows.
    held: String,
    ready: String,
    /// How many bytes of `ready` have been handed out.
    taken: usize,
    at_end: bool,
    /// Whether part of the current line has been handed out.
    in_line: bool,
    lines_ended: usize,
    pub bytes_read: u64,
    /// The guess about the encoding, if one was made.
    pub note: Option<String>,
}

/// Some or all of a line.
pub(crate) struct Piece<'a> {
    pub text: &'a str,
    pub ends_line: bool,
}

impl TextStream {
    pub(crate) fn new(reader: Box<dyn Read + Send>, chosen: Option<&'static Encoding>) -> Self {
        Self {
            reader,
            chosen,
            decoder: None,
            held: String::new(),
            ready: String::new(),
            taken: 0,
            at_end: false,
            in_line: false,
            lines_ended: 0,
            bytes_read: 0,
            note: None,
        }
    }

    /// The number of the line that the last piece was from.
    pub(crate) fn line_number(&self) -> usize {
        self.lines_ended + usize::from(self.in_line)
    }

    /// Whether the next piece needs no reading.
    pub(crate) fn has_more_ready(&self) -> bool {
        self.taken < self.ready.len()
    }

    /// Whether the next whole line needs no reading.
    pub(crate) fn has_line_ready(&self) -> bool {
        self.ready[self.taken..].contains('\n')
    }

    pub(crate) fn piece(&mut self) -> Result<Option<Piece<'_>>, Failure> {
        while !self.has_more_ready() && !self.at_end {
            self.refill()?;
        }
        let rest = &self.ready[self.taken..];
        if rest.is_empty() && !self.in_line {
            return Ok(None);
        }
        let (text, ends_line) = match rest.split_once('\n') {
            Some((line, _)) => (line, true),
            None => (rest, self.at_end),
        };
        self.taken = self.ready.len().min(self.taken + text.len() + 1);
        self.lines_ended += usize::from(ends_line);
        self.in_line = !ends_line;
        Ok(Some(Piece { text, ends_line }))
    }

    /// Replaces `line` by the next whole line. Returns whether there was one.
    pub(crate) fn read_line(&mut self, line: &mut String) -> Result<bool, Failure> {
        line.clear();
        while let Some(Piece { text, ends_line }) = self.piece()? {
            *line += text;
            if ends_line {
                return Ok(true);
            }
            if line.len() > LONGEST_LINE {
                return Err(Failure::Limit(Limit::Fixed {
                    what: "the bytes in one word",
                    most: LONGEST_LINE,
                    remedy: "put one word on each line",
                }));
            }
        }
        Ok(false)
    }

    fn refill(&mut self) -> Result<(), Failure> {
        let mut bytes = vec![0; CHUNK];
        let count = self
            .reader
            .read(&mut bytes)
            .map_err(|error| Problem::new(format!("cannot read it: {error}"), "check the path"))?;
        self.at_end = count == 0;
        self.bytes_read += count as u64;
        self.decode(&bytes[..count])?;
        let settled = self.settled_bytes();
        self.ready = normalise(&self.held[..settled]).into_owned();
        self.taken = 0;
        self.held.drain(..settled);
        Ok(())
    }

    /// How much of the held text can be handed out: its whole lines, or of a long line all but the last grapheme.
    fn settled_bytes(&self) -> usize {
        if self.at_end {
            return self.held.len();
        }
        if let Some(newline) = self.held.rfind('\n') {
            return newline + 1;
        }
        if self.held.len() < CHUNK / 2 {
            return 0;
        }
        let mut graphemes = self.held.trim_end_matches('\r').grapheme_indices(true);
        match graphemes.next_back() {
            Some((last_start, _)) if last_start > 0 => last_start,
            _ if self.held.len() > MOST_HELD => self.held.len(),
            _ => 0,
        }
    }

    fn decode(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        let decoder = match &mut self.decoder {
            Some(decoder) => decoder,
            None => {
                let (encoding, note) = sniff(without_cut_character(bytes), self.chosen)?;
                if encoding == UTF_8 && bytes.is_ascii() {
                    self.held += &String::from_utf8_lossy(bytes);
                    return Ok(());
                }
                self.note = note;
                self.decoder.insert(encoding.new_decoder_with_bom_removal())
            }
        };
        let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
        self.held.reserve(room.unwrap_or(0));
        let (result, _) =
            decoder.decode_to_string_without_replacement(bytes, &mut self.held, self.at_end);
        if result != DecoderResult::InputEmpty {
            let line = self.lines_ended + self.held.matches('\n').count() + 1;
            return Err(malformed_in(decoder.encoding()).on_line(line).into());
        }
        Ok(())
    }
}

/// A chunk of UTF-8 may end in the middle of a character, which must not count against that encoding.
fn without_cut_character(bytes: &[u8]) -> &[u8] {
    match std::str::from_utf8(bytes) {
        Err(error) if error.error_len().is_none() => &bytes[..error.valid_up_to()],
        _ => bytes,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Hands out a few bytes at a time, after a first read that is long enough to show the encoding.
    struct Trickle(std::io::Cursor<Vec<u8>>);

    impl Read for Trickle {
        fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
            let most = if self.0.position() == 0 { 4 } else { 1 };
            self.0.read(&mut buffer[..most])
        }
    }

    fn lines(bytes: Vec<u8>) -> Vec<String> {
        let trickle = Trickle(std::io::Cursor::new(bytes));
        let mut stream = TextStream::new(Box::new(trickle), None);
        let mut lines = Vec::new();
        let mut line = String::new();
        while stream.read_line(&mut line).unwrap() {
            lines.push(line.clone());
        }
        lines
    }

    #[test]
    fn characters_and_line_ends_may_be_cut_anywhere() {
        let text = "abc\r\nta\u{303}ʃ\r\n\r\nlast";
        let marked = format!("\u{feff}{text}");
        let utf16 = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(lines(text.into()), ["abc", "tãʃ", "", "last"]);
        assert_eq!(lines(utf16), ["abc", "tãʃ", "", "last"]);
    }
}
