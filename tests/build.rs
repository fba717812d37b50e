//! Turns each Rust block of the README and the manual into a test, so that all of them share one binary.

use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=../docs\ncargo::rerun-if-changed=../README.md");
    // A packaged copy has no manual. It still builds, and only its tests fail.
    let code = tests().unwrap_or_else(|error| format!("compile_error!({:?});", format!("no manual: {error}")));
    fs::write(PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default()).join("manual_code.rs"), code)
}

fn tests() -> io::Result<String> {
    let mut pages = fs::read_dir("../docs")?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    pages.retain(|page| page.extension().is_some_and(|extension| extension == "md"));
    pages.push("../README.md".into());
    let mut tests = String::new();
    for page in pages {
        let name = page.file_stem().unwrap_or_default().to_string_lossy().to_lowercase().replace('-', "_");
        for (number, rest) in fs::read_to_string(&page)?.split("```rust\n").enumerate().skip(1) {
            let code = rest.split("```").next().unwrap_or_default();
            tests += &format!("#[test]\nfn {name}_{number}() -> Outcome {{\n{code}Ok(())\n}}\n");
        }
    }
    Ok(tests)
}
