//! Membership and the questions that reduce to it.
//!
//! A polynomial is a member exactly when its normal form for a Gröbner basis is zero, whatever the order.

use crate::{Error, Ideal};
use nullstelle_field::{BigUint, Field};
use nullstelle_poly::Polynomial;

impl<F: Field> Ideal<F> {
    /// Whether all generators are zero.
    pub fn is_zero(&self) -> bool {
        self.nonzero_generators().next().is_none()
    }

    /// Whether this is the whole ring, so that its equations have no solution in any extension of the field.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn is_unit(&self) -> Result<bool, Error> {
        Ok(self.nonzero_generators().any(Polynomial::is_constant) || self.any_basis()?.is_unit())
    }

    /// The unique remainder of `f` for the ring's order.
    ///
    /// # Errors
    /// If `f` belongs to another ring, or the computation fails.
    pub fn normal_form(&self, f: &Polynomial<F>) -> Result<Polynomial<F>, Error> {
        self.ring().require_same(f.ring())?;
        Ok(self.groebner_basis()?.normal_form_with(f, self.control())?)
    }

    /// Whether `f` is a member.
    ///
    /// # Errors
    /// If `f` belongs to another ring, or the computation fails.
    pub fn contains(&self, f: &Polynomial<F>) -> Result<bool, Error> {
        self.ring().require_same(f.ring())?;
        if f.is_zero() {
            return Ok(true);
        }
        let basis = self.any_basis()?;
        Ok(basis.contains_with(&f.to_ring(basis.ring())?, self.control())?)
    }

    /// Whether `other` is a subset of this ideal.
    ///
    /// # Errors
    /// If the rings differ, or the computation fails.
    pub fn contains_ideal(&self, other: &Self) -> Result<bool, Error> {
        self.ring().require_same(other.ring())?;
        let Some((first, rest)) = other.generators().split_first() else { return Ok(true) };
        // One generator usually settles a "no"; a "yes" is cheaper in one batch.
        if !self.contains(first)? {
            return Ok(false);
        }
        let basis = self.any_basis()?;
        let rest: Vec<_> = rest.iter().map(|f| f.to_ring(basis.ring())).collect::<Result<_, _>>()?;
        Ok(basis.normal_forms(&rest, self.control())?.iter().all(Polynomial::is_zero))
    }

    /// Whether the two are the same set of polynomials.
    ///
    /// # Errors
    /// If the rings differ, or the computation fails.
    pub fn equals(&self, other: &Self) -> Result<bool, Error> {
        let other = self.operand(other)?;
        Ok(self.generators() == other.generators() || self.grevlex_basis()? == other.grevlex_basis()?)
    }

    /// Whether some power of `f` is a member, so that `f` vanishes on all solutions. By Rabinowitsch's trick, that is
    /// when no solution has t·f = 1.
    ///
    /// # Errors
    /// If `f` belongs to another ring, or the computation fails.
    pub fn radical_contains(&self, f: &Polynomial<F>) -> Result<bool, Error> {
        self.ring().require_same(f.ring())?;
        if self.known_basis().is_some() && self.contains(f)? {
            return Ok(true);
        }
        self.with_inverses(std::slice::from_ref(f))?.is_unit()
    }

    /// The least n for which fⁿ is a member, or `None` if there is none. For the unit ideal it is 0.
    ///
    /// ```
    /// # use {nullstelle_field::Rationals, nullstelle_ideal::Ideal, nullstelle_monomial::Lex, nullstelle_poly::Ring};
    /// let ring = Ring::new(Rationals, ["x", "y"], Lex)?;
    /// let ideal = Ideal::parse(&ring, "x^3, y^4")?;
    /// assert_eq!(ideal.least_power(&ring.parse("x + y")?)?, Some(6_u32.into()));
    /// assert_eq!(ideal.least_power(&ring.parse("x + 1")?)?, None);
    /// # Ok::<(), nullstelle_ideal::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `f` belongs to another ring, or the computation fails.
    pub fn least_power(&self, f: &Polynomial<F>) -> Result<Option<BigUint>, Error> {
        if !self.radical_contains(f)? {
            return Ok(None);
        }
        let (basis, control) = (self.any_basis()?, self.control());
        if basis.is_unit() {
            return Ok(Some(BigUint::ZERO));
        }
        let times = |a: &Polynomial<F>, b: &Polynomial<F>| basis.normal_form_with(&a.mul_with(b, control)?, control);
        let (mut squares, mut square) = (Vec::new(), basis.normal_form_with(&f.to_ring(basis.ring())?, control)?);
        while !square.is_zero() {
            let next = times(&square, &square)?;
            squares.push(std::mem::replace(&mut square, next));
        }
        // The highest power outside the ideal, bit by bit.
        let (mut outside, mut exponent) = (basis.ring().one(), BigUint::ZERO);
        for (bit, square) in squares.iter().enumerate().rev() {
            let product = times(&outside, square)?;
            if !product.is_zero() {
                outside = product;
                exponent.set_bit(bit as u64, true);
            }
        }
        Ok(Some(exponent + 1_u32))
    }
}
