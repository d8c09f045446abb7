//! The words for where and how things meet.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    First,
    Last,
}

impl End {
    pub fn other(self) -> Self {
        if self == Self::First { Self::Last } else { Self::First }
    }
}

/// Where on a curve something is, in the order of travel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum At {
    /// At a start that is also the end.
    Seam,
    Start,
    Interior,
    End,
}

impl At {
    #[inline(always)]
    pub fn end(self) -> Option<End> {
        match self {
            Self::Seam | Self::Start => Some(End::First),
            Self::Interior => None,
            Self::End => Some(End::Last),
        }
    }

    #[inline(always)]
    pub fn is_start(self) -> bool {
        matches!(self, Self::Seam | Self::Start)
    }

    #[inline(always)]
    pub fn is_end(self) -> bool {
        matches!(self, Self::Seam | Self::End)
    }
}

impl From<End> for At {
    #[inline(always)]
    fn from(end: End) -> Self {
        match end {
            End::First => Self::Start,
            End::Last => Self::End,
        }
    }
}

/// How the tangents lie at a common point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum Contact {
    /// They are not parallel.
    Transversal,
    /// They are parallel, as they also are for collinear segments that meet end to end.
    Tangent,
    /// One of the shapes has no tangent there.
    None,
}

/// Whether two shapes run the same way along an overlap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum Direction {
    /// Both parameters grow together.
    Same,
    /// One falls as the other grows.
    Opposite,
}
