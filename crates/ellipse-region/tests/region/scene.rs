//! Degenerate scenes, made from a stream of choices, and what must hold in each. The fuzz target
//! `regions` shares this file.
//!
//! Membership in an operand, and the counts in Euler's formula, come from the kernel and not from regions.

use ellipse_kernel::{Affine, Arc, Curve, Ellipse, Line, Location, Rational, RealAlgebraic, Sign};
use ellipse_region::{Arrangement, Fill, Operation, Region};

type Point = [Rational; 2];

#[derive(Clone, Debug)]
enum Shape {
    Ellipse(Ellipse),
    Polyline(Vec<[Rational; 3]>, Fill),
}

#[derive(Debug)]
pub struct Scene {
    shapes: Vec<Shape>,
    operation: Operation,
}

fn exact(value: f64) -> Rational {
    ellipse_kernel::Number::from(value).to_rational().unwrap()
}

/// Draws numbers from a small grid, so that most meetings are degenerate.
struct Grid<F> {
    choose: F,
    /// Tenths are rounded, which leaves tangencies and shared edges open by an ulp.
    step: f64,
    offset: f64,
    /// Lays upright edges across the sweep, where its ties are.
    shear: f64,
}

impl<F: FnMut(usize) -> usize> Grid<F> {
    fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[(self.choose)(options.len())]
    }

    fn length(&mut self) -> f64 {
        let length = self.step * self.pick(&[0.0, 1.0, -1.0, 2.0, -2.0, 3.0]);
        if (self.choose)(32) == 31 {
            length * (1.0 + f64::EPSILON)
        } else {
            length
        }
    }

    fn vector(&mut self) -> [f64; 2] {
        let [x, y] = [self.length(), self.length()];
        [x - self.shear * y, y]
    }

    fn point(&mut self) -> [f64; 2] {
        self.vector().map(|x| x + self.offset)
    }

    fn shape(&mut self, earlier: &[Shape]) -> Option<Shape> {
        Some(Shape::Ellipse(match (self.choose)(9) {
            0 | 1 => {
                Ellipse::circle(self.point(), self.step * self.pick(&[1.0, 2.0, 3.0, 5.0])).ok()?
            }
            2 => Ellipse::from_conjugate(self.point(), self.vector(), self.vector()).ok()?,
            3 => self.of_pencil(earlier)?,
            // Any two of these have a contact of order 2, 3 or 4 at the origin.
            4 | 5 => {
                let [xx, xy, yy] = [
                    self.pick(&[2, 2, 3]),
                    self.pick(&[0, 1, -1]),
                    self.pick(&[2, 1, 3]),
                ];
                Ellipse::from_conic([xx, xy, yy, 0, -4, 0]).ok()?
            }
            _ => {
                let count = 2 + (self.choose)(5);
                let mut vertex = |_| {
                    let eighth = std::f64::consts::FRAC_PI_8.tan();
                    let bulge =
                        self.pick(&[0.0, 0.0, 0.0, 0.0, 1.0, -1.0, 0.5, 2.0, eighth, -eighth]);
                    let [x, y] = self.point();
                    [x, y, bulge].map(exact)
                };
                let vertices = (0..count).map(&mut vertex).collect();
                return Some(Shape::Polyline(vertices, self.pick(Fill::ALL)));
            }
        }))
    }

    /// An earlier ellipse plus another, which passes through their common points, or plus two lines
    /// through a point of the grid.
    fn of_pencil(&mut self, earlier: &[Shape]) -> Option<Ellipse> {
        let curves: Vec<_> = earlier.iter().flat_map(Shape::curves).collect();
        let conics: Vec<_> = curves
            .iter()
            .filter_map(ellipse_of)
            .map(Ellipse::conic)
            .collect();
        let first = conics.get((self.choose)(conics.len().max(1)))?;
        let second = if (self.choose)(2) == 0 {
            conics[(self.choose)(conics.len())].clone()
        } else {
            let [x, y] = self.point().map(exact);
            let [[a, b, c], [d, e, f]] = [0, 1].map(|_| {
                let [a, b] = [0, 1].map(|_| Rational::from(self.pick(&[0, 1, -1])));
                [a.clone(), b.clone(), -(a * &x + b * &y)]
            });
            let terms = [
                &a * &d,
                &a * &e + &b * &d,
                &b * &e,
                a * &f + &c * d,
                b * &f + &c * e,
                c * f,
            ];
            terms.map(|term| term * &first[0])
        };
        let share = exact(self.pick(&[1.0, 0.5, -0.25]));
        Ellipse::from_conic(std::array::from_fn(|i| &first[i] + &second[i] * &share)).ok()
    }
}

