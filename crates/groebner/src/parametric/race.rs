//! A race in which one method never stops, and lends turns to a rival.
//!
//! The host charges its work to a [`Meter`]. Whenever that total has grown by a fixed factor, the rival gets an
//! allowance in proportion to it. So the host repeats nothing, the rival's lost turns are a geometric series, and the
//! race costs a small multiple of the better side.

use crate::cost;
use crate::run::{Run, Stop};

/// What a host charges its work to.
pub(super) trait Meter {
    fn run(&mut self) -> &mut Run;

    /// A count that grows by all work in the run, except that of this meter's rivals.
    fn reading(&self) -> u64;

    /// As [`Run::spend`]. It also stops the host once a rival has won.
    fn charge(&mut self, work: u64) -> Result<(), Stop>;
}

impl Meter for Run {
    fn run(&mut self) -> &mut Run {
        self
    }

    fn reading(&self) -> u64 {
        u64::MAX - self.allowance()
    }

    fn charge(&mut self, work: u64) -> Result<(), Stop> {
        self.spend(work)
    }
}

/// A method that starts afresh in each turn, and gives `None` if it has failed in this one.
pub(super) type Rival<'a, T> = &'a mut dyn FnMut(&mut Run) -> Result<Option<T>, Stop>;

/// The result of whichever ends first.
pub(super) fn race<T>(
    outer: &mut dyn Meter,
    turns: cost::Turns,
    rival: Rival<T>,
    host: impl FnOnce(&mut dyn Meter) -> Result<T, Stop>,
) -> Result<T, Stop> {
    let start = outer.reading();
    let mut race = Race { outer, rival, turns, start, result: None };
    let outcome = host(&mut race);
    race.result.map_or(outcome, Ok)
}

struct Race<'a, 'b, T> {
    outer: &'a mut dyn Meter,
    rival: Rival<'b, T>,
    turns: cost::Turns,
    /// The outer reading at the start, plus the rival's work since.
    start: u64,
    /// The rival's.
    result: Option<T>,
}

impl<T> Meter for Race<'_, '_, T> {
    fn run(&mut self) -> &mut Run {
        self.outer.run()
    }

    fn reading(&self) -> u64 {
        self.outer.reading() - self.start
    }

    fn charge(&mut self, work: u64) -> Result<(), Stop> {
        self.outer.charge(work)?;
        let Some(allowance) = self.turns.take(self.reading()) else { return Ok(()) };
        let before = self.outer.reading();
        self.result = self.outer.run().attempt(allowance, &mut *self.rival)?.flatten();
        self.start += self.outer.reading() - before;
        if self.result.is_some() { Err(Stop::Exhausted) } else { Ok(()) }
    }
}
