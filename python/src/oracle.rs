//! The wire format, generated cases, and campaigns.

use bezout::generate::{Generator, Kind};
use bezout_formats::ScalarChoice;
use bezout_formats::internal::json::JsonObject;
use bezout_formats::internal::shapes;
use bezout_oracle::internal::{restore, save};
use bezout_oracle::{Campaign, Implementation, NumberForms, Oracle, Query, Reply, Tolerance, Verdict};
use pyo3::prelude::*;

use crate::failure::{Failure, Result};
use crate::names::Named;
use crate::real::MOST_PLACES;
use crate::work::{Cost, detached, run, run_stoppable};

exports!(answer, is_spatial, kinds, without_answers, judge; Cases, CampaignHandle);

/// A thread would take longer to start than a short query about lines, circles or signs takes to answer.
fn cost_of(query: &str) -> Cost {
    const SLOW: [&str; 11] = [
        "bezier",
        "nurbs",
        "parametric",
        "implicit",
        "ellipse",
        "wkt",
        "svg",
        "cylinder",
        "capsule",
        "polyhedron",
        "chords",
    ];
    let is_quick = |query: String| !SLOW.iter().any(|word| query.contains(word));
    if query.len() <= 500 && is_quick(query.to_ascii_lowercase()) { Cost::Short } else { Cost::Long }
}

#[pyfunction]
fn answer(py: Python<'_>, query: String, scalar: &str, exact: bool, digits: Option<i64>) -> Result<String> {
    let mut forms = NumberForms::NEAREST.with_exact(exact);
    if let Some(digits) = digits {
        let digits = u16::try_from(digits).ok().filter(|&digits| usize::from(digits) <= MOST_PLACES);
        forms = forms.with_digits(Some(
            digits.ok_or_else(|| Failure::invalid(format!("digits must be from 0 to {MOST_PLACES}")))?,
        ));
    }
    let oracle = Oracle::new().with_scalar(ScalarChoice::named(scalar)?).with_forms(forms);
    run(py, if digits.is_some() { Cost::Long } else { cost_of(&query) }, move || Ok(oracle.answer(&query)))
}

#[pyfunction]
fn is_spatial(shape: &str) -> Result<bool> {
    let mut members = JsonObject::default();
    members.parse(shape)?;
    Ok(shapes::is_spatial(&members))
}

/// Every kind of case, with its families.
#[pyfunction]
fn kinds() -> Vec<(String, Vec<&'static str>)> {
    Kind::all().map(|kind| (kind.to_string(), kind.families().iter().map(|family| family.name()).collect())).collect()
}

/// Queries without the key `expect` of stored cases.
#[pyfunction]
fn without_answers(lines: Vec<String>) -> Result<Vec<String>> {
    let query = |(index, line): (usize, &String)| {
        Query::parse(line).map_err(|error| error.within(format_args!("query {index}")))
    };
    lines.iter().enumerate().map(|line| Ok(query(line)?.to_string())).collect()
}

/// Generators that take turns.
#[pyclass(frozen, module = "bezout._native")]
struct Cases(Vec<(Kind, Generator)>);

fn parsed<T: std::str::FromStr<Err: Into<Failure>>>(names: &[String]) -> Result<Vec<T>> {
    names.iter().map(|name| name.parse().map_err(Into::into)).collect()
}

#[pymethods]
impl Cases {
    #[new]
    fn new(kinds: Vec<String>, families: Vec<String>, numbers: Vec<String>, magnitudes: Vec<String>) -> Result<Self> {
        let (families, digits, magnitudes) = (parsed(&families)?, parsed(&numbers)?, parsed(&magnitudes)?);
        let generator =
            |kind| Ok((kind, Generator::new(kind).families(&families)?.digits(&digits).magnitudes(&magnitudes)));
        let generators: Vec<_> = parsed::<Kind>(&kinds)?.into_iter().map(generator).collect::<Result<_>>()?;
        if generators.is_empty() { Err(Failure::invalid("no kind is named")) } else { Ok(Self(generators)) }
    }

    /// The queries that `bezout generate` prints under these indices.
    fn lines(this: Py<Self>, py: Python<'_>, seed: u64, start: u64, stop: u64) -> Result<Vec<String>> {
        run_stoppable(py, move |abandoned| {
            let line = |index| {
                abandoned.check()?;
                let generators = &this.get().0;
                let (kind, generator) = &generators[(index % generators.len() as u64) as usize];
                let (recipe, case) = generator.labelled_case(seed, index);
                Ok(Query::from(&case).with_id(&format!("{kind}/{recipe}/{seed}/{index}")).to_string())
            };
            (start..stop).map(line).collect()
        })
    }

    /// The query of the first kind that these bytes choose.
    fn line_from_bytes(&self, tape: &[u8]) -> String {
        self.0[0].1.case_from_bytes(tape).to_string()
    }
}

