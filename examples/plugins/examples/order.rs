//! x weighs 1 and y weighs √2, so the fractions 7/5 < √2 < 17/12 decide which term leads.

use my_plugins::Irrational;
use nullstelle::prelude::*;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let ring = Ring::new(Rationals, ["x", "y"], Irrational::new(2).ok_or("2 is no square")?)?;
    println!("{}\n{}", ring.parse("x^7 + y^5")?, ring.parse("x^17 + y^12")?);
    for g in Ideal::parse(&ring, "x^3 - y^2 + 1, x^7 - y^5")?.groebner_basis()? {
        println!("basis: {g}");
    }
    Ok(())
}
