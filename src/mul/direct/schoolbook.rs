//! Schoolbook multiplication: sum each column of limb products, then carry once.

use alloc::vec::Vec;
use core::ops::Range;

use super::pairs;
use super::sums::{self, MAX_LEN};
use crate::limbs;
use crate::memory::{self, Appender, Stack};
use crate::mul::lopsided;
use crate::thresholds::FEW_PRODUCTS;
use crate::vector::{Backend, Lanes, Multiplier, vectorized};

/// `out = long * short`, for `long.len() >= short.len() > 0` and `out` as long as both together.
#[inline]
pub fn multiply(out: &mut [u64], long: &[u64], short: &[u64]) {
    if long.len() > MAX_LEN {
        multiply_long(out, long, short)
    } else {
        columns(out, long, short, 0)
    }
}

fn multiply_long(out: &mut [u64], long: &[u64], short: &[u64]) {
    lopsided::multiply(out, long, short.len(), MAX_LEN, |out, chunk| {
        let (long, short) = limbs::ordered(chunk, short);
        multiply(&mut out[..long.len() + short.len()], long, short);
    });
}

/// Fills `out` from the columns of `a * b` that start at `first`, as if the others were empty.
/// `first` is a multiple of [`sums::alignment`].
///
/// From column 0 that is the product modulo `BASE^out.len()`. The columns before any other come to
/// less than `MAX_LEN * BASE` units of `out[0]`. None may lie beyond the product's limbs.
#[inline]
pub fn columns(out: &mut [u64], a: &[u64], b: &[u64], first: usize) {
    let columns = first..first + out.len();
    write_columns(Appender::over(out), a, b, columns);
}

/// `a * b` modulo `BASE^len`, for operands of up to [`MAX_LEN`] limbs.
#[inline(always)]
pub fn product(a: &[u64], b: &[u64], len: usize) -> Vec<u64> {
    let (mut product, len) = (memory::with_capacity(len), len.min(a.len() + b.len()));
    Appender::fill(&mut product, |out| write_columns(out, a, b, 0..len));
    product.truncate(len);
    limbs::trim(&mut product);
    product
}

/// Writes the limbs of `columns`, and the rest of their last vector if there is room.
#[inline(always)]
pub fn write_columns(mut out: Appender, a: &[u64], b: &[u64], columns: Range<usize>) {
    debug_assert!(a.len().max(b.len()) <= MAX_LEN);
    let backend = Backend::current();
    if cfg!(unoptimized) || a.len() * b.len() <= FEW_PRODUCTS.get() {
        in_words(out.reborrow(), a, b, columns);
    } else if backend.multiplier() == Multiplier::Scalar {
        pairs::write_columns(out.reborrow(), a, b, columns);
    } else {
        vectorized!(backend, s => in_vectors(s, out.reborrow(), a, b, columns));
    }
}

/// Words for two operands, their columns' sums, those half carried, and the kernel's scratch.
const ROOM: usize = (2 + 4 + 2) * MAX_LEN + sums::room(MAX_LEN);

/// One column at a time, in `u128`.
#[inline(never)]
fn in_words(mut out: Appender, a: &[u64], b: &[u64], columns: Range<usize>) {
    let mut carry = 0;
    for k in columns {
        let limb;
        (carry, limb) = limbs::div_rem_base(limbs::product_column(a, b, k) + carry as u128);
        out.push(limb);
    }
}

#[inline(always)]
fn in_vectors<S: Lanes>(s: S, out: Appender, a: &[u64], b: &[u64], columns: Range<usize>) {
    if S::SCALAR {
        unreachable!("such a back end works in words");
    }
    let mut stack = Stack::<ROOM>::new();
    let mut scratch = stack.appender();
    let (len, count) = (a.len().max(b.len()).next_multiple_of(8), columns.len());
    let factors = sums::as_factors(s, scratch.take(2 * len), a, b);
    let (mut sums, loose) = (scratch.take(4 * len), scratch.take(2 * len));
    sums::sum_columns(s, &mut sums, scratch, factors, columns);
    sums::carry(s, out, loose, sums.written(), count);
}
