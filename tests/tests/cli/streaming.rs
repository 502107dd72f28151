//! `ellipse query` in a pipeline.

use std::io::{BufRead, BufReader, Write};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use crate::support::{ellipse, run, scratch_file};

/// Only so that a test fails instead of hanging.
const PATIENCE: Duration = Duration::from_secs(120);

fn query(id: usize) -> String {
    let (a, b) = (
        r#"{"center":[0,0],"radius":2}"#,
        format!(r#"{{"point":[{},0]}}"#, id % 5),
    );
    format!(r#"{{"id":{id},"a":{a},"b":{b}}}"#)
}

fn answer(id: usize) -> String {
    let relation = ["inside", "inside", "on", "outside", "outside"][id % 5];
    format!("{{\"id\":{id},\"relation\":\"{relation}\"}}\n")
}

#[test]
fn many_queries_keep_their_order() {
    let queries: Vec<String> = (0..20_000).map(query).collect();
    let want: String = (0..20_000).map(answer).collect();
    let lines = scratch_file("ordered.jsonl", queries.join("\n"));
    for threads in ["1", "7"] {
        let output = ellipse(&["query", &lines])
            .env("RAYON_NUM_THREADS", threads)
            .output()
            .unwrap();
        assert!(
            output.status.success() && output.stdout == want.as_bytes() && output.stderr.is_empty()
        );
    }
    let one_line_array = format!("[{}]", queries.join(","));
    assert!(one_line_array.len() > ellipse_io::MAX_QUERY_BYTES);
    assert!(run(&["query", "-"], one_line_array).stdout == want);
}

#[test]
fn each_query_is_answered_before_the_next_is_sent() {
    let mut child = ellipse(&["query"]).spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, answers) = mpsc::channel();
    thread::spawn(move || {
        BufReader::new(stdout)
            .lines()
            .try_for_each(|line| sender.send(line.unwrap()))
    });
    for (id, text) in [
        query(0) + "\n",
        query(1) + "\r",
        "{\"id\":2,\"a\":{\"center\":[0,0]\n".into(),
        query(3).replace(",\"", ",\n  \"") + "\n",
        format!("[{}", query(4)),
        format!(",{}]", query(5)),
    ]
    .iter()
    .enumerate()
    {
        stdin.write_all(text.as_bytes()).unwrap();
        let answer = answers.recv_timeout(PATIENCE).unwrap();
        assert!(answer.starts_with(&format!("{{\"id\":{id},")), "{answer}");
    }
    drop(stdin);
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[test]
fn a_closed_pipe_ends_it_quietly_though_the_input_is_still_open() {
    assert_eq!(after_a_closed_pipe(&["query"]), (Some(0), String::new()));
}

#[test]
fn a_closed_pipe_hides_no_failure() {
    // None of these queries has `got`.
    assert_eq!(after_a_closed_pipe(&["check"]), (Some(1), String::new()));
    let obj = scratch_file("cut-short.obj", "");
    let (status, message) = after_a_closed_pipe(&["query", "--curve", "1", "--obj", &obj]);
    assert!(
        status == Some(2) && message.contains("is incomplete"),
        "{message}"
    );
}

/// The exit status and the standard error.
fn after_a_closed_pipe(args: &[&str]) -> (Option<i32>, String) {
    let mut child = ellipse(args).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    drop(child.stdout.take());
    // More than one write, since a sibling test's child may hold the pipe while it is starting.
    while writeln!(stdin, "{}", query(0)).is_ok() {}
    let output = child.wait_with_output().unwrap();
    (
        output.status.code(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_reported() {
    let full = std::fs::File::create("/dev/full").unwrap();
    let output = ellipse(&["query", &scratch_file("one.jsonl", query(0))])
        .stdout(full)
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(output.stderr.starts_with(b"ellipse: standard output: "));
}

#[cfg(target_os = "linux")]
#[test]
fn memory_does_not_grow_with_the_input() {
    const MIB: usize = 1 << 20;
    let mut child = ellipse(&["query"])
        .env("RAYON_NUM_THREADS", "2")
        .stdout(std::process::Stdio::null())
        .spawn()
        .unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let mut peak_after = |mib_of_text: &str, count| {
        (0..count).for_each(|_| stdin.write_all(mib_of_text.as_bytes()).unwrap());
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
        peak.unwrap()
            .trim_end_matches("kB")
            .trim()
            .parse::<usize>()
            .unwrap()
            * 1024
    };
    let line =
        query(0).replace("\"a\"", &format!("\"note\":\"{}\",\"a\"", "x".repeat(4000))) + "\n";
    let queries = line.repeat(MIB / line.len());
    let early = peak_after(&queries, 2);
    peak_after(&queries, 20);
    let late = peak_after(&"x".repeat(MIB), 20);
    drop(stdin);
    assert_eq!(child.wait().unwrap().code(), Some(1));
    assert!(late < early + 10 * MIB, "from {early} to {late} bytes");
}
