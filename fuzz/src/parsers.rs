//! Arbitrary text, through the parsers.

use std::collections::BTreeMap;

use bezout::{BigRational, Scalar, Shape};
use bezout_formats::{Decimals, InputScalar, LineColumn, ReadOptions, ScalarChoice, limits, parse_exact};
use bezout_oracle::Outcome;
use serde_json::value::RawValue;

use crate::scalars::answer;

/// An exact number reads back from its fraction, is an f64 just if one equals it, and rounds as
/// the standard library rounds its text.
pub fn numbers(bytes: &[u8]) {
    let Ok(text) = str::from_utf8(bytes) else { return };
    let standard = text.parse::<f64>().ok().filter(|value| value.is_finite());
    assert_eq!(Decimals::Nearest.parse::<f64>(text).ok(), standard, "{text:?}");
    let value = match parse_exact::<BigRational>(text) {
        Ok(value) => value,
        Err(error) => return assert!(standard.is_none() || error.code().name() == "limit", "{text:?}: {error}"),
    };
    let nearest = value.nearest_f64();
    assert!(standard.is_none_or(|standard| standard == nearest), "{text:?} rounds to {nearest:?}");
    let is_float = BigRational::from_float(nearest).as_ref() == Some(&value);
    assert_eq!(parse_exact::<f64>(text).ok(), is_float.then_some(nearest), "{text:?}");
    let fraction = value.to_string();
    if fraction.len() <= limits::NUMBER_LENGTH {
        assert_eq!(parse_exact::<BigRational>(&fraction).ok(), Some(value), "{text:?}");
    }
}

/// A file gives the same edges, or the same error at the same place, in floats and in rationals.
pub fn wkt(bytes: &[u8]) {
    fn read_as<S: InputScalar>(text: &str, decimals: Decimals) -> Result<String, (String, Option<LineColumn>)> {
        let drawing = ReadOptions::new()
            .decimals(decimals)
            .read_str::<S>(text)
            .map_err(|error| (error.to_string(), error.position()))?;
        assert_eq!(drawing.edges.len(), drawing.origins.len());
        let edges: Vec<_> = drawing.edges.iter().map(|edge| edge.cast::<BigRational>().unwrap()).collect();
        Ok(format!("{edges:?} {:?} {:?} {:?}", drawing.paths, drawing.features, drawing.left_out))
    }
    let Ok(text) = str::from_utf8(bytes) else { return };
    for decimals in [Decimals::Nearest, Decimals::Exact] {
        let (float, exact) = (read_as::<f64>(text, decimals), read_as::<BigRational>(text, decimals));
        if !float.as_ref().is_err_and(|(message, _)| message.contains("cannot hold")) {
            assert_eq!(float, exact, "{text:?}");
        }
    }
}

/// Any line gets one line of JSON, the same with the filters as without.
pub fn queries(bytes: &[u8]) {
    for line in bytes.split(|&byte| byte == b'\n') {
        let query = String::from_utf8_lossy(line);
        let (outcome, found) = answer(ScalarChoice::Auto, line);
        assert_eq!(found, answer(ScalarChoice::Rational, line).1, "{query}");
        if outcome != Outcome::Blank {
            let members: BTreeMap<&str, &RawValue> = serde_json::from_str(&found).expect(&query);
            assert_eq!(members.contains_key("error"), outcome == Outcome::Refused, "{query}");
            assert_eq!(found.find('\n'), Some(found.len() - 1), "{query}");
        }
    }
}
