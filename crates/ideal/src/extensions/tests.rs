use crate::{Error, Ideal, Subalgebra};
use nullstelle_control::Rng;
use nullstelle_field::{PrimeField, Rationals};
use nullstelle_monomial::Grevlex;
use nullstelle_poly::{Ring, RingMap};

#[test]
fn planted_expressions_are_recovered() -> Result<(), Error> {
    let ring = Ring::new(PrimeField::new(101).unwrap(), ["s", "t"], Grevlex)?;
    for seed in 0..20 {
        let mut rng = Rng::new(seed);
        let generators: Vec<_> = (0..3).map(|_| ring.random(&mut rng, 2, 2)).collect();
        let algebra = Subalgebra::new(&ring, generators.clone())?;
        let relations = algebra.relations()?;
        let map = RingMap::new(relations.ring(), &ring, generators)?;
        assert!(relations.image(&map)?.is_zero() && !algebra.is_independent()?);

        let [p, q] = [(); 2].map(|()| map.apply(&map.source().random(&mut rng, 2, 2)).unwrap());
        assert_eq!(map.apply(algebra.express(&p)?.polynomial().unwrap())?, p);
        if !q.is_zero() {
            let expression = algebra.express_fraction(&p, &q)?;
            let (numerator, denominator) = expression.fraction().unwrap();
            assert!(!relations.contains(denominator)?);
            assert_eq!(map.apply(numerator)? * &q, map.apply(denominator)? * &p);
        }
    }
    Ok(())
}

#[test]
fn residue_classes_have_relations_of_their_own() -> Result<(), Error> {
    // The names of the answer's variables are taken here, which must not matter.
    let ring = Ring::new(Rationals, ["y1", "T"], Grevlex)?;
    let circle = Ideal::parse(&ring, "y1^2 + T^2 - 1")?;
    let squares = Subalgebra::new(&ring, ring.parse_list("y1^2, T^2")?)?;
    assert!(squares.is_independent()?);
    let on_circle = squares.modulo(&circle)?;
    assert_eq!(on_circle.relations()?.to_string(), "(y1 + y2 - 1)");
    assert_eq!(on_circle.transcendence_degree()?, 1);
    assert_eq!(on_circle.express(&ring.parse("y1 + T")?)?.degree(), Some(4));
    let undefined = on_circle.express_fraction(&ring.one(), &circle.generators()[0]);
    assert!(matches!(undefined, Err(Error::ZeroDenominator)));
    Ok(())
}

#[test]
fn algebraic_is_not_integral() -> Result<(), Error> {
    let ring = Ring::new(Rationals, ["x", "y"], Grevlex)?;
    let y = Subalgebra::new(&ring, ring.parse_list("x, x*y^2")?)?.express(&ring.variable(1))?;
    assert_eq!(y.minimal_polynomial().unwrap().to_string(), "T^2*y1 - y2");
    assert!(y.integral_equation().is_none() && y.fraction().is_none());
    assert_eq!(Subalgebra::new(&ring, [])?.express(&ring.variable(0))?.degree(), None);
    Ok(())
}
