//! Keeps the code that clones and frees big numbers in one place.

use std::fmt::{self, Debug};
use std::mem::{ManuallyDrop, take};
use std::ops::{Deref, DerefMut};

/// A value that is cloned and dropped by a call. Inlined for each temporary and each exit of a formula, that
/// code is much of what there is to compile, and beside the allocator's time it gains nothing.
///
/// The default of `T` takes its place at the end and is never dropped, so it must own no memory.
#[derive(Default, PartialEq)]
pub struct OutOfLine<T: Default>(ManuallyDrop<T>);

impl<T: Default> OutOfLine<T> {
    #[inline(always)]
    pub fn new(value: T) -> Self {
        Self(ManuallyDrop::new(value))
    }

    #[inline(always)]
    pub fn into_inner(self) -> T {
        take(&mut **ManuallyDrop::new(self))
    }
}

impl<T: Default> Drop for OutOfLine<T> {
    #[inline(never)]
    fn drop(&mut self) {
        **self = T::default();
    }
}

impl<T: Clone + Default> Clone for OutOfLine<T> {
    #[inline(never)]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: Debug + Default> Debug for OutOfLine<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        T::fmt(self, formatter)
    }
}

impl<T: Default> Deref for OutOfLine<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T: Default> DerefMut for OutOfLine<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0
    }
}

#[test]
fn each_value_is_dropped_once() {
    use std::rc::Rc;

    let counted = Rc::new(());
    let first = OutOfLine::new(Some(counted.clone()));
    let second = first.clone();
    assert_eq!(Rc::strong_count(&counted), 3);
    drop(first);
    let inner = second.into_inner();
    assert_eq!(Rc::strong_count(&counted), 2);
    drop(inner);
    assert_eq!(Rc::strong_count(&counted), 1);
}
