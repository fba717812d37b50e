//! Reduced grevlex bases of the standard families.
//!
//! We, msolve and grobx print the basis, and every coefficient is compared. The driver of the `groebner`
//! crate prints only its length, which favours it.

use std::fs;
use std::path::Path;

use anyhow::Result;
use nullstelle_benches::System;

use crate::bench::{Bench, Race, Suite, fingerprint};
use crate::peer::{GROBX, GROEBNER_CRATE, MSOLVE, Peer};

const PEERS: &[Peer] = &[MSOLVE, GROBX, GROEBNER_CRATE];

pub const PRIME: Suite = Suite {
    name: "prime",
    title: "Bases over prime fields",
    peers: PEERS,
    races: |bench| {
        let small = ["cyclic-8", "katsura-12", "eco-13"].map(|name| race(bench, name, 32003));
        let large = ["cyclic-8", "katsura-12", "eco-13", "noon-9", "reimer-7", "quadrics-11"];
        small.into_iter().chain(large.map(|name| race(bench, name, 1073741827))).collect()
    },
};

pub const RATIONAL: Suite = Suite {
    name: "rational",
    title: "Bases over the rationals",
    peers: PEERS,
    races: |bench| {
        let names = ["cyclic-7", "katsura-10", "eco-11", "noon-8", "reimer-7", "quadrics-7"];
        names.into_iter().map(|name| race(bench, name, 0)).collect()
    },
};

/// grobx has only one thread, so this is the race among equals.
pub const SINGLE: Suite = Suite {
    name: "single",
    title: "Bases with every contender on one thread",
    peers: PEERS,
    races: |bench| {
        let prime = ["cyclic-8", "katsura-12", "eco-13", "noon-9", "reimer-7"].map(|name| (name, 1073741827));
        let rational = ["cyclic-7", "katsura-10", "noon-8", "quadrics-7"].map(|name| (name, 0));
        prime
            .into_iter()
            .chain(rational)
            .map(|(name, characteristic)| race_on(bench, name, characteristic, 1))
            .collect()
    },
};

/// The smallest prime, and the largest of 8 and of 31 bits.
pub const FIELDS: Suite = Suite {
    name: "fields",
    title: "Bases over other prime fields",
    peers: PEERS,
    races: |bench| {
        let over = |p| ["cyclic-8", "eco-12", "quadrics-11"].map(|name| race(bench, name, p));
        [2, 251, 2147483647].into_iter().flat_map(over).collect()
    },
};

pub const LARGE: Suite = Suite {
    name: "large",
    title: "Large bases",
    peers: PEERS,
    races: |bench| {
        let systems = [("cyclic-9", 1073741827), ("katsura-14", 1073741827), ("eco-14", 1073741827), ("katsura-12", 0)];
        systems.into_iter().map(|(name, characteristic)| Ok(race(bench, name, characteristic)?.limit(300))).collect()
    },
};

fn race(bench: &Bench, name: &str, characteristic: u64) -> Result<Race> {
    race_on(bench, name, characteristic, bench.threads)
}

fn race_on(bench: &Bench, name: &str, characteristic: u64, threads: usize) -> Result<Race> {
    let system: System = name.parse()?;
    let file = bench.file("ms", system.msolve_file(characteristic))?;
    let threads = threads.to_string();

    // msolve at its fastest: random linear combinations for one prime, and its tracer otherwise.
    let linear_algebra = if characteristic == 0 { "2" } else { "44" };
    let mut msolve = MSOLVE.command();
    msolve.args(["-g", "2", "-l", linear_algebra, "-t", &threads, "-f", &file]);

    let mut driver = GROEBNER_CRATE.command();
    driver.arg(characteristic.to_string()).env("RAYON_NUM_THREADS", &threads);
    driver.args([system.variables.join(","), system.polynomials.join(";")]);

    let mut grobx = GROBX.command();
    grobx.args(["-c", "import sys, grobx; print(grobx.groebner(open(sys.argv[1]).read(), seed=1).basis)", &file]);

    let field = if characteristic == 0 { "QQ".to_owned() } else { format!("GF({characteristic})") };
    let basis = move |output: &Path| fingerprint::basis(output, characteristic);
    Ok(Race::new(format!("{name}, {field}"), bench.nullstelle(&["gb", &file, &format!("--threads={threads}")]), basis)
        .against(GROBX, grobx, basis)
        .against(GROEBNER_CRATE, driver, |output| Ok(fs::read_to_string(output)?))
        .against(MSOLVE, msolve, basis)
        .limit(60))
}
