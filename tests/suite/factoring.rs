//! Gcds and square-free parts over the fields that are built on top of them.

use nullstelle::factor::{factor, gcd_with_cofactors, resultant, square_free_part, univariate};
use nullstelle::prelude::*;

const FIELDS: [&str; 7] = [
    "QQ(a)",
    "GF(3)(a)",
    "QQ[a]/(a^3 - 2)",
    "GF(2)[a]/(a^2 + a + 1)",
    "GF(2)[a]/(a^7 + a + 1)",
    "GF(19)[a]/(a^2 + 1)",
    "GF(2)(t)[a]/(a^2 + a + t)",
];

#[test]
fn common_factors_over_extensions() {
    let control = Control::new();
    for field in FIELDS {
        let field = Registry::standard().field(field).unwrap();
        let ring = Ring::new(field, ["x", "y", "z"], Grevlex).unwrap();
        // Each is irreducible, being of degree one in a variable with coprime coefficients.
        let [common, f, g] = ["x^2 y + a z^2 + y z + 1", "x^2 + a y^2 + z", "x z^2 + y^2 + a x"]
            .map(|text| ring.parse(text).unwrap().monic());
        let (a, b) = (&common * &f, &common * &g);
        let found = gcd_with_cofactors(&a, &b, &control).unwrap();
        assert_eq!(found, [common, f.clone(), g], "{ring}");
        assert!(resultant(&a, &b, 0, &control).unwrap().is_zero());
        assert_eq!(square_free_part(&(&a * &f), &control).unwrap(), a, "{ring}");
    }
}

#[test]
fn common_factors_in_one_variable_over_extensions() {
    let control = Control::new();
    for field in FIELDS {
        let ring = Ring::new(Registry::standard().field(field).unwrap(), ["x"], Grevlex).unwrap();
        // The last two differ by one, so they are coprime.
        let [common, f, g] = ["x^2 + a x + 1", "x^5 + a x^2", "x^5 + a x^2 + 1"].map(|text| ring.parse(text).unwrap());
        let found = gcd_with_cofactors(&(&common * &f), &(&common * &g), &control).unwrap();
        assert_eq!(found, [common.clone(), f, g], "{ring}");
        let cube = common.pow(3).unwrap().to_univariate(0).unwrap();
        assert_eq!(univariate::square_free(&cube, &control).unwrap(), [(common.to_univariate(0).unwrap(), 3)]);
    }
}

#[test]
fn conjugate_factors_are_joined_in_a_small_extension() {
    // t² + t + a has no root in GF(4), but has in the extension where the work is done.
    let field = Registry::standard().field("GF(2)[a]/(a^2 + a + 1)").unwrap();
    let ring = Ring::new(field, ["x", "y"], Grevlex).unwrap();
    let factors = ["x^2 y + y^2 + a x", "(x^2 + y)^2 + (x^2 + y)(x y + 1) + a (x y + 1)^2"];
    let factors = factors.map(|text| (ring.parse(text).unwrap().monic(), 1));
    let found = factor(&(&factors[0].0 * &factors[1].0), &Control::new()).unwrap();
    assert_eq!(found.factors(), factors);
}
