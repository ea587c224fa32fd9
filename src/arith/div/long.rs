//! Long division, a column at a time, for a short divisor or a short quotient.

use alloc::vec::Vec;

use crate::limbs::{self, BASE};
use crate::memory;
use crate::thresholds::{NEWTON, RECIPROCAL};

/// The most products in one column.
const MAX_TERMS: usize = 256;
const _: () = assert!(NEWTON < MAX_TERMS && RECIPROCAL + 2 < MAX_TERMS);

/// Lemma Long: `a / d` rounded down, or one more or one less.
///
/// `a.len() >= d.len() >= 1`, and the divisor or the quotient has at most `MAX_TERMS` limbs.
pub fn estimate(a: &[u64], d: &[u64]) -> Vec<u64> {
    let base = i128::from(BASE);
    let from_top =
        |limbs: &[u64], i: usize| limbs.iter().rev().nth(i).map_or(0, |&limb| i128::from(limb));
    let leading =
        |limbs: &[u64], count: usize| (0..count).fold(0, |sum, i| sum * base + from_top(limbs, i));

    // The head of the divisor is between 2^65 and 2^116. Its tail joins in a column at a time.
    let head_len = if d[d.len() - 1] < 1 << 16 { 3 } else { 2 };
    let (head, tail) = (leading(d, head_len), &d[..d.len().saturating_sub(head_len)]);
    let shift = head.ilog2() - 59;
    let base_over_head = ((u128::from(BASE) << 70) / (head >> shift) as u128) as i64;

    // The limbs of the quotient may stray a little out of range, even below zero.
    let mut quotient = memory::zeros(a.len() - d.len() + 1);
    let mut remainder = leading(a, head_len - 1);
    for (step, k) in (0..quotient.len()).rev().enumerate() {
        let products = quotient[k + 1..].iter().zip(tail.iter().rev());
        // Below MAX_TERMS * 1.1 * BASE^2 < 2^108.
        let owed: i128 = products.map(|(&q, &d)| wide(q as i64, d as i64)).sum();
        let column = from_top(a, step + head_len - 1) - owed;
        let column_over_base =
            wide((column >> 48) as i64, const { ((1 << 112) / BASE as i128) as i64 }) >> 64;
        let limb =
            (wide(((remainder + column_over_base) >> shift) as i64, base_over_head) >> 70) as i64;
        // The true value is about as large as `head`, so these may wrap.
        remainder = remainder
            .wrapping_mul(base)
            .wrapping_add(column)
            .wrapping_sub(head.wrapping_mul(limb.into()));
        quotient[k] = limb as u64;
    }
    match limbs::normalize(&mut quotient) {
        ..0 => quotient.clear(),
        carry => quotient.extend((carry > 0).then_some(carry as u64)),
    }
    limbs::trim(&mut quotient);
    quotient
}

#[inline]
fn wide(a: i64, b: i64) -> i128 {
    i128::from(a) * i128::from(b)
}
