//! Proving over ℚ that the targets of a matrix vanish, with no arithmetic on long fractions.
//!
//! Let t be a target and P₁, …, Pₙ the pivots. Let L be a common denominator of all their coefficients, such that L times
//! any of them is below 2ʰ. At each of some primes, whose product is M, the matrix gives quotients qⱼ with t ≡ Σ qⱼ·Pⱼ.
//! Suppose that for some integer D ≠ 0 each D·qⱼ is congruent modulo M to an integer cⱼ, and that D and all cⱼ are below
//! 2ᵇ. Then
//!
//! L·(D·t − Σ cⱼ·Pⱼ)
//!
//! has integer coefficients, which are multiples of M and below (n + 1)·2ᵇ⁺ʰ. If that is at most M they are zero, and t
//! is a combination of the pivots over ℚ. The pivots lead in distinct columns, so none that leads above t takes part.
//!
//! How D is found plays no part in the proof, and neither does the choice of primes. D starts at 1 and takes in the
//! denominator of each quotient that does not look like an integer. Where the bound fails, primes are added; with enough
//! of them the true quotients appear, so that ends.

use crate::cost;
use crate::erased::{AnyPolynomial, coefficients};
use crate::f4::{Division, Divisions, Image};
use crate::modular::fractions;
use crate::run::{Run, Stop};
use nullstelle_control::{Control, Interrupted};
use nullstelle_field::{BigInt, Field, PrimeField, integer};
use nullstelle_modular::crt::Combiner;
use nullstelle_modular::lift::Fractions;
use nullstelle_modular::primes::{Primes, VECTOR_BITS};
use nullstelle_modular::simd::Instructions;
use nullstelle_modular::vector::{LANES, Narrow};
use num_integer::Integer;
use num_traits::One;
use std::ops::Range;

/// A number this much shorter than M is taken at its word. A mistake only costs primes.
const SPARE_BITS: u64 = 36;

/// The residues that the quotients of one block may take. Beyond that, blocks get fewer rows.
const MOST_RESIDUES: usize = 1 << 26;

/// Quotients between two looks at the clock.
const QUOTIENTS_PER_CHECK: usize = 256;

pub(super) struct Heights<'a> {
    fractions: Fractions,
    /// The exponent h.
    height: u64,
    source: Primes,
    /// The polynomials at each prime so far. Later matrices seldom need fewer.
    images: Vec<Image<Narrow>>,
    instructions: Instructions,
    control: &'a Control,
}

/// How an attempt on some blocks of targets ended.
enum Verdict {
    Vanish,
    Remain,
    TooLarge,
}

impl<'a> Heights<'a> {
    /// For monic polynomials over ℚ; `None` if their denominators have so little in common that L is far longer than each.
    pub(super) fn new(
        polynomials: &[AnyPolynomial],
        instructions: Instructions,
        control: &'a Control,
    ) -> Result<Option<Self>, Interrupted> {
        let field = polynomials[0].field();
        let fraction = |c| field.to_rational(c).expect("the field is ℚ");
        let mut own = Vec::with_capacity(polynomials.len());
        for f in polynomials {
            control.check()?;
            own.push(integer::common_denominator(f.coefficients().iter().map(fraction)));
        }
        let longest = own.iter().map(BigInt::bits).fold(0, u64::max);
        let mut common = BigInt::one();
        for denominator in &own {
            control.check()?;
            common = integer::lcm(&common, denominator);
            if common.bits() > cost::longest_common_denominator(longest) {
                return Ok(None);
            }
        }
        let sizes = coefficients(polynomials).map(fraction).map(|q| quotient_bits(&q.numerator(), &q.denominator()));
        let height = common.bits() + sizes.fold(0, u64::max);
        let source = Primes::descending(VECTOR_BITS);
        Ok(Some(Self { fractions: fractions(polynomials), height, source, images: Vec::new(), instructions, control }))
    }

    /// Whether all targets vanish over ℚ; `None` if the quotients of even one would take too much memory.
    pub(super) fn vanish(
        &mut self,
        divisions: &Divisions,
        matrix: &Division,
        run: &mut Run,
    ) -> Result<Option<bool>, Stop> {
        // Blocks that share their primes are charged differently, and no route may depend on the number of threads.
        let side_by_side = if run.is_limited() { 1 } else { self.control.threads() };
        let mut lanes = LANES;
        let mut first = 0;
        while first < matrix.targets() {
            let starts = (first..matrix.targets()).step_by(lanes).take(side_by_side);
            let blocks: Vec<_> = starts.map(|start| start..matrix.targets().min(start + lanes)).collect();
            let end = blocks[blocks.len() - 1].end;
            match self.prove(divisions, matrix, blocks, run)? {
                Verdict::Vanish => first = end,
                Verdict::Remain => return Ok(Some(false)),
                Verdict::TooLarge if lanes == 1 => return Ok(None),
                Verdict::TooLarge => lanes /= 2,
            }
        }
        Ok(Some(true))
    }

