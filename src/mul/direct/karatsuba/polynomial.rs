//! Karatsuba's method on limbs as coefficients: three products of half the length in place of four.
//!
//! With `a = a0 + a1 x` and `b = b0 + b1 x`, the middle term of the product is
//! `(a0 + a1)(b0 + b1) - a0 b0 - a1 b1`. Four limbs sum to less than 2^52, so two levels of that
//! need no carrying, and the whole product is carried once.

use crate::limbs::Columns;
use crate::memory::{Appender, Scratch};
use crate::mul::direct::schoolbook;
use crate::mul::direct::sums::{self, Factors};
use crate::thresholds::Thresholds;
use crate::vector::{Backend, Lanes, Multiplier, vectorized};

/// `out = long * short`, for `MAX_LEN >= long.len() >= short.len() > 0` and `out` as long as both
/// together. It splits the operands at least once, if the short one reaches the upper half.
pub fn multiply(out: Appender, long: &[u64], short: &[u64]) {
    let backend = Backend::current();
    // A level of `2h` limbs needs `2h` words for its operands' sums. It needs `12h` for the columns
    // of its three products, and the last of those may use more.
    let len = long.len().next_multiple_of(32);
    let spare_len = 2 * len + sums::room(len, backend.width());
    let mut scratch = Scratch::new(2 * len + spare_len + 8 * len);
    let (factors, rest) = scratch.split_at_mut(2 * len);
    let (spare, sums) = rest.split_at_mut(spare_len);
    let [a, b] =
        vectorized!(backend, s => schoolbook::as_factors(s, Appender::over(factors), long, short));
    let count = long.len() + short.len();
    Level { backend, depth: 0, summed: 0 }.multiply(sums, spare, a, b, count.next_multiple_of(16));
    vectorized!(backend, s => schoolbook::carry(s, out, Appender::over(spare), sums, count));
}

#[derive(Clone, Copy)]
struct Level {
    backend: Backend,
    depth: u32,
    /// Each factor is a sum of at most 2 to this power limbs.
    summed: u32,
}

impl Level {
    /// Writes the sums of `count` columns of `a * b`, which are all that are not empty. It may use
    /// the words after them.
    fn multiply(self, sums: &mut [u64], spare: &mut [u64], a: Factors, b: Factors, count: usize) {
        let square = core::ptr::eq(a.words, b.words);
        let half = a.len.div_ceil(2).next_multiple_of(self.backend.width());
        let pays = || b.len >= Thresholds::current().karatsuba[usize::from(square)];
        if b.len <= half || self.depth == self.deepest() || self.depth > 0 && !pays() {
            return self.leaf(Appender::over(sums), Appender::over(spare), a, b, count);
        }
        let ([a0, a1], [b0, b1]) = (halves(a, half), halves(b, half));
        let lower = Self { depth: self.depth + 1, ..self };
        lower.multiply(sums, spare, a0, b0, 2 * half);
        lower.multiply(&mut sums[4 * half..], spare, a1, b1, 2 * half);

        let (both, spare) = spare.split_at_mut(2 * half);
        let (a_sum, b_sum) = both.split_at_mut(half);
        vectorized!(self.backend, s => {
            add_halves(s, a_sum, a.words);
            if !square {
                add_halves(s, b_sum, b.words);
            }
        });
        let [a_sum, b_sum] =
            [&*a_sum, if square { a_sum } else { b_sum }].map(|words| Factors { words, len: half });
        let (outer, middle) = sums.split_at_mut(8 * half);
        Self { summed: self.summed + 1, ..lower }.multiply(middle, spare, a_sum, b_sum, 2 * half);

        vectorized!(self.backend, _s => combine(outer, middle));
        sums[8 * half..2 * count.max(4 * half)].fill(0);
    }

    /// Whole words have room for the sums of one level more.
    fn deepest(self) -> u32 {
        if self.backend.multiplier() == Multiplier::Scalar { 3 } else { 2 }
    }

    /// The two kernels are entered apart: without optimisation, their stack frames would add up.
    fn leaf(self, mut sums: Appender, spare: Appender, a: Factors, b: Factors, count: usize) {
        let (backend, sums, all) = (self.backend, &mut sums, 0..count);
        if self.summed > 1 && backend.multiplier() == Multiplier::Fma {
            vectorized!(backend, s => sums::sum_columns::<_, true>(s, sums, spare, a, b, all));
        } else {
            vectorized!(backend, s => sums::sum_columns::<_, false>(s, sums, spare, a, b, all));
        }
    }
}

fn halves(Factors { words, len }: Factors, half: usize) -> [Factors; 2] {
    let (low, high) = words.split_at(half);
    [Factors { words: low, len: half }, Factors { words: high, len: len - half }]
}

#[inline(always)]
fn add_halves<S: Lanes>(s: S, sum: &mut [u64], words: &[u64]) {
    let (low, high) = words.split_at(sum.len());
    sum[high.len()..].copy_from_slice(&low[high.len()..]);
    let pairs = low.chunks_exact(S::WIDTH).zip(high.chunks_exact(S::WIDTH));
    for (sum, (low, high)) in sum.chunks_exact_mut(S::WIDTH).zip(pairs) {
        s.store(sum, Columns::<S>::add_factors(s.load(low), s.load(high)));
    }
}

/// Adds `middle` less both halves of `outer` to the middle of `outer`. The sums wrap.
#[inline(always)]
fn combine(outer: &mut [u64], middle: &[u64]) {
    let quarter = outer.len() / 4;
    let (low, high) = outer.split_at_mut(2 * quarter);
    let ((z0, z1), (z2, z3)) = (low.split_at_mut(quarter), high.split_at_mut(quarter));
    let (z3, m0, m1) = (&z3[..quarter], &middle[..quarter], &middle[quarter..][..quarter]);
    for i in 0..quarter {
        let gap = z1[i].wrapping_sub(z2[i]);
        z1[i] = m0[i].wrapping_sub(z0[i]).wrapping_add(gap);
        z2[i] = m1[i].wrapping_sub(z3[i]).wrapping_sub(gap);
    }
}
