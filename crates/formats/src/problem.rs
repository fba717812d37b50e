//! What a file says: a ring and a list of entries.

use std::collections::HashSet;

use nullstelle_field::AnyField;
use nullstelle_poly::parse::{Calls, Entry};
use nullstelle_poly::{Polynomial, Ring};

use crate::{Diagnostic, Error, Note, Source};

/// A ring with equations and inequations in it.
///
/// It denotes the ideal of its [`equations`](Self::equations), saturated by the polynomials that it
/// takes to be [`nonzero`](Self::nonzero).
#[derive(Clone, Debug)]
pub struct Problem {
    ring: Ring<AnyField>,
    calls: Calls,
    entries: Vec<Entry<AnyField>>,
    /// The first entry that is no polynomial, placed while the text was at hand.
    objection: Option<Diagnostic>,
    notes: Vec<Note>,
}

impl Problem {
    /// `places` has the text of each entry, as a slice of `source`.
    pub(crate) fn new(
        calls: &Calls,
        entries: Vec<Entry<AnyField>>,
        source: &Source,
        places: &[&str],
        notes: Vec<Note>,
    ) -> Self {
        let first = entries.iter().position(|e| e.is_inequation() || !e.divisors().is_empty());
        let objection = first.map(|index| {
            let message = "a list of polynomials has no denominators and no inequations";
            let help = "multiply by the denominator, or remove the entry";
            source.diagnostic(places[index], message, help)
        });
        Self { ring: calls.ring(), calls: calls.clone(), entries, objection, notes }
    }

    /// The ring.
    pub fn ring(&self) -> &Ring<AnyField> {
        &self.ring
    }

    /// The square roots, sines, cosines and tangents that the last variables of the ring stand for. There are none
    /// unless the reader was [asked for them](crate::Reader::with_calls).
    pub fn calls(&self) -> &Calls {
        &self.calls
    }

    /// The entries as written, zero and repeated ones included.
    pub fn entries(&self) -> &[Entry<AnyField>] {
        &self.entries
    }

    /// The numerators of the entries other than inequations, in their order.
    pub fn equations(&self) -> Vec<Polynomial<AnyField>> {
        let equations = self.entries.iter().filter(|entry| !entry.is_inequation());
        equations.map(|entry| entry.numerator().clone()).collect()
    }

    /// The polynomials to saturate by: the divisors and the numerators of the inequations.
    ///
    /// They are distinct and monic, and 1 is left out. An inequation that never holds gives zero.
    #[allow(clippy::mutable_key_type, reason = "the caches of a polynomial are no part of its hash")]
    pub fn nonzero(&self) -> Vec<Polynomial<AnyField>> {
        let mut seen = HashSet::from([self.ring.one()]);
        let all = self.entries.iter().flat_map(|entry| {
            let inequation = entry.is_inequation().then(|| entry.numerator().monic());
            entry.divisors().iter().cloned().chain(inequation)
        });
        all.filter(|f| seen.insert(f.clone())).collect()
    }

    /// What [`equations`](Self::equations) stands for once parameters take values: the numerators over the divisors as
    /// they were written.
    pub fn equations_as_written(&self) -> Vec<Polynomial<AnyField>> {
        self.entries.iter().filter(|entry| !entry.is_inequation()).map(Entry::numerator_as_written).collect()
    }

    /// What [`nonzero`](Self::nonzero) stands for then: the inequations and the divisors with their leading
    /// coefficients, and the constants that are divided by.
    ///
    /// ```
    /// use nullstelle_formats::{Reader, Source};
    /// use nullstelle_registry::Registry;
    ///
    /// let source = Source::new("example", "field: QQ(a, b)\nb*x/b = 1, a*x != 0");
    /// let problem = Reader::new(&Registry::standard()).read(&source)?;
    /// assert_eq!(problem.nonzero(), problem.ring().parse_list("x")?);
    /// assert_eq!(problem.nonzero_as_written(), problem.ring().parse_list("b, a*x")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[allow(clippy::mutable_key_type, reason = "the caches of a polynomial are no part of its hash")]
    pub fn nonzero_as_written(&self) -> Vec<Polynomial<AnyField>> {
        let mut seen = HashSet::from([self.ring.one()]);
        let all = self.entries.iter().flat_map(|entry| {
            let inequation = entry.is_inequation().then(|| entry.numerator_as_written());
            entry.divisors_as_written().iter().cloned().chain(inequation)
        });
        all.filter(|f| seen.insert(f.clone())).collect()
    }

    /// The entries as a list of polynomials.
    ///
    /// # Errors
    ///
    /// If an entry divides by a variable or is an inequation.
    pub fn polynomials(&self) -> Result<Vec<Polynomial<AnyField>>, Error> {
        self.check_polynomial().map(|()| self.equations())
    }

    /// The guesses that this reading rests on. A text with one plain meaning has none.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    pub(crate) fn check_polynomial(&self) -> Result<(), Error> {
        self.objection.clone().map_or(Ok(()), |objection| Err(objection.into()))
    }
}
