//! New coordinate systems: the `transform` property and viewports.

use svgtypes::{
    Align, Angle, AspectRatio, TransformListParser, TransformListToken as Step, TransformOrigin,
    ViewBox,
};

use super::lengths::{Along, Lengths, known};
use super::style::{Style, is_default};
use crate::place::figure::Skip;
use crate::place::transform::Transform;
use crate::place::vector::direction_degrees;

const UNREADABLE: Skip = "element with an unreadable transform";
const OWN_BOX: Skip = "element transformed about its bounding box";
const EMPTY_VIEWPORT: Skip = "viewport of zero size";

pub(super) fn shift([x, y]: [f64; 2]) -> Transform {
    Transform::translation([x, y, 0.0])
}

/// The element's `translate`, `rotate`, `scale` and `transform` about its `transform-origin`.
pub(super) fn transform_of(style: &Style, lengths: &Lengths) -> Result<Transform, Skip> {
    let is_set = |text: &&str| !text.eq_ignore_ascii_case("none") && !is_default(text);
    let single = ["translate", "rotate", "scale"]
        .into_iter()
        .filter_map(|name| {
            let arguments = style.property(name).filter(is_set)?;
            Some(css(&format!("{name}({arguments})"), lengths))
        });
    let list = style.get("transform").filter(is_set).map(|text| {
        let mut steps = TransformListParser::from(text);
        let product = |outer, step: Result<_, _>| Some(outer * matrix(step.ok()?));
        (steps.try_fold(Transform::IDENTITY, product)).or_else(|| css(text, lengths))
    });
    let Some(transform) = single.chain(list).reduce(|a, b| Some(a? * b?)) else {
        return Ok(Transform::IDENTITY);
    };
    if style.get("transform-box").is_some_and(|b| b != "view-box") {
        return Err(OWN_BOX);
    }
    let transform = transform.ok_or(UNREADABLE)?;
    let Some(origin) = style.get("transform-origin") else {
        return Ok(transform);
    };
    let origin: TransformOrigin = origin.parse().map_err(|_| UNREADABLE)?;
    let x = lengths.resolve(origin.x_offset, Along::Width)?;
    let y = lengths.resolve(origin.y_offset, Along::Height)?;
    Ok(shift([x, y]) * transform * shift([-x, -y]))
}

fn matrix(step: Step) -> Transform {
    match step {
        Step::Matrix { a, b, c, d, e, f } => Transform::planar([a, b, c, d, e, f]),
        Step::Translate { tx, ty } => shift([tx, ty]),
        Step::Scale { sx, sy } => Transform::scale([sx, sy, 1.0]),
        Step::Rotate { angle } => Transform::rotation(angle),
        Step::SkewX { angle } => skew([angle, 0.0]),
        Step::SkewY { angle } => skew([0.0, angle]),
    }
}

fn skew(degrees: [f64; 2]) -> Transform {
    let [x, y] = degrees.map(direction_degrees).map(|[cos, sin]| sin / cos);
    Transform::planar([1.0, y, x, 1.0, 0.0, 0.0])
}

