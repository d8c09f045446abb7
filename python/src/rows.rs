//! Many points: an array of floats where it lies, or else any iterable. And arrays going out.

#![allow(unsafe_code)]

use std::mem::offset_of;
use std::ops::Range;

use bezout::{Error, Point};
use bezout_formats::InputScalar;
use pyo3::buffer::PyUntypedBuffer;
use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyList, PyTuple};

use crate::failure::{Failure, Result, reserve};
use crate::number::{Coordinates, try_map};
use crate::work::Cost;

pub enum Rows<const N: usize> {
    View(View<f64, N>),
    Listed(Vec<Coordinates<N>>),
}

/// What any bytes are a value of, with its codes in the buffer protocol.
pub trait Element: Copy {
    const CODES: &[u8];
    type Bytes: AsRef<[u8]>;

    fn bytes(self) -> Self::Bytes;
}

macro_rules! elements {
    ($($type:ty: $codes:literal),+) => {$(
        impl Element for $type {
            const CODES: &[u8] = $codes;
            type Bytes = [u8; size_of::<Self>()];

            fn bytes(self) -> Self::Bytes {
                self.to_ne_bytes()
            }
        }
    )+};
}
elements!(f64: b"d", f32: b"f", i64: b"lq", i32: b"il", u32: b"IL", i8: b"b", u8: b"B");

/// An array of shape (n, N), with any strides. Holding the buffer keeps its memory in place.
///
/// As with NumPy's own functions, the caller must not write to the array from another thread meanwhile.
pub struct View<T, const N: usize> {
    buffer: PyUntypedBuffer,
    element: std::marker::PhantomData<T>,
}

impl<T: Element, const N: usize> View<T, N> {
    pub fn of(object: &Bound<'_, PyAny>) -> Option<Self> {
        let buffer = PyUntypedBuffer::get(object).ok()?;
        let is_native = matches!(buffer.format().to_bytes(), [code] | [b'@' | b'=', code] if T::CODES.contains(code));
        let is_table = buffer.dimensions() == 2 && buffer.shape()[1] == N && buffer.suboffsets().is_none();
        (is_native && is_table && buffer.item_size() == size_of::<T>())
            .then_some(Self { buffer, element: std::marker::PhantomData })
    }

    pub fn len(&self) -> usize {
        self.buffer.shape()[0]
    }

    #[inline]
    pub fn row(&self, row: usize) -> [T; N] {
        assert!(row < self.len());
        let (start, strides) = (self.buffer.buf_ptr().cast::<u8>(), self.buffer.strides());
        std::array::from_fn(|column| {
            // SAFETY: both indices are within the shape, so the exporter has a `T` at this offset.
            unsafe {
                start.offset(row as isize * strides[0] + column as isize * strides[1]).cast::<T>().read_unaligned()
            }
        })
    }

    /// All rows, if they lie as a slice's do.
    pub fn as_slice(&self) -> Option<&[[T; N]]> {
        let start = self.buffer.buf_ptr().cast::<[T; N]>();
        let is_slice = self.buffer.is_c_contiguous() && start.is_aligned() && !start.is_null();
        // SAFETY: the buffer is that many rows in a run, and lives as long as `self`.
        is_slice.then(|| unsafe { std::slice::from_raw_parts(start, self.len()) })
    }
}

impl<const N: usize> Rows<N> {
    pub fn len(&self) -> usize {
        match self {
            Self::View(view) => view.len(),
            Self::Listed(rows) => rows.len(),
        }
    }

    #[inline]
    pub fn row<S: InputScalar>(&self, row: usize) -> Result<[S; N]> {
        match self {
            Self::View(view) => {
                try_map(&view.row(row), |&value| S::from_float(value).ok_or_else(|| Error::NotFinite.into()))
            }
            Self::Listed(rows) => rows[row].get(),
        }
    }

    pub fn all<S: InputScalar>(&self) -> Result<Vec<[S; N]>> {
        let mut all = Vec::new();
        reserve(&mut all, self.len())?;
        (0..self.len()).try_for_each(|row| self.row(row).map(|row| all.push(row)))?;
        Ok(all)
    }

    /// Of the worst row.
    pub fn cost(&self) -> Cost {
        if let Self::Listed(rows) = self { Cost::most(rows.iter().map(Coordinates::cost)) } else { Cost::Instant }
    }
}

