//! Random numbers from any generator. It gets the requests that num-bigint makes, so it gives the
//! same numbers.

use alloc::vec;
use core::f64::consts::LOG10_2;

use num_traits::Zero;
use rand_core_0_10::Rng;

use crate::bigint::{BigInt, Sign};
use crate::biguint::BigUint;
use crate::limit;

/// Uniformly random big integers, from every generator of `rand_core` 0.10.
pub trait BigRng: Rng {
    /// A number below `2^bits`.
    fn random_biguint(&mut self, bits: u64) -> BigUint {
        limit::or_panic(limit::limbs_for(bits as f64 * LOG10_2));
        let mut bytes = vec![0; bits.div_ceil(8) as usize];
        self.fill_bytes(&mut bytes);
        if let Some(top) = bytes.last_mut() {
            *top &= u8::MAX >> (bits.wrapping_neg() % 8);
        }
        BigUint::from_bytes_le(&bytes)
    }

    /// A number below `2^bits` in magnitude.
    fn random_bigint(&mut self, bits: u64) -> BigInt {
        loop {
            let (magnitude, negative) = (self.random_biguint(bits), self.next_u32() >= 1 << 31);
            // Zero comes with either sign, so one of the two is drawn again.
            if !(magnitude.is_zero() && negative) {
                return BigInt::from_biguint(Sign::of_nonzero(negative), magnitude);
            }
        }
    }

    /// A number below `bound`.
    ///
    /// Panics if `bound` is zero.
    fn random_biguint_below(&mut self, bound: &BigUint) -> BigUint {
        assert!(!bound.is_zero(), "{EMPTY}");
        let bits = (bound - 1u8).bits();
        loop {
            let candidate = self.random_biguint(bits);
            if candidate < *bound {
                return candidate;
            }
        }
    }

    /// A number in `low..high`.
    ///
    /// Panics if that range is empty.
    fn random_biguint_range(&mut self, low: &BigUint, high: &BigUint) -> BigUint {
        assert!(low < high, "{EMPTY}");
        low + self.random_biguint_below(&(high - low))
    }

    /// A number in `low..high`.
    ///
    /// Panics if that range is empty.
    fn random_bigint_range(&mut self, low: &BigInt, high: &BigInt) -> BigInt {
        assert!(low < high, "{EMPTY}");
        low + BigInt::from(self.random_biguint_below((high - low).magnitude()))
    }

    /// Another name for [`random_biguint`](Self::random_biguint).
    fn gen_biguint(&mut self, bits: u64) -> BigUint {
        self.random_biguint(bits)
    }

    /// Another name for [`random_bigint`](Self::random_bigint).
    fn gen_bigint(&mut self, bits: u64) -> BigInt {
        self.random_bigint(bits)
    }

    /// Another name for [`random_biguint_below`](Self::random_biguint_below).
    fn gen_biguint_below(&mut self, bound: &BigUint) -> BigUint {
        self.random_biguint_below(bound)
    }

    /// Another name for [`random_biguint_range`](Self::random_biguint_range).
    fn gen_biguint_range(&mut self, low: &BigUint, high: &BigUint) -> BigUint {
        self.random_biguint_range(low, high)
    }

    /// Another name for [`random_bigint_range`](Self::random_bigint_range).
    fn gen_bigint_range(&mut self, low: &BigInt, high: &BigInt) -> BigInt {
        self.random_bigint_range(low, high)
    }
}

impl<R: Rng + ?Sized> BigRng for R {}

const EMPTY: &str = "cannot sample an empty range";
