//! Runs the `# run:` lines of every example in `lectures`, and compares what they print with the
//! snapshot beside the example. `cargo xtask snapshots` rewrites the snapshots.

use std::path::{Path, PathBuf};
use std::{env, fs, panic};

use crate::shell;

#[test]
fn examples_print_their_snapshots() {
    let filters = env::var("NULLSTELLE_EXAMPLES").unwrap_or_default();
    let mut examples = files("ideal");
    examples.retain(|path| {
        let path = path.strip_prefix(root()).expect("an example").to_string_lossy();
        filters.is_empty() || filters.split(' ').any(|filter| path.contains(filter))
    });
    assert!(!examples.is_empty(), "no example matches `{filters}`");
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

fn check(example: &Path) {
    let folder = example.parent().expect("a text's folder");
    let name = example.file_stem().expect("a name").to_string_lossy();
    let text = fs::read_to_string(example).expect("an example is UTF-8");
    let results = text.lines().filter_map(|line| line.strip_prefix("# run: ")).map(|line| {
        let line = line.replace("FILE", &format!("{name}.ideal"));
        format!("$ nullstelle {line}\n{}", shell::run_in(folder, &line).text())
    });
    let results = results.collect::<Vec<_>>().join("\n");
    // A file with nothing to run is the second operand of another example.
    if !results.is_empty() {
        let mut settings = insta::Settings::new();
        settings.set_snapshot_path(folder);
        settings.set_prepend_module_to_snapshot(false);
        settings.set_omit_expression(true);
        settings.bind(|| insta::assert_snapshot!(name.as_ref(), results));
    }
}

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("lectures")
}

fn files(extension: &str) -> Vec<PathBuf> {
    let list =
        |folder: PathBuf| folder.read_dir().into_iter().flatten().flatten().map(|e| e.path());
    let mut files: Vec<_> = list(root()).flat_map(list).collect();
    files.retain(|path| path.extension().is_some_and(|found| found == extension));
    files.sort();
    files
}
