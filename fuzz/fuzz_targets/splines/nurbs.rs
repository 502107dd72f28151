//! A spline as plain numbers, evaluated from the definition of its basis functions.

use ellipse_fuzz::Choices;

pub type Point = [f64; 2];

pub struct Nurbs {
    flags: usize,
    degree: usize,
    controls: Vec<Point>,
    weights: Vec<f64>,
    knots: Vec<f64>,
    /// Whether a file gives the controls as fit points instead.
    has_fit_points: bool,
}

impl Nurbs {
    /// Controls on a grid repeat and line up, which makes cusps, loops and straight pieces.
    pub fn choose(choices: &mut Choices) -> Self {
        let degree = choices.pick(&[3, 2, 1, 4, 5]);
        let count = degree + 1 + choices.below(5);
        let mut controls = Vec::<Point>::new();
        for _ in 0..count {
            let is_repeat = !controls.is_empty() && choices.below(5) == 4;
            controls.push(match is_repeat {
                true => choices.pick(&controls),
                false => choices.array(Choices::coordinate),
            });
        }
        let is_rational = choices.flag();
        let weight = |_| choices.pick(&[1.0, 0.5f64.sqrt(), 0.5, 3.0, 0.125]);
        let weights = (0..if is_rational { count } else { 0 })
            .map(weight)
            .collect();
        let is_clamped = !choices.flag();
        let mut knots = vec![0.0];
        for i in 1..=count + degree {
            let may_repeat = i > degree + 1 && i < count && knots[i - 1] != knots[i - degree];
            let step = match is_clamped && !(degree + 1..=count).contains(&i) {
                true => 0.0,
                false => choices.pick(&[1.0, 0.25, 3.0, if may_repeat { 0.0 } else { 1.0 }]),
            };
            knots.push(knots[i - 1] + step);
        }
        Self {
            flags: 8,
            degree,
            controls,
            weights,
            knots,
            has_fit_points: false,
        }
    }

    pub fn damage(&mut self, choices: &mut Choices) {
        self.flags = choices.below(32);
        self.has_fit_points = choices.flag();
        for _ in 0..choices.below(4) {
            let numbers = match choices.below(6) {
                0 => self.controls.as_flattened_mut(),
                1 => &mut self.weights[..],
                2 => &mut self.knots[..],
                3 => {
                    self.knots.truncate(choices.below(self.knots.len() + 1));
                    continue;
                }
                4 => {
                    self.controls
                        .truncate(choices.below(self.controls.len() + 1));
                    continue;
                }
                _ => {
                    self.degree = choices.below(30);
                    continue;
                }
            };
            if let Some(number) = numbers.get_mut(choices.below(numbers.len() + 1)) {
                *number = choices.finite();
            }
        }
    }

    pub fn dxf(&self) -> String {
        let mut tags = format!(
            "0 SECTION 2 ENTITIES 0 SPLINE 70 {} 71 {}",
            self.flags, self.degree
        );
        let code = 10 + usize::from(self.has_fit_points);
        tags.extend(self.knots.iter().map(|knot| format!(" 40 {knot:e}")));
        tags.extend(self.weights.iter().map(|weight| format!(" 41 {weight:e}")));
        tags.extend(
            (self.controls.iter()).map(|[x, y]| format!(" {code} {x:e} {} {y:e}", code + 10)),
        );
        (tags + " 0 ENDSEC 0 EOF ").replace(' ', "\n")
    }

    /// If it is one quadratic or cubic Bézier.
    pub fn svg(&self) -> Option<String> {
        let is_bezier = self.weights.is_empty()
            && self.controls.len() == self.degree + 1
            && self.knots.get(self.degree) == Some(&0.0);
        let command = ["Q", "C"]
            .get(self.degree.wrapping_sub(2))
            .filter(|_| is_bezier)?;
        let points = Vec::from_iter(self.controls.iter().map(|[x, y]| format!("{x:e} {y:e}")));
        let data = format!("M{}{command}{}", points[0], points[1..].join(" "));
        Some(format!(r#"<svg><path d="{data}"/></svg>"#))
    }

    /// The point this far, from 0 to 1, through the range of parameters.
    pub fn at(&self, part: f64) -> Point {
        let (first, last) = (self.knots[self.degree], self.knots[self.controls.len()]);
        let t = (first + part * (last - first)).min(last.next_down());
        let mut sum = [0.0; 3];
        for (i, [x, y]) in self.controls.iter().enumerate() {
            let share = self.basis(i, self.degree, t) * self.weights.get(i).unwrap_or(&1.0);
            sum = [sum[0] + share * x, sum[1] + share * y, sum[2] + share];
        }
        [sum[0] / sum[2], sum[1] / sum[2]]
    }

    fn basis(&self, i: usize, degree: usize, t: f64) -> f64 {
        let knots = &self.knots[i..=i + degree + 1];
        if t < knots[0] || t >= knots[degree + 1] {
            return 0.0;
        }
        let ramp = |i, zero: f64, one: f64| match zero == one {
            true => 0.0,
            false => (t - zero) / (one - zero) * self.basis(i, degree - 1, t),
        };
        match degree {
            0 => 1.0,
            _ => ramp(i, knots[0], knots[degree]) + ramp(i + 1, knots[degree + 1], knots[1]),
        }
    }

    pub fn samples(&self, steps: u16) -> impl Iterator<Item = Point> {
        (0..=steps).map(move |step| self.at(f64::from(step) / f64::from(steps)))
    }

    /// Halves the ranges of parameters that could hold such a point, to judge by their chords.
    pub fn comes_within(&self, point: Point, distance: f64) -> bool {
        let apart = |p: Point, q: Point| (p[0] - q[0]).hypot(p[1] - q[1]);
        let mut ranges = Vec::from_iter((0..128).map(|i| [i, i + 1].map(|i| f64::from(i) / 128.0)));
        while let Some([low, high]) = ranges.pop() {
            let middle = low.midpoint(high);
            let [p, m, q] = [low, middle, high].map(|part| self.at(part));
            let (gap, length) = (apart(m, point), apart(p, m) + apart(m, q));
            if gap <= distance {
                return true;
            }
            if gap <= distance + 8.0 * length && length > 1e-3 * distance {
                ranges.extend([[low, middle], [middle, high]]);
            }
        }
        false
    }
}
