//! The properties that decide geometry, from attributes, `style` attributes and style sheets.

use std::cell::Cell;

use roxmltree::Node;
use simplecss::{AttributeOperator, Element, PseudoClass, Selector};

use super::css::{self, Declaration, Origin, declarations, without_comments};
use super::xml::attribute;
use crate::error::DrawingError;
use crate::limits::{BACKTRACKING, SELECTOR_STEPS};
use crate::scene::Tally;

/// The matcher recurses once for each part of a selector, so longer ones are not obeyed.
const LONGEST_SELECTOR: usize = 512;

pub(super) struct StyleSheet<'a> {
    /// Selectors by rising specificity, each with the index of its block.
    rules: Vec<(Selector<'a>, usize)>,
    blocks: Vec<Vec<Declaration>>,
    steps: usize,
}

impl<'a> StyleSheet<'a> {
    /// A rule that could change geometry and is not obeyed is named in `unheeded`.
    pub fn new(css: &'a str, unheeded: &mut Tally) -> Self {
        let (mut rules, mut blocks) = (Vec::new(), Vec::new());
        for (selectors, block) in css::rules(css, unheeded) {
            for text in css::split_outside_brackets(selectors, b',') {
                let short = Some(text.trim()).filter(|text| text.len() <= LONGEST_SELECTOR);
                match short.and_then(Selector::parse) {
                    Some(selector) => rules.push((selector, blocks.len())),
                    None => css::name_rule(text, unheeded),
                }
            }
            blocks.push(block);
        }
        rules.sort_by_cached_key(|(selector, _)| selector.specificity());
        Self {
            rules,
            blocks,
            steps: 0,
        }
    }

    pub fn style<'n>(&mut self, node: Node<'n, 'n>) -> Result<Style<'n>, DrawingError> {
        let mut style = Style {
            node,
            declared: Vec::new(),
        };
        for (selector, block) in &self.rules {
            let steps = &Cell::new(1);
            if selector.matches(&Subject { node, steps }) {
                for declaration in &self.blocks[*block] {
                    self.steps += 1 + declaration.value.len() / 16;
                    style.declare(declaration.clone());
                }
            }
            BACKTRACKING.check(steps.get())?;
            self.steps += steps.get();
            SELECTOR_STEPS.check(self.steps)?;
        }
        if let Some(inline) = attribute(node, "style") {
            declarations(&without_comments(inline), Origin::Attribute)
                .for_each(|found| style.declare(found));
        }
        Ok(style)
    }
}

/// An element with the declarations that won the cascade.
pub(super) struct Style<'a> {
    pub node: Node<'a, 'a>,
    declared: Vec<Declaration>,
}

impl Style<'_> {
    fn declare(&mut self, new: Declaration) {
        match self.declared.iter_mut().find(|old| old.name == new.name) {
            Some(old) if old.important && !new.important => {}
            Some(old) => *old = new,
            None => self.declared.push(new),
        }
    }

    /// The value of a property that CSS sets.
    pub fn property(&self, name: &str) -> Option<&str> {
        let found = self.declared.iter().find(|found| found.name == name);
        found.map(|declaration| declaration.value.as_str())
    }

    /// The value of a property or attribute, unless it is empty or asks for the default.
    pub fn get(&self, name: &str) -> Option<&str> {
        let attribute = || attribute(self.node, name).map(str::trim);
        (self.property(name).or_else(attribute)).filter(|value| !is_default(value))
    }

    /// `None` if the element leaves that to its parent.
    pub fn is_visible(&self) -> Option<bool> {
        match self.get("visibility")?.to_ascii_lowercase().as_str() {
            "visible" => Some(true),
            "hidden" | "collapse" => Some(false),
            _ => None,
        }
    }

    /// Whether CSS moves the element along a path, which is not obeyed.
    pub fn has_motion_path(&self) -> bool {
        let paths = ["offset", "offset-path"].map(|name| self.property(name));
        (paths.into_iter().flatten()).any(|path| path != "none" && !is_default(path))
    }

    /// The length of the text that describes the element.
    pub fn bytes(&self) -> usize {
        let attributes = self.node.attributes().map(|found| found.value().len() + 1);
        let declared = self.declared.iter().map(|found| found.value.len());
        attributes.chain(declared).sum()
    }
}

pub(super) fn is_default(value: &str) -> bool {
    matches!(value, "" | "auto" | "initial" | "unset")
}

/// An element being matched. Matching backtracks, so it is cut short when the steps run out.
struct Subject<'a> {
    node: Node<'a, 'a>,
    steps: &'a Cell<usize>,
}

impl<'a> Subject<'a> {
    fn spend(&self, steps: usize) -> bool {
        self.steps.set(self.steps.get().saturating_add(steps));
        BACKTRACKING.check(self.steps.get()).is_ok()
    }

    fn step_to(&self, node: Option<Node<'a, 'a>>) -> Option<Self> {
        let node = node.filter(|_| self.spend(1))?;
        Some(Self { node, ..*self })
    }
}

impl Element for Subject<'_> {
    fn parent_element(&self) -> Option<Self> {
        self.step_to(self.node.parent_element())
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        self.step_to(self.node.prev_sibling_element())
    }

    fn has_local_name(&self, name: &str) -> bool {
        self.node.tag_name().name() == name
    }

    fn attribute_matches(&self, name: &str, operator: AttributeOperator<'_>) -> bool {
        let value = attribute(self.node, name);
        value.is_some_and(|value| self.spend(value.len() / 64) && operator.matches(value))
    }

    fn pseudo_class_matches(&self, class: PseudoClass<'_>) -> bool {
        class == PseudoClass::FirstChild && self.node.prev_sibling_element().is_none()
    }
}
