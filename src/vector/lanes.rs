//! The vector operations that the kernels need beyond those of `fearless_simd`.

use fearless_simd::prelude::*;

/// 1.5 * 2^52. Adding it to x, with |x| <= 2^51, rounds x to an integer and leaves that integer in
/// the low bits of the sum.
pub const ROUNDER: f64 = (3u64 << 51) as f64;

/// How a back end gets the whole product of two 50-bit integers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Multiplier {
    /// The 52-bit integer multiply-adds.
    #[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
    Ifma,
    /// Two fused multiply-adds. Only here may a kernel call `mul_add_precise`, which is software
    /// on the other back ends.
    #[cfg_attr(not(any(target_arch = "x86_64", target_arch = "aarch64")), allow(dead_code))]
    Fma,
    /// One lane at a time, in `u128`.
    Scalar,
}

/// A back end's vectors. Integer lanes wrap, so they hold signed values in two's complement too.
pub trait Lanes: Simd {
    /// Lanes in a vector: 2, 4 or 8.
    const WIDTH: usize = <Self::u64s as SimdBase<Self>>::LEN;
    /// How wide products are formed.
    const MULTIPLIER: Multiplier;
    /// Whether a kernel that has a form in machine words should take it. Without optimisation each
    /// vector operation is many calls.
    const SCALAR: bool = cfg!(unoptimized) || matches!(Self::MULTIPLIER, Multiplier::Scalar);

    /// `value` in every lane.
    #[inline(always)]
    fn ints(self, value: u64) -> Self::u64s {
        Self::u64s::splat(self, value)
    }

    /// `value` in every lane.
    #[inline(always)]
    fn floats(self, value: f64) -> Self::f64s {
        Self::f64s::splat(self, value)
    }

    /// The first `WIDTH` words.
    #[inline(always)]
    fn load(self, words: &[u64]) -> Self::u64s {
        Self::u64s::from_slice(self, &words[..Self::WIDTH])
    }

    /// Overwrites the first `WIDTH` words.
    #[inline(always)]
    fn store(self, words: &mut [u64], vector: Self::u64s) {
        vector.store_slice(&mut words[..Self::WIDTH]);
    }

    /// The first `WIDTH` words, with zeros for those that are missing.
    #[inline(always)]
    fn load_partial(self, words: &[u64]) -> Self::u64s {
        if words.len() >= Self::WIDTH {
            return self.load(words);
        }
        Self::u64s::from_fn(self, |i| words.get(i).copied().unwrap_or(0))
    }

    /// Overwrites as many of the first `WIDTH` words as there are.
    #[inline(always)]
    fn store_partial(self, words: &mut [u64], vector: Self::u64s) {
        if words.len() >= Self::WIDTH {
            return self.store(words, vector);
        }
        for i in 0..Self::WIDTH - 1 {
            if let Some(word) = words.get_mut(i) {
                *word = vector[i];
            }
        }
    }

    /// `current` moved up by `count <= WIDTH` lanes, with the top of `previous` coming in below.
    #[inline(always)]
    fn shift_in(self, previous: Self::u64s, current: Self::u64s, count: usize) -> Self::u64s {
        match Self::WIDTH - count {
            0 => previous,
            1 => previous.slide::<1>(current),
            2 => previous.slide::<2>(current),
            3 => previous.slide::<3>(current),
            4 => previous.slide::<4>(current),
            5 => previous.slide::<5>(current),
            6 => previous.slide::<6>(current),
            7 => previous.slide::<7>(current),
            _ => current,
        }
    }

    /// [`Self::shift_in`] for floats.
    #[inline(always)]
    fn shift_floats_in(
        self,
        previous: Self::f64s,
        current: Self::f64s,
        count: usize,
    ) -> Self::f64s {
        Self::f64s::from_bits(self.shift_in(previous.to_bits(), current.to_bits(), count))
    }

    /// Transposes the square of the first `WIDTH` rows: one perfect shuffle of them for each bit of
    /// a lane number.
    #[inline(always)]
    fn transpose(self, rows: &mut [Self::u64s; 8]) {
        for _ in 0..Self::WIDTH.ilog2() {
            let old = *rows;
            for i in 0..Self::WIDTH / 2 {
                (rows[2 * i], rows[2 * i + 1]) = old[i].interleave(old[i + Self::WIDTH / 2]);
            }
        }
    }

    /// The highest lane. Indexing a vector that a loop passes on would make the compiler keep that
    /// lane in a scalar register, and move it there and back on every turn.
    #[inline(always)]
    fn top_lane(self, vector: Self::u64s) -> u64 {
        core::hint::black_box(vector)[Self::WIDTH - 1]
    }

    /// Signed integers of magnitude at most 2^51, exactly.
    #[inline(always)]
    fn to_floats(self, ints: Self::u64s) -> Self::f64s {
        Self::f64s::from_bits(ints + ROUNDER.to_bits()) - ROUNDER
    }

    /// The nearest signed integers to floats of magnitude at most 2^51.
    #[inline(always)]
    fn to_ints(self, floats: Self::f64s) -> Self::u64s {
        (floats + ROUNDER).to_bits() - ROUNDER.to_bits()
    }

    /// `x * factor` rounded to an integer, for products of magnitude at most 2^51.
    #[inline(always)]
    fn round_product(self, x: Self::f64s, factor: Self::f64s) -> Self::f64s {
        x.mul_add(factor, ROUNDER) - ROUNDER
    }

    /// Signed integers times `ratio`: each is converted to a double, multiplied and truncated.
    #[inline(always)]
    fn times_ratio(self, ints: Self::u64s, ratio: f64) -> Self::u64s {
        Self::u64s::from_fn(self, |i| (ints[i] as i64 as f64 * ratio) as i64 as u64)
    }

    /// `sum + a * b`, for `a` and `b` below 2^32.
    #[inline(always)]
    fn add_product_32(self, sum: Self::u64s, a: Self::u64s, b: Self::u64s) -> Self::u64s {
        sum + Self::u64s::from_fn(self, |i| u64::from(a[i] as u32) * u64::from(b[i] as u32))
    }

    /// `sum + a * b % 2^52`, reading only the low 52 bits of `a` and `b`.
    #[inline(always)]
    fn add_low_52(self, sum: Self::u64s, a: Self::u64s, b: Self::u64s) -> Self::u64s {
        sum + ((a * b) & LOW_52)
    }

    /// `sum + a * b / 2^52`, reading only the low 52 bits of `a` and `b`.
    #[inline(always)]
    fn add_high_52(self, sum: Self::u64s, a: Self::u64s, b: Self::u64s) -> Self::u64s {
        let high = |i| (u128::from(a[i] & LOW_52) * u128::from(b[i] & LOW_52)) >> 52;
        sum + Self::u64s::from_fn(self, |i| high(i) as u64)
    }
}

/// The bits that a 52-bit multiplier reads.
pub const LOW_52: u64 = (1 << 52) - 1;

#[cfg(target_arch = "aarch64")]
impl Lanes for fearless_simd::Neon {
    const MULTIPLIER: Multiplier = Multiplier::Fma;
}
