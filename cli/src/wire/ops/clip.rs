//! Boolean operations on two regions in WKT.

use bezout::clip::{Region, clip};
use clap::ValueEnum;

use super::Query;
use crate::fault::{Fault, Result};
use crate::json::{Json, JsonWriter, Object};
use crate::number::Decimals;
use crate::read;
use crate::region::{self, FillName, OperationName};
use crate::scalar::InputScalar;
use crate::text::quote;

pub fn answer<S: InputScalar>(query: Query<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let operation: OperationName = query.read("operation", choice)?;
    let fill = fill_of(query.members)?;
    let [a, b] = ["a", "b"].map(|key| query.read(key, |value| operand::<S>(value, fill)));
    let (a, b) = (a?, b?);
    let overlay = clip(operation.into(), &a, &b);
    let rounded = region::round(&overlay)?;
    json.key("wkt").string(&region::wkt::write(&rounded.region));
    region::write_facts(json, overlay.area(), rounded.validity);
    Ok(())
}

fn operand<S: InputScalar>(value: Json<'_>, shared_fill: Option<FillName>) -> Result<Region<S>> {
    let members = value.object()?;
    let written = members.require("wkt")?;
    let text = written.string()?;
    let refuse = |message| Err(Fault::invalid_shape(message).at(written.text()));
    let drawing = read::drawing(&text, Decimals::Nearest)?;
    // A ring of no length is left out as a point too, but it is a polygon, and an empty one.
    let collapsed = drawing.paths.iter().filter(|path| path.edges.is_empty()).count();
    if drawing.features.is_empty() {
        refuse("the text holds no geometry; the empty region is POLYGON EMPTY")
    } else if region::line_count(&drawing) > 0 {
        refuse("a line has no area; clip needs polygons")
    } else if drawing.left_out.values().sum::<usize>() > collapsed {
        refuse("a point has no area; clip needs polygons")
    } else {
        region::from_drawing(drawing, fill_of(&members)?.or(shared_fill))
    }
}

fn fill_of(members: &Object<'_>) -> Result<Option<FillName>> {
    let written = members.get("fill")?.filter(|fill| !fill.is_null());
    written.map(choice).transpose().map_err(|fault| fault.within("in \"fill\""))
}

fn choice<T: ValueEnum>(value: Json<'_>) -> Result<T> {
    let name = value.string()?;
    T::from_str(&name, true).map_err(|_| {
        let known =
            T::value_variants().iter().filter_map(|known| Some(known.to_possible_value()?.get_name().to_owned()));
        let known = known.collect::<Vec<_>>().join(", ");
        Fault::unsupported(format!("{} is none of {known}", quote(&name))).at(value.text())
    })
}
