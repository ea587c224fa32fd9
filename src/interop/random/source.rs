//! The sampling itself, on what it needs of a generator.

use core::f64::consts::LOG10_2;

use num_traits::Zero;

use crate::bigint::{BigInt, Sign};
use crate::biguint::BigUint;
use crate::limit;

pub const EMPTY: &str = "cannot sample an empty range";

/// A generator, and the way in which one version of num-bigint draws from it.
pub trait Source: Sized {
    /// The side of the coin that makes a number negative.
    const NEGATIVE: bool;

    /// A number below `2^bits`, which is within the size limit.
    fn draw(&mut self, bits: u64) -> BigUint;

    /// One bit.
    fn coin(&mut self) -> bool;

    /// How many bits to draw for a number below `bound`, which is not zero.
    fn bits_below(bound: &BigUint) -> u64;

    fn unsigned(&mut self, bits: u64) -> BigUint {
        limit::or_panic(limit::limbs_for(bits as f64 * LOG10_2));
        self.draw(bits)
    }

    fn signed(&mut self, bits: u64) -> BigInt {
        loop {
            let (magnitude, coin) = (self.unsigned(bits), self.coin());
            // Zero comes with either side, so one of the two is drawn again.
            if !(magnitude.is_zero() && coin) {
                return BigInt::from_biguint(Sign::of_nonzero(coin == Self::NEGATIVE), magnitude);
            }
        }
    }

    fn below(&mut self, bound: &BigUint) -> BigUint {
        assert!(!bound.is_zero(), "{EMPTY}");
        let bits = Self::bits_below(bound);
        loop {
            let candidate = self.unsigned(bits);
            if candidate < *bound {
                return candidate;
            }
        }
    }

    fn unsigned_range(&mut self, low: &BigUint, high: &BigUint) -> BigUint {
        assert!(low < high, "{EMPTY}");
        low + self.below(&(high - low))
    }

    fn signed_range(&mut self, low: &BigInt, high: &BigInt) -> BigInt {
        assert!(low < high, "{EMPTY}");
        low + BigInt::from(self.below((high - low).magnitude()))
    }
}
