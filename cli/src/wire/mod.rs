//! The wire format: a query in, its answer out.
//!
//! ```
//! let mut answer = Vec::new();
//! let query = br#"{"id":7,"op":"orient2d","points":[[0,0],[1,0],[0,"1/3"]]}"#;
//! bezout_cli::wire::Engine::default().answer(query, 1, &mut answer);
//! assert_eq!(answer, b"{\"id\":7,\"sign\":1}\n");
//! ```

mod engine;
pub(crate) mod hit;
mod ops;
pub mod shapes;
pub(crate) mod values;

pub use engine::{Engine, Outcome};
pub(crate) use ops::fit::read_guide;
pub use values::Forms;
