//! Operations that single out variables: projections, coefficients, derivatives, scalings.

use std::collections::BTreeMap;
use std::ops::Range;

use nullstelle_field::Field;
use nullstelle_monomial::Exponents;
use nullstelle_poly::Univariate;

use super::Sparse;

impl<F: Field> Sparse<F> {
    /// The polynomial in just these variables, in this order. The others are set to 1.
    pub fn select(&self, variables: &[usize]) -> Self {
        if variables.iter().copied().eq(0..self.width) {
            return self.clone();
        }
        let mut selected = Self::zero(&self.field, variables.len());
        for (monomial, c) in self.terms() {
            selected.push(variables.iter().map(|&v| monomial[v]), c.clone());
        }
        selected.sorted()
    }

    /// Undoes [`select`](Self::select): the variables move to these places among `width`.
    pub fn spread(&self, places: &[usize], width: usize) -> Self {
        let (mut spread, mut wide) = (Self::zero(&self.field, width), vec![0; width]);
        for (monomial, c) in self.terms() {
            places.iter().zip(monomial).for_each(|(&place, &exponent)| wide[place] = exponent);
            spread.push(wide.iter().copied(), c.clone());
        }
        spread.sorted()
    }

    /// Sets the last variable to 1.
    pub fn without_last(&self) -> Self {
        self.collapse_last(|sum, _, c| *sum = self.field.add(sum, c))
    }

    /// Sets the last variable to the element whose powers are given.
    pub fn evaluate_last(&self, powers: &[F::Element]) -> Self {
        self.collapse_last(|sum, exponent, c| self.field.add_mul(sum, c, &powers[exponent as usize]))
    }

    fn collapse_last(&self, add: impl Fn(&mut F::Element, u32, &F::Element)) -> Self {
        let (width, mut sum) = (self.width - 1, self.field.zero());
        let mut shorter = Self::zero(&self.field, width);
        for (term, (monomial, c)) in self.terms().enumerate() {
            add(&mut sum, monomial[width], c);
            let prefix = &monomial[..width];
            if term + 1 == self.len() || self.monomial(term + 1).iter().zip(prefix).any(|(a, b)| a != b) {
                shorter.push(prefix.iter().copied(), std::mem::replace(&mut sum, self.field.zero()));
            }
        }
        shorter
    }

    /// Sets all variables but one to 1.
    pub fn axis(&self, variable: usize) -> Univariate<F> {
        let (field, mut dense) = (&self.field, Vec::new());
        for (monomial, c) in self.terms() {
            let exponent = monomial[variable] as usize;
            if exponent >= dense.len() {
                dense.resize(exponent + 1, field.zero());
            }
            dense[exponent] = field.add(&dense[exponent], c);
        }
        Univariate::new(field.clone(), dense)
    }

    pub fn from_univariate(f: &Univariate<F>) -> Self {
        let mut sparse = Self::zero(f.field(), 1);
        let terms = f.coefficients().iter().enumerate().rev();
        terms.for_each(|(exponent, c)| sparse.push([exponent as u32], c.clone()));
        sparse
    }

    /// The nonzero coefficients of the powers of a variable, by exponent.
    pub fn coefficients_in(&self, variable: usize) -> BTreeMap<u32, Self> {
        let mut coefficients = BTreeMap::new();
        for (monomial, c) in self.terms() {
            let rest = monomial.iter().enumerate().map(|(v, &e)| if v == variable { 0 } else { e });
            let coefficient = coefficients.entry(monomial[variable]);
            coefficient.or_insert_with(|| self.empty()).push(rest, c.clone());
        }
        coefficients
    }

    /// Undoes [`coefficients_in`](Self::coefficients_in).
    pub fn with_coefficients_in(&self, variable: usize, coefficients: &BTreeMap<u32, Self>) -> Self {
        let mut sum = self.empty();
        for (&power, coefficient) in coefficients.iter().rev() {
            for (monomial, c) in coefficient.terms() {
                let raised = |(v, &e): (usize, &u32)| if v == variable { power } else { e };
                sum.push(monomial.iter().enumerate().map(raised), c.clone());
            }
        }
        sum.sorted()
    }

    pub fn derivative(&self, variable: usize) -> Self {
        let field = &self.field;
        let scaled = self.terms().map(|(m, c)| field.mul(c, &field.integer(m[variable].into())));
        self.with_coefficients(field, scaled).map_exponents(|v, e| e - u32::from(v == variable))
    }

    /// Whether the derivative is not zero.
    pub fn depends_separably_on(&self, variable: usize) -> bool {
        self.monomials().any(|m| !self.field.is_zero(&self.field.integer(m[variable].into())))
    }

    pub fn is_homogeneous(&self) -> bool {
        self.monomials().all(|monomial| monomial.degree() == self.monomial(0).degree())
    }

