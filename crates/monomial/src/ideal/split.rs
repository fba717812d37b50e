//! The two ways to take a monomial ideal apart: at a pivot, and into parts that share no variable.
//!
//! Hilbert series and independent sets both recurse on these. Generators are kept sparse, since the subproblems soon
//! involve few of the variables.

use super::MonomialIdeal;
use smallvec::SmallVec;

/// A power of one variable.
#[derive(Clone, Copy, Debug)]
pub(super) struct Power {
    pub variable: u32,
    pub exponent: u32,
}

/// A monomial as its powers, by ascending variable.
#[derive(Clone, Debug)]
pub(super) struct Generator {
    pub powers: SmallVec<[Power; 6]>,
    /// One bit for each variable that occurs, modulo 64.
    support: u64,
}

impl Generator {
    fn new(powers: impl Iterator<Item = Power>) -> Self {
        let powers: SmallVec<_> = powers.filter(|power| power.exponent > 0).collect();
        let support = powers.iter().fold(0, |bits, power: &Power| bits | 1 << (power.variable % 64));
        Self { powers, support }
    }

    pub fn variables(&self) -> impl Iterator<Item = usize> + Clone {
        self.powers.iter().map(|power| power.variable as usize)
    }

    pub fn exponent(&self, variable: u32) -> u32 {
        self.powers.iter().find(|power| power.variable == variable).map_or(0, |power| power.exponent)
    }

    fn divides(&self, other: &Self) -> bool {
        self.support & !other.support == 0
            && self.powers.iter().all(|power| power.exponent <= other.exponent(power.variable))
    }

    fn colon(&self, pivot: Power) -> Self {
        Self::new(self.powers.iter().map(|&Power { variable, exponent }| {
            let lost = if variable == pivot.variable { pivot.exponent } else { 0 };
            Power { variable, exponent: exponent.saturating_sub(lost) }
        }))
    }
}

/// The minimal generators of a proper ideal.
#[derive(Clone, Debug)]
pub(super) struct Sparse {
    pub variable_count: usize,
    pub generators: Vec<Generator>,
}

impl Sparse {
    pub fn new(ideal: &MonomialIdeal) -> Self {
        let generators = ideal.generators.iter().map(|monomial| {
            Generator::new((0..).zip(&**monomial).map(|(variable, &exponent)| Power { variable, exponent }))
        });
        Self { variable_count: ideal.variable_count, generators: generators.collect() }
    }

    /// Groups the generators so that no two groups share a variable, as finely as possible.
    pub fn components(self) -> Vec<Self> {
        let mut parent: Vec<usize> = (0..self.variable_count).collect();
        for generator in &self.generators {
            let first = root(&mut parent, generator.powers[0].variable as usize);
            for variable in generator.variables() {
                let other = root(&mut parent, variable);
                parent[other] = first;
            }
        }
        let (mut components, mut places) = (Vec::new(), vec![None; self.variable_count]);
        for generator in self.generators {
            let root = root(&mut parent, generator.powers[0].variable as usize);
            let place = *places[root].get_or_insert_with(|| {
                components.push(Self { variable_count: self.variable_count, generators: Vec::new() });
                components.len() - 1
            });
            components[place].generators.push(generator);
        }
        components
    }

    /// A power outside the ideal that splits it evenly (Bigatti, 1997): the variable in most mixed generators, to its
    /// median exponent there. There has to be a mixed generator.
    pub fn pivot(&self) -> Power {
        let mixed = || self.generators.iter().filter(|generator| generator.powers.len() > 1);
        let mut counts = vec![0_usize; self.variable_count];
        mixed().flat_map(Generator::variables).for_each(|variable| counts[variable] += 1);
        let most = counts.iter().copied().max().unwrap_or(0);
        let tied: Vec<u32> = (0..).zip(counts).filter(|&(_, count)| count == most).map(|(v, _)| v).collect();
        // Of a chain such as x₁x₂, x₂x₃, …, the middle variable leaves two halves.
        let variable = tied[tied.len() / 2];
        let mut exponents: Vec<u32> =
            mixed().map(|generator| generator.exponent(variable)).filter(|&e| e > 0).collect();
        let middle = exponents.len() / 2;
        Power { variable, exponent: *exponents.select_nth_unstable(middle).1 }
    }

    /// The quotient by a pivot outside the ideal.
    pub fn colon(&self, pivot: Power) -> Self {
        let divided = self.generators.iter().map(|g| (g.exponent(pivot.variable), g.colon(pivot)));
        let (mut freed, kept): (Vec<_>, Vec<_>) = divided.partition(|(old, _)| *old <= pivot.exponent);
        // A new divisor has lost the variable, and more of it than its multiple has.
        freed.sort_by_key(|(old, _)| std::cmp::Reverse(*old));
        let mut generators: Vec<Generator> = Vec::with_capacity(self.generators.len());
        let (mut level, mut above) = (u32::MAX, 0);
        for (old, generator) in freed {
            if old < level {
                (level, above) = (old, generators.len());
            }
            if !generators[..above].iter().any(|divisor| divisor.divides(&generator)) {
                generators.push(generator);
            }
        }
        generators.extend(kept.into_iter().map(|(_, generator)| generator));
        Self { variable_count: self.variable_count, generators }
    }

    /// The sum with a pivot outside the ideal.
    pub fn plus(mut self, pivot: Power) -> Self {
        self.generators.retain(|generator| generator.exponent(pivot.variable) < pivot.exponent);
        self.generators.push(Generator::new([pivot].into_iter()));
        self
    }
}

fn root(parent: &mut [usize], mut variable: usize) -> usize {
    while parent[variable] != variable {
        parent[variable] = parent[parent[variable]];
        variable = parent[variable];
    }
    variable
}
