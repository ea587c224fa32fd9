//! The number-theoretic transform, modulo primes of 45 bits. It has no rounding to bound;
//! `docs/ntt.md` argues that nothing overflows.

mod butterflies;
mod crt;
mod field;
mod integers;
mod passes;
mod primes;
mod product;
mod raised;
#[cfg(test)]
mod tests;
mod twiddles;

pub use integers::convolve;
pub(super) use product::multiply;
pub use product::{MAX_LEN, Spectrum, scratch_words};
