//! Each stage of F4 against plain polynomial arithmetic.

use super::elements::Elements;
use super::selection::Selection;
use super::support::tail_terms;
use super::symbolic::{Prepared, Reducers, prepare};
use super::*;
use crate::erased::{AnyPolynomial, AnyRing, coefficients, lead};
use crate::run::{Run, Stop};
use crate::{LinearAlgebra, Options};
use nullstelle_control::Control;
use nullstelle_field::{AnyField, Field, Matrix, PrimeField, Rng};
use nullstelle_modular::simd::Instructions;
use nullstelle_modular::vector::{Arithmetic, Narrow};
use nullstelle_monomial::{Exponents, Grevlex};

fn system(prime: u64, terms: usize) -> (Narrow, Vec<AnyPolynomial>) {
    let prime = PrimeField::new(prime).unwrap();
    let ring = AnyRing::new(AnyField::new(prime), ["v", "w", "x", "y", "z"], Grevlex).unwrap();
    let mut rng = Rng::new(1);
    let generators = (0..5).map(|_| ring.random(&mut rng, terms, 2)).filter(|f| !f.is_zero()).collect();
    (Narrow::new(prime, Instructions::best()), generators)
}

fn goal(generators: &[AnyPolynomial]) -> Goal<'_> {
    Goal { ring: generators[0].ring(), generators, dropped: 0, homogenized: None }
}

fn input(arithmetic: &Narrow, generators: &[AnyPolynomial]) -> Vec<i32> {
    coefficients(generators).map(|c| arithmetic.import(generators[0].field(), c)).collect()
}

fn polynomial(ring: &AnyRing, elements: &Elements<'_, Narrow>, element: u32) -> AnyPolynomial {
    let Elements { shape, numbers, .. } = elements;
    let term = |(id, c)| (shape.monomials.exponents(id), numbers.arithmetic.export(ring.field(), c));
    let tail = ring.polynomial(tail_terms(shape, &numbers.groups, element, Some(&0)).map(term)).unwrap();
    ring.monomial(&shape.lead_exponents(element)).unwrap() + tail
}

fn rank(polynomials: &[AnyPolynomial]) -> usize {
    let monomials: std::collections::BTreeSet<&[u32]> = polynomials.iter().flat_map(|f| f.monomials()).collect();
    let row = |f: &AnyPolynomial| monomials.iter().map(|monomial| f.coefficient(monomial)).collect();
    polynomials
        .first()
        .map_or(0, |f| Matrix::from_rows(f.field().clone(), polynomials.iter().map(row).collect()).unwrap().rank())
}

/// The free columns are exactly the monomials that no reducer divides, in ascending order.
fn check_preprocessing(Prepared { matrix, table, free }: &Prepared, reducers: &[AnyPolynomial], ring: &AnyRing) {
    let is_reducible = |id: u32| reducers.iter().any(|f| lead(f).divides(&table.exponents(id)));
    assert!(matrix.is_well_formed());
    assert!(!free.iter().copied().any(is_reducible));
    assert!(
        free.windows(2).all(|pair| ring.order().compare(&table.exponents(pair[0]), &table.exponents(pair[1])).is_lt())
    );
}

/// Runs the main loop, and looks at what each stage hands to the next.
fn check_stages(arithmetic: &Narrow, generators: &[AnyPolynomial], run: &mut Run) -> Result<(), Stop> {
    let ring = generators[0].ring();
    let control = run.control.clone();
    let input = input(arithmetic, generators);
    let mut elements = Elements::new(goal(generators), arithmetic, &input, Tracing::Off, &control).unwrap();
    let mut pairs = Selection::new(goal(generators), Tracing::Off, run);
    let ideal = crate::buchberger::buchberger(ring, generators, run)?;
    while let Some(batch) = pairs.select(elements.rows(), run)? {
        let reducers: Vec<_> = batch.reducers.iter().map(|&element| polynomial(ring, &elements, element)).collect();
        let tasks = batch.tasks();
        let degrees: Vec<_> = tasks.iter().flat_map(|task| &task.pairs).map(|(lcm, _)| lcm.degree()).collect();
        assert!(degrees.windows(2).all(|pair| pair[0] == pair[1]));
        for task in &tasks {
            let found = Reducers::new(&elements.shape, batch.reducers.iter().copied());
            let prepared = prepare(&elements.shape, &found, &elements.order, task, u64::MAX, &control).unwrap();
            check_preprocessing(&prepared, &reducers, ring);
        }

        let rows = elements.in_round(&tasks, &batch.reducers, run, |round, task| {
            round.reduce(round.preprocess(task)?, &batch.method)
        })?;
        let added = elements.append(rows, run)?;
        let rows: Vec<_> = added.clone().map(|element| polynomial(ring, &elements, element)).collect();
        assert_eq!(rank(&rows), rows.len());
        for row in &rows {
            assert!(row.normal_form(&ideal).unwrap().is_zero(), "a row lies in the ideal");
            assert_eq!(row.normal_form(&reducers).as_ref(), Ok(row), "the pivots are cleared");
            assert_eq!(rows.iter().filter(|f| !ring.field().is_zero(&f.coefficient(lead(row)))).count(), 1);
        }
        pairs.update(elements.rows(), added, &batch, run)?;
    }
    let mut leads: Vec<_> = pairs.minimal().into_iter().map(|element| elements.shape.lead_exponents(element)).collect();
    leads.sort_by(|a, b| ring.order().compare(a, b));
    assert!(leads.iter().eq(ideal.iter().map(lead)));
    Ok(())
}

#[test]
fn each_stage_keeps_its_promise() {
    for linear_algebra in [LinearAlgebra::Exact, LinearAlgebra::Randomized] {
        for (prime, terms) in [(2, 9), (32003, 3), (2147483647, 40)] {
            let (arithmetic, generators) = system(prime, terms);
            let control = Control::new().with_setting(Options::new().with_linear_algebra(linear_algebra));
            Run::unlimited(&control, |run| check_stages(&arithmetic, &generators, run)).unwrap();
        }
    }
}

#[test]
fn a_replay_gives_what_learning_gives_or_notices_a_misfit() {
    let control = Control::new();
    let (arithmetic, generators) = system(2147483647, 40);
    let learn_from = |input: &[i32], tracing| {
        Run::unlimited(&control, |run| learn(goal(&generators), &arithmetic, input, tracing, run)).unwrap().unwrap()
    };
    let original = input(&arithmetic, &generators);
    let trace = learn_from(&original, Tracing::On).trace;
    let mut rng = Rng::new(2);
    for replay in [Replay::Plain, Replay::Sharpening, Replay::Plain] {
        let other: Vec<i32> = original.iter().map(|_| arithmetic.random(&mut rng)).collect();
        let expected = learn_from(&other, Tracing::Off).coefficients;
        assert_eq!(trace.replay(&arithmetic, &other, replay, &control), Ok(Some(expected)));
    }
    assert_eq!(trace.replay(&arithmetic, &vec![1; original.len()], Replay::Plain, &control), Ok(None));
}
