//! Finite quotients over k(t), against elimination and against the same ideal with the parameters as variables.

use super::{Ideal, Outcome, Ring};
use nullstelle_extension::RationalFunctions;
use nullstelle_field::{AnyField, Rng};
use nullstelle_monomial::Grevlex;

fn bases() -> [AnyField; 3] {
    [AnyField::rationals(), AnyField::prime(3_u32).unwrap(), AnyField::prime(32003_u32).unwrap()]
}

fn ring(base: &AnyField, names: &[&str]) -> Ring {
    Ring::new(AnyField::new(RationalFunctions::new(base.clone(), ["a", "b"]).unwrap()), names, Grevlex).unwrap()
}

#[test]
fn minimal_polynomials_generate_the_elimination_ideal() -> Outcome {
    for base in bases() {
        let (plane, space) = (ring(&base, &["x", "y"]), ring(&base, &["x", "y", "t"]));
        for equations in ["x^2 - a*y, y^2 - b*x - 1", "(x - a)^2, y^2 - x*y/b", "x - a/b, y^3 - b"] {
            for element in ["x", "x*y/a + y", "a", "0"] {
                let minimal = Ideal::parse(&plane, equations)?.minimal_polynomial(&plane.parse(element)?)?;
                let values = Ideal::parse(&space, &format!("{equations}, t - ({element})"))?.eliminate(&[0, 1])?;
                assert_eq!(Some(minimal), values.generators()[0].to_univariate(0));
            }
        }
    }
    Ok(())
}

#[test]
fn primes_are_the_extensions_of_those_over_the_base() -> Outcome {
    let mut reducible = 0;
    for (seed, base) in bases().iter().cycle().take(18).enumerate() {
        let flat = Ring::new(base.clone(), ["x", "y", "a", "b"], Grevlex)?;
        let mut rng = Rng::new(seed as u64);
        let mut pick = |choices: &[&str]| flat.parse(choices[rng.below(choices.len() as u64) as usize]);
        let first = pick(&["x^2 - a", "x^2 - a*b - x", "(x - a)^2", "x^2 - b^2"])?;
        let second = pick(&["y^2 - a", "y^2 - b - x", "y^3 - a*x", "(y - b)*(y - x)"])?;
        // No generator shows a factor.
        let ideal = Ideal::new(&flat, [&first + &second, first - second])?;
        let generic = ideal.extension(&[2, 3])?;
        generic.grevlex_basis()?;
        let found = generic.minimal_primes()?;
        let mut expected = Vec::new();
        for prime in ideal.minimal_primes()? {
            let prime = prime.extension(&[2, 3])?;
            if !prime.is_unit()? {
                expected.push(prime);
            }
        }
        assert_eq!(found.len(), expected.len(), "{ideal}");
        for prime in &expected {
            assert!(found.iter().any(|other| other.equals(prime).unwrap()), "{ideal}");
        }
        let degree = found.iter().map(|prime| prime.degree().unwrap()).sum();
        assert_eq!(generic.radical()?.degree()?, degree, "{ideal}");
        reducible += usize::from(found.len() > 1);
    }
    assert!(reducible > 3);
    Ok(())
}

/// No point of the base keeps it prime.
#[test]
fn a_tower_of_roots_over_a_finite_field_is_prime() -> Outcome {
    let ring = ring(&AnyField::prime(32003_u32).unwrap(), &["x", "y", "z"]);
    assert!(Ideal::parse(&ring, "x^2 - a, y^3 - b, z^3 - a - b")?.is_prime()?);
    assert_eq!(Ideal::parse(&ring, "x^2 - a, y^2 - b, z^2 - a*b")?.minimal_primes()?.len(), 2);
    Ok(())
}
