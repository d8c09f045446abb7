//! A campaign's findings, for people and for programs.

use std::fmt;

use bezout_formats::internal::json::JsonWriter;
use bezout_formats::internal::text::excerpt;

use super::campaign::Campaign;
use super::counterexample::Counterexample;
use super::implementation::Reply;
use super::verdict::FlawKind;

/// The most characters of the other implementation's line that are shown.
const LINE_LENGTH: usize = 2000;

impl fmt::Display for Campaign {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (counts, total) = (self.counts(), self.counts().total());
        for group in self.flaws() {
            let Counterexample { query, reply, flaw } = group.simplest();
            write!(f, "{}: {} of {total}", flaw.kind.name(), group.count)?;
            if flaw.kind == FlawKind::Inexact {
                write!(f, ", by up to {} ulps", self.worst_ulps())?;
            }
            writeln!(f)?;
            if let (Some(id), Some(_)) = (group.example.query.id(), &group.shrunk) {
                writeln!(f, "  from   {}", excerpt(id, LINE_LENGTH))?;
            }
            writeln!(f, "  query  {}", excerpt(query.as_str(), usize::MAX))?;
            writeln!(f, "  exact  {}", excerpt(&query.exact_answer(), usize::MAX))?;
            if let Reply::Line(line) = reply {
                writeln!(f, "  got    {}", excerpt(line, LINE_LENGTH))?;
            }
            writeln!(f, "  so     {}\n", flaw.detail)?;
        }
        write!(f, "{} of {total} agree, {} wrong", counts.agreed, counts.wrong)?;
        if counts.declined > 0 {
            write!(f, ", {} unsupported", counts.declined)?;
        }
        if counts.unasked > 0 {
            write!(f, ", {} not asked because the program had stopped answering", counts.unasked)?;
        }
        if counts.declined == total {
            f.write_str(": nothing could be judged")?;
        }
        Ok(())
    }
}

impl Campaign {
    /// The counts, and under `findings` the `kind`, `count`, `example` and `original` of each kind of flaw.
    pub fn to_json(&self) -> String {
        let counts = self.counts();
        let counts = [
            ("queries", counts.total()),
            ("agreed", counts.agreed),
            ("wrong", counts.wrong),
            ("unsupported", counts.declined),
            ("unasked", counts.unasked),
            ("worst_ulps", self.worst_ulps()),
        ];
        JsonWriter::text(|json| {
            json.object(|json| {
                for (key, count) in counts {
                    json.key(key).integer(count);
                }
                json.key("findings").array(self.flaws(), |json, group| {
                    json.object(|json| {
                        json.key("kind").string(&group.kind().slug());
                        json.key("count").integer(group.count);
                        json.key("example").object(|json| example(json, group.simplest()));
                        json.key("original").object(|json| example(json, &group.example));
                    });
                });
            });
        })
    }
}

fn example(json: &mut JsonWriter<'_>, Counterexample { query, reply, flaw }: &Counterexample) {
    json.key("query").raw(query.as_str());
    json.key("exact").raw(&query.exact_answer());
    let line = if let Reply::Line(line) = reply { Some(line.as_str()) } else { None };
    json.key("got").optional(line, JsonWriter::string);
    json.key("detail").string(&flaw.detail);
}
