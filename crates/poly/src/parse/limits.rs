//! What the parser refuses as too large. Each limit lies well above real use.

/// The deepest nesting of brackets.
pub const MAX_NESTING: usize = 10_000;

/// The largest exponent, as written and after expansion. A monomial holds no larger one, so all that prints reads back.
pub const MAX_EXPONENT: u32 = u32::MAX;

/// The most decimal digits in a number, written out or computed.
pub const MAX_DIGITS: usize = 2_000_000;

/// The most decimal digits in the denominator of a fraction. Reducing a fraction takes quadratic time.
pub const MAX_DENOMINATOR_DIGITS: usize = 200_000;

/// The most bytes in a name, or in a run of names written without signs between them.
pub const MAX_NAME_LENGTH: usize = 1_000;

/// The most work spent on multiplying out one text, counted in products of two small terms.
///
/// Long numbers and many variables make a term count for several. Each byte of the text adds one to
/// the allowance, so a polynomial that is already expanded never meets this limit.
pub const MAX_EXPANSION: u64 = 5_000_000;

/// The largest multiple of an unknown in an angle. Its sine is a dense polynomial of that degree.
pub const MAX_MULTIPLE: u32 = 1_000;

/// The largest exponent of a parameter of the field, after expansion.
pub const MAX_PARAMETER_EXPONENT: u32 = 1_000_000;
