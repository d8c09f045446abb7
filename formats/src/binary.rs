//! Numbers from a binary file, none of whose counts is trusted.

use crate::builder::VertexXy;
use crate::error::{ErrorCode, InputError, Result};
use crate::scalar::InputScalar;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ByteOrder {
    Big,
    Little,
}

/// What is left of a file, or of a record in one.
#[derive(Clone)]
pub struct ByteReader<'a> {
    rest: &'a [u8],
    /// Where `rest` starts in the file.
    offset: usize,
    /// What messages call the whole.
    what: &'static str,
}

impl<'a> ByteReader<'a> {
    pub fn new(bytes: &'a [u8], what: &'static str) -> Self {
        Self { rest: bytes, offset: 0, what }
    }

    pub fn rest(&self) -> &'a [u8] {
        self.rest
    }

    pub fn offset(&self) -> usize {
        self.offset
    }

    /// An error at the byte that comes next.
    pub fn error(&self, cause: impl std::fmt::Display) -> InputError {
        InputError::syntax(format!("byte {}: {cause}", self.offset))
    }

    pub fn take(&mut self, length: usize) -> Result<&'a [u8]> {
        let Some(taken) = self.rest.split_off(..length) else {
            let (what, left) = (self.what, self.rest.len());
            return Err(self.error(format_args!("{what} is truncated: {length} more bytes are due, and it has {left}")));
        };
        self.offset += length;
        Ok(taken)
    }

    /// The next `length` bytes, as a whole that is called `what`.
    pub fn part(&mut self, length: usize, what: &'static str) -> Result<Self> {
        Ok(Self { offset: self.offset, rest: self.take(length)?, what })
    }

    pub fn byte(&mut self) -> Result<u8> {
        Ok(self.take(1)?[0])
    }

    /// The next bytes, from the least significant up.
    fn array<const N: usize>(&mut self, order: ByteOrder) -> Result<[u8; N]> {
        let mut bytes = [0; N];
        bytes.copy_from_slice(self.take(N)?);
        if order == ByteOrder::Big {
            bytes.reverse();
        }
        Ok(bytes)
    }

    pub fn u16(&mut self, order: ByteOrder) -> Result<u16> {
        self.array(order).map(u16::from_le_bytes)
    }

    pub fn u32(&mut self, order: ByteOrder) -> Result<u32> {
        self.array(order).map(u32::from_le_bytes)
    }

    pub fn f64(&mut self, order: ByteOrder) -> Result<f64> {
        self.array(order).map(f64::from_le_bytes)
    }

    /// A count of `things` that take at least `size` bytes each, which must fit in what is left.
    pub fn count(&mut self, order: ByteOrder, things: &str, size: usize) -> Result<usize> {
        let (count, what, left) = (self.u32(order)? as usize, self.what, self.rest.len());
        if count > left / size {
            return Err(self.error(format_args!(
                "{what} is truncated or damaged: it claims {count} {things}, and has only {left} more bytes"
            )));
        }
        Ok(count)
    }

    /// An x and a y.
    pub fn xy(&mut self, order: ByteOrder) -> Result<[f64; 2]> {
        // Adding zero turns -0 into 0.
        let xy = [self.f64(order)? + 0.0, self.f64(order)? + 0.0];
        if xy.iter().all(|x| x.is_finite()) { Ok(xy) } else { Err(self.error("the point before is not finite")) }
    }
}

/// The same points in another scalar. They are floats in the file, so there are no decimals to read.
pub fn vertices<S: InputScalar>(points: &[[f64; 2]]) -> Result<Vec<VertexXy<S>>> {
    points.iter().map(|&point| vertex(point)).collect()
}

pub fn vertex<S: InputScalar>([x, y]: [f64; 2]) -> Result<VertexXy<S>> {
    let held = S::from_float(x).zip(S::from_float(y)).map(<[S; 2]>::from);
    held.ok_or_else(|| InputError::new(ErrorCode::ScalarTooNarrow, format!("{} cannot hold ({x}, {y})", S::NAME)))
}
