//! Whether a file that is about to be written is one that is in use already.

use std::path::Path;

use same_file::Handle;

/// Whether writing to `output` would destroy the regular file that is the input: `input`, or else
/// standard input.
pub fn is_input(output: &Path, input: Option<&Path>) -> bool {
    match input.filter(|path| *path != Path::new("-")) {
        Some(path) => is_same_file(output, path),
        None => {
            handle(output).is_some_and(|output| Handle::stdin().is_ok_and(|stdin| stdin == output))
        }
    }
}

/// Whether standard output is redirected to this regular file.
pub fn is_standard_output(path: &Path) -> bool {
    handle(path).is_some_and(|file| Handle::stdout().is_ok_and(|stdout| stdout == file))
}

/// Whether two paths lead to one regular file.
pub fn is_same_file(a: &Path, b: &Path) -> bool {
    handle(a).is_some_and(|a| Some(a) == handle(b))
}

/// Only regular files are opened: a named pipe would wait for a writer.
fn handle(path: &Path) -> Option<Handle> {
    path.is_file().then(|| Handle::from_path(path).ok())?
}
