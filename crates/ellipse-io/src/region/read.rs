//! From JSON to the steps of an expression.

use arrayvec::ArrayVec;
use ellipse_kernel::shared::Locate;
use ellipse_kernel::shared::{Key, Members, excerpt};
use ellipse_kernel::{Error, Number};
use ellipse_region::{Fill, Join, Operation, Path};

use super::{RegionQuery, Step};
use crate::json::{Cursor, read_member, read_number};
use crate::limits::{Limits, MAX_REGION_DEPTH};
use crate::query::set_once;
use crate::{Cause, Geometry, Numbers, QueryError, Shape};

/// Reads a query and the JSON text of its `id`.
pub(crate) fn parse(
    text: &str,
    numbers: Numbers,
) -> Result<(Option<&str>, RegionQuery), QueryError> {
    let (mut id, mut region, mut probes) = (None, None, None);
    let mut cursor = Cursor::nested_to(text, Limits::REGIONS.depth);
    let mut reader = Reader {
        steps: Vec::new(),
        numbers,
        depth: 0,
    };
    cursor.object(
        "a query: a JSON object with the key `region`",
        |cursor, key| match key {
            "id" => set_once(&mut id, cursor.value()?),
            "region" => set_once(&mut region, reader.expression(cursor)?),
            "probes" => set_once(&mut probes, reader.probes(cursor)?),
            _ => cursor.value().map(drop),
        },
    )?;
    // Lines copied out of an array keep their commas.
    cursor.accept(b',');
    cursor.end()?;
    region.ok_or_else(|| QueryError::at("region", Cause::MissingKey))?;
    let steps = reader.steps;
    Ok((id, RegionQuery { steps, probes }))
}

struct Reader {
    steps: Vec<Step>,
    numbers: Numbers,
    /// The operations that are open.
    depth: usize,
}

/// The members of one expression's object.
#[derive(Default)]
struct Parts {
    /// From the key that says what it is, unless it is an ellipse.
    step: Option<Step>,
    fill: Option<Fill>,
    by: Option<f64>,
    join: Option<Join>,
    /// With the first key.
    shape: Option<(&'static str, Members)>,
}

impl Reader {
    /// This and `operands` recurse, so they keep little on the stack.
    fn expression(&mut self, cursor: &mut Cursor<'_>) -> Result<(), QueryError> {
        let mut parts = Box::<Parts>::default();
        cursor.object(
            "a region: a JSON object",
            |cursor, key| match Operation::ALL
                .iter()
                .copied()
                .find(|operation| operation.name() == key)
            {
                None if key != "offset" => self.member(&mut parts, key, cursor),
                operation => {
                    let count = self.operands(cursor, operation.is_some())?;
                    parts.set_operation(operation, count)
                }
            },
        )?;
        parts.finish(&mut self.steps)
    }

    fn operands(&mut self, cursor: &mut Cursor<'_>, is_list: bool) -> Result<usize, QueryError> {
        if self.depth == MAX_REGION_DEPTH {
            return Err(Cause::TooDeep.into());
        }
        self.depth += 1;
        let count = match is_list {
            true => cursor.array("a list of regions", |cursor| self.expression(cursor)),
            false => self.expression(cursor).map(|()| 1),
        };
        self.depth -= 1;
        count
    }

    #[inline(never)]
    fn member(
        &self,
        parts: &mut Parts,
        key: &str,
        cursor: &mut Cursor<'_>,
    ) -> Result<(), QueryError> {
        match key {
            "loops" => parts.set(Step::Loops(self.loops(cursor)?.into(), Fill::EvenOdd)),
            "path" => {
                let data = cursor.string("SVG path data in a string")?;
                parts.set(Step::PathData(data.into_owned(), Fill::NonZero))
            }
            "fill" => {
                const EXPECTED: &str = "`\"evenodd\"`, `\"nonzero\"` or `\"positive\"`";
                let fill = one_of(cursor, Fill::ALL, Fill::name, EXPECTED)?;
                set_once(&mut parts.fill, fill)
            }
            "join" => {
                let join = one_of(cursor, Join::ALL, Join::name, "`\"round\"` or `\"miter\"`")?;
                set_once(&mut parts.join, join)
            }
            "by" => {
                let by = read_number(cursor, self.numbers)?.rounded();
                set_once(&mut parts.by, by.map_err(Cause::from)?)
            }
            _ => {
                let name = Key::named(key).ok_or(Cause::UnknownKey)?.name();
                let (_, members) = parts
                    .shape
                    .get_or_insert_with(|| (name, Members::default()));
                read_member(members, key, cursor, self.numbers)
            }
        }
    }

