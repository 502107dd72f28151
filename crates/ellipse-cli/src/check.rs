//! `ellipse check`: a verdict on each answer of another implementation.

use std::path::PathBuf;

use ellipse_io::{Numbers, Record};
use ellipse_oracle::{Error, Judgement, Verdict};
use serde_json::Value;

use crate::exit::{Failure, Outcome};
use crate::input::Input;
use crate::stream;

const AFTER_HELP: &str = r#"Each line is a query with another implementation's answer under `got`. Points may come in any
order; multiplicities and the relation are optional.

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
    let numbers = if args.decimal {
        Numbers::Decimal
    } else {
        Numbers::Nearest
    };
    let input = Input::open(args.file.as_deref())?;
    stream::for_each_record(input, move |record, out| match judge(record, numbers) {
        Ok(judgement) => {
            record.write_reply(&members(&judgement), out);
            !judgement.verdict().is_wrong()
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

fn judge(record: &Record, numbers: Numbers) -> Result<Judgement, Error> {
    let query = record.query(numbers)?;
    // A fault in the query is named before one in `got`.
    query.build()?;
    let missing = || Error::Malformed("this key is missing; it holds the answer to judge".into());
    Judgement::new(query, record.member("got").ok_or_else(missing)?.parse()?)
}

fn members(judgement: &Judgement) -> Vec<(&'static str, String)> {
    let member = |key, value: Value| (key, value.to_string());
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
