//! `a + SIGN * b` in machine words. Plain `while` loops keep it quick without optimisation.

use core::hint::select_unpredictable;

use crate::limbs::BASE;
use crate::memory::Appender;

/// Writes one limb more than `a` has, for a result that is not negative.
#[inline(always)]
pub fn add_words_into<const SIGN: i64>(mut out: Appender, a: &[u64], b: &[u64]) {
    let (mut carry, mut i) = (0, 0);
    while i < a.len() {
        out.push(add_limb::<SIGN>(a[i], if i < b.len() { b[i] } else { 0 }, &mut carry));
        i += 1;
    }
    out.push(carry);
}

/// `a += SIGN * (b + carry)`, for a carry of 0 or 1. Returns whether that passed beyond `a`.
#[inline(always)]
pub fn add_words<const SIGN: i64>(a: &mut [u64], b: &[u64], mut carry: u64) -> bool {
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
    carry != 0
}

/// The limb of `a + SIGN * (b + carry)`, and the new carry.
#[inline(always)]
fn add_limb<const SIGN: i64>(a: u64, b: u64, carry: &mut u64) -> u64 {
    let (loose, outside) = match SIGN {
        1 => (a + b + *carry, a + b + *carry >= BASE),
        _ => a.overflowing_sub(b + *carry),
    };
    *carry = outside as u64;
    select_unpredictable(outside, loose.wrapping_sub((SIGN * BASE as i64) as u64), loose)
}
