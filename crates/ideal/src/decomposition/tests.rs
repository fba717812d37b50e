use super::tools::{AnyIdeal, intersection, small_element};
use crate::{Error, Ideal};
use nullstelle_control::{Cancellation, Control, Rng};
use nullstelle_extension::RationalFunctions;
use nullstelle_field::{AnyField, Rationals};
use nullstelle_monomial::{Grevlex, Lex};
use nullstelle_poly::{Ring, RingMap};

fn ring(characteristic: u32, names: &str) -> Ring<AnyField> {
    let field = if characteristic == 0 { AnyField::rationals() } else { AnyField::prime(characteristic).unwrap() };
    Ring::new(field, names.split(' '), Grevlex).unwrap()
}

fn assert_same_ideals(found: &[AnyIdeal], expected: &[AnyIdeal]) {
    let is_found = |ideal: &AnyIdeal| found.iter().any(|other| other.equals(ideal).unwrap());
    let shown = |ideals: &[AnyIdeal]| ideals.iter().map(ToString::to_string).collect::<Vec<_>>();
    assert!(
        found.len() == expected.len() && expected.iter().all(is_found),
        "found {:?}, expected {:?}",
        shown(found),
        shown(expected)
    );
}

fn assert_primes(ring: &Ring<AnyField>, ideal: &str, primes: &[&str]) -> Result<(), Error> {
    let expected = primes.iter().map(|prime| Ideal::parse(ring, prime)).collect::<Result<Vec<_>, _>>()?;
    assert_same_ideals(&Ideal::parse(ring, ideal)?.minimal_primes()?, &expected);
    Ok(())
}

/// Checks that the components intersect to the ideal, that none can be left out, and that each is primary to its prime.
fn assert_decomposes(ideal: &AnyIdeal) -> Result<Vec<AnyIdeal>, Error> {
    let components = ideal.primary_decomposition()?;
    let primaries: Vec<_> = components.iter().map(|component| component.primary().clone()).collect();
    assert!(intersection(ideal, &primaries)?.equals(ideal)?, "{ideal}");
    for (index, component) in components.iter().enumerate() {
        let others = [&primaries[..index], &primaries[index + 1..]].concat();
        assert!(!intersection(ideal, &others)?.equals(ideal)?, "{ideal}");
        assert!(component.prime().contains_ideal(component.primary())?, "{ideal}");
        for f in component.prime().generators() {
            assert!(component.primary().radical_contains(f)?, "{ideal}");
        }
        assert!(component.primary().is_primary()?, "{ideal}");
    }
    let isolated = components.iter().filter(|component| !component.is_embedded());
    let isolated: Vec<_> = isolated.map(|component| component.prime().clone()).collect();
    assert_same_ideals(&ideal.minimal_primes()?, &isolated);
    assert!(ideal.radical()?.equals(&intersection(ideal, &isolated)?)?, "{ideal}");
    Ok(components.iter().map(|component| component.prime().clone()).collect())
}

/// A prime and a primary ideal by construction: a graph over an irreducible curve or a line, or a point, in random
/// coordinates, and the ideal of powers of its equations, which form a regular sequence.
fn planted(ring: &Ring<AnyField>, rng: &mut Rng) -> Result<(AnyIdeal, AnyIdeal), Error> {
    let shapes = ["x", "x, y", "x, y, z", "x, y^2 - z", "x - z^2, y", "x*y - 1, z", "x, y, z^3 + z + 1"];
    let [x, y, z] = ring.variables()?;
    let mut constant = || ring.constant(small_element(ring.field(), 0, rng));
    let mut images = [&x + &y * constant(), &y + &z * constant(), &z + constant()];
    images.rotate_left(rng.below(3) as usize);
    let shape = Ideal::parse(ring, shapes[rng.below(shapes.len() as u64) as usize])?;
    let prime = shape.image(&RingMap::new(ring, ring, images)?)?;
    let powers = prime.generators().iter().map(|f| f.pow(1 + u32::from(rng.below(3) == 0)));
    let primary = prime.with_generators(powers.collect::<Result<Vec<_>, _>>()?)?;
    Ok((prime, primary))
}

