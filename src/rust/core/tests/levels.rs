//! Checks the imports between the crate's top-level modules.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// The modules below the topics, from the lowest up. Each may import those before it.
const FOUNDATION: [&str; 5] = ["runtime", "collections", "rng", "numeric", "graph"];

/// The code of a module and its submodules, without comments and tests.
fn source(path: &Path) -> String {
    if path.file_stem().unwrap().to_str().unwrap().contains("test") {
        return String::new();
    }
    if path.is_dir() {
        return fs::read_dir(path).unwrap().map(|entry| source(&entry.unwrap().path())).collect();
    }
    let text = fs::read_to_string(path).unwrap();
    let code = text.lines().take_while(|line| *line != "mod tests {");
    code.map(|line| line.split("//").next().unwrap()).collect()
}

/// For each top-level module, the others that it names after `crate::`.
fn imports() -> BTreeMap<String, BTreeSet<String>> {
    let entries = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src")).unwrap();
    let sources: BTreeMap<String, String> = entries
        .map(|entry| entry.unwrap().path())
        .map(|path| (path.file_stem().unwrap().to_str().unwrap().into(), source(&path)))
        .filter(|(name, _)| name != "lib")
        .collect();
    let is_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    let named_in = |own: &str, code: &str| {
        let heads = code.split("crate::").skip(1).map(|path| match path.strip_prefix('{') {
            Some(group) => group.split('}').next().unwrap(),
            None => path.split(|letter| !is_word(letter)).next().unwrap(),
        });
        let words = heads.flat_map(|head| head.split(|letter| !is_word(letter)));
        // The root re-exports these from the store.
        let from_graph = ["Csr", "EdgeId", "EdgeList", "Graph", "Mode", "VertexId"];
        let modules = words.map(|word| if from_graph.contains(&word) { "graph" } else { word });
        modules
            .filter(|&name| name != own && sources.contains_key(name))
            .map(String::from)
            .collect()
    };
    sources.iter().map(|(name, code)| (name.clone(), named_in(name, code))).collect()
}

#[test]
fn the_foundation_imports_only_lower_levels() {
    let imports = imports();
    assert!(imports["centrality"].contains("paths"));
    for (level, module) in FOUNDATION.into_iter().enumerate() {
        for imported in &imports[module] {
            assert!(
                FOUNDATION[..level].contains(&imported.as_str()),
                "{module} imports {imported}"
            );
        }
    }
}

#[test]
fn no_modules_import_each_other_in_a_cycle() {
    let mut left = imports();
    let is_leaf = |own: &BTreeSet<String>, left: &BTreeMap<String, _>| {
        own.iter().all(|imported| !left.contains_key(imported))
    };
    while let Some(leaf) = left.keys().find(|name| is_leaf(&left[*name], &left)).cloned() {
        left.remove(&leaf);
    }
    assert!(left.is_empty(), "a cycle is among {:?}", left.keys());
}
