//! What the tangents at its place say of a contact. Every path leaves this to the same code.

use exact_poly::Rational;
use float_bridge::filter::{Ball, TINY, Tracked, power_of_two};

use crate::answer::Angle;
use crate::number::{Each, Field, Planar, Vector, exactly, length};
use crate::shape::outline::Outline;
use crate::shape::{Carrier, Direction, Form};
use crate::{Contact, ContactKind};

/// The most that a tangent in doubles may be off, in radians.
const ACCURACY: f64 = power_of_two(-32);

/// Adds the angles, and the ends of lone crossings.
pub(super) fn describe(carriers: [Carrier; 2], contacts: &mut [Contact], tolerance: f64) {
    if contacts.is_empty() {
        return;
    }
    let fields = [Tangents::of(carriers[0]), Tangents::of(carriers[1])];
    for contact in contacts {
        let is_lone = contact.kind == ContactKind::Crossing && contact.ends.is_none();
        let place = contact.coordinates;
        let corner = Corner::in_doubles(&fields, place, is_lone, tolerance)
            .or_else(|| Corner::exactly(carriers, place, tolerance));
        contact.angle = (corner.as_ref()).map(|corner| Angle::Towards(corner.turn.each(f64::abs)));
        if is_lone {
            let step = corner.map_or([0.0; 2], |corner| corner.step_to_tip);
            let tips = [-1.0, 1.0].each(|side| [0, 1].each(|i| place[i] + side * step[i] + 0.0));
            contact.ends = Contact::listed_ends(tips);
        }
    }
}

/// The tangents of a line, or of an ellipse and its scaled copies.
enum Tangents {
    Constant(Tangent),
    /// At the spoke w the tangent is (B w₀ − A w₁, C w₀ − B w₁), for the `moments`
    /// A = u₀² + v₀², B = u₀ u₁ + v₀ v₁ and C = u₁² + v₁² of the semi-diameters.
    Round {
        center: [f64; 2],
        moments: [f64; 3],
        /// The tangent's error is at most |w|₁ times the first, plus the second.
        errors: [f64; 2],
    },
}

/// A vector, and a bound on its error in the 1-norm.
type Tangent = ([f64; 2], f64);

impl Tangents {
    #[inline(always)]
    fn of(carrier: Carrier) -> Self {
        let ellipse = match carrier {
            Carrier::Ellipse(ellipse) => ellipse,
            Carrier::Line(line) => {
                let [p, q] = line.fine_ends();
                let step = q.minus(&p).each(Ball::tracked);
                return Self::Constant((
                    step.each(Tracked::value),
                    step[0].error() + step[1].error(),
                ));
            }
        };
        let Outline { center, u, v } = match &ellipse.form {
            // A common factor of the semi-diameters turns no tangent.
            Form::Doubles(form) => {
                let (radii, directions) = (form.radii(), form.directions());
                let scaled =
                    |i: usize| directions[i].each(|x| Tracked::approximate(x * radii[i], 1));
                Outline {
                    center: form.center.each(Tracked::constant),
                    u: scaled(0),
                    v: scaled(1),
                }
            }
            Form::General(_) => Outline::of(ellipse),
        };
        let doubt = u[0].error() + u[1].error() + v[0].error() + v[1].error();
        let (u, v) = (u.each(Tracked::value), v.each(Tracked::value));
        // The sizes of the matrix's entries add up to size² at most. They change by the first term,
        // and the five roundings on the way to a tangent cost less than the second.
        let size = length(u) + length(v) + doubt;
        let relative = size * (2.0 * doubt + size * power_of_two(-50)) + TINY;
        Self::Round {
            center: center.each(Tracked::value),
            moments: [(0, 0), (0, 1), (1, 1)].each(|(i, j)| u[i] * u[j] + v[i] * v[j]),
            errors: [
                relative,
                size * size * (center[0].error() + center[1].error()),
            ],
        }
    }

