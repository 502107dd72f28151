//! How a subcommand ends, and what it says on standard error.

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

/// The end of a command that went through all of its input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// Exit status 0.
    Success,
    /// Exit status 1: the output says what failed.
    SomeFailed,
}

impl Outcome {
    pub fn of(all_is_well: bool) -> Self {
        if all_is_well {
            Self::Success
        } else {
            Self::SomeFailed
        }
    }
}

/// Why a command stopped early.
#[derive(Debug)]
pub enum Failure {
    /// Nobody reads the output any more, as after `| head`: no message, and the status so far.
    ClosedPipe(Outcome),
    /// Bad usage, or a file that cannot be read or written: exit status 2.
    Fatal(String),
}

impl Failure {
    /// A fatal `cause` that concerns `subject`, usually a path.
    pub fn about(subject: impl Display, cause: impl Display) -> Self {
        Self::Fatal(format!("{subject}: {cause}"))
    }

    /// The same failure, after work that had this outcome.
    pub fn after(self, outcome: Outcome) -> Self {
        match self {
            Self::ClosedPipe(_) => Self::ClosedPipe(outcome),
            fatal => fatal,
        }
    }

    /// A failed write to standard output.
    pub fn writing(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe(Outcome::Success),
            _ => Self::about("standard output", error),
        }
    }
}

/// Reports a failure on standard error and gives the exit status.
pub fn status(result: Result<Outcome, Failure>) -> ExitCode {
    match result {
        Ok(Outcome::Success) | Err(Failure::ClosedPipe(Outcome::Success)) => ExitCode::SUCCESS,
        Ok(Outcome::SomeFailed) | Err(Failure::ClosedPipe(Outcome::SomeFailed)) => {
            ExitCode::from(1)
        }
        Err(Failure::Fatal(message)) => {
            // Unlike `eprintln!`, this does not panic when standard error is closed too.
            let _ = writeln!(io::stderr(), "ellipse: {message}");
            ExitCode::from(2)
        }
    }
}

pub fn warn(file: &str, message: impl Display) {
    note(file, format_args!("warning: {message}"));
}

/// Something worth knowing that is no fault.
pub fn note(file: &str, message: impl Display) {
    let _ = writeln!(io::stderr(), "ellipse: {file}: {}", printable(message));
}

/// A message may quote a file, which must not steer the terminal.
pub fn printable(message: impl Display) -> String {
    message.to_string().replace(char::is_control, " ")
}
