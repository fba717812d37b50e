//! The ways a computation is stopped from outside its algorithm.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// Why a computation stopped before it had an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Interrupted {
    /// Its [`Cancellation`] was triggered.
    #[error("the computation was cancelled")]
    Cancelled,
    /// Its deadline passed.
    #[error("the time limit was reached")]
    Deadline,
    /// In a field with parameters, the exponent of one would not fit 32 bits.
    #[error("arithmetic with parameters has reached a limit: an exponent passes the limit of {}", u32::MAX)]
    ParameterExponent,
    /// In a field with parameters, the gcd that brings a fraction to lowest terms would not fit in memory.
    #[error("arithmetic with parameters has reached a limit: the degree is too large for a gcd")]
    ParameterGcd,
    /// A bounded attempt has done all the work that it was allowed. The operation that made the attempt handles this.
    #[doc(hidden)]
    #[error("the allowance of work is used up")]
    Exhausted,
}

/// A switch that stops computations. Clones share it, so another thread can throw it.
#[derive(Clone, Debug, Default)]
pub struct Cancellation(Arc<AtomicBool>);

impl Cancellation {
    /// A switch that has not been thrown.
    pub fn new() -> Self {
        Self::default()
    }

    /// Asks every computation that holds this switch to stop.
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Whether [`cancel`](Self::cancel) has been called.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}
