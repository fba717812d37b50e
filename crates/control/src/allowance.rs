//! Attempts that are bounded in work, so that they end at the same step on every run.

use crate::Interrupted;
use std::sync::atomic::{AtomicU64, Ordering};

/// What a loop that counts no work of its own is taken to have done between two checks.
pub(crate) const BETWEEN_CHECKS: u64 = 300;

/// The work that an attempt may still do. Only one thread spends it.
pub(crate) struct Allowance(AtomicU64);

impl Allowance {
    pub(crate) fn new(work: u64) -> Self {
        Self(AtomicU64::new(work))
    }

    pub(crate) fn left(&self) -> u64 {
        self.0.load(Ordering::Relaxed)
    }

    pub(crate) fn spend(&self, work: u64) -> Result<(), Interrupted> {
        let left = self.left().saturating_sub(work);
        self.0.store(left, Ordering::Relaxed);
        if left == 0 { Err(Interrupted::Exhausted) } else { Ok(()) }
    }
}
