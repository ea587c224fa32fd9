//! From a stream of bytes to pieces of text, in the encoding that its byte-order mark declares.

use alloc::{string::String, vec::Vec};
use std::io::Read;

use super::read_error::Cause;
use crate::limit::SizeError;

/// Bytes read at a time.
const CHUNK: u64 = 1 << 16;

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    Utf16(fn([u8; 2]) -> u16),
}

pub struct Decoder<R> {
    reader: R,
    /// Bytes that have been read and not yet decoded.
    bytes: Vec<u8>,
    encoding: Option<Encoding>,
}

impl<R: Read> Decoder<R> {
    pub fn new(reader: R) -> Self {
        Self { reader, bytes: Vec::new(), encoding: None }
    }

    /// Appends the next piece to `text`, up to any fault. Returns whether more may follow.
    pub fn read(&mut self, text: &mut String) -> Result<bool, Cause> {
        let refused = |_| Cause::Size(SizeError::OutOfMemory);
        // `read_to_end` can abort if it has to make room itself.
        self.bytes.try_reserve(CHUNK as usize).map_err(refused)?;
        let count = self.reader.by_ref().take(CHUNK).read_to_end(&mut self.bytes);
        let encoding = *self.encoding.get_or_insert_with(|| take_mark(&mut self.bytes));
        // Two bytes of UTF-16 make at most three of UTF-8.
        text.try_reserve(self.bytes.len() + self.bytes.len() / 2).map_err(refused)?;
        let (used, name) = match encoding {
            Encoding::Utf8 => (decode_utf8(&self.bytes, text), "UTF-8"),
            Encoding::Utf16(unit) => (decode_utf16(&self.bytes, unit, text), "UTF-16"),
        };
        self.bytes.drain(..used);
        // Up to three bytes may be a character that the next chunk completes.
        let more = count.map_err(Cause::Io)? as u64 == CHUNK;
        if self.bytes.len() > if more { 3 } else { 0 } {
            Err(Cause::Encoding(name))
        } else {
            Ok(more)
        }
    }
}

fn take_mark(bytes: &mut Vec<u8>) -> Encoding {
    let (len, encoding) = match bytes[..] {
        [0xff, 0xfe, ..] => (2, Encoding::Utf16(u16::from_le_bytes)),
        [0xfe, 0xff, ..] => (2, Encoding::Utf16(u16::from_be_bytes)),
        [0xef, 0xbb, 0xbf, ..] => (3, Encoding::Utf8),
        _ => (0, Encoding::Utf8),
    };
    bytes.drain(..len);
    encoding
}

/// Appends the valid start of `bytes`, and returns its length.
fn decode_utf8(bytes: &[u8], text: &mut String) -> usize {
    let first_valid = || bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    let valid = str::from_utf8(bytes).unwrap_or_else(|_| first_valid());
    text.push_str(valid);
    valid.len()
}

/// Appends the valid start of `bytes`, and returns its length.
fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16, text: &mut String) -> usize {
    let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair));
    let valid = char::decode_utf16(units).map_while(Result::ok);
    valid
        .inspect(|&character| text.push(character))
        .map(|character| 2 * character.len_utf16())
        .sum()
}
