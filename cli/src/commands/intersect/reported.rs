//! A hit, as much of it as a report needs.

use bezout::{Class, Contact, Curve, Hit, Scalar};
use bezout_formats::internal::polyline::{Xy, xy};
use bezout_oracle::NumberForms;
use bezout_oracle::internal::class_name;

/// What the workers compute for each hit, beside its category.
#[derive(Clone, Copy)]
pub enum Detail {
    Category,
    Rounded,
    Record(NumberForms),
    RoundedAndRecord(NumberForms),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Category {
    Point(Class),
    Overlap,
}

pub struct ReportedHit {
    /// Indices into the edges of files A and B.
    pub edges: [usize; 2],
    pub category: Category,
    pub is_tangent: bool,
    /// `None` unless the [`Detail`] asks for it.
    pub rounded: Option<RoundedHit>,
    /// A JSON object; empty unless the [`Detail`] asks for it.
    pub record: Vec<u8>,
}

/// Where a hit is, rounded.
pub enum RoundedHit {
    Point(Xy),
    Overlap(Box<RoundedOverlap>),
}

pub struct RoundedOverlap {
    pub ends: [Option<Xy>; 2],
    /// `None` where no curve with f64 coordinates stands for it.
    pub curve: Option<Curve>,
}

pub struct Totals {
    pub edges: usize,
    hits: [(Category, usize); Category::ALL.len()],
}

impl Category {
    pub const ALL: [Self; 4] = [Self::Point(Class::X), Self::Point(Class::T), Self::Point(Class::V), Self::Overlap];

    pub fn name(self) -> &'static str {
        match self {
            Self::Point(class) => class_name(class),
            Self::Overlap => "overlap",
        }
    }

    pub fn plural(self) -> &'static str {
        if self == Self::Overlap { "overlaps" } else { self.name() }
    }
}

impl ReportedHit {
    /// A hit with no rounded form or record yet.
    pub fn new<S: Scalar>(edges: [usize; 2], hit: &Hit<'_, S>) -> Self {
        let (category, is_tangent) = match hit {
            Hit::Point(hit) => (Category::Point(hit.class()), hit.contact() == Contact::Tangent),
            Hit::Overlap(_) => (Category::Overlap, false),
        };
        Self { edges, category, is_tangent, rounded: None, record: Vec::new() }
    }

    /// `X`, `T tangent`, `overlap`.
    pub fn label(&self) -> String {
        format!("{}{}", self.category.name(), if self.is_tangent { " tangent" } else { "" })
    }
}

impl RoundedHit {
    pub fn of<S: Scalar>(hit: &Hit<'_, S>) -> Self {
        match hit {
            Hit::Point(hit) => Self::Point(xy(&hit.point())),
            Hit::Overlap(hit) => {
                let ends = hit.points().map(|end| end.as_ref().map(xy));
                Self::Overlap(Box::new(RoundedOverlap { ends, curve: hit.curve().ok() }))
            }
        }
    }
}

impl Totals {
    pub fn new(edges: usize) -> Self {
        Self { edges, hits: Category::ALL.map(|category| (category, 0)) }
    }

    pub fn count(&mut self, category: Category) {
        for (counted, count) in &mut self.hits {
            *count += usize::from(*counted == category);
        }
    }

    pub fn by_category(&self) -> [(Category, usize); Category::ALL.len()] {
        self.hits
    }

    pub fn hits(&self) -> usize {
        self.hits.iter().map(|(_, count)| count).sum()
    }
}
