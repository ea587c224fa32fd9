//! NEON, which a 64-bit Arm processor has unless it runs without floating point.

#![allow(unsafe_code)]

use core::arch::aarch64::{float64x2_t as F, uint64x2_t as I, *};

use super::instructions::intrinsics;
use super::{Instructions, Lanes, Multiplier};

#[derive(Clone, Copy, Debug)]
pub struct Neon;

// SAFETY: this file is compiled only for targets with NEON, and the registers are two plain words.
unsafe impl Instructions for Neon {
    type I = I;
    type F = F;
    const MULTIPLIER: Multiplier = Multiplier::Fma;

    intrinsics! {
        fn splat(value: u64) -> I { vdupq_n_u64(value) }
        fn add(a: I, b: I) -> I { vaddq_u64(a, b) }
        fn sub(a: I, b: I) -> I { vsubq_u64(a, b) }
        fn mul(a: I, b: I) -> I {
            let (a_low, b_low) = (vmovn_u64(a), vmovn_u64(b));
            let left = vmul_u32(vshrn_n_u64::<32>(a), b_low);
            vmlal_u32(vshll_n_u32::<32>(vmla_u32(left, a_low, vshrn_n_u64::<32>(b))), a_low, b_low)
        }
        fn bitand(a: I, b: I) -> I { vandq_u64(a, b) }
        fn bitor(a: I, b: I) -> I { vorrq_u64(a, b) }
        fn bitxor(a: I, b: I) -> I { veorq_u64(a, b) }
        fn shl(a: I, count: u32) -> I { vshlq_u64(a, vdupq_n_s64(count.into())) }
        fn shr(a: I, count: u32) -> I { vshlq_u64(a, vdupq_n_s64(-i64::from(count))) }
        fn signs(a: I) -> I { vcltzq_s64(vreinterpretq_s64_u64(a)) }

        fn splat_float(value: f64) -> F { vdupq_n_f64(value) }
        fn add_floats(a: F, b: F) -> F { vaddq_f64(a, b) }
        fn sub_floats(a: F, b: F) -> F { vsubq_f64(a, b) }
        fn mul_floats(a: F, b: F) -> F { vmulq_f64(a, b) }
        fn neg_floats(a: F) -> F { vnegq_f64(a) }
        fn fuse(a: F, b: F, c: F) -> F { vfmaq_f64(c, a, b) }
    }
}

impl Lanes for Neon {}
