//! Division: estimate the quotient to within 1, then settle it against the remainder.

pub mod long;
mod newton;
mod reciprocal;
pub mod word;

use alloc::vec::Vec;
use core::cmp::Ordering::{Equal, Less};

use long::Estimate;
pub use newton::Divisor;

use crate::limbs::{self, BASE};
use crate::thresholds::{NEWTON, VECTOR_REMAINDER};
use crate::{memory, mul};

/// `(a / d, a % d)`, for `d > 0`.
pub fn div_rem(a: &[u64], d: &[u64]) -> (Vec<u64>, Vec<u64>) {
    if limbs::compare(a, d).is_lt() {
        (Vec::new(), memory::copy(a))
    } else if let Some(d) = limbs::to_u128(d) {
        let (quotient, remainder) = word::div_rem(a, d);
        (quotient, limbs::vec_from_u128(remainder))
    } else if let zeros @ 1.. = limbs::low_zeros(d) {
        let (quotient, upper) = div_rem(&a[zeros..], &d[zeros..]);
        (quotient, limbs::joined(&a[..zeros], &memory::Buffer(upper)))
    } else if is_long(a, d) {
        Divisor::for_one_use(d, a.len()).div_rem(a)
    } else {
        by_columns(a, d)
    }
}

/// `a % d`, for `d > 0`.
#[inline]
pub fn remainder(a: &[u64], d: &[u64]) -> Vec<u64> {
    let (quotient, remainder) = div_rem(a, d);
    drop(memory::Buffer(quotient));
    remainder
}

/// `a / d`, for `d > 0`. The estimate's fraction nearly always saves finding the remainder.
pub fn quotient(a: &[u64], d: &[u64]) -> Vec<u64> {
    if let order @ (Less | Equal) = limbs::compare(a, d) {
        if order == Less { Vec::new() } else { memory::copy(&[1]) }
    } else if let Some(d) = limbs::to_u128(d) {
        word::div_rem(a, d).0
    } else if let zeros @ 1.. = limbs::low_zeros(d) {
        quotient(&a[zeros..], &d[zeros..])
    } else if is_long(a, d) {
        let mut quotient = estimate(&limbs::raised(a, 1), d);
        let fraction = quotient.remove(0);
        if (1..BASE - 1).contains(&fraction) { quotient } else { settle(a, d, quotient).0 }
    } else {
        let estimate = Estimate::new(a, d);
        if estimate.is_sure() {
            return estimate.quotient;
        }
        let (quotient, remainder) = finish_columns(a, d, estimate);
        drop(memory::Buffer(remainder));
        quotient
    }
}

#[inline(never)]
fn by_columns(a: &[u64], d: &[u64]) -> (Vec<u64>, Vec<u64>) {
    finish_columns(a, d, Estimate::new(a, d))
}

#[inline(always)]
fn finish_columns(a: &[u64], d: &[u64], estimate: Estimate) -> (Vec<u64>, Vec<u64>) {
    match if d.len() < VECTOR_REMAINDER.get() { estimate.remainder(a, d) } else { None } {
        Some(remainder) => newton::correct(estimate.quotient, (false, remainder), d),
        None => settle(a, d, estimate.quotient),
    }
}

/// `a / d` rounded down, or one more or one less, for `d > 0`.
pub fn estimate(a: &[u64], d: &[u64]) -> Vec<u64> {
    if is_long(a, d) { Divisor::for_one_use(d, a.len()).estimate(a) } else { quotient(a, d) }
}

/// Whether both the divisor and the quotient are long enough for Newton's method.
fn is_long(a: &[u64], d: &[u64]) -> bool {
    d.len() >= NEWTON.get() && a.len() >= d.len() + NEWTON.get()
}

/// `(a / d, a % d)`, from a quotient that is off by at most 1.
fn settle(a: &[u64], d: &[u64], estimate: Vec<u64>) -> (Vec<u64>, Vec<u64>) {
    let difference = mul::small_difference(a, &estimate, d, d.len() + 1);
    newton::correct(estimate, difference, d)
}