    fn loops(&self, cursor: &mut Cursor<'_>) -> Result<Path, QueryError> {
        let mut path = Path::new();
        cursor.array("a list of loops", |cursor| {
            // The first point, and the bulge of the edge that is open.
            let mut open: Option<([Number; 2], Number)> = None;
            cursor.array("a loop: a list of vertices", |cursor| {
                let (point, bulge) = self.point(cursor, "a vertex: `[x,y]` or `[x,y,bulge]`", 3)?;
                let bulge = bulge.unwrap_or(0.into());
                match &mut open {
                    Some((_, last)) => path.bulge_to(point, std::mem::replace(last, bulge)),
                    None => path.move_to(open.insert((point, bulge)).0.clone()),
                }
                .map(drop)
                .map_err(cause)
            })?;
            open.map_or(Ok(()), |(first, bulge)| {
                path.bulge_to(first, bulge).map(drop).map_err(cause)
            })
        })?;
        Ok(path)
    }

    fn probes(&self, cursor: &mut Cursor<'_>) -> Result<Vec<[Number; 2]>, QueryError> {
        let mut probes = Vec::new();
        cursor.array("a list of points", |cursor| {
            probes.push(self.point(cursor, "a point: `[x,y]`", 2)?.0);
            Ok(())
        })?;
        Ok(probes)
    }

    /// A list of two numbers, and a third if `most` allows it.
    fn point(
        &self,
        cursor: &mut Cursor<'_>,
        expected: &'static str,
        most: usize,
    ) -> Result<([Number; 2], Option<Number>), QueryError> {
        let mut list = ArrayVec::<Number, 3>::new();
        let count = cursor.array(expected, |cursor| {
            read_number(cursor, self.numbers).map(|number| _ = list.try_push(number))
        })?;
        let mut list = list.into_iter();
        match (list.next(), list.next()) {
            (Some(x), Some(y)) if count <= most => Ok(([x, y], list.next())),
            _ => Err(unexpected(expected, format!("a list of {count}"))),
        }
    }
}

impl Parts {
    fn set(&mut self, step: Step) -> Result<(), QueryError> {
        let key = step.key();
        match self.step.replace(step).and_then(|earlier| earlier.key()) {
            None => Ok(()),
            earlier if earlier == key => Err(Cause::DuplicateKey.into()),
            Some(earlier) => Err(Cause::ConflictingKey(earlier).into()),
        }
    }

    #[inline(never)]
    fn set_operation(
        &mut self,
        operation: Option<Operation>,
        count: usize,
    ) -> Result<(), QueryError> {
        self.set(
            operation.map_or(Step::Offset(0.0, Join::Round), |operation| {
                Step::Combine(operation, count)
            }),
        )
    }

    #[inline(never)]
    fn finish(&mut self, steps: &mut Vec<Step>) -> Result<(), QueryError> {
        const KEYS: &str = "an ellipse, `loops`, `path`, `offset` or an operation such as `union`";
        let mut step = match self.step.take() {
            Some(step) => step,
            None => {
                let (_, members) = self.shape.as_mut().ok_or(Cause::Incomplete(KEYS))?;
                let shape: Shape = members.read_all()?;
                match shape.build()? {
                    Geometry::Ellipse(ellipse) => Step::Ellipse(ellipse),
                    Geometry::Arc(arc) if arc.is_whole() => Step::Ellipse(arc.ellipse().clone()),
                    _ => return Err(unexpected("a whole circle or ellipse", shape.noun().into())),
                }
            }
        };
        let shape_key = self.shape.as_ref().map(|(key, _)| *key);
        let own = step.key().or(shape_key).unwrap_or_default();
        match &mut step {
            Step::Loops(_, fill) | Step::PathData(_, fill) => {
                *fill = self.fill.take().unwrap_or(*fill)
            }
            Step::Offset(by, join) => {
                *join = self.join.take().unwrap_or(*join);
                *by = self
                    .by
                    .take()
                    .ok_or_else(|| QueryError::at("by", Cause::MissingKey))?
            }
            _ => {}
        }
        let surplus = [
            step.key().and(shape_key),
            self.fill.and(Some("fill")),
            self.by.and(Some("by")),
            self.join.and(Some("join")),
        ];
        if let Some(key) = surplus.into_iter().flatten().next() {
            return Err(QueryError::at(key, Cause::ConflictingKey(own)));
        }
        steps.push(step);
        Ok(())
    }
}

/// Reads the name of one of `all`.
fn one_of<T: Copy>(
    cursor: &mut Cursor<'_>,
    all: &[T],
    name_of: fn(T) -> &'static str,
    expected: &'static str,
) -> Result<T, QueryError> {
    let name = cursor.string(expected)?;
    let named = all.iter().copied().find(|&choice| name_of(choice) == name);
    named.ok_or_else(|| unexpected(expected, format!("`{}`", excerpt(&name))))
}

fn unexpected(expected: &'static str, found: String) -> QueryError {
    Cause::Unexpected { expected, found }.into()
}

/// An edge can fail only as a shape.
fn cause(error: ellipse_region::Error) -> QueryError {
    match error {
        ellipse_region::Error::Shape(error) => Cause::from(error).into(),
        _ => Cause::from(Error::Overflow).into(),
    }
}
