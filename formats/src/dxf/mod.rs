//! DXF. [`read`](crate::read()) reads the curves of model space, seen from above, in drawing units.

mod curves;
mod document;
mod encoding;
mod hatch;
mod precision;
mod records;
mod space;
mod spline;
mod walk;
pub(crate) mod write;

pub(crate) use encoding::{decode, is_binary};
pub use write::write;

use crate::builder::{DrawingBuilder, Purpose};
use crate::error::Result;
use crate::exact;
use crate::scalar::InputScalar;
use crate::text::BOM;
use document::Document;
use precision::PrintedPrecision;
use records::DxfRecord;
use walk::DxfWalk;

/// Whether the first line is the group code of a section or a comment.
pub(crate) fn recognises(text: &[u8]) -> bool {
    let text = text.strip_prefix(BOM.encode_utf8(&mut [0; 4]).as_bytes()).unwrap_or(text);
    let line = text.trim_ascii_start().split(|byte| b"\r\n".contains(byte)).next().unwrap_or_default();
    matches!(line.trim_ascii_end(), b"0" | b"00" | b"000" | b"999")
}

pub(crate) fn read<S: InputScalar>(text: &str, builder: &mut DrawingBuilder<'_, S>) -> Result<()> {
    let groups = records::groups(text)?;
    let records = DxfRecord::all(&groups);
    let document = Document::new(&records, &text[text.trim_end().len()..])?;
    let units = groups.windows(2).find(|pair| pair[0].code == 9 && pair[0].value.eq_ignore_ascii_case("$INSUNITS"));
    builder.set_dxf_units(units.and_then(|pair| pair[1].value.parse().ok()).filter(|&units| units > 0));
    let precision = (builder.purpose == Purpose::Areas).then(|| PrintedPrecision::of(&records));
    exact::build(builder, |drawing| DxfWalk::run(&document, precision, drawing))
}
