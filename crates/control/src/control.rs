//! The control object.

use crate::allowance::{Allowance, BETWEEN_CHECKS};
use crate::budget::Budget;
use crate::notes::Notes;
use crate::settings::Settings;
use crate::{Cancellation, Interrupted, Progress, Rng};
use std::any::Any;
use std::fmt;
use std::hash::Hash;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// How sure a result has to be.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Certification {
    /// Randomized steps are allowed where they pay.
    #[default]
    Probable,
    /// Every result is proved.
    Proved,
}

/// Steers a computation. Clones are cheap and share the thread budget, the record of unproved steps and the notes.
#[derive(Clone, Default)]
pub struct Control {
    pub(crate) budget: Arc<Budget>,
    seed: u64,
    deadline: Option<Instant>,
    cancellations: Vec<Cancellation>,
    allowance: Option<Arc<Allowance>>,
    certification: Certification,
    observer: Option<Arc<Observer>>,
    settings: Settings,
    chance: Arc<ChanceRecord>,
    notes: Arc<Notes>,
}

type Observer = dyn Fn(&Progress) + Send + Sync;

#[derive(Default)]
struct ChanceRecord {
    taken: AtomicBool,
    parent: Option<Arc<ChanceRecord>>,
}

impl Control {
    /// All cores, seed zero, no deadline, randomized steps allowed.
    pub fn new() -> Self {
        Self::default()
    }

    /// Uses at most `threads` threads, the caller's included, and never more than 1024. Zero means one for each core.
    #[must_use]
    pub fn with_threads(self, threads: usize) -> Self {
        Self { budget: Arc::new(Budget::new(threads)), ..self }
    }

    /// Sets the seed that all random choices derive from.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Stops at `deadline`, or at an earlier deadline already set.
    #[must_use]
    pub fn with_deadline(self, deadline: Instant) -> Self {
        Self { deadline: Some(self.deadline.map_or(deadline, |earlier| earlier.min(deadline))), ..self }
    }

    /// Stops `timeout` from now, or at an earlier deadline already set.
    #[must_use]
    pub fn with_timeout(self, timeout: Duration) -> Self {
        match Instant::now().checked_add(timeout) {
            Some(deadline) => self.with_deadline(deadline),
            None => self,
        }
    }

    /// Stops when this switch, or any added before, is thrown.
    #[must_use]
    pub fn with_cancellation(mut self, cancellation: Cancellation) -> Self {
        self.cancellations.push(cancellation);
        self
    }

    /// Sets how sure results have to be.
    #[must_use]
    pub fn with_certification(self, certification: Certification) -> Self {
        Self { certification, ..self }
    }

    /// Sends progress reports to `observer`, possibly from several threads.
    #[must_use]
    pub fn with_observer(self, observer: impl Fn(&Progress) + Send + Sync + 'static) -> Self {
        Self { observer: Some(Arc::new(observer)), ..self }
    }

    /// Attaches the options of some algorithm, replacing any of the same type.
    ///
    /// This is how a choice reaches an engine through every operation built on it. A setting is found by its exact type, so
    /// the Gröbner engine takes an algorithm only inside its `Options`, and leaves a [note](Self::notes) otherwise.
    #[must_use]
    pub fn with_setting<T: Any + Send + Sync>(mut self, setting: T) -> Self {
        self.settings.put(setting);
        self
    }

    /// The attached setting of type `T`.
    pub fn setting<T: Any>(&self) -> Option<&T> {
        self.settings.get()
    }

