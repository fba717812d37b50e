//! What a computation tells its observer.

use std::fmt;

/// A report on how far a computation has come.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The stage at work, such as `"F4"`.
    pub stage: &'static str,
    /// Named counts that describe the stage's state, such as `("degree", 7)`.
    pub counts: Vec<(&'static str, u64)>,
}

impl fmt::Display for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.stage)?;
        for (index, (name, count)) in self.counts.iter().enumerate() {
            write!(f, "{} {name} {count}", if index == 0 { ":" } else { "," })?;
        }
        Ok(())
    }
}