/// A list of transforms as CSS writes it, with units.
fn css(text: &str, lengths: &Lengths) -> Option<Transform> {
    let number = |text: &str| text.parse::<svgtypes::Number>().ok().map(|n| n.0);
    let factor = |text: &str| match text.strip_suffix('%') {
        Some(percent) => number(percent).map(|percent| percent / 100.0),
        None => number(text),
    };
    let degrees = |text: &str| text.parse::<Angle>().ok().map(|angle| angle.to_degrees());
    let across = |text| lengths.read(text, Along::Width).ok();
    let down = |text| lengths.read(text, Along::Height).ok();
    let mut transform = Transform::IDENTITY;
    for call in text.strip_suffix(')')?.split(')') {
        let (name, arguments) = call.split_once('(')?;
        let words = arguments.split(|c: char| c == ',' || c.is_whitespace());
        let arguments: Vec<_> = words.filter(|word| !word.is_empty()).collect();
        let step = match (name.trim().to_ascii_lowercase().as_str(), &arguments[..]) {
            ("translate" | "translatex", [x]) => shift([across(x)?, 0.0]),
            ("translatey", [y]) => shift([0.0, down(y)?]),
            ("translatez", [_]) => Transform::IDENTITY,
            ("translate" | "translate3d", [x, y] | [x, y, _]) => shift([across(x)?, down(y)?]),
            ("scale", [both]) => Transform::scale([factor(both)?, factor(both)?, 1.0]),
            ("scale" | "scale3d", [x, y] | [x, y, _]) => {
                Transform::scale([factor(x)?, factor(y)?, 1.0])
            }
            ("scalex", [x]) => Transform::scale([factor(x)?, 1.0, 1.0]),
            ("scaley", [y]) => Transform::scale([1.0, factor(y)?, 1.0]),
            ("rotate" | "rotatez", [angle] | ["z", angle]) => Transform::rotation(degrees(angle)?),
            ("skew" | "skewx", [x]) => skew([degrees(x)?, 0.0]),
            ("skewy", [y]) => skew([0.0, degrees(y)?]),
            ("skew", [x, y]) => skew([degrees(x)?, degrees(y)?]),
            ("matrix", entries) => {
                let entries: Option<Vec<_>> = entries.iter().map(|entry| number(entry)).collect();
                Transform::planar(entries?.try_into().ok()?)
            }
            _ => return None,
        };
        transform = transform * step;
    }
    Some(transform)
}

pub(super) fn view_box(style: &Style) -> Option<ViewBox> {
    style.get("viewBox")?.parse().ok()
}

/// The size of the root element in its own user units.
pub(super) fn root_viewport(style: &Style, lengths: &Lengths) -> [f64; 2] {
    let side = |name, along| lengths.get(style, name, along).ok().flatten();
    match view_box(style) {
        Some(view) => [view.w, view.h],
        None => [side("width", Along::Width), side("height", Along::Height)]
            .map(|side| side.unwrap_or(f64::NAN)),
    }
}

/// The map from the inside of a nested `svg` or a `symbol` to the outside, and its size inside.
/// `imposed` is the width and height of the `use` that places it.
pub(super) fn viewport(
    style: &Style,
    lengths: &Lengths,
    imposed: [Option<f64>; 2],
) -> Result<(Transform, [f64; 2]), Skip> {
    let corner = shift(lengths.point(style, ["x", "y"])?);
    let own = lengths.pair(style, ["width", "height"]);
    // A size that cannot be worked out matters only if something inside depends on it.
    let own = own.unwrap_or([Some(f64::NAN); 2]);
    let side = |i: usize| imposed[i].or(own[i]).unwrap_or(lengths.viewport[i]);
    let size @ [width, height] = [side(0), side(1)];
    if width <= 0.0 || height <= 0.0 {
        return Err(EMPTY_VIEWPORT);
    }
    let Some(view) = view_box(style) else {
        return Ok((corner, size));
    };

    let fit = style.get("preserveAspectRatio");
    let fit: AspectRatio = fit.and_then(|text| text.parse().ok()).unwrap_or_default();
    let [x, y] = [known(width)? / view.w, known(height)? / view.h];
    let [x, y] = match fit.align {
        Align::None => [x, y],
        _ if fit.slice => [x.max(y); 2],
        _ => [x.min(y); 2],
    };
    // The share of the spare room that goes to the left and above.
    let [left, above] = match fit.align {
        Align::None | Align::XMinYMin => [0.0, 0.0],
        Align::XMidYMin => [0.5, 0.0],
        Align::XMaxYMin => [1.0, 0.0],
        Align::XMinYMid => [0.0, 0.5],
        Align::XMidYMid => [0.5, 0.5],
        Align::XMaxYMid => [1.0, 0.5],
        Align::XMinYMax => [0.0, 1.0],
        Align::XMidYMax => [0.5, 1.0],
        Align::XMaxYMax => [1.0, 1.0],
    };
    let margin = shift([left * (width - x * view.w), above * (height - y * view.h)]);
    let inner = Transform::scale([x, y, 1.0]) * shift([-view.x, -view.y]);
    Ok((corner * margin * inner, [view.w, view.h]))
}
