//! The number-theoretic transform, modulo three primes of 44 bits. It has no rounding to bound;
//! `docs/ntt.md` argues that nothing overflows.

mod field;
mod garner;
mod integers;
mod passes;
mod primes;
mod product;
#[cfg(test)]
mod tests;
mod twiddles;

pub use garner::MAX_TERMS as MAX_LEN;
pub use integers::convolve;
pub use product::Spectrum;
pub(super) use product::multiply;
