//! A number times a factor of a few limbs, in one pass.

mod doubles;
mod words;

use alloc::vec::Vec;

use words::{WordScaler, in_words};

use super::{add_assign, normalize, trim};
use crate::memory::{self, Appender, Buffer, Rewriter};
use crate::thresholds::{VECTOR_SCALE, VECTOR_WIDE_SCALE};
use crate::vector::{Lanes, vectorized};

/// The most limbs in a factor.
pub const MAX_FACTOR: usize = 4;

/// `a *= factor`.
#[inline(always)]
pub fn scale(a: &mut Vec<u64>, factor: &[u64]) {
    let len = a.len() + factor.len();
    let in_range = Rewriter::in_place(
        a,
        factor.len(),
        #[inline(always)]
        |pass| rewrite(pass, factor),
    );
    finish(a, len, in_range);
}

/// `a *= factor`, for `a` with no zeros on top and a factor from 1 to below the base.
#[inline(always)]
pub fn scale_by_limb(a: &mut Vec<u64>, factor: u64) {
    #[inline(never)]
    fn in_general(a: &mut Vec<u64>, factor: u64) {
        scale(a, &[factor]);
    }
    if a.len() >= VECTOR_SCALE.least() && !cfg!(unoptimized) || factor >= WordScaler::FACTORS {
        return in_general(a, factor);
    }
    let mut scaler = WordScaler::new(factor);
    for limb in a.iter_mut() {
        *limb = scaler.next(*limb);
    }
    if scaler.carry > 0 {
        super::push(a, scaler.carry);
    }
}

/// `a * factor`.
#[inline(always)]
pub fn scaled(a: &[u64], factor: &[u64]) -> Vec<u64> {
    let len = a.len() + factor.len();
    let mut product = memory::with_capacity(len);
    let in_range = Appender::fill(
        &mut product,
        #[inline(always)]
        |out| rewrite(Rewriter::new(a, out), factor),
    );
    finish(&mut product, len, in_range);
    product
}

/// `a * factor * BASE^count`. The new zeros are not touched, and `a` is scaled a part at a time, so
/// a long result needs no memory but its own.
pub fn scaled_and_raised(a: &[u64], factor: &[u64], count: usize) -> Vec<u64> {
    const PART: usize = 2048;
    if count == 0 {
        return scaled(a, factor);
    }
    let mut result = memory::zeros(count + a.len() + factor.len());
    for (limbs, start) in a.chunks(PART).zip((count..).step_by(PART)) {
        let (part, rest) = (Buffer(scaled(limbs, factor)), &mut result[start..]);
        let overlap = &mut [0; MAX_FACTOR][..if start > count { factor.len() } else { 0 }];
        rest[..overlap.len()].swap_with_slice(overlap);
        rest[..part.len()].copy_from_slice(&part);
        add_assign(rest, overlap);
    }
    trim(&mut result);
    result
}

#[inline(always)]
fn finish(product: &mut Vec<u64>, len: usize, in_range: bool) {
    if !in_range {
        normalize(product);
    }
    product.truncate(len);
    trim(product);
}

/// Writes loose limbs that have the product's value, and returns whether all are in range.
#[inline(always)]
fn rewrite(pass: Rewriter, factor: &[u64]) -> bool {
    #[inline(never)]
    fn by_several(mut pass: Rewriter, factor: &[u64]) -> bool {
        match *factor {
            [] => true,
            [f0, f1] if pass.operand_len() < VECTOR_WIDE_SCALE.get() => in_words(pass, [f0, f1]),
            [f0, f1] => vectorized!(s => kernel(s, pass.reborrow(), [f0, f1])),
            [f0, f1, f2] => vectorized!(s => kernel(s, pass.reborrow(), [f0, f1, f2])),
            [f0, f1, f2, f3] => vectorized!(s => kernel(s, pass.reborrow(), [f0, f1, f2, f3])),
            _ => unreachable!("a factor has at most {MAX_FACTOR} limbs"),
        }
    }
    match *factor {
        [limb] if pass.operand_len() < VECTOR_SCALE.get() => in_words(pass, [limb]),
        [limb] => vectorized!(s => kernel(s, pass, [limb])),
        _ => by_several(pass, factor),
    }
}

#[inline(always)]
fn kernel<S: Lanes, const N: usize>(s: S, pass: Rewriter, factor: [u64; N]) -> bool {
    if S::SCALAR || pass.operand_len() == 0 {
        in_words(pass, factor)
    } else {
        doubles::rewrite(s, pass, factor)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::limbs::{BASE, raised};
    use crate::testing::{Random, oracle};
    use crate::vector::on_every_backend;

    #[test]
    fn scaling_matches_the_oracle_in_place_and_out_of_it() {
        on_every_backend(|| {
            let mut random = Random::new(4);
            let past = VECTOR_SCALE.get().max(VECTOR_WIDE_SCALE.get()) + 12;
            for len in (0..past).cycle().take(1500).chain([2047, 2048, 2049, 4100]) {
                let once_up_to = BASE / 16 / (len as u64).max(1);
                let words = [
                    0,
                    1,
                    10,
                    (1 << 18) - 1,
                    1 << 18,
                    (1 << 32) - 1,
                    1 << 32,
                    once_up_to,
                    once_up_to + 1,
                    BASE >> random.below(50) >> 1,
                ];
                let longer = [1, 2, 3, MAX_FACTOR].map(|len| random.shaped(len));
                for factor in words.map(|word| [word].to_vec()).into_iter().chain(longer) {
                    let mut a = random.shaped(len);
                    let product = scaled(&a, &factor);
                    assert_eq!(oracle(&product), oracle(&a) * oracle(&factor));
                    assert_eq!(scaled_and_raised(&a, &factor, 3), raised(&product, 3));
                    if let [limb @ 1..BASE] = factor[..] {
                        let mut a = a.clone();
                        scale_by_limb(&mut a, limb);
                        assert_eq!(a, product);
                    }
                    scale(&mut a, &factor);
                    assert!(a == product && a.last() != Some(&0));
                }
            }
        });
    }
}
