//! The `ellipse` command under another name.
//!
//! Cargo builds only a package's own binaries for its tests. With this one they always drive the
//! current code, with the features and profile of the test run.

fn main() -> std::process::ExitCode {
    ellipse_cli::main(std::env::args_os())
}
