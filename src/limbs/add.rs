//! Addition and subtraction.

use alloc::vec::Vec;

use fearless_simd::prelude::*;

use super::{BASE, carry::mend, ordered, trim};
use crate::memory::Appender;
use crate::vector::{Lanes, vectorized};

/// `a + b`.
pub fn sum(a: &[u64], b: &[u64]) -> Vec<u64> {
    let (long, short) = ordered(a, b);
    add_into_new::<1>(long, short)
}

/// `a - b`, for `a >= b` and `a.len() >= b.len()`.
pub fn difference(a: &[u64], b: &[u64]) -> Vec<u64> {
    add_into_new::<-1>(a, b)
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
    add::<1>(a, b) != 0
}

/// `a -= b`, for `a.len() >= b.len()`. Returns whether it borrowed from beyond `a`.
#[inline]
pub fn sub_assign(a: &mut [u64], b: &[u64]) -> bool {
    add::<-1>(a, b) != 0
}

/// `a += carry`, for `|carry| < 2^62`. Returns the carry out of `a`, which is negative for a
/// borrow.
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
    vectorized!(_s => for limb in a.iter_mut() {
        *limb = BASE - 1 - *limb;
    });
    add_signed(a, 1);
}

/// `a + SIGN * b`, which is not negative, for `a.len() >= b.len()`.
#[inline]
fn add_into_new<const SIGN: i64>(a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut result = Vec::with_capacity(a.len() + 8);
    let carry = vectorized!(s => {
        let (mut result, mut carries) = (Appender::new(&mut result), s.ints(0));
        let whole = b.len() / s.width() * s.width();
        for (a, b) in a[..whole].chunks_exact(s.width()).zip(b.chunks_exact(s.width())) {
            result.append(add_vector::<_, SIGN>(s, s.load(a), s.load(b), &mut carries).as_slice());
        }
        let (a, b) = (s.load_partial(&a[whole..]), s.load_partial(&b[whole..]));
        result.append(add_vector::<_, SIGN>(s, a, b, &mut carries).as_slice());
        s.top_lane(carries) as i64
    });
    let done = result.len();
    if done <= a.len() {
        result.extend_from_slice(&a[done..]);
        let carry = add_signed(&mut result[done..], carry);
        result.push(carry as u64);
    }
    trim(&mut result);
    result
}

/// `a += SIGN * b`. Returns the signed carry out of `a`.
#[inline]
fn add<const SIGN: i64>(a: &mut [u64], b: &[u64]) -> i64 {
    let whole = b.len() / 8 * 8;
    let mut carry = 0;
    if whole > 0 {
        carry = vectorized!(s => {
            let mut carries = s.ints(0);
            for (a, b) in a[..whole].chunks_exact_mut(s.width()).zip(b.chunks_exact(s.width())) {
                s.store(a, add_vector::<_, SIGN>(s, s.load(a), s.load(b), &mut carries));
            }
            s.top_lane(carries) as i64
        });
    }
    for (a, &b) in a[whole..].iter_mut().zip(&b[whole..]) {
        let sum = *a as i64 + SIGN * b as i64 + carry;
        let outside = sum as u64 >= BASE;
        carry = SIGN * i64::from(outside);
        *a = core::hint::select_unpredictable(outside, sum - SIGN * BASE as i64, sum) as u64;
    }
    add_signed(&mut a[b.len()..], carry)
}

/// One vector of `a + SIGN * b`. The top lane of `carries` comes in, and is replaced.
///
/// Each lane takes its neighbour's carry at once. Only a lane of all nines passes a carry on, and
/// only a lane of zero a borrow.
#[inline(always)]
fn add_vector<S: Lanes, const SIGN: i64>(
    s: S,
    a: S::u64s,
    b: S::u64s,
    carries: &mut S::u64s,
) -> S::u64s {
    let (sum, outside, just_outside) = match SIGN {
        1 => (a + b, (a + b).cast_signed().simd_gt(BASE as i64 - 1), BASE),
        _ => (a - b, (a - b).cast_signed().simd_lt(0), u64::MAX),
    };
    let previous = core::mem::replace(carries, outside.select(s.ints(SIGN as u64), s.ints(0)));
    let mut limbs =
        outside.select(sum - (SIGN * BASE as i64) as u64, sum) + s.shift_in(previous, *carries, 1);
    if limbs.simd_eq(just_outside).any_true() {
        (limbs, *carries) = mend(s, limbs, *carries);
    }
    limbs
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
            for len in (0..40).chain([1100]) {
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