    /// The types of the settings that nothing has asked for so far.
    #[doc(hidden)]
    pub fn unread_settings(&self) -> Vec<&'static str> {
        self.settings.unread()
    }

    /// Whether both have their settings from the same calls of [`with_setting`](Self::with_setting).
    #[doc(hidden)]
    pub fn shares_settings_with(&self, other: &Self) -> bool {
        self.settings.are_shared_with(&other.settings)
    }

    /// The seed.
    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// Whether results have to be proved.
    pub fn certifies(&self) -> bool {
        self.certification == Certification::Proved
    }

    /// Lets a long loop find out whether to go on. It costs a clock reading if a deadline is set.
    ///
    /// # Errors
    /// If the computation was cancelled or its deadline has passed.
    pub fn check(&self) -> Result<(), Interrupted> {
        self.spend(BETWEEN_CHECKS)
    }

    /// Like [`check`](Self::check), for a step that knows its work, in units of about ten nanoseconds.
    ///
    /// # Errors
    /// Also if this uses up the allowance of an [`attempt`](Self::attempt).
    #[doc(hidden)]
    pub fn spend(&self, work: u64) -> Result<(), Interrupted> {
        if self.cancellations.iter().any(Cancellation::is_cancelled) {
            Err(Interrupted::Cancelled)
        } else if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            Err(Interrupted::Deadline)
        } else {
            self.allowance.as_ref().map_or(Ok(()), |allowance| allowance.spend(work))
        }
    }

    /// The work that the [`attempt`](Self::attempt) under way may still do. Outside one, it is the largest number.
    #[doc(hidden)]
    pub fn work_left(&self) -> u64 {
        self.allowance.as_ref().map_or(u64::MAX, |allowance| allowance.left())
    }

    /// Does `job` under a control that stops it after so much `work`, and gives `None` if it did stop it. The job gets
    /// one thread, since the count must not depend on how work is shared out. Its chances count only if it succeeds.
    ///
    /// What the job returns must not keep the job's control.
    ///
    /// # Errors
    /// If the job fails for another reason, or `self` is interrupted.
    #[doc(hidden)]
    pub fn attempt<T, E: From<Interrupted>>(
        &self,
        work: u64,
        job: impl FnOnce(&Self) -> Result<T, E>,
    ) -> Result<Option<T>, E> {
        let work = work.min(self.work_left());
        let allowance = Arc::new(Allowance::new(work));
        let trial = Self { allowance: Some(allowance.clone()), chance: Arc::default(), ..self.clone() }.with_threads(1);
        let outcome = job(&trial);
        self.spend(work - allowance.left())?;
        if outcome.is_err() && allowance.left() == 0 {
            return Ok(None);
        }
        if !trial.is_proved() {
            self.record_chance();
        }
        outcome.map(Some)
    }

    /// A generator seeded by this control's seed and `salt`, which should be the computation's input.
    pub fn rng(&self, salt: &(impl Hash + ?Sized)) -> Rng {
        Rng::new(self.seed).derive(salt)
    }

    /// Tells the observer, if there is one, how far `stage` has come.
    pub fn report(&self, stage: &'static str, counts: &[(&'static str, u64)]) {
        if let Some(observer) = &self.observer {
            observer(&Progress { stage, counts: counts.to_vec() });
        }
    }

    /// Notes that a result rests on a randomized step that was not proved.
    pub fn record_chance(&self) {
        let mut record = Some(&self.chance);
        while let Some(current) = record {
            current.taken.store(true, Ordering::Relaxed);
            record = current.parent.as_ref();
        }
    }

    /// Whether everything computed under this control so far is proved.
    pub fn is_proved(&self) -> bool {
        !self.chance.taken.load(Ordering::Relaxed)
    }

    /// Records something that the caller should know and that is no error, such as a setting that did not apply.
    pub fn note(&self, text: &str) {
        self.notes.add(text);
    }

    /// What has been [noted](Self::note) under this control so far: each text once, in alphabetical order.
    pub fn notes(&self) -> Vec<String> {
        self.notes.list()
    }

    /// A control for one step, whose [`is_proved`](Self::is_proved) and [`notes`](Self::notes) speak of that step alone.
    /// What the step records also counts for `self`.
    #[must_use]
    pub fn scope(&self) -> Self {
        let chance = ChanceRecord { taken: AtomicBool::new(false), parent: Some(self.chance.clone()) };
        Self { chance: Arc::new(chance), notes: Arc::new(Notes::within(self.notes.clone())), ..self.clone() }
    }

    /// A control for making a guess that the caller will verify: chance is allowed and does not count for `self`.
    #[must_use]
    pub fn guessing(&self) -> Self {
        Self { chance: Arc::default(), certification: Certification::Probable, ..self.clone() }
    }
}

impl fmt::Debug for Control {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Control")
            .field("seed", &self.seed)
            .field("deadline", &self.deadline)
            .field("certification", &self.certification)
            .finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_earlier_deadline_wins() {
        let control = Control::new().with_timeout(Duration::ZERO).with_timeout(Duration::from_secs(1000));
        assert_eq!(control.check(), Err(Interrupted::Deadline));
        assert_eq!(Control::new().with_timeout(Duration::MAX).check(), Ok(()));
    }

    #[test]
    fn chance_reaches_outer_scopes_but_not_past_a_guess() {
        let outer = Control::new();
        outer.guessing().record_chance();
        assert!(outer.is_proved());
        outer.scope().record_chance();
        assert!(!outer.is_proved());
        assert!(outer.scope().is_proved());
    }

    #[test]
    fn notes_reach_outer_scopes_even_from_a_guess() {
        let outer = Control::new();
        outer.note("b");
        let inner = outer.scope();
        inner.guessing().note("a");
        inner.note("a");
        assert_eq!(inner.notes(), ["a"]);
        assert_eq!(outer.notes(), ["a", "b"]);
    }

    #[test]
    fn an_attempt_ends_with_its_allowance_and_leaves_no_chance() {
        let control = Control::new();
        let job = |trial: &Control| {
            trial.record_chance();
            (0..10).try_for_each(|_| trial.spend(10))
        };
        assert_eq!(control.attempt(100, job), Ok(None));
        assert_eq!(control.attempt(100, |outer| outer.attempt(1000, job)), Ok(None));
        assert!(control.is_proved());
        assert_eq!(control.attempt(101, job), Ok(Some(())));
        assert!(!control.is_proved());
        assert_eq!(control.with_timeout(Duration::ZERO).attempt(101, job), Err(Interrupted::Deadline));
    }

    #[test]
    fn a_setting_replaces_one_of_its_type() {
        let control = Control::new().with_setting(1_u8).with_setting("a").with_setting(2_u8);
        assert_eq!((control.setting::<u8>(), control.setting::<u16>()), (Some(&2), None));
    }
}
