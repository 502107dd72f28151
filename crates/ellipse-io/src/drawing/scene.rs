//! Groups of entities that insert one another, and their expansion into curves.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::limits::{EXPANSION, NESTING};
use super::name::Name;
use super::piece::Piece;
use super::transform::Transform;
use super::{Drawing, DrawingError, DrawnCurve};

/// Model space or a block in DXF; the root or the target of a `use` in SVG.
#[derive(Default)]
pub(super) struct Group {
    pub name: String,
    /// The point that an insert puts at its own origin.
    pub base: [f64; 3],
    pub items: Vec<Item>,
    pub skipped: Tally,
}

pub(super) struct Item {
    pub label: Arc<str>,
    pub layer: Option<Arc<str>>,
    /// From the item's coordinates to those of its group.
    pub transform: Transform,
    pub content: Content,
}

pub(super) enum Content {
    Pieces(Vec<Piece>),
    Insert(Insert),
}

/// Scaled copies of a group, in columns and rows.
pub(super) struct Insert {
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
pub(super) struct Tally(pub BTreeMap<String, usize>);

impl Tally {
    pub fn add(&mut self, kind: &str, count: usize) {
        match self.0.get_mut(kind) {
            Some(total) => *total = total.saturating_add(count),
            None => drop(self.0.insert(kind.to_owned(), count)),
        }
    }
}

/// Expands the first group into `drawing`, having first counted what that takes.
pub(super) fn expand(groups: &[Group], drawing: &mut Drawing) -> Result<(), DrawingError> {
    measure(groups, 0, 0, &mut vec![Visit::New; groups.len()])?;
    let mut expansion = Expansion {
        groups,
        copies: vec![0; groups.len()],
        drawing,
    };
    expansion.place(0, Transform::IDENTITY, None, None);
    for (group, copies) in groups.iter().zip(expansion.copies) {
        for (kind, count) in group.skipped.0.iter().filter(|_| copies > 0) {
            drawing.skipped.add(kind, count.saturating_mul(copies));
        }
    }
    Ok(())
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
            Content::Pieces(pieces) => own += pieces.len().max(1),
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
    groups: &'a [Group],
    /// How often each group has been placed.
    copies: Vec<usize>,
    drawing: &'a mut Drawing,
}

impl Expansion<'_> {
    fn place(
        &mut self,
        index: usize,
        outer: Transform,
        parent: Option<&Arc<Name>>,
        outer_layer: Option<&Arc<str>>,
    ) {
        self.copies[index] += 1;
        let groups = self.groups;
        for item in &groups[index].items {
            let transform = outer * item.transform;
            let name = |part: usize, parts: usize| Name {
                parent: parent.cloned(),
                label: item.label.clone(),
                part: (parts > 1).then_some(part + 1),
            };
            // In a block, layer 0 stands for the layer of the insert.
            let layer = match item.layer.as_deref() {
                None | Some("0") => outer_layer.or(item.layer.as_ref()),
                Some(_) => item.layer.as_ref(),
            };
            match &item.content {
                Content::Pieces(pieces) => {
                    for (part, piece) in pieces.iter().enumerate() {
                        match piece.place(&transform) {
                            Ok(shape) => self.drawing.curves.push(DrawnCurve {
                                name: name(part, pieces.len()),
                                layer: layer.cloned(),
                                shape,
                            }),
                            Err(kind) => self.drawing.skipped.add(kind, 1),
                        }
                    }
                }
                Content::Insert(insert) => {
                    let to_base = Transform::translation(groups[insert.group].base.map(|x| -x));
                    let inner = Transform::scale(insert.scale) * to_base;
                    for copy in 0..insert.copies() {
                        let x = (copy % insert.counts[0]) as f64 * insert.spacing[0];
                        let y = (copy / insert.counts[0]) as f64 * insert.spacing[1];
                        let cell = transform * Transform::translation([x, y, 0.0]);
                        let name = Arc::new(name(copy, insert.copies()));
                        self.place(insert.group, cell * inner, Some(&name), layer);
                    }
                }
            }
        }
    }
}
