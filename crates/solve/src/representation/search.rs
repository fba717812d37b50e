//! Finds a separating form, and lifts the representation from its images modulo primes.
//!
//! The representation is lifted instead of a lex basis because its coefficients are about D times
//! shorter, for D solutions. A form is accepted on the evidence of one prime: if it separates the
//! solutions there and they are as many as over ℚ, it separates them over ℚ.

use nullstelle_control::{Control, Rng};
use nullstelle_field::{Field, PrimeField};
use nullstelle_groebner::modular::{Images, Primes};
use nullstelle_ideal::Ideal;
use nullstelle_monomial::{Exponents, Grevlex};
use nullstelle_poly::{IntegerPolynomial, Ring};
use num_bigint::BigInt;

use super::{Part, Representation};
use crate::Error;
use crate::image::{Basis, Plan, Staircase};
use crate::lift::Lift;
use crate::work::map_if;

/// From this many solutions on, a form becomes a variable of its own. That costs another Gröbner
/// basis, but makes the form's matrix sparse.
const ADJOIN_FROM: usize = 200;
/// Primes for each thread between two looks at the lift.
const BATCH: usize = 4;

impl Representation {
    /// The representation of an ideal over ℚ with finitely many solutions, from its `images`.
    pub(crate) fn of<F: Field>(ideal: &Ideal<F>, images: Images) -> Result<Self, Error> {
        let (control, variables) = (ideal.control(), ideal.ring().variable_count());
        if images.monomials().iter().any(|element| element[0].is_one()) {
            return Ok(Self { form: vec![0; variables], parts: Vec::new() });
        }
        let mut source = Source::new(variables, images)?;
        let mut rng = control.rng(&("representation", ideal.generators()));
        for attempt in 0.. {
            control.report("separating form", &[("attempt", attempt as u64 + 1)]);
            let form = candidate_form(variables, attempt, &mut rng);
            let primes = &mut Primes::new(Rng::new(rng.next_u64()));
            let found = if attempt == 0 || source.staircase.degree() < ADJOIN_FROM {
                source.lift(&form, variables, primes, control)?
            } else {
                let mut adjoined = Source::new(variables + 1, grevlex_images(&adjoin(ideal, &form)?)?)?;
                adjoined.lift(&candidate_form(variables + 1, 0, &mut rng), variables, primes, control)?
            };
            let Some(parts) = found else { continue };
            let representation = Self { form, parts: parts.into_iter().map(Into::into).collect() };
            if !control.certifies() {
                control.record_chance();
            } else if !representation.is_right_for(ideal)? {
                continue;
            }
            return Ok(representation);
        }
        unreachable!("the forms that do not separate lie in finitely many hyperplanes")
    }
}

/// The reduced grevlex basis of an ideal over ℚ, modulo primes.
pub(crate) fn grevlex_images<F: Field>(ideal: &Ideal<F>) -> Result<Images, Error> {
    if ideal.control().certifies() {
        return Ok(Images::of_basis(ideal.grevlex_basis()?)?);
    }
    let ideal = ideal.with_order(Grevlex)?;
    Ok(Images::new(ideal.ring(), ideal.generators(), ideal.control())?)
}

/// The last variable, whose matrix is the sparsest, and then ever larger random forms. They grow
/// slowly, since doubling a form adds D bits to every coefficient.
fn candidate_form(variables: usize, attempt: usize, rng: &mut Rng) -> Vec<i64> {
    if attempt == 0 {
        return (1..=variables).map(|position| (position == variables).into()).collect();
    }
    let bound = (variables as f64 * 1.5f64.powi(attempt as i32 - 1)).min(1e9) as i64;
    let mut form = Vec::new();
    while form.len() < variables {
        // Equal weights could not separate the solutions of a symmetric system.
        form.extend(Some(rng.between(-bound, bound)).filter(|w| *w != 0 && !form.contains(w)));
    }
    form
}

