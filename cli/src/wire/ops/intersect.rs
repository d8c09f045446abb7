//! How two shapes meet.

use bezout::{LineRelation, intersect};

use super::Query;
use crate::fault::Result;
use crate::json::JsonWriter;
use crate::scalar::InputScalar;
use crate::wire::hit;

pub fn answer<S: InputScalar>(query: Query<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let (a, b) = (query.curve::<S>("a")?, query.curve::<S>("b")?);
    let hits = intersect(&a, &b);
    let lines = hits.lines();
    json.key("hits").array(hits, |json, found| json.object(|json| hit::write(json, &found, query.forms)));
    if let Some(lines) = lines {
        json.key("lines").word(match lines {
            LineRelation::Crossing => "crossing",
            LineRelation::Parallel => "parallel",
            LineRelation::Same => "same",
        });
    }
    Ok(())
}
