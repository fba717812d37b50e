//! Where the basis over k(t) specialises.
//!
//! Take a point where no denominator of the generators F or of their monic basis G vanishes.
//! Division by G stays among the functions defined there, so G becomes a Gröbner basis of an ideal
//! that contains what F becomes. The converse needs multiples of G in the ideal of F in k\[x, t\],
//! by factors that do not vanish. A basis in a block order has such multiples (Kalkbrener); so has
//! the fraction-free algorithm, if the contents that it divides by are put back.

use nullstelle_control::{Certification, Control, within_limits};
use nullstelle_extension::RationalFunctions;
use nullstelle_factor::gcd;
use nullstelle_field::{AnyElement, AnyField, Field};
use nullstelle_monomial::{Block, Exponents, Grevlex, OrderBy};
use nullstelle_poly::{Polynomial, Ring};

use super::exact;
use super::rows::Primitive;
use super::system::{System, fractions};
use crate::erased::{AnyPolynomial, AnyRing};
use crate::run::{Run, Stop};
use crate::{Error, Options, cost, engine};

/// Irreducible polynomials in the parameters of a ring over k(t), such that wherever none of them
/// vanishes, putting in the values turns the reduced basis of the system into the reduced
/// basis of the specialised system. The values may lie in any extension of k. A system stands for
/// the ideal of its `equations`, saturated by the polynomials in `nonzero`. Their scale matters:
/// a·x is zero at a = 0, and its monic multiple x is not.
///
/// The condition is proved sufficient, and need not be necessary.
///
/// ```
/// use nullstelle_control::Control;
/// use nullstelle_extension::RationalFunctions;
/// use nullstelle_field::Rationals;
/// use nullstelle_groebner::specialization_condition;
/// use nullstelle_monomial::Lex;
/// use nullstelle_poly::Ring;
///
/// let ring = Ring::new(RationalFunctions::new(Rationals, ["a"])?, ["x", "y"], Lex)?;
/// let lines = ring.parse_list("x + a*y, x + y")?;
/// let condition = specialization_condition(&ring, &lines, &[], &Control::new())?;
/// assert_eq!(condition[0].to_string(), "a - 1"); // The basis y, x shows no sign of it.
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the field is not one of rational functions or its base cannot factor, and as for
/// [`groebner_basis_with`](crate::groebner_basis_with).
pub fn specialization_condition<F: Field>(
    ring: &Ring<F>,
    equations: &[Polynomial<F>],
    nonzero: &[Polynomial<F>],
    control: &Control,
) -> Result<Vec<Polynomial<AnyField>>, Error> {
    equations.iter().chain(nonzero).try_for_each(|f| ring.require_same(f.ring()))?;
    let equations = equations.iter().map(Polynomial::erase).collect();
    within_limits(|| {
        let Inequations { primitive, units } = Inequations::new(nonzero.iter().map(Polynomial::erase), control)?;
        let (ring, generators) = with_inverses(ring.erase(), equations, &primitive)?;
        distinct_factors(&[multiples(&ring, &generators, control)?, units].concat(), control)
    })
}

/// Polynomials that must not vanish, with their factors in the parameters alone set apart. Those go straight into the
/// condition, since inverting them would only raise the degrees.
#[derive(Default)]
struct Inequations {
    /// None is a unit, or a multiple of another by one.
    primitive: Vec<AnyPolynomial>,
    /// The contents and the denominators, in k\[t\].
    units: Vec<AnyPolynomial>,
}

impl Inequations {
    fn new(nonzero: impl Iterator<Item = AnyPolynomial>, control: &Control) -> Result<Self, Error> {
        let mut parts = Self::default();
        for mut f in nonzero {
            if let Some(field) = f.field().downcast_ref::<RationalFunctions>().filter(|_| !f.is_zero()) {
                let parameters = field.ring();
                let content =
                    fractions(&f).try_fold(parameters.zero(), |common, c| gcd(&common, c.numerator(), control))?;
                parts.units.extend(fractions(&f).map(|c| c.denominator().clone()));
                f = f.scale(&AnyElement::new(field.fraction(&parameters.one(), &content)?));
                parts.units.push(content);
            }
            let monic = f.monic();
            if !monic.is_one() && parts.primitive.iter().all(|known| known.monic() != monic) {
                parts.primitive.push(f);
            }
        }
        Ok(parts)
    }
}

