//! DXF: the curves of model space, seen from above, in drawing units.

mod curves;
mod document;
mod encoding;
mod records;
mod space;
mod spline;
mod walk;

pub use encoding::{decode, is_binary};

use crate::builder::DrawingBuilder;
use crate::error::Result;
use crate::exact;
use crate::scalar::InputScalar;
use crate::text::BOM;
use document::Document;
use records::DxfRecord;
use walk::DxfWalk;

/// Whether the first line is the group code of a section or a comment.
pub fn recognises(text: &[u8]) -> bool {
    let text = text.strip_prefix(BOM.encode_utf8(&mut [0; 4]).as_bytes()).unwrap_or(text);
    let line = text.trim_ascii_start().split(|byte| b"\r\n".contains(byte)).next().unwrap_or_default();
    matches!(line.trim_ascii_end(), b"0" | b"00" | b"000" | b"999")
}

pub fn read<S: InputScalar>(text: &str, builder: &mut DrawingBuilder<'_, S>) -> Result<()> {
    let groups = records::groups(text)?;
    let records = DxfRecord::all(&groups);
    let document = Document::new(&records, &text[text.trim_end().len()..])?;
    exact::build(builder, |drawing| DxfWalk::run(&document, drawing))
}
