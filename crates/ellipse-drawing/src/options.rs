//! What to take from a file.

use crate::page::Page;

/// What [`Drawing::read_with`](crate::Drawing::read_with) takes from a file. The default is what
/// gets cut: every visible curve, without the boundaries of hatches.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Only these layers and the layers inside them, whatever the case of their letters. If there
    /// are none, every layer.
    pub layers: Vec<String>,
    /// Keep what is invisible, or on a layer that is frozen or off.
    pub hidden: bool,
    /// Read the boundaries of DXF's `HATCH` entities.
    pub hatches: bool,
    /// Bring the drawing to this page: turn its y axis that way and, if both units are known,
    /// scale it to that unit.
    pub page: Option<Page>,
}

impl ReadOptions {
    /// Whether the curves on `layer` are wanted.
    pub(crate) fn selects(&self, layer: Option<&str>) -> bool {
        let is_chosen = |layer| self.layers.iter().any(|name| is_within(layer, name));
        self.layers.is_empty() || layer.is_some_and(is_chosen)
    }
}

/// Whether `layer` is the one called `name`, or lies inside it.
pub(crate) fn is_within(layer: &str, name: &str) -> bool {
    let enclosed = |name: &str| format!("/{}/", name.to_lowercase());
    enclosed(layer).contains(&enclosed(name))
}
