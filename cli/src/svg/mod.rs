//! Pictures of curves and marks.
//!
//! ```
//! use bezout::{Circle, Curve};
//! use bezout_cli::svg::{Canvas, Extent, Style};
//!
//! let pond = Curve::from(Circle::new([3.0, 0.0], 5.0)?);
//! let mut extent = Extent::default();
//! extent.include_curve(&pond);
//! let mut canvas = Canvas::new(&extent, "A pond");
//! canvas.layer(Style::line("teal", 1.0), "ponds", |layer| layer.curves([&pond], "Mill <pond>"));
//! assert!(canvas.finish().contains("<title>Mill &lt;pond&gt;</title>"));
//! # Ok::<(), bezout::Error>(())
//! ```

mod canvas;
mod escape;
mod frame;
mod style;
pub(crate) mod trace;

pub use canvas::{Canvas, Layer};
pub use frame::{Extent, YAxis};
pub use style::{Marker, Style};

/// The x and y of a point, rounded.
pub type Xy = [f64; 2];
