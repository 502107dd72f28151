//! What the first release of `ellipse-io` made public.

use ::ellipse_io::{Cause, Drawing, DrawingError, DrawnCurve, EllipseForm, EllipsoidForm, Geometry, LineKind, MAX_DEPTH, MAX_DIGITS, MAX_EXPONENT, MAX_QUERY_BYTES, Mark, Number, Numbers, ObjWriter, Options, Orientation, Picture, Position, Query, QueryError, Record, Records, Shape, Trace, write_animation, write_plot};

fn cause_as_unexpected(this: Cause) -> Option<(&'static str, String)> { if let Cause::Unexpected { expected, found, .. } = this { Some((expected, found)) } else { None } }
fn cause_as_length(this: Cause) -> Option<(usize, usize)> { if let Cause::Length { expected, found, .. } = this { Some((expected, found)) } else { None } }
fn cause_as_conflicting_key() -> fn(&'static str) -> Cause { Cause::ConflictingKey }
fn cause_as_incomplete() -> fn(&'static str) -> Cause { Cause::Incomplete }
fn cause_as_mixed_dimensions() -> fn(usize, usize) -> Cause { Cause::MixedDimensions }
fn cause_as_undefined_pair() -> fn(&'static str, &'static str) -> Cause { Cause::UndefinedPair }
fn cause_as_geometry() -> fn(ellipse_kernel::Error) -> Cause { Cause::Geometry }
fn cause_variants() -> [Cause; 12] { [Cause::TooLong, Cause::TooDeep, Cause::Encoding, Cause::UnclosedArray, Cause::MissingKey, Cause::DuplicateKey, Cause::UnknownKey, Cause::PlanarKey, Cause::TooManyDigits, Cause::Exponent, Cause::BeyondDouble, Cause::ZeroDenominator] }
implements!(Cause: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, PartialEq, std::error::Error, std::fmt::Display, From<ellipse_kernel::Error>);
implements!(QueryError: From<Cause>);

fn drawing_read(bytes: &[u8]) -> Result<Drawing, DrawingError> { Drawing::read(bytes) }
fn drawing_from_dxf(bytes: &[u8]) -> Result<Drawing, DrawingError> { Drawing::from_dxf(bytes) }
fn drawing_from_svg(bytes: &[u8]) -> Result<Drawing, DrawingError> { Drawing::from_svg(bytes) }
fn drawing_curves(this: &Drawing) -> &[DrawnCurve] { Drawing::curves(this) }
fn drawing_skipped(this: &Drawing) -> impl Iterator<Item = (&str, usize)> { Drawing::skipped(this) }
fn drawing_is_y_down(this: &Drawing) -> bool { Drawing::is_y_down(this) }
implements!(Drawing: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug);

fn drawing_error_as_unsupported() -> fn(&'static str) -> DrawingError { DrawingError::Unsupported }
fn drawing_error_as_truncated() -> fn(Position) -> DrawingError { DrawingError::Truncated }
fn drawing_error_as_malformed(this: DrawingError) -> Option<(Position, String)> { if let DrawingError::Malformed { position, cause, .. } = this { Some((position, cause)) } else { None } }
fn drawing_error_as_cycle() -> fn(String) -> DrawingError { DrawingError::Cycle }
fn drawing_error_as_limit(this: DrawingError) -> Option<(&'static str, usize)> { if let DrawingError::Limit { what, limit, .. } = this { Some((what, limit)) } else { None } }
fn drawing_error_variants() -> [DrawingError; 3] { [DrawingError::Empty, DrawingError::Unrecognized, DrawingError::Tolerance] }
implements!(DrawingError: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, PartialEq, Eq, std::error::Error, std::fmt::Display);

fn drawn_curve_name(this: &DrawnCurve) -> impl std::fmt::Display { DrawnCurve::name(this) }
fn drawn_curve_layer(this: &DrawnCurve) -> Option<&str> { DrawnCurve::layer(this) }
fn drawn_curve_shape(this: &DrawnCurve) -> &Shape { DrawnCurve::shape(this) }
implements!(DrawnCurve: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, std::fmt::Display);

fn ellipse_form_as_circle<N>(center: [N; 2], radius: N) -> EllipseForm<N> { EllipseForm::Circle { center, radius } }
fn ellipse_form_as_radii<N>(center: [N; 2], radii: [N; 2], orientation: Orientation<N>) -> EllipseForm<N> { EllipseForm::Radii { center, radii, orientation } }
fn ellipse_form_as_major<N>(center: [N; 2], major: [N; 2], ratio: N) -> EllipseForm<N> { EllipseForm::Major { center, major, ratio } }
fn ellipse_form_as_conjugate<N>(center: [N; 2], conjugate: [[N; 2]; 2]) -> EllipseForm<N> { EllipseForm::Conjugate { center, conjugate } }
fn ellipse_form_as_conic<N>() -> fn([N; 6]) -> EllipseForm<N> { EllipseForm::Conic }
fn ellipse_form_build<N: Clone + Into<Number>>(this: &EllipseForm<N>) -> Result<ellipse_kernel::Ellipse, QueryError> { <EllipseForm<N>>::build(this) }
implements!(EllipseForm<f64>: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq);

fn ellipsoid_form_as_sphere<N>(center: [N; 3], radius: N) -> EllipsoidForm<N> { EllipsoidForm::Sphere { center, radius } }
fn ellipsoid_form_as_radii<N>(center: [N; 3], radii: [N; 3], quaternion: Option<[N; 4]>) -> EllipsoidForm<N> { EllipsoidForm::Radii { center, radii, quaternion } }
fn ellipsoid_form_as_conjugate<N>(center: [N; 3], conjugate: [[N; 3]; 3]) -> EllipsoidForm<N> { EllipsoidForm::Conjugate { center, conjugate } }
fn ellipsoid_form_as_quadric<N>() -> fn([N; 10]) -> EllipsoidForm<N> { EllipsoidForm::Quadric }
fn ellipsoid_form_build<N: Clone + Into<Number>>(this: &EllipsoidForm<N>) -> Result<ellipsoid_kernel::Ellipsoid, QueryError> { <EllipsoidForm<N>>::build(this) }
implements!(EllipsoidForm<f64>: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq);

fn geometry_as_ellipse() -> fn(ellipse_kernel::Ellipse) -> Geometry { Geometry::Ellipse }
fn geometry_as_arc() -> fn(ellipse_kernel::Arc) -> Geometry { Geometry::Arc }
fn geometry_as_line() -> fn(ellipse_kernel::Line) -> Geometry { Geometry::Line }
fn geometry_as_point() -> fn([Number; 2]) -> Geometry { Geometry::Point }
fn geometry_as_ellipsoid() -> fn(ellipsoid_kernel::Ellipsoid) -> Geometry { Geometry::Ellipsoid }
fn geometry_as_line3() -> fn(ellipse_kernel::Line<3>) -> Geometry { Geometry::Line3 }
fn geometry_as_point3() -> fn([Number; 3]) -> Geometry { Geometry::Point3 }
fn geometry_into_curve(this: Geometry) -> Option<ellipse_kernel::Curve> { Geometry::into_curve(this) }
implements!(Geometry: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug);

const _: usize = MAX_DEPTH;
const _: usize = MAX_DIGITS;
const _: u32 = MAX_EXPONENT;
const _: usize = MAX_QUERY_BYTES;

fn mark_variants() -> [Mark; 4] { [Mark::Crossing, Mark::Touch, Mark::TangentCrossing, Mark::Coincident] }
fn mark_of_multiplicity(multiplicity: u8) -> Mark { Mark::of_multiplicity(multiplicity) }
implements!(Mark: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq, Eq, std::hash::Hash);

fn numbers_variants() -> [Numbers; 2] { [Numbers::Nearest, Numbers::Decimal] }
implements!(Numbers: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, Default, PartialEq, Eq);

fn obj_writer_new<W: std::io::Write>(out: W) -> ObjWriter<W> { <ObjWriter<W>>::new(out) }
fn obj_writer_write<W: std::io::Write>(this: &mut ObjWriter<W>, name: &str, trace: &Trace) -> std::io::Result<()> { <ObjWriter<W>>::write(this, name, trace) }
fn obj_writer_finish<W: std::io::Write>(this: ObjWriter<W>) -> std::io::Result<W> { <ObjWriter<W>>::finish(this) }
implements!(ObjWriter<Vec<u8>>: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, std::fmt::Debug);

fn options_fields(this: Options) -> (Numbers, bool, bool, Option<u16>, bool, Option<f64>, Option<f64>) { (this.numbers, this.exact, this.explain, this.digits, this.area, this.curve, this.tolerance) }
implements!(Options: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, Default);

fn orientation_as_axis<N>() -> fn([N; 2]) -> Orientation<N> { Orientation::Axis }
fn orientation_as_angle<N>() -> fn(N) -> Orientation<N> { Orientation::Angle }
fn orientation_as_degrees<N>() -> fn(N) -> Orientation<N> { Orientation::Degrees }
fn orientation_variants<N>() -> [Orientation<N>; 1] { [Orientation::Aligned] }
implements!(Orientation<f64>: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq);

fn picture_new(caption: impl Into<String>) -> Picture { Picture::new(caption) }
fn picture_with_y_down(this: Picture, y_down: bool) -> Picture { Picture::with_y_down(this, y_down) }
fn picture_add_shape(this: &mut Picture, name: impl Into<String>, shape: &Shape) -> bool { Picture::add_shape(this, name, shape) }
fn picture_add_mark(this: &mut Picture, point: [f64; 2], mark: Mark) { Picture::add_mark(this, point, mark) }
implements!(Picture: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug);

fn position_as_line() -> fn(usize) -> Position { Position::Line }
fn position_as_byte() -> fn(usize) -> Position { Position::Byte }
implements!(Position: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq, Eq, std::fmt::Display);

fn query_fields(a: Shape, b: Shape) -> Query { Query { a, b } }
fn query_build(this: &Query) -> Result<(Geometry, Geometry), QueryError> { Query::build(this) }
fn query_answer(this: &Query, options: &Options) -> Result<String, QueryError> { Query::answer(this, options) }
implements!(Query: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, PartialEq);

fn query_error_field(this: &QueryError) -> &str { QueryError::field(this) }
fn query_error_cause(this: &QueryError) -> &Cause { QueryError::cause(this) }
implements!(QueryError: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, PartialEq, From<Cause>, std::fmt::Display, std::error::Error);

fn record_line(this: &Record) -> u64 { Record::line(this) }
fn record_id(this: &Record) -> Option<&str> { Record::id(this) }
fn record_member<'s>(this: &'s Record, key: &str) -> Option<&'s str> { Record::member(this, key) }
fn record_query(this: &Record, numbers: Numbers) -> Result<Query, QueryError> { Record::query(this, numbers) }
fn record_answer(this: &Record, options: &Options, out: &mut Vec<u8>) -> Result<(), QueryError> { Record::answer(this, options, out) }
implements!(Record: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug);

fn records_new<R: std::io::Read>(source: R) -> Records<R> { <Records<R>>::new(source) }
fn records_next_ready<R: std::io::Read>(this: &mut Records<R>) -> Option<Record> { <Records<R>>::next_ready(this) }
implements!(Records<std::io::Empty>: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, std::fmt::Debug, Iterator);

fn shape_as_ellipse<N>() -> fn(EllipseForm<N>) -> Shape<N> { Shape::Ellipse }
fn shape_as_arc<N>(ellipse: EllipseForm<N>, from: [N; 2], to: [N; 2]) -> Shape<N> { Shape::Arc { ellipse, from, to } }
fn shape_as_ellipsoid<N>() -> fn(EllipsoidForm<N>) -> Shape<N> { Shape::Ellipsoid }
fn shape_as_line<N>() -> fn(LineKind, [[N; 2]; 2]) -> Shape<N> { Shape::Line }
fn shape_as_line3<N>() -> fn(LineKind, [[N; 3]; 2]) -> Shape<N> { Shape::Line3 }
fn shape_as_point<N>() -> fn([N; 2]) -> Shape<N> { Shape::Point }
fn shape_as_point3<N>() -> fn([N; 3]) -> Shape<N> { Shape::Point3 }
fn shape_build<N: Clone + Into<Number>>(this: &Shape<N>) -> Result<Geometry, QueryError> { <Shape<N>>::build(this) }
fn shape_map<N, M>(this: &Shape<N>, f: impl FnMut(&N) -> M) -> Shape<M> { <Shape<N>>::map(this, f) }
fn shape_dimension<N>(this: &Shape<N>) -> usize { <Shape<N>>::dimension(this) }
implements!(Shape<f64>: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, serde::Serialize, std::fmt::Display, Clone, Copy, std::fmt::Debug, PartialEq);
implements!(Shape: std::str::FromStr);

fn trace_new(intersection: &ellipsoid_kernel::SurfaceIntersection, tolerance: f64) -> Result<Trace, ellipse_kernel::Error> { Trace::new(intersection, tolerance) }
fn trace_polylines(this: &Trace) -> &[ellipsoid_kernel::Polyline] { Trace::polylines(this) }
fn trace_tangent_points(this: &Trace) -> &[[f64; 3]] { Trace::tangent_points(this) }
implements!(Trace: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, PartialEq);

fn call_write_animation(frames: &[Picture], period: std::time::Duration, out: &mut impl std::io::Write) -> std::io::Result<()> { write_animation(frames, period, out) }
fn call_write_plot(pictures: &[Picture], out: &mut impl std::io::Write) -> std::io::Result<()> { write_plot(pictures, out) }
