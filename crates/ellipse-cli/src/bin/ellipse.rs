//! The `ellipse` binary.

fn main() -> std::process::ExitCode {
    ellipse_cli::main(std::env::args_os())
}