#[test]
fn planted_components_are_recovered() -> Result<(), Error> {
    // z³ + z + 1 is irreducible over each of these fields.
    for (seed, characteristic) in (0..24).zip([0, 2, 5, 7].into_iter().cycle()) {
        let (ring, mut rng) = (ring(characteristic, "x y z"), Rng::new(seed));
        let mut planted = (0..3).map(|_| planted(&ring, &mut rng)).collect::<Result<Vec<_>, _>>()?;
        let meet =
            |parts: &[(AnyIdeal, AnyIdeal)]| Ideal::unit(&ring).intersect_all(parts.iter().map(|(_, primary)| primary));
        let ideal = meet(&planted)?;
        for index in (0..planted.len()).rev() {
            let others = [&planted[..index], &planted[index + 1..]].concat();
            if meet(&others)?.equals(&ideal)? {
                planted = others;
            }
        }
        let mut expected: Vec<AnyIdeal> = Vec::new();
        for (prime, _) in planted {
            if !expected.iter().any(|other| other.equals(&prime).unwrap()) {
                expected.push(prime);
            }
        }
        assert_same_ideals(&assert_decomposes(&ideal)?, &expected);
    }
    Ok(())
}

#[test]
fn random_sparse_ideals_decompose() -> Result<(), Error> {
    for (seed, characteristic) in (0..40).zip([0, 2, 3, 32003].into_iter().cycle()) {
        let (ring, mut rng) = (ring(characteristic, "w x y z"), Rng::new(seed));
        assert_decomposes(&Ideal::new(&ring, (0..3).map(|_| ring.random(&mut rng, 2, 4)))?)?;
    }
    Ok(())
}

#[test]
fn factorized_bases_keep_the_admissible_solutions() -> Result<(), Error> {
    for seed in 0..20 {
        let (ring, mut rng) = (ring(5, "x y z").with_order(Lex)?, Rng::new(seed));
        let mut random = || ring.random(&mut rng, 2, 2);
        let (ideal, nonzero) = (Ideal::new(&ring, [random() * random(), random() * random()])?, random());
        let parts = ideal.factorized_bases(std::slice::from_ref(&nonzero))?;
        let admissible = |ideal: &AnyIdeal| ideal.saturate_by(&nonzero)?.radical();
        assert!(admissible(&intersection(&ideal, &parts)?)?.equals(&admissible(&ideal)?)?, "{ideal}");
        for part in &parts {
            assert!(!part.radical_contains(&nonzero)?);
            for f in part.groebner_basis()? {
                assert!(matches!(nullstelle_factor::factor(f, ideal.control())?.factors(), [(_, 1)]), "{f}");
            }
        }
    }
    Ok(())
}

#[test]
fn components_that_no_variable_separates_are_found() -> Result<(), Error> {
    let space = ring(0, "x y z");
    assert_primes(&space, "x^2 - z, y^2 - z", &["x - y, y^2 - z", "x + y, y^2 - z"])?;
    assert_primes(&space, "x^2 - 2, y^2 - 3, z^2 - 6", &["x^2 - 2, y^2 - 3, z - x*y", "x^2 - 2, y^2 - 3, z + x*y"])?;
    // Modulo a prime, no specialization of this biquadratic extension is a field.
    assert!(Ideal::parse(&ring(7, "x y u v"), "x^2 - u^2 - v^2 - 1, y^2 - u^3 - v^2")?.is_prime()?);
    Ok(())
}

#[test]
fn small_fields_need_no_linear_form() -> Result<(), Error> {
    let ideal = Ideal::parse(&ring(2, "x y z"), "x^4 + x + 1, y^4 + y + 1, z^4 + z + 1")?;
    let primes = ideal.minimal_primes()?;
    assert_eq!(primes.len(), 16);
    assert!(primes.iter().all(|prime| prime.degree().unwrap() == 4_u32.into()));
    Ok(())
}

