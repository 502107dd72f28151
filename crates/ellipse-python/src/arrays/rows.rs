//! Arrays whose rows are shapes, and their broadcast pairs.

use ellipse_kernel::{Ellipse, Error};
use ellipsoid_kernel::Ellipsoid;
use numpy::{PyReadonlyArrayDyn, PyUntypedArrayMethods};
use pyo3::prelude::*;

use crate::refused;
use crate::threads::in_blocks;

/// Enough for the batch calls, and few enough that a block of slow pairs is soon over.
pub const BLOCK: usize = 64;

/// A shape that a row of doubles describes.
pub trait Row: Clone + Send + Sync {
    const WIDTH: usize;
    fn build(row: &[f64]) -> Result<Self, Error>;
}

impl Row for Ellipse {
    const WIDTH: usize = 5;
    #[inline]
    fn build(x: &[f64]) -> Result<Self, Error> {
        Self::from_angle([x[0], x[1]], [x[2], x[3]], x[4])
    }
}

impl Row for Ellipsoid {
    const WIDTH: usize = 10;
    #[inline]
    fn build(x: &[f64]) -> Result<Self, Error> {
        Self::from_quaternion(
            [x[0], x[1], x[2]],
            [x[3], x[4], x[5]],
            [x[6], x[7], x[8], x[9]],
        )
    }
}

/// How the calls are to run.
#[derive(Clone, Copy, FromPyObject)]
pub struct Manner {
    /// Whether a bad row is an error, or leaves its answers as they were filled in.
    pub strict: bool,
    pub threads: Option<usize>,
}

/// Names a place in an array of this shape, as Python would index it.
pub fn fault(name: &str, mut flat: usize, shape: &[usize], cause: Error) -> PyErr {
    let mut index = Vec::new();
    for size in shape.iter().rev() {
        index.insert(0, (flat % size).to_string());
        flat /= size;
    }
    match shape {
        [] => refused(format!("{name}: {cause}")),
        _ => refused(format!("{name}[{}]: {cause}", index.join(", "))),
    }
}

/// One argument, which the package has made contiguous.
pub struct Rows<'a> {
    name: &'static str,
    numbers: &'a [f64],
    /// Without the last axis.
    shape: &'a [usize],
}

impl<'a> Rows<'a> {
    pub fn new(
        name: &'static str,
        array: &'a PyReadonlyArrayDyn<'_, f64>,
        width: usize,
    ) -> PyResult<Self> {
        match array.shape().split_last() {
            Some((&last, shape)) if last == width && array.is_c_contiguous() => {
                let numbers = array.as_slice()?;
                Ok(Self {
                    name,
                    numbers,
                    shape,
                })
            }
            _ => Err(refused(format!(
                "{name}: the last axis must have {width} numbers"
            ))),
        }
    }

    pub fn len(&self) -> usize {
        self.shape.iter().product()
    }

    /// What `make` gives for a row; `None` for a bad one that is no error.
    #[inline]
    pub fn get<T>(
        &self,
        index: usize,
        width: usize,
        manner: Manner,
        make: impl Fn(&[f64]) -> Result<T, Error>,
    ) -> PyResult<Option<T>> {
        match make(&self.numbers[index * width..][..width]) {
            Err(cause) if manner.strict => Err(fault(self.name, index, self.shape, cause)),
            made => Ok(made.ok()),
        }
    }

    pub fn build_all<S: Row>(&self, py: Python<'_>, manner: Manner) -> PyResult<Vec<Option<S>>> {
        let mut shapes = vec![None; self.len()];
        in_blocks(
            py,
            manner.threads,
            shapes.chunks_mut(BLOCK).enumerate(),
            |(block, shapes)| {
                for (index, shape) in (block * BLOCK..).zip(shapes) {
                    *shape = self.get(index, S::WIDTH, manner, S::build)?;
                }
                Ok(())
            },
        )?;
        Ok(shapes)
    }
}

/// An argument as the broadcast result sees it.
struct Operand<'a, S> {
    rows: Rows<'a>,
    /// The shapes, if each is used more than once.
    built: Option<Vec<Option<S>>>,
}

impl<S: Row> Operand<'_, S> {
    #[inline]
    fn at(&self, mut flat: usize, shape: &[usize], manner: Manner) -> PyResult<Option<S>> {
        let Some(built) = &self.built else {
            return self.rows.get(flat, S::WIDTH, manner, S::build);
        };
        let (mut index, mut stride) = (0, 1);
        for (own, size) in self.rows.shape.iter().rev().zip(shape.iter().rev()) {
            index += if *own == 1 { 0 } else { flat % size * stride };
            (flat, stride) = (flat / size, stride * own);
        }
        Ok(built[index].clone())
    }
}

/// Answers each pair of the broadcast arguments. `outputs` has an item for each [`BLOCK`] of them,
/// into which `store` puts the answer with its place in the block.
pub fn each_pair<S: Row, A, O>(
    [a, b]: [&PyReadonlyArrayDyn<'_, f64>; 2],
    shape: &[usize],
    manner: Manner,
    outputs: impl Iterator<Item = O> + Send,
    answer: impl Fn(&[(S, S)]) -> Vec<Result<A, Error>> + Sync,
    store: impl Fn(&mut O, usize, Option<A>) + Sync,
) -> PyResult<()> {
    let (py, count) = (a.py(), shape.iter().product());
    let operand = |name, array| {
        let rows = Rows::new(name, array, S::WIDTH)?;
        let built = (rows.len() != count).then(|| rows.build_all(py, manner));
        PyResult::Ok(Operand::<S> {
            built: built.transpose()?,
            rows,
        })
    };
    let (a, b) = (operand("a", a)?, operand("b", b)?);
    in_blocks(
        py,
        manner.threads,
        outputs.enumerate(),
        |(block, mut output)| {
            let (mut pairs, mut places) = (Vec::with_capacity(BLOCK), Vec::with_capacity(BLOCK));
            for (place, flat) in (block * BLOCK..count).take(BLOCK).enumerate() {
                match a.at(flat, shape, manner)?.zip(b.at(flat, shape, manner)?) {
                    Some(pair) => (pairs.push(pair), places.push(place)).0,
                    None => store(&mut output, place, None),
                }
            }
            for (place, found) in places.into_iter().zip(answer(&pairs)) {
                match found {
                    Err(cause) if manner.strict => {
                        return Err(fault("result", block * BLOCK + place, shape, cause));
                    }
                    found => store(&mut output, place, found.ok()),
                }
            }
            Ok(())
        },
    )
}
