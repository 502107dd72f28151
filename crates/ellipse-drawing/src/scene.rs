//! Groups of entities that insert one another, and their expansion into curves.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::Arc;

use ellipse_region::Spline;

use crate::curve::{DrawnCurve, Source};
use crate::error::DrawingError;
use crate::limits::{EXPANSION, NESTING};
use crate::name::Name;
use crate::options::ReadOptions;
use crate::page::Page;
use crate::place::figure::{DEGENERATE, Skip};
use crate::place::piece::{Piece, Placed};
use crate::place::transform::Transform;

/// What a reader makes of a file.
#[derive(Default)]
pub(crate) struct Scene {
    /// The top level, and then what it may insert.
    pub groups: Vec<Group>,
    /// By their names in capitals.
    pub hidden_layers: HashMap<String, LayerState>,
    pub page: Page,
}

/// Why a DXF layer does not show.
#[derive(Clone, Copy)]
pub(crate) enum LayerState {
    /// Hides its own curves, and all that its inserts place.
    Frozen,
    /// Hides its own curves.
    Off,
}

const INVISIBLE: Skip = "invisible curve";
const FROZEN: Skip = "curve on a frozen layer";
const OFF: Skip = "curve on a layer that is off";

/// Model space or a block in DXF; the root or the target of a `use` in SVG.
#[derive(Default)]
pub(crate) struct Group {
    pub name: String,
    /// The point that an insert puts at its own origin.
    pub base: [f64; 3],
    pub items: Vec<Item>,
    pub skipped: Tally,
}

pub(crate) struct Item {
    pub label: Arc<str>,
    pub layer: Option<Arc<str>>,
    /// `None` takes that of the insert.
    pub is_visible: Option<bool>,
    /// From the item's coordinates to those of its group.
    pub transform: Transform,
    pub content: Content,
}

pub(crate) enum Content {
    Pieces(Vec<Piece>),
    Insert(Insert),
}

/// Scaled copies of a group, in columns and rows.
pub(crate) struct Insert {
    pub group: usize,
    pub scale: [f64; 3],
    pub counts: [usize; 2],
    pub spacing: [f64; 2],
}

impl Insert {
    pub fn once(group: usize) -> Self {
        Self {
            group,
            scale: [1.0; 3],
            counts: [1; 2],
            spacing: [0.0; 2],
        }
    }

    fn copies(&self) -> usize {
        self.counts[0].saturating_mul(self.counts[1])
    }
}

/// How many things of each kind were left out.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tally(BTreeMap<String, usize>);

impl Tally {
    pub fn add(&mut self, kind: &str, count: usize) {
        match self.0.get_mut(kind) {
            Some(total) => *total = total.saturating_add(count),
            None => drop(self.0.insert(kind.to_owned(), count)),
        }
    }

    pub fn counts(&self) -> impl Iterator<Item = (&str, usize)> {
        self.0.iter().map(|(kind, count)| (kind.as_str(), *count))
    }
}

/// A scene with every insert carried out.
#[derive(Clone, Debug, Default)]
pub(crate) struct Contents {
    pub curves: Vec<DrawnCurve>,
    pub splines: Vec<DrawnSpline>,
    /// Without the splines.
    pub skipped: Tally,
    /// The hidden curves that were kept.
    pub hidden: Tally,
    pub layers: BTreeSet<Arc<str>>,
}

/// A spline that has yet to be fitted.
#[derive(Clone, Debug)]
pub(crate) struct DrawnSpline {
    /// How many curves come before it in the file.
    pub position: usize,
    pub source: Source,
    pub spline: Spline,
    pub kind: Skip,
}

impl Scene {
    /// Expands the first group under `transform`, having first counted what that takes.
    pub fn expand(
        &self,
        transform: Transform,
        options: &ReadOptions,
    ) -> Result<Contents, DrawingError> {
        let groups = &self.groups;
        measure(groups, 0, 0, &mut vec![Visit::New; groups.len()])?;
        let mut expansion = Expansion {
            scene: self,
            options,
            copies: vec![0; groups.len()],
            contents: Contents::default(),
        };
        let top = Inherited {
            transform,
            parent: None,
            layer: None,
            is_visible: true,
            is_frozen: false,
        };
        expansion.place(0, &top);
        let mut contents = expansion.contents;
        for (group, copies) in groups.iter().zip(expansion.copies) {
            for (kind, count) in group.skipped.counts().filter(|_| copies > 0) {
                contents.skipped.add(kind, count.saturating_mul(copies));
            }
        }
        Ok(contents)
    }

    fn state_of(&self, layer: Option<&Arc<str>>) -> Option<LayerState> {
        let layers = Some(&self.hidden_layers).filter(|layers| !layers.is_empty())?;
        let name = layer.map_or("0", |name| name);
        layers.get(&name.to_uppercase()).copied()
    }
}

#[derive(Clone, Copy)]
enum Visit {
    New,
    Open,
    Done(Cost),
}

