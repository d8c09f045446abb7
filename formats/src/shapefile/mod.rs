//! Esri's Shapefile, after its "Technical Description" of July 1998.

mod attributes;
mod shapes;

pub use shapes::recognises;

use crate::builder::DrawingBuilder;
use crate::crs::Crs;
use crate::drawing::Interior;
use crate::error::{InputError, Result};
use crate::scalar::InputScalar;
use attributes::AttributeTable;
use shapes::ShapeRecord;

/// The contents of the files that stand beside a `.shp`. Each may be missing.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Sidecars {
    /// The index, which says where each record is.
    pub shx: Option<Vec<u8>>,
    /// The table of attributes.
    pub dbf: Option<Vec<u8>>,
    /// The name of that table's encoding.
    pub cpg: Option<Vec<u8>>,
    /// The coordinate system.
    pub prj: Option<Vec<u8>>,
}

pub fn read<S: InputScalar>(shp: &[u8], sidecars: &Sidecars, builder: &mut DrawingBuilder<'_, S>) -> Result<()> {
    let records = shapes::records(shp, sidecars.shx.as_deref())?;
    let table = sidecars.dbf.as_deref().map(|dbf| AttributeTable::new(dbf, sidecars.cpg.as_deref()));
    let table = table.transpose().map_err(|error| error.within("its .dbf file"))?;
    if let Some(table) = table.as_ref().filter(|table| table.len() != records.len()) {
        let (shapes, rows) = (records.len(), table.len());
        return Err(InputError::syntax(format!("the .shp file has {shapes} records, but its .dbf file has {rows}")));
    }
    table.iter().filter_map(AttributeTable::note).for_each(|note| builder.note(note));
    builder.set_crs(sidecars.prj.as_ref().and_then(|prj| Crs::from_prj(&String::from_utf8_lossy(prj))));
    builder.interior = (Interior::Unordered, 0.0);
    for (index, mut bytes) in records.into_iter().enumerate() {
        if table.as_ref().is_some_and(|table| table.is_deleted(index)) {
            builder.leave_out("deleted record");
            continue;
        }
        builder.begin_record(table.as_ref().map(|table| table.properties(index)), index + 1);
        let added = ShapeRecord::read(&mut bytes).and_then(|record| record.add_to(builder));
        added.map_err(|error| error.within(format_args!("record {}", index + 1)))?;
    }
    Ok(())
}
