//! Whole Gröbner fans over the rationals. Both sides print every basis, and all are compared.

use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;

use anyhow::Result;

use crate::bench::{Bench, Race, Suite};
use crate::gfan::{self, Digest, GFAN};

pub const FAN: Suite = Suite {
    name: "fan",
    title: "Gröbner fans",
    peers: &[GFAN],
    races: |bench| {
        let surfaces = ["a^5+b^3+c^2-1", "a^2+b^2+c-1", "a^6+b^5+c^3-1"].map(String::from);
        [
            ("2×2 minors of a 3×3 matrix, 108 cones", minors(3, 3, |i, j| 3 * i + j)),
            ("rational normal quintic, 356 cones", minors(2, 5, |i, j| i + j)),
            ("three surfaces, 360 cones", (["a", "b", "c"].map(String::from).into(), surfaces.into())),
            ("rational normal sextic, 3079 cones", minors(2, 6, |i, j| i + j)),
        ]
        .into_iter()
        .map(|(label, (variables, generators))| race(bench, label, &variables, &generators))
        .collect()
    },
};

/// The variables and the 2×2 minors of the matrix whose entries are the variables `index(i, j)`.
fn minors(rows: usize, columns: usize, index: fn(usize, usize) -> usize) -> (Vec<String>, Vec<String>) {
    let pairs = |count: usize| (0..count).flat_map(move |a| (a + 1..count).map(move |b| (a, b)));
    let minor = |(i, k), (j, l)| format!("x{}*x{}-x{}*x{}", index(i, j), index(k, l), index(i, l), index(k, j));
    let variables = (0..=index(rows - 1, columns - 1)).map(|i| format!("x{i}")).collect();
    (variables, pairs(rows).flat_map(|r| pairs(columns).map(move |c| minor(r, c))).collect())
}

fn race(bench: &Bench, label: &str, variables: &[String], generators: &[String]) -> Result<Race> {
    let ours = bench.file("ideal", format!("vars: {}\n{}", variables.join(", "), generators.join("\n")))?;
    let theirs = bench.file("gfan", gfan::input(0, variables, generators))?;
    Ok(Race::new(label, bench.nullstelle(&["fan", &ours]), read_cones)
        .against(GFAN, gfan::bases(&theirs), |output| Ok(gfan::read(lines(output)?, 0)))
        .limit(45))
}

/// A cone's basis stands below its key `basis:`, up to the next key.
fn read_cones(output: &Path) -> Result<String> {
    let (mut digest, mut in_basis) = (Digest::new(0), false);
    for line in lines(output)? {
        if line.contains(':') {
            in_basis = line.trim() == "basis:";
            in_basis.then(|| digest.start_basis());
        } else if in_basis {
            digest.add(&line);
        }
    }
    Ok(digest.finish())
}

fn lines(path: &Path) -> Result<impl Iterator<Item = String>> {
    Ok(BufReader::new(File::open(path)?).lines().map_while(Result::ok))
}
