//! The committed header is what cbindgen makes of the source.

use std::path::Path;
use std::{env, fs};

#[test]
fn the_header_is_not_stale() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let config = cbindgen::Config::from_file(root.join("cbindgen.toml")).unwrap();
    let bindings = cbindgen::Builder::new()
        .with_config(config)
        .with_src(root.join("src/lib.rs"))
        .generate()
        .unwrap();
    let mut fresh = Vec::new();
    bindings.write(&mut fresh);
    let fresh = String::from_utf8(fresh).unwrap();

    let path = root.join("include/ellipse.h");
    if env::var_os("UPDATE_HEADER").is_some() {
        fs::write(&path, &fresh).unwrap();
    }
    assert!(
        fs::read_to_string(&path).unwrap().lines().eq(fresh.lines()),
        "include/ellipse.h is stale: run this test with UPDATE_HEADER=1"
    );
}

/// The header without comments, in pieces: a constant, a type with its fields, or a function.
fn declarations(header: &str) -> Vec<String> {
    let (mut all, mut open) = (Vec::new(), String::new());
    let code = header
        .lines()
        .skip_while(|line| !line.starts_with("#ifndef"));
    for line in code.map(str::trim).filter(|line| !line.starts_with('/')) {
        if line.starts_with('#') || line.contains("extern") {
            all.push(line.to_owned());
            continue;
        }
        open += line;
        if open.ends_with(';') && open.contains('{') == open.contains('}') {
            all.push(std::mem::take(&mut open));
        }
    }
    all
}

#[test]
fn every_declaration_of_the_first_release_is_unchanged() {
    let released = declarations(include_str!("released/ellipse.h"));
    let current = declarations(include_str!("../include/ellipse.h"));
    assert!(released.len() > 140, "{}", released.len());
    for declaration in released {
        assert!(current.contains(&declaration), "{declaration}");
    }
}
