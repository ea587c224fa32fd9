//! Addition and subtraction.

use alloc::vec::Vec;

use fearless_simd::prelude::*;

use super::{BASE, carry::mend, trim};
use crate::vector::{Lanes, vectorized};

/// `a + b`.
pub fn sum(a: &[u64], b: &[u64]) -> Vec<u64> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    let (mut sum, carry) = copy_and_add::<false>(long, short);
    sum.push(carry);
    trim(&mut sum);
    sum
}

/// `a - b`, for `a >= b` and `a.len() >= b.len()`.
pub fn difference(a: &[u64], b: &[u64]) -> Vec<u64> {
    let (mut difference, borrow) = copy_and_add::<true>(a, b);
    debug_assert_eq!(borrow, 0);
    trim(&mut difference);
    difference
}

/// `a - b` as `(is_negative, magnitude)`, in the buffer of `b`.
pub fn signed_difference(a: &[u64], mut b: Vec<u64>) -> (bool, Vec<u64>) {
    b.resize(b.len().max(a.len()), 0);
    let positive = sub_assign(&mut b, a);
    if positive {
        negate(&mut b);
    }
    trim(&mut b);
    (!positive && !b.is_empty(), b)
}

/// `a += b * BASE^offset`, growing `a` as needed.
#[inline]
pub fn add_at(a: &mut Vec<u64>, b: &[u64], offset: usize) {
    a.resize(a.len().max(offset + b.len()), 0);
    if add_assign(&mut a[offset..], b) {
        a.push(1);
    }
    trim(a);
}

/// `a -= b * BASE^offset`, for a result that is not negative and `b` without zeros on top.
#[inline]
pub fn sub_at(a: &mut Vec<u64>, b: &[u64], offset: usize) {
    let borrowed = !b.is_empty() && sub_assign(&mut a[offset..], b);
    debug_assert!(!borrowed);
    trim(a);
}

/// `a += b`, for `a.len() >= b.len()`. Returns whether it carried out of `a`.
#[inline]
pub fn add_assign(a: &mut [u64], b: &[u64]) -> bool {
    let (low, high) = a.split_at_mut(b.len());
    add_signed(high, add::<false>(low, b, 0) as i64) != 0
}

/// `a -= b`, for `a.len() >= b.len()`. Returns whether it borrowed from beyond `a`.
#[inline]
pub fn sub_assign(a: &mut [u64], b: &[u64]) -> bool {
    let (low, high) = a.split_at_mut(b.len());
    add_signed(high, -(add::<true>(low, b, 0) as i64)) != 0
}

/// `a += carry`, for `|carry| < 2^62`. Returns the carry out of `a`, which is negative for a borrow.
#[inline]
pub fn add_signed(a: &mut [u64], mut carry: i64) -> i64 {
    for limb in a {
        if carry == 0 {
            break;
        }
        let sum = *limb as i64 + carry;
        *limb = sum.rem_euclid(BASE as i64) as u64;
        carry = sum.div_euclid(BASE as i64);
    }
    carry
}

/// `a = -a` modulo `BASE^a.len()`. After a subtraction that borrowed, this gives the magnitude.
pub fn negate(a: &mut [u64]) {
    for limb in a.iter_mut() {
        *limb = BASE - 1 - *limb;
    }
    add_signed(a, 1);
}

/// `a + b` or `a - b` in `a.len()` limbs with room for one more, and the carry or borrow.
fn copy_and_add<const SUBTRACT: bool>(a: &[u64], b: &[u64]) -> (Vec<u64>, u64) {
    /// Each part is added to while its copy is still in the first-level cache.
    const PART: usize = 512;
    let mut result = Vec::with_capacity(a.len() + 1);
    let (low, high) = a.split_at(b.len());
    let mut carry = 0;
    for (a, b) in low.chunks(PART).zip(b.chunks(PART)) {
        let start = result.len();
        result.extend_from_slice(a);
        carry = add::<SUBTRACT>(&mut result[start..], b, carry);
    }
    result.extend_from_slice(high);
    let carry = if SUBTRACT { -(carry as i64) } else { carry as i64 };
    let carry = add_signed(&mut result[b.len()..], carry);
    (result, carry.unsigned_abs())
}

/// `a += b + carry` or `a -= b + carry`, for equal lengths. Returns the carry or borrow, 0 or 1.
///
/// To subtract is to add the nines' complement and one, so a borrow is the absence of a carry.
#[inline]
fn add<const SUBTRACT: bool>(a: &mut [u64], b: &[u64], carry: u64) -> u64 {
    let mut carry = carry ^ u64::from(SUBTRACT);
    let whole = b.len() / 8 * 8;
    if whole > 0 {
        let (a, b) = (&mut a[..whole], &b[..whole]);
        carry = vectorized!(s => add_vectors::<_, SUBTRACT>(s, a, b, carry));
    }
    for (a, &b) in a[whole..].iter_mut().zip(&b[whole..]) {
        let sum = *a + if SUBTRACT { BASE - 1 - b } else { b } + carry;
        carry = u64::from(sum >= BASE);
        *a = core::hint::select_unpredictable(sum >= BASE, sum.wrapping_sub(BASE), sum);
    }
    carry ^ u64::from(SUBTRACT)
}

/// Each lane takes its neighbour's carry at once. Only a lane of all nines passes one on.
#[inline(always)]
fn add_vectors<S: Lanes, const SUBTRACT: bool>(s: S, a: &mut [u64], b: &[u64], carry: u64) -> u64 {
    let mut carries = s.ints(carry);
    for (a, b) in a.chunks_exact_mut(S::WIDTH).zip(b.chunks_exact(S::WIDTH)) {
        let b = if SUBTRACT { s.ints(BASE - 1) - s.load(b) } else { s.load(b) };
        let sum = s.load(a) + b;
        let overflows = sum.cast_signed().simd_gt(BASE as i64 - 1);
        let previous = core::mem::replace(&mut carries, overflows.select(s.ints(1), s.ints(0)));
        let mut limbs = overflows.select(sum - BASE, sum) + s.shift_in(previous, carries, 1);
        if limbs.simd_eq(BASE).any_true() {
            let carry;
            (limbs, carry) = mend(s, limbs);
            carries += carry;
        }
        s.store(a, limbs);
    }
    carries[S::WIDTH - 1]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, oracle};
    use crate::vector::on_every_backend;

    #[test]
    fn sums_and_differences_match_the_oracle() {
        on_every_backend(|| {
            let mut random = Random::new(1);
            for len in (0..40).chain([511, 512, 513, 1100]) {
                for _ in 0..20 {
                    let short = random.below(len as u64 + 1) as usize;
                    let (a, b) = (random.shaped(len), random.shaped(short));
                    let total = sum(&a, &b);
                    assert_eq!(oracle(&total), oracle(&a) + oracle(&b));
                    assert_eq!(difference(&total, &b), a);

                    let mut wrapped = a.clone();
                    let carried = add_assign(&mut wrapped, &b);
                    assert_eq!(carried, total.len() > len);
                    assert_eq!(sub_assign(&mut wrapped, &b), carried);
                    assert_eq!(wrapped, a);
                }
            }
        });
    }
}
