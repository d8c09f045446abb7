//! Making a query simpler while it keeps its kind of flaw.

use std::collections::HashSet;
use std::time::{Duration, Instant};

use serde_json::{Map, Value};

use super::Example;
use super::judge::{self, Allowance, Kind, Verdict};
use super::program::Program;
use super::question::Question;
use crate::failure::Failure;

/// Candidates for one run of the program, where they do not bring it down.
const CANDIDATES_PER_RUN: usize = 400;

/// Past this many numbers, only changes to all at once are tried.
const NUMBERS_TRIED_SINGLY: usize = 64;

/// The keys of a query that are not about its shapes.
const LABELS: [&str; 2] = ["id", "op"];

/// The simplest query with the flaw of `example` that is found within `time`, if any is simpler.
pub fn shrink(
    example: &Example,
    program: &mut Program,
    allowance: Allowance,
    time: Duration,
) -> Result<Option<Example>, Failure> {
    let (start, kind) = (Instant::now(), example.flaw.kind);
    let Value::Object(query) = example.question.value() else { return Ok(None) };
    let (template, mut numbers) = Template::of(&query);
    let is_valid = |question: &Question| !question.answer().contains(r#""error":{"code""#);
    let was_valid = is_valid(&example.question);
    let per_run = if kind <= Kind::Garbage { 1 } else { CANDIDATES_PER_RUN };
    let (mut best, mut tried) = (None, HashSet::new());
    'rounds: loop {
        let mut candidates = candidates(&numbers, &template.roles);
        candidates.retain(|candidate| candidate.iter().all(|number| number.is_finite()));
        candidates.retain(|candidate| cost(candidate) < cost(&numbers) && !tried.contains(&bits(candidate)));
        candidates.sort_by_cached_key(|candidate| (cost(candidate), bits(candidate)));
        candidates.dedup();
        for chunk in candidates.chunks(per_run) {
            if start.elapsed() >= time {
                break 'rounds;
            }
            let questions: Vec<_> = chunk.iter().enumerate().map(|(id, numbers)| template.fill(id, numbers)).collect();
            program.forgive();
            let replies = program.ask(&questions)?;
            for ((question, reply), candidate) in questions.into_iter().zip(replies).zip(chunk) {
                tried.insert(bits(candidate));
                match judge::verdict(&question, &reply, allowance) {
                    Verdict::Wrong(flaw) if flaw.kind == kind && is_valid(&question) == was_valid => {
                        (best, numbers) = (Some(Example { question, reply, flaw }), candidate.clone());
                        continue 'rounds;
                    }
                    _ if start.elapsed() >= time => break 'rounds,
                    _ => {}
                }
            }
        }
        break;
    }
    Ok(best)
}

/// How a number takes part when the whole query is moved or scaled.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    /// A coordinate of a point, on this axis.
    Position(usize),
    Length,
    /// The constant term of a line or plane, after this many other coefficients.
    Constant(usize),
    Other,
}

/// A query's text with gaps for its numbers: there is one more piece than there are roles.
struct Template {
    pieces: Vec<String>,
    roles: Vec<Role>,
}

impl Template {
    fn of(query: &Map<String, Value>) -> (Self, Vec<f64>) {
        let (mut template, mut numbers) = (Self { pieces: vec![String::new()], roles: Vec::new() }, Vec::new());
        if let Some(op) = query.get("op") {
            template.text(&format!(",\"op\":{op}"));
        }
        for (key, value) in query.iter().filter(|(key, _)| !LABELS.contains(&key.as_str())) {
            template.member(",", key, value, &mut numbers);
        }
        (template, numbers)
    }

    fn fill(&self, id: usize, numbers: &[f64]) -> Question {
        let gaps = numbers.iter().map(|&number| written(number)).chain(["}".into()]);
        let members: String = self.pieces.iter().zip(gaps).map(|(piece, gap)| format!("{piece}{gap}")).collect();
        Question::parse(&format!("{{\"id\":{id}{members}")).expect("numbers in place of numbers leave it JSON")
    }

    fn text(&mut self, text: &str) {
        self.pieces.last_mut().expect("there is always a piece").push_str(text);
    }

    fn gap(&mut self, role: Role, number: f64, numbers: &mut Vec<f64>) {
        self.pieces.push(String::new());
        self.roles.push(role);
        numbers.push(number);
    }

    fn member(&mut self, separator: &str, key: &str, value: &Value, numbers: &mut Vec<f64>) {
        self.text(&format!("{separator}{}:", Value::from(key)));
        self.value(key, 0, value, numbers);
    }

    /// Takes in `value`, which is item `index` of a list under `key`.
    fn value(&mut self, key: &str, index: usize, value: &Value, numbers: &mut Vec<f64>) {
        let separator = |index| if index == 0 { "" } else { "," };
        match (value, value.as_f64()) {
            (_, Some(number)) => self.gap(role(key, index), number, numbers),
            (Value::Array(items), _) => {
                self.text("[");
                for (index, item) in items.iter().enumerate() {
                    self.text(separator(index));
                    self.value(key, index, item, numbers);
                }
                self.text("]");
                if key == "coefficients" && !items.is_empty() && items.iter().all(Value::is_number) {
                    self.roles[numbers.len() - 1] = Role::Constant(items.len() - 1);
                }
            }
            (Value::Object(members), _) => {
                self.text("{");
                for (index, (key, value)) in members.iter().enumerate() {
                    self.member(separator(index), key, value, numbers);
                }
                self.text("}");
            }
            (Value::String(_), _) if key == "wkt" => self.wkt(&value.to_string(), numbers),
            _ => self.text(&value.to_string()),
        }
    }