fn ellipse_of(curve: &Curve) -> Option<&Ellipse> {
    match curve {
        Curve::Ellipse(ellipse) => Some(ellipse),
        Curve::Arc(arc) => Some(arc.ellipse()),
        _ => None,
    }
}

impl Shape {
    fn region(&self) -> Region {
        match self {
            Self::Ellipse(ellipse) => Region::from_ellipse(ellipse),
            Self::Polyline(vertices, fill) => Region::from_bulges([vertices], *fill),
        }
        .unwrap()
    }

    /// The chords of a polyline, each with its bulge and its curve.
    fn edges(vertices: &[[Rational; 3]]) -> impl Iterator<Item = ([Point; 2], Sign, Curve)> {
        (vertices.iter().zip(vertices.iter().cycle().skip(1))).filter_map(
            |([x, y, bulge], [u, v, _])| {
                let [p, q] = [[x.clone(), y.clone()], [u.clone(), v.clone()]];
                let curve = match bulge.is_zero() {
                    true => Line::segment(p.clone(), q.clone()).ok()?.into(),
                    false => Arc::from_bulge(p.clone(), q.clone(), bulge.clone())
                        .ok()?
                        .into(),
                };
                Some(([p, q], bulge.sign(), curve))
            },
        )
    }

    fn curves(&self) -> Vec<Curve> {
        match self {
            Self::Ellipse(ellipse) => vec![ellipse.clone().into()],
            Self::Polyline(vertices, _) => Self::edges(vertices).map(|edge| edge.2).collect(),
        }
    }

    /// `None` on an ellipse or on the line of a chord. An arc adds a turn between itself and its chord.
    fn holds(&self, point: &Point) -> Option<bool> {
        let is_within = |ellipse: &Ellipse| match ellipse.locate(point.clone()).unwrap() {
            Location::On => None,
            location => Some(location == Location::Inside),
        };
        let (vertices, fill, mut winding) = match self {
            Self::Ellipse(ellipse) => return is_within(ellipse),
            Self::Polyline(vertices, fill) => (vertices, *fill, 0),
        };
        for ([p, q], bulge, curve) in Self::edges(vertices) {
            let cross =
                (&q[0] - &p[0]) * (&point[1] - &p[1]) - (&q[1] - &p[1]) * (&point[0] - &p[0]);
            let side = Some(cross.sign()).filter(|&side| side != Sign::Zero)?;
            let (turn, is_rising) = (if side == Sign::Positive { 1 } else { -1 }, p[1] < q[1]);
            if (p[1] <= point[1]) != (q[1] <= point[1]) && is_rising == (turn > 0) {
                winding += turn;
            }
            if ellipse_of(&curve).map_or(Some(false), is_within)? && side == -bulge {
                winding -= turn;
            }
        }
        Some(match fill {
            Fill::EvenOdd => winding % 2 != 0,
            Fill::NonZero => winding != 0,
            _ => winding > 0,
        })
    }
}

impl Scene {
    /// `choose(n)` gives a number below n.
    pub fn new(choose: impl FnMut(usize) -> usize) -> Self {
        let mut grid = Grid {
            choose,
            step: 1.0,
            offset: 0.0,
            shear: 0.0,
        };
        grid.step = grid.pick(&[1.0, 1.0, 0.1]);
        grid.offset = grid.pick(&[0.0, 0.0, 0.0, 1e6]);
        grid.shear = grid.pick(&[0.0, 0.0, 0.0, 400_521.0 / 1_048_576.0]);
        let (operation, mut shapes) = (grid.pick(Operation::ALL), Vec::new());
        for _ in 0..grid.pick(&[2, 2, 3, 4]) {
            shapes.extend(grid.shape(&shapes));
        }
        Self { shapes, operation }
    }

    pub fn check(&self) {
        let operands: Vec<_> = self.shapes.iter().map(Shape::region).collect();
        let result = Region::combine(self.operation, &operands).unwrap();
        self.check_points(&result);
        check_loops(&result);
        if let Some(other) = operands.last() {
            check_identities(&result, other);
        }
        check_euler(self.shapes.iter().flat_map(Shape::curves));
    }

