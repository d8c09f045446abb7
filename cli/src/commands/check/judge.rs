//! Whether an answer agrees with the exact one, and if not, in what way.

use bezout::{BigRational, Scalar};
use serde_json::{Map, Value, json};

use super::program::Reply;
use super::question::{Question, exact_answer};
use crate::number;
use crate::text::{excerpt, quote};

/// What a number that comes from an angle may be off by: it is not the nearest float on either side.
const ANGLE_ULPS: u64 = 8;

/// The kinds of flaw. An answer with several counts under the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Crash,
    Hang,
    NoAnswer,
    Garbage,
    Refusal,
    MissedError,
    MissedHit,
    PhantomHit,
    WrongOrder,
    WrongSign,
    WrongClass,
    WrongRegion,
    WrongWitness,
    Inexact,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Crash => "crash",
            Self::Hang => "hang",
            Self::NoAnswer => "no answer",
            Self::Garbage => "garbage",
            Self::Refusal => "refusal",
            Self::MissedError => "missed error",
            Self::MissedHit => "missed hit",
            Self::PhantomHit => "phantom hit",
            Self::WrongOrder => "wrong order",
            Self::WrongSign => "wrong sign",
            Self::WrongClass => "wrong class",
            Self::WrongRegion => "wrong region",
            Self::WrongWitness => "wrong witness",
            Self::Inexact => "inexact number",
        }
    }

    /// Its name as a key, or as that of a file.
    pub fn slug(self) -> String {
        self.name().replace(' ', "_")
    }

    fn flaw(self, detail: impl Into<String>) -> Flaw {
        Flaw { kind: self, detail: detail.into(), ulps: 0 }
    }
}

/// What is wrong with one answer.
pub struct Flaw {
    pub kind: Kind,
    pub detail: String,
    /// How far an inexact number is off.
    pub ulps: u64,
}

pub enum Verdict {
    Agrees,
    /// The other implementation says that it does not support the query.
    Declined,
    Wrong(Flaw),
}

/// A number may be off by either of these.
#[derive(Clone, Copy)]
pub struct Allowance {
    pub ulps: u64,
    pub distance: f64,
}

pub fn verdict(question: &Question, reply: &Reply, allowance: Allowance) -> Verdict {
    let line = match reply {
        Reply::Line(line) => line,
        Reply::Crash(detail) => return Verdict::Wrong(Kind::Crash.flaw(detail)),
        Reply::Hang(detail) => return Verdict::Wrong(Kind::Hang.flaw(detail)),
        Reply::Silence(detail) => return Verdict::Wrong(Kind::NoAnswer.flaw(detail)),
        Reply::Excess(detail) => return Verdict::Wrong(Kind::Garbage.flaw(detail)),
    };
    let Ok(mut found) = serde_json::from_str::<Map<_, _>>(line) else {
        return Verdict::Wrong(Kind::Garbage.flaw(format!("{} is not a JSON object", quote(line))));
    };
    if let Some(id) = found.remove("id").filter(|id| !id.is_null() && Some(id) != question.id.as_ref()) {
        return Verdict::Wrong(Kind::Garbage.flaw(format!("the answer has another id, {}", shown(&id))));
    }
    let mut exact: Map<_, _> = serde_json::from_str(&question.answer()).unwrap_or_default();
    if let Some(hits) = exact.get("hits").and_then(Value::as_array) {
        exact.insert("intersects".into(), Value::Bool(!hits.is_empty()));
    }
    let flaw = match (exact.get("error"), found.get("error").filter(|error| !error.is_null())) {
        (Some(_), Some(_)) => None,
        (_, Some(error)) if error["code"] == "unsupported" => return Verdict::Declined,
        (_, Some(error)) => Some(Kind::Refusal.flaw(format!("a valid query got the error {}", shown(error)))),
        // Past our own reach, we have nothing to compare with.
        (Some(error), None) if error["code"] == "unsupported" || error["code"] == "limit" => return Verdict::Declined,
        (Some(error), None) => Some(Kind::MissedError.flaw(format!("the query is bad: {}", shown(&error["message"])))),
        (None, None) if !found.keys().any(|key| exact.contains_key(key)) => {
            Some(Kind::NoAnswer.flaw("the line has none of the answer's keys"))
        }
        (None, None) => Judge { query: question.value(), allowance }.members("", &exact, &found),
    };
    flaw.map_or(Verdict::Agrees, Verdict::Wrong)
}

struct Judge {
    query: Value,
    allowance: Allowance,
}

