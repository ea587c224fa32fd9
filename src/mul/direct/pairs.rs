//! Schoolbook multiplication in machine words. Two limbs of each operand meet at a time, which
//! halves the loads and the loops.

use core::ops::Range;

use super::sums::{MAX_LEN, partners, square_sums};
use crate::limbs::carry_long_column;
use crate::memory::{Appender, Stack};

/// Writes the limbs of `columns`, of which the first is even.
#[inline(never)]
pub fn write_columns(mut out: Appender, a: &[u64], b: &[u64], columns: Range<usize>) {
    let mut stack = Stack::<{ 2 * MAX_LEN }>::new();
    let mut scratch = stack.appender();
    let pairs = as_pairs(&mut scratch, a);
    match core::ptr::eq(a, b) {
        true => write::<true>(out.reborrow(), pairs, pairs, columns),
        false => write::<false>(out.reborrow(), pairs, as_pairs(&mut scratch, b), columns),
    }
}

/// Each of the two forms needs all the registers.
#[inline(never)]
fn write<const SQUARE: bool>(
    mut out: Appender,
    a: &[[u64; 2]],
    b: &[[u64; 2]],
    columns: Range<usize>,
) {
    let (mut below, mut carry) = (0, 0);
    for k in (columns.start / 2).saturating_sub(1)..columns.end.div_ceil(2) {
        let ([a, b], mut sums) = (partners(a, b, k), [0; 3]);
        if SQUARE {
            sums = square_sums(a, add_products);
        } else {
            for (a, b) in a.iter().rev().zip(b) {
                add_products(&mut sums, a, b);
            }
        }
        if 2 * k >= columns.start {
            out.push(carry_long_column(sums[0] + below, &mut carry));
            if 2 * k + 1 < columns.end {
                out.push(carry_long_column(sums[1], &mut carry));
            }
        }
        below = sums[2];
    }
}

/// An odd number of limbs is copied, with a zero on top.
#[inline(always)]
fn as_pairs<'a>(scratch: &mut Appender<'a>, limbs: &'a [u64]) -> &'a [[u64; 2]] {
    if let (pairs, []) = limbs.as_chunks() {
        return pairs;
    }
    let mut copy = scratch.take(limbs.len() + 1);
    copy.append(limbs);
    copy.push(0);
    copy.into_written().as_chunks().0
}

#[inline(always)]
fn add_products(sums: &mut [u128; 3], a: &[u64; 2], b: &[u64; 2]) {
    for (i, j) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
        sums[i + j] += u128::from(a[i]) * u128::from(b[j]);
    }
}
