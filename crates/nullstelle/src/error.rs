//! One error for programs that use several crates.
//!
//! The crates wrap each other's errors, so one cause can arrive by many paths. Each conversion takes those wrappers off,
//! which leaves one pattern for each cause.

use std::{fmt, io};

use nullstelle_control::Interrupted;
use nullstelle_poly::ParseError;
use {
    nullstelle_extension as extension, nullstelle_factor as factor, nullstelle_fan as fan, nullstelle_field as field,
    nullstelle_formats as formats, nullstelle_geometry as geometry, nullstelle_groebner as groebner,
    nullstelle_ideal as ideal, nullstelle_monomial as monomial, nullstelle_plot as plot, nullstelle_poly as poly,
    nullstelle_registry as registry, nullstelle_solve as solve,
};

/// A result whose error is [`Error`] unless another is named.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The error of any crate of the family, which `?` converts to.
///
/// The variant is that of the crate where the error arose, whichever crates passed it on. That crate's error gives the
/// message, and is the [`source`](std::error::Error::source). `Debug` shows the message too, since `main` prints that.
///
/// ```
/// use nullstelle::control::Interrupted;
/// use nullstelle::prelude::*;
/// use std::time::Duration;
///
/// fn count(equations: &str, control: Control) -> nullstelle::Result<usize> {
///     let ring = Ring::new(Rationals, ["x", "y"], Grevlex)?;
///     let ideal = Ideal::parse(&ring, equations)?.with_control(control);
///     Ok(nullstelle::solve::solve(&ideal)?.into_finite()?.distinct())
/// }
///
/// assert_eq!(count("x^2 = y, y^2 = x", Control::new())?, 4);
/// assert!(matches!(count("x^2 = w", Control::new()), Err(nullstelle::Error::Parse(_))));
///
/// let late = count("x^2 = y, y^2 = x", Control::new().with_timeout(Duration::ZERO)).unwrap_err();
/// assert!(late.is_interrupted());
/// assert!(matches!(late, nullstelle::Error::Interrupted(Interrupted::Deadline)));
/// # Ok::<(), nullstelle::Error>(())
/// ```
#[non_exhaustive]
pub enum Error {
    /// The computation was stopped, or arithmetic with parameters reached a limit.
    Interrupted(Interrupted),
    /// A text is not a polynomial.
    Parse(ParseError),
    /// Input or output failed.
    Io(io::Error),
    /// A field or a number could not be made.
    Field(field::Error),
    /// An exponent overflowed, or an order is not valid.
    Monomial(monomial::Error),
    /// A ring could not be made, or polynomials do not fit it.
    Polynomial(poly::Error),
    /// A gcd, determinant or factorization failed.
    Factor(factor::Error),
    /// An extension field could not be made, or its element has no value.
    Extension(extension::Error),
    /// A Gröbner basis could not be computed.
    Groebner(groebner::Error),
    /// A vector does not fit a cone or fan.
    Fan(fan::Error),
    /// An operation does not apply to an ideal.
    Ideal(ideal::Error),
    /// A system could not be solved as asked.
    Solve(solve::Error),
    /// A geometric construction does not apply.
    Geometry(geometry::Error),
    /// The input has no picture.
    Plot(plot::Error),
    /// A name is unknown, malformed or taken.
    Registry(registry::Error),
    /// A file could not be read or written.
    Formats(formats::Error),
}

impl Error {
    /// Whether the computation was cancelled or passed its deadline, so that another try may succeed.
    pub fn is_interrupted(&self) -> bool {
        matches!(self, Self::Interrupted(Interrupted::Cancelled | Interrupted::Deadline))
    }

    /// Whether a limit was met while computing, as opposed to bad input. An interruption is one.
    pub fn is_limit(&self) -> bool {
        match self {
            Self::Interrupted(_) => true,
            Self::Parse(_) | Self::Io(_) => false,
            Self::Field(error) => error.is_limit(),
            Self::Monomial(error) => error.is_limit(),
            Self::Polynomial(error) => error.is_limit(),
            Self::Factor(error) => error.is_limit(),
            Self::Extension(error) => error.is_limit(),
            Self::Groebner(error) => error.is_limit(),
            Self::Fan(error) => error.is_limit(),
            Self::Ideal(error) => error.is_limit(),
            Self::Solve(error) => error.is_limit(),
            Self::Geometry(error) => error.is_limit(),
            Self::Plot(error) => error.is_limit(),
            Self::Registry(error) => error.is_limit(),
            Self::Formats(error) => error.is_limit(),
        }
    }
}

