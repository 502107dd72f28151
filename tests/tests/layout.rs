//! No modules of a crate import each other in a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

type Graph = BTreeMap<String, BTreeSet<String>>;

/// The code of a file or folder, without comments and tests.
fn code(path: &Path) -> String {
    if !path.exists() || path.file_stem().is_some_and(|name| name == "tests") {
        String::new()
    } else if path.is_dir() {
        let entries = fs::read_dir(path).unwrap();
        entries.map(|entry| code(&entry.unwrap().path())).collect()
    } else {
        let text = fs::read_to_string(path).unwrap();
        let lines = text
            .split("#[cfg(test)]\nmod tests {")
            .next()
            .unwrap()
            .lines();
        lines
            .map(|line| line.split("//").next().unwrap().to_owned() + "\n")
            .collect()
    }
}

fn word(text: &str) -> &str {
    let mut words = text
        .trim_start()
        .split(|c: char| !c.is_alphanumeric() && c != '_');
    words.next().unwrap()
}

/// The first name of a path, or of each in a list.
fn first_names(path: &str) -> Vec<&str> {
    let (mut names, mut depth) = (vec![word(path)], 0);
    for (place, character) in path.char_indices() {
        depth += i32::from(character == '{') - i32::from(character == '}');
        match (depth, character) {
            (0, _) => break,
            (1, '{' | ',') => names.push(word(&path[place + 1..])),
            _ => {}
        }
    }
    names
}

/// For each module under the root, the modules that it names, also through the root's exports.
fn imports(source: &Path) -> Graph {
    let root = code(&source.join("lib.rs")) + &code(&source.join("main.rs"));
    let paths = fs::read_dir(source)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let modules: BTreeMap<_, _> = paths
        .map(|path| (path.file_stem().unwrap().to_str().unwrap().to_owned(), path))
        .filter(|(name, _)| root.contains(&format!("mod {name};")))
        .collect();
    let mut homes = BTreeMap::from_iter(modules.keys().map(|name| (name.as_str(), name.as_str())));
    for export in root
        .split("use ")
        .filter(|export| modules.contains_key(word(export)))
    {
        let path = export.split(';').next().unwrap();
        let names = path.split(['{', ',', ':']).map(word).skip(1);
        homes.extend(
            names
                .filter(|name| !modules.contains_key(*name))
                .map(|name| (name, word(export))),
        );
    }
    let named = |(module, path): (&String, &Path)| {
        let text = code(path);
        let text = if path.is_dir() {
            text
        } else {
            text.replace("super::", "crate::")
        };
        let names = text.split("crate::").skip(1).flat_map(first_names);
        let homes = names
            .filter(|name| !name.is_empty())
            .filter_map(|name| homes.get(name));
        (
            module.clone(),
            homes
                .filter(|home| *home != module)
                .map(|home| home.to_string())
                .collect(),
        )
    };
    modules
        .iter()
        .map(|(name, path)| named((name, path)))
        .collect()
}

/// What is left after taking away, again and again, each module that is at an end of the order.
fn circles(mut graph: Graph) -> Graph {
    loop {
        let before = graph.clone();
        graph.retain(|name, used| {
            used.retain(|other| before.contains_key(other));
            !used.is_empty() && before.values().any(|others| others.contains(name))
        });
        if graph == before {
            return graph;
        }
    }
}

#[test]
fn modules_import_each_other_one_way() {
    let crates = Path::new(env!("CARGO_MANIFEST_DIR")).join("../crates");
    let mut found = BTreeMap::new();
    for entry in fs::read_dir(&crates).unwrap().map(Result::unwrap) {
        found.insert(
            entry.file_name(),
            circles(imports(&entry.path().join("src"))),
        );
    }
    found.retain(|_, circles| !circles.is_empty());
    assert!(found.is_empty(), "{found:?}");

    // The same reading does find a circle that is planted.
    let mut kernel = imports(&crates.join("ellipse-kernel/src"));
    kernel.get_mut("shape").unwrap().insert("fast".into());
    assert!(circles(kernel).contains_key("fast"));
}