impl Rows<2> {
    /// Some rows as points, which are copied to `scratch` only if the layout is another.
    pub fn points<'a>(&'a self, rows: Range<usize>, scratch: &'a mut Vec<Point>) -> Result<&'a [Point]> {
        const { assert!(size_of::<Point>() == 16 && align_of::<Point>() == align_of::<f64>()) };
        const { assert!(offset_of!(Point, x) == 0 && offset_of!(Point, y) == 8) };
        scratch.clear();
        match self {
            Self::View(view) => match view.as_slice().map(|all| &all[rows.clone()]) {
                // SAFETY: a point is laid out as a pair of floats is, by the assertions above.
                Some(pairs) => return Ok(unsafe { std::slice::from_raw_parts(pairs.as_ptr().cast(), pairs.len()) }),
                None => scratch.extend(rows.map(|row| Point::from(view.row(row)))),
            },
            Self::Listed(all) => all[rows].iter().try_for_each(|row| row.get().map(|row| scratch.push(row.into())))?,
        }
        Ok(scratch)
    }
}

impl<'py, const N: usize> FromPyObject<'_, 'py> for Rows<N> {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        let is_plain = object.is_instance_of::<PyList>() || object.is_instance_of::<PyTuple>();
        if !is_plain && let Some(view) = View::of(&object) {
            return Ok(Self::View(view));
        }
        let row = |item: PyResult<Bound<'py, PyAny>>| object.py().check_signals().and_then(|()| item?.extract());
        object.try_iter()?.map(row).collect::<PyResult<_>>().map(Self::Listed)
    }
}

/// The length that all of `columns` have.
pub fn common_length<const N: usize>(columns: &[Rows<N>]) -> Result<usize> {
    let length = columns.first().map_or(0, Rows::len);
    if columns.iter().all(|column| column.len() == length) { Ok(length) } else { Err(Error::LengthsDiffer.into()) }
}

/// Says which row a failure is in.
pub fn in_row(row: usize, error: Error) -> Failure {
    Failure::invalid(format!("row {row}: {error}"))
}

/// The elements of an array. It goes out as a `bytearray`, for NumPy to wrap.
pub struct Column<T>(Vec<u8>, std::marker::PhantomData<T>);

impl<T> Default for Column<T> {
    fn default() -> Self {
        Self(Vec::new(), std::marker::PhantomData)
    }
}

impl<T: Element> Column<T> {
    pub fn with_capacity(count: usize) -> Result<Self> {
        let mut column = Self::default();
        reserve(&mut column.0, count.saturating_mul(size_of::<T>()))?;
        Ok(column)
    }

    #[inline]
    pub fn extend<const N: usize>(&mut self, values: [T; N]) -> Result<()> {
        reserve(&mut self.0, size_of::<[T; N]>())?;
        values.into_iter().for_each(|value| self.0.extend_from_slice(value.bytes().as_ref()));
        Ok(())
    }
}

impl<'py, T> IntoPyObject<'py> for Column<T> {
    type Target = PyByteArray;
    type Output = Bound<'py, PyByteArray>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        PyByteArray::new_with(py, self.0.len(), |bytes| {
            bytes.copy_from_slice(&self.0);
            Ok(())
        })
    }
}

/// A new array of int8 to fill. Where a row takes a nanosecond, to copy a [`Column`] would take half as long again.
pub struct Signs(PyUntypedBuffer);

impl Signs {
    pub fn slots(&mut self) -> &mut [i8] {
        match self.0.len_bytes() {
            0 => &mut [],
            // SAFETY: the buffer is writable and contiguous, and the package has shown it to nobody else yet.
            count => unsafe { std::slice::from_raw_parts_mut(self.0.buf_ptr().cast(), count) },
        }
    }
}

impl<'py> FromPyObject<'_, 'py> for Signs {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        let buffer = PyUntypedBuffer::get(&object)?;
        let is_fit = !buffer.readonly() && buffer.is_c_contiguous() && buffer.format().to_bytes() == i8::CODES;
        if is_fit { Ok(Self(buffer)) } else { Err(Failure::of_type("expected a writable array of int8").into()) }
    }
}
