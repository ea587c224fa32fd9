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
/// `vectorized!(backend, s => ..)` does so on a given back end.
macro_rules! vectorized {
    ($s:ident => $kernel:expr) => {
        $crate::vector::vectorized!($crate::vector::Backend::current(), $s => $kernel)
    };
    ($backend:expr, $s:ident => $kernel:expr) => {{
        use $crate::vector::{Backend, enter};
        match $backend {
            #[cfg(target_arch = "x86_64")]
            Backend::Avx512($s) => enter($s, #[inline(always)] || $kernel),
            #[cfg(target_arch = "x86_64")]
            Backend::Avx2($s) => enter($s, #[inline(always)] || $kernel),
            #[cfg(target_arch = "aarch64")]
            Backend::Neon($s) => enter($s, #[inline(always)] || $kernel),
            Backend::Plain($s) => enter($s, #[inline(always)] || $kernel),
        }
    }};
}
pub(crate) use vectorized;

/// Gives a kernel a function of its own, compiled for the instructions of `s`.
#[inline(never)]
pub fn enter<S: Lanes, R>(s: S, kernel: impl FnOnce() -> R) -> R {
    s.vectorize(kernel)
}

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
        self.traits().0
    }

    /// Lanes in a vector.
    #[inline]
    pub fn width(self) -> usize {
        self.traits().1
    }

    /// The name that users see in a plan.
    pub fn name(self) -> &'static str {
        self.traits().2
    }

    #[inline]
    fn traits(self) -> (Multiplier, usize, &'static str) {
        fn of<S: Lanes>(_: S, name: &'static str) -> (Multiplier, usize, &'static str) {
            (S::MULTIPLIER, S::WIDTH, name)
        }
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(s) => of(s, "AVX-512"),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(s) => of(s, "AVX2"),
            #[cfg(target_arch = "aarch64")]
            Self::Neon(s) => of(s, "NEON"),
            Self::Plain(s) => of(s, "plain"),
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
