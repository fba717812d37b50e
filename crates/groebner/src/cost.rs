//! The cost model: what each step charges, and the allowances and sizes that choose between routes.
//!
//! The unit of work is about ten nanoseconds of one core. Work is counted and never timed, so the same input takes the
//! same route on every machine. A wrong figure here costs time and never an answer. `tests/routes.rs` pins the routes
//! of typical inputs.

use crate::erased::AnyPolynomial;
use nullstelle_field::{AnyElement, AnyField, Field, Kind, Rational};

// What steps charge.

/// Multiply-adds of a vector kernel in one unit, as F4 reaches them.
const MULTIPLY_ADDS: u64 = 40;

/// One operation with this coefficient, in its field's own arithmetic.
pub(crate) fn of_coefficient(field: &AnyField, coefficient: &AnyElement) -> u64 {
    match (field.kind(), coefficient.downcast_ref().map(Rational::bits)) {
        (Kind::WordPrime(_), _) => 2,
        // Two products of such fractions still fit a word, and then their gcds are short too.
        (Kind::Rationals, Some(..24)) => 4,
        (Kind::Rationals, Some(bits)) => 2 * bits,
        _ => 50,
    }
}

/// One operation with each term of these polynomials.
pub(crate) fn of_terms(polynomials: &[AnyPolynomial]) -> u64 {
    polynomials.iter().flat_map(|f| f.coefficients().iter().map(|c| of_coefficient(f.field(), c))).sum()
}

/// Updating F4's pairs for a new element, in a basis of this size with so many pending pairs.
pub(crate) fn of_pair_update(elements: usize, pending: usize) -> u64 {
    (elements + pending / 8) as u64 / 2
}

/// Setting up a round of F4 on a basis of this size.
pub(crate) fn of_round(elements: usize) -> u64 {
    200 + 4 * elements as u64
}

/// The symbolic preprocessing that has found so many column indices and columns.
pub(crate) fn of_preprocessing(indices: usize, columns: usize) -> u64 {
    (indices + 16 * columns) as u64
}

/// Reducing one row by a matrix with so many entries, if a multiply-add costs `weight` times that of a vector kernel.
pub(crate) fn of_row(entries: u64, weight: u64) -> u64 {
    1 + entries * weight / MULTIPLY_ADDS
}

/// Reducing a matrix of this rank: a fixed part, and a few more rows, which vanish.
pub(crate) fn of_matrix(row: u64, rank: usize) -> u64 {
    300 + row * (rank as u64 + 8)
}

/// One monomial of FGLM in a quotient of this dimension: a product with a matrix, and one with the vectors kept.
pub(crate) fn of_fglm_step(dimension: usize, kept: usize, weight: u64) -> u64 {
    100 + 2 * (dimension * kept) as u64 * weight / MULTIPLY_ADDS
}

/// Proving that so many targets of a matrix vanish over ℚ, with `new` more primes and so many in all: a sweep at each new
/// one, and a Chinese remainder for each quotient.
pub(crate) fn of_proof_round(entries: u64, pivots: usize, targets: usize, new: usize, primes: usize) -> u64 {
    let sweeps = new as u64 * of_matrix(of_row(entries, 1), targets);
    sweeps + (pivots * targets * primes) as u64 * (16 + primes as u64 / 16) / 32
}

/// Dividing so many polynomials by these, in the field's own arithmetic. Each is taken to meet every divisor once.
pub(crate) fn of_divisions(polynomials: usize, divisors: &[AnyPolynomial]) -> u64 {
    of_terms(divisors).saturating_mul(polynomials as u64)
}

// What arithmetic in k[t] charges.

/// The words of a typical coefficient of `f`, or `None` if its field has no packed arithmetic.
fn words(f: &AnyPolynomial) -> Option<u64> {
    match f.field().kind() {
        Kind::WordPrime(_) => Some(1),
        Kind::BigPrime => Some(4),
        Kind::Rationals => {
            let middle = f.coefficients().get(f.term_count() / 2);
            Some(1 + middle.and_then(AnyElement::downcast_ref).map_or(0, Rational::bits) / 60)
        }
        _ => None,
    }
}

/// The terms of a polynomial, with long numbers counting for several.
pub(crate) fn length(f: &AnyPolynomial) -> u64 {
    f.term_count() as u64 * words(f).map_or(8, |words| if words == 1 { 1 } else { 3 + words / 2 })
}

/// Packing, unpacking or adding up the terms of a polynomial.
pub(crate) fn of_pass(f: &AnyPolynomial) -> u64 {
    10 + length(f) * (6 + f.ring().variable_count() as u64 / 2)
}

