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
    pub fn selects(&self, layer: Option<&str>) -> bool {
        let enclosed = |name: &str| format!("/{}/", name.to_lowercase());
        let is_in = |path: String| (self.layers.iter()).any(|name| path.contains(&enclosed(name)));
        self.layers.is_empty() || layer.map(enclosed).is_some_and(is_in)
    }
}
