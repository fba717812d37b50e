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

    /// As [`Run::spend`]. It also stops the host once a rival has won.
    fn charge(&mut self, work: u64) -> Result<(), Stop>;
}

impl Meter for Run {
    fn run(&mut self) -> &mut Run {
        self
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
    let start = outer.run().allowance();
    let mut race = Race { outer, rival, turns, start, result: None };
    let outcome = host(&mut race);
    race.result.map_or(outcome, Ok)
}

struct Race<'a, 'b, T> {
    outer: &'a mut dyn Meter,
    rival: Rival<'b, T>,
    turns: cost::Turns,
    /// What the run would still be allowed if only the rival had worked.
    start: u64,
    /// The rival's.
    result: Option<T>,
}

impl<T> Meter for Race<'_, '_, T> {
    fn run(&mut self) -> &mut Run {
        self.outer.run()
    }

    fn charge(&mut self, work: u64) -> Result<(), Stop> {
        self.outer.charge(work)?;
        let run = self.outer.run();
        let before = run.allowance();
        let Some(allowance) = self.turns.take(self.start - before) else { return Ok(()) };
        self.result = run.attempt(allowance, &mut *self.rival)?.flatten();
        self.start -= before - run.allowance();
        if self.result.is_some() { Err(Stop::Exhausted) } else { Ok(()) }
    }
}
