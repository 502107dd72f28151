//! A command's input: a file, or standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use ellipse_io::Record;

use crate::exit::Failure;

/// An open source of bytes.
pub struct Input {
    /// What a message calls it.
    pub name: String,
    pub reader: Box<dyn Read + Send>,
    /// The size in bytes, if it is a regular file given by name.
    pub size: Option<u64>,
    /// Whether its records have the wider limits of `ellipse region`.
    pub holds_regions: bool,
}

impl Input {
    /// Opens `path`; no path, or `-`, means standard input.
    pub fn open(path: Option<&Path>) -> Result<Self, Failure> {
        let Some(path) = path.filter(|path| *path != Path::new("-")) else {
            return Ok(Self {
                name: "standard input".into(),
                reader: Box::new(io::stdin()),
                size: None,
                holds_regions: false,
            });
        };
        let name = path.display().to_string();
        let file = File::open(path).map_err(|error| Failure::about(&name, error))?;
        let metadata = file
            .metadata()
            .map_err(|error| Failure::about(&name, error))?;
        if metadata.is_dir() {
            return Err(Failure::about(&name, "is a directory, not a file"));
        }
        Ok(Self {
            name,
            reader: Box::new(file),
            size: metadata.is_file().then_some(metadata.len()),
            holds_regions: false,
        })
    }
}

/// What messages call the file, and its bytes.
pub fn read_whole(path: &Path) -> Result<(String, Vec<u8>), Failure> {
    let Input {
        name, mut reader, ..
    } = Input::open(Some(path))?;
    let mut bytes = Vec::new();
    match reader.read_to_end(&mut bytes) {
        Ok(_) => Ok((name, bytes)),
        Err(error) => Err(Failure::about(name, error)),
    }
}

/// What a picture or an OBJ file calls a query: its `id`, or else its line.
pub fn title(record: &Record) -> String {
    match record.id() {
        Some(id) => serde_json::from_str(id).unwrap_or_else(|_| id.to_owned()),
        None => format!("line {}", record.line()),
    }
}

/// Whether the line is one for `ellipse measure`.
pub fn is_measure(record: &Record) -> bool {
    record.member("a").is_none() && record.member("shape").is_some()
}
