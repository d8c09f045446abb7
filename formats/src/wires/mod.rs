//! Lists and tables of wires, for [`bezout::fit::pack`].
//!
//! ```
//! let mut wires = bezout_formats::wires::Wires::default();
//! wires.read_file("Name;Diameter (mm);Count\nearth;2,5;2\n")?;
//! assert_eq!((wires.list.len(), wires.list[1].radius), (2, 1.25));
//! # Ok::<(), bezout_formats::InputError>(())
//! ```

mod columns;
mod list;
mod table;
pub(crate) mod wire;

pub use columns::Columns;
pub use list::Wires;
pub use wire::Wire;
