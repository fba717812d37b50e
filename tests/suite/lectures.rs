//! Runs the `# run:` lines of every example in `lectures`, and compares what they print with the
//! snapshot beside the example. `cargo xtask snapshots` rewrites the snapshots.

use std::path::{Path, PathBuf};
use std::{fs, panic};

use xtask::{lecture_index, lectures};

use crate::shell::BINARY;

#[test]
fn examples_print_their_snapshots() {
    let mut examples = files("ideal");
    assert!(!examples.is_empty());
    // Every difference is shown before the test fails.
    examples.retain(|example| panic::catch_unwind(|| check(example)).is_err());
    assert!(examples.is_empty(), "these examples failed: {examples:#?}");
}

#[test]
fn every_snapshot_has_its_example() {
    for snapshot in files("snap") {
        assert!(snapshot.with_extension("ideal").exists(), "{} is stale", snapshot.display());
    }
}

#[test]
fn the_index_lists_the_examples() {
    let written = fs::read_to_string(root().join(lecture_index::PATH)).unwrap();
    assert!(written == lecture_index::page(root()).unwrap(), "the index is stale; run `cargo xtask snapshots`");
}

fn check(example: &Path) {
    let Some(transcript) = lectures::transcript(Path::new(BINARY), example).unwrap() else {
        return;
    };
    let name = example.file_stem().expect("a name").to_string_lossy();
    let mut settings = insta::Settings::new();
    settings.set_snapshot_path(example.parent().expect("a text's folder"));
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings.bind(|| insta::assert_snapshot!(name.as_ref(), transcript));
}

fn files(extension: &str) -> Vec<PathBuf> {
    lectures::files(root(), extension)
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("the root")
}
