//! What the first release of `ellipsoid-kernel` made public.

use ::ellipsoid_kernel::{Affine, Ellipse, Ellipsoid, Error, ExactPoint, Integer, Line, LineKind, Location, MAX_TRACE_BITS, MAX_VERTICES, Number, ParseError, Plane, Point, Points, Poly, Polyline, Rational, RealAlgebraic, Relation, Scalar, Section, Sign, SpaceEllipse, Stage, SurfaceIntersection, Topology, Touch, batch};

fn ellipsoid_axes(this: &Ellipsoid) -> [[f64; 3]; 3] { Ellipsoid::axes(this) }
fn ellipsoid_quadric(this: &Ellipsoid) -> [Rational; 10] { Ellipsoid::quadric(this) }
fn ellipsoid_center_exact(this: &Ellipsoid) -> [Rational; 3] { Ellipsoid::center_exact(this) }
fn ellipsoid_center(this: &Ellipsoid) -> Result<[f64; 3], Error> { Ellipsoid::center(this) }
fn ellipsoid_radii(this: &Ellipsoid) -> Result<[f64; 3], Error> { Ellipsoid::radii(this) }
fn ellipsoid_bounding_box(this: &Ellipsoid) -> Result<[[f64; 3]; 2], Error> { Ellipsoid::bounding_box(this) }
fn ellipsoid_relation(this: &Ellipsoid, other: &Ellipsoid) -> Relation { Ellipsoid::relation(this, other) }
fn ellipsoid_relation_with_stage(this: &Ellipsoid, other: &Ellipsoid) -> (Relation, Stage) { Ellipsoid::relation_with_stage(this, other) }
fn ellipsoid_relation_exact(this: &Ellipsoid, other: &Ellipsoid) -> Relation { Ellipsoid::relation_exact(this, other) }
fn ellipsoid_intersect_line(this: &Ellipsoid, line: &Line<3>) -> Result<Points<3>, Error> { Ellipsoid::intersect_line(this, line) }
fn ellipsoid_intersect_line_exact(this: &Ellipsoid, line: &Line<3>) -> Vec<ExactPoint<3>> { Ellipsoid::intersect_line_exact(this, line) }
fn ellipsoid_locate<S: Scalar>(this: &Ellipsoid, point: [S; 3]) -> Result<Location, Error> { Ellipsoid::locate(this, point) }
fn ellipsoid_locate_exact<S: Scalar>(this: &Ellipsoid, point: [S; 3]) -> Result<Location, Error> { Ellipsoid::locate_exact(this, point) }
fn ellipsoid_separating_plane(this: &Ellipsoid, other: &Ellipsoid) -> Option<Plane> { Ellipsoid::separating_plane(this, other) }
fn ellipsoid_form_range(this: &Ellipsoid, other: &Ellipsoid) -> Result<[f64; 2], Error> { Ellipsoid::form_range(this, other) }
fn ellipsoid_sphere<S: Scalar>(center: [S; 3], radius: S) -> Result<Ellipsoid, Error> { Ellipsoid::sphere(center, radius) }
fn ellipsoid_from_radii<S: Scalar>(center: [S; 3], radii: [S; 3]) -> Result<Ellipsoid, Error> { Ellipsoid::from_radii(center, radii) }
fn ellipsoid_from_quaternion<S: Scalar>(center: [S; 3], radii: [S; 3], quaternion: [S; 4]) -> Result<Ellipsoid, Error> { Ellipsoid::from_quaternion(center, radii, quaternion) }
fn ellipsoid_from_conjugate<S: Scalar>(center: [S; 3], u: [S; 3], v: [S; 3], w: [S; 3]) -> Result<Ellipsoid, Error> { Ellipsoid::from_conjugate(center, u, v, w) }
fn ellipsoid_from_quadric<S: Scalar>(coefficients: [S; 10]) -> Result<Ellipsoid, Error> { Ellipsoid::from_quadric(coefficients) }
fn ellipsoid_transformed(this: &Ellipsoid, map: &Affine<3>) -> Ellipsoid { Ellipsoid::transformed(this, map) }
fn ellipsoid_intersect(this: &Ellipsoid, other: &Ellipsoid) -> SurfaceIntersection { Ellipsoid::intersect(this, other) }
fn ellipsoid_intersect_exact(this: &Ellipsoid, other: &Ellipsoid) -> SurfaceIntersection { Ellipsoid::intersect_exact(this, other) }
fn ellipsoid_section(this: &Ellipsoid, plane: &Plane) -> Section { Ellipsoid::section(this, plane) }
fn ellipsoid_touch(this: &Ellipsoid, other: &Ellipsoid) -> Option<Touch> { Ellipsoid::touch(this, other) }
implements!(Ellipsoid: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, PartialEq, Eq);