#[derive(Clone, Copy)]
struct Cost {
    objects: usize,
    /// Levels of inserts below the group.
    height: usize,
}

/// Visits each group once, so a refusal takes time in proportion to the file.
fn measure(
    groups: &[Group],
    index: usize,
    depth: usize,
    visits: &mut [Visit],
) -> Result<Cost, DrawingError> {
    match visits[index] {
        Visit::New => NESTING.check(depth)?,
        Visit::Open => return Err(DrawingError::Cycle(groups[index].name.clone())),
        Visit::Done(cost) => return NESTING.check(depth + cost.height).map(|()| cost),
    }
    visits[index] = Visit::Open;
    let (mut own, mut inserted, mut height) = (0, 0usize, 0);
    for item in &groups[index].items {
        match &item.content {
            Content::Pieces(pieces) => own += pieces.iter().map(Piece::size).sum::<usize>().max(1),
            Content::Insert(insert) => {
                let inner = measure(groups, insert.group, depth + 1, visits)?;
                let objects = insert.copies().saturating_mul(1 + inner.objects);
                inserted = inserted.saturating_add(objects);
                EXPANSION.check(inserted)?;
                height = height.max(1 + inner.height);
            }
        }
    }
    let objects = own + inserted;
    visits[index] = Visit::Done(Cost { objects, height });
    Ok(Cost { objects, height })
}

struct Expansion<'a> {
    scene: &'a Scene,
    options: &'a ReadOptions,
    /// How often each group has been placed.
    copies: Vec<usize>,
    contents: Contents,
}

/// What an insert hands down.
struct Inherited<'a> {
    transform: Transform,
    parent: Option<Arc<Name>>,
    layer: Option<&'a Arc<str>>,
    is_visible: bool,
    is_frozen: bool,
}

impl<'a> Expansion<'a> {
    fn place(&mut self, index: usize, outer: &Inherited<'a>) {
        self.copies[index] += 1;
        let groups = &self.scene.groups;
        for item in &groups[index].items {
            let transform = outer.transform * item.transform;
            let name = |part: usize, parts: usize| Name {
                parent: outer.parent.clone(),
                label: item.label.clone(),
                part: (parts > 1).then_some(part + 1),
                arc: None,
            };
            // In a block, layer 0 stands for the layer of the insert.
            let layer = match item.layer.as_deref() {
                None | Some("0") => outer.layer.or(item.layer.as_ref()),
                Some(_) => item.layer.as_ref(),
            };
            let state = self.scene.state_of(layer);
            let is_visible = item.is_visible.unwrap_or(outer.is_visible);
            let is_frozen = outer.is_frozen || matches!(state, Some(LayerState::Frozen));
            match &item.content {
                Content::Pieces(pieces) => {
                    self.contents.layers.extend(layer.cloned());
                    if !self.options.selects(layer.map(|name| &**name)) {
                        continue;
                    }
                    let hidden = [
                        (is_frozen, FROZEN),
                        (state.is_some(), OFF),
                        (!is_visible, INVISIBLE),
                    ];
                    let hidden = hidden.into_iter().find_map(|(is, why)| is.then_some(why));
                    for (part, piece) in pieces.iter().enumerate() {
                        let (name, layer) = (name(part, pieces.len()), layer.cloned());
                        self.add(Source { name, layer }, piece.place(&transform), hidden);
                    }
                }
                Content::Insert(insert) => {
                    let to_base = Transform::translation(groups[insert.group].base.map(|x| -x));
                    let inner = Transform::scale(insert.scale) * to_base;
                    for copy in 0..insert.copies() {
                        let x = (copy % insert.counts[0]) as f64 * insert.spacing[0];
                        let y = (copy / insert.counts[0]) as f64 * insert.spacing[1];
                        let inherited = Inherited {
                            transform: transform * Transform::translation([x, y, 0.0]) * inner,
                            parent: Some(Arc::new(name(copy, insert.copies()))),
                            layer,
                            is_visible,
                            is_frozen,
                        };
                        self.place(insert.group, &inherited);
                    }
                }
            }
        }
    }

    fn add(&mut self, source: Source, placed: Result<Placed, Skip>, hidden: Option<Skip>) {
        let contents = &mut self.contents;
        match hidden.filter(|_| placed.is_ok()) {
            Some(why) if self.options.hidden => contents.hidden.add(why, 1),
            Some(why) => return contents.skipped.add(why, 1),
            None => {}
        }
        match placed {
            Ok(Placed::Shape(shape)) => contents.curves.push(source.with(shape)),
            Ok(Placed::Chain(shapes)) if shapes.is_empty() => contents.skipped.add(DEGENERATE, 1),
            Ok(Placed::Chain(shapes)) => contents.curves.extend(source.with_each(shapes)),
            Ok(Placed::Spline(spline, kind)) => contents.splines.push(DrawnSpline {
                position: contents.curves.len(),
                source,
                spline,
                kind,
            }),
            Err(kind) => contents.skipped.add(kind, 1),
        }
    }
}
