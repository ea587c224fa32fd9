//! Division: estimate the quotient to within 1, then settle it against the remainder.

mod long;
mod newton;
mod reciprocal;
mod word;

use alloc::vec::Vec;

pub use newton::Divisor;
pub use word::WordDivisor;

use crate::limbs::{self, BASE};
use crate::mul;
use crate::thresholds::NEWTON;

/// `(a / d, a % d)`, for `d > 0`.
pub fn div_rem(a: &[u64], d: &[u64]) -> (Vec<u64>, Vec<u64>) {
    if limbs::compare(a, d).is_lt() {
        (Vec::new(), a.to_vec())
    } else if let Some(word) = WordDivisor::from_limbs(d) {
        let mut quotient = a.to_vec();
        let remainder = word.divide(&mut quotient);
        (quotient, limbs::trimmed(&limbs::from_u128(remainder.into())).to_vec())
    } else if is_long(a, d) {
        Divisor::for_one_use(d, a.len()).div_rem(a)
    } else {
        settle(a, d, long::estimate(a, d))
    }
}

/// `a / d`, for `d > 0`. One more limb of the estimate nearly always saves finding the remainder.
pub fn quotient(a: &[u64], d: &[u64]) -> Vec<u64> {
    if !is_long(a, d) {
        return div_rem(a, d).0;
    }
    let mut quotient = estimate(&limbs::raised(a, 1), d);
    let fraction = quotient.remove(0);
    if (1..BASE - 1).contains(&fraction) { quotient } else { settle(a, d, quotient).0 }
}

/// `a / d` rounded down, or one more or one less, for `d > 0`.
pub fn estimate(a: &[u64], d: &[u64]) -> Vec<u64> {
    if is_long(a, d) { Divisor::for_one_use(d, a.len()).estimate(a) } else { div_rem(a, d).0 }
}

/// Whether both the divisor and the quotient are long enough for Newton's method.
fn is_long(a: &[u64], d: &[u64]) -> bool {
    d.len() >= NEWTON && a.len() >= d.len() + NEWTON
}

/// `(a / d, a % d)`, from a quotient that is off by at most 1.
fn settle(a: &[u64], d: &[u64], estimate: Vec<u64>) -> (Vec<u64>, Vec<u64>) {
    let difference = mul::small_difference(a, &estimate, d, d.len() + 1);
    newton::correct(estimate, difference, d)
}
