//! Contacts. A text format has a key for each part, and may lack `ends`, `angle` and `joint`.
//!
//! A binary format knows a field by its place and cannot tell that one is missing. So it keeps to
//! the four fields `x`, `y`, `kind` and `gap`, and the other parts travel in a further variant of
//! the kind.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Invalid;
use super::answer::finite;
use crate::answer::Angle;
use crate::{Contact, ContactKind};

type Ends = Option<[[f64; 2]; 2]>;

#[derive(Serialize, Deserialize)]
#[serde(rename = "ContactKeys", deny_unknown_fields)]
struct Text {
    x: f64,
    y: f64,
    kind: ContactKind,
    gap: f64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    ends: Ends,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    angle: Option<f64>,
    #[serde(default)]
    joint: bool,
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "ContactKeys", deny_unknown_fields)]
struct Binary {
    x: f64,
    y: f64,
    kind: BinaryKind,
    gap: f64,
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "ContactKind", rename_all = "snake_case")]
enum BinaryKind {
    Crossing,
    Touch,
    Coincident,
    Described(ContactKind, Ends, Option<f64>, bool),
}

impl Serialize for Contact {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self {
            coordinates: [x, y],
            kind,
            gap,
            ends,
            angle: _,
            is_joint: joint,
        } = *self;
        let angle = self.angle();
        if serializer.is_human_readable() {
            Text {
                x,
                y,
                kind,
                gap,
                ends,
                angle,
                joint,
            }
            .serialize(serializer)
        } else {
            let kind = BinaryKind::Described(kind, ends, angle, joint);
            Binary { x, y, kind, gap }.serialize(serializer)
        }
    }
}

impl<'de> Deserialize<'de> for Contact {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        let keys = if source.is_human_readable() {
            Text::deserialize(source)?
        } else {
            Binary::deserialize(source)?.into()
        };
        checked(keys).map_err(D::Error::custom)
    }
}

impl From<Binary> for Text {
    fn from(Binary { x, y, kind, gap }: Binary) -> Self {
        let (kind, ends, angle, joint) = match kind {
            BinaryKind::Crossing => (ContactKind::Crossing, None, None, false),
            BinaryKind::Touch => (ContactKind::Touch, None, None, false),
            BinaryKind::Coincident => (ContactKind::Coincident, None, None, false),
            BinaryKind::Described(kind, ends, angle, joint) => (kind, ends, angle, joint),
        };
        Self {
            x,
            y,
            kind,
            gap,
            ends,
            angle,
            joint,
        }
    }
}

fn checked(keys: Text) -> Result<Contact, Invalid> {
    if keys.gap < 0.0 {
        return Err(Invalid::Expected("a gap that is not negative"));
    }
    if (keys.angle).is_some_and(|angle| !(0.0..=std::f64::consts::FRAC_PI_2).contains(&angle)) {
        return Err(Invalid::Expected("an angle from 0 to π/2"));
    }
    for &coordinate in keys.ends.iter().flatten().flatten() {
        finite(coordinate)?;
    }
    let contact = Contact {
        angle: keys.angle.map(Angle::Stored),
        ..Contact::new(
            [finite(keys.x)?, finite(keys.y)?],
            keys.kind,
            finite(keys.gap)?,
        )
    };
    Ok(contact.with_ends(keys.ends).with_joint(keys.joint))
}
