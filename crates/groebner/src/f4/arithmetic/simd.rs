//! The inner loop for primes below 2³², written once over a vector type and compiled for each instruction set.
//!
//! This is the only unsafe code in the workspace. It rests on one fact, checked on every entry: the processor has the
//! instructions of the kernel chosen. All indexing is checked.
#![allow(unsafe_code)]

use super::narrow::Limits;
use super::{LANES, Lanes};
use crate::{Error, Kernel};

/// Adding this to a double below 2⁵¹ leaves the nearest integer in the low bits.
pub(super) const ROUNDER: f64 = (3_u64 << 51) as f64;

impl Kernel {
    /// Whether this processor can run the kernel.
    #[inline]
    pub fn is_available(self) -> bool {
        match self {
            Self::Portable => true,
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => is_x86_feature_detected!("avx2"),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => is_x86_feature_detected!("avx512f"),
            #[cfg(not(target_arch = "x86_64"))]
            _ => false,
        }
    }

    /// The kernels that this processor can run, the fastest first.
    pub fn available() -> impl Iterator<Item = Self> {
        [Self::Avx512, Self::Avx2, Self::Portable]
            .into_iter()
            .filter(|kernel| kernel.is_available())
    }
}

pub(crate) fn choose_kernel(wanted: Option<Kernel>) -> Result<Kernel, Error> {
    let chosen = Kernel::available().find(|&kernel| wanted.is_none_or(|wanted| wanted == kernel));
    chosen
        .ok_or_else(|| Error::Unsupported("this processor cannot run the kernel asked for".into()))
}

/// Runs `work` compiled for the widest vectors that this processor has, so that plain loops vectorise.
///
/// That holds for the code that is inlined into the call, so mark the closure and what it calls `#[inline(always)]`.
#[inline]
pub fn vectorized<R>(work: impl FnOnce() -> R) -> R {
    run(Kernel::available().next().unwrap_or(Kernel::Portable), work)
}

#[inline]
pub(super) fn run<R>(kernel: Kernel, work: impl FnOnce() -> R) -> R {
    match kernel {
        // SAFETY: the guard has checked for the instructions.
        #[cfg(target_arch = "x86_64")]
        Kernel::Avx2 if kernel.is_available() => unsafe { x86::with_avx2(work) },
        // SAFETY: the guard has checked for the instructions.
        #[cfg(target_arch = "x86_64")]
        Kernel::Avx512 if kernel.is_available() => unsafe { x86::with_avx512(work) },
        _ => work(),
    }
}

/// The operands of [`Arithmetic::accumulate`](super::Arithmetic::accumulate).
pub(super) struct Job<'a> {
    pub(super) limits: Limits,
    pub(super) sums: &'a mut [Lanes<i64>],
    pub(super) columns: &'a [u32],
    pub(super) factors: &'a [Lanes<i64>],
    pub(super) rows: &'a [&'a [i32]],
}

pub(super) fn accumulate(kernel: Kernel, job: &mut Job<'_>, lanes: usize) {
    match kernel {
        // SAFETY: the guard has checked for the instructions.
        #[cfg(target_arch = "x86_64")]
        Kernel::Avx2 if kernel.is_available() => unsafe { x86::accumulate_avx2(job, lanes) },
        // SAFETY: the guard has checked for the instructions.
        #[cfg(target_arch = "x86_64")]
        Kernel::Avx512 if kernel.is_available() => unsafe { x86::accumulate_avx512(job, lanes) },
        _ => sweep_all(Portable, job, lanes),
    }
}

/// An instruction set. A value exists only where its instructions do, which makes the operations safe.
trait Unit: Copy {
    /// Some lanes of 64 bits.
    type Vector: Copy;
    const WIDTH: usize;
    fn load(self, lanes: &[i64]) -> Self::Vector;
    fn store(self, vector: Self::Vector, lanes: &mut [i64]);
    fn splat(self, value: i64) -> Self::Vector;
    /// Like `splat`, but only the low halves of the lanes count.
    fn splat_low(self, value: i32) -> Self::Vector;
    /// `sum + a · b`, on the signed low halves of `a` and `b`.
    fn multiply_add(self, sum: Self::Vector, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// `sum + up` where the sum is negative, and `sum + down` elsewhere.
    fn fold(self, sum: Self::Vector, up: Self::Vector, down: Self::Vector) -> Self::Vector;
}

#[inline(always)]
fn sweep_all<U: Unit>(unit: U, job: &mut Job<'_>, lanes: usize) {
    match lanes.next_multiple_of(U::WIDTH) {
        ..=4 => sweep_rows::<U, 4>(unit, job),
        ..=8 => sweep_rows::<U, 8>(unit, job),
        _ => sweep_rows::<U, LANES>(unit, job),
    }
}

/// Takes as many rows at a time as the sums can absorb, since each sweep loads and stores every sum once.
#[inline(always)]
fn sweep_rows<U: Unit, const USED: usize>(unit: U, job: &mut Job<'_>) {
    let mut first = 0;
    while first < job.rows.len() {
        first += match job.limits.products.min(job.rows.len() - first) {
            8.. => sweep::<U, USED, 8>(unit, job, first),
            4.. => sweep::<U, USED, 4>(unit, job, first),
            3 => sweep::<U, USED, 3>(unit, job, first),
            2 => sweep::<U, USED, 2>(unit, job, first),
            _ => sweep::<U, USED, 1>(unit, job, first),
        };
    }
}

#[inline(always)]
fn sweep<U: Unit, const USED: usize, const ROWS: usize>(
    unit: U,
    job: &mut Job<'_>,
    first: usize,
) -> usize {
    let (columns, sums, folds) = (job.columns, &mut *job.sums, job.limits.folds);
    let (up, down) = (unit.splat(job.limits.bound), unit.splat(-job.limits.bound));
    let factors = &job.factors[first..][..ROWS];
    let mut rows: [&[i32]; ROWS] = [&[]; ROWS];
    for (row, source) in rows.iter_mut().zip(&job.rows[first..][..ROWS]) {
        *row = &source[..columns.len()];
    }
    for (term, &column) in columns.iter().enumerate() {
        let target = &mut sums[column as usize].0;
        let mut entries = [up; ROWS];
        for row in 0..ROWS {
            entries[row] = unit.splat_low(rows[row][term]);
        }
        for vector in 0..USED / U::WIDTH {
            let lane = vector * U::WIDTH;
            let mut sum = unit.load(&target[lane..]);
            for row in 0..ROWS {
                sum = unit.multiply_add(sum, unit.load(&factors[row].0[lane..]), entries[row]);
            }
            unit.store(if folds { unit.fold(sum, up, down) } else { sum }, &mut target[lane..]);
        }
    }
    ROWS
}

#[derive(Clone, Copy)]
struct Portable;

impl Unit for Portable {
    type Vector = i64;
    const WIDTH: usize = 1;

