//! From a system over k(t) to one over k\[t\]. No common factor is cancelled, and every denominator becomes an inequation.

use super::family::Family;
use crate::Error;
use crate::decomposition::tools::{AnyIdeal, AnyPolynomial};
use nullstelle_extension::{RationalFunction, RationalFunctions};
use nullstelle_monomial::Grevlex;
use nullstelle_poly::Ring;

/// The system with all the parameters in which its field ends: k(a)(b) counts as k(a, b).
pub(super) fn family(ideal: &AnyIdeal, mut nonzero: Vec<AnyPolynomial>) -> Result<Family, Error> {
    let variables = ideal.ring().names();
    let mut equations = ideal.generators().to_vec();
    let mut field = ideal.ring().field();
    let mut parameters = Vec::new();
    while let Some(functions) = field.downcast_ref::<RationalFunctions>() {
        field = functions.base();
        parameters = [functions.ring().names(), &parameters].concat();
        let flat = Ring::new(field.clone(), variables.iter().chain(&parameters), Grevlex)?;
        let coefficients = equations.iter().chain(&nonzero).flat_map(AnyPolynomial::coefficients);
        let fractions = coefficients.map(|c| c.downcast_ref::<RationalFunction>().expect("an element of the field"));
        let denominators = fractions.map(RationalFunction::denominator).filter(|d| !d.is_one());
        let denominators = denominators.map(|d| d.to_ring(&flat)).collect::<Result<Vec<_>, _>>()?;
        for f in equations.iter_mut().chain(&mut nonzero) {
            *f = functions.clear_denominators(f, &flat, ideal.control())?;
        }
        nonzero.extend(denominators);
    }
    if field == ideal.ring().field() {
        return Err(Error::NoParameters(field.to_string()));
    }
    let parameters = Ring::new(field.clone(), parameters, Grevlex)?;
    let space = ideal.hand_down(AnyIdeal::zero(&parameters));
    Family::new(variables, ideal.ring().order(), space, &equations, &nonzero)
}
