//! The native module of the Python package. Its names are private to that package, whose types and
//! documentation are in `python/ellipse_kernel`.

#![cfg(feature = "python")]

mod number;
mod threads;

mod arrays;
mod oracle;
mod shape;

mod region;

mod files;

use std::ffi::OsString;
use std::fmt::Display;
use std::io::Write;

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

/// Every refusal of the kernels is a `ValueError` with its cause.
fn refused(cause: impl Display) -> PyErr {
    PyValueError::new_err(cause.to_string())
}

/// Runs the `ellipse` command and gives its exit status.
#[pyfunction]
fn command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
    py.detach(|| {
        let status = ellipse_cli::main(arguments);
        // Rust's own `main` would do this. A command has already reported what it could not write.
        let _ = std::io::stdout().flush();
        (0..2).find(|&code| status == code.into()).unwrap_or(2)
    })
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::arrays::{measure, overlapping_pairs, points, relations, rows_of_covariances};
    #[pymodule_export]
    use super::command;
    #[pymodule_export]
    use super::files::{read_region, write_region};
    #[pymodule_export]
    use super::oracle::grade;
    #[pymodule_export]
    use super::region::Region;
    #[pymodule_export]
    use super::shape::Shape;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
