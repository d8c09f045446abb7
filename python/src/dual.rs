//! One value for either scalar.

use std::any::Any;
use std::sync::OnceLock;

use crate::failure::{Failure, Result};

/// A value as `F`, in floats, if they hold it; and as `R`, in rationals, once that is needed.
pub struct Dual<F, R> {
    floats: Option<F>,
    rationals: OnceLock<R>,
}

impl<F: 'static, R: 'static> Dual<F, R> {
    /// `T` is `F` or `R`.
    pub fn new<T: 'static>(value: T) -> Self {
        let value: &mut dyn Any = &mut Some(value);
        let floats = value.downcast_mut::<Option<F>>().and_then(Option::take);
        let rationals = value.downcast_mut::<Option<R>>().and_then(Option::take);
        assert!(floats.is_some() || rationals.is_some(), "there are two scalars");
        Self { floats, rationals: rationals.map(OnceLock::from).unwrap_or_default() }
    }

    pub fn is_float(&self) -> bool {
        self.floats.is_some()
    }

    /// The value as `T`, which is `F` or `R`.
    pub fn get<T: 'static>(&self, widen: impl FnOnce(&F) -> Result<R>) -> Result<&T> {
        if let Some(floats) = (&self.floats as &dyn Any).downcast_ref::<Option<T>>() {
            return floats.as_ref().ok_or(Failure::Narrow);
        }
        // Not inside `get_or_init`, where other threads would wait for one that may have been abandoned.
        if let (Some(floats), None) = (&self.floats, self.rationals.get()) {
            let _ = self.rationals.set(widen(floats)?);
        }
        Ok((self.rationals.get().expect("it was set") as &dyn Any).downcast_ref().expect("there are two scalars"))
    }
}

/// A value for each scalar, which is made when it is first needed.
#[derive(Default)]
pub struct ForEachScalar([OnceLock<Box<dyn Any + Send + Sync>>; 2]);

impl ForEachScalar {
    pub fn get<T: Send + Sync + 'static>(&self) -> Option<&T> {
        self.0.iter().find_map(|slot| slot.get()?.downcast_ref())
    }

    pub fn set<T: Send + Sync + 'static>(&self, value: T) {
        let mut value: Option<Box<dyn Any + Send + Sync>> = Some(Box::new(value));
        self.0.iter().any(|slot| slot.get_or_init(|| value.take().expect("it goes in one slot")).is::<T>());
    }
}
