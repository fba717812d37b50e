//! Finds a separating form, and lifts the representation from its images modulo primes.
//!
//! The representation is lifted instead of a lex basis because its coefficients are about D times
//! shorter, for D solutions. A form is accepted on the evidence of one prime: if it separates the
//! solutions there and they are as many as over ℚ, it separates them over ℚ.

use nullstelle_control::{Control, Rng};
use nullstelle_field::{Field, PrimeField};
use nullstelle_groebner::ModularBasis;
use nullstelle_ideal::Ideal;
use nullstelle_modular::lift::{self, Lifter, Pace, lift};
use nullstelle_modular::primes::{Primes, VECTOR_BITS};
use nullstelle_monomial::{Grevlex, OrderBy};
use nullstelle_poly::{IntegerPolynomial, Ring, Univariate};

use super::branches::Branches;
use super::certify::are_solutions;
use super::images::{by_short_basis, grevlex_images, is_unit};
use super::pieces::{Piece, pieces};
use super::{Part, Representation};
use crate::Error;
use crate::image::{Basis, Plan, Staircase};
use crate::work::map_by_degree;

/// From this many solutions on, a form becomes a variable of its own. That costs another Gröbner
/// basis, but makes the form's matrix sparse.
const ADJOIN_FROM: usize = 200;

/// With fewer solutions, a system is solved sooner than it is split by the values of its variables.
const BRANCH_FROM: usize = 48;

impl Representation {
    /// The representation of an ideal over ℚ with finitely many solutions, from its `images`.
    #[inline(never)]
    pub(crate) fn of<F: Field>(ideal: &Ideal<F>, images: ModularBasis) -> Result<Self, Error> {
        let (control, variables) = (ideal.control(), ideal.ring().variable_count());
        if is_unit(&images) {
            return Ok(Self { form: vec![0; variables], parts: Vec::new() });
        }
        let mut systems = systems(ideal, Source::new(variables, images)?)?;
        let mut rng = control.rng(&("representation", ideal.generators()));
        // Many small pieces can afford a large form better than many attempts.
        for attempt in (0..).step_by(1 + systems.len().max(1).ilog10() as usize) {
            control.report("separating form", &[("attempt", attempt as u64 + 1)]);
            let form = candidate_form(variables, attempt, &mut rng);
            if let Some(mut parts) = common_parts(&mut systems, &form, &mut rng)? {
                if !control.certifies() {
                    control.record_chance();
                }
                parts.order_by_key(Part::multiplicity);
                return Ok(Self { form, parts: parts.into_iter().map(Into::into).collect() });
            }
        }
        unreachable!("the forms that do not separate lie in finitely many hyperplanes")
    }
}

/// Disjoint systems with the solutions of the ideal, whose basis is `whole`.
fn systems<F: Field>(ideal: &Ideal<F>, mut whole: Source) -> Result<Vec<(Piece<F>, Source)>, Error> {
    let variables = ideal.ring().variable_count();
    let degree = whole.staircase.degree();
    let mut systems = Vec::new();
    if let Some(pieces) = pieces(ideal, degree)? {
        for piece in pieces {
            let images = grevlex_images(&piece.ideal)?;
            if !is_unit(&images) {
                systems.push((piece, Source::new(variables, images)?));
            }
        }
        return Ok(systems);
    }
    if degree >= BRANCH_FROM
        && let Some(branches) = Branches::of(&ideal.with_order(Grevlex)?)?
        && let Some(settled) = by_short_basis(ideal, &mut whole.images)?
    {
        for ideal in branches.split(&settled, variables)? {
            let source = Source::new(variables, ModularBasis::of_basis(ideal.groebner_basis()?)?)?;
            systems.push((Piece { ideal, weight: 1 }, source));
        }
        return Ok(systems);
    }
    Ok(vec![(Piece { ideal: ideal.clone(), weight: 1 }, whole)])
}

