//! Cases and projections against plain bases, at every point of a small field or a grid.

use crate::{Ideal, Outcome, Polynomial, Ring};
use nullstelle_control::Control;
use nullstelle_extension::RationalFunctions;
use nullstelle_field::{AnyElement, AnyField, Field, Rng};
use nullstelle_ideal::{Case, Error, LocallyClosed};
use nullstelle_monomial::{Grevlex, Grlex, Lex, Order};

const TRIALS: u64 = 72;

/// A system in k[x, y, parameters].
struct System {
    equations: Ideal,
    nonzero: Vec<Polynomial>,
    order: Order,
}

impl System {
    fn random(seed: u64) -> Result<Self, Error> {
        let mut rng = Rng::new(seed);
        let characteristic = [2, 3, 5, 0][seed as usize % 4];
        let names = if characteristic == 2 { "x y a b w1" } else { "x y a b" };
        let ring = flat_ring(characteristic, names)?;
        // Small coefficients put the special values on the grid.
        let small = |rng: &mut Rng, terms| {
            ring.random(rng, terms, 3).map_coefficients(&ring, |_| ring.field().integer([-1, 1][rng.below(2) as usize]))
        };
        let equations = (0..1 + rng.below(3)).map(|_| small(&mut rng, 3)).collect::<Result<Vec<_>, _>>()?;
        let nonzero = (0..rng.below(4) / 2).map(|_| small(&mut rng, 2)).collect::<Result<_, _>>()?;
        let order = [Order::from(Grevlex), Lex.into(), Grlex.into()][seed as usize % 3].clone();
        Ok(Self { equations: Ideal::new(&ring, equations)?, nonzero, order })
    }

    fn cases(&self) -> Result<Vec<Case>, Error> {
        let flat = self.equations.ring();
        let field = RationalFunctions::new(flat.field().clone(), &flat.names()[2..])?;
        let ring = Ring::new(AnyField::new(field.clone()), ["x", "y"], self.order.clone())?;
        let absorb = |list: &[Polynomial]| -> Result<Vec<_>, _> {
            list.iter().map(|f| field.absorb_parameters(f, &ring)).collect()
        };
        Ideal::new(&ring, absorb(self.equations.generators())?)?.cases(&absorb(&self.nonzero)?)
    }

    fn specialised(&self, list: &[Polynomial], point: &[AnyElement]) -> Result<Vec<Polynomial>, Error> {
        let ring = Ring::new(self.equations.ring().field().clone(), ["x", "y"], self.order.clone())?;
        let values: Vec<_> = (2..).zip(point.iter().cloned()).collect();
        list.iter().map(|f| Ok(f.specialize(&values).to_ring(&ring)?)).collect()
    }

    fn fibre(&self, point: &[AnyElement]) -> Result<Ideal, Error> {
        let equations = self.specialised(self.equations.generators(), point)?;
        Ideal::new(&equations[0].ring().clone(), equations)?.saturate_by_all(&self.specialised(&self.nonzero, point)?)
    }

    /// All values in a field of up to five elements, and otherwise those from −2 to 2.
    fn points(&self) -> Vec<Vec<AnyElement>> {
        let ring = self.equations.ring();
        let size = ring.field().size().map_or(5, |size| i64::try_from(size).unwrap());
        let count = ring.variable_count() as u32 - 2;
        let point = |index: i64| (0..count).map(|k| ring.field().integer(index / size.pow(k) % size - 2)).collect();
        (0..size.pow(count)).map(point).collect()
    }

