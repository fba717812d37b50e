//! `groebner-peer CHARACTERISTIC VARIABLES POLYNOMIALS` prints the length of the reduced grevlex
//! basis. Commas separate the variables and semicolons the polynomials.

use groebner::{MonomialOrder::GRevLex, PolynomialRing, Zp, groebner_basis_f4};
use num_rational::BigRational;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [characteristic, variables, polynomials] = &arguments[..] else {
        println!("groebner crate {}", env!("CARGO_PKG_VERSION"));
        return Ok(());
    };
    let variables = variables.split(',');
    match characteristic.parse()? {
        0 => {
            let ring = PolynomialRing::<BigRational>::new(variables, GRevLex)?;
            println!("{}", groebner_basis_f4(ring.parse_many(polynomials)?, true)?.len());
        }
        prime => {
            let ring = PolynomialRing::<Zp>::with_modulus(variables, GRevLex, prime)?;
            println!("{}", groebner_basis_f4(ring.parse_many(polynomials)?, true)?.len());
        }
    }
    Ok(())
}
