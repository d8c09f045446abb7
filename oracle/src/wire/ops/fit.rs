//! Circles that touch two lines, circles or points.

use std::ops::{Bound, RangeBounds};

use bezout::fit::{Between, Branch, Case, Fit, Side};
use bezout::{Curve, Point, Real};
use bezout_formats::internal::json::{JsonValue, JsonWriter};
use bezout_formats::internal::shapes;
use bezout_formats::internal::text::quote;
use bezout_formats::{Decimals, InputError, InputScalar, Result};

use crate::wire::forms::{NumberForm, NumberForms};
use crate::wire::request::Request;

const BRANCHES: [(&str, Branch); 2] = [("left", Branch::Left), ("right", Branch::Right)];

/// The chords of a sampled branch, unless the query says.
const DEFAULT_CHORDS: u16 = 32;

/// The most chords that a query can ask for, which bounds its time and the length of its answer.
const MOST_CHORDS: u16 = 1_000;

pub fn circle<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let (a, b) = (guide::<S>(request, "a")?, guide::<S>(request, "b")?);
    let between = Between::new(&a, &b)?;
    let all = request.read("radius", |radius| {
        between.circles(radius.number(Decimals::Nearest)?).map_err(|error| InputError::from(error).at(radius.text()))
    })?;
    let pick = optional(request, "pick", |point| shapes::coordinates::<S, 2>(point, Decimals::Nearest))?;
    let sides = optional(request, "sides", |names| sides(names, between.possible_sides()))?;
    let branch = optional(request, "branch", |name| named(name, BRANCHES))?;

    let mut fits: Vec<_> = match (pick, all.iter().next()) {
        (Some(pick), Some(any)) => between.pick(any.radius().clone(), pick)?.into_iter().collect(),
        _ => all.iter().collect(),
    };
    fits.retain(|fit| sides.is_none_or(|sides| sides == fit.sides()));
    fits.retain(|fit| branch.zip(fit.branch()).is_none_or(|(wanted, own)| wanted == own));
    json.key("circles").array(&fits, |json, fit| json.object(|json| write_fit(json, fit, request.forms)));
    json.key("infinite").boolean(all.is_infinite());
    Ok(())
}

pub fn cases<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let (a, b) = (guide::<S>(request, "a")?, guide::<S>(request, "b")?);
    let largest = optional(request, "up_to", |radius| match radius.number::<S>(Decimals::Nearest)?.nearest_f64() {
        largest if largest > 0.0 => Ok(largest),
        _ => Err(InputError::from(bezout::Error::RadiusNotPositive).at(radius.text())),
    })?;
    let chords = optional(request, "chords", |count| {
        let chords = count.text().parse().ok().filter(|chords| (1..=MOST_CHORDS).contains(chords));
        chords.ok_or_else(|| count.expected(&format!("a whole number from 1 to {}", MOST_CHORDS)))
    })?;
    if chords.is_some() && largest.is_none() {
        return Err(InputError::syntax("\"chords\" needs \"up_to\", the largest radius to sample"));
    }
    let sampling = largest.map(|largest| (largest, chords.unwrap_or(DEFAULT_CHORDS)));
    json.key("cases").array(&Between::new(&a, &b)?.cases(), |json, case| {
        json.object(|json| write_case(json, case, sampling, request.forms));
    });
    Ok(())
}

/// Reads a shape that a circle can be fitted to.
pub fn read_guide<S: InputScalar>(json: JsonValue<'_>) -> Result<Curve<S>> {
    let shape = shapes::curve(&json.object()?, Decimals::Nearest)?;
    match Between::new(&shape, &shape) {
        Ok(_) => Ok(shape),
        Err(error) => Err(InputError::unsupported(error.to_string()).at(json.text())),
    }
}

fn guide<S: InputScalar>(request: Request<'_>, key: &str) -> Result<Curve<S>> {
    request.read(key, read_guide)
}

