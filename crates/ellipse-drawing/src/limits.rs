//! The limits that stop a small file from demanding huge amounts of work.

use crate::error::DrawingError;

/// A greatest accepted count of something.
pub(crate) struct Limit {
    what: &'static str,
    limit: usize,
}

pub(crate) const NESTING: Limit = Limit {
    what: "levels of nested blocks or `use` elements",
    limit: 100,
};

pub(crate) const EXPANSION: Limit = Limit {
    what: "objects placed by blocks or `use` elements",
    limit: 2_000_000,
};

pub(crate) const PAIRS: Limit = Limit {
    what: "pairs of curves whose bounding boxes meet",
    limit: 50_000_000,
};

pub(crate) const FITTED: Limit = Limit {
    what: "arcs fitted to splines; a larger tolerance needs fewer",
    limit: 2_000_000,
};

pub(crate) const ENTITY_TEXT: Limit = Limit {
    what: "bytes of text from XML entities",
    limit: 20_000_000,
};

pub(crate) const SELECTOR_STEPS: Limit = Limit {
    what: "steps of matching CSS selectors",
    limit: 50_000_000,
};

pub(crate) const BACKTRACKING: Limit = Limit {
    what: "steps of matching one CSS selector against one element",
    limit: 100_000,
};

impl Limit {
    pub fn check(&self, count: usize) -> Result<(), DrawingError> {
        let &Self { what, limit } = self;
        if count > limit {
            return Err(DrawingError::Limit { what, limit });
        }
        Ok(())
    }
}
