//! The sums of a product's columns, not yet carried. Each vector multiplier has a kernel of its own.
//!
//! For each vector of columns, the *sums* hold one of low halves and one of high halves.

mod carry;
mod factors;
mod fma;
mod ifma;
pub mod sweep;

use core::ops::Range;

pub use carry::{carry, carry_loose};
pub use factors::{Factors, append_factors, as_factors};

use crate::limbs::Columns;
use crate::memory::Appender;
use crate::vector::{Backend, Ints, Lanes, Multiplier};

/// The longest operand.
pub const MAX_LEN: usize = 256;

/// Writes the sums of `columns`, and of the rest of their last vector, to an empty appender. The
/// first is a multiple of [`alignment`].
///
/// The factors are limbs, or with IFMA, any values below 2^52.
#[inline(always)]
pub fn sum_columns<S: Lanes>(
    s: S,
    sums: &mut Appender,
    scratch: Appender,
    [a, b]: [Factors; 2],
    columns: Range<usize>,
) {
    const { assert!(MAX_LEN <= Columns::<S>::MAX_TERMS) };
    debug_assert!(sums.written().is_empty());
    debug_assert!(columns.start.is_multiple_of(S::WIDTH.max(sweep::QUAD)));
    let vectors = columns.start / S::WIDTH..columns.end.div_ceil(S::WIDTH);
    match const { S::MULTIPLIER } {
        Multiplier::Ifma => ifma::sum_columns(s, sums, a.words, b.words, vectors),
        Multiplier::Fma => fma::sum_columns(s, sums, scratch, [a, b], vectors),
        Multiplier::Scalar => unreachable!("such a back end works in words"),
    }
}

/// The columns that a kernel can start from are the multiples of this power of two.
#[inline]
pub fn alignment(backend: Backend) -> usize {
    if backend.multiplier() == Multiplier::Fma { sweep::QUAD } else { backend.width() }
}

/// The words of scratch that [`sum_columns`] needs for a first operand of `len` limbs.
pub const fn room(len: usize) -> usize {
    fma::room(len)
}

/// Appends the halves of a vector of columns.
#[inline(always)]
pub fn append<S: Lanes>(sums: &mut Appender, [low, high]: [Ints<S>; 2]) {
    assert!(sums.room() >= 2 * S::WIDTH);
    sums.append(low.as_slice());
    sums.append(high.as_slice());
}

/// The blocks of each operand that have a partner in the other, with which their indices total `k`.
/// The first of one part goes with the last of the other.
#[inline(always)]
pub fn partners<'a, T>(a: &'a [T], b: &'a [T], k: usize) -> [&'a [T]; 2] {
    let reach = (k + 1).min(a.len() + b.len());
    let [a_end, b_end] = [a.len().min(reach), b.len().min(reach)];
    [&a[reach - b_end..a_end], &b[reach - a_end..b_end]]
}

/// What `add` sums over a square's [`partners`], from half their products.
#[inline(always)]
pub fn square_sums<T>(mut blocks: &[T], add: impl Fn(&mut [u128; 3], &T, &T)) -> [u128; 3] {
    let mut sums = [0; 3];
    while let [first, between @ .., last] = blocks {
        add(&mut sums, first, last);
        blocks = between;
    }
    sums = sums.map(|sum| 2 * sum);
    if let [middle] = blocks {
        add(&mut sums, middle, middle);
    }
    sums
}
