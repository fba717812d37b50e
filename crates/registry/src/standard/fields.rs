//! The built-in fields.

use nullstelle_field::{AnyField, BigUint, Rationals};

use crate::{Arguments, Error, Plugin, Registry, Rejection};

/// Testing a longer modulus for primality would take more than a moment.
const MAX_MODULUS_DIGITS: usize = 2000;

pub(super) fn register(registry: &mut Registry) -> Result<(), Error> {
    registry
        .add_field(Plugin::new("QQ", "The rational numbers").with_aliases(["Q", "ℚ"]), |_| {
            Ok(Rationals)
        })?;
    registry.add_field(
        Plugin::new("GF", "The integers modulo a prime").with_example("GF(32003)"),
        prime_field,
    )
}

fn prime_field(arguments: &mut Arguments<'_>) -> Result<AnyField, Rejection> {
    let digits = arguments.text()?;
    if digits.len() > MAX_MODULUS_DIGITS {
        return Err(format!("the modulus passes the limit of {MAX_MODULUS_DIGITS} digits").into());
    }
    let modulus = digits
        .parse::<BigUint>()
        .map_err(|_| "the modulus must be a prime, written out in digits")?;
    Ok(AnyField::prime(modulus)?)
}

/// Reads what follows the name and arguments of any field, and extends the field by it.
pub(crate) fn extend(
    field: AnyField,
    _arguments: &mut Arguments<'_>,
) -> Result<AnyField, Rejection> {
    Ok(field)
}
