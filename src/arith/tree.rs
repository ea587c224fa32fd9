//! Balanced trees over many words: their product, and a number's remainders by them.

use alloc::{vec, vec::Vec};

use super::div::{self, word};
use crate::memory::Buffer;
use crate::thresholds::REMAINDER_TREE;
use crate::{limbs, mul};

/// Factors above zero, with as many to a `u128` as fit.
#[derive(Default)]
pub struct Factors(Vec<u128>);

impl Factors {
    #[inline]
    pub fn push(&mut self, factor: u64) {
        if let Some(last) = self.0.last_mut()
            && let Some(product) = last.checked_mul(factor.into())
        {
            *last = product;
        } else {
            self.0.push(factor.into());
        }
    }

    pub fn product(self) -> Vec<u64> {
        fn of(factors: &[u128]) -> Vec<u64> {
            match factors.split_at(factors.len() / 2) {
                ([], []) => vec![1],
                ([], &[factor]) => limbs::vec_from_u128(factor),
                (low, high) => mul::product(&Buffer(of(low)), &Buffer(of(high))),
            }
        }
        of(&self.0)
    }
}

/// The product of `factors`, which are above zero.
pub fn product(factors: impl IntoIterator<Item = u64>) -> Vec<u64> {
    let mut packed = Factors::default();
    factors.into_iter().for_each(|factor| packed.push(factor));
    packed.product()
}

/// `a % d` for each of the `divisors`, which are above zero.
pub fn remainders(a: &[u64], divisors: &[u64]) -> Vec<u64> {
    if a.len().min(divisors.len()) < REMAINDER_TREE.get() {
        return divisors.iter().map(|&d| word::remainder(a, d.into()) as u64).collect();
    }
    let a = div::remainder(a, &product(divisors.iter().copied()));
    divisors.chunks(divisors.len().div_ceil(2)).flat_map(|half| remainders(&a, half)).collect()
}
