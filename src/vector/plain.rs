//! The back end that every processor of the target can run. It has two lanes.

#![allow(unsafe_code)]

use fearless_simd::Fallback;

use super::{Lanes, Multiplier};

/// Two lanes in machine words. They suit a kernel of wide products, which plain vectors lack.
pub const WORDS: Fallback = Fallback::new();

impl Lanes for Fallback {
    const MULTIPLIER: Multiplier = Multiplier::Scalar;
}

/// Every x86-64 processor has SSE2. The compiler would find its instructions for pairs of scalars
/// too, but slowly and not everywhere.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod token {
    pub use fearless_simd::Sse2 as Plain;

    // SAFETY: the target has SSE2.
    pub const PLAIN: Plain = unsafe { Plain::assume_supported() };

    impl super::Lanes for Plain {
        const MULTIPLIER: super::Multiplier = super::Multiplier::Scalar;
    }
}

/// A WebAssembly module cannot ask at run time, so the build decides. Relaxed vectors are left out:
/// they let the engine choose how a multiply-add rounds.
#[cfg(all(
    target_arch = "wasm32",
    target_feature = "simd128",
    not(target_feature = "relaxed-simd")
))]
mod token {
    pub use fearless_simd::WasmSimd128 as Plain;

    pub const PLAIN: Plain = Plain::assume_supported();

    impl super::Lanes for Plain {
        const MULTIPLIER: super::Multiplier = super::Multiplier::Scalar;
    }
}

#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "wasm32", target_feature = "simd128", not(target_feature = "relaxed-simd")),
)))]
mod token {
    pub use fearless_simd::Fallback as Plain;

    pub const PLAIN: Plain = Plain::new();
}

pub use token::{PLAIN, Plain};
