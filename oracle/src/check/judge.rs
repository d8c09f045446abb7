//! Whether an answer agrees with the exact one, and if not, in what way.

use bezout::sort::{sort, sort_by};
use bezout::{BigRational, Curve, Scalar, Shape};
use bezout_formats::internal::json::JsonWriter;
use bezout_formats::internal::text::{excerpt, quote};
use bezout_formats::{InputError, ReadOptions, parse_exact};
use serde_json::{Map, Value};

use super::implementation::Reply;
use super::query::{Query, id_text};
use super::verdict::{Flaw, FlawKind, Tolerance, Verdict};
use crate::wire::oracle::Oracle;

/// What a number that comes from an angle may be off by: it is not the nearest float on either side.
const ANGLE_ULPS: u64 = 8;

/// Compares `reply` with the exact answer to `query`. Only the keys that the reply has are judged.
///
/// ```
/// use bezout_oracle::{FlawKind, Query, Reply, Tolerance, Verdict, judge};
///
/// let query = Query::parse(r#"{"op":"orient2d","points":[[0,0],[1,0],[0,1]]}"#)?;
/// let verdict = |line: &str| judge(&query, &Reply::Line(line.into()), Tolerance::EXACT);
/// assert_eq!(verdict(r#"{"sign":1}"#), Verdict::Agrees);
/// assert!(matches!(verdict(r#"{"sign":0}"#), Verdict::Wrong(flaw) if flaw.kind == FlawKind::WrongSign));
/// # Ok::<(), bezout_oracle::InputError>(())
/// ```
pub fn judge(query: &Query, reply: &Reply, tolerance: Tolerance) -> Verdict {
    let line = match reply {
        Reply::Line(line) => line,
        Reply::Crash(detail) => return Verdict::Wrong(FlawKind::Crash.flaw(detail)),
        Reply::Hang(detail) => return Verdict::Wrong(FlawKind::Hang.flaw(detail)),
        Reply::Silence(detail) => return Verdict::Wrong(FlawKind::NoAnswer.flaw(detail)),
        Reply::Excess(detail) => return Verdict::Wrong(FlawKind::Garbage.flaw(detail)),
    };
    let Ok(mut found) = serde_json::from_str::<Map<_, _>>(line) else {
        return Verdict::Wrong(FlawKind::Garbage.flaw(format!("{} is not a JSON object", quote(line))));
    };
    if let Some(id) = found.remove("id").filter(|id| !id.is_null() && id_text(id).as_deref() != query.id()) {
        return Verdict::Wrong(FlawKind::Garbage.flaw(format!("the answer has another id, {}", shown(&id))));
    }
    let mut exact: Map<_, _> = serde_json::from_str(&query.exact_answer()).unwrap_or_default();
    if let Some(hits) = exact.get("hits").and_then(Value::as_array) {
        exact.insert("intersects".into(), Value::Bool(!hits.is_empty()));
    }
    let flaw = match (exact.get("error"), found.get("error").filter(|error| !error.is_null())) {
        (Some(_), Some(_)) => None,
        (_, Some(error)) if error["code"] == "unsupported" => return Verdict::Declined,
        (_, Some(error)) => Some(FlawKind::Refusal.flaw(format!("a valid query got the error {}", shown(error)))),
        // Past our own reach, we have nothing to compare with.
        (Some(error), None) if error["code"] == "unsupported" || error["code"] == "limit" => return Verdict::Declined,
        (Some(error), None) => {
            Some(FlawKind::MissedError.flaw(format!("the query is bad: {}", shown(&error["message"]))))
        }
        (None, None) if !found.keys().any(|key| exact.contains_key(key)) => {
            Some(FlawKind::NoAnswer.flaw("the line has none of the answer's keys"))
        }
        (None, None) => Judge { query: query.value(), tolerance }.members("", &exact, &found),
    };
    flaw.map_or(Verdict::Agrees, Verdict::Wrong)
}

struct Judge {
    query: Value,
    tolerance: Tolerance,
}

impl Judge {
    /// Compares the keys that both objects have.
    fn members(&self, path: &str, exact: &Map<String, Value>, found: &Map<String, Value>) -> Option<Flaw> {
        worst(found.iter().filter_map(|(key, found)| {
            let path = if path.is_empty() { key.clone() } else { format!("{path}.{key}") };
            match (path.as_str(), exact.get(key)?, found) {
                ("hits" | "circles", Value::Array(exact), Value::Array(found)) => self.list(&path, exact, found),
                ("intersects", Value::Bool(exact), Value::Bool(found)) if exact != found => Some(
                    if *exact { FlawKind::MissedHit } else { FlawKind::PhantomHit }
                        .flaw(format!("intersects is {found}")),
                ),
                ("wkt" | "svg", exact, Value::String(_)) if self.is_of_edges() => self.edges(key, exact, found),
                ("wkt" | "svg", exact, Value::String(_)) => self.region(key, exact, found),
                ("axis", ..) => self.axis(found),
                // Any point inside both solids will do.
                ("point", ..) if exact.contains_key("relation") => None,
                (_, exact, _) => self.value(&path, exact, found),
            }
        }))
    }

