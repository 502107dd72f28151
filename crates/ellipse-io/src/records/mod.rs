//! Cutting a stream of bytes into records, one for each query.
//!
//! `decode` turns the bytes into UTF-8 with plain line feeds, `frame` walks from one record to the
//! next, and `extent` finds where each ends. None of them reads: they are fed, and say when they
//! need more. So the records do not depend on how the input arrives.

mod decode;
mod extent;
mod frame;

use std::io::{self, Read};

use crate::Record;
use crate::limits::Limits;
use decode::Decoder;
use frame::Framer;

const READ_BYTES: usize = 1 << 19;

/// The records of a query file, read in constant memory.
///
/// The input is JSON Lines, pretty-printed objects or arrays of them, in UTF-8 or UTF-16, with any
/// line ending. A damaged query is a record too, and those after it are unaffected. The iterator
/// itself fails only when the input cannot be read, and then ends.
///
/// ```
/// use ellipse_io::Records;
///
/// let file = "{\"id\":1,\"a\":{\n\n{\"id\":2}\n";
/// let records = Records::new(file.as_bytes()).collect::<Result<Vec<_>, _>>()?;
/// let found: Vec<_> = records.iter().map(|record| (record.line(), record.id())).collect();
/// assert_eq!(found, [(1, Some("1")), (3, Some("2"))]);
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Debug)]
pub struct Records<R> {
    source: R,
    chunk: Box<[u8]>,
    decoder: Decoder,
    framer: Framer,
}

impl<R: Read> Records<R> {
    /// Reads from `source`, which needs no buffer of its own.
    pub fn new(source: R) -> Self {
        Self {
            source,
            chunk: vec![0; READ_BYTES].into(),
            decoder: Decoder::default(),
            framer: Framer::default(),
        }
    }

    /// The same with the wider limits of `ellipse region`.
    pub fn of_regions(source: R) -> Self {
        Self {
            framer: Framer::new(Limits::REGIONS),
            ..Self::new(source)
        }
    }

    /// The next record if it has arrived already. Unlike `next`, this never waits for input, so
    /// it can fill a batch without delaying the answers on an interactive pipe.
    pub fn next_ready(&mut self) -> Option<Record> {
        self.framer.next_record()
    }

    fn read_more(&mut self) -> io::Result<()> {
        let length = self.source.read(&mut self.chunk)?;
        self.decoder
            .decode(&self.chunk[..length], self.framer.inlet())?;
        if length == 0 {
            self.framer.end();
        }
        Ok(())
    }
}

impl<R: Read> Iterator for Records<R> {
    type Item = io::Result<Record>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let record = self.next_ready();
            if record.is_some() || self.framer.has_ended() {
                return record.map(Ok);
            }
            if let Err(error) = self.read_more()
                && error.kind() != io::ErrorKind::Interrupted
            {
                self.framer = Framer::default();
                self.framer.end();
                return Some(Err(error));
            }
        }
    }
}