/// A key that is `null` counts as absent.
fn optional<'a, T>(
    request: Request<'a>,
    key: &str,
    read: impl FnOnce(JsonValue<'a>) -> Result<T>,
) -> Result<Option<T>> {
    request.members.get(key)?.filter(|value| !value.is_null()).map(|_| request.read(key, read)).transpose()
}

fn sides(names: JsonValue<'_>, possible: [&[Side]; 2]) -> Result<[Side; 2]> {
    let names: [_; 2] = names.array("sides", Ok)?;
    let side = |index: usize| named(names[index], possible[index].iter().map(|&side| (side.name(), side)));
    Ok([side(0)?, side(1)?])
}

fn named<T>(json: JsonValue<'_>, choices: impl IntoIterator<Item = (&'static str, T)> + Clone) -> Result<T> {
    let name = json.string()?;
    let found = choices.clone().into_iter().find(|(known, _)| known.eq_ignore_ascii_case(&name));
    found.map(|(_, value)| value).ok_or_else(|| {
        let known: Vec<_> = choices.into_iter().map(|(known, _)| known).collect();
        InputError::syntax(format!("expected {} here, found {}", known.join(" or "), quote(&name))).at(json.text())
    })
}

fn write_sides(json: &mut JsonWriter<'_>, sides: [Side; 2]) {
    json.key("sides").array(sides.map(Side::name), JsonWriter::word);
}

fn write_fit<S: InputScalar>(json: &mut JsonWriter<'_>, fit: &Fit<'_, S>, forms: NumberForms) {
    forms.write(json, |json, form| {
        form.point(json.key("center"), || fit.center(), || fit.exact_center());
        if form == NumberForm::Nearest {
            json.key("touch").array(fit.touches(), |json, point| write_floats(json, point.into()));
            json.key("velocity").optional(fit.velocity(), |json, velocity| write_floats(json, velocity.into()));
        } else {
            json.key("touch").array(fit.exact_touches(), |json, point| write_reals(json, form, point.into()));
            json.key("velocity").optional(fit.exact_velocity(), |json, step| write_reals(json, form, step.into()));
        }
    });
    write_sides(json, fit.sides());
    let branch = BRANCHES.into_iter().find(|&(_, branch)| Some(branch) == fit.branch());
    json.key("branch").optional(branch, |json, (name, _)| json.word(name));
}

fn write_floats(json: &mut JsonWriter<'_>, values: [f64; 2]) {
    json.array(values, JsonWriter::float);
}

fn write_reals(json: &mut JsonWriter<'_>, form: NumberForm, values: [Real; 2]) {
    json.array(values, |json, value| form.number(json, || Some(value.to_f64()), || Some(value.clone())));
}

fn write_case<S: InputScalar>(
    json: &mut JsonWriter<'_>,
    case: &Case<'_, S>,
    sampling: Option<(f64, u16)>,
    forms: NumberForms,
) {
    write_sides(json, case.sides());
    let ends = [case.radii().start_bound(), case.radii().end_bound()];
    forms.write(json, |json, form| {
        json.key("radii").array(ends, |json, end| match end {
            Bound::Included(end) | Bound::Excluded(end) => {
                form.number(json, || Some(end.to_f64()), || Some(end.clone()))
            }
            Bound::Unbounded => json.raw("null"),
        });
    });
    json.key("included").array(ends.map(|end| matches!(end, Bound::Included(_))), JsonWriter::boolean);
    let locus = case.locus();
    json.key("locus").optional(locus.as_ref(), |json, locus| json.word(locus.kind().name()));
    if let Some((locus, (largest, chords))) = locus.zip(sampling) {
        json.key("path").object(|json| {
            for (name, branch) in BRANCHES {
                json.key(name).array(locus.sample(branch, largest, chords), |json, (radius, Point { x, y })| {
                    json.array([x, y, radius], JsonWriter::float);
                });
            }
        });
    }
}
