//! The strings that stand for the kernel's enums. They are those of the wire format.

use bezout::clip::{DefectKind, Fill, Location, Operation, Winding};
use bezout::fit::Branch;
use bezout::{Axis, CircleRelation, Class, Contact, Direction, Heading, LineRelation, Side};
use bezout_formats::{ErrorCode, Format, PathRole, ScalarChoice, YAxis};

use crate::failure::{Failure, Result};

pub trait Named: Copy + PartialEq + 'static {
    const WHAT: &str;
    const NAMES: &[(Self, &str)];

    fn name(self) -> &'static str {
        Self::NAMES.iter().find(|(value, _)| *value == self).expect("every variant has a name").1
    }

    fn named(name: &str) -> Result<Self> {
        let found = Self::NAMES.iter().find(|(_, own)| *own == name).map(|(value, _)| *value);
        found.ok_or_else(|| {
            let choices: Vec<_> = Self::NAMES.iter().map(|(_, name)| *name).collect();
            let message = format!("{name:?} is no {}; the choices are {}", Self::WHAT, choices.join(", "));
            Failure::input(ErrorCode::Unsupported, message)
        })
    }
}

macro_rules! names {
    ($($type:ty as $what:literal: $($variant:ident $name:literal),+;)+) => {$(
        impl Named for $type {
            const WHAT: &str = $what;
            const NAMES: &[(Self, &str)] = &[$((Self::$variant, $name)),+];
        }
    )+};
}

names! {
    Axis as "axis": X "x", Y "y";
    Side as "side": Left "left", On "on", Right "right";
    Contact as "contact": Transversal "transversal", Tangent "tangent", None "none";
    Class as "class": X "X", T "T", V "V";
    Direction as "direction": Same "same", Opposite "opposite";
    Heading as "heading": Forward "forward", Backward "backward";
    LineRelation as "relation": Crossing "crossing", Parallel "parallel", Same "same";
    CircleRelation as "relation": Apart "apart", TouchingOutside "touching-outside", Crossing "crossing",
        TouchingInside "touching-inside", Nested "nested", Same "same";
    Operation as "operation": Intersection "intersection", Union "union", Difference "difference", Xor "xor";
    Fill as "fill rule": AnyPolygon "any", EvenOdd "even-odd", NonZero "nonzero", Positive "positive",
        Negative "negative", ShellMinusHoles "shell-minus-holes";
    Winding as "winding": CounterClockwise "counter-clockwise", Clockwise "clockwise", AsInput "as-input";
    Location as "location": Inside "inside", Boundary "boundary", Outside "outside";
    DefectKind as "defect": EmptyRing "empty-ring", Overlap "overlap", Crossing "crossing", SelfTouch "self-touch",
        HoleOutsideShell "hole-outside-shell", NestedHoles "nested-holes", NestedShells "nested-shells",
        DisconnectedInterior "disconnected-interior";
    Branch as "branch": Left "left", Right "right";
    bezout::fit::Side as "side": Left "left", Right "right", Outside "outside", Inside "inside", Around "around",
        Through "through";
    bezout::space::Relation as "relation": Disjoint "disjoint", Touching "touching", Overlapping "overlapping";
    bezout::space::LineRelation as "relation": Crossing "crossing", Parallel "parallel", Same "same", Skew "skew";
    bezout::space::PlaneRelation as "relation": Crossing "crossing", Parallel "parallel", Same "same";
    Format as "format": Wkt "wkt", Json "json", Svg "svg", Dxf "dxf", Wkb "wkb", Shapefile "shapefile", Csv "csv";
    PathRole as "role": Line "line", Shell "shell", Hole "hole";
    YAxis as "direction of y": Up "up", Down "down";
    ScalarChoice as "scalar": Auto "auto", F64 "f64", Rational "rational";
}
