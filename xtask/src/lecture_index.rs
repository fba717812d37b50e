//! The manual's index from each section of the lectures to its examples, commands and library functions.
//!
//! Each text's folder has a `contents.txt`: a heading, a description, and then a line `NUMBER | TITLE | ITEMS` for each
//! section. Everything else is read from the examples.

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::lectures;

/// Where the page belongs, from the root of the workspace.
pub const PATH: &str = "docs/lectures.md";

const INTRODUCTION: &str = "\
<!-- Written by `cargo xtask snapshots` from tests/lectures. -->

# Index to the lectures

Nullstelle implements five texts, all in German. For each section that has an algorithm or a worked example, this page
gives the examples, the commands they run and the library's items, by their paths below `nullstelle::`.

An example is a problem file whose `# run:` lines are its commands. Their output is in the `.snap` file beside it, and
the tests compare the two ([testing.md](testing.md)). An example called an illustration is not from the text. The
misprints were found by a model, in scanned copies, so some may be faults of the scan.
";

/// The text of the page for the workspace at `root`.
///
/// # Errors
/// If a file cannot be read, sections and examples do not match, or an item is not in the library.
pub fn page(root: &Path) -> Result<String> {
    let mut page = INTRODUCTION.to_owned();
    for paths in lectures::files(root, "ideal").chunk_by(|a, b| a.parent() == b.parent()) {
        let contents = paths[0].with_file_name("contents.txt");
        let examples = paths.iter().map(|path| Example::read(root, path)).collect::<Result<_>>()?;
        page += &chapter(root, &contents, examples).with_context(|| contents.display().to_string())?;
    }
    Ok(page)
}

fn chapter(root: &Path, contents: &Path, mut examples: Vec<Example>) -> Result<String> {
    let contents = fs::read_to_string(contents)?;
    let mut lines = contents.lines();
    let (heading, description) = lines.next().zip(lines.next()).context("no heading and description")?;
    let mut table =
        format!("\n## {heading}\n\n{description}\n\n| Section | Examples and commands | Library |\n|---|---|---|\n");
    let mut misprints = String::new();
    for line in lines.filter(|line| !line.is_empty()) {
        let fields: Vec<&str> = line.split(" | ").collect();
        let [number, title, items] =
            fields.try_into().ok().with_context(|| format!("`{line}` has not three fields"))?;
        let own: Vec<Example> = examples.extract_if(.., |example| example.section == number).collect();
        ensure!(!own.is_empty(), "section {number} has no example");
        let items = items.split(", ").map(|item| library_item(root, item)).collect::<Result<Vec<_>>>()?;
        let entries: Vec<String> = own.iter().map(Example::entry).collect();
        writeln!(table, "| {number} {title} | {} | {} |", entries.join("<br>"), items.join("<br>"))?;
        for example in &own {
            for misprint in example.comments("misprint") {
                writeln!(misprints, "| [{number}]({}) | {} |", example.link, cell(misprint))?;
            }
        }
    }
    ensure!(examples.is_empty(), "the section of {} is missing", examples[0].link);
    if !misprints.is_empty() {
        write!(table, "\n| Section | Misprint |\n|---|---|\n{misprints}")?;
    }
    Ok(table)
}

struct Example {
    section: String,
    link: String,
    text: String,
}

impl Example {
    fn read(root: &Path, path: &Path) -> Result<Self> {
        let parts: Vec<_> = path.strip_prefix(root)?.iter().map(|part| part.to_string_lossy()).collect();
        let section = parts.last().and_then(|name| name.split_once('-')).context("a name starts with its section")?.0;
        Ok(Self { section: section.into(), link: format!("../{}", parts.join("/")), text: fs::read_to_string(path)? })
    }

    /// What follows `# KEY: ` on each such line.
    fn comments(&self, key: &str) -> impl Iterator<Item = &str> {
        self.text.lines().filter_map(move |line| line.strip_prefix("# ")?.strip_prefix(key)?.strip_prefix(": "))
    }

    /// The title as a link, and the commands, each once.
    fn entry(&self) -> String {
        let title = self.text.lines().next().unwrap_or_default().trim_start_matches("# ");
        let mut commands = Vec::new();
        for stage in self.comments("run").flat_map(|line| line.split(" | ")) {
            let command = format!("`{}`", stage.split(' ').next().unwrap_or_default());
            if !commands.contains(&command) {
                commands.push(command);
            }
        }
        format!("[{}]({}) {}", cell(title), self.link, commands.join(" "))
    }
}

/// A path such as `ideal::Ideal::eliminate` as code, if the crate it starts with declares each name in it.
fn library_item(root: &Path, path: &str) -> Result<String> {
    let (library, names) = path.split_once("::").with_context(|| format!("`{path}` names no crate"))?;
    let source = source(root.join("crates").join(library).join("src"));
    for name in names.split("::") {
        let declarations = ["fn", "struct", "enum", "trait", "mod"].map(|kind| format!("pub {kind} {name}"));
        let ends_there = |rest: &str| !rest.starts_with(|next: char| next.is_alphanumeric() || next == '_');
        let declared = declarations.iter().any(|declaration| source.split(declaration).skip(1).any(ends_there));
        ensure!(declared, "`{path}` is not in the library");
    }
    Ok(format!("`{path}`"))
}

/// The text of a file, or of all the files below a folder.
fn source(path: PathBuf) -> String {
    match path.read_dir() {
        Ok(entries) => entries.flatten().map(|entry| source(entry.path())).collect(),
        Err(_) => fs::read_to_string(path).unwrap_or_default(),
    }
}

/// Text that Markdown leaves as it is in a table.
fn cell(text: &str) -> String {
    text.replace('*', "\\*").replace('|', "\\|")
}