/// A product, apart from a pass over the result; or an exact division with this divisor and quotient.
pub(crate) fn of_product(a: &AnyPolynomial, b: &AnyPolynomial) -> u64 {
    let products = a.term_count() as u64 * b.term_count() as u64;
    match words(a).zip(words(b)) {
        Some((x, y)) if products >= 100 => 300 + 2 * (length(a) + length(b)) + products * (3 + x * y) / 12,
        Some((1, 1)) => 30 + 4 * products,
        Some((x, y)) => 30 + products * (20 + x * y / 8),
        None => 30 + 100 * products,
    }
}

/// The gcd of two polynomials that turn out coprime: an image in each variable.
pub(crate) fn of_gcd(a: &AnyPolynomial, b: &AnyPolynomial) -> u64 {
    match a.term_count().min(b.term_count()) {
        1 => 100 + 2 * (of_pass(a) + of_pass(b)),
        _ => 500 + 4 * (of_pass(a) + of_pass(b)),
    }
}

/// What a gcd costs beyond that, if it has this result: interpolating it, and dividing by it.
pub(crate) fn of_common_factor(gcd: &AnyPolynomial, cofactors: [&AnyPolynomial; 2]) -> u64 {
    let divisions: u64 = cofactors.iter().map(|f| 4 * of_product(gcd, f) + 8 * of_pass(f)).sum();
    // A small field has too few points, so the images are taken in an extension.
    let is_small = matches!(gcd.field().kind(), Kind::WordPrime(field) if field.modulus() < 256);
    (2_000 + 8 * of_pass(gcd) + divisions) * if is_small { 3 } else { 1 }
}

/// Looking for so many pivots in a sparse row.
pub(crate) fn of_pivot_search(pivots: usize) -> u64 {
    50 + 3 * pivots as u64
}

// What interpolation charges.

/// Recording one operation on a tape.
pub(crate) const RECORDED_STEP: u64 = 12;

/// Lifting one coefficient, for each prime.
pub(crate) const LIFTED_TERM: u64 = 5;

/// Finding one root of a polynomial that splits, modulo a prime of a word.
pub(crate) const ROOT: u64 = 5_000;

/// Running a tape at one point. The values that it holds at once have to be allocated, and miss the cache.
pub(crate) fn of_tape(steps: usize, width: usize) -> usize {
    steps / 3 + width
}

/// Evaluating a polynomial with so many terms and variables at one point.
pub(crate) fn of_evaluation(terms: usize, variables: usize) -> usize {
    terms * (2 + variables) / 6
}

/// How many times as much a product costs in the extension of 𝔽p of this degree as modulo a prime.
pub(crate) fn extension_weight(p: u64, degree: u32) -> u64 {
    if p == 2 { 30 } else { 4 + u64::from(degree * degree) / 2 }
}

// Allowances.

/// Work that is done before a thread has started.
pub(crate) const THREAD: u64 = 50_000;

/// What two primes of a tiny F4 run cost.
const TINY: u64 = 20_000;

/// For Buchberger's algorithm over ℚ, before F4 takes over. It wins on tiny input, and where long coefficients need few
/// reductions.
pub(crate) fn buchberger_allowance(generators: &[AnyPolynomial]) -> u64 {
    TINY + 4 * of_terms(generators)
}

/// How many times as much a modular result costs once it is proved. Buchberger's algorithm needs no proof.
pub(crate) const PROOF_FACTOR: u64 = 50;

/// For computing directly in an order that no degree leads, before the way through grevlex gets its first turn.
pub(crate) fn first_direct_allowance(generators: &[AnyPolynomial]) -> u64 {
    2 * TINY + 30 * of_terms(generators)
}

/// How much longer each turn of that race is. A turn starts afresh, so faster growth repeats less work but overshoots
/// by more.
pub(crate) const ORDER_RACE_GROWTH: u64 = 8;

/// How many times as much the grevlex basis gets in its turn, since it usually wins.
pub(crate) const GREVLEX_SHARE: u64 = 4;

/// How much longer each turn is than the other side's before it, when going on from a known basis races a fresh start.
pub(crate) const ADJOIN_RACE_GROWTH: u64 = 3;

/// For planning one matrix that verifies a basis with so many terms. Division takes over from there, since it stops at
/// the first term of a remainder and holds one polynomial at a time.
pub(crate) fn verification_allowance(terms: usize) -> u64 {
    (1 << 24) + 1000 * terms as u64
}

/// When the rival of a method that never stops gets its turns, and how long they are.
pub(crate) struct Turns {
    /// The work of the host at which the next one is due.
    due: u64,
    /// The least allowance.
    least: u64,
    /// An allowance, in hundredths of the host's work so far.
    percent: u64,
}

