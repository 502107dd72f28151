//! What the first release of `ellipse-kernel` made public.

use ::ellipse_kernel::{Affine, Arc, Branch, Clearance, Contact, ContactKind, Curve, CurveIndex, CurveIntersection, Ellipse, Error, ExactCurveIntersection, ExactIntersection, ExactPoint, Extreme, Hit, Integer, Line, LineKind, Location, Number, ParseError, Plane, Point, Points, Poly, Rational, RealAlgebraic, Relation, Scalar, Sign, Stage, batch};

fn affine_new<const N: usize, S: Scalar>(rows: [[S; N]; N], translation: [S; N]) -> Result<Affine<N>, Error> { <Affine<N>>::new(rows, translation) }
fn affine_matrix<const N: usize>(this: &Affine<N>) -> &[[Rational; N]; N] { <Affine<N>>::matrix(this) }
fn affine_translation<const N: usize>(this: &Affine<N>) -> &[Rational; N] { <Affine<N>>::translation(this) }
fn affine_apply<const N: usize, S: Scalar>(this: &Affine<N>, point: [S; N]) -> Result<[Rational; N], Error> { <Affine<N>>::apply(this, point) }
fn affine_then<const N: usize>(this: &Affine<N>, next: &Affine<N>) -> Affine<N> { <Affine<N>>::then(this, next) }
fn affine_inverse<const N: usize>(this: &Affine<N>) -> Affine<N> { <Affine<N>>::inverse(this) }
implements!(Affine<2>: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, PartialEq, Eq);

fn arc_from_bulge<S: Scalar>(start: [S; 2], end: [S; 2], bulge: S) -> Result<Arc, Error> { Arc::from_bulge(start, end, bulge) }
fn arc_from_svg<S: Scalar>(start: [S; 2], end: [S; 2], radii: [S; 2], degrees: S, large_arc: bool, sweep: bool) -> Result<Arc, Error> { Arc::from_svg(start, end, radii, degrees, large_arc, sweep) }
fn arc_from_parameters(ellipse: Ellipse, start: f64, end: f64) -> Result<Arc, Error> { Arc::from_parameters(ellipse, start, end) }
fn arc_from_parameter_degrees(ellipse: Ellipse, start: f64, end: f64) -> Result<Arc, Error> { Arc::from_parameter_degrees(ellipse, start, end) }
fn arc_new<S: Scalar>(ellipse: Ellipse, from: [S; 2], to: [S; 2]) -> Result<Arc, Error> { Arc::new(ellipse, from, to) }
fn arc_ellipse(this: &Arc) -> &Ellipse { Arc::ellipse(this) }
fn arc_directions(this: &Arc) -> [[Rational; 2]; 2] { Arc::directions(this) }
fn arc_is_whole(this: &Arc) -> bool { Arc::is_whole(this) }
fn arc_ends(this: &Arc) -> Result<[[f64; 2]; 2], Error> { Arc::ends(this) }
fn arc_ends_exact(this: &Arc) -> [ExactPoint; 2] { Arc::ends_exact(this) }
fn arc_transformed(this: &Arc, map: &Affine) -> Arc { Arc::transformed(this, map) }
implements!(Arc: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, PartialEq, Eq);
implements!(Curve: From<Arc>);

fn branch_variants() -> [Branch; 6] { [Branch::Hyperbola, Branch::LinePair, Branch::Parabola, Branch::Line, Branch::VerticalLines, Branch::Identical] }
fn branch_name(this: Branch) -> &'static str { Branch::name(this) }
implements!(Branch: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq, Eq, std::hash::Hash, std::fmt::Display);

fn clearance_distance(this: &Clearance) -> f64 { Clearance::distance(this) }
fn clearance_witnesses(this: &Clearance) -> [[f64; 2]; 2] { Clearance::witnesses(this) }
implements!(Clearance: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq);

fn contact_coordinates(this: &Contact) -> [f64; 2] { Contact::coordinates(this) }
fn contact_x(this: &Contact) -> f64 { Contact::x(this) }
fn contact_y(this: &Contact) -> f64 { Contact::y(this) }
fn contact_kind(this: &Contact) -> ContactKind { Contact::kind(this) }
fn contact_gap(this: &Contact) -> f64 { Contact::gap(this) }
implements!(Contact: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq);

fn contact_kind_variants() -> [ContactKind; 3] { [ContactKind::Crossing, ContactKind::Touch, ContactKind::Coincident] }
fn contact_kind_name(this: ContactKind) -> &'static str { ContactKind::name(this) }
implements!(ContactKind: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq, Eq, PartialOrd, Ord, std::hash::Hash, std::fmt::Display);

