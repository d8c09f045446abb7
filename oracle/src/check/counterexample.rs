//! A query that was answered wrongly.

use super::implementation::Reply;
use super::query::Query;
use super::verdict::Flaw;

/// A query that was answered wrongly.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Counterexample {
    /// What was asked.
    pub query: Query,
    /// What came back.
    pub reply: Reply,
    /// What is wrong with that.
    pub flaw: Flaw,
}
