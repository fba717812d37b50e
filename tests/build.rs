//! Turns each Rust block of the README and the manual into a test, so that all of them share one binary.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut pages: Vec<PathBuf> =
        fs::read_dir("../docs")?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<_>>()?;
    pages.retain(|page| page.extension().is_some_and(|extension| extension == "md"));
    pages.push("../README.md".into());
    println!("cargo::rerun-if-changed=../docs\ncargo::rerun-if-changed=../README.md");

    let mut tests = String::new();
    for page in pages {
        let name = page.file_stem().unwrap_or_default().to_string_lossy().to_lowercase().replace('-', "_");
        for (number, rest) in fs::read_to_string(&page)?.split("```rust\n").enumerate().skip(1) {
            let code = rest.split("```").next().unwrap_or_default();
            writeln!(tests, "#[test]\nfn {name}_{number}() -> Outcome {{\n{code}Ok(())\n}}")?;
        }
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("manual_code.rs"), tests)?)
}