fn curve_as_ellipse() -> fn(Ellipse) -> Curve { Curve::Ellipse }
fn curve_as_arc() -> fn(Arc) -> Curve { Curve::Arc }
fn curve_as_line() -> fn(Line) -> Curve { Curve::Line }
fn curve_contacts(this: &Curve, other: &Curve, tolerance: f64) -> Result<Vec<Contact>, Error> { Curve::contacts(this, other, tolerance) }
fn curve_contacts_exact(this: &Curve, other: &Curve, tolerance: f64) -> Result<Vec<Contact>, Error> { Curve::contacts_exact(this, other, tolerance) }
fn curve_split<'a>(this: &'a Curve, cutters: impl IntoIterator<Item = &'a Curve>) -> Result<Vec<Curve>, Error> { Curve::split(this, cutters) }
fn curve_hits<'a>(this: &'a Curve, cutters: impl IntoIterator<Item = &'a Curve>) -> Result<Vec<Hit<'a>>, Error> { Curve::hits(this, cutters) }
fn curve_intersect(this: &Curve, other: &Curve) -> Result<CurveIntersection, Error> { Curve::intersect(this, other) }
fn curve_intersect_exact(this: &Curve, other: &Curve) -> Result<ExactCurveIntersection, Error> { Curve::intersect_exact(this, other) }
fn curve_parameter_range(this: &Curve) -> [f64; 2] { Curve::parameter_range(this) }
fn curve_transformed(this: &Curve, map: &Affine) -> Curve { Curve::transformed(this, map) }
implements!(Curve: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, PartialEq, Eq, From<Ellipse>, From<Arc>, From<Line>);

