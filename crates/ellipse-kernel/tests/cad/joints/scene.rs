//! Curves in every derived form that share ends, and their filters against the exact path. The fuzz
//! target `joints` runs this file too.

use std::f64::consts::FRAC_PI_8;

use ellipse_kernel::{Affine, Arc, Curve, Ellipse, Error, Line, LineKind, Rational};

/// Makes curves from a few points, so that they often share one.
pub struct Scene<F> {
    /// Gives a number below its argument.
    below: F,
    style: usize,
    points: Vec<[f64; 2]>,
}

impl<F: FnMut(usize) -> usize> Scene<F> {
    pub fn new(mut below: F) -> Self {
        let (style, points) = (below(5), Vec::new());
        let mut scene = Self {
            below,
            style,
            points,
        };
        scene.points = (0..4).map(|_| scene.vector()).collect();
        scene
    }

    fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[(self.below)(options.len())]
    }

    /// Integers, tenths, doubles in general position, near ties, or mixed sizes.
    fn number(&mut self) -> f64 {
        let whole = (self.below)(9) as f64 - 4.0;
        match self.style {
            0 => whole,
            1 => whole + (self.below)(3) as f64 / 10.0,
            2 => whole + (self.below)(1 << 16) as f64 / 65537.0,
            3 => whole + self.pick(&[0.0, 0.0, 1e-15, -4e-16, 1e-30, 1e-9]),
            _ => whole * self.pick(&[1.0, 1.0, 0.1, 1e8, 1e-8, 1e40, 1e-200]),
        }
    }

    fn vector(&mut self) -> [f64; 2] {
        [self.number(), self.number()]
    }

    fn point(&mut self) -> [f64; 2] {
        self.points[(self.below)(4)]
    }

    fn map(&mut self) -> Result<Affine, Error> {
        let ([a, b], other) = (self.vector(), self.vector());
        let rows = self.pick(&[
            [[a, b], other],
            [[a, b], [-b, a]],
            [[a, b], [b, -a]],
            [[1.0, 0.0], [0.0, 1.0]],
        ]);
        Affine::new(rows, self.vector())
    }

    fn ellipse(&mut self) -> Result<Ellipse, Error> {
        let (center, [x, y], other) = (self.point(), self.vector(), self.vector());
        let (radii, [d, e]) = ([x.abs(), y.abs()], other);
        match (self.below)(9) {
            0 | 1 => Ellipse::circle(center, radii[0]),
            2 => Ellipse::from_radii(center, radii),
            3 => Ellipse::from_axis(center, radii, other),
            4 => Ellipse::from_major(center, other, radii[0]),
            5 => Ellipse::from_conjugate(center, [x, y], other),
            6 => Ellipse::from_foci([center, self.point()], radii[0] + radii[1]),
            7 => Ellipse::from_covariance(center, [[radii[0], d / 4.0], [e / 4.0, radii[1]]], 1.5),
            _ => Ellipse::from_conic([x, self.pick(&[0.0, d / 2.0]), y, d, e, -center[0]]),
        }
    }

    fn curve(&mut self) -> Result<Curve, Error> {
        let (p, q) = (self.point(), self.point());
        let turns = [0.0, 0.0, 90.0, 180.0, 270.0, 45.0, 30.0, 211.7];
        let [first, second] = [self.pick(&turns), self.pick(&turns)];
        let arc = match (self.below)(10) {
            0 => return Ok(self.ellipse()?.into()),
            1 => return Ok(Line::from_direction(p, self.vector())?.into()),
            2 | 3 => {
                let kind = self.pick(&[LineKind::Segment, LineKind::Segment, LineKind::Ray]);
                return Ok(Line::new(p, q, kind)?.into());
            }
            4 | 5 => {
                let bulges = [1.0, 0.5, FRAC_PI_8.tan(), 2.0, 1e-9, self.number()];
                Arc::from_bulge(p, q, self.pick(&bulges) * self.pick(&[1.0, -1.0]))
            }
            6 => Arc::through(p, self.point(), q),
            7 => {
                let ([a, b], flags) = (self.vector(), (self.below)(4));
                Arc::from_svg(
                    p,
                    q,
                    [a, self.pick(&[a, b])],
                    first,
                    flags < 2,
                    flags % 2 == 0,
                )
            }
            8 => Arc::from_parameter_degrees(self.ellipse()?, first, second),
            _ => Arc::new(self.ellipse()?, self.vector(), self.vector()),
        };
        Ok(arc?.into())
    }

    /// Checks one pair, and gives it if it was valid.
    pub fn check(&mut self) -> Option<[Curve; 2]> {
        let mut pair = [self.curve().ok()?, self.curve().ok()?];
        if (self.below)(4) == 0 {
            let map = self.map().ok()?;
            pair = pair.map(|curve| curve.transformed(&map));
        }
        let [a, b] = &pair;
        let want = a.intersect_exact(b).and_then(|exact| exact.rounded());
        for got in [a.intersect(b), b.intersect(a)] {
            assert_eq!(got, want, "{a:?}\n{b:?}");
        }
        match a {
            Curve::Arc(arc) => check_arc(arc),
            Curve::Ellipse(ellipse) => check_ellipse(ellipse),
            _ => {}
        }
        Some(pair)
    }
}

