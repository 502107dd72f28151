//! Cutting a spline where its arcs must end: at corners, at cusps, and round straight pieces.

use kurbo::Vec2;

use super::bezier::Bezier;

/// An angle, in radians, below which tangents count as one.
pub(super) const SMOOTH: f64 = 1e-7;

/// As shares of the tolerance: a turn back within the first is a cusp, and a hook within the
/// second does not set the tangent at an end.
const CUSP: f64 = 1.0 / 256.0;
const HOOK: f64 = 1.0 / 16.0;

/// Pieces that join smoothly. The parameter grows by 1 along each.
pub(super) struct Run {
    pieces: Vec<Bezier>,
    /// The unit tangents at its start and its end.
    pub tangents: [Vec2; 2],
    is_straight: bool,
}

impl Run {
    /// The runs in order. Pieces no larger than `noise` are left out.
    pub fn all(pieces: &[Bezier], tolerance: f64, noise: f64) -> Vec<Self> {
        let mut runs: Vec<Self> = Vec::new();
        let pieces = pieces.iter().filter(|p| !p.is_within(noise, p.start()));
        for piece in pieces.flat_map(|piece| cut_at_cusps(piece, tolerance, noise)) {
            let reach = HOOK * tolerance;
            let tangents = [piece.leaving(reach), -piece.reversed().leaving(reach)];
            let chord = piece.end() - piece.start();
            let is_straight = (piece.points())
                .all(|p| chord.cross(p - piece.start()).abs() < SMOOTH * chord.hypot2());
            match runs.last_mut() {
                Some(run)
                    if run.is_straight == is_straight
                        && (run.tangents[1] - tangents[0]).hypot() <= SMOOTH =>
                {
                    run.pieces.push(piece);
                    run.tangents[1] = tangents[1];
                }
                _ => runs.push(Self {
                    pieces: vec![piece],
                    tangents,
                    is_straight,
                }),
            }
        }
        runs
    }

    /// The parameter at its end.
    pub fn last(&self) -> f64 {
        self.pieces.len() as f64
    }

    fn locate(&self, parameter: f64) -> (&Bezier, f64) {
        let index = (parameter as usize).min(self.pieces.len() - 1);
        (&self.pieces[index], parameter - index as f64)
    }

    pub fn at(&self, parameter: f64) -> Vec2 {
        let (piece, t) = self.locate(parameter);
        piece.at(t)
    }

    pub fn tangent(&self, parameter: f64) -> Vec2 {
        match self.locate(parameter) {
            _ if parameter == 0.0 => self.tangents[0],
            _ if parameter == self.last() => self.tangents[1],
            (piece, t) => piece.tangent(t),
        }
    }

    /// The curve between two parameters.
    pub fn parts(&self, [first, last]: [f64; 2]) -> impl Iterator<Item = Bezier> {
        (first as usize..last.ceil() as usize).map(move |i| {
            let [first, last] = [first, last].map(|t| (t - i as f64).clamp(0.0, 1.0));
            self.pieces[i].between(first, last)
        })
    }
}

fn cut_at_cusps(piece: &Bezier, tolerance: f64, noise: f64) -> Vec<Bezier> {
    let mut cusps = Vec::new();
    find_cusps(piece, [0.0, 1.0], CUSP * tolerance, noise, &mut cusps);
    let (mut parts, mut done) = (Vec::new(), 0.0);
    for cusp in cusps {
        let sides = [piece.between(done, cusp), piece.between(cusp, 1.0)];
        if !(sides.iter()).any(|side| side.is_within(HOOK * tolerance, side.start())) {
            parts.push(piece.between(done, cusp));
            done = cusp;
        }
    }
    parts.push(piece.between(done, 1.0));
    parts
}

/// Adds, in order, the parameters at which the curve turns back within `size`.
fn find_cusps(part: &Bezier, [first, last]: [f64; 2], size: f64, noise: f64, found: &mut Vec<f64>) {
    // Off the middle, where a symmetric curve has its cusp.
    const CUT: f64 = 0.4871;
    if part.advances(noise / 16.0) {
        return;
    }
    let middle = first + CUT * (last - first);
    if part.is_within(size, part.start()) || last - first < 4.0 * f64::EPSILON {
        return found.push(middle);
    }
    let [left, right] = part.split(CUT);
    find_cusps(&left, [first, middle], size, noise, found);
    find_cusps(&right, [middle, last], size, noise, found);
}