impl Judge {
    /// Compares the keys that both objects have.
    fn members(&self, path: &str, exact: &Map<String, Value>, found: &Map<String, Value>) -> Option<Flaw> {
        worst(found.iter().filter_map(|(key, found)| {
            let path = if path.is_empty() { key.clone() } else { format!("{path}.{key}") };
            match (path.as_str(), exact.get(key)?, found) {
                ("hits" | "circles", Value::Array(exact), Value::Array(found)) => self.list(&path, exact, found),
                ("intersects", Value::Bool(exact), Value::Bool(found)) if exact != found => {
                    Some(if *exact { Kind::MissedHit } else { Kind::PhantomHit }.flaw(format!("intersects is {found}")))
                }
                ("wkt", exact, Value::String(_)) => self.region(exact, found),
                ("axis", ..) => self.axis(found),
                // Any point inside both solids will do.
                ("point", ..) if exact.contains_key("relation") => None,
                (_, exact, _) => self.value(&path, exact, found),
            }
        }))
    }

    fn list(&self, path: &str, exact: &[Value], found: &[Value]) -> Option<Flaw> {
        if found.len() != exact.len() {
            let kind = if found.len() < exact.len() { Kind::MissedHit } else { Kind::PhantomHit };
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
        order.sort_unstable();
        let is_shuffled = !is_in_order && order.into_iter().eq(0..exact.len());
        Some(if is_shuffled { Kind::WrongOrder.flaw(detail) } else { flaw })
    }

    fn items(&self, path: &str, exact: &[Value], found: &[Value]) -> Option<Flaw> {
        let pairs = exact.iter().zip(found).enumerate();
        worst(pairs.filter_map(|(index, (exact, found))| self.value(&format!("{path}[{index}]"), exact, found)))
    }

    fn value(&self, path: &str, exact: &Value, found: &Value) -> Option<Flaw> {
        let differs = |kind: Kind| kind.flaw(format!("{path} is {}, not {}", shown(found), shown(exact)));
        match (exact, found, float(exact).zip(float(found))) {
            (Value::Object(exact), Value::Object(found), _) => self.members(path, exact, found),
            (Value::Array(exact), Value::Array(found), _) if exact.len() == found.len() => {
                self.items(path, exact, found)
            }
            (_, _, Some((wanted, got))) if wanted == got => None,
            (_, _, Some(_)) if path == "sign" => Some(differs(Kind::WrongSign)),
            // Counts are written as integers, and measures never are.
            (_, _, Some((wanted, got))) if !exact.is_i64() => {
                let ulps = rank(wanted).abs_diff(rank(got));
                let allowed = self.allowance.ulps.saturating_add(if self.is_angle(path) { ANGLE_ULPS } else { 0 });
                let detail = format!("{path} is {got:?}, {ulps} ulps from {wanted:?}");
                let is_allowed = ulps <= allowed || (wanted - got).abs() <= self.allowance.distance;
                (!is_allowed).then_some(Flaw { kind: Kind::Inexact, detail, ulps })
            }
            _ if exact == found => None,
            _ if std::mem::discriminant(exact) == std::mem::discriminant(found) => Some(differs(Kind::WrongClass)),
            _ if exact.is_null() || (found.is_null() && path.contains('.')) => Some(differs(Kind::WrongClass)),
            _ => Some(differs(Kind::Garbage)),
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

    /// One region has many texts, so this measures where two differ.
    fn region(&self, exact: &Value, found: &Value) -> Option<Flaw> {
        if exact == found {
            return None;
        }
        let difference = ask(&json!({"op": "clip", "operation": "xor", "a": {"wkt": exact}, "b": {"wkt": found}}));
        let Some(area) = float(&difference["area"]) else {
            return Some(Kind::Garbage.flaw(format!("wkt is no region: {}", shown(&difference["error"]["message"]))));
        };
        // An area can underflow to zero.
        let is_empty = difference["wkt"].as_str().is_some_and(|text| text.ends_with("EMPTY"));
        let is_allowed = (area == 0.0 && is_empty) || area < self.allowance.distance;
        (!is_allowed).then(|| Kind::WrongRegion.flaw(format!("wkt differs by an area of {area:?}")))
    }

    fn axis(&self, axis: &Value) -> Option<Flaw> {
        let answer = ask(&json!({"op": "separates", "a": self.query["a"], "b": self.query["b"], "axis": axis}));
        let is_refuted = answer["separates"] != true && answer["error"]["code"] != "limit";
        is_refuted.then(|| Kind::WrongWitness.flaw(format!("the axis {} does not separate the solids", shown(axis))))
    }
}

fn ask(query: &Value) -> Value {
    serde_json::from_str(&exact_answer(&query.to_string())).unwrap_or_default()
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
        Some(text) => number::exact::<BigRational>(text).ok().map(|exact| exact.nearest_f64()),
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
