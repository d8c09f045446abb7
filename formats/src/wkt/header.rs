//! The keyword and the dimension tag before a geometry's brackets.

use super::tokens::Tokens;
use crate::error::{InputError, Result};
use crate::text::quote;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum GeometryType {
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

const KEYWORDS: [(&str, GeometryType); 17] = [
    ("POINT", GeometryType::Point),
    ("LINESTRING", GeometryType::LineString),
    ("LINEARRING", GeometryType::LineString),
    ("CIRCULARSTRING", GeometryType::CircularString),
    ("COMPOUNDCURVE", GeometryType::CompoundCurve),
    ("POLYGON", GeometryType::Polygon),
    ("TRIANGLE", GeometryType::Polygon),
    ("CURVEPOLYGON", GeometryType::CurvePolygon),
    ("MULTIPOINT", GeometryType::MultiPoint),
    ("MULTILINESTRING", GeometryType::MultiLineString),
    ("MULTICURVE", GeometryType::MultiCurve),
    ("MULTIPOLYGON", GeometryType::MultiPolygon),
    ("POLYHEDRALSURFACE", GeometryType::MultiPolygon),
    ("TIN", GeometryType::MultiPolygon),
    ("MULTISURFACE", GeometryType::MultiSurface),
    ("GEOMETRYCOLLECTION", GeometryType::Collection),
    ("GEOMCOLLECTION", GeometryType::Collection),
];

/// Each tag, with the numbers that it gives a point.
const TAGS: [(&str, usize); 3] = [("Z", 3), ("M", 3), ("ZM", 4)];

impl GeometryType {
    /// What may stand inside this kind. A member without a keyword is the first of them.
    /// A collection takes anything that has a keyword.
    pub fn members(self) -> Option<&'static [Self]> {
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

    pub fn keyword(self) -> &'static str {
        KEYWORDS.iter().find(|(_, kind)| *kind == self).map_or("", |(keyword, _)| keyword)
    }
}

#[derive(Clone, Copy)]
pub struct GeometryTag {
    pub kind: GeometryType,
    /// How many numbers each point has, once that is known.
    pub ordinates: Option<usize>,
}

impl GeometryTag {
    /// What a file is to its geometries.
    pub const ANY: Self = Self { kind: GeometryType::Collection, ordinates: None };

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
            return Err(InputError::syntax(message).at(word));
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
    pub fn from_word(word: &str) -> Option<Self> {
        KEYWORDS.iter().find_map(|&(keyword, kind)| {
            let (head, tag) = word.split_at_checked(keyword.len())?;
            let ordinates = tagged(tag);
            let matches = head.eq_ignore_ascii_case(keyword) && (tag.is_empty() || ordinates.is_some());
            matches.then_some(Self { kind, ordinates })
        })
    }
}

pub fn tagged(word: &str) -> Option<usize> {
    TAGS.iter().find(|(tag, _)| tag.eq_ignore_ascii_case(word)).map(|&(_, ordinates)| ordinates)
}
