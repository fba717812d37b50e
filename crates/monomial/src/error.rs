//! What can go wrong with monomials and orders.

/// An error of this crate.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An exponent would not fit 32 bits.
    #[error("an exponent passes the limit of {}", u32::MAX)]
    Overflow,
    /// An order does not fit the number of variables.
    #[error("the order {order} is for {expected} variables, but there are {found}")]
    VariableCount {
        /// The order's name.
        order: String,
        /// The number of variables it is made for.
        expected: usize,
        /// The number of variables it was asked to order.
        found: usize,
    },
    /// The data do not define a monomial order, for the reason given.
    #[error("not a monomial order: {0}")]
    InvalidOrder(String),
    /// An exponent vector, a list of weights or a monomial ideal is for another number of variables.
    #[error("expected {expected} variables, but found {found}")]
    Length {
        /// The number of variables of the ideal.
        expected: usize,
        /// The number of variables of the operand.
        found: usize,
    },
    /// A grading gives a variable the weight zero, so its graded pieces have no finite dimension.
    #[error("the weights of a grading must be positive")]
    ZeroWeight,
    /// A series would have to be written out beyond the degree given.
    #[error("the series is too long to write out: it goes beyond degree {0}")]
    SeriesTooLong(u64),
    /// The computation was stopped.
    #[error(transparent)]
    Interrupted(#[from] nullstelle_control::Interrupted),
}

impl Error {
    /// Whether a limit was met while computing, as opposed to bad input.
    pub fn is_limit(&self) -> bool {
        matches!(self, Self::Overflow | Self::SeriesTooLong(_) | Self::Interrupted(_))
    }
}
