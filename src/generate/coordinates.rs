//! Points and vectors as plain numbers.

pub type Xy = [f64; 2];
pub type Xyz = [f64; 3];
