//! The binary against itself: what a second thread, wider vectors and a shorter prime are worth.

use std::path::Path;

use anyhow::Result;
use nullstelle_benches::System;

use crate::bench::{Bench, Race, Suite, fingerprint};

pub const VARIANTS: Suite = Suite {
    name: "variants",
    title: "Threads, instruction sets and sizes of prime",
    peers: &[],
    races: |bench| {
        let mut races = Vec::new();
        let long = [("katsura-12", PRIME), ("eco-13", PRIME), ("noon-9", PRIME), ("cyclic-9", PRIME)];
        for (name, characteristic) in long.into_iter().chain([("reimer-7", 0), ("katsura-11", 0)]) {
            let field = if characteristic == 0 { "QQ" } else { "30 bits" };
            races.push(race(bench, name, &format!("{field}: on one thread"), [characteristic; 2], "--threads=1")?);
        }
        for name in ["cyclic-8", "katsura-12", "eco-13", "noon-9"] {
            races.push(race(bench, name, "30 bits: with AVX2 only", [PRIME; 2], "--kernel=avx2")?);
            races.push(race(bench, name, "30 bits: with 62 bits", [PRIME, (1 << 62) - 57], "--quiet")?);
        }
        Ok(races)
    },
};

const PRIME: u64 = 1073741827;

/// The usual run over the first field, against one with `flag` over the second.
fn race(bench: &Bench, name: &str, label: &str, [usual, varied]: [u64; 2], flag: &str) -> Result<Race> {
    let system: System = name.parse()?;
    let ours = bench.nullstelle(&["gb", &bench.file("ms", system.msolve_file(usual))?]);
    let variant = bench.nullstelle(&["gb", &bench.file("ms", system.msolve_file(varied))?, flag]);
    // Over different fields, only the numbers of polynomials can agree.
    let facts = if usual == varied { usize::MAX } else { 1 };
    let read = move |characteristic: u64| {
        move |output: &Path| {
            Ok(fingerprint::basis(output, characteristic)?.split(' ').take(facts).collect::<Vec<_>>().join(" "))
        }
    };
    Ok(Race::new(format!("{name}, {label}"), ours, read(usual)).against_variant(variant, read(varied)).limit(120))
}
