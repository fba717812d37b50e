//! Reconstructing a long vector of fractions from its images.
//!
//! The vector is cut into segments, such as polynomials, whose fractions nearly share a denominator. One *witness* for
//! each segment, a random combination of its entries, tells when there are enough primes and what that denominator is.
//! Every entry is then an integer over it, which needs no Euclid and often only half of the primes.

use super::combine::Combiner;
use nullstelle_control::{Control, Interrupted};
use nullstelle_field::{BigInt, Field, PrimeField, Rational, Rng, integer};
use num_integer::Integer;
use num_traits::{One, Zero};
use std::fmt;
use std::ops::Range;
use std::sync::OnceLock;

/// A number has to be this much shorter than the modulus to be believed, before the check at the held-out prime.
const SPARE_BITS: u64 = 14;

/// With this many spare bits, Lehmer's shortcuts apply. Beyond a few words, they save more than a prime costs.
const LEHMER_SPARE_BITS: u64 = 36;

/// Lifts a vector of fractions from its images modulo distinct primes of 31 bits.
///
/// The first image is held out: every number is checked against it, so a wrong one passes with a chance of about 2⁻⁴⁴.
/// That is a heuristic, not a proof. The [module's documentation](super) has an example.
pub struct Lifter {
    segments: Vec<Segment>,
    primes: Vec<PrimeField>,
    images: Vec<Vec<u32>>,
    /// The segments before this one have their denominators.
    witnessed: usize,
    /// Numbers in a row that looked right but failed the check.
    contradictions: u32,
}

struct Segment {
    range: Range<usize>,
    /// The witness at each prime so far.
    witness: Vec<u32>,
    denominator: BigInt,
    /// About the size of the numerators.
    bits: u64,
    lifted: Option<Vec<Rational>>,
}

impl Lifter {
    /// For a vector made of segments of these lengths. Put segments with small numbers first, if you know them.
    pub fn new(lengths: impl IntoIterator<Item = usize>) -> Self {
        let mut end = 0;
        let segment = |length: usize| {
            end += length;
            Segment { range: end - length..end, witness: Vec::new(), denominator: BigInt::one(), bits: 0, lifted: None }
        };
        let segments = lengths.into_iter().map(segment).collect();
        Self { segments, primes: Vec::new(), images: Vec::new(), witnessed: 0, contradictions: 0 }
    }

    /// Takes in one image. Returns `false`, and ignores it, if the prime has another size or was used, or the length is wrong.
    pub fn push(&mut self, prime: PrimeField, images: Vec<u32>) -> bool {
        let length = self.segments.last().map_or(0, |segment| segment.range.end);
        let usable = prime.modulus() >> 30 == 1 && images.len() == length && !self.primes.contains(&prime);
        if usable {
            self.primes.push(prime);
            self.images.push(images);
        }
        usable
    }

    /// The number of images taken in.
    pub fn prime_count(&self) -> usize {
        self.primes.len()
    }

    /// Whether the images seem not to come from one vector. More primes will not help then.
    pub fn is_inconsistent(&self) -> bool {
        self.contradictions > 8
    }

    /// The vector, if the images determine it. A failure is cheap, and what it found is kept for the next call.
    ///
    /// # Errors
    /// If interrupted.
    pub fn try_lift(&mut self, control: &Control) -> Result<Option<Vec<Rational>>, Interrupted> {
        if self.primes.len() < 2 {
            return Ok(None);
        }
        let context = Context::new(&self.primes, &self.images);
        while self.witnessed < self.segments.len() {
            control.check()?;
            let (earlier, later) = self.segments.split_at_mut(self.witnessed);
            let hint =
                earlier.iter().rev().map(|segment| &segment.denominator).find(|denominator| !denominator.is_one());
            match context.witness(&mut later[0], hint) {
                Ok(()) => (self.witnessed, self.contradictions) = (self.witnessed + 1, 0),
                Err(miss) => {
                    self.contradictions += u32::from(miss == Miss::Contradiction);
                    return Ok(None);
                }
            }
        }
        let work = self.images[0].len() * self.primes.len();
        let open = self.segments.iter_mut().filter(|segment| segment.lifted.is_none());
        let lift = |segment: &mut Segment| context.lift(segment, control);
        let outcomes = if work > 5000 { control.map(open, lift) } else { open.map(lift).collect() };
        control.check()?;
        self.contradictions += u32::from(outcomes.contains(&Err(Miss::Contradiction)));
        if outcomes.iter().any(Result::is_err) {
            return Ok(None);
        }
        let mut lifted = Vec::with_capacity(self.images[0].len());
        self.segments.iter_mut().filter_map(|segment| segment.lifted.take()).for_each(|part| lifted.extend(part));
        Ok(Some(lifted))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Miss {
    TooFewPrimes,
    Contradiction,
}

struct Context<'a> {
    primes: &'a [PrimeField],
    images: &'a [Vec<u32>],
    /// Combiners for ever longer runs of the primes after the first, made on demand. The last has them all.
    combiners: Vec<(usize, OnceLock<Combiner>)>,
}

impl<'a> Context<'a> {
    fn new(primes: &'a [PrimeField], images: &'a [Vec<u32>]) -> Self {
        let shorter = |&count: &usize| (count > 1).then(|| count - count.div_ceil(8));
        let mut combiners: Vec<_> =
            std::iter::successors(Some(primes.len() - 1), shorter).map(|n| (n, OnceLock::new())).collect();
        combiners.reverse();
        Self { primes, images, combiners }
    }