const _: u64 = MAX_TRACE_BITS;
const _: usize = MAX_VERTICES;

fn polyline_vertices(this: &Polyline) -> &[[f64; 3]] { Polyline::vertices(this) }
fn polyline_is_closed(this: &Polyline) -> bool { Polyline::is_closed(this) }
fn polyline_is_tangential(this: &Polyline) -> bool { Polyline::is_tangential(this) }
implements!(Polyline: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, PartialEq);

fn section_as_point() -> fn(ExactPoint<3>) -> Section { Section::Point }
fn section_as_ellipse() -> fn(SpaceEllipse) -> Section { Section::Ellipse }
fn section_has_no_more(this: Section) { match this { Section::Empty | Section::Point(..) | Section::Ellipse(..) => {} } }
implements!(Section: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug);

fn space_ellipse_ellipse(this: &SpaceEllipse) -> &Ellipse { SpaceEllipse::ellipse(this) }
fn space_ellipse_to_space(this: &SpaceEllipse) -> &Affine<3> { SpaceEllipse::to_space(this) }
fn space_ellipse_plane(this: &SpaceEllipse) -> Plane { SpaceEllipse::plane(this) }
fn space_ellipse_lift(this: &SpaceEllipse, point: &ExactPoint) -> ExactPoint<3> { SpaceEllipse::lift(this, point) }
implements!(SpaceEllipse: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug);

fn surface_intersection_topology(this: &SurfaceIntersection) -> Topology { SurfaceIntersection::topology(this) }
fn surface_intersection_components(this: &SurfaceIntersection) -> usize { SurfaceIntersection::components(this) }
fn surface_intersection_tangent_points(this: &SurfaceIntersection) -> Result<Vec<[f64; 3]>, Error> { SurfaceIntersection::tangent_points(this) }
fn surface_intersection_tangent_points_exact(this: &SurfaceIntersection) -> Vec<ExactPoint<3>> { SurfaceIntersection::tangent_points_exact(this) }
fn surface_intersection_trace(this: &SurfaceIntersection, tolerance: f64) -> Result<Vec<Polyline>, Error> { SurfaceIntersection::trace(this, tolerance) }
implements!(SurfaceIntersection: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug);

fn topology_variants() -> [Topology; 16] { [Topology::Empty, Topology::OnePoint, Topology::TwoPoints, Topology::OneLoop, Topology::TwoLoops, Topology::LoopAndPoint, Topology::FigureEight, Topology::Cusp, Topology::OneConic, Topology::ConicAndPoint, Topology::ConicThroughPoint, Topology::TwoConics, Topology::CrossingConics, Topology::TouchingConics, Topology::TangentConic, Topology::Equal] }
fn topology_components(this: Topology) -> usize { Topology::components(this) }
fn topology_name(this: Topology) -> &'static str { Topology::name(this) }
implements!(Topology: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq, Eq, std::hash::Hash, std::fmt::Display);

fn touch_as_points() -> fn(Vec<ExactPoint<3>>) -> Touch { Touch::Points }
fn touch_as_conic() -> fn(SpaceEllipse) -> Touch { Touch::Conic }
fn touch_has_no_more(this: Touch) { match this { Touch::Points(..) | Touch::Conic(..) => {} } }
implements!(Touch: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug);

fn call_batch_relation(pairs: &[(Ellipsoid, Ellipsoid)]) -> Vec<Relation> { batch::relation(pairs) }
