//! The text of style sheets, cut into the rules and declarations that concern geometry.

use roxmltree::{Document, Node};

use super::values;
use super::xml::attribute;
use crate::scene::Tally;

#[rustfmt::skip]
const PROPERTIES: [&str; 22] = [
    "display", "visibility", "font", "font-size",
    "transform", "transform-box", "transform-origin", "translate", "rotate", "scale",
    "offset", "offset-path",
    "cx", "cy", "r", "rx", "ry", "x", "y", "width", "height", "d",
];

/// A warning names no more rules than this, and quotes no more characters of each.
const NAMED_RULES: usize = 10;
const QUOTED: usize = 60;

#[derive(Clone)]
pub(super) struct Declaration {
    pub name: &'static str,
    pub value: String,
    pub important: bool,
}

/// Where a declaration stands.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Origin {
    Sheet,
    Attribute,
}

/// The declarations in `name: value; …` that concern geometry. As in a browser, an invalid one is
/// dropped, and what it would have replaced stands.
pub(super) fn declarations(block: &str, origin: Origin) -> impl Iterator<Item = Declaration> {
    block.split([';', '{', '}']).filter_map(move |declaration| {
        let (name, value) = declaration.split_once(':')?;
        let is_named = |known: &&str| name.trim().eq_ignore_ascii_case(known);
        let name = PROPERTIES.into_iter().find(is_named)?;
        let (value, priority) = value.split_once('!').unwrap_or((value, ""));
        let (name, value) = match name {
            "font" => ("font-size", values::font_size(value.trim())?),
            _ => (name, value.trim()),
        };
        // The properties that SVG shares with HTML need a unit in a style sheet.
        let lacks_unit = origin == Origin::Sheet
            && matches!(name, "font-size" | "width" | "height")
            && value.parse().is_ok_and(|number: f64| number != 0.0);
        (values::may_be_valid(name, value) && !lacks_unit).then(|| Declaration {
            name,
            value: value.to_owned(),
            important: priority.trim().eq_ignore_ascii_case("important"),
        })
    })
}

pub(super) fn without_comments(mut css: &str) -> String {
    let mut plain = String::new();
    while let Some((before, comment)) = css.split_once("/*") {
        plain.push_str(before);
        css = comment.split_once("*/").map_or("", |(_, after)| after);
    }
    plain + css
}

/// The text of all the document's style sheets. One for some media is wrapped in that condition.
pub(super) fn text_of(document: &Document, unheeded: &mut Tally) -> String {
    let mut css = String::new();
    for node in document.descendants() {
        let is_link = node.has_tag_name("link") && attribute(node, "rel") == Some("stylesheet");
        if is_link || node.pi().is_some_and(|pi| pi.target == "xml-stylesheet") {
            unheeded.add(ELSEWHERE, 1);
        }
        if node.has_tag_name("style")
            && matches!(attribute(node, "type"), None | Some("" | "text/css"))
        {
            let texts = node.children().filter(Node::is_text);
            let text = without_comments(&texts.filter_map(|node| node.text()).collect::<String>());
            match attribute(node, "media").unwrap_or_default() {
                media if is_for_screens(media) == Some(true) => css += &text,
                media => css += &format!("@media {media}{{{text}}}"),
            }
        }
    }
    css
}

const ELSEWHERE: &str = "style sheet in another file";

/// `None` if that depends on more than the kind of medium.
fn is_for_screens(media: &str) -> Option<bool> {
    let media = media.to_ascii_lowercase();
    let mut queries = media
        .split(',')
        .map(|query| query.trim().trim_start_matches("only "));
    if (queries.clone()).any(|query| matches!(query, "" | "all" | "screen")) {
        return Some(true);
    }
    let is_other = |query: &str| query.starts_with("print") || query.starts_with("speech");
    queries.all(is_other).then_some(false)
}

/// The selectors and declarations of the rules that hold on every screen. Conditional and nested
/// rules that could change geometry are named in `unheeded`.
pub(super) fn rules<'a>(css: &'a str, unheeded: &mut Tally) -> Vec<(&'a str, Vec<Declaration>)> {
    let mut found = Vec::new();
    for (head, body) in blocks(css, unheeded) {
        match head.strip_prefix("@media").map(is_for_screens) {
            Some(Some(true)) => {
                let inner = blocks(body, unheeded).into_iter();
                found.extend(inner.filter_map(|(head, body)| rule(head, body, unheeded)));
            }
            Some(Some(false)) => {}
            _ => found.extend(rule(head, body, unheeded)),
        }
    }
    found
}

fn rule<'a>(
    head: &'a str,
    body: &str,
    unheeded: &mut Tally,
) -> Option<(&'a str, Vec<Declaration>)> {
    let (own, nested) = body.split_at(body.find('{').unwrap_or(body.len()));
    let (own, is_at_rule) = (
        Vec::from_iter(declarations(own, Origin::Sheet)),
        head.starts_with('@'),
    );
    if declarations(nested, Origin::Sheet).next().is_some() {
        name_rule(head, unheeded);
    }
    (!own.is_empty() && !is_at_rule).then_some((head, own))
}

/// Each `head { body }` at the top level of `css`. The end of the text closes what is open.
fn blocks<'a>(css: &'a str, unheeded: &mut Tally) -> Vec<(&'a str, &'a str)> {
    let mut found = Vec::new();
    for text in split_outside_brackets(css, b'}') {
        let (head, body) = text.split_once('{').unwrap_or((text, ""));
        // Statements such as `@import …;` may come before the selectors.
        let mut statements = split_outside_brackets(head, b';');
        let head = statements.pop().unwrap_or_default().trim();
        if (statements.iter()).any(|text| text.trim_start().starts_with("@import")) {
            unheeded.add(ELSEWHERE, 1);
        }
        found.push((head, body));
    }
    found
}

/// Cuts at each `separator` that leaves no bracket open.
pub(super) fn split_outside_brackets(text: &str, separator: u8) -> Vec<&str> {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0usize);
    for (at, byte) in text.bytes().enumerate() {
        // A string may hold a lone bracket, so only braces count in the search for a brace.
        match (byte, separator == b'}') {
            (b'{', true) | (b'(' | b'[', false) => depth += 1,
            (b'}', true) | (b')' | b']', false) => depth = depth.saturating_sub(1),
            _ => {}
        }
        if byte == separator && depth == 0 {
            parts.push(&text[start..at]);
            start = at + 1;
        }
    }
    parts.push(&text[start..]);
    parts
}

pub(super) fn name_rule(head: &str, unheeded: &mut Tally) {
    if unheeded.counts().count() >= NAMED_RULES {
        return unheeded.add("other style rule", 1);
    }
    let words: Vec<_> = head.split_whitespace().take(QUOTED).collect();
    let quote: String = words.join(" ").chars().take(QUOTED).collect();
    unheeded.add(&format!("style rule `{quote}`"), 1);
}
