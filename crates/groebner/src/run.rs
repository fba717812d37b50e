//! The state that one attempt at a computation carries through its stages.

use crate::erased::AnyPolynomial;
use crate::{Error, LinearAlgebra, Options, Outcome, Statistics};
use nullstelle_control::{Cancellation, Certification, Control, within_limits};

/// An estimate can be absurdly high. One is cut down to this, some months, so that it never ends an unlimited run.
const MOST_AT_ONCE: u64 = 1 << 50;

/// One attempt. Its allowance is counted in work done, not in time, so the choice of route is repeatable.
#[derive(Clone)]
pub(crate) struct Run {
    pub(crate) control: Control,
    pub(crate) options: Options,
    pub(crate) statistics: Statistics,
    /// So many generators, at the end of the list, are a Gröbner basis already. Only the direct route keeps that true.
    pub(crate) known: usize,
    /// The work still allowed, in the units of [`cost`](crate::cost).
    allowance: u64,
}

/// Why an attempt ended without a result.
#[derive(Debug)]
pub(crate) enum Stop {
    Failed(Error),
    /// Its allowance is used up.
    Exhausted,
}

impl<E: Into<Error>> From<E> for Stop {
    fn from(error: E) -> Self {
        Self::Failed(error.into())
    }
}

impl Run {
    fn new(control: &Control, allowance: u64) -> Self {
        let options = Options::of(control);
        Self { control: control.clone(), options, statistics: Statistics::default(), known: 0, allowance }
    }

    /// Does `work` without a limit but the control's.
    pub(crate) fn unlimited<T>(control: &Control, work: impl FnOnce(&mut Self) -> Result<T, Stop>) -> Result<T, Error> {
        Self::new(control, control.work_left()).resume(work)
    }

    /// Does more `work` in a run that has no limit.
    pub(crate) fn resume<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T, Stop>) -> Result<T, Error> {
        within_limits(|| work(self)).map_err(|stop| match stop {
            Stop::Failed(error) => error,
            Stop::Exhausted => self.control.spend(u64::MAX).expect_err("only the control set a limit").into(),
        })
    }

    /// Does `work` without a limit, and returns its polynomials with the statistics.
    pub(crate) fn outcome(
        control: &Control,
        work: impl FnOnce(&mut Self) -> Result<Vec<AnyPolynomial>, Stop>,
    ) -> Result<Outcome, Error> {
        Self::unlimited(control, |run| Ok(Outcome::new(work(run)?, run.statistics.clone())))
    }

    /// A run beside this one, with no limit but the switch, whose work and statistics do not count.
    pub(crate) fn aside(&self, switch: Cancellation) -> Self {
        let control =
            self.control.guessing().with_cancellation(switch).with_seed(!self.control.seed()).with_observer(|_| ());
        Self { control, allowance: u64::MAX, ..self.clone() }
    }

    /// Gives up the rest of the allowance.
    pub(crate) fn exhaust(&mut self) -> Stop {
        let rest = std::mem::take(&mut self.allowance);
        self.control.spend(rest).map_or_else(Stop::from, |()| Stop::Exhausted)
    }

    /// Tries `work` with a limited allowance. An attempt that runs out gives `None` and leaves no trace but its cost.
    pub(crate) fn attempt<T>(
        &mut self,
        allowance: u64,
        work: impl FnOnce(&mut Self) -> Result<T, Stop>,
    ) -> Result<Option<T>, Stop> {
        let allowance = allowance.min(self.allowance);
        let certification = if self.control.certifies() { Certification::Proved } else { Certification::Probable };
        let mut trial =
            Self { control: self.control.guessing().with_certification(certification), allowance, ..self.clone() };
        let result = work(&mut trial);
        // The control has been told of this work already.
        self.control.spend(0)?;
        self.deduct(allowance - trial.allowance)?;
        match result {
            Err(Stop::Exhausted) => Ok(None),
            result => {
                if !trial.control.is_proved() {
                    self.control.record_chance();
                }
                self.statistics = trial.statistics;
                result.map(Some)
            }
        }
    }

    /// Does `work` in a run of its own, which knows nothing of this one but is paid for by it and leaves its statistics.
    pub(crate) fn afresh<T>(
        &mut self,
        control: &Control,
        work: impl FnOnce(&mut Self) -> Result<T, Stop>,
    ) -> Result<T, Stop> {
        let mut fresh = Self::new(control, self.allowance);
        let result = work(&mut fresh);
        self.allowance = fresh.allowance;
        self.statistics = fresh.statistics;
        result
    }

    /// Accounts for work, and checks for an interruption.
    pub(crate) fn spend(&mut self, work: u64) -> Result<(), Stop> {
        self.control.spend(work.min(self.allowance))?;
        self.deduct(work)
    }

    fn deduct(&mut self, work: u64) -> Result<(), Stop> {
        self.allowance = self.allowance.saturating_sub(work.min(MOST_AT_ONCE));
        if self.allowance == 0 { Err(Stop::Exhausted) } else { Ok(()) }
    }

    /// Whether F4 has to do without random combinations.
    pub(crate) fn reduces_every_row(&self) -> bool {
        self.options.linear_algebra() == Some(LinearAlgebra::Exact) || self.control.certifies()
    }

    /// Whether the allowance can run out.
    pub(crate) fn is_limited(&self) -> bool {
        self.allowance < u64::MAX / 2
    }

    pub(crate) fn allowance(&self) -> u64 {
        self.allowance
    }
}