    fn list(&self, path: &str, exact: &[Value], found: &[Value]) -> Option<Flaw> {
        if found.len() != exact.len() {
            let kind = if found.len() < exact.len() { FlawKind::MissedHit } else { FlawKind::PhantomHit };
            return Some(kind.flaw(format!("{path} has {}, not {}", found.len(), exact.len())));
        }
        let flaw = self.items(path, exact, found)?;
        // The order is wrong if each item is nearest to an exact one of its own, but not in its place.
        let nearest = |(index, item)| {
            let distance = |other: usize| (gap(&exact[other], item), other != index);
            (0..exact.len()).min_by(|&a, &b| distance(a).partial_cmp(&distance(b)).unwrap_or(a.cmp(&b)))
        };
        let mut order: Vec<_> = found.iter().enumerate().filter_map(nearest).collect();
        let detail = format!("{path} come in the order {order:?}");
        let is_in_order = order.is_sorted();
        sort(&mut order);
        let is_shuffled = !is_in_order && order.into_iter().eq(0..exact.len());
        Some(if is_shuffled { FlawKind::WrongOrder.flaw(detail) } else { flaw })
    }

    fn items(&self, path: &str, exact: &[Value], found: &[Value]) -> Option<Flaw> {
        let pairs = exact.iter().zip(found).enumerate();
        worst(pairs.filter_map(|(index, (exact, found))| self.value(&format!("{path}[{index}]"), exact, found)))
    }

    fn value(&self, path: &str, exact: &Value, found: &Value) -> Option<Flaw> {
        let differs = |kind: FlawKind| kind.flaw(format!("{path} is {}, not {}", shown(found), shown(exact)));
        match (exact, found, float(exact).zip(float(found))) {
            (Value::Object(exact), Value::Object(found), _) => self.members(path, exact, found),
            (Value::Array(exact), Value::Array(found), _) if exact.len() == found.len() => {
                self.items(path, exact, found)
            }
            (_, _, Some((wanted, got))) if wanted == got => None,
            (_, _, Some(_)) if path == "sign" => Some(differs(FlawKind::WrongSign)),
            // Counts are written as integers, and measures never are.
            (_, _, Some((wanted, got))) if !exact.is_i64() => {
                let ulps = rank(wanted).abs_diff(rank(got));
                let allowed = self.tolerance.ulps.saturating_add(if self.is_angle(path) { ANGLE_ULPS } else { 0 });
                let detail = format!("{path} is {got:?}, {ulps} ulps from {wanted:?}");
                let is_allowed = ulps <= allowed || (wanted - got).abs() <= self.tolerance.distance;
                (!is_allowed).then_some(Flaw { kind: FlawKind::Inexact, detail, ulps })
            }
            _ if exact == found => None,
            _ if std::mem::discriminant(exact) == std::mem::discriminant(found) => Some(differs(FlawKind::WrongClass)),
            _ if exact.is_null() || (found.is_null() && path.contains('.')) => Some(differs(FlawKind::WrongClass)),
            _ => Some(differs(FlawKind::Garbage)),
        }
    }

    /// Whether the number at `path` is a parameter on something round, or an area with arcs.
    fn is_angle(&self, path: &str) -> bool {
        let is_round = |operand: &str| {
            let shape = self.query[operand].to_string().to_ascii_lowercase();
            ["\"circle\"", "\"arc\"", "\"ellipse\"", "circularstring"].iter().any(|name| shape.contains(name))
        };
        let [of_a, of_b] = [".t[0]", ".t[1]"].map(|parameter| path == "area" || path.contains(parameter));
        (of_a && is_round("a")) || (of_b && is_round("b"))
    }

    fn is_of_edges(&self) -> bool {
        self.query["op"].as_str().is_some_and(|op| !op.eq_ignore_ascii_case("clip"))
    }

