//! Sums of products and exact quotients, with one table look-up for each product of terms.

use std::collections::BinaryHeap;

use nullstelle_control::Control;
use num_bigint::BigUint;

use super::Sparse;
use super::packing::{Key, Slots, pack, unpack, volume};
use crate::Error;
use crate::scalars::Scalars;

/// The control is consulted after this many rows of term products.
const ROWS_PER_CHECK: usize = 64;

impl<F: Scalars> Sparse<F> {
    pub fn mul(&self, other: &Self, control: &Control) -> Result<Self, Error> {
        self.sum_of_products(&[(self, other)], control)
    }

    pub fn pow(&self, exponent: u32, control: &Control) -> Result<Self, Error> {
        if exponent <= 1 {
            return Ok(if exponent == 1 { self.clone() } else { self.one() });
        }
        let half = self.pow(exponent / 2, control)?;
        let square = half.mul(&half, control)?;
        if exponent % 2 == 1 { square.mul(self, control) } else { Ok(square) }
    }

    /// Σ aᵢ·bᵢ, for polynomials in the variables of this one.
    pub fn sum_of_products(&self, pairs: &[(&Self, &Self)], control: &Control) -> Result<Self, Error> {
        let mut degrees = vec![0; self.width];
        for (a, b) in pairs {
            for ((degree, a), b) in degrees.iter_mut().zip(a.degrees()).zip(b.degrees()) {
                *degree = a.checked_add(b).ok_or_else(Error::overflow)?.max(*degree);
            }
        }
        match volume(&degrees).map(u64::try_from) {
            Some(Ok(_)) => self.packed_products::<u64>(pairs, &degrees, control),
            Some(Err(_)) => self.packed_products::<u128>(pairs, &degrees, control),
            None => self.packed_products::<BigUint>(pairs, &degrees, control),
        }
    }

    /// The quotient by a nonzero polynomial, if there is no remainder.
    pub fn divide(&self, divisor: &Self, control: &Control) -> Result<Option<Self>, Error> {
        let degrees = self.degrees();
        let room = degrees.iter().zip(divisor.degrees()).map(|(a, b)| a.checked_sub(b));
        let Some(room) = room.collect::<Option<Vec<_>>>() else {
            return Ok(self.is_zero().then(|| self.empty()));
        };
        match volume(&degrees).map(u64::try_from) {
            Some(Ok(_)) => self.packed_quotient::<u64>(divisor, &degrees, &room, control),
            Some(Err(_)) => self.packed_quotient::<u128>(divisor, &degrees, &room, control),
            None => self.packed_quotient::<BigUint>(divisor, &degrees, &room, control),
        }
    }

    /// The quotient by a polynomial that is known to divide.
    pub fn quotient(&self, divisor: &Self, control: &Control) -> Result<Self, Error> {
        Ok(self.divide(divisor, control)?.expect("the division is exact"))
    }

    fn keys<K: Key>(&self, degrees: &[u32]) -> Vec<K> {
        self.monomials().map(|monomial| pack(monomial, degrees)).collect()
    }

    fn packed_products<K: Key>(
        &self,
        pairs: &[(&Self, &Self)],
        degrees: &[u32],
        control: &Control,
    ) -> Result<Self, Error> {
        let field = &self.field;
        let work = pairs.iter().map(|(a, b)| a.len() * b.len()).sum();
        let mut slots = Slots::new(degrees, pairs.iter().map(|(a, b)| a.len() + b.len()).sum(), work);
        let (mut keys, mut sums) = (Vec::new(), Vec::new());
        for (a, b) in pairs {
            let right = b.keys::<K>(degrees);
            for (row, (left, c)) in a.keys::<K>(degrees).iter().zip(&a.coefficients).enumerate() {
                if row % ROWS_PER_CHECK == 0 {
                    control.check()?;
                }
                for (right, d) in right.iter().zip(&b.coefficients) {
                    let key = left.clone() + right.clone();
                    let slot = slots.of(&key);
                    if slot == sums.len() {
                        keys.push((key, slot));
                        sums.push(field.empty_sum());
                    }
                    field.accumulate(&mut sums[slot], c, d);
                }
            }
        }
        keys.sort_unstable();
        let (mut result, mut monomial) = (self.empty(), vec![0; self.width]);
        for (key, slot) in keys.into_iter().rev() {
            unpack(key, degrees, &mut monomial);
            result.push(monomial.iter().copied(), field.total(&sums[slot]));
        }
        Ok(result)
    }

    /// Products mostly meet monomials of the dividend, which are in order already. Only the
    /// others, which have to cancel, wait in a heap.
    fn packed_quotient<K: Key>(
        &self,
        divisor: &Self,
        degrees: &[u32],
        room: &[u32],
        control: &Control,
    ) -> Result<Option<Self>, Error> {
        let field = &self.field;
        let (keys, right) = (self.keys::<K>(degrees), divisor.keys::<K>(degrees));
        let mut slots = Slots::new(degrees, self.len(), 2 * self.len());
        keys.iter().for_each(|key| _ = slots.of(key));
        let mut sums = vec![field.empty_sum(); self.len()];
        let (mut others, mut next) = (BinaryHeap::<(K, usize)>::new(), 0);
        let (mut quotient, mut monomial) = (self.empty(), vec![0; self.width]);
        let divide = field.divider(divisor.leading());
        loop {
            let (key, rest) = if keys.get(next) > others.peek().map(|(key, _)| key) {
                next += 1;
                let rest = field.sub(&self.coefficients[next - 1], &field.total(&sums[next - 1]));
                (keys[next - 1].clone(), rest)
            } else if let Some((key, slot)) = others.pop() {
                (key, field.neg(&field.total(&sums[slot])))
            } else {
                return Ok(Some(quotient));
            };
            if field.is_zero(&rest) {
                continue;
            } else if quotient.len() % ROWS_PER_CHECK == 0 {
                control.check()?;
            }
            let Some(c) = divide(&rest).filter(|_| key >= right[0]) else { return Ok(None) };
            let left = key - right[0].clone();
            unpack(left.clone(), degrees, &mut monomial);
            // Within this room, adding keys carries nowhere, so it multiplies monomials.
            if monomial.iter().zip(room).any(|(exponent, room)| exponent > room) {
                return Ok(None);
            }
            for (right, d) in right.iter().zip(&divisor.coefficients).skip(1) {
                let key = left.clone() + right.clone();
                let slot = slots.of(&key);
                if slot == sums.len() {
                    others.push((key, slot));
                    sums.push(field.empty_sum());
                }
                field.accumulate(&mut sums[slot], &c, d);
            }
            quotient.push(monomial.iter().copied(), c);
        }
    }
}