    fn wkt(&mut self, text: &str, numbers: &mut Vec<f64>) {
        const BREAKS: [char; 4] = [' ', ',', '(', ')'];
        let mut axis = 0;
        for token in text.split_inclusive(BREAKS) {
            let word = token.trim_end_matches(BREAKS);
            if let Some(number) = word.parse().ok().filter(|number: &f64| number.is_finite()) {
                self.gap(Role::Position(axis), number, numbers);
                self.text(&token[word.len()..]);
                axis += 1;
            } else {
                self.text(token);
            }
            axis = if token.ends_with(' ') { axis } else { 0 };
        }
    }
}

fn role(key: &str, index: usize) -> Role {
    match key {
        "point" | "points" | "segment" | "origin" | "through" | "center" | "ends" | "pick" | "polyline"
        | "triangle" | "polyhedron" => Role::Position(index),
        "radius" | "height" | "direction" | "axis" | "from" | "to" | "u" | "v" => Role::Length,
        _ => Role::Other,
    }
}

/// The shortest JSON for `number`.
fn written(number: f64) -> String {
    let text = format!("{:?}", number + 0.0);
    text.strip_suffix(".0").unwrap_or(&text).into()
}

/// Fewer characters are simpler, and among as many, smaller numbers.
fn cost(numbers: &[f64]) -> (usize, u64) {
    let size: f64 = numbers.iter().map(|number| number.abs()).sum();
    (numbers.iter().map(|&number| written(number).len()).sum(), size.to_bits())
}

fn bits(numbers: &[f64]) -> Vec<u64> {
    numbers.iter().map(|number| number.to_bits()).collect()
}

fn to_digits(number: f64, digits: usize) -> f64 {
    format!("{number:.*e}", digits - 1).parse().unwrap_or(number)
}

/// Changes to all numbers keep a configuration as it is, more or less. Changes to one simplify it.
fn candidates(numbers: &[f64], roles: &[Role]) -> Vec<Vec<f64>> {
    let changed = |change: &dyn Fn(usize, f64) -> f64| -> Vec<f64> {
        numbers.iter().enumerate().map(|(index, &number)| change(index, number)).collect()
    };
    let mut wholes = vec![numbers.to_vec()];
    let tried_singly = 0..numbers.len().min(NUMBERS_TRIED_SINGLY);
    for first in tried_singly.clone().filter(|&index| roles[index] == Role::Position(0)) {
        let origin =
            |axis| if roles.get(first + axis) == Some(&Role::Position(axis)) { numbers[first + axis] } else { 0.0 };
        wholes.push(changed(&|index, number| match roles[index] {
            Role::Position(axis) => number - origin(axis),
            Role::Constant(count) => {
                number + (0..count).map(|axis| numbers[index - count + axis] * origin(axis)).sum::<f64>()
            }
            _ => number,
        }));
    }
    let mut all = Vec::new();
    for whole in wholes.iter().flat_map(|moved| scalings(moved, roles)) {
        all.extend([1, 2, 3, 6].map(|digits| whole.iter().map(|&number| to_digits(number, digits)).collect()));
        all.extend([whole.iter().map(|number| number.round()).collect(), whole]);
    }
    for one in tried_singly {
        let old = numbers[one];
        let roundings = [1, 2, 3, 5, 8, 11, 14, 15].map(|digits| to_digits(old, digits));
        for new in [0.0, 1.0, -old, old.round(), (old / 2.0).trunc()].into_iter().chain(roundings) {
            all.push(changed(&|index, number| if index == one { new } else { number }));
            all.push(changed(&|_, number| if number == old { new } else { number }));
        }
    }
    all
}

/// The same configuration at its own size, near 1, and in the smallest integers.
fn scalings(numbers: &[f64], roles: &[Role]) -> [Vec<f64>; 7] {
    let with_roles = || numbers.iter().copied().zip(roles);
    let sizes = || with_roles().filter(|(_, role)| **role != Role::Other).map(|(number, _)| number.abs());
    let largest = sizes().fold(0.0, f64::max);
    let [binary, decimal] = [2.0_f64, 10.0].map(|base| base.powf(largest.log(base).floor()));
    [1.0, 2.0, binary, binary / 8.0, binary / 128.0, decimal, sizes().fold(0.0, common_measure)].map(|unit| {
        with_roles().map(|(number, role)| if *role == Role::Other { number } else { number / unit }).collect()
    })
}

/// The greatest number of which both are whole multiples. The remainder of floats is exact.
fn common_measure(mut a: f64, mut b: f64) -> f64 {
    while b > 0.0 {
        (a, b) = (b, a % b);
    }
    a
}
