//! Generated queries come back as they were, in every layout.

use ellipse_fuzz::{Choices, Subject, note, pair};
use ellipse_io::{Query, Shape};
use ellipse_kernel::Number;
use serde_json::{Value, json};

use crate::files::parsed;

pub fn check(choices: &mut Choices) {
    let queries = choices.list(3, query);
    let object =
        |(id, Query { a, b }): &(Value, Query)| json!({"id": id, "a": a, "b": b, "note": id});
    let objects: Vec<_> = queries.iter().map(object).collect();
    let text = match choices.below(4) {
        0 => objects.iter().map(|object| format!("{object}\n")).collect(),
        1 => objects
            .iter()
            .map(|object| format!("{object:#}\n"))
            .collect(),
        2 => format!("{}", Value::from(objects)),
        _ => format!("{:#}", Value::from(objects)),
    };
    note(&text);
    let read = |(_, id, query): crate::files::Parsed| {
        let id = serde_json::from_str(&id.expect("it has an id")).expect("the id is JSON");
        (id, query.expect("it is a query"))
    };
    let records = parsed(text.as_bytes()).expect("it is UTF-8");
    assert_eq!(records.into_iter().map(read).collect::<Vec<_>>(), queries);
}

fn query(choices: &mut Choices) -> (Value, Query) {
    let subject = choices.pick(&[
        Subject::Ellipses,
        Subject::Lines,
        Subject::Solids,
        Subject::Natural,
    ]);
    let [a, b] = pair(choices, subject).map(|shape| with_rationals(choices, shape));
    (id(choices, 2), Query { a, b })
}

fn with_rationals(choices: &mut Choices, shape: Shape<f64>) -> Shape {
    shape.map(|&x| {
        if x.is_finite() && !choices.flag() {
            Number::from(x)
        } else {
            choices.rational().into()
        }
    })
}

/// Any value, with the characters that the cutting into records looks for.
fn id(choices: &mut Choices, depth: u32) -> Value {
    let pieces = [
        "a",
        "id",
        "{",
        "}",
        "[",
        "]",
        ",",
        ":",
        "\"",
        "\\",
        "\n",
        "é",
        "\u{1f600}",
    ];
    let text = |choices: &mut Choices| choices.list(3, |c| c.pick(&pieces)).concat();
    match choices.below(if depth == 0 { 3 } else { 5 }) {
        0 => choices.signed(100).into(),
        1 => text(choices).into(),
        2 => choices.flag().into(),
        3 => choices.list(2, |c| id(c, depth - 1)).into(),
        _ => Value::Object(
            choices
                .list(2, |c| (text(c), id(c, depth - 1)))
                .into_iter()
                .collect(),
        ),
    }
}
