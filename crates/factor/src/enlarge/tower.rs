//! Extensions of any finite field, as polynomials modulo an irreducible one.

use std::fmt;
use std::sync::Arc;

use nullstelle_control::{Control, Rng};
use nullstelle_field::{AnyElement, AnyField, Field};
use nullstelle_poly::{Modulus, Univariate};
use num_bigint::{BigInt, BigUint};

use crate::{Error, univariate};

type Residue = Univariate<AnyField>;

/// A random monic irreducible polynomial. About one in `degree` is irreducible.
pub fn random_irreducible<F: Field>(
    field: &F,
    degree: usize,
    control: &Control,
) -> Result<Univariate<F>, Error> {
    let mut rng = Rng::new(degree as u64);
    loop {
        let lower = (0..degree).map(|_| field.random(&mut rng));
        let f = Univariate::new(field.clone(), lower.chain([field.one()]).collect());
        if univariate::factor(&f, control)?[0].0 == f {
            return Ok(f);
        }
    }
}

#[derive(Clone)]
pub struct Tower {
    base: AnyField,
    degree: usize,
    modulus: Arc<Modulus<AnyField>>,
}

impl Tower {
    pub fn new(base: &AnyField, degree: usize, control: &Control) -> Result<Self, Error> {
        let modulus = Modulus::new(&random_irreducible(base, degree, control)?);
        let modulus = Arc::new(modulus.expect("the degree is positive"));
        Ok(Self { base: base.clone(), degree, modulus })
    }

    pub fn embed(&self, c: &AnyElement) -> Residue {
        Univariate::new(self.base.clone(), vec![c.clone()])
    }
}

impl Field for Tower {
    type Element = Residue;

    fn zero(&self) -> Residue {
        Univariate::zero(self.base.clone())
    }

    fn one(&self) -> Residue {
        self.embed(&self.base.one())
    }

    fn add(&self, a: &Residue, b: &Residue) -> Residue {
        a + b
    }

    fn neg(&self, a: &Residue) -> Residue {
        -a
    }

    fn mul(&self, a: &Residue, b: &Residue) -> Residue {
        self.modulus.mul(a, b)
    }

    fn inv(&self, a: &Residue) -> Option<Residue> {
        a.inverse_modulo(self.modulus.polynomial())
    }

    fn big_integer(&self, n: &BigInt) -> Residue {
        self.embed(&self.base.big_integer(n))
    }

    fn characteristic(&self) -> BigUint {
        self.base.characteristic()
    }

    fn size(&self) -> Option<BigUint> {
        Some(self.base.size()?.pow(self.degree as u32))
    }

    fn random(&self, rng: &mut Rng) -> Residue {
        Univariate::new(
            self.base.clone(),
            (0..self.degree).map(|_| self.base.random(rng)).collect(),
        )
    }

    fn write(&self, a: &Residue, out: &mut dyn fmt::Write) -> fmt::Result {
        write!(out, "{a}")
    }
}

impl PartialEq for Tower {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.modulus, &other.modulus)
    }
}

impl fmt::Display for Tower {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}[x]/({})", self.base, self.modulus.polynomial())
    }
}

impl fmt::Debug for Tower {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