fn check_arc(arc: &Arc) {
    let ellipse = arc.ellipse();
    let want = arc
        .ends_exact()
        .map(|end| end.rounded().map(|end| end.coordinates()));
    let [Ok(from), Ok(to)] = want else { return };
    assert_eq!(arc.ends(), Ok([from, to]), "{arc:?}");
    // An end is on the curve, or within a rounding of it.
    for end in [from, to] {
        assert_eq!(ellipse.locate(end), ellipse.locate_exact(end), "{arc:?}");
    }
    let [from, to] = arc.directions();
    let rebuilt = Curve::from(Arc::new(ellipse.clone(), from, to).unwrap());
    let [own, other] = [arc.clone().into(), rebuilt].map(|curve: Curve| {
        let [start, end] = curve.parameter_range();
        end - start
    });
    assert!((own - other).abs() < 1e-9, "{arc:?}");
    check_ellipse(ellipse);
}

/// No filter takes a copy that is scaled by 2⁶⁰⁰, and rounding commutes with that but for underflow.
fn check_ellipse(ellipse: &Ellipse) {
    let scale = 2_f64.powi(600);
    let huge = ellipse.transformed(&Affine::new([[scale, 0.0], [0.0, scale]], [0.0; 2]).unwrap());
    let numbers = |ellipse: &Ellipse, scale: f64| {
        let [low, high] = ellipse.bounding_box().ok()?;
        let all = [ellipse.center().ok()?, ellipse.radii().ok()?, low, high]
            .map(|p| p.map(|x| x / scale));
        (all.as_flattened()
            .iter()
            .all(|x| *x == 0.0 || x.abs() > 1e-290))
        .then_some(all)
    };
    if let (Some(got), Some(want)) = (numbers(ellipse, 1.0), numbers(&huge, scale)) {
        assert_eq!(got, want, "{ellipse:?}");
    }
    assert_eq!(ellipse.axes(), huge.axes(), "{ellipse:?}");

    // Σ is the inverse of the equation's block, times the level about the centre.
    let ([a, b, c, d, e, f], [x, y]) = (ellipse.conic(), ellipse.center_exact());
    let two = Rational::from(2);
    let level = -(d * x + e * y + f * &two);
    let factor = level
        .checked_div(&(&a * &c * &two * &two - &b * &b))
        .unwrap();
    let want = [&c * &two, -b, &a * &two].map(|entry| float_bridge::round(&(entry * &factor)));
    if let [Ok(xx), Ok(xy), Ok(yy)] = want {
        assert_eq!(
            ellipse.covariance(),
            Ok([[xx, xy], [xy, yy]]),
            "{ellipse:?}"
        );
    }
}
