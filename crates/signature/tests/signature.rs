//! The algorithm is right, and wastes no reduction on a regular sequence.

use std::sync::Arc;

use nullstelle_control::{Control, Rng};
use nullstelle_field::PrimeField;
use nullstelle_groebner::{Algorithm, Buchberger, GroebnerBasis, Options, groebner_basis_with, laws};
use nullstelle_monomial::Grevlex;
use nullstelle_poly::{Polynomial, Ring};
use nullstelle_signature::Signature;

fn ring() -> Ring<PrimeField> {
    Ring::new(PrimeField::new(32003).unwrap(), ["a", "b", "c", "d"], Grevlex).unwrap()
}

fn basis(algorithm: impl Algorithm, generators: &[Polynomial<PrimeField>]) -> GroebnerBasis<PrimeField> {
    let control = Control::new().with_setting(Options::new().with_algorithm(Arc::new(algorithm)));
    groebner_basis_with(&ring(), generators, &control).unwrap()
}

#[test]
fn it_is_sound_on_random_ideals() {
    laws::assert_options(&Options::new().with_algorithm(Arc::new(Signature)));
}

#[test]
fn a_regular_sequence_has_no_reduction_to_zero() {
    let mut rng = Rng::new(5);
    for degrees in [[2, 2, 2, 2], [3, 2, 3, 2], [3, 3, 3, 1]] {
        let dense = degrees.map(|degree| ring().random(&mut rng, 200, degree));
        let forms = dense.each_ref().map(|f| f.homogeneous_part(f.degree().unwrap()));
        for generators in [&dense[..], &forms, &dense[..3]] {
            let (ours, plain) = (basis(Signature, generators), basis(Buchberger, generators));
            assert_eq!(ours, plain);
            assert_eq!(ours.statistics().zero_reductions, 0);
            assert!(plain.statistics().zero_reductions > 0);
        }
    }
}

#[test]
fn every_pair_is_accounted_for_and_a_true_syzygy_is_found_by_reduction() {
    let twisted_cubic = ring().parse_list("a*c - b^2, b*d - c^2, a*d - b*c").unwrap();
    let basis = basis(Signature, &twisted_cubic);
    let statistics = basis.statistics();
    let dropped: u64 = statistics.pairs_dropped.iter().map(|(_, count)| count).sum();
    assert_eq!(statistics.pairs_made, dropped + statistics.pairs_reduced);
    assert_eq!((basis.len(), statistics.zero_reductions), (3, 2));
}
