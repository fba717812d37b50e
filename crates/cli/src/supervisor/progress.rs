//! One line on the terminal that says what a long run is doing.

use std::io::{self, Write};
use std::time::Duration;

use nullstelle::control::Progress;

/// A run shorter than this shows nothing.
const PATIENCE: Duration = Duration::from_secs(1);
const REFRESH: Duration = Duration::from_millis(100);

/// Erased when dropped.
#[derive(Default)]
pub struct StatusLine {
    latest: Option<Progress>,
    drawn_at: Option<Duration>,
}

impl StatusLine {
    pub fn update(&mut self, progress: &Progress) {
        self.latest = Some(progress.clone());
    }

    pub fn draw(&mut self, elapsed: Duration, memory: u64) {
        // Before the first report we may be reading what the user types, which must not be overwritten.
        let Some(latest) = &self.latest else { return };
        if elapsed >= self.drawn_at.map_or(PATIENCE, |last| last + REFRESH) {
            self.drawn_at = Some(elapsed);
            overwrite(&format!("{:.1} s, {} MB  {latest}", elapsed.as_secs_f64(), memory >> 20));
        }
    }
}

impl Drop for StatusLine {
    fn drop(&mut self) {
        if self.drawn_at.is_some() {
            overwrite("");
        }
    }
}

/// Wrapping is switched off meanwhile, so that a long line stays one line on a terminal of any width.
fn overwrite(text: &str) {
    let _ = io::stderr().write_all(format!("\r\x1b[?7l{text}\x1b[K\x1b[?7h").as_bytes());
}
