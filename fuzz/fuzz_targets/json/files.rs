//! Any bytes as a file of queries.

use std::collections::BTreeMap;
use std::io::{self, Read};

use ellipse_fuzz::{marked_utf8, utf16};
use ellipse_io::{Numbers, Options, Query, Record, Records};
use ellipse_oracle::{Answer, Judgement, Verdict};
use serde_json::value::RawValue;

/// Only this many queries of a file are solved, which takes far longer than reading them.
const SOLVED: usize = 2;

/// A pipe that gives a few bytes at a time.
struct Trickle<'a>(&'a [u8], usize);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(&mut buffer[..self.1])
    }
}

/// What a record was read as: its line, its id, and its query or the message for it.
pub type Parsed = (u64, Option<String>, Result<Query, String>);

/// `None` if the file as a whole is refused.
pub fn parsed(source: impl Read) -> Option<Vec<Parsed>> {
    let parse = |record: Record| {
        let query = record
            .query(Numbers::Nearest)
            .map_err(|error| error.to_string());
        (record.line(), record.id().map(String::from), query)
    };
    Records::new(source)
        .map(|record| record.ok().map(parse))
        .collect()
}

pub fn check(file: &[u8]) {
    let records = parsed(file);
    assert_eq!(
        parsed(Trickle(file, 1 + file.len() % 7)),
        records,
        "as it trickles in"
    );
    let Some(records) = records else {
        return;
    };

    // Zeros, or bytes that are not text, may have been taken for UTF-16.
    if let Some(text) = str::from_utf8(file)
        .ok()
        .filter(|text| !text.contains('\0'))
    {
        let mut saved = vec![
            marked_utf8(text),
            utf16(text, u16::to_le_bytes),
            utf16(text, u16::to_be_bytes),
        ];
        if !text.contains('\r') {
            saved.extend(["\r\n", "\r"].map(|end| text.replace('\n', end).into_bytes()));
        }
        let saved = &saved[file.len() % saved.len()];
        assert_eq!(
            parsed(&saved[..]).as_ref(),
            Some(&records),
            "saved as {saved:?}"
        );
        hides_no_later_line(text);
    }

    let mut solved = 0;
    for record in Records::new(file).flatten() {
        let is_query = record.query(Numbers::Decimal).is_ok();
        if !is_query || solved < SOLVED {
            solved += usize::from(is_query);
            answers(&record);
        }
    }
}

fn hides_no_later_line(text: &str) {
    let last = r#"{"id":"the last","a":{"point":[0,0]},"b":{"center":[0,0],"radius":1}}"#;
    let records = parsed(format!("{text}\n{last}\n").as_bytes()).expect("it is UTF-8");
    let is_last = |(_, id, query): &Parsed| id.as_deref() == Some(r#""the last""#) && query.is_ok();
    assert!(records.iter().any(is_last), "{records:?}");
}

/// The line written for a record is a JSON object, with `error` if and only if it failed.
fn answer(record: &Record, configure: impl FnOnce(&mut Options)) -> Result<String, String> {
    let (mut options, mut line) = (Options::default(), Vec::new());
    configure(&mut options);
    let succeeded = record.answer(&options, &mut line).is_ok();
    let line = String::from_utf8(line).expect("answers are UTF-8");
    assert_eq!(line.find(['\n', '\r']), Some(line.len() - 1), "{line}");
    let object: BTreeMap<String, &RawValue> = serde_json::from_str(&line).expect(&line);
    assert_eq!(object.contains_key("error"), !succeeded, "{line}");
    if succeeded { Ok(line) } else { Err(line) }
}

fn answers(record: &Record) {
    let plain = answer(record, |_| {});
    assert_eq!(answer(record, |options| options.exact = true), plain);
    let _ = answer(record, |options| {
        options.numbers = Numbers::Decimal;
        options.explain = true;
        options.digits = Some(20);
    });

    // `ellipse check` finds the command's own answer exact, and judges any other.
    let (Ok(query), Ok(line)) = (record.query(Numbers::Nearest), plain) else {
        return;
    };
    let truth: Answer = line.parse().expect(&line);
    let verdict = |answer| Judgement::new(query.clone(), answer).map(|judged| judged.verdict());
    assert_eq!(verdict(truth.clone()).ok(), Some(Verdict::Exact));
    if let Some(Ok(got)) = record.member("got").map(str::parse::<Answer>) {
        let same_relation = got
            .relation()
            .zip(truth.relation())
            .is_none_or(|(a, b)| a == b);
        let is_right = verdict(got).is_ok_and(|verdict| !verdict.is_wrong());
        assert!(same_relation || !is_right);
    }
}