/// The ideal with a last variable that equals the form.
fn adjoin<F: Field>(ideal: &Ideal<F>, form: &[i64]) -> Result<Ideal<F>, Error> {
    let (ring, field) = (ideal.ring(), ideal.ring().field());
    let ring = Ring::new(field.clone(), [ring.names(), &ring.fresh_names("t", 1)].concat(), Grevlex)?;
    let terms = form.iter().chain([&-1]).enumerate();
    let graph = ring.sum(terms.map(|(i, &weight)| ring.variable(i).scale(&field.integer(weight))))?;
    Ok(ideal.to_ring(&ring)?.adjoin([graph])?)
}

/// A zero-dimensional grevlex basis, to be had modulo any prime.
struct Source {
    staircase: Staircase,
    images: Images,
}

impl Source {
    fn new(variables: usize, images: Images) -> Result<Self, Error> {
        Ok(Self { staircase: Staircase::new(variables, &images.monomials())?, images })
    }

    fn modulo(&self, field: &PrimeField, control: &Control) -> Result<Option<Basis>, Error> {
        let basis = |coefficients| Basis { prime: field.modulus() as u32, coefficients };
        Ok(self.images.at(field, control)?.map(basis))
    }

    /// The parts, or `None` if the form does not separate or the first prime was unlucky.
    fn lift(
        &mut self,
        form: &[i64],
        coordinates: usize,
        primes: &mut Primes,
        control: &Control,
    ) -> Result<Option<Vec<Part>>, Error> {
        let Some(basis) = self.modulo(&primes.draw(), control)? else { return Ok(None) };
        let Some((mut plan, first)) = Plan::learn(&self.staircase, form, coordinates, &basis, control)? else {
            return Ok(None);
        };
        self.images.prepare_for_many(control)?;
        if control.certifies() && first.shape.iter().any(|part| part.0 > 1) {
            // The multiplicities will be taken from these images, so they have to be exact.
            plan.use_trace(control)?;
            if plan.image(&basis, control)?.as_ref() != Some(&first) {
                return Ok(None);
            }
        }
        let mut lift = Lift::new(first.coefficients.len(), control);
        lift.push(basis.prime, first.coefficients);
        let mut dissent = 0;
        loop {
            control.report("univariate representation", &[("primes", lift.primes() as u64)]);
            let size = (lift.primes() / 8).clamp(1, BATCH) * control.threads();
            let batch: Vec<PrimeField> = (0..size).map(|_| primes.draw()).collect();
            let image = |field| self.modulo(field, control)?.map_or(Ok(None), |basis| plan.image(&basis, control));
            for (field, image) in batch.iter().zip(map_if(self.staircase.degree(), control, &batch, image)?) {
                let image = image.filter(|image| image.shape == first.shape);
                if !image.is_some_and(|image| lift.push(field.modulus() as u32, image.coefficients)) {
                    dissent += 1;
                } else if let Some((denominator, numerators)) = lift.finish(control)? {
                    return Ok(Some(parts(&first.shape, coordinates, &denominator, numerators)));
                }
                // Unlucky primes are so rare that several mean the earlier ones were at fault.
                if dissent > 2 {
                    return Ok(None);
                }
            }
        }
    }
}

/// Cuts the lifted coefficients of an image into polynomials.
fn parts(shape: &[(usize, usize)], coordinates: usize, denominator: &BigInt, lifted: Vec<BigInt>) -> Vec<Part> {
    let mut lifted = lifted.into_iter();
    let part = |&(multiplicity, degree): &(usize, usize)| {
        let eliminant = lifted.by_ref().take(degree).chain([denominator.clone()]).collect();
        let numerator = |_| lifted.by_ref().take(degree).collect::<IntegerPolynomial>();
        Part::new(multiplicity, &eliminant, (0..coordinates).map(numerator).collect())
    };
    shape.iter().map(part).collect()
}
