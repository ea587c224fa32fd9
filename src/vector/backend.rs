//! Which instruction set runs the kernels.

use super::plain::{PLAIN, Plain};
#[cfg(all(test, target_arch = "x86_64"))]
use super::x86::accelerated;
#[cfg(target_arch = "x86_64")]
use super::x86::best;
use super::{Lanes, Multiplier};

/// An instruction set that this processor has, with the token that proves it.
///
/// It is one byte, and never 0.
#[derive(Clone, Copy, Debug)]
#[repr(u8)]
pub enum Backend {
    #[cfg(target_arch = "x86_64")]
    Avx512(fearless_simd::Avx512) = 1,
    #[cfg(target_arch = "x86_64")]
    Avx2(fearless_simd::Avx2) = 2,
    #[cfg(target_arch = "aarch64")]
    Neon(fearless_simd::Neon) = 3,
    Plain(Plain) = 4,
}

/// `vectorized!(s => kernel(s, ..))` runs the expression with `s` bound to the best [`Lanes`].
/// `vectorized!(backend, s => ..)` does so on a given back end, and with `s or WORDS` the plain
/// one uses [`super::WORDS`].
macro_rules! vectorized {
    ($s:ident => $kernel:expr) => {
        $crate::vector::vectorized!($crate::vector::Backend::current(), $s => $kernel)
    };
    ($backend:expr, $s:ident $(or $plain:path)? => $kernel:expr) => {{
        use $crate::vector::{Backend, enter};
        match $backend {
            #[cfg(target_arch = "x86_64")]
            Backend::Avx512($s) => enter($s, #[inline(always)] || $kernel),
            #[cfg(target_arch = "x86_64")]
            Backend::Avx2($s) => enter($s, #[inline(always)] || $kernel),
            #[cfg(target_arch = "aarch64")]
            Backend::Neon($s) => enter($s, #[inline(always)] || $kernel),
            Backend::Plain($s) => {
                $(let (_, $s) = ($s, $plain);)?
                enter($s, #[inline(always)] || $kernel)
            }
        }
    }};
}
pub(crate) use vectorized;

/// Gives a kernel a function of its own, compiled for the instructions of `s`.
#[inline(never)]
pub fn enter<S: Lanes, R>(s: S, kernel: impl FnOnce() -> R) -> R {
    s.vectorize(kernel)
}

/// The back ends other than the plain one that can run here. The target alone decides.
#[cfg(not(target_arch = "x86_64"))]
#[inline]
fn accelerated() -> impl Iterator<Item = Backend> {
    #[cfg(target_arch = "aarch64")]
    return fearless_simd::Level::baseline().as_neon().map(Backend::Neon).into_iter();
    #[cfg(not(target_arch = "aarch64"))]
    core::iter::empty()
}

#[cfg(not(target_arch = "x86_64"))]
#[inline]
fn best() -> Backend {
    accelerated().next().unwrap_or(Backend::PLAIN)
}

impl Backend {
    pub(super) const PLAIN: Self = Self::Plain(PLAIN);

    /// The best back end. Without `std` it is the best one that the compiler was told to assume.
    #[inline(always)]
    pub fn current() -> Self {
        #[cfg(test)]
        if let Some(backend) = UNDER_TEST.get() {
            return backend;
        }
        best()
    }

    /// The kinds of back end that a target can have.
    pub const COUNT: usize = 3;

    /// A different number below [`Self::COUNT`] for each.
    #[inline(always)]
    pub fn index(self) -> usize {
        self.multiplier() as usize
    }

    /// How this back end multiplies wide integers.
    #[inline(always)]
    pub fn multiplier(self) -> Multiplier {
        self.traits().0
    }

    /// Lanes in a vector.
    #[inline(always)]
    pub fn width(self) -> usize {
        self.traits().1
    }

    /// The name that users see in a plan.
    pub fn name(self) -> &'static str {
        self.traits().2
    }

    #[inline(always)]
    fn traits(self) -> (Multiplier, usize, &'static str) {
        #[inline(always)]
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

#[cfg(test)]
impl Backend {
    /// Runs `test` with this as the thread's current back end.
    pub fn under_test(self, test: impl FnOnce()) {
        let before = UNDER_TEST.replace(Some(self));
        test();
        UNDER_TEST.set(before);
    }
}

/// Runs `test` once on each back end that this machine has.
#[cfg(test)]
pub fn on_every_backend(mut test: impl FnMut()) {
    for backend in accelerated().chain([Backend::PLAIN]) {
        std::println!("back end: {}", backend.name());
        backend.under_test(&mut test);
    }
}
