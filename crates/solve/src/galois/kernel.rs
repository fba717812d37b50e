//! A sparse matrix over any finite field, in the fastest arithmetic for the size of its prime.

use nullstelle_control::{Control, Interrupted, Rng};
use nullstelle_field::{AnyElement, AnyField, Field, Kind};
use nullstelle_modular::sequence::{Krylov, krylov};
use nullstelle_modular::simd::Instructions;
use nullstelle_modular::sparse::Matrix;
use nullstelle_modular::vector::{LongPrime, Narrow, Vectors, Wide, convert};
use num_traits::ToPrimitive;

/// The matrix, seen through the field's own elements.
pub(super) trait Kernel: Send + Sync {
    fn push_unit(&mut self, column: usize);

    fn push(&mut self, columns: Vec<u32>, entries: &[AnyElement]);

    fn krylov(&self, rng: &mut Rng, control: &Control) -> Result<Krylov<AnyElement>, Interrupted>;

    /// The first unit vector times a polynomial in the matrix.
    fn horner(&self, coefficients: &[AnyElement], control: &Control) -> Result<Vec<AnyElement>, Interrupted>;
}

pub(super) fn kernel(field: &AnyField, columns: usize) -> Box<dyn Kernel> {
    let instructions = Instructions::best();
    let word = field.size().and_then(|size| size.to_u64());
    match (field.kind(), word, LongPrime::of(field)) {
        (Kind::WordPrime(prime), Some(..=0xffff_ffff), _) => {
            prime_kernel(field, Narrow::new(prime, instructions), columns)
        }
        (Kind::WordPrime(_) | Kind::BigPrime, Some(prime), _) => {
            prime_kernel(field, Wide::new(prime, instructions), columns)
        }
        (Kind::BigPrime, None, Some(long)) => prime_kernel(field, long, columns),
        _ => Box::new(Converted {
            field: field.clone(),
            matrix: Matrix::new(field.clone(), columns),
            import: |_, element, _| element.clone(),
            export: |_, element, _| element.clone(),
        }),
    }
}

fn prime_kernel<V: Vectors>(field: &AnyField, form: V, columns: usize) -> Box<dyn Kernel> {
    Box::new(Converted { field: field.clone(), matrix: Matrix::new(form, columns), import: convert, export: convert })
}

struct Converted<V: Vectors> {
    field: AnyField,
    matrix: Matrix<V>,
    import: fn(&AnyField, &AnyElement, &V) -> V::Element,
    export: fn(&V, &V::Element, &AnyField) -> AnyElement,
}

impl<V: Vectors> Converted<V> {
    fn import(&self, elements: &[AnyElement]) -> Vec<V::Element> {
        elements.iter().map(|element| (self.import)(&self.field, element, self.matrix.field())).collect()
    }

    fn export(&self, elements: &[V::Element]) -> Vec<AnyElement> {
        elements.iter().map(|element| (self.export)(self.matrix.field(), element, &self.field)).collect()
    }
}

impl<V: Vectors> Kernel for Converted<V> {
    fn push_unit(&mut self, column: usize) {
        self.matrix.push_unit(column);
    }

    fn push(&mut self, columns: Vec<u32>, entries: &[AnyElement]) {
        self.matrix.push_sparse(columns, self.import(entries));
    }

    fn krylov(&self, rng: &mut Rng, control: &Control) -> Result<Krylov<AnyElement>, Interrupted> {
        let Krylov { generator, at_one, at_rows } = krylov(&self.matrix, rng, control)?;
        let at_rows = at_rows.iter().map(|values| self.export(values)).collect();
        Ok(Krylov { generator: self.export(&generator), at_one: self.export(&at_one), at_rows })
    }

    fn horner(&self, coefficients: &[AnyElement], control: &Control) -> Result<Vec<AnyElement>, Interrupted> {
        let mut sum = Vec::new();
        for coefficient in self.import(coefficients).iter().rev() {
            control.check()?;
            sum = self.matrix.combine(&sum);
            sum[0] = self.matrix.field().add(&sum[0], coefficient);
        }
        Ok(self.export(&sum))
    }
}
