//! `a + SIGN * b` in machine words. Plain `while` loops keep it quick without optimisation.

use crate::limbs::BASE;
use crate::memory::Appender;

/// Writes one limb more than `a` has.
#[inline(always)]
pub fn add_words_into<const SIGN: i64>(mut out: Appender, a: &[u64], b: &[u64]) {
    let (mut carry, mut i) = (0, 0);
    while i < a.len() {
        out.push(add_limb::<SIGN>(a[i], if i < b.len() { b[i] } else { 0 }, &mut carry));
        i += 1;
    }
    out.push(carry as u64);
}

/// `a += SIGN * b + carry`, for a carry of 0 or `SIGN`. Returns the carry out of `a`.
#[inline(always)]
pub fn add_words<const SIGN: i64>(a: &mut [u64], b: &[u64], mut carry: i64) -> i64 {
    assert!(a.len() >= b.len());
    let mut i = 0;
    while i < b.len() {
        a[i] = add_limb::<SIGN>(a[i], b[i], &mut carry);
        i += 1;
    }
    while i < a.len() {
        a[i] = add_limb::<SIGN>(a[i], 0, &mut carry);
        i += 1;
        if carry == 0 {
            break;
        }
    }
    carry
}

/// The limb of `a + SIGN * b + carry`, and the new carry.
#[inline(always)]
fn add_limb<const SIGN: i64>(a: u64, b: u64, carry: &mut i64) -> u64 {
    // It is below zero if a sum does not carry, or if a difference borrows.
    let margin = (a as i64 + SIGN * b as i64 - if SIGN > 0 { BASE as i64 } else { 0 }) + *carry;
    *carry = (margin >> 63) + (SIGN > 0) as i64;
    (margin + (margin >> 63 & BASE as i64)) as u64
}
