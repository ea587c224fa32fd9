//! Numbers as slices of limbs in base 10^15, lowest first, and the linear-time work on them.
//!
//! Slices may have zeros on top unless a function says otherwise. A returned `Vec` has none, so
//! zero is the empty one.

mod add;
mod carry;
mod columns;

use alloc::vec::Vec;
use core::cmp::Ordering;

pub use add::{add_assign, add_signed, difference, negate, sub_assign, sum};
pub use carry::{Carry, div_rem_base, normalize};
pub use columns::Columns;

/// Decimal digits in a limb.
pub const DIGITS: usize = 15;
/// 10^15: below 2^50, so a limb is exact in an `f64` and fits a 52-bit multiplier.
pub const BASE: u64 = 10u64.pow(DIGITS as u32);

/// `limbs` without the zeros on top.
#[inline]
pub fn trimmed(limbs: &[u64]) -> &[u64] {
    &limbs[..limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1)]
}

/// Removes the zeros on top.
#[inline]
pub fn trim(limbs: &mut Vec<u64>) {
    limbs.truncate(trimmed(limbs).len());
}

/// Compares by value.
#[inline]
pub fn compare(a: &[u64], b: &[u64]) -> Ordering {
    let (a, b) = (trimmed(a), trimmed(b));
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// The three limbs of `value`.
#[inline]
pub fn from_u128(value: u128) -> [u64; 3] {
    if let Ok(value) = u64::try_from(value) {
        return [value % BASE, value / BASE, 0];
    }
    // Long division in two steps, each with a quotient of at most 40 bits.
    let (upper, rest) = div_rem_base(value >> 40);
    let (lower, low) = div_rem_base(u128::from(rest) << 40 | value & ((1 << 40) - 1));
    let (high, middle) = div_rem_base(u128::from(upper) << 40 | u128::from(lower));
    [low, middle, high]
}

/// The value of `limbs`, if it is below 2^128.
#[inline]
pub fn to_u128(limbs: &[u64]) -> Option<u128> {
    let base = u128::from(BASE);
    match *trimmed(limbs) {
        [] => Some(0),
        [low] => Some(low.into()),
        [low, middle] => Some(u128::from(middle) * base + u128::from(low)),
        [low, middle, high] => (u128::from(high).checked_mul(base * base)?)
            .checked_add(u128::from(middle) * base + u128::from(low)),
        _ => None,
    }
}