impl Turns {
    /// How much longer each is than the one before it. Faster growth repeats less work but overshoots by more.
    const GROWTH: u64 = 4;

    /// For interpolation, beside the fraction-free method. Small systems end before the first, and so with a proof. With
    /// each parameter, interpolation is dearer and less likely to win.
    pub(crate) fn for_interpolation(parameters: usize) -> Self {
        let parameters = parameters.max(1) as u64;
        let due = 400_000 * parameters * (parameters / 4).max(1);
        Self { due, least: 0, percent: (600 / parameters).clamp(20, 200) }
    }

    /// For computing over k(t) directly in an order that no degree leads, beside the way through grevlex.
    pub(crate) fn for_direct_order() -> Self {
        Self { due: 0, least: 5 * TINY, percent: 200 / GREVLEX_SHARE }
    }

    /// The allowance of a turn, if one is due now that the host has done so much work.
    pub(crate) fn take(&mut self, work: u64) -> Option<u64> {
        if work < self.due {
            return None;
        }
        let work = work.max(self.least * 100 / self.percent);
        self.due = work.saturating_mul(Self::GROWTH);
        Some((work / 100).saturating_mul(self.percent))
    }
}

/// For the basis in a block order from which a condition on parameters is read. That condition is the sharper, but the
/// basis and its proof can cost far more than the fraction-free method.
pub(crate) const BLOCK_ORDER_ALLOWANCE: u64 = 10_000_000;

/// The work after which F4 starts to bound its ranks by the Koszul complex. A smaller run would hardly repay that.
pub(crate) const WORK_BEFORE_BOUNDS: u64 = 50_000;

/// The terms of numerators that those bounds may take, in a run that has done so much work.
pub(crate) fn budget_for_bounds(work: u64) -> u64 {
    WORK_BEFORE_BOUNDS + work / 4
}

// Sizes.

/// Whether reducing the highest terms of all pairs first costs less than it saves, if they give at most `bound` rows.
pub(crate) fn scouting_pays(highest_terms: usize, terms: usize, pairs: usize, bound: usize) -> bool {
    2 * highest_terms <= terms && bound <= pairs / 2
}

/// FGLM holds dense square matrices, so in a larger quotient it is not chosen.
pub(crate) const FGLM_CHOSEN: usize = 8_000;

/// In a larger quotient it is refused.
pub(crate) const FGLM_ALLOWED: usize = 40_000;

/// Each inversion takes as many rounds of pairs as the modulus has degree, so a finite extension of a higher degree is
/// better left to its own arithmetic than computed over its base.
pub(crate) const HIGHEST_FLATTENED_DEGREE: usize = 32;

/// From this degree on, that arithmetic also takes turns with the base's in an order that no degree leads.
pub(crate) const LEAST_RACED_DEGREE: usize = 9;

/// The first turn of the base's.
pub(crate) const FIRST_FLAT_ALLOWANCE: u64 = 1_000_000;

/// Sharpening a trace costs several replays, so it waits until that many have been needed.
pub(crate) const REPLAYS_BEFORE_SHARPENING: usize = 4;

/// The primes that are risked on lifting a basis of which only images are wanted. They are wasted if it is longer.
pub(crate) const PRIMES_RISKED: usize = 40;

/// Whether one F4 matrix finds the normal forms of so many polynomials sooner than division by a basis with so many
/// terms. Setting it up is the larger job otherwise.
pub(crate) fn matrix_beats_division(polynomials: usize, terms: usize) -> bool {
    polynomials >= 4 && terms >= 100
}

/// Whether a proof modulo primes is sooner done than division over ℚ by so many polynomials with so many terms. Each
/// quotient is lifted, which short divisors do not repay.
pub(crate) fn primes_beat_division(polynomials: usize, terms: usize) -> bool {
    terms >= 8 * polynomials
}

/// The most bits of a denominator common to polynomials whose own have up to so many, for that proof to pay.
pub(crate) fn longest_common_denominator(bits: u64) -> u64 {
    8 * bits + 512
}

/// Whether dividing so many polynomials by a basis with so many terms is worth threads.
pub(crate) fn divisions_are_large(polynomials: usize, terms: usize) -> bool {
    10 * (polynomials * terms) as u64 > THREAD
}

/// Whether repeated squaring finds a normal form in a finite quotient sooner than division. It takes some dozens of
/// products for each term, so the degree has to be large against the terms, and against the basis's highest degree.
pub(crate) fn squaring_beats_division(degree: u64, terms: usize, basis_degree: impl FnOnce() -> u64) -> bool {
    degree > (terms as u64).saturating_mul(4096) && degree > 64 * basis_degree()
}
