//! What every adapter needs: a loop over queries, and numbers in and out.

use std::io::{self, Write};

use serde_json::{Value, json};

/// Answers each line of standard input. Where `answer` gives `None`, the query is unsupported.
pub fn serve(answer: impl Fn(&Value) -> Option<Value>) -> io::Result<()> {
    let mut output = io::stdout().lock();
    for line in io::stdin().lines() {
        let query: Value = serde_json::from_str(&line?)?;
        let mut reply = answer(&query).unwrap_or_else(|| json!({"error": {"code": "unsupported"}}));
        reply["id"] = query["id"].clone();
        writeln!(output, "{reply}")?;
    }
    Ok(())
}

/// A point in the plane.
pub fn xy<P: From<(f64, f64)>>(point: &Value) -> Option<P> {
    serde_json::from_value::<(f64, f64)>(point.clone()).ok().map(P::from)
}

/// A list of just `N` points in the plane.
pub fn points<P: From<(f64, f64)>, const N: usize>(list: &Value) -> Option<[P; N]> {
    list.as_array()?.iter().map(xy).collect::<Option<Vec<_>>>()?.try_into().ok()
}

/// The answer with these hits.
pub fn hits(hits: impl IntoIterator<Item = Value>) -> Option<Value> {
    Some(json!({"hits": Vec::from_iter(hits)}))
}

/// A point hit. NaN and infinity become `null`, which is never right.
pub fn point_hit(x: f64, y: f64) -> Value {
    json!({"kind": "point", "point": [x, y]})
}
