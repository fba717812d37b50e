//! Lexicographic bases over the rationals, against Singular's `stdfglm`. Every coefficient is compared.

use std::path::Path;

use anyhow::Result;
use nullstelle_benches::System;

use crate::bench::{Bench, Race, Suite, fingerprint};
use crate::peer::SINGULAR;

pub const LEX: Suite = Suite {
    name: "lex",
    title: "Lexicographic bases",
    peers: &[SINGULAR],
    races: |bench| ["katsura-8", "cyclic-6"].into_iter().map(|name| race(bench, name)).collect(),
};

fn race(bench: &Bench, name: &str) -> Result<Race> {
    let system: System = name.parse()?;
    let file = bench.file("ms", system.msolve_file(0))?;
    let script = format!(
        "option(redSB); ring given = 0, ({}), lp; short = 0; ideal I = {};
        ideal basis = stdfglm(I); int i;
        for (i = 1; i <= size(basis); i++) {{ print(string(basis[i])); }}
        quit;",
        system.variables.join(","),
        system.polynomials.join(",\n")
    );
    let mut singular = SINGULAR.command();
    singular.args(["--quiet", "--no-tty", "--no-rc", &bench.file("sing", script)?]);
    let basis = |output: &Path| fingerprint::basis(output, 0);
    let ours = bench.nullstelle(&["gb", &file, "--order", "lex"]);
    Ok(Race::new(format!("{name}, QQ"), ours, basis).against(SINGULAR, singular, basis).limit(90))
}
