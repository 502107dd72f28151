//! `ellipse check`: a verdict on each answer of another implementation.

use std::path::PathBuf;

use ellipse_io::shared::{Reply, read_tree};
use ellipse_io::{Numbers, Options, Record};
use ellipse_oracle::{Error, Judgement, Verdict};
use serde_json::Value;

use crate::compare::compare;
use crate::exit::{Failure, Outcome};
use crate::input::{Input, is_measure};
use crate::stream;

const AFTER_HELP: &str = r#"Each line is a query with another implementation's answer under `got`. Points may come in any
order; multiplicities and the relation are optional, and a `distance` is judged if it is given.
A line for `ellipse measure` may have any keys of its answer under `got`.

  {"id":1,"a":{"center":[0,0],"radius":1},"b":{"center":[2,0],"radius":1},"got":{"points":[]}}
  {"id":1,"verdict":"wrong_count","ulps":null,"distance":null,"ill_conditioned":true,"want":{…}}

Verdicts: exact, inexact, wrong_count, wrong_multiplicity, wrong_relation.
Exit status: 0 nothing wrong, 1 a wrong_* verdict or a bad line, 2 bad usage or unreadable file."#;

/// Judge another implementation's answers against the true ones
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// Queries, each with `got` [default: standard input, also `-`]
    file: Option<PathBuf>,
    /// Take a JSON number in a shape as the decimal written, not as the nearest double
    #[arg(long)]
    decimal: bool,
}

pub fn run(args: Args) -> Result<Outcome, Failure> {
    let numbers = crate::options::numbers(args.decimal);
    let input = Input::open(args.file.as_deref())?;
    stream::for_each_record(input, move |record, out| match judge(record, numbers) {
        Ok((verdict, members)) => {
            record.write_reply(&members, out);
            !verdict.is_wrong()
        }
        Err(error) => {
            let field = if matches!(error, Error::Malformed(_)) {
                "got: "
            } else {
                ""
            };
            record.write_error(&format_args!("{field}{error}"), out);
            false
        }
    })
}

/// The keys of a reply, each with its JSON text.
type Members = Vec<(&'static str, String)>;

fn member(key: &'static str, value: Value) -> (&'static str, String) {
    (key, value.to_string())
}

/// A fault in the query is named before one in `got`.
fn judge(record: &Record, numbers: Numbers) -> Result<(Verdict, Members), Error> {
    let missing = || Error::Malformed("this key is missing; it holds the answer to judge".into());
    let got = record.member("got").ok_or_else(missing);
    if is_measure(record) {
        let want = record.measure(numbers)?.answer(&Options::default())?;
        let json = |text| read_tree(text).map_err(|error| Error::Malformed(error.to_string()));
        let (verdict, ulps) = compare(&json(&want)?, &json(got?)?)?;
        let mut members = vec![
            member("verdict", verdict.name().into()),
            member("ulps", ulps.into()),
        ];
        members.extend(verdict.is_wrong().then_some(("want", want)));
        return Ok((verdict, members));
    }
    let query = record.query(numbers)?;
    query.build()?;
    let judgement = Judgement::new(query, got?.parse()?)?;
    Ok((judgement.verdict(), members(&judgement)))
}

fn members(judgement: &Judgement) -> Members {
    let mut members = vec![
        member("verdict", judgement.verdict().name().into()),
        member("ulps", judgement.ulps().into()),
        member("distance", judgement.distance().into()),
    ];
    match judgement.verdict() {
        Verdict::Exact => {}
        Verdict::Inexact => members.push(member("sensitivity", judgement.sensitivity().into())),
        _ => members.extend([
            member("ill_conditioned", judgement.is_ill_conditioned().into()),
            ("want", judgement.want().to_string()),
        ]),
    }
    members
}