    /// Lines and faces may come in any order and direction, so this compares their edges as sets.
    fn edges(&self, format: &str, exact: &Value, found: &Value) -> Option<Flaw> {
        let read = |text: &Value| {
            let (text, options) = (text.as_str().unwrap_or_default(), ReadOptions::new());
            let drawing = if format == "svg" { options.read_path::<f64>(text) } else { options.read_str(text) }?;
            let points = |edge: &Curve| {
                let [from, middle, to] =
                    [0.0, 0.5, 1.0].map(|t| <[f64; 2]>::from(edge.point_at(t).unwrap_or_default()));
                if from <= to { [from, to, middle] } else { [to, from, middle] }
            };
            let mut edges: Vec<_> = drawing.edges.iter().map(points).collect();
            sort_by(&mut edges, |a, b| {
                a.as_flattened().iter().map(|&at| rank(at)).cmp(b.as_flattened().iter().map(|&at| rank(at)))
            });
            Ok::<_, InputError>(edges.into_iter().map(|edge| serde_json::json!(edge)).collect::<Vec<_>>())
        };
        match (read(exact).ok()?, read(found)) {
            (_, Err(error)) => Some(FlawKind::Garbage.flaw(format!("{format} cannot be read: {error}"))),
            (exact, Ok(found)) if exact.len() == found.len() => self.items(&format!("{format} edges"), &exact, &found),
            (exact, Ok(found)) => {
                Some(FlawKind::WrongRegion.flaw(format!("{format} has {} edges, not {}", found.len(), exact.len())))
            }
        }
    }

    /// One region has many texts, so this measures where two differ.
    fn region(&self, format: &str, exact: &Value, found: &Value) -> Option<Flaw> {
        if exact == found {
            return None;
        }
        let difference = ask("clip", |json| {
            for (key, wkt) in [("a", exact), ("b", found)] {
                json.key(key).object(|json| json.any_key(format).raw(&wkt.to_string()));
            }
            json.key("operation").word("xor");
        });
        let Some(area) = float(&difference["area"]) else {
            return Some(
                FlawKind::Garbage.flaw(format!("{format} is no region: {}", shown(&difference["error"]["message"]))),
            );
        };
        // An area can underflow to zero.
        let is_empty = difference["wkt"].as_str().is_some_and(|text| text.ends_with("EMPTY"));
        let is_allowed = (area == 0.0 && is_empty) || area < self.tolerance.distance;
        (!is_allowed).then(|| FlawKind::WrongRegion.flaw(format!("{format} differs by an area of {area:?}")))
    }

    fn axis(&self, axis: &Value) -> Option<Flaw> {
        let answer = ask("separates", |json| {
            for (key, value) in [("a", &self.query["a"]), ("axis", axis), ("b", &self.query["b"])] {
                json.key(key).raw(&value.to_string());
            }
        });
        let is_refuted = answer["separates"] != true && answer["error"]["code"] != "limit";
        is_refuted
            .then(|| FlawKind::WrongWitness.flaw(format!("the axis {} does not separate the solids", shown(axis))))
    }
}

/// The exact answer to the query with these `members`.
fn ask(op: &'static str, members: impl FnOnce(&mut JsonWriter<'_>)) -> Value {
    let query = JsonWriter::text(|json| {
        json.object(|json| {
            members(json);
            json.key("op").word(op);
        });
    });
    serde_json::from_str(&Oracle::REFERENCE.answer(&query)).unwrap_or_default()
}

fn worst(flaws: impl Iterator<Item = Flaw>) -> Option<Flaw> {
    flaws.min_by_key(|flaw| (flaw.kind, u64::MAX - flaw.ulps))
}

fn shown(value: &Value) -> String {
    excerpt(&value.to_string(), 120)
}

/// A JSON number, an infinity, or the float nearest to an exact string.
pub fn float(value: &Value) -> Option<f64> {
    match value.as_str() {
        Some("inf") => Some(f64::INFINITY),
        Some("-inf") => Some(f64::NEG_INFINITY),
        Some(text) => parse_exact::<BigRational>(text).ok().map(|exact| exact.nearest_f64()),
        None => value.as_f64(),
    }
}

/// How many floats above zero `value` is.
fn rank(value: f64) -> i64 {
    let size = value.abs().to_bits() as i64;
    if value < 0.0 { -size } else { size }
}

/// The largest difference between numbers that stand in the same place. It is infinite where words differ.
fn gap(exact: &Value, found: &Value) -> f64 {
    match (exact, found, float(exact).zip(float(found))) {
        _ if exact == found => 0.0,
        (_, _, Some((exact, found))) => (exact - found).abs(),
        (Value::Array(exact), Value::Array(found), _) if exact.len() == found.len() => {
            exact.iter().zip(found).map(|(exact, found)| gap(exact, found)).fold(0.0, f64::max)
        }
        (Value::Object(exact), Value::Object(found), _) => {
            found.iter().filter_map(|(key, found)| Some(gap(exact.get(key)?, found))).fold(0.0, f64::max)
        }
        _ => f64::INFINITY,
    }
}