/// The parts of all the systems, or `None` if the form does not separate all their solutions or a prime was unlucky.
fn common_parts<F: Field>(
    systems: &mut [(Piece<F>, Source)],
    form: &[i64],
    rng: &mut Rng,
) -> Result<Option<Vec<Part>>, Error> {
    let primes = &mut Primes::random(VECTOR_BITS, Rng::new(rng.next_u64()));
    let field = primes.draw();
    let mut all = Vec::new();
    let mut product = Univariate::one(field);
    for (Piece { ideal, weight }, source) in systems {
        let Some(parts) = source.parts(ideal, form, primes)? else { return Ok(None) };
        for part in parts {
            // Eliminants that are coprime modulo a prime have no common root.
            let eliminant = part.eliminant.reduce(&field);
            if eliminant.degree() != part.eliminant.degree() || !product.gcd_with(&eliminant, ideal.control())?.is_one()
            {
                return Ok(None);
            }
            product = &product * &eliminant;
            all.push(Part { multiplicity: part.multiplicity * *weight, ..part });
        }
    }
    Ok(Some(all))
}

/// The last variable, whose matrix is the sparsest, and then ever larger random forms. They grow
/// slowly, since doubling a form adds D bits to every coefficient.
fn candidate_form(variables: usize, attempt: usize, rng: &mut Rng) -> Vec<i64> {
    if attempt == 0 {
        return last_variable(variables);
    }
    let bound = (variables as f64 * 1.5f64.powi(attempt as i32 - 1)).min(1e9) as i64;
    let mut form = Vec::new();
    while form.len() < variables {
        // Equal weights could not separate the solutions of a symmetric system.
        form.extend(Some(rng.between(-bound, bound)).filter(|w| *w != 0 && !form.contains(w)));
    }
    form
}

fn last_variable(variables: usize) -> Vec<i64> {
    (1..=variables).map(|position| (position == variables).into()).collect()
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
    images: ModularBasis,
}

impl Source {
    fn new(variables: usize, images: ModularBasis) -> Result<Self, Error> {
        Ok(Self { staircase: Staircase::new(variables, &images.monomials())?, images })
    }

    fn modulo(&self, field: &PrimeField, control: &Control) -> Result<Option<Basis>, Error> {
        Ok(self.images.at(field, control)?.map(|residues| Basis::new(*field, residues)))
    }

    /// The parts of the ideal that this is the basis of, proved if its control asks for that.
    fn parts<F: Field>(
        &mut self,
        ideal: &Ideal<F>,
        form: &[i64],
        primes: &mut Primes,
    ) -> Result<Option<Vec<Part>>, Error> {
        let (control, variables) = (ideal.control(), form.len());
        let found = if form == last_variable(variables) || self.staircase.degree() < ADJOIN_FROM {
            self.lift(form, variables, primes, control)?
        } else {
            let start = by_short_basis(ideal, &mut self.images)?.unwrap_or_else(|| ideal.clone());
            let mut adjoined = Self::new(variables + 1, grevlex_images(&adjoin(&start, form)?)?)?;
            adjoined.lift(&last_variable(variables + 1), variables, primes, control)?
        };
        match found {
            Some(parts) if control.certifies() && !are_solutions(&parts, form, ideal)? => Ok(None),
            found => Ok(found),
        }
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
        let mut lifter = Lifter::with_lattice(first.coefficients.len());
        lifter.hold_out(basis.prime(), first.coefficients);
        let image = |field: &PrimeField| {
            let Some(basis) = self.modulo(field, control)? else { return Ok(None) };
            Ok(plan.image(&basis, control)?.filter(|image| image.shape == first.shape).map(|image| image.coefficients))
        };
        let images = |batch: &[PrimeField]| map_by_degree(self.staircase.degree(), control, batch, image);
        let lifted = lift(&mut lifter, primes, Pace::Parallel, control, images)?;
        Ok(lifted.and_then(|mut lifted| lifted.pop()).map(|lifted| parts(&first.shape, coordinates, lifted)))
    }
}

/// Cuts the lifted coefficients of an image into polynomials.
fn parts(shape: &[(usize, usize)], coordinates: usize, lifted: lift::Part) -> Vec<Part> {
    let mut numerators = lifted.numerators.into_iter();
    let part = |&(multiplicity, degree): &(usize, usize)| {
        let eliminant = numerators.by_ref().take(degree).chain([lifted.denominator.clone()]).collect();
        let numerator = |_| numerators.by_ref().take(degree).collect::<IntegerPolynomial>();
        Part::new(multiplicity, &eliminant, (0..coordinates).map(numerator).collect())
    };
    shape.iter().map(part).collect()
}
