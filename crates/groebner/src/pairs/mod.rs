//! Critical pairs: how they are formed, dropped and selected, and the hooks through which plugins steer that.
//! Buchberger's algorithm and F4 share all of it.

mod criteria;
mod events;
mod hooks;
mod pair;
mod partial;
mod reducers;
mod set;
mod store;
mod strategies;
#[cfg(test)]
mod tests;
mod update;

pub use criteria::{ChainCriterion, Criterion, CriterionRun, ProductCriterion};
pub use events::{Choice, Reduction, Start};
pub use pair::Pair;
pub(crate) use pair::Source;
pub(crate) use partial::Contents;
pub use partial::PartialBasis;
pub use reducers::{Oldest, Reducer, ReducerRun, Shortest};
pub(crate) use set::{PairSet, Portion, degree_weights, is_led_by_plain_degree};
pub(crate) use store::Powers;
pub use strategies::{First, Normal, Strategy, StrategyRun, Sugar};
pub use update::Update;
