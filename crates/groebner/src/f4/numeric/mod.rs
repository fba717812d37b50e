//! The half of F4 that handles coefficients: it carries out the plan of a matrix in some arithmetic.

mod block;
mod echelon;
mod sparse;
mod sweep;

pub(super) use block::{Block, fill, layout};
pub(super) use echelon::{Method, echelon, remainders};

use super::arithmetic::{Arithmetic, Lanes};
use nullstelle_control::Control;
use std::sync::atomic::AtomicU64;
use std::sync::{Mutex, MutexGuard, PoisonError};

/// The coefficients of a shape, in one arithmetic, and the scratch space to work with them.
pub(super) struct Numbers<'a, A: Arithmetic> {
    pub(super) arithmetic: &'a A,
    /// The coefficients of each group, row by row.
    pub(super) groups: Vec<Vec<A::Scalar>>,
    pub(super) control: &'a Control,
    pub(super) multiply_adds: AtomicU64,
    /// Arrays of zero sums, kept from one matrix to the next to spare the page faults.
    spare: Mutex<Vec<Vec<Lanes<A::Sum>>>>,
}

impl<'a, A: Arithmetic> Numbers<'a, A> {
    pub(super) fn new(arithmetic: &'a A, control: &'a Control) -> Self {
        Self { arithmetic, groups: Vec::new(), control, multiply_adds: AtomicU64::new(0), spare: Mutex::default() }
    }

    /// Frees the scratch space.
    pub(super) fn shrink(&mut self) {
        self.spare = Mutex::default();
    }
}

/// A panic in another thread is resumed by its caller anyway, so poison needs no handling of its own.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
