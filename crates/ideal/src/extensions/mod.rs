//! Ring and field extensions: the relations among elements, and how one more element stands to them.

mod expression;
mod subalgebra;
#[cfg(test)]
mod tests;

pub use expression::Expression;
pub use subalgebra::Subalgebra;
