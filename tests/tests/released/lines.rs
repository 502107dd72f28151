//! JSON Lines that the first release read and wrote.

use ellipse_io::{Options, Records, Shape};
use serde_json::Value;

/// Whether `new` has all that `old` has. It may have further keys, and a `gap`, which is only a
/// bound, may differ.
fn extends(new: &Value, old: &Value) -> bool {
    match (new, old) {
        (Value::Object(new), Value::Object(old)) => (old.iter())
            .filter(|(key, _)| *key != "gap")
            .all(|(key, old)| new.get(key).is_some_and(|new| extends(new, old))),
        (Value::Array(new), Value::Array(old)) => {
            new.len() == old.len() && new.iter().zip(old).all(|(new, old)| extends(new, old))
        }
        _ => new == old,
    }
}

/// Each line is a query with what `ellipse query --digits 20 --tolerance 1e-9` answered.
#[test]
fn stored_queries_get_the_stored_answers() {
    let mut options = Options::default();
    (options.digits, options.tolerance) = (Some(20), Some(1e-9));
    let text = include_str!("stored/queries.jsonl");
    let records = Records::new(text.as_bytes()).map(Result::unwrap);
    let count = records.map(|record| {
        let answer = record
            .query(options.numbers)
            .unwrap()
            .answer(&options)
            .unwrap();
        let [new, old] = [&answer, record.member("want").unwrap()]
            .map(|json| serde_json::from_str(json).unwrap());
        assert!(extends(&new, &old), "line {}: {answer}", record.line());
    });
    assert_eq!(count.count(), text.lines().count());
}

/// Each line is from `ellipse drawing --shapes`.
#[test]
fn listed_shapes_are_read_and_written_as_they_were() {
    for record in Records::new(&include_bytes!("stored/shapes.jsonl")[..]) {
        let record = record.unwrap();
        let text = record.member("shape").unwrap();
        let shape: Shape = text.parse().unwrap();
        assert!(shape.build().is_ok() && shape.to_string() == text, "{text}");
    }
}
