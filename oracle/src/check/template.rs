//! A query with gaps for its numbers.

use bezout_formats::internal::json::JsonWriter;
use serde_json::{Map, Value};

use super::query::Query;

/// The keys of a query that are not about its shapes.
const LABELS: [&str; 2] = ["id", "op"];

/// Gives the number to write in place of one that has this role.
type Substitute<'a> = &'a mut dyn FnMut(NumberRole, f64) -> f64;

/// A query whose numbers can be replaced, in the order in which it is written.
pub struct Template(pub Map<String, Value>);

impl Template {
    /// Its own numbers, and the role of each.
    pub fn numbers(&self) -> (Vec<f64>, Vec<NumberRole>) {
        let mut found = Vec::new();
        self.write(0, &mut |role, number| {
            found.push((number, role));
            number
        });
        found.into_iter().unzip()
    }

    pub fn fill(&self, id: usize, numbers: &[f64]) -> Query {
        let mut numbers = numbers.iter().copied();
        let text = self.write(id, &mut |_, _| numbers.next().expect("there is a number for each gap"));
        Query::parse(&text).expect("numbers in place of numbers leave it JSON")
    }

    fn write(&self, id: usize, substitute: Substitute<'_>) -> String {
        JsonWriter::text(|json| {
            json.object(|json| {
                json.key("id").integer(id);
                if let Some(op) = self.0.get("op") {
                    json.key("op").raw(&op.to_string());
                }
                for (key, value) in self.0.iter().filter(|(key, _)| !LABELS.contains(&key.as_str())) {
                    write_value(json.any_key(key), key, role(key, 0), value, substitute);
                }
            });
        })
    }
}

/// Writes `value`, which stands under `key`, and has the role `own` if it is a number.
fn write_value(json: &mut JsonWriter<'_>, key: &str, own: NumberRole, value: &Value, substitute: Substitute<'_>) {
    match (value, value.as_f64()) {
        (_, Some(number)) => json.raw(&written(substitute(own, number))),
        (Value::Array(items), _) => {
            let is_equation = key == "coefficients" && items.iter().all(Value::is_number);
            json.array(items.iter().enumerate(), |json, (index, item)| {
                let is_constant = is_equation && index + 1 == items.len();
                let own = if is_constant { NumberRole::Constant(index) } else { role(key, index) };
                write_value(json, key, own, item, substitute);
            });
        }
        (Value::Object(members), _) => json.object(|json| {
            for (key, value) in members {
                write_value(json.any_key(key), key, role(key, 0), value, substitute);
            }
        }),
        (Value::String(text), _) if key == "wkt" || (key == "svg" && is_plain_path(text)) => {
            json.string(&substitute_in_text(text, key == "svg", substitute));
        }
        _ => json.raw(&value.to_string()),
    }
}

/// Whether path data is absolute points alone, with a space round every word, as generated cases are.
fn is_plain_path(data: &str) -> bool {
    data.split(' ').all(|word| matches!(word, "M" | "L" | "Q" | "C" | "Z") || word.parse::<f64>().is_ok())
}

fn substitute_in_text(text: &str, is_path: bool, substitute: Substitute<'_>) -> String {
    const BREAKS: [char; 4] = [' ', ',', '(', ')'];
    let (mut result, mut axis) = (String::new(), 0);
    for token in text.split_inclusive(BREAKS) {
        let word = token.trim_end_matches(BREAKS);
        if let Some(number) = word.parse().ok().filter(|number: &f64| number.is_finite()) {
            result += &written(substitute(NumberRole::Position(axis), number));
            result += &token[word.len()..];
            axis += 1;
        } else {
            result += token;
        }
        axis = if is_path {
            axis % 2
        } else if token.ends_with(' ') {
            axis
        } else {
            0
        };
    }
    result
}

/// How a number takes part when the whole query is moved or scaled.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NumberRole {
    /// A coordinate of a point, on this axis.
    Position(usize),
    Length,
    /// The constant term of a line or plane, after this many other coefficients.
    Constant(usize),
    Other,
}

/// The role of item `index` of a list under `key`.
fn role(key: &str, index: usize) -> NumberRole {
    match key {
        "point" | "points" | "segment" | "origin" | "through" | "center" | "ends" | "pick" | "polyline"
        | "triangle" | "polyhedron" | "box" => NumberRole::Position(index),
        "radius" | "grid" | "flatten" | "height" | "direction" | "axis" | "from" | "to" | "u" | "v" => {
            NumberRole::Length
        }
        _ => NumberRole::Other,
    }
}

/// The shortest JSON for `number`.
pub fn written(number: f64) -> String {
    let text = format!("{:?}", number + 0.0);
    text.strip_suffix(".0").unwrap_or(&text).into()
}
