//! Shapes in the forms that people have them, half of the time on a grid, where ends are shared
//! and tangencies exact.

use std::array::from_fn;

use ellipse_io::{ArcForm, EllipseForm, EllipsoidForm, Shape};

use super::straight::{any_kind, apart};
use crate::Case;
use crate::dice::Dice;

/// Draws numbers that are all whole, or all in general position.
struct Numbers<'a, 'b> {
    dice: &'a mut Dice<'b>,
    are_whole: bool,
}

impl<'a, 'b> Numbers<'a, 'b> {
    fn new(dice: &'a mut Dice<'b>) -> Self {
        let are_whole = dice.chance(0.5);
        Self { dice, are_whole }
    }

    fn between(&mut self, low: i32, high: i32) -> f64 {
        match self.are_whole {
            true => self.dice.whole(low, high),
            false => self.dice.uniform(low.into(), high.into()),
        }
    }

    fn point<const N: usize>(&mut self) -> [f64; N] {
        from_fn(|_| self.between(-2, 2))
    }

    fn ends(&mut self) -> [[f64; 2]; 2] {
        apart([self.point(), self.point()])
    }

    /// Of either sign, and never near zero.
    fn bulge(&mut self) -> f64 {
        self.between(1, 8) / self.dice.pick(&[4.0, -4.0])
    }

    /// I + M Mᵀ, which stays positive definite through its rounding, and a number of sigmas.
    fn covariance<const N: usize>(&mut self) -> ([[f64; N]; N], f64) {
        let rows: [[f64; N]; N] = from_fn(|_| self.point());
        let entry = |i: usize, j: usize| {
            (0..N).fold(f64::from(i == j), |sum, k| sum + rows[i][k] * rows[j][k])
        };
        // The last holds 95% of a normal distribution in the plane.
        let sigmas = self.dice.pick(&[1.0, 0.5, 2.447746830680816]);
        (from_fn(|i| from_fn(|j| entry(i, j))), sigmas)
    }

    fn curved(&mut self) -> Shape<f64> {
        let ends @ [p, q] = self.ends();
        match self.dice.integer(0, 4) {
            0 => Shape::ArcByEnds(ArcForm::Bulge {
                ends,
                bulge: self.bulge(),
            }),
            1 => Shape::ArcByEnds(ArcForm::Svg {
                ends,
                radii: from_fn(|_| self.between(1, 4)),
                degrees: 15.0 * self.between(0, 6),
                large: self.dice.chance(0.5),
                sweep: self.dice.chance(0.5),
            }),
            2 => {
                // A step across the chord, which keeps the three points off one line.
                let across = usize::from((q[0] - p[0]).abs() > (q[1] - p[1]).abs());
                let mut middle = [0, 1].map(|i| p[i].midpoint(q[i]));
                middle[across] += 2.0 * self.bulge();
                Shape::ArcByEnds(ArcForm::Through([p, middle, q]))
            }
            3 => Shape::Ellipse(EllipseForm::Foci {
                foci: [p, self.point()],
                semi_major: self.between(3, 5),
            }),
            _ => {
                let (covariance, sigmas) = self.covariance();
                Shape::Ellipse(EllipseForm::Covariance {
                    center: p,
                    covariance,
                    sigmas,
                })
            }
        }
    }

    /// An arc and what continues it smoothly: exactly so on the grid, and else but for rounding.
    fn fillet(&mut self) -> Case {
        // A tangent and a chord differ by twice the angle whose tangent is the bulge.
        let turned = |[x, y]: [f64; 2], bulge: f64| {
            let (cos, sin) = (1.0 - bulge * bulge, 2.0 * bulge);
            [x * cos - y * sin, x * sin + y * cos]
        };
        let (ends @ [p, q], [bulge, next]) = (self.ends(), [self.bulge(), self.bulge()]);
        let direction = turned([q[0] - p[0], q[1] - p[1]], bulge);
        let onwards = |[x, y]: [f64; 2]| apart([q, [q[0] + x, q[1] + y]]);
        let second = match self.dice.integer(0, 2) {
            0 => Shape::Direction {
                origin: q,
                direction,
            },
            1 => Shape::Line(any_kind(self.dice), onwards(direction)),
            _ => Shape::ArcByEnds(ArcForm::Bulge {
                ends: onwards(turned(direction, next)),
                bulge: next,
            }),
        };
        Case::Shapes(Shape::ArcByEnds(ArcForm::Bulge { ends, bulge }), second)
    }

    fn ellipsoid(&mut self) -> Shape<f64> {
        let (center, (covariance, sigmas)) = (self.point(), self.covariance());
        Shape::Ellipsoid(EllipsoidForm::Covariance {
            center,
            covariance,
            sigmas,
        })
    }
}

pub(super) fn natural(dice: &mut Dice) -> Case {
    let mut numbers = Numbers::new(dice);
    if numbers.dice.chance(0.25) {
        return numbers.fillet();
    }
    let first = numbers.curved();
    let second = match numbers.dice.integer(0, 7) {
        0 => Shape::Point(numbers.point()),
        1 => Shape::Direction {
            origin: numbers.point(),
            direction: apart([[0.0; 2], numbers.point()])[1],
        },
        2 | 3 => Shape::Line(any_kind(numbers.dice), numbers.ends()),
        _ => numbers.curved(),
    };
    Case::Shapes(first, second)
}

pub(super) fn solid(dice: &mut Dice) -> Case {
    let mut numbers = Numbers::new(dice);
    let first = numbers.ellipsoid();
    let second = match numbers.dice.integer(0, 3) {
        0 => Shape::Direction3 {
            origin: numbers.point(),
            direction: [
                numbers.between(-2, 2),
                numbers.between(-2, 2),
                numbers.bulge(),
            ],
        },
        _ => numbers.ellipsoid(),
    };
    Case::Shapes(first, second)
}
