//! Karatsuba's method for operands of any length. Long ones are halved with carrying, until they
//! are short enough to be multiplied as polynomials.

mod blocks;
mod lanewise;
mod pairwise;
mod words;

use alloc::vec::Vec;
use core::cmp::Ordering;

use super::{MAX_LEN, schoolbook};
use crate::limbs;
use crate::memory::{self, Appender};
use crate::mul::lopsided;
use crate::thresholds::{KARATSUBA, KARATSUBA_SQUARE, KARATSUBA_UNEQUAL};
use crate::vector::{Backend, Multiplier};

/// Whether this beats schoolbook on operands of `long >= short` limbs.
#[inline]
pub fn pays(long: usize, short: usize, square: bool) -> bool {
    if square {
        return short >= KARATSUBA_SQUARE.get();
    }
    let surcharge = (long - short).saturating_mul(KARATSUBA_UNEQUAL.get());
    short > MAX_LEN || short >= KARATSUBA.get().saturating_add(surcharge)
}

/// `out = long * short`, for `long.len() >= short.len() > 0` and `out` as long as both together.
///
/// Splits the operands at least once, unless the short one has only a few limbs.
pub fn multiply(out: &mut [u64], long: &[u64], short: &[u64]) {
    let mut scratch = memory::zeros(scratch_len(long.len().min(2 * short.len())));
    split(out, long, short, &mut scratch);
}

/// `a * b` modulo `BASE^len`, for operands of 1 to [`MAX_LEN`] limbs.
pub fn product(a: &[u64], b: &[u64], len: usize) -> Vec<u64> {
    let (mut product, len) = (memory::with_capacity(len), len.min(a.len() + b.len()));
    Appender::fill(&mut product, |out| as_polynomials(out, a, b, len));
    product.truncate(len);
    limbs::trim(&mut product);
    product
}

/// Writes the low `count` limbs of such a product, and may fill the rest of their last vector.
fn as_polynomials(out: Appender, a: &[u64], b: &[u64], count: usize) {
    match Backend::current().multiplier() {
        Multiplier::Ifma => blocks::multiply(out, a, b, count),
        Multiplier::Fma if !cfg!(unoptimized) => pairwise::multiply(out, a, b, count),
        _ => words::multiply(out, a, b, count),
    }
}

/// A level that splits `len` limbs needs `2h + 1` words, where `h = ceil(len / 2)`, and the levels
/// below it work on at most `h` limbs.
fn scratch_len(len: usize) -> usize {
    if len <= MAX_LEN { 0 } else { 2 * len.div_ceil(2) + 1 + scratch_len(len.div_ceil(2)) }
}

fn recurse(out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]) {
    let (long, short) = limbs::ordered(a, b);
    if short.is_empty() {
        out.fill(0);
    } else if !pays(long.len(), short.len(), core::ptr::eq(a, b)) {
        schoolbook::multiply(out, long, short);
    } else {
        split(out, long, short, scratch);
    }
}

/// With `a = a0 + a1 x` and `b = b0 + b1 x`, the middle term of the product is
/// `a0 b0 + a1 b1 - (a0 - a1)(b0 - b1)`.
fn split(out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]) {
    let half = a.len().div_ceil(2);
    if a.len() <= MAX_LEN {
        return as_polynomials(Appender::over(out), a, b, a.len() + b.len());
    } else if b.len() <= half {
        return lopsided::multiply(out, a, b.len(), b.len().max(MAX_LEN), |out, chunk| {
            let step = if chunk.len() >= b.len() { split } else { recurse };
            step(&mut out[..chunk.len() + b.len()], chunk, b, scratch)
        });
    }
    let ((a0, a1), (b0, b1)) = (a.split_at(half), b.split_at(half));
    let (middle, scratch) = scratch.split_at_mut(2 * half + 1);

    // The two differences borrow the space of the result.
    let (a_gap, b_gap) = out[..2 * half].split_at_mut(half);
    let a_negative = distance(a_gap, a0, a1);
    let (b_negative, b_gap) = match core::ptr::eq(a, b) {
        true => (a_negative, &*a_gap),
        false => (distance(b_gap, b0, b1), &*b_gap),
    };
    recurse(&mut middle[..2 * half], a_gap, b_gap, scratch);
    middle[2 * half] = 0;
    if a_negative == b_negative {
        limbs::negate(middle);
    }

    let (low, high) = out.split_at_mut(2 * half);
    recurse(low, a0, b0, scratch);
    recurse(high, a1, b1, scratch);
    // The middle term fits `middle`, so these sums may wrap.
    limbs::add_assign(middle, low);
    limbs::add_assign(middle, high);
    limbs::add_assign(&mut out[half..], limbs::trimmed(middle));
}

/// `out = |a - b|`, for `out.len() == a.len() >= b.len()`. Returns whether `a < b`.
fn distance(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    let negative = limbs::compare(a, b) == Ordering::Less;
    let (larger, smaller) = if negative { (b, a) } else { (a, b) };
    out[..larger.len()].copy_from_slice(larger);
    out[larger.len()..].fill(0);
    limbs::sub_assign(out, smaller);
    negative
}
