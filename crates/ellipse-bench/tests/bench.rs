//! The benchmark's output and its handling of files and peers. No time is judged here.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

const MIXED: &str = r#"{"a":{"center":[0,0],"radius":5},"b":{"center":[1,2],"radii":[7,1],"axis":[1,3]},"want":{}}
{"a":{"conic":[1,0,1,0,0,"-1/3"]},"b":{"center":[0,0],"radii":[2,0.1],"degrees":30}}
{"a":{"segment":[[0,0],[9,1]]},"b":{"center":[0,0],"radius":5}}
{"a":{"center":[0,0],"radius":-1},"b":{"point":[0,0]}}
{"a":{"center":[0,0],"radius":5},"b":{"center":[6,0],"radius":5,"from":[0,1],"to":[-1,0]}}
{"a":{"center":[0,0,0],"radius":2},"b":{"center":[1,0,0],"radii":[1,2,3]}}
not a query
"#;

fn directory(name: &str) -> PathBuf {
    let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::create_dir_all(&directory).unwrap();
    fs::write(directory.join("generic.jsonl"), MIXED).unwrap();
    directory
}

/// The exit status, output and notes of a run in `directory`, which also holds the peers.
fn bench(directory: &Path, args: &[&str]) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ellipse-bench"));
    let output = command
        .args(args)
        .current_dir(directory)
        .env("ELLIPSE_PEERS", directory)
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (
        output.status.code().unwrap(),
        text(output.stdout),
        text(output.stderr),
    )
}

#[test]
fn a_mixed_file_is_timed_without_peers() {
    let (status, out, notes) = bench(
        &directory("no-peers"),
        &["--json", "--seconds", "0.01", "generic.jsonl"],
    );
    let row: Value = serde_json::from_str(&out).unwrap();
    assert_eq!(
        (status, &row["pairs"], &row["skipped"]),
        (0, &5.into(), &2.into())
    );
    for key in [
        "find_ns",
        "find_p99_ns",
        "relation_ns",
        "batch_ns",
        "parallel_speedup",
        "exact_ns",
        "curve_ns",
    ] {
        assert!(row[key].is_f64(), "{key}: {row}");
    }
    let shares = row["stages"]
        .as_object()
        .unwrap()
        .values()
        .filter_map(Value::as_f64);
    assert!((shares.sum::<f64>() - 1.0).abs() < 1e-9 && row["find_ratio"].is_null());
    assert!(
        notes.contains("build.sh occt lib2geom cgal") && notes.contains("branch predictor"),
        "{notes}"
    );
}

#[cfg(unix)]
#[test]
fn a_peer_gives_the_ratios_and_one_that_dies_gives_a_note() {
    let directory = directory("peers");
    let stand_ins = r#"
        printf '#!/bin/sh\necho "{\\"ns\\":1024,\\"pairs\\":$(wc -l)}"' > occt
        printf '#!/bin/sh\nexit 134' > cgal
        chmod +x occt cgal"#;
    let made = Command::new("sh")
        .args(["-c", stand_ins])
        .current_dir(&directory)
        .status();
    assert!(made.unwrap().success());
    let (status, out, notes) = bench(
        &directory,
        &["--json", "--seconds", "0.01", "generic.jsonl"],
    );
    let row: Value = serde_json::from_str(&out).unwrap();
    assert_eq!((status, &row["pairs_timed"]["occt"]), (0, &2.into()));
    assert_eq!(
        row["find_ratio"].as_f64(),
        row["find_ns"].as_f64().map(|ns| ns / 1024.0)
    );
    assert!(
        row["cgal_ns"].is_null() && notes.contains("no time for cgal"),
        "{notes}"
    );
}

#[test]
fn every_call_is_timed_on_valid_input() {
    let args = [
        "calls",
        "--json",
        "--no-peers",
        "--count",
        "5",
        "--seconds",
        "0.001",
    ];
    let (status, out, notes) = bench(&directory("calls"), &args);
    assert_eq!((status, notes.as_str()), (0, ""));
    let rows = out
        .lines()
        .map(|line| serde_json::from_str::<Value>(line).unwrap());
    assert!(
        rows.filter(|row| row["ns"].is_f64() && row["errors"] == 0)
            .count()
            > 20
    );
}

#[test]
fn a_file_without_queries_is_refused() {
    let directory = directory("refused");
    fs::write(directory.join("empty.jsonl"), "").unwrap();
    for file in ["empty.jsonl", "missing.jsonl"] {
        let (status, out, notes) = bench(&directory, &[file]);
        assert!(
            status == 2 && out.is_empty() && notes.contains(file),
            "{notes}"
        );
    }
}

#[test]
fn verify_shares_its_count_among_the_families() {
    let (status, out, notes) = bench(
        &directory("verify"),
        &["verify", "--count", "600", "--family", "grid,lines"],
    );
    assert_eq!((status, out.as_str()), (0, ""));
    assert!(
        notes.contains("300 pairs, 0 differ") && notes.ends_with("600 pairs, 0 differ\n"),
        "{notes}"
    );
}
