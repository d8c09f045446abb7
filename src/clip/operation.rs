//! The four Boolean operations.

/// How two regions are combined.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
#[doc(alias("BooleanOps", "OpType", "symmetric_difference"))]
pub enum Operation {
    /// What is in both.
    Intersection,
    /// What is in either.
    Union,
    /// What is in the first and not in the second.
    Difference,
    /// What is in exactly one.
    Xor,
}

impl Operation {
    /// Whether the result holds a point, given whether each operand does.
    #[inline]
    pub fn keeps(self, in_a: bool, in_b: bool) -> bool {
        match self {
            Self::Intersection => in_a & in_b,
            Self::Union => in_a | in_b,
            Self::Difference => in_a & !in_b,
            Self::Xor => in_a ^ in_b,
        }
    }
}