    #[inline(always)]
    fn load(self, lanes: &[i64]) -> i64 {
        lanes[0]
    }

    #[inline(always)]
    fn store(self, vector: i64, lanes: &mut [i64]) {
        lanes[0] = vector;
    }

    #[inline(always)]
    fn splat(self, value: i64) -> i64 {
        value
    }

    #[inline(always)]
    fn splat_low(self, value: i32) -> i64 {
        value.into()
    }

    #[inline(always)]
    fn multiply_add(self, sum: i64, a: i64, b: i64) -> i64 {
        sum + i64::from(a as i32) * b
    }

    #[inline(always)]
    fn fold(self, sum: i64, up: i64, down: i64) -> i64 {
        sum + if sum < 0 { up } else { down }
    }
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use super::{Job, Unit, sweep_all};
    use std::arch::x86_64::*;

    #[target_feature(enable = "avx2")]
    pub(super) fn with_avx2<R>(work: impl FnOnce() -> R) -> R {
        work()
    }

    #[target_feature(enable = "avx512f")]
    pub(super) fn with_avx512<R>(work: impl FnOnce() -> R) -> R {
        work()
    }

    #[target_feature(enable = "avx2")]
    pub(super) fn accumulate_avx2(job: &mut Job<'_>, lanes: usize) {
        sweep_all(Avx2, job, lanes);
    }

    #[target_feature(enable = "avx512f")]
    pub(super) fn accumulate_avx512(job: &mut Job<'_>, lanes: usize) {
        sweep_all(Avx512, job, lanes);
    }

    /// Defines the operations of a unit. Each body is one expression of intrinsics.
    macro_rules! operations {
        ($(fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty = $body:expr;)*) => {$(
            #[inline(always)]
            fn $name(self, $($argument: $type),*) -> $result {
                // SAFETY: a unit is only made inside a function compiled for its instructions, and each pointer comes
                // from a slice cut to the width of the vector.
                unsafe { $body }
            }
        )*};
    }

    #[derive(Clone, Copy)]
    struct Avx2;

    impl Unit for Avx2 {
        type Vector = __m256i;
        const WIDTH: usize = 4;

        operations! {
            fn load(lanes: &[i64]) -> __m256i = _mm256_loadu_si256(lanes[..4].as_ptr().cast());
            fn store(vector: __m256i, lanes: &mut [i64]) -> () = _mm256_storeu_si256(lanes[..4].as_mut_ptr().cast(), vector);
            fn splat(value: i64) -> __m256i = _mm256_set1_epi64x(value);
            fn splat_low(value: i32) -> __m256i = _mm256_set1_epi32(value);
            fn multiply_add(sum: __m256i, a: __m256i, b: __m256i) -> __m256i = _mm256_add_epi64(sum, _mm256_mul_epi32(a, b));
            fn fold(sum: __m256i, up: __m256i, down: __m256i) -> __m256i = {
                let step = _mm256_blendv_pd(_mm256_castsi256_pd(down), _mm256_castsi256_pd(up), _mm256_castsi256_pd(sum));
                _mm256_add_epi64(sum, _mm256_castpd_si256(step))
            };
        }
    }

    #[derive(Clone, Copy)]
    struct Avx512;

    impl Unit for Avx512 {
        type Vector = __m512i;
        const WIDTH: usize = 8;

        operations! {
            fn load(lanes: &[i64]) -> __m512i = _mm512_loadu_si512(lanes[..8].as_ptr().cast());
            fn store(vector: __m512i, lanes: &mut [i64]) -> () = _mm512_storeu_si512(lanes[..8].as_mut_ptr().cast(), vector);
            fn splat(value: i64) -> __m512i = _mm512_set1_epi64(value);
            fn splat_low(value: i32) -> __m512i = _mm512_set1_epi32(value);
            fn multiply_add(sum: __m512i, a: __m512i, b: __m512i) -> __m512i = _mm512_add_epi64(sum, _mm512_mul_epi32(a, b));
            fn fold(sum: __m512i, up: __m512i, down: __m512i) -> __m512i = {
                let negative = _mm512_cmplt_epi64_mask(sum, _mm512_setzero_si512());
                _mm512_add_epi64(sum, _mm512_mask_blend_epi64(negative, down, up))
            };
        }
    }
}
