//! Ellipses, arcs and lines. They share one set of keys, so each can be read as a [`Curve`].

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Record;
use crate::form::keys::Key;
use crate::form::members::{Keyed, Kind, Members};
use crate::form::{ArcForm, Cause, EllipseForm, LineForm, QueryError};
use crate::{Arc, Curve, Ellipse, Line, Number};

#[rustfmt::skip]
const fn record(dimension: usize) -> Record {
    let fields = &[
        "center", "radius", "radii", "axis", "angle", "degrees", "major", "ratio", "conjugate",
        "conic", "from", "to", "line", "ray", "segment",
        // By name only.
        "foci", "semi_major", "covariance", "sigmas", "ends", "bulge", "large", "sweep", "through",
        "origin", "direction",
    ];
    Record { name: "CurveKeys", dimension, fields, places: 15 }
}

macro_rules! serde_by_form {
    ($($shape:ty: $dimension:literal, $read:expr, $write:expr;)*) => {$(
        impl Serialize for $shape {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                record($dimension).serialize(serializer, |members| $write(self, members))
            }
        }

        impl<'de> Deserialize<'de> for $shape {
            fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
                record($dimension).deserialize(source, $read)
            }
        }
    )*};
}

serde_by_form! {
    Ellipse: 2, read_ellipse, write_ellipse;
    Arc: 2, read_arc, write_arc;
    Line<2>: 2, read_line, write_line;
    Line<3>: 3, read_line, write_line;
    Curve: 2, read_curve, write_curve;
}

fn read_ellipse(members: &mut Members) -> Result<Ellipse, QueryError> {
    EllipseForm::read(members)?.build()
}

fn read_arc(members: &mut Members) -> Result<Arc, QueryError> {
    if members.kind() == Kind::ArcByEnds {
        return ArcForm::read(members)?.build();
    }
    let (from, to) = (members.list(Key::From)?, members.list(Key::To)?);
    EllipseForm::read(members)?.build_arc(&from, &to)
}

fn read_line<const D: usize>(members: &mut Members) -> Result<Line<D>, QueryError> {
    if members.kind() != Kind::Line {
        return Err(Cause::Incomplete("`line`, `ray`, `segment` or `origin`").into());
    }
    LineForm::read(members)?.build()
}

fn read_curve(members: &mut Members) -> Result<Curve, QueryError> {
    match members.kind() {
        Kind::Line => read_line(members).map(Curve::Line),
        Kind::Arc | Kind::ArcByEnds => read_arc(members).map(Curve::Arc),
        Kind::Whole | Kind::Point => read_ellipse(members).map(Curve::Ellipse),
    }
}

fn write_ellipse(ellipse: &Ellipse, members: &mut Members) {
    EllipseForm::from(ellipse).write(members);
}

fn write_arc(arc: &Arc, members: &mut Members) {
    let [from, to] = arc.directions().map(|vector| vector.map(Number::from));
    write_ellipse(arc.ellipse(), members.put(Key::From, from).put(Key::To, to));
}

fn write_line<const D: usize>(line: &Line<D>, members: &mut Members) {
    LineForm::from(line).write(members);
}

fn write_curve(curve: &Curve, members: &mut Members) {
    match curve {
        Curve::Ellipse(ellipse) => write_ellipse(ellipse, members),
        Curve::Arc(arc) => write_arc(arc, members),
        Curve::Line(line) => write_line(line, members),
    }
}
