//! The binary against itself: what a second thread, wider vectors and a short prime are worth, and what a proof costs.

use std::fs;
use std::path::Path;

use anyhow::Result;
use nullstelle_benches::System;

use crate::bench::{Bench, Race, Suite, fingerprint};

pub const VARIANTS: Suite = Suite {
    name: "variants",
    title: "Threads and instruction sets",
    peers: &[],
    races: |bench| {
        let mut races = Vec::new();
        let long = [("katsura-12", PRIME), ("eco-13", PRIME), ("noon-9", PRIME), ("cyclic-9", PRIME)];
        for (name, characteristic) in long.into_iter().chain([("reimer-7", 0), ("katsura-11", 0)]) {
            let field = if characteristic == 0 { "QQ" } else { "30 bits" };
            races.push(race(bench, name, &format!("{field}: on one thread"), characteristic, "--threads=1")?);
        }
        for name in ["cyclic-8", "katsura-12", "eco-13", "noon-9"] {
            races.push(race(bench, name, "30 bits: with AVX2 only", PRIME, "--kernel=avx2")?);
        }
        Ok(races)
    },
};

pub const PROOFS: Suite = Suite {
    name: "proofs",
    title: "Proofs",
    peers: &[],
    races: |bench| {
        let rational = ["katsura-9", "eco-10", "cyclic-7", "noon-7", "reimer-5"].map(|name| (name, "QQ", 0));
        let prime = ["katsura-11", "cyclic-8"].map(|name| (name, "30 bits", PRIME));
        let certified = |(name, field, p)| race(bench, name, &format!("{field}: with --certify"), p, "--certify");
        rational.into_iter().chain(prime).map(certified).collect()
    },
};

const PRIME: u64 = 1073741827;

pub const SIZES: Suite = Suite {
    name: "sizes",
    title: "Sizes of prime",
    peers: &[],
    races: |bench| {
        let mut races = Vec::new();
        for name in ["katsura-11", "cyclic-8", "noon-8"] {
            for (size, prime) in LONG_PRIMES {
                let file = bench.file("ms", name.parse::<System>()?.msolve_file(0))?;
                let [usual, varied] =
                    [&PRIME.to_string(), prime].map(|p| bench.nullstelle(&["gb", &file, &format!("--field=GF({p})")]));
                let race = Race::new(format!("{name}, 30 bits: with {size}"), usual, length);
                races.push(race.against_variant(varied, length).limit(120));
            }
        }
        Ok(races)
    },
};

/// Goldilocks, a prime of Mersenne, the scalars of BN254, and the fields of the curves P-384 and P-521.
const LONG_PRIMES: [(&str, &str); 5] = [
    ("64 bits", "2^64 - 2^32 + 1"),
    ("127 bits", "2^127 - 1"),
    ("254 bits", "21888242871839275222246405745257275088548364400416034343698204186575808495617"),
    ("384 bits", "2^384 - 2^128 - 2^96 + 2^32 - 1"),
    ("521 bits", "2^521 - 1"),
];

/// Over different fields, only the numbers of lines can agree.
fn length(output: &Path) -> Result<String> {
    Ok(fs::read_to_string(output)?.lines().count().to_string())
}

/// The usual run against one with `flag`.
fn race(bench: &Bench, name: &str, label: &str, characteristic: u64, flag: &str) -> Result<Race> {
    let file = bench.file("ms", name.parse::<System>()?.msolve_file(characteristic))?;
    let read = move |output: &Path| fingerprint::basis(output, characteristic);
    let usual = Race::new(format!("{name}, {label}"), bench.nullstelle(&["gb", &file]), read);
    Ok(usual.against_variant(bench.nullstelle(&["gb", &file, flag]), read).limit(120))
}
