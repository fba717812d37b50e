//! Compares the work that two strategies cause in F4.

use std::sync::Arc;

use my_plugins::FewVariables;
use nullstelle::groebner::{F4, Options, Strategy, Sugar};
use nullstelle::prelude::*;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let ring = Ring::new(PrimeField::new(32003)?, ["x", "y", "z"], Grevlex)?;
    let generators = ring.parse_list("x^3 + y*z^2 - 1, y^3 + x*y*z - 2, x^2*z + z^3 - y")?;
    for strategy in [Arc::new(Sugar) as Arc<dyn Strategy>, Arc::new(FewVariables)] {
        let options = Options::new().with_algorithm(Arc::new(F4)).with_strategy(strategy.clone());
        let basis = groebner_basis_with(&ring, &generators, &Control::new().with_setting(options))?;
        println!("{}: largest matrix {:?}", strategy.name(), basis.statistics().largest_matrix);
    }
    Ok(())
}
