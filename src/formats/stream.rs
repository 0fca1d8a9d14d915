//! Text that is decoded as it arrives, for input that need not fit in memory.

use std::io::Read;

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8};
use unicode_segmentation::UnicodeSegmentation;

use super::decode::{malformed_in, normalise, sniff};
use super::{Failure, Problem};
use crate::engine::budget::Limit;

const CHUNK: usize = 1 << 16;
pub(crate) const LONGEST_LINE: usize = 16 << 20;

pub(crate) struct TextStream {
    reader: Box<dyn Read + Send>,
    chosen: Option<&'static Encoding>,
    /// `None` while everything so far was plain ASCII, which leaves the encoding open.
    decoder: Option<Decoder>,
    /// Decoded text that may yet combine with what follows.
    held: String,
    ready: String,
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
        let (decoder, held, ready, note) = Default::default();
        Self {
            reader,
            chosen,
            decoder,
            held,
            ready,
            taken: 0,
            at_end: false,
            in_line: false,
            lines_ended: 0,
            bytes_read: 0,
            note,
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
        let (text, ends_line) = rest
            .split_once('\n')
            .map_or((rest, self.at_end), |(line, _)| (line, true));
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
            } else if line.len() > LONGEST_LINE {
                return Err(Limit::Fixed {
                    what: "the bytes in one word",
                    most: LONGEST_LINE,
                    remedy: "put one word on each line",
                }
                .into());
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
        (self.at_end, self.bytes_read) = (count == 0, self.bytes_read + count as u64);
        self.decode(&bytes[..count])?;
        let safe = match self.held.rfind('\n') {
            _ if self.at_end => self.held.len(),
            Some(newline) => newline + 1,
            None if self.held.len() < CHUNK / 2 => 0,
            None => self
                .held
                .trim_end_matches('\r')
                .grapheme_indices(true)
                .next_back()
                .map_or(0, |(start, _)| start),
        };
        // One grapheme without end is no text, and must not be held for ever.
        let safe = if safe == 0 && self.held.len() > 4 * CHUNK {
            self.held.len()
        } else {
            safe
        };
        (self.ready, self.taken) = (normalise(&self.held[..safe]).into_owned(), 0);
        self.held.drain(..safe);
        Ok(())
    }

    fn decode(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        if self.decoder.is_none() {
            // A character may be cut off at the end of the chunk.
            let whole = std::str::from_utf8(bytes)
                .err()
                .filter(|error| error.error_len().is_none())
                .map_or(bytes.len(), |error| error.valid_up_to());
            let (encoding, note) = sniff(&bytes[..whole], self.chosen)?;
            if encoding == UTF_8 && bytes.is_ascii() {
                self.held += &String::from_utf8_lossy(bytes);
                return Ok(());
            }
            (self.decoder, self.note) = (Some(encoding.new_decoder_with_bom_removal()), note);
        }
        let decoder = self.decoder.as_mut().expect("it was just chosen");
        self.held.reserve(
            decoder
                .max_utf8_buffer_length_without_replacement(bytes.len())
                .unwrap_or(0),
        );
        match decoder
            .decode_to_string_without_replacement(bytes, &mut self.held, self.at_end)
            .0
        {
            DecoderResult::InputEmpty => Ok(()),
            _ => Err(malformed_in(decoder.encoding())
                .on_line(self.lines_ended + self.held.matches('\n').count() + 1)
                .into()),
        }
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
        let (mut stream, mut line) = (
            TextStream::new(Box::new(Trickle(std::io::Cursor::new(bytes))), None),
            String::new(),
        );
        std::iter::from_fn(|| stream.read_line(&mut line).unwrap().then(|| line.clone())).collect()
    }

    #[test]
    fn characters_and_line_ends_may_be_cut_anywhere() {
        let text = "abc\r\nta\u{303}ʃ\r\n\r\nlast";
        let utf16 = [0xfeff]
            .into_iter()
            .chain(text.encode_utf16())
            .flat_map(u16::to_le_bytes)
            .collect();
        assert_eq!(lines(text.into()), ["abc", "tãʃ", "", "last"]);
        assert_eq!(lines(utf16), ["abc", "tãʃ", "", "last"]);
    }
}
