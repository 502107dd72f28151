//! The values of `--tolerance` and the other flags that take a distance.

pub fn not_negative(text: &str) -> Result<f64, &'static str> {
    let value = finite(text).filter(|value| *value >= 0.0);
    value.ok_or("must be 0 or a positive number in the range of f64, such as 1e-9")
}

pub fn positive(text: &str) -> Result<f64, &'static str> {
    let value = finite(text).filter(|value| *value > 0.0);
    value.ok_or("must be a positive number in the range of f64, such as 1e-3")
}

pub fn any(text: &str) -> Result<f64, &'static str> {
    finite(text).ok_or("must be a number in the range of f64, such as 0.1 or -2")
}

fn finite(text: &str) -> Option<f64> {
    text.parse().ok().filter(|value: &f64| value.is_finite())
}
