//! The findings, for people and for programs.

use super::judge::Kind;
use super::program::Reply;
use super::{Example, Tally};
use crate::json::JsonWriter;
use crate::text::excerpt;

/// The most characters of the other program's line that are shown.
const LINE_LENGTH: usize = 2000;

pub fn text(tally: &Tally) -> String {
    let mut lines = Vec::new();
    for (&kind, finding) in &tally.findings {
        let Example { question, reply, flaw } = finding.simplest();
        let worst = if kind == Kind::Inexact { format!(", by up to {} ulps", tally.worst_ulps) } else { String::new() };
        lines.push(format!("{}: {} of {}{worst}", kind.name(), finding.count, tally.total()));
        if let (Some(id), Some(_)) = (&finding.example.question.id, &finding.shrunk) {
            lines.push(format!("  from   {}", excerpt(&id.to_string(), LINE_LENGTH)));
        }
        lines.push(format!("  query  {}", excerpt(&question.line, usize::MAX)));
        lines.push(format!("  exact  {}", excerpt(&question.answer(), usize::MAX)));
        if let Reply::Line(line) = reply {
            lines.push(format!("  got    {}", excerpt(line, LINE_LENGTH)));
        }
        lines.push(format!("  so     {}\n", flaw.detail));
    }
    let mut summary = format!("{} of {} agree, {} wrong", tally.agreed, tally.total(), tally.wrong());
    if tally.declined > 0 {
        summary += &format!(", {} unsupported", tally.declined);
    }
    if tally.unasked > 0 {
        summary += &format!(", {} not asked because the program had stopped answering", tally.unasked);
    }
    if tally.declined == tally.total() {
        summary += ": nothing could be judged";
    }
    lines.push(summary + "\n");
    lines.join("\n")
}

pub fn json(tally: &Tally) -> String {
    let mut bytes = Vec::new();
    JsonWriter::new(&mut bytes).object(|json| {
        let counts = [
            ("queries", tally.total()),
            ("agreed", tally.agreed),
            ("wrong", tally.wrong()),
            ("unsupported", tally.declined),
            ("unasked", tally.unasked),
            ("worst_ulps", tally.worst_ulps),
        ];
        for (key, count) in counts {
            json.key(key).integer(count);
        }
        json.key("findings").array(&tally.findings, |json, (kind, finding)| {
            json.object(|json| {
                json.key("kind").string(&kind.slug());
                json.key("count").integer(finding.count);
                json.key("example").object(|json| example(json, finding.simplest()));
                json.key("original").object(|json| example(json, &finding.example));
            });
        });
    });
    String::from_utf8_lossy(&bytes).into_owned() + "\n"
}

fn example(json: &mut JsonWriter<'_>, Example { question, reply, flaw }: &Example) {
    json.key("query").raw(&question.line);
    json.key("exact").raw(&question.answer());
    let line = if let Reply::Line(line) = reply { Some(line.as_str()) } else { None };
    json.key("got").optional(line, JsonWriter::string);
    json.key("detail").string(&flaw.detail);
}