/// For each variant, its error and the patterns under which that wraps another.
macro_rules! conversions {
    ($($variant:ident($error:ty) $(unwraps $inner:ident in [$($wrapper:pat),+])?;)*) => {
        $(impl From<$error> for Error {
            fn from(error: $error) -> Self {
                match error {
                    $($($wrapper => $inner.into(),)+)?
                    own => Self::$variant(own),
                }
            }
        })*

        impl Error {
            /// The name of the variant, and what it holds.
            fn parts(&self) -> (&'static str, &(dyn std::error::Error + 'static)) {
                match self {
                    $(Self::$variant(error) => (stringify!($variant), error),)*
                    Self::Formats(error) => ("Formats", error),
                }
            }
        }
    };
}

conversions! {
    Interrupted(Interrupted);
    Parse(ParseError);
    Io(io::Error);
    Field(field::Error);
    Monomial(monomial::Error) unwraps e in [monomial::Error::Interrupted(e)];
    Polynomial(poly::Error) unwraps e in [poly::Error::Interrupted(e), poly::Error::Monomial(e)];
    Factor(factor::Error) unwraps e in [
        factor::Error::Interrupted(e), factor::Error::Polynomial(e),
        factor::Error::Factorizer(field::FactorizerError::Interrupted(e))
    ];
    Extension(extension::Error) unwraps e in [
        extension::Error::Interrupted(e), extension::Error::Polynomial(e), extension::Error::Factor(e)
    ];
    Groebner(groebner::Error) unwraps e in [groebner::Error::Polynomial(e)];
    Fan(fan::Error) unwraps e in [fan::Error::Interrupted(e), fan::Error::Polynomial(e), fan::Error::Groebner(e)];
    Ideal(ideal::Error) unwraps e in [
        ideal::Error::Groebner(e), ideal::Error::Factor(e), ideal::Error::Extension(e), ideal::Error::Parse(e)
    ];
    Solve(solve::Error) unwraps e in [solve::Error::Interrupted(e), solve::Error::Ideal(e)];
    Geometry(geometry::Error) unwraps e in [
        geometry::Error::Ideal(e), geometry::Error::Factor(e), geometry::Error::Solve(e)
    ];
    Plot(plot::Error) unwraps e in [
        plot::Error::Interrupted(e), plot::Error::Polynomial(e), plot::Error::Factor(e), plot::Error::Ideal(e),
        plot::Error::Solve(e), plot::Error::Geometry(e)
    ];
    Registry(registry::Error);
}

impl From<formats::Error> for Error {
    fn from(error: formats::Error) -> Self {
        match error {
            formats::Error::Io(error) => error.into(),
            formats::Error::Ideal(error) => error.into(),
            other => other.as_groebner().cloned().map_or(Self::Formats(other), Self::from),
        }
    }
}

impl From<field::FactorizerError> for Error {
    fn from(error: field::FactorizerError) -> Self {
        factor::Error::from(error).into()
    }
}

impl From<geometry::bezier::Invalid> for Error {
    fn from(error: geometry::bezier::Invalid) -> Self {
        geometry::Error::from(error).into()
    }
}

impl From<formats::Diagnostic> for Error {
    fn from(error: formats::Diagnostic) -> Self {
        formats::Error::from(error).into()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self.parts().1, f)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (variant, cause) = self.parts();
        write!(f, "{variant}({cause})")
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        Some(self.parts().1)
    }
}

#[cfg(all(test, feature = "serde"))]
mod tests {
    use super::*;

    #[test]
    fn an_interrupted_load_is_an_interruption() {
        assert!(Error::from(formats::Error::Groebner(Interrupted::Cancelled.into())).is_interrupted());
    }
}
