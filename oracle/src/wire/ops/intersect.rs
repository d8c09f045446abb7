//! How two shapes meet.

use bezout::{LineRelation, intersect};
use bezout_formats::internal::json::JsonWriter;
use bezout_formats::{InputScalar, Result};

use crate::wire::hit;
use crate::wire::request::Request;

pub fn answer<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let (a, b) = (request.curve::<S>("a")?, request.curve::<S>("b")?);
    let hits = intersect(&a, &b);
    let lines = hits.lines();
    json.key("hits").array(hits, |json, found| json.object(|json| hit::write(json, &found, request.forms)));
    if let Some(lines) = lines {
        json.key("lines").word(match lines {
            LineRelation::Crossing => "crossing",
            LineRelation::Parallel => "parallel",
            LineRelation::Same => "same",
        });
    }
    Ok(())
}
