//! Talking to gfan, and comparing fans whatever the order of their cones.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::process::Command;

use crate::bench::fingerprint;
use crate::peer::Peer;

pub const GFAN: Peer =
    Peer { name: "gfan", program: "gfan", version_arguments: &["_version"], source: "apt-get install gfan" };

/// An input file. The generators must be expanded and not zero.
pub fn input(characteristic: u64, variables: &[String], generators: &[String]) -> String {
    let field = if characteristic == 0 { "Q".to_owned() } else { format!("Z/{characteristic}Z") };
    format!("{field}[{}]\n{{{}}}\n", variables.join(","), generators.join(",").replace(' ', ""))
}

/// `gfan_bases`, which lists every marked reduced basis.
pub fn bases(file: &str) -> Command {
    let mut command = GFAN.command();
    command.args(["_bases", "--stdin", file]);
    command
}

/// The number of bases in the output of [`bases`], and a hash of them all.
pub fn read(lines: impl Iterator<Item = impl AsRef<str>>, characteristic: u64) -> String {
    let mut digest = Digest::new(characteristic);
    for line in lines.skip(1) {
        match line.as_ref().trim_end_matches([',', '}']) {
            "{" | "{{" => digest.start_basis(),
            "" => {}
            polynomial => digest.add(polynomial),
        }
    }
    digest.finish()
}

/// A hash of a set of marked bases.
pub struct Digest {
    characteristic: u64,
    bases: Vec<u64>,
}

impl Digest {
    pub fn new(characteristic: u64) -> Self {
        Self { characteristic, bases: Vec::new() }
    }

    pub fn start_basis(&mut self) {
        self.bases.push(0);
    }

    /// Adds a monic polynomial whose first term is the marked one.
    pub fn add(&mut self, polynomial: &str) {
        let mark = polynomial.split(['+', '-']).next().unwrap_or_default();
        let hashes = [mark, polynomial].map(|text| fingerprint::polynomial(text, self.characteristic));
        if let Some(basis) = self.bases.last_mut() {
            *basis = basis.wrapping_add(hash(hashes));
        }
    }

    pub fn finish(mut self) -> String {
        self.bases.sort_unstable();
        format!("{} {:016x}", self.bases.len(), hash(&self.bases))
    }
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
