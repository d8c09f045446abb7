//! Style sheets, after CSS Syntax 3 and Selectors 4. An error costs only the declaration or rule that it is in.

mod declarations;
mod matching;
mod selector;
mod sheet;

pub use declarations::{Declaration, GEOMETRY};
pub use sheet::CssSheet;
