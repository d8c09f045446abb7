//! A solid onto a line, or a cylinder onto a plane.

use bezout::space::{Shadow, Vector3, extent};
use bezout_formats::internal::json::JsonWriter;
use bezout_formats::internal::shapes::SpaceShape;
use bezout_formats::{InputError, InputScalar, Result};

use super::numbers::{write_exact_point, write_reals};
use crate::wire::forms::NumberForms;
use crate::wire::request::Request;

pub fn answer<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let [a, b] = request.space_shapes::<S>()?;
    match (&a, a.as_solid(), &b) {
        (_, Some(solid), SpaceShape::Line(line)) => {
            let interval = extent(solid, line);
            request.forms.write(json, |json, form| write_reals(json.key("interval"), form, &interval));
        }
        (SpaceShape::Cylinder(cylinder), _, SpaceShape::Plane(plane)) => {
            shadow(json, &cylinder.shadow(plane), request.forms)
        }
        _ => return Err(InputError::unsupported("project needs a solid and a line, or a cylinder and a plane")),
    }
    Ok(())
}

fn shadow(json: &mut JsonWriter<'_>, shadow: &Shadow, forms: NumberForms) {
    json.key("kind").word(match shadow {
        Shadow::Disk { .. } => "disk",
        Shadow::Rectangle { .. } => "rectangle",
        Shadow::Capped { .. } => "capped",
    });
    forms.write(json, |json, form| {
        match shadow {
            Shadow::Disk { center, radius } => {
                write_exact_point(json.key("center"), form, center);
                form.real(json.key("radius"), radius.clone());
            }
            Shadow::Rectangle { ends, across } | Shadow::Capped { ends, across, .. } => {
                let Vector3 { x, y, z } = across;
                json.key("ends").array(ends, |json, end| write_exact_point(json, form, end));
                write_reals(json.key("across"), form, [x, y, z]);
            }
        }
        if let Shadow::Capped { minor_radius, .. } = shadow {
            form.real(json.key("minor_radius"), minor_radius.clone());
        }
    });
}
