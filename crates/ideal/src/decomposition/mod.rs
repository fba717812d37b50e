//! Radicals, minimal and associated primes, and primary decomposition.
//!
//! This file is the public face. The algorithms behind it are not generic: they get a working copy of the ideal over
//! the erased field and in grevlex, and their results are brought back to the caller's ring.

mod branch;
mod direct;
mod factorizing;
mod fibre;
mod inseparable;
mod isolated;
mod localization;
mod minimal;
mod pivot;
mod powers;
mod primary;
mod probe;
mod radical;
mod special;
mod splitting;
#[cfg(test)]
mod tests;
pub(crate) mod tools;

use crate::{Error, Ideal};
use nullstelle_control::within_limits;
use nullstelle_field::Field;
use nullstelle_poly::Polynomial;
use tools::{AnyIdeal, contains_any};

/// One of the ideals in a primary decomposition, with its radical.
#[derive(Clone, Debug)]
pub struct PrimaryComponent<F: Field> {
    prime: Ideal<F>,
    primary: Ideal<F>,
    is_embedded: bool,
}

impl<F: Field> PrimaryComponent<F> {
    /// The associated prime.
    pub fn prime(&self) -> &Ideal<F> {
        &self.prime
    }

    /// The primary ideal. It is unique unless the component is embedded.
    pub fn primary(&self) -> &Ideal<F> {
        &self.primary
    }

    /// Whether the prime contains another associated prime.
    pub fn is_embedded(&self) -> bool {
        self.is_embedded
    }
}

/// Decomposition. Lists of components come by descending dimension, then by ascending degree, then by the printed
/// grevlex bases of their primes. These methods factor polynomials, so they also fail over a field that cannot.
impl<F: Field> Ideal<F> {
    /// The ideal of all polynomials that have a power in this one.
    ///
    /// ```
    /// # use {nullstelle_field::PrimeField, nullstelle_ideal::Ideal, nullstelle_monomial::Lex, nullstelle_poly::Ring};
    /// let ring = Ring::new(PrimeField::new(3)?, ["x", "y", "z"], Lex)?;
    /// let radical = Ideal::parse(&ring, "x^3 - z, y^3 - z")?.radical()?;
    /// assert!(radical.equals(&Ideal::parse(&ring, "x - y, y^3 - z")?)?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the computation fails.
    pub fn radical(&self) -> Result<Self, Error> {
        within_limits(|| self.adopt(&radical::radical(&self.working_copy()?)?))
    }

    /// The primes of the irreducible components over the ring's field. The unit ideal has none.
    ///
    /// ```
    /// # use {nullstelle_field::Rationals, nullstelle_ideal::Ideal, nullstelle_monomial::Lex, nullstelle_poly::Ring};
    /// let ring = Ring::new(Rationals, ["x", "y"], Lex)?;
    /// let primes = Ideal::parse(&ring, "x^2 - 2, y^2 - 2")?.minimal_primes()?;
    /// assert_eq!(primes.len(), 2);
    /// assert!(primes[0].contains(&ring.parse("x + y")?)? && primes[1].contains(&ring.parse("x - y")?)?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the computation fails.
    pub fn minimal_primes(&self) -> Result<Vec<Self>, Error> {
        within_limits(|| self.adopt_all(&minimal::minimal_primes(&self.working_copy()?, 0)?))
    }

    /// Primary ideals with distinct radicals that intersect to this ideal, none of them needlessly.
    ///
    /// ```
    /// # use {nullstelle_field::Rationals, nullstelle_ideal::Ideal, nullstelle_monomial::Lex, nullstelle_poly::Ring};
    /// let ring = Ring::new(Rationals, ["x", "y"], Lex)?;
    /// let components = Ideal::parse(&ring, "x^2, x*y")?.primary_decomposition()?;
    /// let [line, point] = &components[..] else { panic!("there are two") };
    /// assert_eq!(line.primary().to_string(), "(x)");
    /// assert!(point.is_embedded() && point.prime().dimension()? == Some(0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the computation fails.
    pub fn primary_decomposition(&self) -> Result<Vec<PrimaryComponent<F>>, Error> {
        within_limits(|| {
            let components = primary::components(&self.working_copy()?)?;
            let adopt = |(index, (prime, primary)): (usize, &(AnyIdeal, AnyIdeal))| {
                let is_embedded = contains_any(prime, components[..index].iter().map(|(prime, _)| prime))?;
                Ok(PrimaryComponent { prime: self.adopt(prime)?, primary: self.adopt(primary)?, is_embedded })
            };
            components.iter().enumerate().map(adopt).collect()
        })
    }

