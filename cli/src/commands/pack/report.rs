//! A packing as a table, as JSON and as a picture.

use bezout::fit::Packing;
use bezout::{Circle, Curve, Point, Segment};
use bezout_formats::internal::json::JsonWriter;
use bezout_formats::internal::number::shortest;
use bezout_formats::internal::text::{counted, excerpt};
use bezout_formats::svg::{Canvas, Extent, Marker, Style};
use bezout_formats::wires::Wire;

use crate::commands::listing::columns;

const OUTLINE: Style = Style::line("#222222", 2.5);
const CORE: Style = Style::area("#555555", 1.0, "#cccccc");
const WIRE: Style = Style::area("#9a4a12", 1.0, "#f2b880");
const UNPLACED: Style = Style::marker("#d62f1e", Marker::Cross);

/// The characters of a name that the table shows.
const NAME_LENGTH: usize = 40;

pub struct PackingReport<'a> {
    pub wires: &'a [Wire],
    pub packing: &'a Packing,
}

impl PackingReport<'_> {
    pub fn unplaced(&self) -> usize {
        self.packing.wires().iter().filter(|place| place.is_none()).count()
    }

    /// Each wire with its number, which counts from 1, and its place.
    fn entries(&self) -> impl Iterator<Item = (usize, &Wire, Option<&Circle>)> {
        self.wires.iter().zip(self.packing.wires()).zip(1..).map(|((wire, place), n)| (n, wire, place.as_ref()))
    }

    pub fn table(&self) -> String {
        let has_names = self.wires.iter().any(|wire| wire.name.is_some());
        let rows = self.entries().map(|(number, wire, place)| {
            let [x, y] =
                place.map_or(["no room".into(), String::new()], |at| [at.center().x, at.center().y].map(shortest));
            [number.to_string(), shortest(wire.radius), x, y, excerpt(wire.name.as_deref().unwrap_or(""), NAME_LENGTH)]
        });
        let mut text = columns(["wire", "radius", "x", "y", if has_names { "name" } else { "" }], rows);
        for (label, circle) in [("hole", self.packing.duct().hole()), ("core", self.packing.duct().core())] {
            text.extend(circle.map(|circle| format!("{label}: {}\n", describe(circle))));
        }
        let (all, ratio) = (self.wires.len(), shortest(self.packing.fill_ratio()));
        text + &format!("placed: {} of {}\nfill ratio: {ratio}\n", all - self.unplaced(), counted(all, "wire"))
    }

    pub fn json(&self) -> String {
        let point = |json: &mut JsonWriter<'_>, at: &Point| json.array([at.x, at.y], JsonWriter::float);
        let circle = |json: &mut JsonWriter<'_>, circle: &Circle| {
            json.object(|json| {
                point(json.key("center"), circle.center());
                json.key("radius").float(*circle.radius());
            });
        };
        let duct = self.packing.duct();
        let members = |json: &mut JsonWriter<'_>| {
            json.key("hole").optional(duct.hole(), circle);
            json.key("duct")
                .optional(duct.hole().is_none().then(|| duct.corners()), |json, all| json.array(all, point));
            json.key("core").optional(duct.core(), circle);
            json.key("wires").array(self.entries(), |json, (number, wire, place)| {
                json.object(|json| {
                    json.key("wire").integer(number);
                    json.key("name").optional(wire.name.as_deref(), JsonWriter::string);
                    json.key("radius").float(wire.radius);
                    json.key("center").optional(place.map(Circle::center), point);
                });
            });
            let unplaced = self.entries().filter(|(.., place)| place.is_none());
            json.key("unplaced").array(unplaced, |json, (number, ..)| json.integer(number));
            json.key("fill_ratio").float(self.packing.fill_ratio());
        };
        JsonWriter::text(|json| json.object(members)) + "\n"
    }

    pub fn picture(&self) -> Canvas {
        let duct = self.packing.duct();
        let sides = duct.corners().iter().zip(duct.corners().iter().cycle().skip(1));
        let sides = sides.filter_map(|(start, end)| Segment::new(start, end).ok().map(Curve::from));
        let outline: Vec<_> = sides.chain(duct.hole().copied().map(Curve::from)).collect();
        let mut extent = Extent::default();
        outline.iter().for_each(|curve| extent.include_curve(curve));

        let mut canvas = Canvas::new(&extent, "Wires in a duct");
        let label = duct.hole().map_or("duct".into(), |hole| format!("hole of radius {}", shortest(*hole.radius())));
        canvas.layer(OUTLINE, &label, |layer| layer.curves(&outline, &label));
        if let Some(&core) = duct.core() {
            canvas.layer(CORE, "core", |layer| layer.curves([&core.into()], &format!("core: {}", describe(&core))));
        }
        let (placed, percent) = (self.wires.len() - self.unplaced(), 100.0 * self.packing.fill_ratio());
        canvas.layer(WIRE, &format!("{}, {percent:.1}% full", counted(placed, "wire")), |layer| {
            for (number, wire, place) in self.entries() {
                let Some(&place) = place else { continue };
                let name = wire.name.as_ref().map(|name| format!(" ({name})")).unwrap_or_default();
                layer.curves([&place.into()], &format!("wire {number}{name}: {}", describe(&place)));
            }
        });
        if self.unplaced() > 0 {
            canvas.layer(UNPLACED, &format!("no room for {}", counted(self.unplaced(), "more wire")), |_| {});
        }
        canvas
    }
}

fn describe(circle: &Circle) -> String {
    let [radius, x, y] = [*circle.radius(), circle.center().x, circle.center().y].map(shortest);
    format!("radius {radius} at ({x}, {y})")
}
