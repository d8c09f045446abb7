//! Path data, and pictures of curves and marks as SVG. [`read`](crate::read()) reads the format.
//!
//! ```
//! use bezout::{Circle, Curve};
//! use bezout_formats::svg::{Canvas, Extent, Style};
//!
//! let pond = Curve::from(Circle::new([3.0, 0.0], 5.0)?);
//! let mut extent = Extent::default();
//! extent.include_curve(&pond);
//! let mut canvas = Canvas::new(&extent, "A pond");
//! canvas.layer(Style::line("teal", 1.0), "ponds", |layer| layer.curves([&pond], "Mill <pond>"));
//! assert!(canvas.finish().contains("<title>Mill &lt;pond&gt;</title>"));
//! # Ok::<(), bezout::Error>(())
//! ```

pub(crate) mod picture;
pub(crate) mod read;
pub(crate) mod write;

pub use picture::canvas::{Canvas, Layer};
pub use picture::extent::Extent;
pub use picture::style::{Marker, Style};
pub use write::{write_lines, write_path};
