//! UTF-8 and UTF-16.

use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::str::Utf8Error;

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_16BE, UTF_16LE};

use crate::error::InputError;

/// The byte-order mark, as it stands in decoded text.
pub const BOM: char = '\u{feff}';

/// Never part of UTF-8. Stands for broken UTF-16, so that it is reported on the right line.
const BROKEN: u8 = 0xff;

/// Wraps `source` so that it yields UTF-8, if its first two bytes show it to be UTF-16.
///
/// Other input passes through unchecked. A byte-order mark is kept, as [`BOM`].
pub fn utf8_reader<'a>(mut source: impl Read + 'a) -> io::Result<Box<dyn Read + 'a>> {
    let mut head = Vec::new();
    source.by_ref().take(2).read_to_end(&mut head)?;
    let encoding = utf16_encoding(&head);
    let source = Cursor::new(head).chain(source);
    let Some(encoding) = encoding else { return Ok(Box::new(source)) };
    let decoder = Some(encoding.new_decoder_without_bom_handling());
    Ok(Box::new(Utf16 { source: BufReader::new(source), decoder, decoded: Cursor::default() }))
}

/// Whether a file that starts with `head` is UTF-16.
pub fn is_utf16(head: &[u8]) -> bool {
    utf16_encoding(head).is_some()
}

fn utf16_encoding(head: &[u8]) -> Option<&'static Encoding> {
    // Every format starts with an ASCII character, so a zero byte gives away UTF-16 with no mark.
    match head {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => Some(UTF_16LE),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => Some(UTF_16BE),
        _ => None,
    }
}

/// The error of `bytes`, which `error` found not to be UTF-8.
pub fn not_utf8(bytes: &[u8], error: Utf8Error) -> InputError {
    InputError::syntax("the text is not valid UTF-8 or UTF-16; save it as UTF-8").at(&bytes[error.valid_up_to()..])
}

struct Utf16<R> {
    source: R,
    /// `None` once the source has ended.
    decoder: Option<Decoder>,
    decoded: Cursor<Vec<u8>>,
}

impl<R: BufRead> Utf16<R> {
    /// Decodes what one read of the source gives, up to the first broken character.
    fn refill(&mut self) -> io::Result<()> {
        let Some(decoder) = &mut self.decoder else { return Ok(()) };
        let arrived = self.source.fill_buf()?;
        let is_last = arrived.is_empty();
        let mut decoded = vec![0; decoder.max_utf8_buffer_length(arrived.len()).expect("a buffer is short")];
        let (result, read, written) = decoder.decode_to_utf8_without_replacement(arrived, &mut decoded, is_last);
        self.source.consume(read);
        decoded.truncate(written);
        match result {
            DecoderResult::Malformed(..) => decoded.push(BROKEN),
            DecoderResult::InputEmpty if is_last => self.decoder = None,
            DecoderResult::InputEmpty | DecoderResult::OutputFull => {}
        }
        self.decoded = Cursor::new(decoded);
        Ok(())
    }
}

impl<R: BufRead> Read for Utf16<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.decoded.fill_buf()?.is_empty() && self.decoder.is_some() {
            self.refill()?;
        }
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
        assert_eq!(decoded(b"a\0\x00\xd8\n\0b\0"), b"a\xff\nb");
    }
}
