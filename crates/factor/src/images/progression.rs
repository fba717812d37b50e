//! Images of a sparse polynomial at the powers 1, β, β², … of a point.
//!
//! The value of a monomial at βʲ is the j-th power of its value at β, its *node*. With a few powers
//! of each node at hand, an image is a sum of products for each pair of exponents of x and y.

use nullstelle_field::Field;

use super::Bivariate;
use crate::scalars::Scalars;
use crate::sparse::Sparse;

/// The most powers kept of each node. More save reductions, and cost memory.
const LONGEST_BLOCK: usize = 8;

/// The sequence of images in the first variable x and the variable y after those of the point.
pub struct Progression<F: Field> {
    field: F,
    /// The exponents of x and y, ascending, each with the end of its terms.
    cells: Vec<(usize, usize, usize)>,
    /// The values of the terms at the start of the current block.
    values: Vec<F::Element>,
    /// The nodes to the powers 0, 1, …, block length.
    powers: Vec<Vec<F::Element>>,
    step: usize,
}

impl<F: Scalars> Progression<F> {
    /// About `count` images of a nonzero `f` will be asked for. The point starts with a 1 for x.
    pub fn new(f: &Sparse<F>, point: &[F::Element], count: usize) -> Self {
        let field = &f.field;
        let cell = |m: &[u32]| (m[0] as usize, m.get(point.len()).map_or(0, |&e| e as usize));
        let stride = f.monomials().map(|m| cell(m).1).max().unwrap_or(0) + 1;
        let index = |m: &[u32]| cell(m).0 * stride + cell(m).1;
        let mut starts = vec![0; (f.monomial(0)[0] as usize + 1) * stride];
        f.monomials().for_each(|m| starts[index(m)] += 1);
        let (mut cells, mut end) = (Vec::new(), 0);
        for (index, start) in starts.iter_mut().enumerate().filter(|(_, size)| **size > 0) {
            (*start, end) = (end, end + *start);
            cells.push((index / stride, index % stride, end));
        }
        let (mut values, mut nodes) = (vec![field.zero(); f.len()], vec![field.zero(); f.len()]);
        for ((monomial, c), node) in f.terms().zip(f.monomial_values(point)) {
            let place = &mut starts[index(monomial)];
            (values[*place], nodes[*place]) = (c.clone(), node);
            *place += 1;
        }
        let mut powers = vec![vec![field.one(); f.len()], nodes];
        for k in 1..count.isqrt().min(LONGEST_BLOCK) {
            powers.push(powers[k].iter().zip(&powers[1]).map(|(a, b)| field.mul(a, b)).collect());
        }
        Self { field: field.clone(), cells, values, powers, step: 0 }
    }

    /// The next image, unless it is zero.
    pub fn next_image(&mut self) -> Option<Bivariate<F>> {
        let field = &self.field;
        if self.step + 1 == self.powers.len() {
            let leaps = &self.powers[std::mem::take(&mut self.step)];
            self.values.iter_mut().zip(leaps).for_each(|(v, leap)| *v = field.mul(v, leap));
        }
        let (powers, mut start, mut rows) = (&self.powers[self.step], 0, Vec::new());
        for cells in self.cells.chunk_by(|a, b| a.0 == b.0) {
            let mut row = vec![field.zero(); cells[cells.len() - 1].1 + 1];
            for &(_, y, end) in cells {
                row[y] = field.inner(self.values[start..end].iter().zip(&powers[start..end]));
                start = end;
            }
            rows.resize(cells[0].0, Vec::new());
            rows.push(row);
        }
        self.step += 1;
        Bivariate::new(field, rows)
    }
}
