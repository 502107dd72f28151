//! Python's numbers, taken exactly.

use ellipse_kernel::shared::{MAX_DIGITS, MAX_EXPONENT, check_limits};
use ellipse_kernel::{Affine, Error, Number, Rational};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyFloat, PyString};

use crate::refused;

/// A float, an integer, a `Fraction`, a `Decimal`, one of NumPy's scalars, or a string such as `"1/3"`.
pub struct Exact(pub Number);

impl FromPyObject<'_, '_> for Exact {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        if let Ok(float) = object.cast::<PyFloat>() {
            return Self::of_double(float.value());
        } else if let Ok(integer) = object.extract::<i32>() {
            return Ok(Self(integer.into()));
        }
        // A decimal's exponent is checked as text, before any integer is that long.
        let text = if object.is_instance_of::<PyString>()
            || object.hasattr("__index__")?
            || object.hasattr("as_tuple")?
        {
            object.str()?.to_string()
        } else if object.hasattr("as_integer_ratio")? {
            let ratio =
                (object.call_method0("as_integer_ratio")).map_err(|_| refused(Error::NotFinite))?;
            format!("{}/{}", ratio.get_item(0)?, ratio.get_item(1)?)
        } else {
            let found = object.get_type().name()?;
            return Err(PyTypeError::new_err(format!(
                "expected a number, not {found}"
            )));
        };
        check_limits(&text, MAX_DIGITS).map_err(|_| {
            refused(format!(
                "a number may have {MAX_DIGITS} digits and an exponent up to {MAX_EXPONENT}"
            ))
        })?;
        let value: Rational = text
            .parse()
            .map_err(|cause| refused(format!("{text}: {cause}")))?;
        Ok(Self(value.into()))
    }
}

impl Exact {
    fn of_double(value: f64) -> PyResult<Self> {
        match value.is_finite() {
            true => Ok(Self(value.into())),
            false => Err(refused(Error::NotFinite)),
        }
    }
}

/// `N` numbers, from any iterable.
pub struct Numbers<const N: usize>(pub [Number; N]);

impl<const N: usize> FromPyObject<'_, '_> for Numbers<N> {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        let items = object.try_iter()?.take(N + 1);
        let numbers = items.map(|item| Ok(item?.extract::<Exact>()?.0));
        let numbers = numbers.collect::<PyResult<Vec<_>>>()?.try_into();
        numbers
            .map(Self)
            .map_err(|_| refused(format!("expected {N} numbers")))
    }
}

/// The map whose rows are those of the matrix, each followed by its translation. The last row of
/// a homogeneous matrix may follow.
pub fn affine<const N: usize, const M: usize>(rows: &Bound<'_, PyAny>) -> PyResult<Affine<N>> {
    let rows: Vec<Numbers<M>> = rows.extract()?;
    let is_unit = |(x, j): (&Number, usize)| x.to_rational() == Ok(i32::from(j == N).into());
    if rows.len() != N && !(rows.len() == M && rows[N].0.iter().zip(0..).all(is_unit)) {
        return Err(refused(format!(
            "expected {N} rows, and perhaps a last one (0, …, 0, 1)"
        )));
    }
    let entry = |i: usize, j: usize| rows[i].0[j].clone();
    let matrix = std::array::from_fn(|i| std::array::from_fn(|j| entry(i, j)));
    Affine::new(matrix, std::array::from_fn(|i| entry(i, N))).map_err(refused)
}

/// The value of a shape's key as JSON: a flag, a number, or lists of numbers up to `depth` deep.
pub fn json(value: &Bound<'_, PyAny>, depth: u8) -> PyResult<serde_json::Value> {
    /// More than any key takes, so that the reader names the fault.
    const LONGEST: usize = 16;

    if let Ok(flag) = value.cast::<PyBool>() {
        return Ok(flag.is_true().into());
    }
    match value.try_iter() {
        Ok(items) if depth > 0 && !value.is_instance_of::<PyString>() => items
            .take(LONGEST)
            .map(|item| json(&item?, depth - 1))
            .collect(),
        _ => serde_json::to_value(value.extract::<Exact>()?.0).map_err(refused),
    }
}