    /// Adds primes until the bound holds for each block, with a D of its own.
    fn prove(
        &mut self,
        divisions: &Divisions,
        matrix: &Division,
        mut blocks: Vec<Range<usize>>,
        run: &mut Run,
    ) -> Result<Verdict, Stop> {
        let control = self.control;
        let margin = self.height + u64::from((matrix.pivots() + 1).ilog2()) + 1;
        let mut wanted = self.images.len().max(1 + ((margin + SPARE_BITS) / u64::from(VECTOR_BITS - 1)) as usize);
        // For each block, its quotients at each prime.
        let mut quotients = vec![Vec::new(); blocks.len()];
        while let Some(known) = quotients.first().map(Vec::len) {
            if wanted * matrix.pivots() * blocks[0].len() > MOST_RESIDUES {
                return Ok(Verdict::TooLarge);
            }
            let targets = blocks.iter().map(Range::len).sum();
            run.spend(cost::of_proof_round(matrix.entries(), matrix.pivots(), targets, wanted - known, wanted))?;
            control.report("proof", &[("primes", wanted as u64)]);
            self.grow(wanted, divisions)?;
            let is_large = cost::divisions_are_large(wanted - known, matrix.pivots());
            let sweep = |image: &mut Image<Narrow>| image.quotients(matrix, &blocks, control);
            for found in control.try_map_if(is_large, &mut self.images[known..], sweep)? {
                let Some(found) = found else { return Ok(Verdict::Remain) };
                quotients.iter_mut().zip(found).for_each(|(all, one)| all.push(one));
            }

            let primes: Vec<PrimeField> = self.images.iter().map(Image::prime).collect();
            let combiner = Combiner::new(&primes);
            let proved = control.try_map_if(is_large, &quotients, |own| are_short(own, &combiner, margin, control))?;
            let open = blocks.into_iter().zip(quotients).zip(proved).filter(|(_, is_proved)| !is_proved);
            (blocks, quotients) = open.map(|(block, _)| block).unzip();
            wanted += wanted.div_ceil(6);
        }
        Ok(Verdict::Vanish)
    }

    fn grow(&mut self, wanted: usize, divisions: &Divisions) -> Result<(), Interrupted> {
        while self.images.len() < wanted {
            self.control.check()?;
            self.images.extend(divisions.image_modulo(self.source.draw(), &self.fractions, self.instructions));
        }
        Ok(())
    }
}

/// Whether there are D and cⱼ below 2ᵇ, with 2ᵇ⁺ᵐᵃʳᵍⁱⁿ ≤ M, for the quotients with these residues at each prime.
fn are_short(quotients: &[Vec<u32>], combiner: &Combiner, margin: u64, control: &Control) -> Result<bool, Interrupted> {
    let modulus = combiner.modulus();
    let mut denominator = BigInt::one();
    let mut factors = combiner.factors(&denominator);
    // Each quotient so far is congruent to a fraction below 2 to this power, whose denominator divides D.
    let mut size = 0;
    let fits = |denominator: &BigInt, size: u64| denominator.bits() + size + margin < modulus.bits();
    for entry in 0..quotients[0].len() {
        if entry % QUOTIENTS_PER_CHECK == 0 {
            control.check()?;
        }
        let residues = quotients.iter().map(|image| u64::from(image[entry]));
        if residues.clone().all(|residue| residue == 0) {
            continue;
        }
        let mut numerator = combiner.combine(residues, &factors);
        if numerator.bits() + SPARE_BITS > modulus.bits() {
            let residue = numerator.mod_floor(modulus);
            let Some(fraction) = integer::smallest_fraction(residue.magnitude(), modulus.magnitude(), SPARE_BITS)
            else {
                return Ok(false);
            };
            numerator = fraction.numerator().into_owned();
            denominator *= &*fraction.denominator();
            factors = combiner.factors(&denominator);
        }
        size = size.max(quotient_bits(&numerator, &denominator));
        if !fits(&denominator, size) {
            return Ok(false);
        }
    }
    Ok(fits(&denominator, size))
}

/// The absolute value of the fraction is below 2 to this power.
fn quotient_bits(numerator: &BigInt, denominator: &BigInt) -> u64 {
    (numerator.bits() + 1).saturating_sub(denominator.bits())
}

#[cfg(test)]
mod tests {
    use super::*;
    use nullstelle_field::Rational;

    /// Four primes have 124 bits.
    #[test]
    fn the_bound_counts_numerators_denominators_and_the_margin() {
        let mut source = Primes::descending(VECTOR_BITS);
        let primes = [(); 4].map(|()| source.draw());
        let holds = |fractions: &[(i64, i64)], margin| {
            let residue = |prime: &PrimeField, (n, d)| prime.rational(&Rational::new(n, d).unwrap()).unwrap() as u32;
            let images = primes.map(|prime| fractions.iter().map(|&fraction| residue(&prime, fraction)).collect());
            are_short(&images, &Combiner::new(&primes), margin, &Control::new()).unwrap()
        };
        assert!(holds(&[(0, 1)], 122) && !holds(&[(0, 1)], 123));
        assert!(holds(&[(-1 << 40, 1)], 80) && !holds(&[(-1 << 40, 1)], 83));
        // The first integer becomes 2⁴⁰·3²⁰ only once the last denominator is known.
        let late = [(1 << 40, 1), (1, 3_i64.pow(20))];
        assert!(holds(&late, 50) && !holds(&late, 53));
    }
}
