//! `ellipse check` for a line of `ellipse measure`: each number claimed against the true one.

use ellipse_oracle::{Error, Verdict};
use serde_json::Value;

/// The verdict on `got`, and the most doubles between one of its numbers and that of `want`.
pub fn compare(want: &Value, got: &Value) -> Result<(Verdict, Option<u64>), Error> {
    if got.as_object().is_none_or(|keys| keys.is_empty()) {
        return Err(Error::Malformed(
            "expected an object with keys of `ellipse measure`".into(),
        ));
    }
    let ulps = ulps(want, got)?;
    let verdict = match ulps {
        None => Verdict::WrongCount,
        Some(0) => Verdict::Exact,
        Some(_) => Verdict::Inexact,
    };
    Ok((verdict, ulps))
}

/// `None` if a list has the wrong length, or a value the wrong type.
fn ulps(want: &Value, got: &Value) -> Result<Option<u64>, Error> {
    let parts: Result<Vec<_>, _> = match (want, got) {
        (Value::Object(want), Value::Object(got)) => {
            let unknown = |key| Error::Malformed(format!("the true answer has no `{key}`"));
            got.iter()
                .map(|(key, got)| ulps(want.get(key).ok_or_else(|| unknown(key))?, got))
                .collect()
        }
        (Value::Array(want), Value::Array(got)) if want.len() == got.len() => want
            .iter()
            .zip(got)
            .map(|(want, got)| ulps(want, got))
            .collect(),
        _ if want == got => return Ok(Some(0)),
        _ => {
            return Ok(want
                .as_f64()
                .zip(got.as_f64())
                .map(|(a, b)| ellipse_oracle::ulps_between(a, b)));
        }
    };
    Ok(parts?
        .into_iter()
        .try_fold(0, |most, part| Some(part?.max(most))))
}
