//! A heap part that lines and circles never have.

use std::mem::ManuallyDrop;
use std::ops::{Deref, DerefMut};

/// An `Option` of a pointer, whose destructor is small enough to be inlined even on unwinding paths.
/// A larger one would take the address of the value around it, which then could not live in
/// registers, and that costs segments a fifth of their speed.
#[derive(Clone, Debug)]
pub struct Cold<P>(ManuallyDrop<Option<P>>);

impl<P> Cold<P> {
    pub const NONE: Self = Self(ManuallyDrop::new(None));

    #[inline(always)]
    pub fn new(pointer: P) -> Self {
        Self(ManuallyDrop::new(Some(pointer)))
    }
}

impl<P> Deref for Cold<P> {
    type Target = Option<P>;

    #[inline(always)]
    fn deref(&self) -> &Option<P> {
        &self.0
    }
}

impl<P> DerefMut for Cold<P> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Option<P> {
        &mut self.0
    }
}

impl<P> Drop for Cold<P> {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(pointer) = self.0.take() {
            crate::number::tier::outlined(move || drop(pointer));
        }
    }
}