/// The most ulps, and the distance.
#[derive(FromPyObject)]
struct GivenTolerance(u64, f64);

impl GivenTolerance {
    fn tolerance(&self) -> Tolerance {
        Tolerance::EXACT.with_ulps(self.0).with_distance(self.1)
    }
}

/// `line`, `crash`, `hang` or `silence`, and the text.
#[derive(FromPyObject)]
struct GivenReply(String, String);

impl From<GivenReply> for Reply {
    fn from(GivenReply(kind, text): GivenReply) -> Self {
        match kind.as_str() {
            "line" => Self::Line(text),
            "hang" => Self::Hang(text),
            "silence" => Self::Silence(text),
            _ => Self::Crash(text),
        }
    }
}

/// `agrees`, `unsupported` or the kind of flaw; and what is wrong.
#[pyfunction]
fn judge(py: Python<'_>, query: &str, reply: GivenReply, tolerance: GivenTolerance) -> Result<(String, String)> {
    let (cost, query) = (cost_of(query), Query::parse(query)?);
    run(py, cost, move || {
        Ok(match bezout_oracle::judge(&query, &reply.into(), tolerance.tolerance()) {
            Verdict::Wrong(flaw) => (flaw.kind.slug(), flaw.detail),
            Verdict::Agrees => ("agrees".into(), String::new()),
            _ => ("unsupported".into(), String::new()),
        })
    })
}

/// Replies that Python has collected.
struct Collected(Vec<Reply>);

impl Implementation for Collected {
    type Error = Failure;

    fn ask(&mut self, _: &[Query]) -> Result<Vec<Reply>> {
        Ok(std::mem::take(&mut self.0))
    }
}

/// An object with the methods `ask` and `restart`, which is called on the thread that began the campaign.
struct Answerer(Py<PyAny>);

impl Answerer {
    fn reply(&self, query: &Query) -> Result<Reply> {
        Python::attach(|py| {
            py.check_signals()?;
            Ok(self.0.bind(py).call_method1("ask", (query.as_str(),))?.extract::<GivenReply>()?.into())
        })
    }
}

impl Implementation for Answerer {
    type Error = Failure;

    fn ask(&mut self, queries: &[Query]) -> Result<Vec<Reply>> {
        Python::attach(|py| self.0.call_method0(py, "restart"))?;
        queries.iter().map(|query| self.reply(query)).collect()
    }

    fn ask_running(&mut self, query: &Query) -> Result<Option<Reply>> {
        self.reply(query).map(Some)
    }
}

#[pyclass(name = "Campaign", module = "bezout._native")]
struct CampaignHandle(Campaign);

#[pymethods]
impl CampaignHandle {
    /// The campaign of these queries. Those past the last reply were not asked.
    #[new]
    fn new(py: Python<'_>, tolerance: GivenTolerance, queries: Vec<String>, replies: Vec<GivenReply>) -> Result<Self> {
        run_stoppable(py, move |abandoned| {
            let queries = queries.iter().map(|line| Ok(Query::parse(line)?)).collect::<Result<Vec<_>>>()?;
            let (mut campaign, mut replies) =
                (Campaign::new(tolerance.tolerance()), replies.into_iter().map(Reply::from));
            for part in queries.chunks(64) {
                abandoned.check()?;
                campaign.check(&mut Collected(replies.by_ref().take(part.len()).collect()), part)?;
            }
            Ok(Self(campaign))
        })
    }

    #[staticmethod]
    fn restore(py: Python<'_>, tolerance: GivenTolerance, state: String) -> Result<Self> {
        run(py, Cost::Long, move || {
            restore(&state, tolerance.tolerance())
                .map(Self)
                .ok_or_else(|| Failure::invalid("the saved state is damaged"))
        })
    }

    fn save(&self) -> String {
        save(&self.0)
    }

    fn total(&self) -> u64 {
        self.0.counts().total()
    }

    fn wrong(&self) -> u64 {
        self.0.counts().wrong
    }

    fn merge(&mut self, later: &Self) {
        self.0.merge(later.0.clone());
    }

    fn shrink(&mut self, py: Python<'_>, answerer: Py<PyAny>, candidates: u64) -> Result<()> {
        detached(py, || self.0.shrink_repeatably(&mut Answerer(answerer), candidates))
    }

    /// As text, as JSON, and the picture of each finding.
    fn report(&self, py: Python<'_>) -> Result<(String, String, Vec<Option<String>>)> {
        let campaign = self.0.clone();
        run(py, Cost::Long, move || {
            Ok((
                campaign.to_string(),
                campaign.to_json(),
                campaign.flaws().map(|group| group.simplest().picture()).collect(),
            ))
        })
    }
}