/// Adjoins an inverse of each of `nonzero`, in an order that eliminates them. The basis of the
/// saturation is then part of the new basis, and specialises with it.
fn with_inverses(
    ring: AnyRing,
    equations: Vec<AnyPolynomial>,
    nonzero: &[AnyPolynomial],
) -> Result<(AnyRing, Vec<AnyPolynomial>), Error> {
    if nonzero.is_empty() {
        return Ok((ring, equations));
    }
    let inverses = ring.fresh_names("w", nonzero.len());
    let blocks = [(Grevlex.into(), inverses.len()), (ring.order().clone(), ring.variable_count())];
    let order = Block::new(blocks.into_iter().filter(|&(_, size)| size > 0))?;
    let larger = Ring::new(ring.field().clone(), inverses.iter().chain(ring.names()), order)?;
    let inverted = nonzero.iter().enumerate().map(|(i, f)| Ok(f.to_ring(&larger)? * larger.variable(i) - 1));
    let generators = equations.iter().map(|f| f.to_ring(&larger)).chain(inverted).collect::<Result<_, _>>()?;
    Ok((larger, generators))
}

/// Polynomials in the parameters outside whose zeros the basis specialises.
fn multiples(ring: &AnyRing, generators: &[AnyPolynomial], control: &Control) -> Result<Vec<AnyPolynomial>, Error> {
    let system = System::new(ring, generators, 0, control)?.ok_or_else(|| {
        let field = ring.field();
        Error::Unsupported(format!(
            "the field {field} has no parameters to specialise: they must be its last extension"
        ))
    })?;
    let proving = control.clone().with_certification(Certification::Proved).with_setting(Options::new());
    let multiples = Run::unlimited(&proving, |run| {
        if let Some(leading) =
            run.attempt(cost::BLOCK_ORDER_ALLOWANCE, |run| by_block_order(&system, generators, run))?
        {
            return Ok(leading);
        }
        let Primitive { rows, contents } = exact::basis(&system, run)?;
        Ok(rows.iter().map(|row| row[0].1.clone()).chain(contents).collect())
    })?;
    let denominators = generators.iter().flat_map(fractions).map(|c| c.denominator().clone());
    Ok(denominators.chain(multiples).collect())
}

/// The irreducible factors of nonzero polynomials, each once, the simplest first.
fn distinct_factors(polynomials: &[AnyPolynomial], control: &Control) -> Result<Vec<AnyPolynomial>, Error> {
    let mut factors: Vec<AnyPolynomial> = Vec::new();
    for f in polynomials {
        let mut rest = f.clone();
        for known in &factors {
            while let Some(quotient) = rest.exact_quotient(known, control)? {
                rest = quotient;
            }
        }
        factors.extend(nullstelle_factor::factor(&rest, control)?.into_factors().into_iter().map(|(g, _)| g));
    }
    factors.order_by_cached_key(|f| (f.degree(), f.term_count(), f.to_string()));
    Ok(factors)
}

/// The leading coefficients of a minimal basis over k(t) that is part of the basis in k\[x, t\].
fn by_block_order(system: &System, generators: &[AnyPolynomial], run: &mut Run) -> Result<Vec<AnyPolynomial>, Stop> {
    let (ring, field, parameters) = (&system.ring, system.field, system.field.ring());
    let blocks = [(ring.order().clone(), ring.variable_count()), (Grevlex.into(), parameters.variable_count())];
    let order = Block::new(blocks.into_iter().filter(|&(_, size)| size > 0))?;
    let flat = Ring::new(field.base().clone(), ring.names().iter().chain(parameters.names()), order)?;
    let cleared = generators.iter().filter(|f| !f.is_zero()).map(|f| field.clear_denominators(f, &flat, &run.control));
    let cleared = cleared.collect::<Result<Vec<_>, _>>()?;
    let mut minimal: Vec<AnyPolynomial> = Vec::new();
    for g in engine::choose(&flat, &cleared, 0, run)? {
        let g = field.absorb_parameters(&g, ring)?;
        let mut leads = minimal.iter().filter_map(AnyPolynomial::leading_monomial);
        if g.leading_monomial().is_some_and(|own| !leads.any(|lead| lead.divides(own))) {
            minimal.push(g);
        }
    }
    Ok(minimal.iter().filter_map(|g| fractions(g).next()).map(|c| c.numerator().clone()).collect())
}