    /// The primary decomposition of an ideal with finitely many solutions: one component for each point and its
    /// conjugates, whose degree over that of its prime is their multiplicity.
    ///
    /// # Errors
    /// If the dimension is positive, or the computation fails.
    pub fn zero_dimensional_decomposition(&self) -> Result<Vec<PrimaryComponent<F>>, Error> {
        self.require_finite()?;
        self.primary_decomposition()
    }

    /// The radicals of the primary components, embedded ones included.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn associated_primes(&self) -> Result<Vec<Self>, Error> {
        within_limits(|| {
            primary::components(&self.working_copy()?)?.iter().map(|(prime, _)| self.adopt(prime)).collect()
        })
    }

    /// The primary component at a prime, or `None` if that is not an associated prime.
    ///
    /// # Errors
    /// If the rings differ, or the computation fails.
    pub fn primary_component(&self, prime: &Self) -> Result<Option<Self>, Error> {
        within_limits(|| {
            let prime = self.operand(prime)?.working_copy()?;
            primary::component_at(&self.working_copy()?, &prime)?.map(|primary| self.adopt(&primary)).transpose()
        })
    }

    /// For each dimension that an associated prime has, from the largest down, the intersection of the primary
    /// components of that dimension. The first is unique; a later one is if it takes in no embedded component.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn equidimensional_parts(&self) -> Result<Vec<Self>, Error> {
        within_limits(|| self.adopt_all(&primary::equidimensional_parts(&self.working_copy()?)?))
    }

    /// The factorizing Gröbner algorithm: larger ideals whose bases for the ring's order have only irreducible
    /// polynomials. Together they keep every solution at which none of `nonzero` vanishes, and each has such a one.
    ///
    /// ```
    /// # use {nullstelle_field::Rationals, nullstelle_ideal::Ideal, nullstelle_monomial::Lex, nullstelle_poly::Ring};
    /// let ring = Ring::new(Rationals, ["x", "y"], Lex)?;
    /// let ideal = Ideal::parse(&ring, "x^2 - y, y^2 - x")?;
    /// assert_eq!(ideal.factorized_bases(&[])?.len(), 3);
    /// assert_eq!(ideal.factorized_bases(&ring.parse_list("x, y - 1")?)?.len(), 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the rings differ, or the computation fails.
    pub fn factorized_bases(&self, nonzero: &[Polynomial<F>]) -> Result<Vec<Self>, Error> {
        within_limits(|| {
            nonzero.iter().try_for_each(|f| self.ring().require_same(f.ring()))?;
            let nonzero: Vec<_> = nonzero.iter().map(Polynomial::erase).collect();
            self.adopt_all(&factorizing::factorized_bases(&self.erased()?, &nonzero)?)
        })
    }

    /// Whether the ideal is prime. The zero ideal is, and the unit ideal is not.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn is_prime(&self) -> Result<bool, Error> {
        match &self.minimal_primes()?[..] {
            [prime] => self.contains_ideal(prime),
            _ => Ok(false),
        }
    }

    /// Whether the ideal has exactly one associated prime.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn is_primary(&self) -> Result<bool, Error> {
        within_limits(|| {
            let ideal = self.working_copy()?;
            match &minimal::minimal_primes(&ideal, 0)?[..] {
                [prime] => ideal.contains_ideal(&isolated::hull(&ideal, prime)?),
                _ => Ok(false),
            }
        })
    }

    /// Whether the ideal is its own radical.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn is_radical(&self) -> Result<bool, Error> {
        self.contains_ideal(&self.radical()?)
    }

    /// Whether the quotient ring is a field.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn is_maximal(&self) -> Result<bool, Error> {
        Ok(self.dimension()? == Some(0) && self.is_prime()?)
    }

    fn adopt_all(&self, ideals: &[AnyIdeal]) -> Result<Vec<Self>, Error> {
        ideals.iter().map(|ideal| self.adopt(ideal)).collect()
    }
}