#[test]
fn inseparable_extensions_are_handled() -> Result<(), Error> {
    let binary = ring(2, "x y u v");
    assert_primes(&binary, "x^2 + u^3 + v^3, y^2 + u^3 + v^3 + u^2", &["x + y + u, x^2 + u^3 + v^3"])?;
    // A field of degree 4 over GF(2)(u, v) in which every element has degree 2.
    assert!(Ideal::parse(&binary, "x^2 + u^3, y^2 + v^3 + u^3")?.is_prime()?);

    let field = AnyField::new(RationalFunctions::new(AnyField::prime(3_u32).unwrap(), ["s", "t"])?);
    let plane = Ring::new(field, ["x", "y"], Grevlex)?;
    assert!(Ideal::parse(&plane, "x^3 - s, y^3 - t")?.is_maximal()?);
    assert!(Ideal::parse(&plane, "x^3 - t, y^3 - t")?.radical()?.equals(&Ideal::parse(&plane, "x - y, y^3 - t")?)?);
    Ok(())
}

#[test]
fn large_sparse_quotients_need_no_matrix() -> Result<(), Error> {
    let plane = ring(7, "x y");
    let radical = Ideal::parse(&plane, "x^1100 - y, y^2 + x^1100 - y")?.radical()?;
    assert!(radical.equals(&Ideal::parse(&plane, "x, y")?)?);
    Ok(())
}

#[test]
fn the_trivial_ideals_follow_the_conventions() -> Result<(), Error> {
    let ring = Ring::new(Rationals, ["x", "y"], Lex)?;
    for unit in ["1", "x, x - 1", "x*y - 1, x^2"].map(|text| Ideal::parse(&ring, text).unwrap()) {
        assert!(unit.minimal_primes()?.is_empty() && unit.primary_decomposition()?.is_empty());
        assert!(unit.equidimensional_parts()?.is_empty() && unit.factorized_bases(&[])?.is_empty());
        assert!(!unit.is_prime()? && !unit.is_primary()? && unit.is_radical()? && !unit.is_maximal()?);
    }
    let zero = Ideal::zero(&ring);
    assert!(zero.is_prime()? && zero.is_primary()? && zero.is_radical()? && !zero.is_maximal()?);
    assert_eq!(zero.associated_primes()?.len(), 1);
    Ok(())
}

#[test]
fn parts_and_single_components_are_available() -> Result<(), Error> {
    let ring = ring(0, "x y z");
    let ideal = |text| Ideal::parse(&ring, text).unwrap();
    let (plane, line, point) = (ideal("(x - y)^2"), ideal("x - 1, z^2"), ideal("x^3, y^3, z - 2"));
    let whole = plane.intersect_all([&line, &point])?;
    assert!(whole.primary_component(&ideal("x - 1, z"))?.unwrap().equals(&line)?);
    assert!(whole.primary_component(&ideal("x, y, z - 2"))?.unwrap().is_primary()?);
    assert!(whole.primary_component(&ideal("x, y"))?.is_none());
    let parts = whole.equidimensional_parts()?;
    assert!(parts.len() == 3 && parts[0].equals(&plane)? && parts[1].equals(&line)?);
    assert!(matches!(whole.zero_dimensional_decomposition(), Err(Error::PositiveDimension(2))));
    assert!(whole.extension(&[1])?.contraction(&ring)?.equals(&plane.intersect(&line)?)?);
    Ok(())
}

#[test]
fn the_answer_depends_on_neither_seed_nor_threads() -> Result<(), Error> {
    let ideal = Ideal::parse(
        &ring(0, "w x y z"),
        "w + x + y + z, w*x + x*y + y*z + z*w, w*x*y*z - 1, w*y*(x + z) + x*z*(w + y)",
    )?;
    let printed = |seed: u64| -> Result<Vec<String>, Error> {
        let control = Control::new().with_seed(seed).with_threads(1 + seed as usize);
        let components = ideal.clone().with_control(control).primary_decomposition()?;
        Ok(components.iter().map(|component| component.primary().to_string()).collect())
    };
    assert_eq!(printed(0)?, printed(2)?);
    Ok(())
}

#[test]
fn cancellation_is_an_error() -> Result<(), Error> {
    let cancellation = Cancellation::new();
    cancellation.cancel();
    let ideal = Ideal::parse(&ring(0, "x y"), "x^2 - 2, y^2 - 2")?;
    let stopped = ideal.with_control(Control::new().with_cancellation(cancellation));
    assert!(stopped.minimal_primes().is_err_and(|error| error.is_limit()));
    Ok(())
}
