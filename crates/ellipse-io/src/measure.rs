//! Questions about one shape: the lines of `ellipse measure`.

use ellipse_kernel::shared::Locate;
use ellipse_kernel::{Curve, Error};

use crate::answer::write_point;
use crate::json::{Cursor, Object, read_number, read_shape};
use crate::query::set_once;
use crate::{Cause, Geometry, Number, Numbers, Options, QueryError, Shape};

/// A shape, and what is asked of it beyond its size.
#[derive(Clone, Debug, PartialEq)]
pub struct Measure {
    /// A curve of the plane, or an ellipsoid.
    pub shape: Shape,
    /// Parameters at which to give the point, tangent and curvature.
    pub at: Option<Vec<f64>>,
    /// A point whose tangent lines to the curve are wanted.
    pub tangents_from: Option<[Number; 2]>,
    /// Curves at which to cut it.
    pub cutters: Option<Vec<Shape>>,
}

impl Measure {
    /// The answer as a JSON object, without `id` or line break. Of the options it heeds `tolerance`.
    ///
    /// # Errors
    /// If a shape is invalid or of a kind that has no such answer.
    pub fn answer(&self, options: &Options) -> Result<String, QueryError> {
        let mut out = Vec::new();
        Object::write(&mut out, |object| self.write(options, object))?;
        Ok(String::from_utf8_lossy(&out).into_owned())
    }

    pub(crate) fn parse(text: &str, numbers: Numbers) -> Result<Self, QueryError> {
        let (mut shape, mut at, mut tangents_from, mut cutters) = (None, None, None, None);
        let number = |cursor: &mut Cursor<'_>| read_number(cursor, numbers);
        let double =
            |cursor: &mut Cursor<'_>| Ok(number(cursor)?.rounded().map_err(Cause::from)?);
        let mut cursor = Cursor::new(text);
        cursor.object(
            "a JSON object with the key `shape`",
            |cursor, key| match key {
                "shape" => set_once(&mut shape, read_shape(cursor, numbers)?),
                "at" => set_once(&mut at, list(cursor, "a list of parameters", double)?),
                "tangents_from" => {
                    let point = list(cursor, "a list of numbers", number)?;
                    let (expected, found) = (2, point.len());
                    set_once(
                        &mut tangents_from,
                        point
                            .try_into()
                            .map_err(|_| Cause::Length { expected, found })?,
                    )
                }
                "cutters" => set_once(
                    &mut cutters,
                    list(cursor, "a list of shapes", |cursor| {
                        read_shape(cursor, numbers)
                    })?,
                ),
                _ => cursor.value().map(drop),
            },
        )?;
        cursor.accept(b',');
        cursor.end()?;
        let shape = shape.ok_or_else(|| QueryError::at("shape", Cause::MissingKey))?;
        Ok(Self {
            shape,
            at,
            tangents_from,
            cutters,
        })
    }

    pub(crate) fn write(&self, options: &Options, out: &mut Object<'_>) -> Result<(), QueryError> {
        let asks_more = self.at.is_some() || self.tangents_from.is_some() || self.cutters.is_some();
        if let (Ok(Geometry::Ellipsoid(solid)), false) = (self.shape.build(), asks_more) {
            field(out, "center", solid.center())?;
            field(out, "covariance", solid.covariance())?;
            return field(out, "bounding_box", solid.bounding_box());
        }
        let curve = curve(&self.shape).map_err(|error| error.within("shape"))?;
        if let Curve::Ellipse(ellipse) = &curve {
            field(out, "center", ellipse.center())?;
            field(out, "covariance", ellipse.covariance())?;
        }
        write_extent(&curve, out)?;
        if let Some(parameters) = &self.at {
            let local = |&t| {
                Ok((
                    curve.point_at(t)?,
                    curve.tangent_at(t)?,
                    curve.curvature_at(t)?,
                ))
            };
            let all: Result<Vec<_>, Error> = parameters.iter().map(local).collect();
            out.objects(
                "at",
                blamed("at", all)?,
                |out, (point, tangent, curvature)| {
                    out.field("point", point);
                    out.field("tangent", tangent);
                    out.field("curvature", curvature);
                },
            );
        }
        if let Some(point) = &self.tangents_from {
            let points = blamed("tangents_from", curve.tangents_from(point.clone()))?;
            out.field(
                "tangents",
                Vec::from_iter(points.iter().map(|point| point.coordinates())),
            );
        }
        match &self.cutters {
            Some(cutters) => write_cuts(&curve, cutters, options.tolerance, out),
            None => Ok(()),
        }
    }
}

fn write_extent(curve: &Curve, out: &mut Object<'_>) -> Result<(), QueryError> {
    let range = curve.parameter_range();
    out.field("parameter_range", range);
    if range.iter().all(|t| t.is_finite()) {
        field(out, "length", curve.length())?;
        field(out, "bounding_box", curve.bounding_box())?;
    }
    Ok(())
}

fn write_cuts(
    whole: &Curve,
    cutters: &[Shape],
    tolerance: Option<f64>,
    out: &mut Object<'_>,
) -> Result<(), QueryError> {
    let build =
        |(index, shape)| curve(shape).map_err(|error| error.within(&format!("cutters[{index}]")));
    let cutters = cutters
        .iter()
        .enumerate()
        .map(build)
        .collect::<Result<Vec<_>, _>>()?;
    let (hits, pieces) = match tolerance {
        Some(tolerance) => (
            whole.hits_within(&cutters, tolerance),
            whole.split_within(&cutters, tolerance),
        ),
        None => (whole.hits(&cutters), whole.split(&cutters)),
    };
    let hits = blamed("hits", hits)?;
    let parameters: Result<Vec<_>, _> = hits.iter().map(|hit| hit.parameters()).collect();
    out.objects(
        "hits",
        hits.iter().zip(blamed("hits", parameters)?),
        |out, (hit, parameters)| {
            write_point(out, &hit.point());
            out.field("cutter", hit.cutter());
            out.field("parameters", parameters);
        },
    );
    let pieces = blamed("pieces", pieces)?;
    out.field("pieces", Vec::from_iter(pieces.iter().map(Shape::from)));
    Ok(())
}

fn curve(shape: &Shape) -> Result<Curve, QueryError> {
    shape.build()?.into_curve().ok_or_else(|| {
        let found = format!("{} in {}D", shape.noun(), shape.dimension());
        let expected = "a curve of the plane";
        Cause::Unexpected { expected, found }.into()
    })
}

fn list<T>(
    cursor: &mut Cursor<'_>,
    expected: &'static str,
    read: impl Fn(&mut Cursor<'_>) -> Result<T, QueryError>,
) -> Result<Vec<T>, QueryError> {
    let mut items = Vec::new();
    cursor.array(expected, |cursor| read(cursor).map(|item| items.push(item)))?;
    Ok(items)
}

fn blamed<T>(key: &str, result: Result<T, Error>) -> Result<T, QueryError> {
    result.map_err(|error| QueryError::at(key, error))
}

fn field(
    out: &mut Object<'_>,
    key: &'static str,
    value: Result<impl serde::Serialize, Error>,
) -> Result<(), QueryError> {
    blamed(key, value).map(|value| out.field(key, value))
}