    /// The sums of the terms of each total degree that occurs.
    pub fn homogeneous_parts(&self) -> Vec<Self> {
        let mut parts = BTreeMap::new();
        for (monomial, c) in self.terms() {
            let part = parts.entry(monomial.degree()).or_insert_with(|| self.empty());
            part.push(monomial.iter().copied(), c.clone());
        }
        parts.into_values().collect()
    }

    /// Raises each term to the total degree by a power of a variable that does not occur.
    pub fn homogenized(&self, variable: usize) -> Self {
        let degree = self.monomials().map(Exponents::degree).max().unwrap_or(0);
        let mut raised = self.empty();
        for (monomial, c) in self.terms() {
            let power = (degree - monomial.degree()) as u32;
            let exponent = |(v, &e): (usize, &u32)| if v == variable { power } else { e };
            raised.push(monomial.iter().enumerate().map(exponent), c.clone());
        }
        raised.sorted()
    }

    /// The image in the first variable when the others take their values in `point`. Horner's
    /// rule keeps most of the numbers short.
    pub fn at_point(&self, point: &[F::Element]) -> Univariate<F> {
        let mut dense = vec![self.field.zero(); self.monomial(0)[0] as usize + 1];
        for run in self.runs(0..self.len(), 0) {
            dense[self.monomial(run.start)[0] as usize] = self.horner(run.clone(), 1, point);
        }
        Univariate::new(self.field.clone(), dense)
    }

    /// The value of terms that agree before `variable`, without those first variables.
    fn horner(&self, terms: Range<usize>, variable: usize, point: &[F::Element]) -> F::Element {
        let Some(x) = point.get(variable) else { return self.coefficients[terms.start].clone() };
        let field = &self.field;
        let raise = |value: F::Element, gap: u32| match gap {
            0 => value,
            1 => field.mul(&value, x),
            _ => field.mul(&value, &field.pow(x, gap.into())),
        };
        let sum = self
            .runs(terms, variable)
            .map(|run| (self.monomial(run.start)[variable], self.horner(run, variable + 1, point)));
        let sum = sum.reduce(|(high, a), (low, b)| (low, field.add(&raise(a, high - low), &b)));
        sum.map_or_else(|| field.zero(), |(lowest, value)| raise(value, lowest))
    }

    /// Cuts a range of terms wherever the exponent of a variable changes.
    pub fn runs(&self, terms: Range<usize>, variable: usize) -> impl Iterator<Item = Range<usize>> {
        let (mut start, last) = (terms.start, terms.end);
        let exponent = move |term| self.monomial(term)[variable];
        (start + 1..=last)
            .filter(move |&end| end == last || exponent(end) != exponent(end - 1))
            .map(move |end| std::mem::replace(&mut start, end)..end)
    }

    /// The value of each monomial at a point.
    pub fn monomial_values(&self, point: &[F::Element]) -> Vec<F::Element> {
        let field = &self.field;
        let tables: Vec<_> = (point.iter().zip(self.degrees()).enumerate())
            .filter(|(_, (x, degree))| *degree > 0 && !field.is_one(x))
            .map(|(variable, (x, degree))| (variable, powers(field, x, degree as usize + 1)))
            .collect();
        // Neighbouring monomials share a prefix, whose partial products are kept.
        let mut partial = vec![field.one(); tables.len() + 1];
        let mut previous = &vec![0; self.width][..];
        let mut values = Vec::with_capacity(self.len());
        for monomial in self.monomials() {
            let shared = tables.iter().take_while(|(v, _)| monomial[*v] == previous[*v]).count();
            for (i, (variable, table)) in tables.iter().enumerate().skip(shared) {
                partial[i + 1] = field.mul(&partial[i], &table[monomial[*variable] as usize]);
            }
            values.push(partial[tables.len()].clone());
            previous = monomial;
        }
        values
    }

    /// f(a₁x₁, …, aₙxₙ), which does at (1, …, 1) what f does at the point a.
    pub fn anchored(&self, point: &[F::Element]) -> Self {
        let values = self.monomial_values(point);
        let scaled = values.iter().zip(&self.coefficients).map(|(v, c)| self.field.mul(v, c));
        self.with_coefficients(&self.field, scaled)
    }

    /// Undoes [`anchored`](Self::anchored) up to a constant, which makes the result monic.
    pub fn released(&self, point: &[F::Element]) -> Self {
        let inverse = |x| self.field.inv(x).expect("anchors have no zero coordinate");
        self.anchored(&point.iter().map(inverse).collect::<Vec<_>>()).monic()
    }
}

/// The first `count` powers of `x`, from 1 on.
pub fn powers<F: Field>(field: &F, x: &F::Element, count: usize) -> Vec<F::Element> {
    let mut powers = Vec::with_capacity(count);
    powers.extend(std::iter::successors(Some(field.one()), |p| Some(field.mul(p, x))).take(count));
    powers
}
