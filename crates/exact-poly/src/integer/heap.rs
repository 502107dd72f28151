//! A big integer whose freeing is compiled once.

use std::mem::{ManuallyDrop, take};
use std::ops::Deref;

use crate::wide::Wide;

/// The library's own drop would be copied to each end of a scope in the exact path, and to each of
/// its ways to unwind, where it takes a good part of a dependent program's build.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Heap(ManuallyDrop<Wide>);

impl Heap {
    #[inline]
    pub fn new(value: Wide) -> Self {
        Self(ManuallyDrop::new(value))
    }

    /// What is left behind is 0, which owns no memory.
    #[inline]
    pub fn into_inner(self) -> Wide {
        take(&mut *ManuallyDrop::new(self).0)
    }
}

impl Deref for Heap {
    type Target = Wide;
    #[inline]
    fn deref(&self) -> &Wide {
        &self.0
    }
}

impl Drop for Heap {
    #[inline(never)]
    fn drop(&mut self) {
        drop(take(&mut *self.0));
    }
}
