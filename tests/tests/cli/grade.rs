//! `grade` with subjects that misbehave. They are shell scripts around the command itself.
#![cfg(unix)]

use std::fs;

use serde_json::{Value, json};

use crate::support::{ELLIPSE, run, scratch_file};

const COUNT: usize = 12;

/// Makes a named pipe, in place of any that an earlier run left.
fn named_pipe(name: &str) -> String {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    fs::remove_file(&path).ok();
    let made = std::process::Command::new("mkfifo").arg(&path).status();
    assert!(made.unwrap().success());
    path
}

/// The exit status and report for a script in which `"$0" query` gives true answers.
fn grade(flags: &[&str], script: &str) -> (i32, Value) {
    let count = COUNT.to_string();
    let start = [
        "grade",
        "--family",
        "generic",
        "--count",
        &count,
        "--no-shrink",
        "--json",
        "-",
    ];
    let output = run(
        &[&start, flags, &["--", "sh", "-c", script, ELLIPSE]].concat(),
        "",
    );
    (output.status, output.json().remove(0))
}

/// The grades that occurred.
fn grades(report: &Value) -> Value {
    let mut grades = report["families"][0]["grades"].as_object().unwrap().clone();
    grades.retain(|_, count| *count != 0);
    grades.into()
}

/// Passes queries on, but runs `action` on meeting the eighth.
fn at_the_eighth(action: &str) -> String {
    format!(
        r#"while read -r line; do case $line in *'-7"'*) {action};; *) echo "$line" | "$0" query;; esac; done"#
    )
}

#[test]
fn true_answers_pass_however_they_arrive() {
    for script in [
        r#""$0" query"#,
        r#"all=$("$0" query); echo "$all""#,
        r#""$0" query | sort -r"#,
        r#""$0" query | sed 's/"id":"[^"]*",//'"#,
        r#"echo starting; "$0" query | sed p; head -c 300000 /dev/zero >&2"#,
        r#""$0" query; exec sleep 1000"#,
    ] {
        let (status, report) = grade(&["--timeout", "600"], script);
        assert_eq!(
            (status, grades(&report)),
            (0, json!({"exact": COUNT})),
            "{script}"
        );
    }
}

