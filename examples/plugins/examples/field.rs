//! Solves two equations in the bytes of AES.

use my_plugins::Rijndael;
use nullstelle::prelude::*;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let ring = Ring::new(Rijndael, ["x", "y"], Lex)?;
    for g in Ideal::parse(&ring, "x*y - 1, x + a*y + a^7")?.groebner_basis()? {
        println!("{g}");
    }
    Ok(())
}
