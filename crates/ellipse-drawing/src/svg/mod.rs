//! SVG, after the W3C's SVG 1.1 and SVG 2: the rendered elements of a document, read into groups.

mod coordinates;
mod css;
mod elements;
mod lengths;
mod page;
mod shapes;
mod style;
mod values;
mod xml;

use std::collections::HashMap;
use std::sync::Arc;

use percent_encoding::percent_decode_str;
use roxmltree::{Node, NodeId};

use crate::error::{DrawingError, Position};
use crate::limits::{EXPANSION, NESTING};
use crate::name::Labels;
use crate::place::figure::Skip;
use crate::place::transform::{Transform, View};
use crate::scene::{Content, Group, Insert, Item, Scene, Tally};
use elements::{EFFECTS, applies, choice, is_drawn, kind_of, layer_name};
use lengths::Lengths;
use style::{Style, StyleSheet};
use xml::attribute;

const XLINK: &str = "http://www.w3.org/1999/xlink";

/// Layers inside one with a name this long are not told apart, since each repeats that name.
const LONGEST_LAYER: usize = 512;

/// The root element, followed by the targets of `use` elements.
pub(crate) fn read(bytes: &[u8], is_unicode: bool) -> Result<Scene, DrawingError> {
    let text = xml::decode(bytes, is_unicode);
    let document = xml::parse(&text)?;
    let root = document.root_element();
    if kind_of(root) != Some("svg") {
        let line = document.text_pos_at(root.range().start).row as usize;
        let cause = format!("the root element is {:?}, not SVG's svg", root.tag_name());
        return Err(DrawingError::malformed(Position::Line(line), cause));
    }
    let mut unheeded = Tally::default();
    let css = css::text_of(&document, &mut unheeded);
    let mut reader = Reader {
        sheet: StyleSheet::new(&css, &mut unheeded),
        ids: HashMap::new(),
        labels: HashMap::new(),
        groups: vec![Group::default()],
        instances: HashMap::new(),
        open: Vec::new(),
        layers: Vec::new(),
        work: 0,
    };
    reader.index(root, &mut unheeded);
    reader.groups[0].skipped = unheeded;

    // The root's own position, size and transform lie outside its user units.
    let style = reader.sheet.style(root)?;
    let mut lengths = Lengths::INITIAL.with_font_of(&style);
    lengths.viewport = coordinates::root_viewport(&style, &lengths);
    let visits = root.children().rev().map(|node| Visit {
        is_visible: style.is_visible(),
        ..Visit::new(node, lengths)
    });
    reader.fill(0, visits.collect())?;
    Ok(Scene {
        groups: reader.groups,
        page: page::of_root(&style),
        ..Scene::default()
    })
}

/// An element still to be read, with what it inherits.
#[derive(Clone, Copy)]
struct Visit<'a> {
    node: Node<'a, 'a>,
    transform: Transform,
    lengths: Lengths,
    /// The width and height of the `use` whose target this is.
    imposed: Option<[Option<f64>; 2]>,
    is_visible: Option<bool>,
    /// An index into the reader's layers.
    layer: Option<usize>,
}

impl<'a> Visit<'a> {
    fn new(node: Node<'a, 'a>, lengths: Lengths) -> Self {
        Self {
            node,
            transform: Transform::IDENTITY,
            lengths,
            imposed: None,
            is_visible: None,
            layer: None,
        }
    }
}

/// What an element comes to.
enum Role<'a> {
    Container,
    Outline(Content),
    Use(Visit<'a>),
}

struct Reader<'a> {
    sheet: StyleSheet<'a>,
    ids: HashMap<&'a str, Node<'a, 'a>>,
    labels: HashMap<NodeId, Arc<str>>,
    groups: Vec<Group>,
    /// The group of each target of a `use`, by the bits of the sizes that it inherits.
    instances: HashMap<(NodeId, [Option<u64>; 5]), usize>,
    /// The targets being read, outermost first.
    open: Vec<NodeId>,
    layers: Vec<Arc<str>>,
    /// The work done on targets, which are read again for each size that they inherit.
    work: usize,
}

impl<'a> Reader<'a> {
    /// Notes every id and label, and counts the [`EFFECTS`].
    fn index(&mut self, root: Node<'a, 'a>, effects: &mut Tally) {
        let mut labels = Labels::default();
        for node in root.descendants() {
            let Some(kind) = kind_of(node) else { continue };
            let id = attribute(node, "id");
            if let Some(id) = id {
                self.ids.entry(id).or_insert(node);
            }
            if let Some(kind) = shapes::KINDS
                .into_iter()
                .chain(["use"])
                .find(|k| *k == kind)
            {
                self.labels.insert(node.id(), labels.next(kind, id));
            } else if EFFECTS.contains(&kind) {
                effects.add(kind, 1);
            }
        }
    }

