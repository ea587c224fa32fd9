//! Numbers as slices of limbs in base 10^15, lowest first, and the linear-time work on them.
//!
//! Slices may have zeros on top unless a function says otherwise. A returned `Vec` has none, so
//! zero is the empty one.

mod add;
mod carry;
mod columns;
mod combine;
mod scale;
pub mod text;
mod wrap;

use alloc::vec::Vec;
use core::cmp::Ordering;

pub use add::{
    add_assign, add_at, add_signed, difference, negate, signed_difference, sub_assign, sub_at, sum,
};
pub use carry::{Carry, div_rem_base, normalize};
pub use columns::Columns;
pub use combine::combine;
pub use scale::scale;
pub use wrap::{add_wide, fold, halve, wrap};

/// Decimal digits in a limb.
pub const DIGITS: usize = 15;
/// 10^15: below 2^50, so a limb is exact in an `f64` and fits a 52-bit multiplier.
pub const BASE: u64 = 10u64.pow(DIGITS as u32);

/// `limbs`, or the digits of any radix, without the zeros on top.
#[inline]
pub fn trimmed<T: Copy + PartialEq + From<u8>>(limbs: &[T]) -> &[T] {
    &limbs[..limbs.iter().rposition(|&limb| limb != 0.into()).map_or(0, |top| top + 1)]
}

/// Removes the zeros on top.
#[inline]
pub fn trim<T: Copy + PartialEq + From<u8>>(limbs: &mut Vec<T>) {
    limbs.truncate(trimmed(limbs).len());
}

/// The longer operand, then the shorter.
#[inline]
pub fn ordered<'a, T>(a: &'a [T], b: &'a [T]) -> (&'a [T], &'a [T]) {
    if a.len() >= b.len() { (a, b) } else { (b, a) }
}

/// Compares by value.
#[inline]
pub fn compare(a: &[u64], b: &[u64]) -> Ordering {
    let (a, b) = (trimmed(a), trimmed(b));
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// `limbs / BASE^count`, rounded down.
#[inline]
pub fn above(limbs: &[u64], count: usize) -> &[u64] {
    limbs.get(count..).unwrap_or_default()
}

/// `limbs % BASE^count`, without zeros on top.
#[inline]
pub fn below(limbs: &[u64], count: usize) -> &[u64] {
    trimmed(&limbs[..count.min(limbs.len())])
}

/// `limbs * BASE^count`.
pub fn raised(limbs: &[u64], count: usize) -> Vec<u64> {
    let mut raised = crate::memory::zeros(count + limbs.len());
    raised[count..].copy_from_slice(limbs);
    trim(&mut raised);
    raised
}

/// The decimal digits of `limbs`, which has no zeros on top. Zero has none.
#[inline]
pub fn digit_count(limbs: &[u64]) -> u64 {
    let Some((top, rest)) = limbs.split_last() else { return 0 };
    rest.len() as u64 * DIGITS as u64 + u64::from(top.ilog10()) + 1
}

/// The logarithm to base 10, to within `1e-14 + 1e-15 * itself`, for limbs with no zeros on top.
pub fn log10(limbs: &[u64]) -> f64 {
    let dropped = limbs.len().saturating_sub(3);
    let top = limbs[dropped..].iter().rev().fold(0.0, |top, &limb| top * BASE as f64 + limb as f64);
    libm::log10(top) + dropped as f64 * DIGITS as f64
}

/// The three limbs of `value`.
#[inline]
pub fn from_u128(value: u128) -> [u64; 3] {
    if let Ok(value) = u64::try_from(value) {
        return [value % BASE, value / BASE, 0];
    }
    const SQUARE: u128 = BASE as u128 * BASE as u128;
    // This falls short of the quotient by SQUARE by less than 4.
    let high = ((value >> 96) as u64 * const { ((1 << 127) / SQUARE) as u64 }) >> 31;
    let (middle, low) = div_rem_base(value - u128::from(high) * SQUARE);
    [low, middle % BASE, high + middle / BASE]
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
