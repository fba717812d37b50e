//! One run of a comparison, kept apart so that a plugin which hangs or panics costs only its own row.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use nullstelle::control::{Cancellation, Control};
use nullstelle::groebner::groebner_basis_with;

use crate::{GroebnerBasis, Polynomial, Ring};

pub struct Trial {
    /// The basis, or why there is none.
    pub outcome: Result<GroebnerBasis, String>,
    pub time: Duration,
}

/// How long to wait for a cancelled run to stop, so that it takes no time from the next.
const WINDING_DOWN: Duration = Duration::from_millis(100);

pub fn run(ring: &Ring, generators: &[Polynomial], control: Control, limit: Duration) -> Trial {
    let (ring, generators, cancellation) = (ring.clone(), generators.to_vec(), Cancellation::new());
    let control = control.with_cancellation(cancellation.clone());
    let (sender, receiver) = mpsc::channel();
    let start = Instant::now();
    thread::spawn(move || {
        let start = Instant::now();
        let outcome = groebner_basis_with(&ring, &generators, &control).map_err(|error| error.to_string());
        // Nobody listens to a run that was given up.
        let _ = sender.send(Trial { outcome, time: start.elapsed() });
    });
    let (reason, time) = match receiver.recv_timeout(limit) {
        Ok(trial) => return trial,
        Err(RecvTimeoutError::Disconnected) => ("panicked", start.elapsed()),
        Err(RecvTimeoutError::Timeout) => ("timed out", limit),
    };
    cancellation.cancel();
    let _ = receiver.recv_timeout(WINDING_DOWN.min(limit / 10));
    Trial { outcome: Err(reason.to_owned()), time }
}
