//! A solid onto a line, or a cylinder onto a plane.

use bezout::space::{Shadow, Vector3, extent};

use super::{Body, Query, write_exact_point, write_reals};
use crate::fault::{Fault, Result};
use crate::json::JsonWriter;
use crate::scalar::InputScalar;
use crate::wire::Forms;

pub fn answer<S: InputScalar>(query: Query<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let [a, b] = query.bodies::<S>()?;
    match (&a, a.as_solid(), &b) {
        (_, Some(solid), Body::Line(line)) => {
            let interval = extent(solid, line);
            query.forms.write(json, |json, form| write_reals(json.key("interval"), form, &interval));
        }
        (Body::Cylinder(cylinder), _, Body::Plane(plane)) => shadow(json, &cylinder.shadow(plane), query.forms),
        _ => return Err(Fault::unsupported("project needs a solid and a line, or a cylinder and a plane")),
    }
    Ok(())
}

fn shadow(json: &mut JsonWriter<'_>, shadow: &Shadow, forms: Forms) {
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