fn curve_index_new<'a>(curves: &'a [Curve], margin: f64) -> Result<CurveIndex<'a>, Error> { <CurveIndex<'a>>::new(curves, margin) }
fn curve_index_candidates<'a>(this: &CurveIndex<'a>, first: usize) -> Vec<usize> { <CurveIndex<'a>>::candidates(this, first) }
fn curve_index_intersecting_pairs<'a>(this: &CurveIndex<'a>) -> impl Iterator<Item = (usize, usize, Result<CurveIntersection, Error>)> { <CurveIndex<'a>>::intersecting_pairs(this) }
implements!(CurveIndex<'static>: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, std::fmt::Debug);

fn curve_intersection_points(this: &CurveIntersection) -> &Points { CurveIntersection::points(this) }
fn curve_intersection_overlaps(this: &CurveIntersection) -> &[Arc] { CurveIntersection::overlaps(this) }
fn curve_intersection_on_one_ellipse(this: &CurveIntersection) -> bool { CurveIntersection::on_one_ellipse(this) }
fn curve_intersection_is_empty(this: &CurveIntersection) -> bool { CurveIntersection::is_empty(this) }
implements!(CurveIntersection: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, PartialEq);

fn ellipse_is_clockwise(this: &Ellipse) -> bool { Ellipse::is_clockwise(this) }
fn ellipse_common_area(this: &Ellipse, other: &Ellipse) -> Result<f64, Error> { Ellipse::common_area(this, other) }
fn ellipse_common_area_exact(this: &Ellipse, other: &Ellipse) -> Result<f64, Error> { Ellipse::common_area_exact(this, other) }
fn ellipse_contacts(this: &Ellipse, other: &Ellipse, tolerance: f64) -> Result<Vec<Contact>, Error> { Ellipse::contacts(this, other, tolerance) }
fn ellipse_clearance(this: &Ellipse, other: &Ellipse) -> Result<Clearance, Error> { Ellipse::clearance(this, other) }
fn ellipse_clearance_to_line(this: &Ellipse, line: &Line) -> Result<Clearance, Error> { Ellipse::clearance_to_line(this, line) }
fn ellipse_nearest_point<S: Scalar>(this: &Ellipse, point: [S; 2]) -> Result<Extreme, Error> { Ellipse::nearest_point(this, point) }
fn ellipse_farthest_point<S: Scalar>(this: &Ellipse, point: [S; 2]) -> Result<Extreme, Error> { Ellipse::farthest_point(this, point) }
fn ellipse_conic(this: &Ellipse) -> [Rational; 6] { Ellipse::conic(this) }
fn ellipse_center_exact(this: &Ellipse) -> [Rational; 2] { Ellipse::center_exact(this) }
fn ellipse_center(this: &Ellipse) -> Result<[f64; 2], Error> { Ellipse::center(this) }
fn ellipse_radii(this: &Ellipse) -> Result<[f64; 2], Error> { Ellipse::radii(this) }
fn ellipse_axes(this: &Ellipse) -> [[f64; 2]; 2] { Ellipse::axes(this) }
fn ellipse_bounding_box(this: &Ellipse) -> Result<[[f64; 2]; 2], Error> { Ellipse::bounding_box(this) }
fn ellipse_relation(this: &Ellipse, other: &Ellipse) -> Relation { Ellipse::relation(this, other) }
fn ellipse_relation_with_stage(this: &Ellipse, other: &Ellipse) -> (Relation, Stage) { Ellipse::relation_with_stage(this, other) }
fn ellipse_relation_exact(this: &Ellipse, other: &Ellipse) -> Relation { Ellipse::relation_exact(this, other) }
fn ellipse_intersect(this: &Ellipse, other: &Ellipse) -> Result<Points, Error> { Ellipse::intersect(this, other) }
fn ellipse_intersect_with_relation(this: &Ellipse, other: &Ellipse) -> Result<(Relation, Points), Error> { Ellipse::intersect_with_relation(this, other) }
fn ellipse_intersect_exact(this: &Ellipse, other: &Ellipse) -> ExactIntersection { Ellipse::intersect_exact(this, other) }
fn ellipse_intersect_line(this: &Ellipse, line: &Line) -> Result<Points, Error> { Ellipse::intersect_line(this, line) }
fn ellipse_intersect_line_exact(this: &Ellipse, line: &Line) -> Vec<ExactPoint> { Ellipse::intersect_line_exact(this, line) }
fn ellipse_locate<S: Scalar>(this: &Ellipse, point: [S; 2]) -> Result<Location, Error> { Ellipse::locate(this, point) }
fn ellipse_locate_exact<S: Scalar>(this: &Ellipse, point: [S; 2]) -> Result<Location, Error> { Ellipse::locate_exact(this, point) }
fn ellipse_separating_plane(this: &Ellipse, other: &Ellipse) -> Option<Plane<2>> { Ellipse::separating_plane(this, other) }
fn ellipse_form_range(this: &Ellipse, other: &Ellipse) -> Result<[f64; 2], Error> { Ellipse::form_range(this, other) }
fn ellipse_circle<S: Scalar>(center: [S; 2], radius: S) -> Result<Ellipse, Error> { Ellipse::circle(center, radius) }
fn ellipse_from_radii<S: Scalar>(center: [S; 2], radii: [S; 2]) -> Result<Ellipse, Error> { Ellipse::from_radii(center, radii) }
fn ellipse_from_axis<S: Scalar>(center: [S; 2], radii: [S; 2], axis: [S; 2]) -> Result<Ellipse, Error> { Ellipse::from_axis(center, radii, axis) }
fn ellipse_from_angle<S: Scalar>(center: [S; 2], radii: [S; 2], angle: S) -> Result<Ellipse, Error> { Ellipse::from_angle(center, radii, angle) }
fn ellipse_from_degrees<S: Scalar>(center: [S; 2], radii: [S; 2], degrees: S) -> Result<Ellipse, Error> { Ellipse::from_degrees(center, radii, degrees) }
fn ellipse_from_major<S: Scalar>(center: [S; 2], major: [S; 2], ratio: S) -> Result<Ellipse, Error> { Ellipse::from_major(center, major, ratio) }
fn ellipse_from_conjugate<S: Scalar>(center: [S; 2], u: [S; 2], v: [S; 2]) -> Result<Ellipse, Error> { Ellipse::from_conjugate(center, u, v) }
fn ellipse_from_conic<S: Scalar>(coefficients: [S; 6]) -> Result<Ellipse, Error> { Ellipse::from_conic(coefficients) }
fn ellipse_transformed(this: &Ellipse, map: &Affine) -> Ellipse { Ellipse::transformed(this, map) }
implements!(Ellipse: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, PartialEq, Eq);
implements!(Curve: From<Ellipse>);

fn error_variants() -> [Error; 18] { [Error::NotFinite, Error::RadiusNotPositive, Error::RatioNotPositive, Error::ZeroDirection, Error::DependentAxes, Error::NotDefinite, Error::SinglePoint, Error::NoRealPoint, Error::SamePoints, Error::ZeroBulge, Error::BothStraight, Error::SingularMap, Error::ToleranceNegative, Error::ToleranceTooFine, Error::TooManyVertices, Error::NearlyDegenerate, Error::TooManyPoints, Error::Overflow] }
implements!(Error: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq, Eq, std::error::Error, std::fmt::Display, From<float_bridge::Error>);

fn exact_curve_intersection_points(this: &ExactCurveIntersection) -> &[ExactPoint] { ExactCurveIntersection::points(this) }
fn exact_curve_intersection_overlaps(this: &ExactCurveIntersection) -> &[Arc] { ExactCurveIntersection::overlaps(this) }
fn exact_curve_intersection_branch(this: &ExactCurveIntersection) -> Option<Branch> { ExactCurveIntersection::branch(this) }
fn exact_curve_intersection_rounded(this: &ExactCurveIntersection) -> Result<CurveIntersection, Error> { ExactCurveIntersection::rounded(this) }
implements!(ExactCurveIntersection: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug);

fn exact_intersection_relation(this: &ExactIntersection) -> Relation { ExactIntersection::relation(this) }
fn exact_intersection_branch(this: &ExactIntersection) -> Branch { ExactIntersection::branch(this) }
fn exact_intersection_points(this: &ExactIntersection) -> &[ExactPoint] { ExactIntersection::points(this) }
fn exact_intersection_rounded(this: &ExactIntersection) -> Result<Points, Error> { ExactIntersection::rounded(this) }
implements!(ExactIntersection: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug);

fn exact_point_multiplicity<const N: usize>(this: &ExactPoint<N>) -> u8 { <ExactPoint<N>>::multiplicity(this) }
fn exact_point_coordinates<const N: usize>(this: &ExactPoint<N>) -> [RealAlgebraic; N] { <ExactPoint<N>>::coordinates(this) }
fn exact_point_to_decimal<const N: usize>(this: &ExactPoint<N>, digits: u16) -> [String; N] { <ExactPoint<N>>::to_decimal(this, digits) }
fn exact_point_rounded<const N: usize>(this: &ExactPoint<N>) -> Result<Point<N>, Error> { <ExactPoint<N>>::rounded(this) }
implements!(ExactPoint<2>: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug);

fn extreme_coordinates(this: &Extreme) -> [f64; 2] { Extreme::coordinates(this) }
fn extreme_distance(this: &Extreme) -> f64 { Extreme::distance(this) }
fn extreme_is_unique(this: &Extreme) -> bool { Extreme::is_unique(this) }
implements!(Extreme: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq);

fn hit_part_before(this: &Hit<'_>) -> Option<Curve> { <Hit<'_>>::part_before(this) }
fn hit_part_after(this: &Hit<'_>) -> Option<Curve> { <Hit<'_>>::part_after(this) }
fn hit_part_until(this: &Hit<'_>, last: &Hit<'_>) -> Option<Curve> { <Hit<'_>>::part_until(this, last) }
fn hit_point(this: &Hit<'_>) -> Point { <Hit<'_>>::point(this) }
fn hit_cutter(this: &Hit<'_>) -> usize { <Hit<'_>>::cutter(this) }
fn hit_parameters(this: &Hit<'_>) -> Result<[f64; 2], Error> { <Hit<'_>>::parameters(this) }
fn hit_cmp_along(this: &Hit<'_>, other: &Hit<'_>) -> Option<std::cmp::Ordering> { <Hit<'_>>::cmp_along(this, other) }
fn hit_exact<'s>(this: &'s Hit<'_>) -> &'s ExactPoint { <Hit<'_>>::exact(this) }
implements!(Hit<'static>: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug);

fn line_new<const N: usize, S: Scalar>(p: [S; N], q: [S; N], kind: LineKind) -> Result<Line<N>, Error> { <Line<N>>::new(p, q, kind) }
fn line_through<const N: usize, S: Scalar>(p: [S; N], q: [S; N]) -> Result<Line<N>, Error> { <Line<N>>::through(p, q) }
fn line_ray<const N: usize, S: Scalar>(p: [S; N], q: [S; N]) -> Result<Line<N>, Error> { <Line<N>>::ray(p, q) }
fn line_segment<const N: usize, S: Scalar>(p: [S; N], q: [S; N]) -> Result<Line<N>, Error> { <Line<N>>::segment(p, q) }
fn line_kind<const N: usize>(this: &Line<N>) -> LineKind { <Line<N>>::kind(this) }
fn line_ends_exact<const N: usize>(this: &Line<N>) -> [[Rational; N]; 2] { <Line<N>>::ends_exact(this) }
fn line_ends<const N: usize>(this: &Line<N>) -> Result<[[f64; N]; 2], Error> { <Line<N>>::ends(this) }
fn line_transformed<const N: usize>(this: &Line<N>, map: &Affine<N>) -> Line<N> { <Line<N>>::transformed(this, map) }
implements!(Line<2>: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, PartialEq, Eq);
implements!(Curve: From<Line>);

fn line_kind_has_no_more(this: LineKind) { match this { LineKind::Line | LineKind::Ray | LineKind::Segment => {} } }
fn line_kind_name(this: LineKind) -> &'static str { LineKind::name(this) }
implements!(LineKind: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq, Eq, std::hash::Hash, std::fmt::Display);

fn location_has_no_more(this: Location) { match this { Location::Inside | Location::On | Location::Outside => {} } }
fn location_name(this: Location) -> &'static str { Location::name(this) }
implements!(Location: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq, Eq, std::hash::Hash, std::fmt::Display);

fn number_as_f64(this: &Number) -> Option<f64> { Number::as_f64(this) }
fn number_to_rational(this: &Number) -> Result<Rational, Error> { Number::to_rational(this) }
fn number_rounded(this: &Number) -> Result<f64, Error> { Number::rounded(this) }
implements!(Number: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, PartialEq, From<f64>, From<i32>, From<Rational>, Scalar);

fn plane_new<const N: usize, S: Scalar>(normal: [S; N], offset: S) -> Result<Plane<N>, Error> { <Plane<N>>::new(normal, offset) }
fn plane_at<const N: usize, S: Scalar>(point: [S; N], normal: [S; N]) -> Result<Plane<N>, Error> { <Plane<N>>::at(point, normal) }
fn plane_normal<const N: usize>(this: &Plane<N>) -> &[Rational; N] { <Plane<N>>::normal(this) }
fn plane_offset<const N: usize>(this: &Plane<N>) -> &Rational { <Plane<N>>::offset(this) }
fn plane_as_f64<const N: usize>(this: &Plane<N>) -> Option<([f64; N], f64)> { <Plane<N>>::as_f64(this) }
implements!(Plane<2>: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, PartialEq, Eq);

fn point_coordinates<const N: usize>(this: &Point<N>) -> [f64; N] { <Point<N>>::coordinates(this) }
fn point_x<const N: usize>(this: &Point<N>) -> f64 { <Point<N>>::x(this) }
fn point_y<const N: usize>(this: &Point<N>) -> f64 { <Point<N>>::y(this) }
fn point_multiplicity<const N: usize>(this: &Point<N>) -> u8 { <Point<N>>::multiplicity(this) }
fn point_is_tangential<const N: usize>(this: &Point<N>) -> bool { <Point<N>>::is_tangential(this) }
fn point_crosses<const N: usize>(this: &Point<N>) -> bool { <Point<N>>::crosses(this) }
fn point_z(this: &Point<3>) -> f64 { <Point<3>>::z(this) }
implements!(Point<2>: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq);

fn points_from_exact<const N: usize>(points: &[ExactPoint<N>]) -> Result<Points<N>, Error> { <Points<N>>::from_exact(points) }
fn points_stage<const N: usize>(this: &Points<N>) -> Stage { <Points<N>>::stage(this) }
implements!(Points<2>: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::ops::Deref, IntoIterator, PartialEq, std::fmt::Debug);
implements!(&'static Points<2>: IntoIterator);

fn relation_has_no_more(this: Relation) { match this { Relation::Separated | Relation::TouchingOutside | Relation::Overlapping | Relation::AContainsB | Relation::AContainsBTouching | Relation::BContainsA | Relation::BContainsATouching | Relation::Equal => {} } }
const _: [Relation; 8] = Relation::ALL;
fn relation_swapped(this: Relation) -> Relation { Relation::swapped(this) }
fn relation_name(this: Relation) -> &'static str { Relation::name(this) }
implements!(Relation: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq, Eq, std::hash::Hash, std::fmt::Display);

fn stage_variants() -> [Stage; 3] { [Stage::Double, Stage::DoubleDouble, Stage::Exact] }
fn stage_name(this: Stage) -> &'static str { Stage::name(this) }
implements!(Stage: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq, Eq, PartialOrd, Ord, std::hash::Hash, std::fmt::Display);

fn call_batch_intersect(pairs: &[(Ellipse, Ellipse)]) -> Vec<Result<Points, Error>> { batch::intersect(pairs) }
fn call_batch_relation(pairs: &[(Ellipse, Ellipse)]) -> Vec<Relation> { batch::relation(pairs) }
