//! Certificates against plain multiplication, and their existence against saturation.

use crate::{Ideal, Outcome, Polynomial, Ring, for_rings, random_ideal};
use nullstelle_field::AnyField;
use nullstelle_ideal::Certificate;
use nullstelle_monomial::Grevlex;

fn assert_proves(certificate: &Certificate, ideal: &Ideal, f: &Polynomial, nonzero: &[Polynomial]) {
    let mut left = f.pow(certificate.power()).unwrap();
    for multiplier in certificate.multipliers() {
        assert_eq!(multiplier.polynomial, nonzero[multiplier.index.unwrap()]);
        left *= multiplier.polynomial.pow(multiplier.power).unwrap();
    }
    for summand in certificate.summands() {
        assert_eq!(summand.generator, ideal.generators()[summand.index.unwrap()]);
        assert!(!summand.cofactor.is_zero());
        left -= &summand.cofactor * &summand.generator;
    }
    assert!(left.is_zero(), "{certificate:?}");
}

#[test]
fn certificates_exist_for_the_members_of_the_saturation_and_its_radical() -> Outcome {
    for_rings(240, |ring, rng| {
        let ideal = random_ideal(ring, rng);
        let nonzero: Vec<_> = (0..rng.below(3)).map(|_| ring.random(rng, 2, 1)).collect();
        let saturation = ideal.saturate_by_all(&nonzero)?;
        let member = ring.sum(saturation.groebner_basis()?.iter().map(|g| g * ring.random(rng, 2, 2)))?;
        for f in [member, ring.one(), ring.variable(0), ring.random(rng, 2, 2)] {
            let plain = ideal.certificate(&f, &nonzero)?;
            assert_eq!(plain.is_some(), saturation.contains(&f)?);
            let radical = ideal.radical_certificate(&f, &nonzero)?;
            let least = saturation.least_power(&f)?.map(|power| power.max(1_u32.into()));
            assert_eq!(radical.as_ref().map(|found| found.power().into()), least);
            plain.iter().chain(&radical).for_each(|found| assert_proves(found, &ideal, &f, &nonzero));
        }
        Ok(())
    })
}

#[test]
fn the_degree_is_that_of_the_normal_form_modulo_syzygies() -> Outcome {
    for_rings(120, |ring, rng| {
        let ideal = Ideal::new(ring, (0..3 + rng.below(2)).map(|_| ring.random(rng, 3, 3)))?;
        let members = ideal.groebner_basis()?.to_vec();
        let rows = nullstelle_groebner::cofactors(ring, ideal.generators(), &members, ideal.control())?;
        for (f, row) in members.iter().zip(rows) {
            let least = row.unwrap().iter().zip(ideal.generators()).map(|(h, g)| (h * g).degree()).max();
            let certificate = ideal.certificate(f, &[])?.unwrap();
            assert_proves(&certificate, &ideal, f, &[]);
            assert_eq!(certificate.summands().iter().map(|s| (&s.cofactor * &s.generator).degree()).max(), least);
        }
        Ok(())
    })
}

#[test]
fn a_colouring_fails_on_its_four_clique_alone() -> Outcome {
    let ring = Ring::new(AnyField::rationals(), (0..9).map(|vertex| format!("x{vertex}")), Grevlex)?;
    let edges = [(0, 4), (4, 5), (0, 1), (5, 6), (0, 2), (6, 7), (0, 3), (1, 2), (7, 8), (1, 3), (8, 1), (2, 3)];
    let colours = (0..9).map(|vertex| format!("x{vertex}^3 - 1"));
    let differ = edges.map(|(a, b)| format!("x{a}^2 + x{a}*x{b} + x{b}^2"));
    let ideal = Ideal::parse(&ring, &colours.chain(differ).collect::<Vec<_>>().join(", "))?;
    let certificate = ideal.certificate(&ring.one(), &[])?.unwrap();
    assert_proves(&certificate, &ideal, &ring.one(), &[]);
    let mut vertices = certificate.summands().iter().flat_map(|summand| summand.generator.used_variables());
    assert!(vertices.all(|vertex| vertex < 4));
    Ok(())
}

#[test]
fn dense_systems_have_short_coefficients() -> Outcome {
    let ring = Ring::new(AnyField::rationals(), ["a", "b", "c", "d", "e"], Grevlex)?;
    let katsura = "a + 2*(b + c + d + e) - 1, a^2 + 2*(b^2 + c^2 + d^2 + e^2) - a, 2*(a*b + b*c + c*d + d*e) - b, \
                   b^2 + 2*(a*c + b*d + c*e) - c, 2*(b*c + a*d + b*e) - d, a*b - 1";
    let ideal = Ideal::parse(&ring, katsura)?;
    let certificate = ideal.certificate(&ring.one(), &[])?.unwrap();
    assert_proves(&certificate, &ideal, &ring.one(), &[]);
    assert!(certificate.summands().iter().map(|summand| summand.cofactor.to_string().len()).sum::<usize>() < 12_000);
    Ok(())
}
