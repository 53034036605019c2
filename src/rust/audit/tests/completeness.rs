//! Checks that no kernel escapes the audit.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

/// The code in a folder of `src/rust`, without comments.
fn code(folder: &Path) -> String {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(folder));
    let read = |path: &Path| match path.is_dir() {
        true => code(path),
        false => {
            let text = fs::read_to_string(path).unwrap();
            text.lines().flat_map(|line| [line.split("//").next().unwrap(), "\n"]).collect()
        }
    };
    entries.unwrap().map(|entry| read(&entry.unwrap().path())).collect()
}

fn ends_word(letter: char) -> bool {
    !letter.is_alphanumeric() && letter != '_'
}

/// The names that follow a path or are imported, and those of the methods that are called.
fn callees(code: &str) -> BTreeSet<&str> {
    let after_path = code.split("::").skip(1).filter_map(|rest| rest.split(ends_word).next());
    let methods = code.split('.').filter_map(|rest| Some(rest.split_once('(')?.0));
    let imports = code.split("use edgewise_core").skip(1).filter_map(|rest| rest.split(';').next());
    after_path.chain(methods).chain(imports.flat_map(|names| names.split(ends_word))).collect()
}

/// The names of the public functions that take a job.
fn kernels(code: &str) -> BTreeSet<&str> {
    let signatures = code.split("pub fn ").skip(1).filter_map(|rest| rest.split('{').next());
    let with_job = signatures.filter(|signature| signature.contains("Job"));
    with_job.filter_map(|signature| signature.split(['(', '<']).next()).collect()
}

#[test]
fn every_kernel_that_the_bridge_calls_is_audited() {
    let [core, runtime, bridge, bridge_runtime, audits] =
        ["core/src", "core/src/runtime", "bridge/src", "bridge/src/runtime", "audit/tests/kernels"]
            .map(|folder| code(Path::new(folder)));
    let helpers = runtime + &bridge_runtime;
    let called = &(&kernels(&core) - &kernels(&helpers)) & &callees(&bridge);
    assert!(called.contains("page_rank"));
    assert_eq!(
        &called - &audits.split(ends_word).collect(),
        BTreeSet::new(),
        "these need an audit"
    );
}
