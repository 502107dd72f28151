//! `ellipse query --curve`: long answers, and the OBJ file beside them.

use std::fs::File;
use std::io::BufWriter;
use std::path::Path;

use ellipse_io::shared::Aside;
use ellipse_io::{ObjWriter, Record};

use crate::exit::{Failure, Outcome};
use crate::input::{Input, title};
use crate::overwrite::{is_input, is_standard_output};
use crate::stream;

/// A traced curve may take megabytes, so few are held at a time.
const BATCH_RECORDS: usize = 2;

/// Answers every query of `input`, which is `file`, and saves the curves to `obj` in the same order.
pub fn run(
    input: Input,
    file: Option<&Path>,
    answer: impl Fn(&Record, &mut Vec<u8>) -> Option<Aside> + Send + Sync + 'static,
    obj: Option<&Path>,
) -> Result<Outcome, Failure> {
    let mut writer = obj.map(|path| create(path, file)).transpose()?;
    let failure = |error| Failure::about(obj.unwrap_or(Path::new("")).display(), error);

    let saving = writer.is_some();
    let reply = move |record: &Record, out: &mut Vec<u8>| {
        let aside = answer(record, out);
        let answered = aside.is_some();
        let curves = aside.and_then(|aside| aside.trace).filter(|_| saving);
        (answered, curves.map(|curves| (title(record), curves)))
    };
    let outcome = stream::for_each_record_keeping(input, BATCH_RECORDS, reply, |(name, curves)| {
        let written = writer.as_mut().map(|writer| writer.write(&name, &curves));
        written.unwrap_or(Ok(())).map_err(failure)
    });
    if let (Err(Failure::ClosedPipe(_)), Some(path)) = (&outcome, obj) {
        return Err(Failure::about(
            path.display(),
            "is incomplete, since standard output was closed",
        ));
    }
    writer.map(ObjWriter::finish).transpose().map_err(failure)?;
    outcome
}

fn create(path: &Path, input: Option<&Path>) -> Result<ObjWriter<BufWriter<File>>, Failure> {
    if path == Path::new("-") || is_standard_output(path) {
        return Err(Failure::about(
            "--obj",
            "needs a file of its own: standard output has the answers",
        ));
    } else if is_input(path, input) {
        return Err(Failure::about(path.display(), "is the input file"));
    }
    let file = File::create(path).map_err(|error| Failure::about(path.display(), error))?;
    Ok(ObjWriter::new(BufWriter::new(file)))
}
