//! An exact geometry kernel.