    /// Reads the elements on `stack`, and all inside them, into a group. Only `use` recurses, so
    /// elements may nest to any depth.
    fn fill(&mut self, group: usize, mut stack: Vec<Visit<'a>>) -> Result<(), DrawingError> {
        while let Some(mut visit) = stack.pop() {
            self.spend(1)?;
            let Some(kind) = kind_of(visit.node) else {
                continue;
            };
            let is_instance = kind == "symbol" && visit.imposed.is_some();
            if !is_drawn(kind) && !is_instance {
                continue;
            }
            let style = self.sheet.style(visit.node)?;
            self.spend(style.bytes() / 32)?;
            if style.has_motion_path() {
                self.groups[group].skipped.add("style `offset-path`", 1);
            }
            let content = match self.enter(kind, &style, &mut visit) {
                Ok(Role::Outline(content)) => content,
                Ok(Role::Use(target)) => Content::Insert(Insert::once(self.instance(target)?)),
                Ok(Role::Container) => {
                    let first = stack.len();
                    visit.imposed = None;
                    if group == 0 {
                        visit.layer = self.layer_within(&visit);
                    }
                    let within = |node| Visit { node, ..visit };
                    match kind {
                        "switch" => stack.extend(choice(visit.node).map(within)),
                        _ => stack.extend(visit.node.children().map(within)),
                    }
                    stack[first..].reverse();
                    self.spend(visit.node.children().count())?;
                    continue;
                }
                Err(skip) => {
                    self.groups[group].skipped.add(skip, 1);
                    continue;
                }
            };
            if let Content::Pieces(pieces) = &content {
                self.spend(pieces.len())?;
            }
            self.groups[group].items.push(Item {
                label: self.labels[&visit.node.id()].clone(),
                layer: visit.layer.map(|layer| self.layers[layer].clone()),
                is_visible: visit.is_visible,
                transform: visit.transform,
                content,
            });
        }
        Ok(())
    }

    /// Moves `visit` into the element's own coordinates. The error is the kind of thing skipped.
    fn enter(&self, kind: &'a str, style: &Style, visit: &mut Visit) -> Result<Role<'a>, &'a str> {
        let is_container = matches!(kind, "g" | "a" | "switch" | "svg" | "symbol");
        if !is_container && !self.labels.contains_key(&visit.node.id()) {
            return Err(kind);
        }
        // Conditions do not keep an element from being the target of a `use`.
        if visit.imposed.is_none() && !applies(visit.node) {
            return Err("element for another language or an extension");
        }
        let display = style.get("display").filter(|_| kind != "symbol");
        if display.is_some_and(|display| display.eq_ignore_ascii_case("none")) {
            return Err("element with display: none");
        }
        visit.is_visible = style.is_visible().or(visit.is_visible);
        let lengths = visit.lengths.with_font_of(style);
        let own = coordinates::transform_of(style, &lengths)?;
        if matches!(own.view(), View::EdgeOn) {
            return Err("element scaled to nothing");
        }
        (visit.transform, visit.lengths) = (visit.transform * own, lengths);
        Ok(match kind {
            "svg" | "symbol" => {
                let imposed = visit.imposed.unwrap_or_default();
                let (inner, size) = coordinates::viewport(style, &lengths, imposed)?;
                (visit.transform, visit.lengths.viewport) = (visit.transform * inner, size);
                Role::Container
            }
            "use" => {
                let shift = coordinates::shift(lengths.point(style, ["x", "y"])?);
                visit.transform = visit.transform * shift;
                let size = lengths.pair(style, ["width", "height"]);
                Role::Use(Visit {
                    imposed: Some(size.unwrap_or([Some(f64::NAN); 2])),
                    ..Visit::new(self.target(style.node)?, lengths)
                })
            }
            _ if is_container => Role::Container,
            _ => Role::Outline(Content::Pieces(shapes::outline(style, &lengths)?)),
        })
    }

    fn target(&self, node: Node) -> Result<Node<'a, 'a>, Skip> {
        let link = attribute(node, "href").or(node.attribute((XLINK, "href")));
        let id = link.unwrap_or("#").trim().strip_prefix('#');
        let id = id.ok_or("use of another file")?;
        let decoded = percent_decode_str(id).decode_utf8_lossy();
        let target = self.ids.get(id).or(self.ids.get(&*decoded));
        target.copied().ok_or("use of a missing element")
    }

    /// The layer of what a container holds. One inside another is called `outer/inner`.
    fn layer_within(&mut self, container: &Visit) -> Option<usize> {
        let outer = container.layer.map(|layer| &*self.layers[layer]);
        let name = match (outer, layer_name(container.node)) {
            (None, Some(name)) => name.into(),
            (Some(outer), Some(name)) if outer.len() < LONGEST_LAYER => format!("{outer}/{name}"),
            _ => return container.layer,
        };
        self.layers.push(name.into());
        Some(self.layers.len() - 1)
    }

    /// The group for the target of a `use`.
    fn instance(&mut self, target: Visit<'a>) -> Result<usize, DrawingError> {
        let Visit { node, lengths, .. } = target;
        let ([x, y], [width, height]) = (lengths.viewport, target.imposed.unwrap_or_default());
        let sizes = [Some(x), Some(y), Some(lengths.font_size), width, height];
        let key = (node.id(), sizes.map(|size| size.map(f64::to_bits)));
        if let Some(&group) = self.instances.get(&key) {
            return Ok(group);
        }
        if self.open.contains(&node.id()) {
            let id = attribute(node, "id").unwrap_or_default();
            return Err(DrawingError::Cycle(id.to_owned()));
        }
        self.open.push(node.id());
        NESTING.check(self.open.len())?;
        let group = self.groups.len();
        self.groups.push(Group::default());
        self.fill(group, vec![target])?;
        self.open.pop();
        self.instances.insert(key, group);
        Ok(group)
    }

    fn spend(&mut self, work: usize) -> Result<(), DrawingError> {
        if !self.open.is_empty() {
            self.work += work;
        }
        EXPANSION.check(self.work)
    }
}