#[test]
fn a_fault_is_blamed_on_its_own_query() {
    let held_back = |script: String| format!(r#"all=$({script}) && echo "$all""#);
    for (script, grade_name) in [
        (at_the_eighth("echo boom >&2; kill -s KILL $$"), "crashed"),
        (held_back(at_the_eighth("exit 3")), "crashed"),
        (at_the_eighth(":"), "crashed"),
        (
            at_the_eighth(":") + r#" | sed 's/"id":"[^"]*",//'"#,
            "crashed",
        ),
        (at_the_eighth(r"printf '\377 nonsense\n'"), "garbage"),
        (at_the_eighth(r#"echo "$line""#), "garbage"),
        (
            at_the_eighth(r#"echo '{"id":"generic-1-7","points":[{"x":NaN,"y":-Infinity}]}'"#),
            "wrong_count",
        ),
        (at_the_eighth("yes"), "garbage"),
        (at_the_eighth("cat /dev/zero"), "garbage"),
        (
            at_the_eighth(r#"echo '{"id":"generic-1-7","error":"no"}'"#),
            "refused",
        ),
    ] {
        let (status, report) = grade(&["--timeout", "600"], &script);
        assert_eq!(
            (status, grades(&report)),
            (1, json!({"exact": COUNT - 1, grade_name: 1})),
            "{script}"
        );
        let culprit = &run(&["generate", "generic", "--count", "8"], "").json()[7];
        assert_eq!(
            report["families"][0]["worst"]["a"], culprit["a"],
            "{script}"
        );
    }
}

#[test]
fn surplus_answers_without_ids_are_not_trusted() {
    let (_, report) = grade(
        &["--timeout", "600"],
        r#""$0" query | sed 's/"id":"[^"]*",//; p'"#,
    );
    assert_eq!(grades(&report), json!({"garbage": COUNT}));
}

#[test]
fn a_crash_that_no_query_causes_is_reported_too() {
    let (status, report) = grade(
        &["--timeout", "600"],
        r#"head -n 2 | "$0" query; echo tired >&2; exit 9"#,
    );
    assert_eq!((status, grades(&report)), (1, json!({"exact": COUNT})));
    assert_eq!(report["incidents"]["first_break"], "exit status: 9: tired");
}

#[test]
fn a_hang_costs_only_its_own_query() {
    let (status, report) = grade(&["--timeout", "2"], &at_the_eighth("sleep 1000"));
    assert_eq!(
        (status, grades(&report)),
        (1, json!({"exact": COUNT - 1, "hung": 1}))
    );
}

#[test]
fn a_program_that_never_answers_is_given_up() {
    let (status, report) = grade(&["--timeout", "0.05"], "sleep 1000");
    assert_eq!(
        (status, grades(&report)),
        (1, json!({"hung": 2, "skipped": COUNT - 2}))
    );
}

#[test]
fn what_a_program_started_ends_with_it() {
    // The descendant holds a named pipe open, so reading that ends only when it is gone.
    let pipe = named_pipe("grade-descendant");
    let script = format!(r#"exec 3>'{pipe}'; echo alive >&3; sleep 1000 & "$0" query"#);
    std::thread::scope(|scope| {
        let reader = scope.spawn(|| fs::read_to_string(&pipe).unwrap());
        let output = run(
            &[
                "grade", "--family", "generic", "--count", "1", "--", "sh", "-c", &script, ELLIPSE,
            ],
            "",
        );
        assert_eq!(
            (output.status, reader.join().unwrap().as_str()),
            (0, "alive\n")
        );
    });
    fs::remove_file(&pipe).unwrap();
}

#[test]
fn a_wrong_program_gets_a_table_a_short_case_and_both_reports() {
    let (json, html) = (
        scratch_file("grade-report.json", ""),
        scratch_file("grade-report.html", ""),
    );
    let script = r#"sed 's/,"a":.*/,"points":[]}/' # <b>"#;
    let flags = [
        "grade",
        "--family",
        "generic,thin",
        "--count",
        "10",
        "--timeout",
        "600",
    ];
    let output = run(
        &[
            &flags[..],
            &["--json", &json, "--html", &html, "--", "sh", "-c", script],
        ]
        .concat(),
        "",
    );
    assert_eq!(output.status, 1);
    assert!(
        output.stdout.starts_with("family ") && output.stdout.contains("\nthin "),
        "{}",
        output.stdout
    );

    let report: Value = serde_json::from_slice(&fs::read(json).unwrap()).unwrap();
    let smallest = &report["families"][0]["smallest_failure"];
    assert!(smallest["a"].to_string().len() < 60, "{smallest}");
    assert_eq!(
        run(&["check"], smallest.to_string()).json()[0]["verdict"],
        "wrong_count"
    );
    let page = fs::read_to_string(html).unwrap();
    assert!(page.contains("# &lt;b&gt;") && page.contains("<svg") && !page.contains("http"));
}

#[test]
fn bad_usage_is_refused_before_any_work() {
    for (args, cause) in [
        (
            &["grade", "--", "/no/such/program"][..],
            "cannot run /no/such/program",
        ),
        (
            &["grade", "--html", "/no/such/report.html", "--", "true"],
            "/no/such/report.html",
        ),
        (&["grade", "--timeout", "0", "--", "true"], "--timeout"),
        (
            &["grade", "--tolerance", "NaN", "--", "true"],
            "--tolerance",
        ),
        (&["grade"], "COMMAND"),
    ] {
        let output = run(args, "");
        assert!(
            output.status == 2 && output.stderr.contains(cause),
            "{output:?}"
        );
    }
}

#[test]
fn a_refused_run_leaves_no_report() {
    let path = scratch_file("refused.json", "");
    fs::remove_file(&path).unwrap();
    let same = path.replace("refused.json", "./refused.json");
    for (args, cause) in [
        (&["--html", &same, "--", "true"][..], "different files"),
        (&["--", "/no/such/program"], "cannot run"),
    ] {
        let output = run(&[&["grade", "--json", &path], args].concat(), "");
        assert!(output.stderr.contains(cause), "{output:?}");
        assert!(!fs::exists(&path).unwrap());
    }
}

#[test]
fn both_reports_cannot_go_to_standard_output_by_different_names() {
    let path = scratch_file("both.html", "");
    let mut command =
        crate::support::ellipse(&["grade", "--json", "-", "--html", &path, "--", "true"]);
    let output = command
        .stdout(fs::File::create(&path).unwrap())
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("different files"));
}

#[test]
fn a_report_may_go_to_a_named_pipe() {
    let pipe = named_pipe("report.pipe");
    let report = std::thread::scope(|scope| {
        let reader = scope.spawn(|| fs::read_to_string(&pipe).unwrap());
        let flags = ["--family", "generic", "--count", "2", "--json", &pipe];
        run(
            &[&["grade"], &flags[..], &["--", ELLIPSE, "query"]].concat(),
            "",
        );
        reader.join().unwrap()
    });
    fs::remove_file(&pipe).unwrap();
    assert!(report.contains("generic"), "{report}");
}