    /// At points just beside the middle of each edge of the result and of the operands.
    fn check_points(&self, result: &Region) {
        let regions = self
            .shapes
            .iter()
            .map(Shape::region)
            .chain([result.clone()]);
        let mut middles = Vec::new();
        for region in regions {
            middles.extend(
                region
                    .loops()
                    .flat_map(|ring| ring.edges())
                    .map(|edge| edge.point_at(0.5)),
            );
        }
        for ([x, y], side) in middles
            .into_iter()
            .take(40)
            .zip([1.0, -1.0].into_iter().cycle())
        {
            let point = [x + side * 3e-7, y + side * 7e-7].map(exact);
            let Some(held) = self
                .shapes
                .iter()
                .map(|x| x.holds(&point))
                .collect::<Option<Vec<_>>>()
            else {
                continue;
            };
            let count = held.iter().filter(|&&is_held| is_held).count();
            let is_inside = match self.operation {
                Operation::Union => count > 0,
                Operation::Intersection => count == held.len(),
                Operation::Difference => count == 1 && held[0],
                _ => count % 2 == 1,
            };
            let wanted = if is_inside {
                Location::Inside
            } else {
                Location::Outside
            };
            assert_eq!(
                result.locate(point.clone()).unwrap(),
                wanted,
                "at {point:?}"
            );
        }
    }
}

/// Each loop is simple, and each component is one face with its holes as the others.
fn check_loops(region: &Region) {
    for component in region.components() {
        let faces = Arrangement::from_regions([&component]).unwrap();
        assert_eq!(faces.faces().len(), 1 + component.hole_count());
        assert_eq!(faces.faces().filter(|face| face.inputs() == [0]).count(), 1);
        let insides: Vec<_> = component.loops().map(|ring| ring.to_region()).collect();
        assert_eq!(
            Region::combine(Operation::Difference, &insides).unwrap(),
            component
        );
    }
}

fn check_identities(a: &Region, b: &Region) {
    let [union, common, rest, odd] = [
        Region::union,
        Region::intersection,
        Region::difference,
        Region::xor,
    ]
    .map(|x| x(a, b).unwrap());
    // Two plain loops skip the sweep, which three operands never do.
    for (operation, result) in [
        (Operation::Union, &union),
        (Operation::Intersection, &common),
        (Operation::Difference, &rest),
    ] {
        assert_eq!(&Region::combine(operation, [a, b, b]).unwrap(), result);
    }
    let slack = 1e-14 * (a.perimeter() + b.perimeter()).powi(2);
    for [first, second, whole] in [
        [&rest, &common, a],
        [&odd, &common, &union],
        [&rest, b, &union],
    ] {
        assert!((first.area() + second.area() - whole.area()).abs() <= slack);
        assert_eq!(&second.union(first).unwrap(), whole);
    }
    let turn = Affine::new([[0, 1], [-1, 0]], [0, 0]).unwrap();
    let turned = odd.transformed(&turn).unwrap();
    let counts = |region: &Region| (region.component_count(), region.hole_count());
    assert_eq!(counts(&turned), counts(&odd));
}

/// The bounded faces number E − V + C, for the curves that overlap no earlier one.
fn check_euler(all: impl Iterator<Item = Curve>) {
    let (mut curves, mut points) = (Vec::<Curve>::new(), Vec::<Vec<[RealAlgebraic; 2]>>::new());
    let mut parts: Vec<usize> = Vec::new();
    for curve in all.take(9) {
        let meetings: Vec<_> = curves
            .iter()
            .map(|other| other.intersect_exact(&curve).unwrap())
            .collect();
        if meetings
            .iter()
            .any(|x| !x.overlaps().is_empty() || x.line_overlap().is_some())
        {
            continue;
        }
        let mut own = match &curve {
            Curve::Arc(arc) => arc.ends_exact().map(|end| end.coordinates()).into(),
            Curve::Line(line) => line
                .ends_exact()
                .map(|end| end.map(RealAlgebraic::from))
                .into(),
            _ => Vec::new(),
        };
        parts.push(curves.len());
        for (other, meeting) in meetings
            .iter()
            .enumerate()
            .filter(|(_, x)| !x.points().is_empty())
        {
            let common: Vec<_> = meeting
                .points()
                .iter()
                .map(|point| point.coordinates())
                .collect();
            points[other].extend(common.iter().cloned());
            own.extend(common);
            let joined = parts[other];
            parts
                .iter_mut()
                .filter(|part| **part == joined)
                .for_each(|part| *part = curves.len());
        }
        curves.push(curve);
        points.push(own);
    }
    fn distinct<T: Ord>(items: impl IntoIterator<Item = T>) -> usize {
        std::collections::BTreeSet::from_iter(items).len()
    }
    // A lone ellipse gets a vertex, and so one edge.
    let lone = points.iter().filter(|own| own.is_empty()).count();
    let open = curves
        .iter()
        .filter(|curve| !matches!(curve, Curve::Ellipse(_)))
        .count();
    let edges = points.iter().map(distinct).sum::<usize>() + lone - open;
    let vertices = distinct(points.iter().flatten()) + lone;
    let faces = Arrangement::from_curves(&curves).unwrap().faces().len();
    assert_eq!(faces + vertices, edges + distinct(parts));
}
