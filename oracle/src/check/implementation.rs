//! What is judged: anything that replies to queries.

use std::convert::Infallible;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Duration;

use bezout_formats::internal::text::excerpt;

use super::query::Query;

/// What came back for one query.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reply {
    /// An answer, which should be a JSON object.
    Line(String),
    /// The implementation failed, in the way that the text says.
    Crash(String),
    /// It gave nothing for too long.
    Hang(String),
    /// It ended well, but without an answer.
    Silence(String),
    /// It gave more lines than there were queries.
    Excess(String),
}

/// Other code behind the wire format.
///
/// A closure from the line of a query to that of its answer is one. A panic in it is a crash, and
/// nothing guards against a hang. Implement this for code that is asked in batches or can be timed out.
pub trait Implementation {
    /// Why it could not be asked at all, which ends a campaign.
    type Error;

    /// The reply to each of `queries`, in order; or to the first few, if it has stopped answering.
    fn ask(&mut self, queries: &[Query]) -> Result<Vec<Reply>, Self::Error>;

    /// Lets it be asked again after it has stopped answering. Shrinking provokes failures, and calls
    /// this before each batch.
    fn restart(&mut self) {}

    /// The reply to one query, if that costs no more alone than in a batch. Shrinking then asks only
    /// as far as the first candidate that fails. It confirms its result with [`ask`](Self::ask).
    fn ask_running(&mut self, _query: &Query) -> Result<Option<Reply>, Self::Error> {
        Ok(None)
    }

    /// The time that [`ask_running`](Self::ask_running) has spent so far on starting it. Shrinking does
    /// not count that against its limit, for up to three times the limit.
    fn time_starting(&self) -> Duration {
        Duration::ZERO
    }
}

impl<F: FnMut(&str) -> String> Implementation for F {
    type Error = Infallible;

    fn ask(&mut self, queries: &[Query]) -> Result<Vec<Reply>, Infallible> {
        let reply = |query: &Query| match catch_unwind(AssertUnwindSafe(|| self(query.as_str()))) {
            Ok(line) => Reply::Line(line),
            Err(payload) => {
                let said = payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref().copied());
                Reply::Crash(format!("the function panicked: {}", excerpt(said.unwrap_or("no message"), 400)))
            }
        };
        Ok(queries.iter().map(reply).collect())
    }

    fn ask_running(&mut self, query: &Query) -> Result<Option<Reply>, Infallible> {
        Ok(self.ask(std::slice::from_ref(query))?.pop())
    }
}
