//! Putting one batch of queries to a fresh run of a program, and sorting out what comes back.

use std::collections::HashMap;
use std::io;
use std::process::Command;
use std::sync::mpsc::RecvTimeoutError;
use std::time::{Duration, Instant};

use ellipse_io::shared::read_tree;
use serde_json::Value;

use super::process::Process;
use super::{Reply, excerpt};
use crate::answer::stated;
use crate::{Answer, Case, Grade};

/// A run is stopped once it has written this much since its last reply, plus a share per query.
/// A line counts as at least `LINE_BYTES`, so a flood of short ones is soon stopped too.
const STRAY_BYTES: usize = 1 << 20;
const STRAY_BYTES_PER_QUERY: usize = 1 << 14;
const LINE_BYTES: usize = 1 << 10;

/// How long a program that is done, or dead, gets to close its files.
const GRACE: Duration = Duration::from_millis(200);

pub(super) struct Question {
    pub(super) id: String,
    pub(super) case: Case,
}

pub(super) struct Exchange {
    /// The reply to each question, where there was one.
    pub(super) replies: Vec<Option<Reply>>,
    /// Why some are missing.
    pub(super) fault: Option<(Grade, String)>,
    pub(super) stray_lines: usize,
    pub(super) longest_wait: Duration,
}

/// Runs `command` until it has answered everything, ends, floods, or is silent for `patience`.
pub(super) fn exchange(
    command: &mut Command,
    questions: &[Question],
    patience: Duration,
) -> io::Result<Exchange> {
    let input = questions
        .iter()
        .map(|q| q.case.to_query(&q.id) + "\n")
        .collect();
    let mut process = Process::start(command, input)?;
    let mut inbox = Inbox::new(questions);
    let (mut last_progress, mut longest_wait) = (Instant::now(), Duration::ZERO);
    let stray_limit = STRAY_BYTES + STRAY_BYTES_PER_QUERY * questions.len();

    let fault = loop {
        if inbox.is_complete() {
            // Replies without `id` are only in step if no more of them follow.
            let left = || GRACE.checked_sub(last_progress.elapsed());
            while let Some(line) = left().and_then(|left| process.next_line(left).ok()) {
                inbox.accept(&line);
            }
            process.wait(left().unwrap_or_default());
            let surplus = (Grade::Garbage, "more answers than queries".into());
            break (!inbox.is_complete()).then_some(surplus);
        }
        if inbox.stray_bytes > stray_limit {
            break Some((
                Grade::Garbage,
                format!(
                    "a flood of output: {}",
                    inbox.first_stray.as_deref().unwrap_or("blank lines")
                ),
            ));
        }
        let left = patience.saturating_sub(last_progress.elapsed());
        let line = if left.is_zero() {
            Err(RecvTimeoutError::Timeout)
        } else {
            process.next_line(left)
        };
        let Ok(line) = line else {
            let left = patience.saturating_sub(last_progress.elapsed());
            break Some(diagnose(
                &mut process,
                left,
                patience,
                inbox.first_stray.as_deref(),
            ));
        };
        if inbox.accept(&line) {
            longest_wait = longest_wait.max(last_progress.elapsed());
            last_progress = Instant::now();
            inbox.stray_bytes = 0;
        }
    };
    Ok(Exchange {
        stray_lines: inbox.stray_lines,
        replies: inbox.into_replies(),
        fault,
        longest_wait,
    })
}

/// Why a program has gone quiet with queries unanswered.
fn diagnose(
    process: &mut Process,
    left: Duration,
    patience: Duration,
    stray: Option<&str>,
) -> (Grade, String) {
    match (process.wait(left), stray) {
        (None, _) => (Grade::Hung, format!("no answer within {patience:.1?}")),
        (Some(status), Some(stray)) if status.success() => {
            (Grade::Garbage, format!("no answer, but: {stray}"))
        }
        (Some(status), _) => match process.last_words(GRACE) {
            Some(words) => (Grade::Crashed, format!("{status}: {}", excerpt(&words))),
            None => (Grade::Crashed, format!("{status}, without an answer")),
        },
    }
}

/// Replies are matched to questions by `id`, in any order. Replies without one are taken in
/// order, but only if there is one for every question: a gap would shift all that follow it.
struct Inbox<'a> {
    open: HashMap<&'a str, usize>,
    replies: Vec<Option<Reply>>,
    anonymous: Vec<Reply>,
    stray_lines: usize,
    stray_bytes: usize,
    first_stray: Option<String>,
}

impl<'a> Inbox<'a> {
    fn new(questions: &'a [Question]) -> Self {
        Self {
            open: questions
                .iter()
                .map(|question| question.id.as_str())
                .zip(0..)
                .collect(),
            replies: questions.iter().map(|_| None).collect(),
            anonymous: Vec::new(),
            stray_lines: 0,
            stray_bytes: 0,
            first_stray: None,
        }
    }

    /// Files a line of output, and says whether it was a reply.
    fn accept(&mut self, line: &[u8]) -> bool {
        let text = String::from_utf8_lossy(line);
        let text = text.trim_start_matches('\u{feff}').trim();
        let json = parse(text);
        if let Some(id) = stated(&json, "id") {
            if let Some(index) = id.as_str().and_then(|id| self.open.remove(id)) {
                let garbage =
                    |cause| Reply::NoAnswer(Grade::Garbage, excerpt(&format!("{cause}: {text}")));
                self.replies[index] = Some(read_reply(&json).unwrap_or_else(garbage));
                return true;
            }
        } else if let Ok(reply) = read_reply(&json) {
            self.anonymous.push(reply);
            return true;
        }
        self.stray_bytes += line.len().max(LINE_BYTES);
        if !text.is_empty() {
            self.stray_lines += 1;
            self.first_stray.get_or_insert_with(|| excerpt(text));
        }
        false
    }

    fn is_complete(&self) -> bool {
        self.open.is_empty() || self.anonymous.len() == self.replies.len()
    }

    fn into_replies(self) -> Vec<Option<Reply>> {
        if !self.open.is_empty() && self.is_complete() {
            return self.anonymous.into_iter().map(Some).collect();
        }
        self.replies
    }
}

/// The line as JSON, or null. Python and others write words for numbers that are not finite.
fn parse(text: &str) -> Value {
    let strict = || {
        let words = ["-Infinity", "Infinity", "NaN"];
        words
            .iter()
            .fold(text.to_owned(), |text, word| text.replace(word, "null"))
    };
    let json = read_tree(text).or_else(|_| read_tree(&strict()));
    json.unwrap_or_default()
}

fn read_reply(json: &Value) -> Result<Reply, crate::Error> {
    if json["unsupported"] == true {
        return Ok(Reply::NoAnswer(Grade::Unsupported, String::new()));
    }
    match stated(json, "error") {
        Some(error) => Ok(Reply::NoAnswer(Grade::Refused, excerpt(&error.to_string()))),
        None => Answer::from_json(json).map(Reply::Answer),
    }
}
