//! Splits an equation f(x) = 0 into g(u) = 0 and an equation for x in terms of u, until each part has a formula.
//!
//! The degrees of the parts multiply to that of f, so if f is irreducible then so is each part.

use nullstelle_control::Control;
use nullstelle_field::{AnyElement, Field};

use super::effort::{Allowance, Poly};
use super::tower::{Link, Tower};
use super::unity::Ground;
use crate::Error;

pub(super) struct Splitter<'a> {
    ground: &'a Ground,
    allowance: Allowance,
    control: &'a Control,
}

/// The coefficients of g, and the equation for x, in which u is the tower's spare variable.
struct Split {
    outer: Vec<Poly>,
    inner: Poly,
}

impl<'a> Splitter<'a> {
    pub fn new(ground: &'a Ground, control: &'a Control) -> Self {
        Self { ground, allowance: Allowance::for_decomposing(), control }
    }

    /// The tower extended by links that have formulas and together say the same as `link`.
    pub fn extend(&self, tower: &Tower, link: &Link) -> Result<Option<Tower>, Error> {
        self.control.check()?;
        let mut f = link.coefficients();
        for c in f.iter_mut().filter(|c| !c.is_constant()) {
            if tower.is_zero(c, self.control)? {
                *c = tower.ring.zero();
            }
        }
        let link = Link::new(link.unknown, &f)?;
        let degree = f.len() - 1;
        if link.degree() < degree {
            return Ok(None);
        }
        let has_formula = self.ground.has_general_formula(degree);
        if link.is_pure() && self.ground.roots_of_unity(degree, self.control)?.is_some() || has_formula && degree < 4 {
            return Ok(Some(tower.with(link)));
        }

        let x = tower.ring.variable(link.unknown);
        if let Some(taller) = self.follow(tower, &link, in_a_power(tower, &f, &x)?)? {
            return Ok(Some(taller));
        }
        if let Some(taller) = self.follow(tower, &link, self.palindromic(tower, &f, &x)?)? {
            return Ok(Some(taller));
        }
        if has_formula {
            return Ok(Some(tower.with(link)));
        }
        for inner_degree in (1..degree).filter(|&inner| degree.is_multiple_of(inner)) {
            let split = self.composed(tower, &f, link.unknown, inner_degree)?;
            if let Some(taller) = self.follow(tower, &link, split)? {
                return Ok(Some(taller));
            }
        }
        Ok(None)
    }

    fn follow(&self, tower: &Tower, link: &Link, split: Option<Split>) -> Result<Option<Tower>, Error> {
        let Some(Split { outer, inner }) = split else { return Ok(None) };
        // The last variable is kept for resolvents.
        if tower.spare + 2 >= tower.ring.variable_count() {
            return Ok(None);
        }
        let reserved = Tower { spare: tower.spare + 1, ..tower.clone() };
        let Some(lower) = self.extend(&reserved, &Link::new(tower.spare, &outer)?)? else { return Ok(None) };
        self.extend(&lower, &Link { unknown: link.unknown, polynomial: inner })
    }

    /// f = xᵐ·g(x + c/x), which is when the coefficient of xᵐ⁻ʲ is cʲ times that of xᵐ⁺ʲ.
    fn palindromic(&self, tower: &Tower, f: &[Poly], x: &Poly) -> Result<Option<Split>, Error> {
        let middle = f.len() / 2;
        let is_candidate = f.len() % 2 == 1 && middle > 1 && f.iter().all(|c| self.allowance.affords(c));
        let Some(c) = is_candidate.then(|| common_ratio(f, &self.allowance)).flatten() else { return Ok(None) };
        let c = tower.ring.constant(c);
        let mut power = tower.ring.one();
        for j in 1..=middle {
            let Some(next) = self.allowance.product(&power, &c) else { return Ok(None) };
            power = next;
            if !tower.is_zero(&(&f[middle - j] - &f[middle + j] * &power), self.control)? {
                return Ok(None);
            }
        }
        // Dickson's polynomials Dⱼ(u) = xʲ + (c/x)ʲ satisfy Dⱼ₊₁ = u·Dⱼ − c·Dⱼ₋₁.
        let u = tower.ring.variable(tower.spare);
        let mut dickson = [tower.ring.integer(2), u.clone()];
        let mut g = f[middle].clone();
        for coefficient in &f[middle + 1..] {
            let Some(term) = self.allowance.product(coefficient, &dickson[1]) else { return Ok(None) };
            let Some(lower) = self.allowance.product(&c, &dickson[0]) else { return Ok(None) };
            g += term;
            dickson = [dickson[1].clone(), &u * &dickson[1] - lower];
        }
        let outer = Link { unknown: tower.spare, polynomial: g }.coefficients();
        Ok(Some(Split { outer, inner: x * x - u * x + c }))
    }