    /// `None` unless it is accurate and of ordinary size. It is off by an angle of at most twice its
    /// error over its 1-norm.
    #[inline(always)]
    fn at(&self, point: [f64; 2]) -> Option<Tangent> {
        let (vector, error) = match *self {
            Self::Constant(tangent) => tangent,
            Self::Round {
                center,
                moments: [a, b, c],
                errors,
            } => {
                let [x, y] = [point[0] - center[0], point[1] - center[1]];
                (
                    [b * x - a * y, c * x - b * y],
                    length([x, y]) * errors[0] + errors[1],
                )
            }
        };
        let is_ordinary = (power_of_two(-400)..power_of_two(400)).contains(&length(vector));
        (is_ordinary && 2.0 * error <= ACCURACY * length(vector)).then_some((vector, error))
    }
}

fn unit([x, y]: [f64; 2]) -> [f64; 2] {
    let scale = (x * x + y * y).sqrt().recip();
    [x * scale, y * scale]
}

/// How two tangents meet.
struct Corner {
    /// A positive multiple of the cosine and the sine from one to the other.
    turn: [f64; 2],
    /// To the point that is half the tolerance from both, in the acute angle. That is their sum, as
    /// unit vectors, times half the tolerance over the sine. It may be infinite, or of no use unless
    /// they cross.
    step_to_tip: [f64; 2],
}

impl Corner {
    /// The ends of a crossing need a small sine to some digits of its own.
    fn in_doubles(
        [a, b]: &[Tangents; 2],
        place: [f64; 2],
        is_crossing: bool,
        tolerance: f64,
    ) -> Option<Self> {
        let ((u, u_error), (v, v_error)) = (a.at(place)?, b.at(place)?);
        let (dot, cross) = (u[0] * v[0] + u[1] * v[1], u[0] * v[1] - u[1] * v[0]);
        let (u_size, v_size) = (length(u), length(v));
        let doubt =
            2.0 * (u_error * v_size + v_error * u_size) + u_size * v_size * power_of_two(-50);
        let [u_length, v_length] = [u, v].each(|[x, y]| (x * x + y * y).sqrt());
        let (other, inverse) = (u_length.copysign(dot + 0.0), cross.recip());
        (!is_crossing || cross.abs() > 16.0 * doubt).then_some(Self {
            turn: [dot, cross],
            step_to_tip: [0, 1]
                .each(|i| (u[i] * v_length + v[i] * other) * inverse * (tolerance / 2.0)),
        })
    }

    /// `None` at the centre of an ellipse.
    #[cold]
    fn exactly(carriers: [Carrier; 2], place: [f64; 2], tolerance: f64) -> Option<Self> {
        let place = exactly(&place);
        let [u, v] = carriers.each(|carrier| match carrier {
            Carrier::Ellipse(ellipse) => {
                let equation = ellipse.equation();
                let gradient = [0, 1].each(|i| {
                    let row = equation.block[i].clone().each(Rational::from);
                    row.dot(&place) + Rational::from(equation.linear[i].clone())
                });
                gradient.left()
            }
            Carrier::Line(line) => line.ends_exact()[1].minus(&line.ends_exact()[0]),
        });
        let rounded = |vector: [Rational; 2]| {
            (!vector.is_known_zero()).then(|| unit(Direction::of(vector).fine().each(Ball::value)))
        };
        let [cosine, sine] = rounded([u.dot(&v), u.cross(&v)])?;
        // A small sine may have underflowed, but it is then the tangent, which is rational.
        let run = u.dot(&v).checked_div(&u.cross(&v)).map(|cotangent| {
            if sine.is_normal() {
                return tolerance / 2.0 / sine;
            }
            let run = cotangent * Rational::of_double(tolerance).halved();
            float_bridge::round(&run).unwrap_or(f64::INFINITY)
        });
        let (u, v, side) = (
            rounded(u)?,
            rounded(v)?,
            if cosine < 0.0 { -1.0 } else { 1.0 },
        );
        Some(Self {
            turn: [cosine, sine],
            step_to_tip: [0, 1].each(|i| (u[i] + side * v[i]) * run.unwrap_or(0.0)),
        })
    }
}
