//! The one place that knows about encodings.

use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::str::Utf8Error;

use crate::fault::Fault;

/// Never part of UTF-8. Stands for broken UTF-16, so that it is reported on the right line.
const BROKEN: u8 = 0xff;

/// Wraps `source` so that it yields UTF-8, if its first two bytes show it to be UTF-16.
///
/// Other input passes through unchecked. A byte-order mark is kept, as [`BOM`](super::BOM).
pub fn utf8_reader<'a>(mut source: impl Read + 'a) -> io::Result<Box<dyn Read + 'a>> {
    let mut head = Vec::new();
    source.by_ref().take(2).read_to_end(&mut head)?;
    // Every format starts with an ASCII character, so a zero byte gives away UTF-16 with no mark.
    let unit = match head[..] {
        [0xff, 0xfe] | [1..=0x7f, 0] => u16::from_le_bytes,
        [0xfe, 0xff] | [0, 1..=0x7f] => u16::from_be_bytes,
        _ => return Ok(Box::new(Cursor::new(head).chain(source))),
    };
    let source = BufReader::new(Cursor::new(head).chain(source));
    Ok(Box::new(Utf16 { source, unit, undecoded: Vec::new(), decoded: Cursor::default() }))
}

/// The fault of `bytes`, which `error` found not to be UTF-8.
pub fn not_utf8(bytes: &[u8], error: Utf8Error) -> Fault {
    Fault::syntax("the text is not valid UTF-8 or UTF-16; save it as UTF-8").at(&bytes[error.valid_up_to()..])
}

struct Utf16<R> {
    source: R,
    unit: fn([u8; 2]) -> u16,
    /// Between reads, the start of a character whose end has not arrived.
    undecoded: Vec<u8>,
    decoded: Cursor<Vec<u8>>,
}

impl<R: BufRead> Utf16<R> {
    /// Decodes what one read of the source gives. Returns whether the source had anything.
    fn refill(&mut self) -> io::Result<bool> {
        let arrived = self.source.fill_buf()?;
        let length = arrived.len();
        self.undecoded.extend_from_slice(arrived);
        self.source.consume(length);

        let mut units = self.undecoded.as_chunks().0;
        if let [whole @ .., last] = units
            && (0xd800..0xdc00).contains(&(self.unit)(*last))
        {
            units = whole;
        }
        let mut decoded = Vec::with_capacity(units.len());
        for c in char::decode_utf16(units.iter().copied().map(self.unit)) {
            match c {
                Ok(c) => decoded.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes()),
                Err(_) => decoded.push(BROKEN),
            }
        }
        self.undecoded.drain(..2 * units.len());
        if length == 0 && !self.undecoded.is_empty() {
            self.undecoded.clear();
            decoded.push(BROKEN);
        }
        self.decoded = Cursor::new(decoded);
        Ok(length > 0)
    }
}

impl<R: BufRead> Read for Utf16<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.decoded.fill_buf()?.is_empty() && self.refill()? {}
        self.decoded.read(buffer)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Gives one byte a read, as a slow pipe may.
    struct Trickle<'a>(&'a [u8]);

    impl Read for Trickle<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            (&mut self.0).take(1).read(buffer)
        }
    }

    fn decoded(bytes: &[u8]) -> Vec<u8> {
        let mut all = Vec::new();
        utf8_reader(Trickle(bytes)).unwrap().read_to_end(&mut all).unwrap();
        all
    }

    #[test]
    fn characters_may_be_split_across_reads() {
        for text in ["\u{feff}a é 🌍 z", "a é 🌍"] {
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                let bytes: Vec<u8> = text.encode_utf16().flat_map(order).collect();
                assert_eq!(decoded(&bytes), text.as_bytes());
            }
            assert_eq!(decoded(text.as_bytes()), text.as_bytes());
        }
    }

    #[test]
    fn broken_utf16_is_not_text() {
        for bytes in [&b"a\0b"[..], b"a\0\x00\xd8", b"a\0\x00\xd8b\0", b"a\0\x00\xdcb\0"] {
            assert_eq!(str::from_utf8(&decoded(bytes)).unwrap_err().valid_up_to(), 1);
        }
    }
}
