//! The operations for which AVX-512 has an instruction of its own.

#![allow(unsafe_code)]

use core::arch::x86_64::*;

use fearless_simd::{Avx512, kernel, prelude::*, u64x8};

use super::{Lanes, Multiplier};

type Ints = u64x8<Avx512>;

impl Lanes for Avx512 {
    const MULTIPLIER: Multiplier = Multiplier::Ifma;

    #[inline(always)]
    fn load_partial(self, words: &[u64]) -> Ints {
        // SAFETY: the token proves AVX-512F, and the mask reads only lanes inside `words`.
        unsafe { _mm512_maskz_loadu_epi64(first_lanes(words.len()), words.as_ptr().cast()) }
            .simd_into(self)
    }

    #[inline(always)]
    fn store_partial(self, words: &mut [u64], vector: Ints) {
        let mask = first_lanes(words.len());
        // SAFETY: the token proves AVX-512F, and the mask writes only lanes inside `words`.
        unsafe { _mm512_mask_storeu_epi64(words.as_mut_ptr().cast(), mask, vector.into()) }
    }

    #[inline(always)]
    fn transpose(self, rows: &mut [Ints; 8]) {
        transpose(self, rows);
    }

    #[inline(always)]
    fn times_ratio(self, ints: Ints, ratio: f64) -> Ints {
        times_ratio(self, ints.into(), ratio).simd_into(self)
    }

    #[inline(always)]
    fn add_low_52(self, sum: Ints, a: Ints, b: Ints) -> Ints {
        add_low_52(self, sum.into(), a.into(), b.into()).simd_into(self)
    }

    #[inline(always)]
    fn add_high_52(self, sum: Ints, a: Ints, b: Ints) -> Ints {
        add_high_52(self, sum.into(), a.into(), b.into()).simd_into(self)
    }
}

/// The mask of the first `min(count, 8)` lanes.
#[inline(always)]
fn first_lanes(count: usize) -> __mmask8 {
    ((1u32 << count.min(8)) - 1) as __mmask8
}

kernel!(
    #[inline(always)]
    fn add_low_52(token: Avx512, sum: __m512i, a: __m512i, b: __m512i) -> __m512i {
        _mm512_madd52lo_epu64(sum, a, b)
    }
);

kernel!(
    #[inline(always)]
    fn add_high_52(token: Avx512, sum: __m512i, a: __m512i, b: __m512i) -> __m512i {
        _mm512_madd52hi_epu64(sum, a, b)
    }
);

kernel!(
    #[inline(always)]
    fn times_ratio(token: Avx512, ints: __m512i, ratio: f64) -> __m512i {
        _mm512_cvttpd_epi64(_mm512_mul_pd(_mm512_cvtepi64_pd(ints), _mm512_set1_pd(ratio)))
    }
);

kernel!(
    /// Moving pairs of lanes is quicker than the perfect shuffle, which moves single ones.
    #[inline(always)]
    fn transpose(token: Avx512, rows: &mut [Ints; 8]) {
        for i in [0, 2, 4, 6] {
            let (a, b) = (rows[i].into(), rows[i + 1].into());
            rows[i] = _mm512_unpacklo_epi64(a, b).simd_into(token);
            rows[i + 1] = _mm512_unpackhi_epi64(a, b).simd_into(token);
        }
        for _ in 0..2 {
            let old = *rows;
            for (i, from) in [0, 1, 4, 5].into_iter().enumerate() {
                let (a, b) = (old[from].into(), old[from + 2].into());
                rows[i] = _mm512_shuffle_i64x2::<0x88>(a, b).simd_into(token);
                rows[i + 4] = _mm512_shuffle_i64x2::<0xdd>(a, b).simd_into(token);
            }
        }
    }
);