    /// The smallest combiner whose modulus has more than so many bits, or else the largest.
    fn combiner(&self, bits: u64) -> &Combiner {
        let position =
            self.combiners.partition_point(|&(count, _)| 30 * count as u64 <= bits).min(self.combiners.len() - 1);
        let (count, combiner) = &self.combiners[position];
        combiner.get_or_init(|| Combiner::new(&self.primes[1..=*count]))
    }

    /// Finds a segment's denominator, for which that of the segment before is a good guess.
    fn witness(&self, segment: &mut Segment, hint: Option<&BigInt>) -> Result<(), Miss> {
        if segment.witness.len() < self.primes.len() {
            let mut rng = Rng::new(segment.range.start as u64);
            let weights: Vec<u64> = segment.range.clone().map(|_| 1 + (rng.next_u64() >> 58)).collect();
            for (field, image) in self.primes.iter().zip(self.images).skip(segment.witness.len()) {
                let terms =
                    image[segment.range.clone()].iter().zip(&weights).map(|(&entry, weight)| u64::from(entry) * weight);
                segment.witness.push(field.reduce(terms.fold(0, u64::wrapping_add)) as u32);
            }
        }
        let residue = |prime: usize| segment.witness[prime];
        let value = hint
            .ok_or(Miss::TooFewPrimes)
            .and_then(|hint| Ok(self.fraction(residue, hint)? / Rational::from(hint.clone())));
        let value = value.or_else(|_| self.fraction(residue, &BigInt::one()))?;
        (segment.denominator, segment.bits) = (value.denominator().into_owned(), value.numerator().bits());
        Ok(())
    }

    /// The fraction that is `multiplier` times the number with these residues.
    fn fraction(&self, residue: impl Fn(usize) -> u32, multiplier: &BigInt) -> Result<Rational, Miss> {
        let combiner = self.combiner(u64::MAX);
        let modulus = combiner.modulus();
        let number = combiner.combine((1..self.primes.len()).map(&residue), &combiner.factors(multiplier));
        let spare = if modulus.bits() > 600 { LEHMER_SPARE_BITS } else { SPARE_BITS + 8 };
        let found = integer::smallest_fraction(number.mod_floor(modulus).magnitude(), modulus.magnitude(), spare);
        let (found, check) = (found.ok_or(Miss::TooFewPrimes)?, &self.primes[0]);
        let expected = check.mul(&check.big_integer(multiplier), &residue(0).into());
        if check.rational(&found) == Some(expected) { Ok(found) } else { Err(Miss::Contradiction) }
    }

    fn lift(&self, segment: &mut Segment, control: &Control) -> Result<(), Miss> {
        let (check, mut numerators) = (&self.primes[0], Vec::<BigInt>::with_capacity(segment.range.len()));
        while numerators.len() < segment.range.len() {
            let combiner = self.combiner(segment.bits + SPARE_BITS + 4);
            let (factors, scale) = (combiner.factors(&segment.denominator), check.big_integer(&segment.denominator));
            for entry in segment.range.clone().skip(numerators.len()) {
                let number = combiner.combine(self.images[1..].iter().map(|image| image[entry]), &factors);
                let is_short = number.bits() + SPARE_BITS <= combiner.modulus().bits();
                if is_short && check.big_integer(&number) == check.mul(&scale, &self.images[0][entry].into()) {
                    numerators.push(number);
                    continue;
                }
                // The witness has lost a small factor of the denominator, or this numerator is longer.
                let value = self.fraction(|prime| self.images[prime][entry], &segment.denominator)?;
                let factor = value.denominator();
                numerators.iter_mut().for_each(|numerator| *numerator *= &*factor);
                numerators.push(value.numerator().into_owned());
                segment.denominator *= &*factor;
                segment.bits = (segment.bits + factor.bits() - 1).max(value.numerator().bits());
                break;
            }
            control.check().map_err(|_| Miss::TooFewPrimes)?;
        }
        segment.lifted = Some(lowest_terms(numerators, &segment.denominator, control).ok_or(Miss::TooFewPrimes)?);
        Ok(())
    }
}

/// Cancels fractions with one denominator; `None` if interrupted.
///
/// Whatever cancels divides the product of the numerators, so one gcd with that leaves only short gcds for the rest.
fn lowest_terms(numerators: Vec<BigInt>, denominator: &BigInt, control: &Control) -> Option<Vec<Rational>> {
    let is_proper = |numerator: &&BigInt| !numerator.is_zero() && *numerator != denominator;
    let mut shared = denominator.clone();
    if denominator.bits() > 64 {
        let multiply =
            |product: BigInt, numerator: &BigInt| control.check().ok().map(|()| product * numerator % denominator);
        shared = integer::gcd(&numerators.iter().filter(is_proper).try_fold(BigInt::one(), multiply)?, denominator);
    }
    let cancel = |numerator: BigInt| {
        control.check().ok()?;
        let common = integer::gcd(&numerator, if is_proper(&&numerator) { &shared } else { denominator });
        Some(match common.is_one() {
            true => Rational::from_coprime(numerator, denominator.clone()),
            false => Rational::from_coprime(numerator / &common, denominator / &common),
        })
    };
    numerators.into_iter().map(cancel).collect()
}

impl fmt::Debug for Lifter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lifter").field("primes", &self.primes.len()).finish_non_exhaustive()
    }
}