    fn check_cases(&self) -> Result<usize, Error> {
        let cases = self.cases()?;
        cases.iter().try_for_each(|case| check_tidy(case.condition()))?;
        let lists = cases.iter().map(|case| case.condition().single_inequation(&Control::new()));
        let lists = lists.collect::<Result<Vec<_>, _>>()?;
        for point in self.points() {
            let vanishes = |f: &Polynomial| f.field().is_zero(&f.evaluate(&point).unwrap());
            let mut holding = Vec::new();
            for (case, list) in cases.iter().zip(&lists) {
                let holds = case.condition().equations().iter().all(vanishes) && !list.iter().all(vanishes);
                assert_eq!(holds, case.condition().contains_point(&point)?);
                holding.extend(holds.then_some(case));
            }
            let [case] = holding[..] else { panic!("{} cases of {} at {point:?}", holding.len(), self.equations) };
            let fibre = self.fibre(&point)?;
            let basis: Vec<_> = self.specialised(case.basis(), &point)?.iter().map(Polynomial::monic).collect();
            assert_eq!(basis, fibre.groebner_basis()?.polynomials(), "{} at {point:?}", self.equations);
            assert_eq!(case.dimension(), fibre.dimension()?);
            assert_eq!(case.solution_count(), Some(&fibre.degree()?).filter(|_| case.dimension() <= Some(0)));
        }
        Ok(cases.len())
    }
}

fn flat_ring(characteristic: u32, names: &str) -> Result<Ring, Error> {
    let field = AnyField::prime(characteristic).unwrap_or_else(|_| AnyField::rationals());
    Ok(Ring::new(field, names.split(' '), Grevlex)?)
}

/// The equations are radical, and no component of theirs is taken away: in particular, the set is not empty.
fn check_tidy(set: &LocallyClosed<AnyField>) -> Outcome {
    let closure = Ideal::new(set.ring(), set.equations().to_vec())?;
    let missing = closure.with_generators(set.single_inequation(&Control::new())?)?;
    assert!(!closure.is_unit()? && closure.is_radical()? && closure.saturate(&missing)?.equals(&closure)?, "{set}");
    Ok(())
}

#[test]
fn each_value_has_one_case_whose_basis_becomes_the_reduced_one() -> Outcome {
    let mut total = 0;
    for seed in 0..TRIALS {
        println!("seed {seed}");
        total += System::random(seed)?.check_cases()?;
    }
    assert!(total > 2 * TRIALS as usize, "the systems have too few special values");
    Ok(())
}

#[test]
fn systems_with_singular_special_sets_have_few_cases() -> Outcome {
    for (parameters, equations, most) in [
        ("a b c d", "x^4 + a*x^3 + b*x^2 + c*x + d, 4*x^3 + 3*a*x^2 + 2*b*x + c, y", 5),
        ("a b c d", "a*x + b*y - 1, c*x + d*y", 5),
        ("a b c", "x^2 + y^2 - a, x^3 + y^3 - b, x^4 + y^4 - c", 7),
        ("a b", "(a^2 - 1)*b*x - 1, y", 2),
    ] {
        let ring = flat_ring(0, &format!("x y {parameters}"))?;
        let system = System { equations: Ideal::parse(&ring, equations)?, nonzero: Vec::new(), order: Grevlex.into() };
        assert!(system.check_cases()? <= most, "{equations}");
    }
    Ok(())
}

#[test]
fn a_point_is_in_one_piece_of_the_projection_if_its_fibre_is_not_empty() -> Outcome {
    for seed in 0..TRIALS {
        println!("seed {seed}");
        let system = System::random(seed)?;
        let image = system.equations.projection(&system.nonzero, &[0, 1])?;
        image.pieces().iter().try_for_each(check_tidy)?;
        for point in system.points() {
            let count = image.pieces().iter().filter(|piece| piece.contains_point(&point).unwrap()).count();
            assert_eq!(count, usize::from(!system.fibre(&point)?.is_unit()?), "{} at {point:?}", system.equations);
        }
    }
    Ok(())
}

#[test]
fn a_coefficient_has_no_value_where_its_denominator_vanishes() -> Outcome {
    let field = RationalFunctions::new(AnyField::rationals(), ["a"])?;
    let ring = Ring::new(AnyField::new(field), ["x"], Lex)?;
    let cases = Ideal::parse(&ring, "x/a")?.cases(&[])?;
    assert_eq!(cases.iter().map(Case::dimension).collect::<Vec<_>>(), [Some(0), None]);
    Ok(())
}
