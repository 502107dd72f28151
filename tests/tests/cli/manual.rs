//! The commands that the help, the README and the manual show do what they say.

use std::fs;
use std::path::Path;

use crate::support::{ellipse, run};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

/// Runs each `echo '…' | ellipse …` in `text`, compares the line that follows it, and counts them.
fn true_examples(text: &str) -> usize {
    let lines = Vec::from_iter(text.lines().map(|line| line.trim_start_matches([' ', '$'])));
    let examples = lines.windows(2).filter_map(|pair| {
        let (input, args) = pair[0].strip_prefix("echo '")?.split_once("' | ellipse ")?;
        Some((input, Vec::from_iter(args.split(' ')), pair[1]))
    });
    examples
        .map(|(input, args, output)| assert_eq!(run(&args, input).stdout.trim_end(), output))
        .count()
}

#[test]
fn the_examples_in_the_help_and_the_manual_are_true() {
    assert!(true_examples(&run(&["query", "--help"], "").stdout) >= 2);
    assert!(true_examples(&run(&["region", "--help"], "").stdout) >= 1);
    let pages = fs::read_dir(Path::new(ROOT).join("docs")).unwrap();
    let pages = pages.map(|entry| entry.unwrap().path());
    let pages = pages.filter(|path| path.extension().is_some_and(|end| end == "md"));
    let counts = pages.map(|path| true_examples(&fs::read_to_string(path).unwrap()));
    assert!(counts.sum::<usize>() >= 6);
}

#[test]
fn the_run_command_of_the_readme_answers_every_query() {
    let args = (include_str!("../../../README.md").lines())
        .find_map(|line| line.strip_prefix("cargo run -p ellipse-cli -- "))
        .unwrap();
    let args = Vec::from_iter(args.split(' '));
    let output = ellipse(&args).current_dir(ROOT).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    let queries = fs::read_to_string(Path::new(ROOT).join(args[1])).unwrap();
    let answers = String::from_utf8(output.stdout).unwrap();
    assert_eq!(answers.lines().count(), queries.lines().count());
}
