//! Names of curves, unique by construction.
//!
//! A label is unique among the entities of a file and holds no `/` or `[`. A name is the path of
//! labels from the outermost insert down to the entity, so no two curves share one.

use std::collections::{HashMap, HashSet};
use std::fmt;
use std::sync::Arc;

/// Longer handles and ids are not used, since every copy of a block repeats them.
const LONGEST_LABEL: usize = 128;

/// Hands out the labels of one file.
#[derive(Default)]
pub(crate) struct Labels {
    taken: HashSet<Arc<str>>,
    seen: HashMap<&'static str, usize>,
}

impl Labels {
    /// The entity's own `id` if that is usable and new; otherwise its kind and its rank among the
    /// entities of that kind, as in `circle#3`.
    pub fn next(&mut self, kind: &'static str, id: Option<&str>) -> Arc<str> {
        let rank = self.seen.entry(kind).or_default();
        *rank += 1;
        id.filter(|id| (1..=LONGEST_LABEL).contains(&id.len()) && !id.contains(['/', '[', '#']))
            .map(Arc::<str>::from)
            .filter(|id| self.taken.insert(id.clone()))
            .unwrap_or_else(|| format!("{kind}#{rank}").into())
    }
}

/// One step of a path of labels. Copies of a block share the steps above them.
#[derive(Clone, Debug)]
pub(crate) struct Name {
    pub parent: Option<Arc<Name>>,
    pub label: Arc<str>,
    /// Which piece of a polyline or path, or which copy of an array, counted from 1.
    pub part: Option<usize>,
    /// Which of the arcs that stand for a spline, counted from 1.
    pub arc: Option<usize>,
}

impl Name {
    /// Whether both are pieces of one entity, in one copy of it.
    pub fn is_sibling_of(&self, other: &Self) -> bool {
        let parent = |name: &Self| name.parent.as_ref().map(Arc::as_ptr);
        Arc::ptr_eq(&self.label, &other.label) && parent(self) == parent(other)
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(parent) = &self.parent {
            write!(f, "{parent}/")?;
        }
        f.write_str(&self.label)?;
        let mut numbers = self.part.into_iter().chain(self.arc);
        numbers.try_for_each(|number| write!(f, "[{number}]"))
    }
}
