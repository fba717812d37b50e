//! The cost of multiplying out, estimated before the work is done.
//!
//! The unit is the product of two small terms. The divisors below are the machine words that take
//! about as long to multiply or copy.

use nullstelle_field::{Field, Kind};

use super::error::ParseErrorKind::Limit;
use super::error::{Result, Span};
use super::limits::{MAX_DENOMINATOR_DIGITS, MAX_DIGITS, MAX_EXPANSION, MAX_PARAMETER_EXPONENT};
use super::number::too_many_digits;

const WORD_PRODUCTS_PER_UNIT: f64 = 100.0;
const WORDS_PER_UNIT: f64 = 16.0;
const EXPONENTS_PER_UNIT: f64 = 8.0;
/// Products that fall on a monomial already present, and so are neither stored nor sorted.
const REPEATS_PER_UNIT: f64 = 6.0;
const DIGITS_PER_WORD: f64 = 64.0 * std::f64::consts::LOG10_2;

/// The size of a list of coefficients.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Size {
    /// The number of terms, counting those inside coefficients with parameters.
    terms: f64,
    /// The terms in denominators with parameters, which multiply only with each other.
    terms_below: f64,
    /// The total length of the numbers.
    words: f64,
    /// The length of the longest number.
    pub longest: f64,
    /// The length of the longest denominator.
    denominator: f64,
    /// The largest exponent of a parameter.
    degree: f64,
}

impl Size {
    pub fn of<'a, F: Field>(field: &F, elements: impl IntoIterator<Item = &'a F::Element>) -> Self {
        let mut size = Self::default();
        let kind = field.kind();
        for element in elements {
            size.terms += 1.0;
            match kind {
                Kind::WordPrime(_) | Kind::BigPrime => {}
                Kind::Rationals => {
                    let q = field.to_rational(element).unwrap_or_default();
                    size.add_number(q.bits().saturating_sub(1) as f64 / 64.0);
                    if !q.is_integer() {
                        let bits =
                            q.to_small().map_or_else(|| q.denominator().bits() - 1, |small| small.1.ilog2().into());
                        size.denominator = size.denominator.max(bits as f64 / 64.0);
                    }
                }
                // Of any other field, only the printed form shows how large an element is.
                _ => size.add_printed(&field.format(element)),
            }
        }
        size
    }

    pub fn of_digits(digits: u64) -> Self {
        let words = digits as f64 / DIGITS_PER_WORD;
        Self { terms: 1.0, words, longest: words, ..Self::default() }
    }

    pub fn is_one_term(&self) -> bool {
        self.terms == 1.0 && self.terms_below == 0.0
    }

    /// The size of a power of one term.
    pub fn scaled(self, factor: f64) -> Self {
        let [words, longest, denominator] = [self.words, self.longest, self.denominator].map(|length| length * factor);
        Self { words, longest, denominator, degree: self.degree * factor, ..self }
    }

    fn add_number(&mut self, words: f64) {
        self.words += words;
        self.longest = self.longest.max(words);
    }

    fn add_printed(&mut self, text: &str) {
        let signs = |text: &str| text.bytes().skip(1).filter(|byte| b"+-".contains(byte)).count() as f64;
        let (above, below) = text.split_once("/(").unwrap_or((text, ""));
        self.terms += signs(above);
        self.terms_below += signs(below);
        for digits in above.split(|c: char| !c.is_ascii_digit()) {
            self.add_number(digits.len() as f64 / DIGITS_PER_WORD);
        }
        for power in text.split('^').skip(1) {
            let exponent = power.split(|c: char| !c.is_ascii_digit()).next().and_then(|digits| digits.parse().ok());
            self.degree = self.degree.max(exponent.unwrap_or(0.0));
        }
    }
}

/// The work that one text may still cause.
#[derive(Debug)]
pub(super) struct Budget {
    remaining: f64,
    /// The cost of one product of monomials.
    monomial: f64,
}

impl Budget {
    pub fn new(text: &str, variables: usize) -> Self {
        let remaining = MAX_EXPANSION as f64 + text.len() as f64;
        Self { remaining, monomial: 1.0 + variables as f64 / EXPONENTS_PER_UNIT }
    }

    /// Pays for a product of two polynomials.
    pub fn product(&mut self, a: Size, b: Size, span: Span) -> Result<()> {
        self.scalar_product(a, b, span)?;
        self.spend(a.terms * b.terms * (self.monomial - 1.0), span)
    }

    /// Pays for a product of two polynomials over a prime field, which has at most `distinct` terms.
    pub fn dense_product(&mut self, a: Size, b: Size, distinct: f64, span: Span) -> Result<()> {
        let repeats = (a.terms * b.terms - distinct).max(0.0);
        self.remaining += repeats * self.monomial * (1.0 - 1.0 / REPEATS_PER_UNIT);
        self.product(a, b, span)
    }

    /// Pays for the products of two lists of coefficients.
    pub fn scalar_product(&mut self, a: Size, b: Size, span: Span) -> Result<()> {
        check_length(a.longest + b.longest, span)?;
        check_denominator((a.denominator + b.denominator) * DIGITS_PER_WORD, span)?;
        if a.degree + b.degree > f64::from(MAX_PARAMETER_EXPONENT) {
            let message = format!("the exponent of a parameter is past the limit of {MAX_PARAMETER_EXPONENT}");
            return Err(Limit.at(span, message, "make the parameter a variable"));
        }
        // Long numbers multiply in less than quadratic time.
        let saving = (a.longest.min(b.longest) / 256.0).max(1.0).sqrt();
        let multiplying = a.words * b.words / saving / WORD_PRODUCTS_PER_UNIT;
        let copying = (a.words * b.terms + b.words * a.terms) / WORDS_PER_UNIT;
        let below = a.terms_below * b.terms_below;
        self.spend(a.terms * b.terms + below + multiplying + copying, span)
    }

    /// Refuses at once if so many terms with numbers so long cannot be paid for.
    pub fn foresee(&self, terms: f64, words: f64, span: Span) -> Result<()> {
        check_length(words, span)?;
        Self { ..*self }.spend(terms * (self.monomial + words / WORDS_PER_UNIT), span)
    }

    /// Pays for one pass over so many machine words.
    pub fn pass(&mut self, words: usize, span: Span) -> Result<()> {
        self.spend(words as f64 / WORDS_PER_UNIT, span)
    }

    fn spend(&mut self, cost: f64, span: Span) -> Result<()> {
        self.remaining -= cost;
        if self.remaining >= 0.0 {
            return Ok(());
        }
        let message = format!("multiplying this out is past the limit of {MAX_EXPANSION} products");
        let help = "name a large bracket by a new variable and an equation, as in `u = x + y + z`";
        Err(Limit.at(span, message, help))
    }
}

pub(super) fn check_denominator(digits: f64, span: Span) -> Result<()> {
    if digits <= MAX_DENOMINATOR_DIGITS as f64 {
        return Ok(());
    }
    let message = format!("this denominator is past the limit of {MAX_DENOMINATOR_DIGITS} digits");
    Err(Limit.at(span, message, "multiply the entry by it"))
}

fn check_length(words: f64, span: Span) -> Result<()> {
    if words * DIGITS_PER_WORD > MAX_DIGITS as f64 { Err(too_many_digits(span)) } else { Ok(()) }
}
