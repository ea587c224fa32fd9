//! Distributions for `rand` 0.10.

use rand_0_10::Rng;
use rand_0_10::distr::Distribution;
use rand_0_10::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};

use super::rand_core::BigRng;
use crate::bigint::BigInt;
use crate::biguint::BigUint;

/// The uniform distribution of the numbers that are below `2^bits` in magnitude.
#[derive(Clone, Copy, Debug)]
pub struct RandomBits {
    bits: u64,
}

impl RandomBits {
    /// The distribution for `bits`.
    pub fn new(bits: u64) -> Self {
        Self { bits }
    }
}

impl Distribution<BigUint> for RandomBits {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> BigUint {
        rng.random_biguint(self.bits)
    }
}

impl Distribution<BigInt> for RandomBits {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> BigInt {
        rng.random_bigint(self.bits)
    }
}

macro_rules! uniform {
    ($Sampler:ident, $T:ident, $range:ident) => {
        #[doc = concat!("What `rand` samples a range of [`", stringify!($T), "`] with.")]
        #[derive(Clone, Debug)]
        pub struct $Sampler {
            low: $T,
            high: $T,
        }

        impl SampleUniform for $T {
            type Sampler = $Sampler;
        }

        impl UniformSampler for $Sampler {
            type X = $T;

            fn new<L: SampleBorrow<$T>, H: SampleBorrow<$T>>(
                low: L,
                high: H,
            ) -> Result<Self, Error> {
                let (low, high) = (low.borrow().clone(), high.borrow().clone());
                if low < high { Ok(Self { low, high }) } else { Err(Error::EmptyRange) }
            }

            fn new_inclusive<L: SampleBorrow<$T>, H: SampleBorrow<$T>>(
                low: L,
                high: H,
            ) -> Result<Self, Error> {
                Self::new(low, high.borrow() + 1u8)
            }

            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> $T {
                rng.$range(&self.low, &self.high)
            }
        }
    };
}

uniform!(UniformBigUint, BigUint, random_biguint_range);
uniform!(UniformBigInt, BigInt, random_bigint_range);
