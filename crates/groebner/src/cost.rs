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

/// For the fraction-free method over ℚ(t), before interpolation gets its first turn. Each parameter makes that dearer.
/// Small systems end within it, and so with a proof.
pub(crate) fn first_fraction_free_allowance(parameters: usize) -> u64 {
    400_000 * parameters.max(1) as u64
}

/// How much longer each turn of that race is than the other method's before it.
pub(crate) const PARAMETER_RACE_GROWTH: u64 = 2;

/// The work after which F4 starts to bound its ranks by the Koszul complex. A smaller run would hardly repay that.
pub(crate) const WORK_BEFORE_BOUNDS: u64 = 50_000;

/// The terms of numerators that those bounds may take, in a run that has done so much work.
pub(crate) fn budget_for_bounds(work: u64) -> u64 {
    WORK_BEFORE_BOUNDS + work / 4
}

// Sizes.

/// Whether reducing the highest terms of all pairs first costs less than it saves, if they give at most `bound` rows.
pub(crate) fn scouting_pays(highest_terms: usize, terms: usize, pairs: usize, bound: usize) -> bool {
    4 * highest_terms <= terms && bound <= pairs / 2
}

/// FGLM holds dense square matrices, so in a larger quotient it is not chosen.
pub(crate) const FGLM_CHOSEN: usize = 8_000;

/// In a larger quotient it is refused.
pub(crate) const FGLM_ALLOWED: usize = 40_000;

/// Each inversion takes as many rounds of pairs as the modulus has degree, so a finite extension of a higher degree is
/// better left to its own arithmetic than computed over its base.
pub(crate) const HIGHEST_FLATTENED_DEGREE: usize = 32;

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
