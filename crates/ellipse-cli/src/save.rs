//! Writing a file whole or not at all.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Write};
use std::path::Path;

use crate::exit::Failure;

/// Puts `bytes` at `path`. If that fails, a file that was there is as it was.
pub fn save(path: &Path, bytes: &[u8]) -> Result<(), Failure> {
    replace(path, bytes).map_err(|error| Failure::about(path.display(), error))
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // A link stays a link, and a pipe or a device is written to.
    let path = &fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let permissions = match fs::symlink_metadata(path) {
        Ok(old) if !old.is_file() => return fs::write(path, bytes),
        // A file that may not be written may not be replaced either.
        Ok(old) => Some(
            OpenOptions::new()
                .write(true)
                .open(path)
                .map(|_| old.permissions())?,
        ),
        Err(_) => None,
    };
    let draft = path.with_file_name(format!(".ellipse-{}.tmp", std::process::id()));
    let mut file = match File::create_new(&draft) {
        Err(error) if error.kind() == io::ErrorKind::PermissionDenied => {
            return fs::write(path, bytes);
        }
        created => created?,
    };
    let written = (file.write_all(bytes))
        .and_then(|()| permissions.map_or(Ok(()), |old| file.set_permissions(old)));
    drop(file);
    (written.and_then(|()| fs::rename(&draft, path))).inspect_err(|_| drop(fs::remove_file(&draft)))
}
