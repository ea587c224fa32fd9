//! Division by one machine word, through its reciprocal.

use alloc::vec::Vec;

use crate::limbs::{self, BASE};

/// Bits after the point in an estimate of a quotient limb.
const FRACTION: u32 = 12;

/// A divisor from 1 to 2^63.
#[derive(Clone, Copy)]
pub struct WordDivisor {
    d: u64,
    /// `2^(64 + FRACTION) * BASE / (d << d.leading_zeros())`, below 2^63.
    base_over_d: u64,
    /// `2^64 / d`, or one less.
    one_over_d: u64,
}

impl WordDivisor {
    pub const MAX: u128 = 1 << 63;

    pub fn new(d: u64) -> Self {
        debug_assert!((1..=Self::MAX).contains(&d.into()));
        let base_over_d =
            (u128::from(BASE) << (64 + FRACTION)) / u128::from(d << d.leading_zeros());
        Self { d, base_over_d: base_over_d as u64, one_over_d: u64::MAX / d }
    }

    /// `None` if `d` is too large.
    pub fn from_limbs(d: &[u64]) -> Option<Self> {
        limbs::to_u128(d).filter(|&d| d <= Self::MAX).map(|d| Self::new(d as u64))
    }

    /// `a /= self`. Returns the remainder.
    #[inline]
    pub fn divide(self, a: &mut Vec<u64>) -> u64 {
        let mut remainder = 0;
        for limb in a.iter_mut().rev() {
            (*limb, remainder) = self.step(remainder, *limb);
        }
        limbs::trim(a);
        remainder
    }

    /// `a % self`.
    pub fn remainder(self, a: &[u64]) -> u64 {
        a.iter().rfold(0, |remainder, &limb| self.step(remainder, limb).1)
    }

    /// The quotient and the remainder of `remainder * BASE + limb`, for `remainder < self`.
    #[inline]
    fn step(self, remainder: u64, limb: u64) -> (u64, u64) {
        let high = |x: u64, y: u64| ((u128::from(x) * u128::from(y)) >> 64) as u64;
        // The two terms fall short by less than 4 / 2^FRACTION, so the estimate is the quotient or
        // one less, and what is left is below 2d <= 2^64.
        let upper = high(remainder << self.d.leading_zeros(), self.base_over_d);
        let estimate = (upper + high(limb << FRACTION, self.one_over_d)) >> FRACTION;
        let dividend = remainder.wrapping_mul(BASE).wrapping_add(limb);
        let left = dividend.wrapping_sub(estimate.wrapping_mul(self.d));
        if left < self.d { (estimate, left) } else { (estimate + 1, left - self.d) }
    }
}
