//! The operations for which AVX2 has better instructions than the compiler would pick.

#![allow(unsafe_code)]

use core::arch::{asm, x86_64::*};

use fearless_simd::{Avx2, kernel, prelude::*, u64x4};

use super::{Lanes, Multiplier};

impl Lanes for Avx2 {
    const MULTIPLIER: Multiplier = Multiplier::Fma;

    #[inline(always)]
    fn load_partial(self, words: &[u64]) -> u64x4<Self> {
        static MASKS: [u64; 8] = [u64::MAX, u64::MAX, u64::MAX, u64::MAX, 0, 0, 0, 0];
        if words.len() >= 4 {
            return self.load(words);
        }
        // An emulator may read the masked lanes too, so they must not lie in a page that is not
        // ours.
        if words.is_empty() {
            return self.ints(0);
        } else if words.as_ptr().addr() % 4096 > 4096 - 32 {
            core::hint::black_box(());
            return u64x4::from_fn(self, |i| words.get(i).copied().unwrap_or(0));
        }
        let mask = self.load(&MASKS[4 - words.len()..]);
        // SAFETY: the token proves AVX2, and the mask reads only lanes inside `words`.
        unsafe { _mm256_maskload_epi64(words.as_ptr().cast(), mask.into()) }.simd_into(self)
    }

    #[inline(always)]
    fn shift_in(self, previous: u64x4<Self>, current: u64x4<Self>, count: usize) -> u64x4<Self> {
        shift_in(self, previous.into(), current.into(), count).simd_into(self)
    }

    #[inline(always)]
    fn add_product_32(self, sum: u64x4<Self>, a: u64x4<Self>, b: u64x4<Self>) -> u64x4<Self> {
        sum + u64x4::simd_from(self, product_32(self, a.into(), b.into()))
    }

    #[inline(always)]
    fn transpose(self, rows: &mut [u64x4<Self>; 8]) {
        let square =
            transpose(self, rows[0].into(), rows[1].into(), rows[2].into(), rows[3].into());
        for (row, vector) in rows.iter_mut().zip(square) {
            *row = vector.simd_into(self);
        }
    }
}

/// One half of `$low` and one of `$high`. The compiler would merge the intrinsic with the shuffles
/// around it into permutations of single lanes, which take twice as long on AMD's processors.
macro_rules! halves {
    ($low:expr, $high:expr, $choice:literal) => {{
        let (low, high, halves): (__m256i, __m256i, __m256i);
        (low, high) = ($low, $high);
        // SAFETY: each user has a token that proves AVX2, and this touches only three registers.
        unsafe {
            asm!(
                "vperm2i128 {}, {}, {}, {}",
                lateout(ymm_reg) halves,
                in(ymm_reg) low,
                in(ymm_reg) high,
                const $choice,
                options(pure, nomem, nostack, preserves_flags),
            );
        }
        halves
    }};
}

kernel!(
    #[inline(always)]
    fn shift_in(token: Avx2, previous: __m256i, current: __m256i, count: usize) -> __m256i {
        let middle = halves!(previous, current, 0x21);
        match count {
            0 => current,
            1 => _mm256_alignr_epi8::<8>(current, middle),
            2 => middle,
            3 => _mm256_alignr_epi8::<8>(middle, previous),
            _ => previous,
        }
    }
);

kernel!(
    #[inline(always)]
    fn transpose(token: Avx2, a: __m256i, b: __m256i, c: __m256i, d: __m256i) -> [__m256i; 4] {
        let even = (_mm256_unpacklo_epi64(a, b), _mm256_unpacklo_epi64(c, d));
        let odd = (_mm256_unpackhi_epi64(a, b), _mm256_unpackhi_epi64(c, d));
        [
            halves!(even.0, even.1, 0x20),
            halves!(odd.0, odd.1, 0x20),
            halves!(even.0, even.1, 0x31),
            halves!(odd.0, odd.1, 0x31),
        ]
    }
);

kernel!(
    #[inline(always)]
    fn product_32(token: Avx2, a: __m256i, b: __m256i) -> __m256i {
        _mm256_mul_epu32(a, b)
    }
);
