//! The keyword and the dimension tag before a geometry's brackets.

use super::tokens::Tokens;
use crate::fault::{Fault, Result};
use crate::text::quote;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Point,
    LineString,
    CircularString,
    CompoundCurve,
    Polygon,
    CurvePolygon,
    MultiPoint,
    MultiLineString,
    MultiCurve,
    MultiPolygon,
    MultiSurface,
    Collection,
}

const KEYWORDS: [(&str, Kind); 17] = [
    ("POINT", Kind::Point),
    ("LINESTRING", Kind::LineString),
    ("LINEARRING", Kind::LineString),
    ("CIRCULARSTRING", Kind::CircularString),
    ("COMPOUNDCURVE", Kind::CompoundCurve),
    ("POLYGON", Kind::Polygon),
    ("TRIANGLE", Kind::Polygon),
    ("CURVEPOLYGON", Kind::CurvePolygon),
    ("MULTIPOINT", Kind::MultiPoint),
    ("MULTILINESTRING", Kind::MultiLineString),
    ("MULTICURVE", Kind::MultiCurve),
    ("MULTIPOLYGON", Kind::MultiPolygon),
    ("POLYHEDRALSURFACE", Kind::MultiPolygon),
    ("TIN", Kind::MultiPolygon),
    ("MULTISURFACE", Kind::MultiSurface),
    ("GEOMETRYCOLLECTION", Kind::Collection),
    ("GEOMCOLLECTION", Kind::Collection),
];

/// Each tag, with the numbers that it gives a point.
const TAGS: [(&str, usize); 3] = [("Z", 3), ("M", 3), ("ZM", 4)];

impl Kind {
    /// What may stand inside this kind. A member without a keyword is the first of them.
    /// A collection takes anything that has a keyword.
    fn members(self) -> Option<&'static [Self]> {
        Some(match self {
            Self::Point | Self::LineString | Self::CircularString | Self::Collection => return None,
            Self::MultiPoint => &[Self::Point],
            Self::Polygon | Self::MultiLineString => &[Self::LineString],
            Self::CompoundCurve => &[Self::LineString, Self::CircularString],
            Self::CurvePolygon | Self::MultiCurve => &[Self::LineString, Self::CircularString, Self::CompoundCurve],
            Self::MultiPolygon => &[Self::Polygon],
            Self::MultiSurface => &[Self::Polygon, Self::CurvePolygon],
        })
    }

    fn keyword(self) -> &'static str {
        KEYWORDS.iter().find(|(_, kind)| *kind == self).map_or("", |(keyword, _)| keyword)
    }
}

#[derive(Clone, Copy)]
pub struct Header {
    pub kind: Kind,
    /// How many numbers each point has, once that is known.
    pub ordinates: Option<usize>,
}

impl Header {
    /// What a file is to its geometries.
    pub const ANY: Self = Self { kind: Kind::Collection, ordinates: None };

    /// Reads the header of the next geometry inside this one.
    pub fn read_member(self, tokens: &mut Tokens<'_>) -> Result<Self> {
        let (word, members) = (tokens.peek_word(), self.kind.members());
        let Some(mut member) = Self::from_word(word) else {
            return match members {
                Some(&[kind, ..]) => Ok(Self { kind, ..self }),
                _ => Err(tokens.expected("a WKT geometry, such as LINESTRING or POLYGON")),
            };
        };
        if members.is_some_and(|members| !members.contains(&member.kind)) {
            let message = format!("a {} cannot hold a {}", self.kind.keyword(), quote(word));
            return Err(Fault::syntax(message).at(word));
        }
        tokens.word();
        while let Some(ordinates) = tagged(tokens.peek_word()) {
            // `Z M` is `ZM`.
            member.ordinates = Some(member.ordinates.map_or(ordinates, |_| 4));
            tokens.word();
        }
        Ok(member)
    }

    /// A keyword, which may have its tag joined on.
    fn from_word(word: &str) -> Option<Self> {
        KEYWORDS.iter().find_map(|&(keyword, kind)| {
            let (head, tag) = word.split_at_checked(keyword.len())?;
            let ordinates = tagged(tag);
            let matches = head.eq_ignore_ascii_case(keyword) && (tag.is_empty() || ordinates.is_some());
            matches.then_some(Self { kind, ordinates })
        })
    }
}

fn tagged(word: &str) -> Option<usize> {
    TAGS.iter().find(|(tag, _)| tag.eq_ignore_ascii_case(word)).map(|&(_, ordinates)| ordinates)
}
