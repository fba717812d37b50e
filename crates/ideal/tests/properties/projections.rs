//! The shortcut for dense projections, against the engine's elimination.

use nullstelle_control::{Control, Rng};
use nullstelle_field::{AnyField, PrimeField};
use nullstelle_groebner::eliminate;
use nullstelle_ideal::Ideal;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::Ring;

#[test]
fn a_fibre_decides_as_the_elimination_does() {
    let mut zero = 0;
    let fields =
        [AnyField::new(PrimeField::new(2).unwrap()), AnyField::new(PrimeField::new(7).unwrap()), AnyField::rationals()];
    for (field, seed) in fields.iter().flat_map(|field| (0..60).map(move |seed| (field, seed))) {
        let ring = Ring::new(field.clone(), ["a", "x", "b", "y"], Grevlex).unwrap();
        let rng = &mut Rng::new(seed);
        let ideal = Ideal::new(&ring, (0..2).map(|_| ring.random(rng, 3, 2))).unwrap();
        let expected = eliminate(&ring, ideal.generators(), &[1, 3], &Control::new()).unwrap();
        assert_eq!(ideal.eliminate(&[1, 3]).unwrap().groebner_basis().unwrap(), &expected, "{ideal} over {field}");
        zero += usize::from(expected.is_empty());
    }
    assert!((20..160).contains(&zero), "{zero} of the projections are dense");
}
