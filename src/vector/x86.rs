//! Which back ends an x86-64 processor can run.
//!
//! The tokens of `fearless_simd` stand for whole processor generations, and its own detection asks
//! for every feature of one. Virtual machines and firmware hide some that no kernel has a use for,
//! so only the features whose instructions can be in a kernel are asked for here.
//!
//! The rest are `aes`, `vaes`, `sha`, `rdrand`, `rdseed`, `cmpxchg16b`, `fxsr` and the `xsave`
//! family. The compiler emits those only for their own intrinsics or for 128-bit atomics, and no
//! kernel may use either.

#![allow(unsafe_code)]

use core::mem::transmute;
use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

use fearless_simd::{Avx2, Avx512};

use super::Backend;

/// Without optimisation every temporary of a kernel has a stack slot of its own, and with 64-byte
/// vectors one frame can pass the 128 KiB of stack that is promised to be enough.
const AVX512_ALLOWED: bool = !cfg!(any(disable_dispatch_avx512, unoptimized));

/// The name of a feature, and whether it is present.
type Feature = (&'static str, bool);

#[cfg(feature = "std")]
macro_rules! features {
    ($($name:tt)*) => { [$(($name, std::is_x86_feature_detected!($name))),*] };
}

/// Without `std`, a feature is present if the compiler was told to assume it.
#[cfg(not(feature = "std"))]
macro_rules! features {
    ($($name:tt)*) => { [$(($name, cfg!(target_feature = $name))),*] };
}

/// What the compiler may use in a kernel for AVX2.
fn avx2_features() -> [Feature; 8] {
    features!("avx2" "bmi1" "bmi2" "f16c" "fma" "lzcnt" "movbe" "popcnt")
}

/// What else it may use in a kernel for AVX-512.
fn avx512_features() -> [Feature; 15] {
    features!(
        "adx" "avx512bitalg" "avx512bw" "avx512cd" "avx512dq" "avx512f" "avx512ifma" "avx512vbmi"
        "avx512vbmi2" "avx512vl" "avx512vnni" "avx512vpopcntdq" "gfni" "pclmulqdq" "vpclmulqdq"
    )
}

/// Whether AVX-512 and AVX2 can run, where `has` tells which features are present.
fn runnable(has: impl Fn(Feature) -> bool) -> [bool; 2] {
    let avx2 = avx2_features().into_iter().all(&has);
    [avx2 && avx512_features().into_iter().all(&has), avx2]
}

/// The back ends other than the plain one that can run here, best first.
pub fn accelerated() -> impl Iterator<Item = Backend> {
    let [avx512, avx2] = runnable(|(_, present)| present);
    let avx512 = (avx512 && AVX512_ALLOWED).then(|| {
        // SAFETY: the processor has every instruction that can be compiled under this token. Those
        // of the token's other features are never emitted, as the top of this file explains.
        Backend::Avx512(unsafe { Avx512::assume_supported() })
    });
    let avx2 = (avx2 && !cfg!(disable_dispatch_avx2)).then(|| {
        // SAFETY: as above.
        Backend::Avx2(unsafe { Avx2::assume_supported() })
    });
    avx512.into_iter().chain(avx2)
}

/// The best back end's byte, or 0 until it is known. Threads that race store the same byte, so
/// none waits for another, and a fork cannot leave it half set.
static BEST: AtomicU8 = AtomicU8::new(0);

#[inline(always)]
pub fn best() -> Backend {
    match BEST.load(Relaxed) {
        0 => detect(),
        // SAFETY: `detect` made this byte from a back end that can run here.
        byte => unsafe { transmute::<u8, Backend>(byte) },
    }
}

#[cold]
fn detect() -> Backend {
    let best = accelerated().next().unwrap_or(Backend::PLAIN);
    // SAFETY: a `Backend` is its `u8` discriminant and an empty token.
    BEST.store(unsafe { transmute::<Backend, u8>(best) }, Relaxed);
    best
}

#[cfg(test)]
mod tests {
    use std::{format, vec::Vec};

    use super::*;
    use crate::vector::on_every_backend;

    const HASWELL: &str = "aes avx2 bmi1 bmi2 cmpxchg16b f16c fma fxsr lzcnt movbe pclmulqdq \
        popcnt rdrand xsave xsaveopt";
    const SKYLAKE_ADDS: &str =
        "adx avx512bw avx512cd avx512dq avx512f avx512vl rdseed xsavec xsaves";
    const ICE_LAKE_ADDS: &str = "avx512bitalg avx512ifma avx512vbmi avx512vbmi2 avx512vnni \
        avx512vpopcntdq gfni sha vaes vpclmulqdq";
    const NEVER_EMITTED: &str =
        "aes cmpxchg16b fxsr rdrand rdseed sha vaes xsave xsavec xsaveopt xsaves";

    fn lists(list: &str, name: &str) -> bool {
        list.split(' ').any(|listed| listed == name)
    }

    fn runnable_with(present: &str, hidden: &str) -> [bool; 2] {
        runnable(|(name, _)| lists(present, name) && !lists(hidden, name))
    }

    #[test]
    fn each_generation_gets_its_back_end() {
        assert_eq!(runnable_with("cmpxchg16b fxsr popcnt", ""), [false, false]);
        assert_eq!(runnable_with(HASWELL, ""), [false, true]);
        assert_eq!(runnable_with(&format!("{HASWELL} {SKYLAKE_ADDS}"), ""), [false, true]);
    }

    #[test]
    fn a_hidden_feature_matters_only_if_a_kernel_can_use_it() {
        let ice_lake = format!("{HASWELL} {SKYLAKE_ADDS} {ICE_LAKE_ADDS}");
        assert_eq!(runnable_with(&ice_lake, NEVER_EMITTED), [true, true]);
        for hidden in ice_lake.split(' ').filter(|name| !lists(NEVER_EMITTED, name)) {
            let avx2 = hidden == "pclmulqdq" || !lists(HASWELL, hidden);
            assert_eq!(runnable_with(&ice_lake, hidden), [false, avx2], "without {hidden}");
        }
    }

    #[test]
    fn the_processors_best_back_end_is_chosen_and_every_one_is_tested() {
        let [(_, ifma), (_, avx2)] = features!("avx512ifma" "avx2");
        let mut expected = Vec::new();
        expected.extend(
            (ifma && !cfg!(any(disable_dispatch_avx512, unoptimized))).then_some("AVX-512"),
        );
        expected.extend((avx2 && !cfg!(disable_dispatch_avx2)).then_some("AVX2"));
        expected.push("plain");

        let mut tested = Vec::new();
        on_every_backend(|| tested.push(Backend::current().name()));
        assert_eq!(tested, expected, "{:?} {:?}", avx2_features(), avx512_features());
        assert_eq!([detect().name(), Backend::current().name()], [expected[0]; 2]);
    }
}
