//! Any field, through its own operations.

use super::{Arithmetic, Lanes};
use nullstelle_field::{AnyElement, AnyField, Field, Kind, Rng};

pub(crate) struct Generic(pub(crate) AnyField);

impl Arithmetic for Generic {
    type Scalar = AnyElement;
    type Sum = AnyElement;
    const COST: u64 = 400;
    const LANE_GAIN: u64 = 1;

    fn import(&self, element: &AnyElement) -> AnyElement {
        element.clone()
    }

    fn export(&self, scalar: &AnyElement) -> AnyElement {
        scalar.clone()
    }

    fn zero(&self) -> AnyElement {
        self.0.zero()
    }

    fn one(&self) -> AnyElement {
        self.0.one()
    }

    fn neg(&self, a: &AnyElement) -> AnyElement {
        self.0.neg(a)
    }

    fn inv(&self, a: &AnyElement) -> Option<AnyElement> {
        self.0.inv(a)
    }

    fn random(&self, rng: &mut Rng) -> AnyElement {
        self.0.random(rng)
    }

    fn widen(&self, a: &AnyElement) -> AnyElement {
        a.clone()
    }

    fn narrow(&self, widened: &AnyElement) -> AnyElement {
        widened.clone()
    }

    fn reduce(&self, sum: &AnyElement) -> AnyElement {
        sum.clone()
    }

    /// Only the prime fields are known to draw uniformly.
    fn random_bits(&self) -> f64 {
        self.0.size().filter(|_| self.0.kind() != Kind::Other).map_or(0.0, |size| (size.bits() - 1) as f64)
    }

    fn add_scaled(&self, target: &mut [AnyElement], factor: &AnyElement, source: &[AnyElement]) {
        for (sum, entry) in target.iter_mut().zip(source).filter(|(_, entry)| !self.0.is_zero(entry)) {
            self.0.add_mul(sum, factor, entry);
        }
    }

    fn add_row(&self, sums: &mut [AnyElement], columns: &[u32], factor: &AnyElement, row: &[AnyElement]) {
        for (&column, entry) in columns.iter().zip(row).filter(|(_, entry)| !self.0.is_zero(entry)) {
            self.0.add_mul(&mut sums[column as usize], factor, entry);
        }
    }

    fn accumulate(
        &self,
        sums: &mut [Lanes<AnyElement>],
        columns: &[u32],
        factors: &[Lanes<AnyElement>],
        rows: &[&[AnyElement]],
        lanes: usize,
    ) {
        for lane in 0..lanes {
            for (factor, row) in
                factors.iter().map(|factors| &factors.0[lane]).zip(rows).filter(|(f, _)| !self.0.is_zero(f))
            {
                for (&column, entry) in columns.iter().zip(*row).filter(|(_, entry)| !self.0.is_zero(entry)) {
                    self.0.add_mul(&mut sums[column as usize].0[lane], factor, entry);
                }
            }
        }
    }
}
