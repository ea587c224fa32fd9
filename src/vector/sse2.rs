//! SSE2, which every x86-64 processor has. The compiler would find its instructions for pairs of
//! words too, but slowly and not everywhere.

#![allow(unsafe_code)]

use core::arch::x86_64::{__m128d as F, __m128i as I, *};

use super::instructions::intrinsics;
use super::{Instructions, Ints, Lanes, Multiplier};

#[derive(Clone, Copy, Debug)]
pub struct Sse2;

// SAFETY: this file is compiled only for targets with SSE2, and the registers are two plain words.
unsafe impl Instructions for Sse2 {
    type I = I;
    type F = F;
    const MULTIPLIER: Multiplier = Multiplier::Scalar;

    intrinsics! {
        fn splat(value: u64) -> I { _mm_set1_epi64x(value as i64) }
        fn add(a: I, b: I) -> I { _mm_add_epi64(a, b) }
        fn sub(a: I, b: I) -> I { _mm_sub_epi64(a, b) }
        fn mul(a: I, b: I) -> I {
            let left = _mm_mul_epu32(_mm_srli_epi64::<32>(a), b);
            let right = _mm_mul_epu32(a, _mm_srli_epi64::<32>(b));
            _mm_add_epi64(_mm_mul_epu32(a, b), _mm_slli_epi64::<32>(_mm_add_epi64(left, right)))
        }
        fn bitand(a: I, b: I) -> I { _mm_and_si128(a, b) }
        fn bitor(a: I, b: I) -> I { _mm_or_si128(a, b) }
        fn bitxor(a: I, b: I) -> I { _mm_xor_si128(a, b) }
        fn shl(a: I, count: u32) -> I { _mm_sll_epi64(a, _mm_cvtsi32_si128(count as i32)) }
        fn shr(a: I, count: u32) -> I { _mm_srl_epi64(a, _mm_cvtsi32_si128(count as i32)) }
        fn signs(a: I) -> I { _mm_shuffle_epi32::<0b11_11_01_01>(_mm_srai_epi32::<31>(a)) }

        fn splat_float(value: f64) -> F { _mm_set1_pd(value) }
        fn add_floats(a: F, b: F) -> F { _mm_add_pd(a, b) }
        fn sub_floats(a: F, b: F) -> F { _mm_sub_pd(a, b) }
        fn mul_floats(a: F, b: F) -> F { _mm_mul_pd(a, b) }
        fn neg_floats(a: F) -> F { _mm_xor_pd(a, _mm_set1_pd(-0.0)) }
    }
}

impl Lanes for Sse2 {
    intrinsics! {
        fn any_negative(a: Ints<Self>) -> bool { _mm_movemask_pd(_mm_castsi128_pd(a.0)) != 0 }
    }
}
