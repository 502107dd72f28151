//! Help, bad usage and unreadable files.

use crate::support::run;

#[test]
fn an_unknown_command_is_bad_usage() {
    let run = run(&["intersect"], "");
    assert_eq!((run.status, run.stdout.as_str()), (2, ""));
    assert!(run.stderr.contains("intersect"), "{}", run.stderr);
}

#[test]
fn bad_flags_and_unreadable_files_exit_with_2() {
    for (args, cause) in [
        (&["--digits", "0"][..], "1..=2000"),
        (&["--digits", "2001"], "1..=2000"),
        (&["--digits", "-3"], "1..=2000"),
        (&["--exactly"], "--exactly"),
        (&["no-such-file.jsonl"], "ellipse: no-such-file.jsonl: "),
        (&["."], "ellipse: .: "),
    ] {
        let run = run(&[&["query"], args].concat(), "");
        assert_eq!((run.status, run.stdout.as_str()), (2, ""));
        assert!(run.stderr.contains(cause), "{}", run.stderr);
    }
}

#[test]
fn no_queries_is_no_failure() {
    for input in ["", "\n", "\u{FEFF}", "[]", "[\n]\n"] {
        let run = run(&["query"], input);
        assert_eq!((run.status, run.stdout + &run.stderr), (0, String::new()));
    }
}
