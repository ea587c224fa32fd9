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
        let mask = self.load(&MASKS[4 - words.len()..]);
        // SAFETY: the token proves AVX2, and the mask reads only lanes inside `words`.
        unsafe { _mm256_maskload_epi64(words.as_ptr().cast(), mask.into()) }.simd_into(self)
    }

    #[inline(always)]
    fn shift_in(self, previous: u64x4<Self>, current: u64x4<Self>, count: usize) -> u64x4<Self> {
        shift_in(self, previous.into(), current.into(), count).simd_into(self)
    }
}

kernel!(
    #[inline(always)]
    fn shift_in(token: Avx2, previous: __m256i, current: __m256i, count: usize) -> __m256i {
        let middle;
        // Left to itself, the compiler blends and then permutes single lanes, which takes twice as
        // long on AMD's processors.
        // SAFETY: the token proves AVX2, and the instruction touches only these registers.
        unsafe {
            asm!("vperm2i128 {}, {}, {}, 0x21", lateout(ymm_reg) middle, in(ymm_reg) previous, in(ymm_reg) current, options(pure, nomem, nostack, preserves_flags));
        }
        match count {
            0 => current,
            1 => _mm256_alignr_epi8::<8>(current, middle),
            2 => middle,
            3 => _mm256_alignr_epi8::<8>(middle, previous),
            _ => previous,
        }
    }
);
