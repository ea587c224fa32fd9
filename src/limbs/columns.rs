//! Exact sums of products of limbs, one sum in each lane.

use fearless_simd::prelude::*;

use super::BASE;
use crate::vector::{Lanes, Multiplier, ROUNDER};

/// Adding 2^103 to a product of limbs rounds it to a multiple of 2^51.
const SPLITTER: f64 = (1u128 << 103) as f64;

/// In each lane, a sum of at most [`Self::MAX_TERMS`] products: `low + high * 2^SHIFT`.
#[derive(Clone, Copy)]
pub struct Columns<S: Lanes> {
    s: S,
    low: S::u64s,
    high: S::u64s,
    /// With FMA, each product leaves the bits of two floating-point constants in the sums.
    terms: u64,
}

impl<S: Lanes> Columns<S> {
    pub const MAX_TERMS: usize = 256;
    const FLOATING: bool = matches!(S::MULTIPLIER, Multiplier::Fma);
    const SHIFT: u32 = if Self::FLOATING { 51 } else { 52 };

    #[inline(always)]
    pub fn new(s: S) -> Self {
        Self { s, low: s.ints(0), high: s.ints(0), terms: 0 }
    }

    /// Limbs, or any values below 2^50, in the form that [`Self::add_product`] takes. Zero stays 0.
    #[inline(always)]
    pub fn factor(s: S, limbs: S::u64s) -> S::u64s {
        if Self::FLOATING { s.to_floats(limbs).to_bits() } else { limbs }
    }

    /// Adds `a * b` in each lane.
    #[inline(always)]
    pub fn add_product(&mut self, a: S::u64s, b: S::u64s) {
        let s = self.s;
        if Self::FLOATING {
            let (a, b) = (S::f64s::from_bits(a), S::f64s::from_bits(b));
            let high = a.mul_add_precise(b, SPLITTER);
            // What that rounding dropped is an integer of at most 2^50, so this is exact.
            let low = a.mul_add_precise(b, s.floats(SPLITTER + ROUNDER) - high);
            self.high += high.to_bits();
            self.low += low.to_bits();
            self.terms += 1;
        } else {
            self.low = s.add_low_52(self.low, a, b);
            self.high = s.add_high_52(self.high, a, b);
        }
    }

    /// Adds another sum.
    #[inline(always)]
    pub fn add(&mut self, other: Self) {
        self.low += other.low;
        self.high += other.high;
        self.terms += other.terms;
    }

    /// `(q, r)` with `q * BASE + r` the sum. `q < 2^59`, and `r` is signed with `|r| < 3 * 2^60`.
    ///
    /// So `r` plus the `q` of the lane below is a loose limb, as [`Carry`](super::Carry) needs.
    #[inline(always)]
    pub fn split(self) -> (S::u64s, S::u64s) {
        let s = self.s;
        let low = self.low - self.terms.wrapping_mul(ROUNDER.to_bits());
        let high = self.high - self.terms.wrapping_mul(SPLITTER.to_bits());
        // The estimate ignores `low` (below 2^60) and the last 8 bits of `high` (below 2^60), and
        // is a multiple of 256 (off by less than 2^58).
        let scale = (1u64 << Self::SHIFT) as f64 / BASE as f64;
        let quotient = s.to_ints(s.to_floats(high >> 8) * scale) << 8;
        (quotient, low + (high << Self::SHIFT) - quotient * BASE)
    }
}
