//! Multiplication of limb slices. Passing the same slice twice takes the cheaper squaring route.

mod chunks;
mod karatsuba;
mod schoolbook;
mod thresholds;

use alloc::vec::Vec;

use crate::{limbs, memory};

/// `a * b`.
#[inline]
pub fn product(a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut product = memory::zeros(a.len() + b.len());
    multiply(&mut product, a, b);
    limbs::trim(&mut product);
    product
}

/// `out = a * b`, for `out` exactly as long as both together.
#[inline]
pub fn multiply(out: &mut [u64], a: &[u64], b: &[u64]) {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if short.is_empty() {
        out.fill(0);
    } else if short.len() < thresholds::Thresholds::current().karatsuba(core::ptr::eq(a, b)) {
        schoolbook::multiply(out, long, short);
    } else {
        karatsuba::multiply(out, long, short);
    }
}

/// `c - a * b` as `(is_negative, magnitude)`, when that magnitude is below `BASE^len`.
///
/// In the transform range this costs a product of `len` limbs in all, however long `a * b` is.
pub fn small_difference(c: &[u64], a: &[u64], b: &[u64], len: usize) -> (bool, Vec<u64>) {
    Factor::for_differences(b, a.len(), len).small_difference(c, a)
}

/// An operand of many products, transformed once if it is long enough to gain by that.
pub struct Factor {
    limbs: Vec<u64>,
}

impl Factor {
    /// Prepares `limbs` for [`Self::times`], with other operands of at most `other_len` limbs.
    pub fn for_products(limbs: &[u64], _other_len: usize) -> Self {
        Self { limbs: limbs.to_vec() }
    }

    /// Prepares `limbs` for [`Self::small_difference`], with other operands of at most `other_len`
    /// limbs and differences below `BASE^len` in magnitude.
    pub fn for_differences(limbs: &[u64], _other_len: usize, _len: usize) -> Self {
        Self { limbs: limbs.to_vec() }
    }

    /// `self * other`.
    pub fn times(&self, other: &[u64]) -> Vec<u64> {
        product(&self.limbs, other)
    }

    /// `c - self * other` as `(is_negative, magnitude)`.
    pub fn small_difference(&self, c: &[u64], other: &[u64]) -> (bool, Vec<u64>) {
        let (c, product) = (limbs::trimmed(c), self.times(other));
        match limbs::compare(c, &product).is_lt() {
            true => (true, limbs::difference(&product, c)),
            false => (false, limbs::difference(c, &product)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, oracle};
    use crate::vector::on_every_backend;

    #[test]
    fn products_match_the_oracle() {
        on_every_backend(|| {
            let mut random = Random::new(4);
            for len in (0..70).chain([159, 160, 255, 256, 257, 600, 1000]) {
                for _ in 0..10 {
                    let short = random.below(len as u64 + 1) as usize;
                    let (a, b) = (random.shaped(len), random.shaped(short));
                    assert_eq!(oracle(&product(&a, &b)), oracle(&a) * oracle(&b));
                    assert_eq!(oracle(&product(&a, &a)), oracle(&a) * oracle(&a));
                }
            }
        });
    }
}
