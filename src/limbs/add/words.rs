//! `a + SIGN * b` in machine words. Plain `while` loops keep it quick without optimisation.

use core::hint::select_unpredictable;

use crate::limbs::BASE;
use crate::memory::Appender;

/// Writes one limb more than `a` has, for a result that is not negative.
#[inline(always)]
pub fn add_words_into<const SIGN: i64>(mut out: Appender, a: &[u64], b: &[u64]) {
    let (mut loose, mut i) = (0, 0);
    while i < a.len() {
        out.push(add_limb::<SIGN>(a[i], if i < b.len() { b[i] } else { 0 }, &mut loose));
        i += 1;
    }
    out.push((loose >= BASE) as u64);
}

/// `a += SIGN * (b + carry)`, for a carry of 0 or 1. Returns whether that passed beyond `a`.
#[inline(always)]
pub fn add_words<const SIGN: i64>(a: &mut [u64], b: &[u64], carry: u64) -> bool {
    assert!(a.len() >= b.len());
    let (mut loose, mut i) = (carry * BASE, 0);
    if !cfg!(unoptimized) {
        // Four limbs to a turn, which the compiler would not do by itself.
        for (a, b) in a.as_chunks_mut::<4>().0.iter_mut().zip(b.as_chunks::<4>().0) {
            for (a, b) in a.iter_mut().zip(b) {
                *a = add_limb::<SIGN>(*a, *b, &mut loose);
            }
        }
        i = b.len() & !3;
    }
    while i < b.len() {
        a[i] = add_limb::<SIGN>(a[i], b[i], &mut loose);
        i += 1;
    }
    while i < a.len() {
        a[i] = add_limb::<SIGN>(a[i], 0, &mut loose);
        i += 1;
        if loose < BASE {
            break;
        }
    }
    loose >= BASE
}

/// `a = b - a`, for equal lengths. Returns whether that borrowed.
#[inline(always)]
pub fn sub_words_from(a: &mut [u64], b: &[u64]) -> bool {
    let (mut loose, mut i) = (0, 0);
    while i < b.len() {
        a[i] = add_limb::<-1>(b[i], a[i], &mut loose);
        i += 1;
    }
    loose >= BASE
}

/// The limb of `a + SIGN * (b + carry)`. There is a carry if `loose`, the last such sum, was out of
/// range. Passing that on, and not a flag, lets the processor's own carry do the work.
#[inline(always)]
fn add_limb<const SIGN: i64>(a: u64, b: u64, loose: &mut u64) -> u64 {
    let carry = (*loose >= BASE) as u64;
    *loose = if SIGN > 0 { a + b + carry } else { a.wrapping_sub(b).wrapping_sub(carry) };
    let mended = loose.wrapping_sub((SIGN * BASE as i64) as u64);
    let (lower, higher) = if SIGN > 0 { (mended, *loose) } else { (*loose, mended) };
    select_unpredictable((lower as i64) < 0, higher, lower)
}
