//! A value that is computed at most once, for all who share it.

use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::{Arc, OnceLock};

/// The bounds keep the auto traits of the public types that hold one.
pub trait Thunk<T>: Fn() -> T + Send + Sync + UnwindSafe + RefUnwindSafe + 'static {}

impl<T, F: Fn() -> T + Send + Sync + UnwindSafe + RefUnwindSafe + 'static> Thunk<T> for F {}

#[derive(Clone)]
pub struct Lazy<T>(Arc<(OnceLock<T>, Box<dyn Thunk<T>>)>);

impl<T: 'static> Lazy<T> {
    pub fn new(thunk: impl Thunk<T>) -> Self {
        Self(Arc::new((OnceLock::new(), Box::new(thunk))))
    }

    pub fn get(&self) -> &T {
        self.0.0.get_or_init(&self.0.1)
    }
}

impl<T> fmt::Debug for Lazy<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}
