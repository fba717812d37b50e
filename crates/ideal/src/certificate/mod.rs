//! Certificates: identities g₁^e₁ ⋯ gₖ^eₖ · fⁿ = Σ hᵢfᵢ.
//!
//! By the Nullstellensatz there is one exactly when f vanishes wherever all fᵢ do and no gⱼ does. The engine decides
//! that, and normal forms give the exponents. Only then are cofactors looked for. The identity is multiplied out, so no
//! step that led to it needs a proof.

pub(crate) mod combination;
mod derivation;
mod flatten;
mod identity;
mod search;
mod thinning;

pub use identity::{Certificate, Multiplier, Summand};

use crate::decomposition::tools::{AnyIdeal, AnyPolynomial};
use crate::elimination::Helpers;
use crate::{Error, Ideal};
use nullstelle_control::within_limits;
use nullstelle_field::Field;
use nullstelle_poly::Polynomial;

/// What is claimed to lie in the saturation.
#[derive(Clone, Copy)]
enum Claim {
    Itself,
    SomePower,
}

impl<F: Field> Ideal<F> {
    /// A proof that `f`, times powers of the `nonzero` polynomials, is a member; `None` if it is not. For f = 1 it proves
    /// that no solution satisfies those inequations.
    ///
    /// The cofactors are small, and no exponent can be lowered.
    ///
    /// ```
    /// # use {nullstelle_field::Rationals, nullstelle_ideal::Ideal, nullstelle_monomial::Lex, nullstelle_poly::Ring};
    /// let ring = Ring::new(Rationals, ["x", "y", "z"], Lex)?;
    /// let ideal = Ideal::parse(&ring, "z^2 - 2, x^2*y - x^2")?;
    /// let proof = ideal.certificate(&ring.parse("y^2 - 1")?, &ring.parse_list("z, x")?)?.expect("it follows");
    /// // x² · (y² − 1) = (y + 1) · (x²y − x²)
    /// let ([multiplier], [summand]) = (proof.multipliers(), proof.summands()) else { panic!("one of each is used") };
    /// assert_eq!((multiplier.index, multiplier.power), (Some(1), 2));
    /// assert_eq!((summand.index, summand.cofactor.to_string()), (Some(1), "y + 1".into()));
    /// # Ok::<(), nullstelle_ideal::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a polynomial belongs to another ring, or the computation fails.
    pub fn certificate(&self, f: &Polynomial<F>, nonzero: &[Polynomial<F>]) -> Result<Option<Certificate>, Error> {
        self.certify(Claim::Itself, f, nonzero)
    }

    /// A [certificate](Self::certificate) for the least positive power of `f` that has one. It is `None` if `f` does not
    /// vanish on all solutions that satisfy the inequations.
    ///
    /// # Errors
    /// If a polynomial belongs to another ring, or the computation fails.
    pub fn radical_certificate(
        &self,
        f: &Polynomial<F>,
        nonzero: &[Polynomial<F>],
    ) -> Result<Option<Certificate>, Error> {
        self.certify(Claim::SomePower, f, nonzero)
    }

    fn certify(
        &self,
        claim: Claim,
        f: &Polynomial<F>,
        nonzero: &[Polynomial<F>],
    ) -> Result<Option<Certificate>, Error> {
        nonzero.iter().chain([f]).try_for_each(|g| self.ring().require_same(g.ring()))?;
        let ideal = self.erased()?;
        let nonzero: Vec<_> = nonzero.iter().map(Polynomial::erase).collect();
        let under =
            |control| within_limits(|| certify(&ideal.clone().with_control(control), claim, f.erase(), &nonzero));
        let guess = self.control().guessing();
        let found = under(guess.clone())?;
        // A certificate is its own proof, but that there is none may rest on chance.
        if found.is_none() && !guess.is_proved() {
            if self.control().certifies() {
                return under(self.control().clone());
            }
            self.control().record_chance();
        }
        Ok(found)
    }
}

fn certify(
    ideal: &AnyIdeal,
    claim: Claim,
    f: AnyPolynomial,
    nonzero: &[AnyPolynomial],
) -> Result<Option<Certificate>, Error> {
    let (generators, control) = (ideal.generators(), ideal.control());
    let mut identity = Certificate { conclusion: f, power: 1, multipliers: Vec::new(), summands: Vec::new() };
    if let Some(cofactors) = combination::at_a_glance(&identity.conclusion, generators, control)? {
        return Ok(Some(identity.with_cofactors(cofactors, generators)));
    }
    let Some(power) = power(ideal, claim, &identity.conclusion, nonzero)? else { return Ok(None) };
    identity.power = power;
    identity.multipliers = multipliers(ideal, &identity.left_side(control)?, nonzero)?;
    let cofactors = combination::of_member(&identity.left_side(control)?, generators, control)?;
    Ok(Some(identity.with_cofactors(cofactors, generators)))
}

/// The least positive power of `f` in the saturation, among those that the claim allows.
fn power(ideal: &AnyIdeal, claim: Claim, f: &AnyPolynomial, nonzero: &[AnyPolynomial]) -> Result<Option<u32>, Error> {
    let (localized, f) = match nonzero.len() {
        0 => (ideal.clone(), f.clone()),
        count => (ideal.with_inverses(nonzero)?, Helpers::new(ideal.ring(), count)?.lift(f)?),
    };
    let least = match claim {
        Claim::Itself => return Ok(localized.contains(&f)?.then_some(1)),
        Claim::SomePower => localized.least_power(&f)?,
    };
    let too_high = |power| Error::Limit(format!("the power {power} is too high to expand"));
    least.map(|power| u32::try_from(&power).map(|power| power.max(1)).map_err(|_| too_high(power))).transpose()
}

/// Powers of `nonzero` that take a member of the saturation into the ideal, and of which none can be lowered.
fn multipliers(ideal: &AnyIdeal, member: &AnyPolynomial, nonzero: &[AnyPolynomial]) -> Result<Vec<Multiplier>, Error> {
    if nonzero.is_empty() {
        return Ok(Vec::new());
    }
    let (basis, control) = (ideal.any_basis()?, ideal.control());
    let times = |rest: &AnyPolynomial, g: &AnyPolynomial| {
        Ok::<_, Error>(basis.normal_form_with(&rest.mul_with(&g.to_ring(basis.ring())?, control)?, control)?)
    };
    let start = times(&basis.ring().one(), member)?;

    // Each in turn, until the product is a member.
    let mut powers = vec![0; nonzero.len()];
    let mut rest = start.clone();
    for index in (0..nonzero.len()).cycle() {
        if rest.is_zero() {
            break;
        }
        rest = times(&rest, &nonzero[index])?;
        powers[index] += 1;
    }

    // Each as low as the others allow.
    for index in (0..nonzero.len()).rev() {
        if std::mem::take(&mut powers[index]) == 0 {
            continue;
        }
        let mut others = nonzero.iter().zip(&powers).flat_map(|(g, &power)| (0..power).map(move |_| g));
        let mut rest = others.try_fold(start.clone(), |rest, g| times(&rest, g))?;
        while !rest.is_zero() {
            rest = times(&rest, &nonzero[index])?;
            powers[index] += 1;
        }
    }
    let used = powers.into_iter().enumerate().filter(|&(_, power)| power > 0);
    Ok(used
        .map(|(index, power)| Multiplier { index: Some(index), polynomial: nonzero[index].clone(), power })
        .collect())
}
