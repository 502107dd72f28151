//! What an element is, and whether a viewer draws it.

use roxmltree::Node;

use super::xml::attribute;

const SVG: &str = "http://www.w3.org/2000/svg";
const INKSCAPE: &str = "http://www.inkscape.org/namespaces/inkscape";

/// Elements whose shapes show only as an effect on others. The warning counts them.
pub(super) const EFFECTS: [&str; 4] = ["clipPath", "marker", "mask", "pattern"];

/// Elements that draw nothing where they stand.
#[rustfmt::skip]
const SILENT: [&str; 19] = [
    "defs", "symbol", "title", "desc", "metadata", "style", "script", "view", "cursor",
    "linearGradient", "radialGradient", "filter", "font", "font-face", "color-profile",
    "animate", "animateMotion", "animateTransform", "set",
];

/// The name of an SVG element; files written by hand often lack the namespace.
pub(super) fn kind_of<'a>(node: Node<'a, 'a>) -> Option<&'a str> {
    let name = node.tag_name();
    (node.is_element() && matches!(name.namespace(), None | Some("" | SVG))).then(|| name.name())
}

/// Inkscape marks its layers. Other editors write them as the groups at the top of the file.
pub(super) fn layer_name<'a>(node: Node<'a, 'a>) -> Option<&'a str> {
    let is_marked = node.attribute((INKSCAPE, "groupmode")) == Some("layer");
    let is_top = node.parent_element() == Some(node.document().root_element());
    let name = (node.attribute((INKSCAPE, "label")))
        .or(attribute(node, "data-name"))
        .or(attribute(node, "id"));
    name.filter(|_| kind_of(node) == Some("g") && (is_marked || is_top))
}

/// The child that a `switch` shows. If none applies, the first stands for all in the warning.
pub(super) fn choice<'a>(switch: Node<'a, 'a>) -> Option<Node<'a, 'a>> {
    let mut options = (switch.children()).filter(|node| kind_of(*node).is_some_and(is_drawn));
    options
        .clone()
        .find(|node| applies(*node))
        .or(options.next())
}

pub(super) fn is_drawn(kind: &str) -> bool {
    !SILENT.contains(&kind) && !EFFECTS.contains(&kind)
}

/// Whether an element is shown by a viewer that reads English and has no extensions.
pub(super) fn applies(node: Node) -> bool {
    let is_english = |tag: &str| tag.trim().to_ascii_lowercase().split('-').next() == Some("en");
    let languages = attribute(node, "systemLanguage");
    !node.has_attribute("requiredExtensions")
        && languages.is_none_or(|tags| tags.split(',').any(is_english))
}