    /// f = g(h(x)), after Kozen and Landau, "Polynomial decomposition algorithms" (1989): the leading coefficients of f
    /// determine h, and those of g are the digits of f in base h.
    fn composed(&self, tower: &Tower, f: &[Poly], unknown: usize, degree: usize) -> Result<Option<Split>, Error> {
        let Some(h) = self.inner_polynomial(f, degree) else { return Ok(None) };
        if degree == 1 && tower.is_zero(&h[0], self.control)? {
            return Ok(None);
        }
        let mut outer = Vec::new();
        let mut rest = f.to_vec();
        while rest.len() > degree {
            let Some(digit) = self.divide(&mut rest, &h) else { return Ok(None) };
            for c in &digit[1..] {
                if !tower.is_zero(c, self.control)? {
                    return Ok(None);
                }
            }
            // A shift has to leave a pure power. One that leaves a polynomial in a power is found with that power.
            if degree == 1 && !outer.is_empty() && !tower.is_zero(&digit[0], self.control)? {
                return Ok(None);
            }
            outer.push(digit[0].clone());
        }
        outer.append(&mut rest);
        Ok(Some(Split { outer, inner: Link::new(unknown, &h)?.polynomial - tower.ring.variable(tower.spare) }))
    }

    /// The polynomial part of the r-th root of f, made monic. Its constant is free, and is kept only if it is a shift.
    fn inner_polynomial(&self, f: &[Poly], degree: usize) -> Option<Vec<Poly>> {
        let (leading, lower) = f.split_last().expect("a link is not zero");
        let field = leading.field();
        let r = (lower.len() / degree) as i64;
        // With H = F^(1/r) as series in 1/x, r·F·H′ = F′·H gives each coefficient from those before.
        let mut h = vec![leading.ring().one()];
        for k in 1..degree.max(2) {
            let mut sum = leading.ring().zero();
            for j in (1..=k).filter(|&j| !lower[lower.len() - j].is_zero()) {
                let factor = field.integer(j as i64 - r * (k - j) as i64);
                sum += self.allowance.product(&lower[lower.len() - j], &h[k - j])?.scale(&factor);
            }
            h.push(sum.scale(&field.inv(&field.mul(&leading.as_constant()?, &field.integer(r * k as i64)))?));
        }
        h.resize(degree + 1, leading.ring().zero());
        h.reverse();
        Some(h)
    }

    /// Replaces f by its quotient by the monic h, and returns the remainder.
    fn divide(&self, f: &mut Vec<Poly>, h: &[Poly]) -> Option<Vec<Poly>> {
        let degree = h.len() - 1;
        for top in (degree..f.len()).rev() {
            if f[top].is_zero() {
                continue;
            }
            for (power, c) in h[..degree].iter().enumerate().filter(|(_, c)| !c.is_zero()) {
                let place = top - degree + power;
                f[place] = &f[place] - self.allowance.product(&f[top], c)?;
            }
        }
        Some(f.drain(..degree).collect())
    }
}

/// f = g(xᵏ). A pure power comes here only if it has no formula as a whole, and loses a prime factor of its degree.
fn in_a_power(tower: &Tower, f: &[Poly], x: &Poly) -> Result<Option<Split>, Error> {
    let degree = f.len() - 1;
    let common = (0..=degree).filter(|&power| !f[power].is_zero()).fold(0, num_integer::gcd);
    let k = if common < degree { common } else { (2..degree).find(|&k| degree.is_multiple_of(k)).unwrap_or(1) };
    if k == 1 {
        return Ok(None);
    }
    let inner = x.pow(k as u32)? - tower.ring.variable(tower.spare);
    Ok(Some(Split { outer: f.iter().step_by(k).cloned().collect(), inner }))
}

/// The only c for which f can be palindromic, by Euclid's algorithm on the exponents of the known powers of c.
fn common_ratio(f: &[Poly], allowance: &Allowance) -> Option<AnyElement> {
    let ring = f[0].ring();
    let field = ring.field();
    let middle = f.len() / 2;
    let mut known = (0, field.one());
    for j in 1..=middle {
        let mut other = match (f[middle - j].leading_coefficient(), f[middle + j].leading_coefficient()) {
            (None, None) => continue,
            (below, above) => (j, field.div(below?, above?)?),
        };
        while other.0 > 0 {
            let base = ring.constant(other.1.clone());
            let power = (0..known.0 / other.0).try_fold(ring.one(), |power, _| allowance.product(&power, &base))?;
            let remainder = (known.0 % other.0, field.div(&known.1, &power.as_constant()?)?);
            known = std::mem::replace(&mut other, remainder);
        }
        if known.0 == 1 {
            return Some(known.1);
        }
    }
    None
}
