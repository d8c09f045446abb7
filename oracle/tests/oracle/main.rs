//! The oracle and the judge, through the public API.

mod answers;
mod campaigns;
