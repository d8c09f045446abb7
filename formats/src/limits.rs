//! The largest inputs that are accepted. Each keeps the time or memory of one input bounded.

/// Characters in one number. Any f64 written out in full takes fewer than 1,100.
pub const NUMBER_LENGTH: usize = 2_000;

/// The size of the power of ten after `e`, in a number that is taken exactly.
pub const DECIMAL_EXPONENT: u32 = 2_000;

/// The size of the power of two after `p`, in a hexadecimal number.
pub const BINARY_EXPONENT: u32 = 8_000;

/// Brackets open at once, in JSON or WKT.
pub const NESTING: usize = 128;

/// Bytes in one query line.
pub const LINE_BYTES: usize = 64 << 20;

/// Bytes in a file of shapes, which is read whole and may be a single line.
pub const FILE_BYTES: u64 = 4 << 30;

/// Bytes that a gzip file may unpack to.
pub const UNPACKED_BYTES: u64 = 512 << 20;

/// Elements of an SVG file, or blocks of a DXF file, that are inside one another.
pub const DRAWING_DEPTH: usize = 200;

/// Elements, entities and points that `use` or `INSERT` may copy into a drawing, in all.
pub const COPIES: u64 = 10_000_000;

/// Bytes that the entities of an XML file may expand to.
pub const ENTITY_BYTES: usize = 256 << 20;

/// Steps from one element to another, in matching a style sheet against one element.
pub const SELECTOR_STEPS: usize = 100_000;

/// Corners of one face of a mesh, unless a fan from its first corner covers it.
pub const FACE_CORNERS: usize = 10_000;
