//! The multi-modular method: compute modulo many primes, then reconstruct the rational result.
//!
//! Other crates of the family use the parts, which are no stable API: that is why they depend on exact versions of each
//! other. This lifts a polynomial from its images:
//!
//! ```
//! use nullstelle_control::Control;
//! use nullstelle_field::{Rational, Rationals};
//! use nullstelle_groebner::modular::{Lifter, Primes, Residues};
//! use nullstelle_monomial::Lex;
//! use nullstelle_poly::Ring;
//!
//! let f = Ring::new(Rationals, ["x"], Lex)?.parse("x^2 - 22/7*x + 10^30")?;
//! let (control, residues) = (Control::new(), Residues::new(std::slice::from_ref(&f)));
//! let (mut primes, mut lifter) = (Primes::new(control.rng(&f)), Lifter::new([3]));
//! let lifted: Vec<Rational> = loop {
//!     let prime = primes.draw();
//!     if let Some(images) = residues.reduce(&prime) {
//!         lifter.push(prime, images);
//!     }
//!     if let Some(lifted) = lifter.try_lift(&control)? {
//!         break lifted;
//!     }
//! };
//! assert_eq!(lifted, f.coefficients());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod combine;
pub(crate) mod driver;
mod images;
mod input;
mod lifter;
mod primes;
mod residues;

pub use crate::f4::arithmetic::vectorized;
pub use images::Images;
pub use lifter::Lifter;
pub use primes::Primes;
pub use residues::Residues;
