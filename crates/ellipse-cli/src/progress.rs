//! The progress line of a long run.

use std::io::{self, IsTerminal, Read};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

/// A line on standard error, erased at the end. It is shown only on a terminal, and not while the
/// answers scroll by or the queries are typed there.
pub struct Progress(ProgressBar);

impl Progress {
    /// For an input of `size` bytes, or else for standard input or another pipe.
    pub fn new(size: Option<u64>) -> Self {
        let typed = size.is_none() && io::stdin().is_terminal();
        if typed || io::stdout().is_terminal() || !io::stderr().is_terminal() {
            return Self(ProgressBar::hidden());
        }
        let (bar, template) = match size {
            Some(size) => (
                ProgressBar::new(size),
                "{wide_bar} {percent}%, {eta} left, {msg}",
            ),
            None => (ProgressBar::no_length(), "{bytes} read, {msg}"),
        };
        let style = ProgressStyle::with_template(template).expect("both templates are well formed");
        Self(bar.with_style(style))
    }

    /// For the `count` pairs of curves in a drawing.
    pub fn of_pairs(count: usize) -> Self {
        let progress = Self::new(Some(count as u64));
        progress.0.set_message(format!("{count} pairs"));
        progress
    }

    /// Shows what is being done, and for how long, while `work` runs.
    pub fn during<T>(doing: String, work: impl FnOnce() -> T) -> T {
        if !io::stderr().is_terminal() {
            return work();
        }
        let style = ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}");
        let bar =
            ProgressBar::new_spinner().with_style(style.expect("the template is well formed"));
        let progress = Self(bar.with_message(doing));
        progress.0.enable_steady_tick(Duration::from_millis(200));
        work()
    }

    pub fn advance(&self, pairs: usize) {
        self.0.inc(pairs as u64);
    }

    /// The same reader, advancing the bar as it is read.
    pub fn watch<R: Read>(&self, reader: R) -> impl Read + use<R> {
        self.0.wrap_read(reader)
    }

    pub fn show(&self, count: u64, failed: u64) {
        if !self.0.is_hidden() {
            self.0
                .set_message(format!("{count} queries, {failed} failed"));
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}
