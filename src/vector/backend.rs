//! Which instruction set runs the kernels.

use fearless_simd::{Fallback, Level};

use super::{Lanes, Multiplier};

/// An instruction set that this processor has, with the token that proves it.
#[derive(Clone, Copy, Debug)]
pub enum Backend {
    #[cfg(target_arch = "x86_64")]
    Avx512(fearless_simd::Avx512),
    #[cfg(target_arch = "x86_64")]
    Avx2(fearless_simd::Avx2),
    #[cfg(target_arch = "aarch64")]
    Neon(fearless_simd::Neon),
    Plain(Fallback),
}

/// `vectorized!(s => kernel(s, ..))` runs the expression with `s` bound to the best [`Lanes`].
macro_rules! vectorized {
    ($s:ident => $kernel:expr) => {{
        use $crate::vector::Backend;
        match Backend::current() {
            #[cfg(target_arch = "x86_64")]
            Backend::Avx512($s) => $crate::vector::vectorized!(on $s => $kernel),
            #[cfg(target_arch = "x86_64")]
            Backend::Avx2($s) => $crate::vector::vectorized!(on $s => $kernel),
            #[cfg(target_arch = "aarch64")]
            Backend::Neon($s) => $crate::vector::vectorized!(on $s => $kernel),
            Backend::Plain($s) => $crate::vector::vectorized!(on $s => $kernel),
        }
    }};
    // For code that holds a token already, but was not inlined into a kernel.
    (on $s:expr => $kernel:expr) => {
        fearless_simd::Simd::vectorize($s, #[inline(always)] || $kernel)
    };
}
pub(crate) use vectorized;

impl Backend {
    /// The best back end. Without `std` it is the best one that the compiler was told to assume.
    #[inline]
    pub fn current() -> Self {
        #[cfg(test)]
        if let Some(backend) = UNDER_TEST.get() {
            return backend;
        }
        let [best, second] = Self::accelerated();
        best.or(second).unwrap_or(Self::Plain(Fallback::new()))
    }

    /// The back ends other than the plain one that can run here, best first.
    #[inline]
    fn accelerated() -> [Option<Self>; 2] {
        let _level = Level::try_detect().unwrap_or(Level::baseline());
        #[cfg(target_arch = "x86_64")]
        return [
            (_level.as_avx512().map(Self::Avx512)).filter(|_| !cfg!(disable_dispatch_avx512)),
            (_level.as_avx2().map(Self::Avx2)).filter(|_| !cfg!(disable_dispatch_avx2)),
        ];
        #[cfg(target_arch = "aarch64")]
        return [_level.as_neon().map(Self::Neon), None];
        #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
        [None, None]
    }

    /// How this back end multiplies wide integers.
    #[inline]
    pub fn multiplier(self) -> Multiplier {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(_) => fearless_simd::Avx512::MULTIPLIER,
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(_) => fearless_simd::Avx2::MULTIPLIER,
            #[cfg(target_arch = "aarch64")]
            Self::Neon(_) => fearless_simd::Neon::MULTIPLIER,
            Self::Plain(_) => Fallback::MULTIPLIER,
        }
    }

    /// The name that users see in a plan.
    pub fn name(self) -> &'static str {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(_) => "AVX-512",
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(_) => "AVX2",
            #[cfg(target_arch = "aarch64")]
            Self::Neon(_) => "NEON",
            Self::Plain(_) => "plain",
        }
    }
}

#[cfg(test)]
std::thread_local! {
    static UNDER_TEST: core::cell::Cell<Option<Backend>> = const { core::cell::Cell::new(None) };
}

/// Runs `test` once on each back end that this machine has.
#[cfg(test)]
pub fn on_every_backend(mut test: impl FnMut()) {
    let plain = Backend::Plain(Fallback::new());
    for backend in Backend::accelerated().into_iter().flatten().chain([plain]) {
        std::println!("back end: {}", backend.name());
        UNDER_TEST.set(Some(backend));
        test();
    }
    UNDER_TEST.set(None);
}
