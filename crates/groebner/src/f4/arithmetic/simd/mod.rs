//! The vector kernels. [`sweeps`] has the loops, written once over a [`Unit`] and compiled for each instruction set.

mod portable;
mod sweeps;
#[cfg(target_arch = "x86_64")]
mod x86;

pub(super) use sweeps::Job;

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
            Self::Avx512 => {
                is_x86_feature_detected!("avx512f")
                    && is_x86_feature_detected!("avx512bw")
                    && is_x86_feature_detected!("avx512dq")
            }
            #[cfg(not(target_arch = "x86_64"))]
            _ => false,
        }
    }

    /// The kernels that this processor can run, the fastest first.
    pub fn available() -> impl Iterator<Item = Self> {
        [Self::Avx512, Self::Avx2, Self::Portable].into_iter().filter(|kernel| kernel.is_available())
    }
}

pub(crate) fn choose_kernel(wanted: Option<Kernel>) -> Result<Kernel, Error> {
    let chosen = Kernel::available().find(|&kernel| wanted.is_none_or(|wanted| wanted == kernel));
    chosen.ok_or_else(|| Error::Unsupported("this processor cannot run the kernel asked for".into()))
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
    struct Plain<W>(W);
    impl<R, W: FnOnce() -> R> Work for Plain<W> {
        type Output = R;
        #[inline(always)]
        fn with<U: Unit>(self, _: U) -> R {
            self.0()
        }
    }
    dispatch(kernel, Plain(work))
}

/// Does `work` with the instructions of `kernel`, or portably if the processor lacks them.
#[inline]
pub(super) fn dispatch<W: Work>(kernel: Kernel, work: W) -> W::Output {
    match kernel {
        #[cfg(target_arch = "x86_64")]
        Kernel::Avx2 | Kernel::Avx512 => x86::dispatch(kernel, work),
        _ => work.with(portable::Portable),
    }
}

/// Something to be compiled for each instruction set. `with` has to be inlined for that.
pub(super) trait Work {
    type Output;
    fn with<U: Unit>(self, unit: U) -> Self::Output;
}

/// An instruction set. A value exists only where its instructions do, which makes the operations safe.
pub(super) trait Unit: Vectors<i64> + Vectors<i32> {}

/// Vectors whose lanes have type `T`.
pub(super) trait Vectors<T>: Copy {
    type Vector: Copy;
    const WIDTH: usize;
    fn load(self, lanes: &[T]) -> Self::Vector;
    fn store(self, vector: Self::Vector, lanes: &mut [T]);
    fn splat(self, value: T) -> Self::Vector;
    /// An operand for `multiply_add` with this value in every lane.
    fn operand(self, value: i32) -> Self::Vector;
    /// For `i64`, adds the product of the lanes' low halves. For `i32`, adds that and the product of the high halves.
    /// The halves are signed.
    fn multiply_add(self, sum: Self::Vector, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// `sum + up` where the sum is negative, and `sum + down` elsewhere.
    fn fold(self, sum: Self::Vector, up: Self::Vector, down: Self::Vector) -> Self::Vector;
}
