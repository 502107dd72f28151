//! Owned memory whose freeing is compiled once.

use std::mem::{ManuallyDrop, take};
use std::ops::Deref;

/// A value whose default owns no memory. Its own drop would be copied to each end of a scope in the
/// exact path, and to each of its ways to unwind, and take a good part of a dependent program's build.
#[derive(Debug, Default, PartialEq, Eq, Hash)]
pub struct Heap<T: Default>(ManuallyDrop<T>);

/// The calling convention tells callers that it cannot unwind.
#[inline(never)]
extern "C" fn free<T: Default>(value: &mut T) {
    drop(take(value));
}

impl<T: Default + Clone> Clone for Heap<T> {
    #[inline(never)]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: Default> Heap<T> {
    /// Takes the value over.
    #[inline]
    pub const fn new(value: T) -> Self {
        Self(ManuallyDrop::new(value))
    }

    #[inline]
    pub(crate) fn into_inner(self) -> T {
        take(&mut *ManuallyDrop::new(self).0)
    }
}

impl<T: Default> Deref for Heap<T> {
    type Target = T;
    #[inline]
    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T: Default> Drop for Heap<T> {
    #[inline]
    fn drop(&mut self) {
        free::<T>(&mut self.0);
    }
}
