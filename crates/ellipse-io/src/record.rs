//! The text of one query, and the line written in reply.

use std::fmt::Display;

use crate::answer::{self, Aside, Unused};
use crate::json::{Object, member};
use crate::measure::Measure;
use crate::{Cause, Numbers, Options, Query, QueryError, RegionError, RegionQuery, query, region};

/// The text of one query as [`Records`](crate::Records) found it, sound or not.
///
/// ```
/// use ellipse_io::{Options, Records};
///
/// let line = r#"{"id":7,"a":{"center":[0,0],"radius":5},"b":{"point":[3,4]}}"#;
/// let mut out = Vec::new();
/// for record in Records::new(line.as_bytes()) {
///     record?.answer(&Options::default(), &mut out)?;
/// }
/// assert_eq!(out, b"{\"id\":7,\"relation\":\"on\"}\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Record {
    line: u64,
    text: Box<[u8]>,
    /// A fault that was clear before parsing.
    fault: Option<QueryError>,
}

impl Record {
    pub(crate) fn new(line: u64, text: &[u8], fault: Option<Cause>) -> Self {
        Self {
            line,
            text: text.into(),
            fault: fault.map(QueryError::from),
        }
    }

    /// The number of the line on which it starts, counting from 1.
    pub fn line(&self) -> u64 {
        self.line
    }

    /// The JSON text of its `id`, which can often be recovered from a damaged record too.
    pub fn id(&self) -> Option<&str> {
        self.member("id")
    }

    /// The JSON text of the value of any key beside `a` and `b`.
    pub fn member(&self, key: &str) -> Option<&str> {
        member(&self.text, key)
    }

    /// Its two shapes.
    ///
    /// # Errors
    /// If the record is not a query in the format, or exceeds a limit.
    pub fn query(&self, numbers: Numbers) -> Result<Query, QueryError> {
        query::parse(self.text()?, numbers).map(|(_, query)| query)
    }

    /// Appends one line to `out`: the answer, or else an error.
    ///
    /// # Errors
    /// The error that the line reports.
    pub fn answer(&self, options: &Options, out: &mut Vec<u8>) -> Result<(), QueryError> {
        self.answer_with_aside(options, out).map(drop)
    }

    /// Its region expression and probes.
    ///
    /// # Errors
    /// If the record is not a line of `ellipse region`, or exceeds a limit.
    pub fn region_query(&self, numbers: Numbers) -> Result<RegionQuery, RegionError> {
        Ok(region::parse(self.text()?, numbers)?.1)
    }

    /// As [`Self::answer`], for a line of `ellipse region`. Of the options only `numbers` and
    /// `tolerance` apply.
    ///
    /// # Errors
    /// The error that the line reports.
    pub fn answer_region(&self, options: &Options, out: &mut Vec<u8>) -> Result<(), RegionError> {
        self.or_error(out, |out| {
            let (id, query) = region::parse(self.text()?, options.numbers)?;
            write_line(id, out, |object| query.write(options.tolerance, object))
        })
    }

    /// If `write` fails, an error line takes the place of what it wrote.
    fn or_error<T, E: Display>(
        &self,
        out: &mut Vec<u8>,
        write: impl FnOnce(&mut Vec<u8>) -> Result<T, E>,
    ) -> Result<T, E> {
        let start = out.len();
        write(out).inspect_err(|error| {
            out.truncate(start);
            self.write_error(error, out);
        })
    }

    fn text(&self) -> Result<&str, QueryError> {
        match &self.fault {
            Some(fault) => Err(fault.clone()),
            None => Ok(str::from_utf8(&self.text).map_err(|_| Cause::Encoding)?),
        }
    }
}

/// What the command asks of a [`Record`] beside its plain answers.
pub trait Reply {
    /// As [`Record::answer`], and gives what the line does not hold.
    fn answer_with_aside(&self, options: &Options, out: &mut Vec<u8>) -> Result<Aside, QueryError>;

    /// Its `shape`, and the questions beside it.
    ///
    /// # Errors
    /// If the record is not a line for `ellipse measure`, or exceeds a limit.
    fn measure(&self, numbers: Numbers) -> Result<Measure, QueryError>;

    /// Appends the line of `ellipse measure` to `out`: the answer, or else an error.
    fn answer_measure(&self, options: &Options, out: &mut Vec<u8>) -> Result<Aside, QueryError>;

    /// Appends the line `{"id":…,"error":"line N: …"}` to `out`.
    fn write_error(&self, error: &impl Display, out: &mut Vec<u8>);

    /// Appends a line with the `id` and these keys, each with its JSON text, to `out`.
    fn write_reply(&self, members: &[(&'static str, String)], out: &mut Vec<u8>);
}

impl Reply for Record {
    fn answer_with_aside(&self, options: &Options, out: &mut Vec<u8>) -> Result<Aside, QueryError> {
        self.or_error(out, |out| {
            let (id, query) = query::parse(self.text()?, options.numbers)?;
            write_line(id, out, |object| answer::write(&query, options, object))
        })
    }

    fn measure(&self, numbers: Numbers) -> Result<Measure, QueryError> {
        Measure::parse(self.text()?, numbers)
    }

    fn answer_measure(&self, options: &Options, out: &mut Vec<u8>) -> Result<Aside, QueryError> {
        self.or_error(out, |out| {
            let measure = self.measure(options.numbers)?;
            write_line(self.id(), out, |object| {
                if let Some(name) = self.member("name") {
                    object.verbatim("name", name);
                }
                measure.write(options, object)
            })?;
            let unused = Unused {
                tolerance: options.tolerance.is_some() && measure.cutters.is_none(),
                distance: options.distance,
                ..Unused::default()
            };
            Ok(Aside {
                trace: None,
                unused,
            })
        })
    }

    fn write_error(&self, error: &impl Display, out: &mut Vec<u8>) {
        write_line(self.id(), out, |object| {
            object.field("error", format_args!("line {}: {error}", self.line));
        });
    }

    fn write_reply(&self, members: &[(&'static str, String)], out: &mut Vec<u8>) {
        write_line(self.id(), out, |object| {
            members
                .iter()
                .for_each(|(key, json)| object.verbatim(key, json));
        });
    }
}

fn write_line<T>(
    id: Option<&str>,
    out: &mut Vec<u8>,
    fill: impl FnOnce(&mut Object<'_>) -> T,
) -> T {
    let result = Object::write(out, |object| {
        if let Some(id) = id {
            object.verbatim("id", id);
        }
        fill(object)
    });
    out.push(b'\n');
    result
}
